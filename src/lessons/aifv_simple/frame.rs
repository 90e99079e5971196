//! Puts each step's frame together: first Huffman's tree beside the table of tests, and then T0 beside T1.

use super::run::SimpleRun;
use super::steps::SimpleStep;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::code_view;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::panels::tree_panel;
use crate::scene::tree::Tree;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// This panel has the id of T0's, so that Huffman's tree is seen to turn into T0.
fn huffman_panel(tree: Tree) -> Panel {
    tree_panel("t0", t!("simple-panel-huffman"), tree).with_least_height(360.0)
}

impl SimpleRun {
    fn panels(&self, step: SimpleStep) -> Vec<Panel> {
        let testing = |done: usize, current: Option<usize>| {
            vec![huffman_panel(self.partly_grafted_tree(done, current)), self.test_table(current)]
        };
        let finished = || code_view::tree_panels(vec![self.t0(), self.t1()], &self.analysis.tree_lengths);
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
        let mut figures = length_figures(&self.alphabet, Some(self.analysis.average_length));
        figures.push(Stat::number(t!("figure-huffman"), self.huffman_length()));
        let rows = vec![Row::filling(self.panels(step)), code_view::node_legend(&self.code)];
        let frame = Frame::new(rows, narration, Listing::new(t!("simple-listing"), lines), figures);
        match step {
            SimpleStep::BuildT0 | SimpleStep::Summary => {
                frame.with_table(code_view::code_table(&self.code, &self.alphabet))
            }
            _ => frame,
        }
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
