//! Puts each step's frame together: first Huffman's tree beside the table of tests, and then T0 beside T1.

use super::run::SimpleRun;
use super::steps::SimpleStep;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::code_view;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::working::Working;
use crate::lessons::aifv::titles::titled_trees;
use crate::scene::motion::Motion;
use crate::scene::tree::Tree;
use crate::scene::{Panel, Place, Row};
use crate::wording::t;

/// A larger tree is folded, so only its top nodes need a motion.
const MOST_SLIDING_NODES: usize = 40;

/// This panel has the id of T0's, so that Huffman's tree is seen to turn into T0.
fn huffman_panel(tree: Tree) -> Panel {
    tree_panel("t0", t!("simple-panel-huffman"), tree).with_least_height(360.0).hero()
}

impl SimpleRun {
    fn panels(&self, step: SimpleStep) -> Vec<Panel> {
        let testing = |done: usize, current: Option<usize>| {
            // The table is empty until the first test.
            let table = self.test_table(current);
            let table = if current.is_some() { table } else { table.on_request() };
            vec![huffman_panel(self.partly_grafted_tree(done, current)), table]
        };
        let finished = || titled_trees(vec![self.t0(), self.t1()], &self.analysis.tree_lengths);
        match step {
            SimpleStep::Start => testing(0, None),
            SimpleStep::Test { merge } => testing(merge, Some(merge)),
            SimpleStep::Graft { merge } => testing(merge + 1, Some(merge)),
            SimpleStep::BuildT1 => {
                let mut panels = finished();
                panels[0] = huffman_panel(self.fully_grafted_tree());
                panels[1].is_active = true;
                panels
            }
            SimpleStep::BuildT0 => {
                let mut panels = finished();
                panels[0].is_active = true;
                panels
            }
            SimpleStep::Summary => finished(),
        }
    }

    /// T1 is seen to be copied from Huffman's tree: its nodes slide across, and then its edges appear.
    fn copying_motions(&self) -> Vec<Motion> {
        let tree = self.fully_grafted_tree();
        let slide = |index: usize| {
            let [from, what] = ["t0", "t1"].map(|panel| Place::node(panel, tree.nodes[index].id));
            Motion::Arrive { what, from, wait: 0.0 }
        };
        let mut motions = vec![Motion::Wait(Place::Panel("t1"), 0.8)];
        motions.extend(tree.descendants(tree.roots[0]).into_iter().take(MOST_SLIDING_NODES).map(slide));
        motions
    }

    /// Until both trees stand, the code's mean length is labelled as the goal, and so is its redundancy.
    fn figures(&self, step: SimpleStep) -> Vec<Stat> {
        let mut figures = length_figures(&self.alphabet, Some(self.analysis.average_length));
        if !matches!(step, SimpleStep::BuildT0 | SimpleStep::Summary) {
            figures[0].label = t!("simple-figure-goal-length");
            figures[2].label = t!("simple-figure-goal-redundancy");
        }
        figures.push(Stat::number(t!("figure-huffman"), self.huffman_length()));
        figures
    }
}

impl Run for SimpleRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let (text, lines) = self.narration(step);
        let mut narration = Narration::naming(&self.alphabet, &text);
        if step == SimpleStep::Summary {
            narration = narration.leading_to(t!("simple-code-with-it"), self.coding_link.clone());
        }
        let rows = vec![Row::filling(self.panels(step)), code_view::node_legend(&self.code)];
        let frame = Frame::new(rows, narration, Listing::new(t!("simple-listing"), lines), self.figures(step));
        match step {
            SimpleStep::BuildT0 | SimpleStep::Summary => {
                frame.with_table(code_view::code_table(&self.code, &self.alphabet))
            }
            SimpleStep::BuildT1 => frame.with_motions(self.copying_motions()),
            _ => frame,
        }
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        self.workings_of(self.steps[number])
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next = *self.steps.get(number + 1)?;
        self.ask_about(next)?.finish(number, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = Vec::new();
        for (number, step) in self.steps.iter().enumerate() {
            match step {
                SimpleStep::Start => chapters.push((t!("simple-chapter-pairs"), number)),
                SimpleStep::BuildT1 => chapters.push(("T₁".to_owned(), number)),
                SimpleStep::BuildT0 => chapters.push(("T₀".to_owned(), number)),
                _ => {}
            }
        }
        chapters
    }
}
