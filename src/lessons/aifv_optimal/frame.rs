//! Puts each step's frame together: the two trees above, and the chart and a table below.

use super::levels;
use super::run::OptimalRun;
use super::steps::OptimalStep;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::question::Question;
use crate::lesson::shared::code_view;
use crate::lesson::shared::figures::length_figures;
use crate::scene::Row;
use crate::wording::t;

impl Run for OptimalRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let round = &self.rounds[step.round()];
        let mut trees = code_view::trees(&round.code, &self.alphabet);
        let table = match step {
            OptimalStep::FillLevel { level, .. } => {
                for tree in &mut trees {
                    levels::cut_below(tree, level);
                }
                levels::table(&round.code, Some(level))
            }
            OptimalStep::Program { .. } => levels::table(&round.code, None),
            _ => self.round_table(step),
        };
        let rows = vec![
            Row::filling(code_view::tree_panels(trees, &self.analyses[step.round()].tree_lengths)),
            Row::fixed(232.0, vec![self.cost_chart(step), table]),
        ];
        let mut figures = length_figures(&self.alphabet, Some(round.length));
        figures.push(Stat::number(t!("figure-price"), self.numbers(step.round()).price));
        let (narration, line) = self.narration(step);
        Frame::new(rows, narration, Listing::new(t!("optimal-listing"), line..=line), figures)
            .with_table(code_view::code_table(&round.code, &self.alphabet))
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next = *self.steps.get(number + 1)?;
        self.ask_about(next)?.finish(number, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = vec![(t!("optimal-chapter-price"), 0)];
        for (number, step) in self.steps.iter().enumerate() {
            if step.starts_round() {
                chapters.push((t!("chapter-round", round = step.round() + 1), number));
            }
        }
        chapters
    }
}
