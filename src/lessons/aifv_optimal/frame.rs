//! Puts each step's frame together: the two trees above, and the chart and a table below.

use super::levels;
use super::run::OptimalRun;
use super::steps::OptimalStep;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::question::Question;
use crate::lesson::shared::code_view;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::working::Working;
use crate::lessons::partition::goal::label_as_goal;
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

impl Run for OptimalRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let round = &self.rounds[step.round()];
        let table = match step {
            OptimalStep::FillLevel { level, .. } => levels::table(&round.code, Some(level)),
            OptimalStep::Program { .. } => levels::table(&round.code, None),
            _ => self.round_table(step),
        };
        let mut below = Vec::new();
        // Until the first trees have been measured, the chart has no lines.
        if step.round() > 0 || step.shows_measures() {
            let chart = self.cost_chart(step);
            below.push(if step.shows_next_price() { chart.hero() } else { chart.minor() });
        }
        below.push(table);
        let rows = vec![Row::filling(self.tree_panels(step)), Row::fixed(216.0, below)];

        let mut figures = length_figures(&self.alphabet, Some(round.length));
        if !step.shows_measures() {
            label_as_goal(&mut figures, &t!("optimal-figure-goal"), &t!("optimal-figure-goal-redundancy"));
        }
        figures.push(Stat::number(t!("figure-price"), self.numbers(step.round()).price));
        let (narration, line) = self.narration(step);
        Frame::new(rows, narration, Listing::new(t!("optimal-listing"), line..=line), figures)
            .with_table(code_view::code_table(&round.code, &self.alphabet))
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        self.workings_of(self.steps[number])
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

impl OptimalRun {
    /// The round's two trees, as far as they are filled. They are the heroes, except while the price is corrected.
    fn tree_panels(&self, step: OptimalStep) -> Vec<Panel> {
        let mut trees = code_view::trees(&self.rounds[step.round()].code, &self.alphabet);
        if let OptimalStep::FillLevel { level, .. } = step {
            for tree in &mut trees {
                levels::cut_below(tree, level);
            }
        }
        let mut panels = code_view::tree_panels(trees, &self.analyses[step.round()].tree_lengths);
        for (tree, panel) in panels.iter_mut().enumerate() {
            if !step.shows_measures() {
                panel.title = code_view::tree_name(tree);
            }
            if step.shows_next_price() {
                panel.prominence = Prominence::Minor;
            }
        }
        panels
    }
}
