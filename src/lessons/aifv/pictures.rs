//! The trees, the diagram of their switches, and the chart.

use super::chain_diagram::Chain;
use super::states_diagram::States;
use super::{AifvRun, MOST_ROOMY, Moment};
use crate::coding::code::trie::ROOT;
use crate::lesson::shared::code_view::{self, tree_name};
use crate::lesson::shared::number;
use crate::lesson::shared::transmission::light_path;
use crate::scene::chart::{Chart, Guide};
use crate::scene::drawing::Colour;
use crate::scene::tape::Tape;
use crate::scene::tree::{Emphasis, Look};
use crate::scene::{Panel, Row};
use crate::wording::t;

impl AifvRun {
    fn tree_panels(&self, moment: &Moment, step: usize) -> Vec<Panel> {
        let mut trees = self.trees.clone();
        let (mut active, came_from) = self.trees_at(moment);
        match moment {
            Moment::Introduce(tree) => {
                let is_subject =
                    |look: &Look| if *tree == 0 { matches!(look, Look::Master(_)) } else { *look == Look::Slave };
                let shown = &mut trees[*tree];
                shown.focus =
                    shown.descendants(shown.roots[0]).into_iter().find(|&node| is_subject(&shown.nodes[node].look));
            }
            Moment::Send(index) => {
                let digits = self.transmission.codeword(*index).digits();
                light_path(&mut trees[active], digits, digits.len(), step);
            }
            Moment::Switch(index) => {
                let left = &mut trees[came_from.unwrap_or(active)];
                left.focus = Some(left.emphasise(ROOT, self.transmission.codeword(*index).digits(), Emphasis::Lit));
                trees[active].nodes[ROOT].emphasis = Emphasis::Lit;
            }
            Moment::Decode(reading) => {
                active = reading.tree;
                reading.light(&mut trees[active], step);
            }
            Moment::Order | Moment::End => {}
        }
        let mut panels = code_view::tree_panels(trees, &self.analysis.tree_lengths);
        panels[active].is_active = !matches!(moment, Moment::End);
        panels
    }

    fn states(&self, moment: &Moment) -> Panel {
        let ((current, came_from), count) = (self.trees_at(moment), self.trees.len());
        let label = |from: usize, to: usize| {
            Some(self.analysis.transitions[from][to]).filter(|&p| p > 0.0).map(number::probability)
        };
        let caption = |tree: usize| format!("{:.1}%", 100.0 * self.analysis.shares[tree]);
        if count == 2 {
            let labels = [0, 1].map(|from| [0, 1].map(|to| label(from, to)));
            let states =
                States { names: [0, 1].map(tree_name), captions: [0, 1].map(caption), labels, current, came_from };
            return Panel::diagram("states", t!("aifv-panel-states"), states);
        }
        let states = (0..count).map(|tree| (tree_name(tree), caption(tree))).collect();
        let labels = (0..count).map(|from| (0..count).map(|to| label(from, to)).collect()).collect();
        Panel::diagram("states", t!("aifv-panel-states"), Chain { states, labels, current, came_from })
    }

    pub(super) fn rows(&self, moment: &Moment, step: usize, tape: Tape, sent: usize) -> Vec<Row> {
        let mut rows =
            vec![Row::filling(self.tree_panels(moment, step)), code_view::node_legend(&self.transmission.code)];
        let tape = Panel::tape("tape", String::new(), tape);
        let chart = || Panel::chart("chart", t!("panel-rate"), self.chart(sent));
        match (self.trees.len(), moment) {
            (count @ ..=MOST_ROOMY, _) => rows.extend([
                Row::fixed(84.0, vec![tape]),
                Row::fixed(if count == 2 { 146.0 } else { 160.0 }, vec![self.states(moment), chart().with_share(1.3)]),
            ]),
            (_, Moment::End) => rows.push(Row::fixed(160.0, vec![chart(), self.states(moment)])),
            _ => rows.push(Row::fixed(
                160.0,
                vec![Panel { title: t!("panel-tape", radix = self.radix().get()), ..tape }, self.states(moment)],
            )),
        }
        rows
    }

    fn chart(&self, sent: usize) -> Chart {
        let guides = vec![
            Guide::named("guide-huffman", self.huffman_length, Colour::Flag),
            Guide::named("guide-length", self.analysis.average_length, Colour::Accent),
            Guide::entropy(self.entropy()),
        ];
        let bits_after = |count: usize| self.transmission.cursors[count].position as f64;
        Chart::running_mean(
            [t!("axis-symbols"), t!("axis-rate", radix = self.radix().get())],
            sent,
            self.transmission.message.len(),
            bits_after,
            guides,
        )
    }
}
