//! Puts each step's frame together.

use super::counts;
use super::input::{PATH, RANK, SYMBOLS};
use super::narration::{shortened, walk_listing};
use super::run::ShapesRun;
use super::steps::{RankDirection, ShapesStep, WalkStage};
use crate::lesson::frame::{Frame, Listing, Run, SideTable, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::lesson::working::Working;
use crate::scene::Row;
use crate::wording::t;

impl ShapesRun {
    /// Adds what every step shows beside the stage.
    fn frame_of(&self, number: usize, rows: Vec<Row>, narration: String, listing: Listing) -> Frame {
        // The first walk finds the rank or the path. Until it has, that is labelled as the goal.
        let is_found = number > self.path.len();
        let [path_label, rank_label] = match self.first_direction {
            RankDirection::Ranking if !is_found => [t!("setting-path"), t!("shapes-figure-goal-rank")],
            RankDirection::Unranking if !is_found => [t!("shapes-figure-goal-path"), t!("setting-rank")],
            _ => [t!("setting-path"), t!("setting-rank")],
        };
        let figures = vec![
            Stat::new(t!("setting-symbols"), self.symbols().to_string()),
            Stat::new(t!("shapes-figure-shapes"), shortened(self.shape_count())),
            Stat::new(rank_label.clone(), shortened(&self.rank)),
            Stat::new(t!("shapes-figure-bits"), self.rank_bits().to_string()),
        ];
        Frame::new(rows, Narration::plain(narration), listing, figures)
            .with_table(self.unshortened_values(path_label, rank_label))
    }

    /// The path and the numbers in full, as the stage may have to cut them short.
    fn unshortened_values(&self, path_label: String, rank_label: String) -> SideTable {
        let rows = [
            (path_label, self.all_letters()),
            (rank_label, self.rank.to_string()),
            (t!("shapes-figure-shapes"), self.shape_count().to_string()),
        ];
        SideTable {
            title: t!("shapes-table"),
            headers: Vec::new(),
            rows: rows.map(|(name, value)| (None, vec![name, value])).into(),
        }
    }
}

impl Run for ShapesRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        match self.steps[number] {
            ShapesStep::Walk { direction, stage } => self.frame_of(
                number,
                self.walk_rows(direction, stage),
                self.narrate_walk(direction, stage),
                walk_listing(direction, stage),
            ),
            ShapesStep::Counts => self.frame_of(
                number,
                vec![Row::filling(vec![counts::table(self.symbols()).hero(), counts::chart()])],
                t!("shapes-counts"),
                Listing::new(t!("shapes-listing-counts"), 1..=3),
            ),
        }
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        self.workings_of(self.steps[number])
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next = *self.steps.get(number + 1)?;
        self.ask_about(next)?.finish(number, None)
    }

    fn turned_round(&self) -> Params {
        let mut params = Params::default();
        match self.first_direction {
            RankDirection::Unranking => params.set(PATH.name, self.all_letters()),
            RankDirection::Ranking => {
                params.set(SYMBOLS.name, self.symbols().to_string());
                params.set(RANK.name, self.rank.to_string());
            }
        }
        params
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            let title = match step {
                ShapesStep::Walk { direction, stage: WalkStage::Start } => match direction {
                    RankDirection::Ranking => t!("shapes-chapter-rank"),
                    RankDirection::Unranking => t!("shapes-chapter-unrank"),
                },
                ShapesStep::Walk { .. } => continue,
                ShapesStep::Counts => t!("shapes-chapter-counts"),
            };
            chapters.push((title, number));
        }
        chapters
    }
}
