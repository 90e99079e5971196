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
use crate::scene::Row;
use crate::wording::t;

impl ShapesRun {
    /// Adds what every step shows beside the stage.
    fn frame_of(&self, rows: Vec<Row>, narration: String, listing: Listing) -> Frame {
        let figures = vec![
            Stat::new(t!("setting-symbols"), self.symbols().to_string()),
            Stat::new(t!("shapes-figure-shapes"), shortened(self.shape_count())),
            Stat::new(t!("setting-rank"), shortened(&self.rank)),
            Stat::new(t!("shapes-figure-bits"), self.rank_bits().to_string()),
        ];
        Frame::new(rows, Narration::plain(narration), listing, figures).with_table(self.unshortened_values())
    }

    /// The path and the numbers in full, as the stage may have to cut them short.
    fn unshortened_values(&self) -> SideTable {
        let rows = [
            (t!("setting-path"), self.all_letters()),
            (t!("setting-rank"), self.rank.to_string()),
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
                self.walk_rows(direction, stage),
                self.narrate_walk(direction, stage),
                walk_listing(direction, stage),
            ),
            ShapesStep::Counts => self.frame_of(
                vec![Row::filling(vec![counts::table(self.symbols()), counts::chart()])],
                t!("shapes-counts"),
                Listing::new(t!("shapes-listing-counts"), 1..=3),
            ),
        }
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
