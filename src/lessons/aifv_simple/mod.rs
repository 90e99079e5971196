//! Huffman's tree turns into T0 and T1, one pair of siblings at a time.

pub mod comparison;
mod narration;
mod question;
mod table;
mod trees;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::aifv;
use crate::coding::aifv::grafting::SimpleAifv;
use crate::coding::aifv::typed;
use crate::coding::code::{Analysis, TreeCode};
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Memoryless, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::code_view;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::aifv::exercise::source_with_masters;
use crate::scene::Row;
use crate::wording::t;

pub static LESSON: Lesson = Lesson {
    id: "aifv-simple",
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05",
    examples: &[
        ("four", ""),
        ("golden", "source=a:0.9 b:0.05 c:0.05"),
        ("below", "source=a:0.61 b:0.3 c:0.09"),
        ("seven", "source=a:0.34 b:0.26 c:0.2 d:0.12 e:0.04 f:0.03 g:0.01"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[],
    poster: ("source=0.7 0.25 0.05&step=end", "t1"),
    content: content!(aifv_simple),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}", source_with_masters(dice, dice.symbols))
}

/// `usize`s are merges of Huffman's tree.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Start,
    Test(usize),
    Graft(usize),
    SecondTree,
    FirstTree,
    Result,
}

struct SimpleRun {
    alphabet: Alphabet,
    simple: SimpleAifv,
    view: ForestView,
    code: TreeCode,
    analysis: Analysis,
    moments: Vec<Moment>,
    coding_link: String,
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    if source.len() == 1 {
        return Err(Problem { field: inputs.source_field(), text: t!("error-two-symbols") }.into());
    }
    let simple = SimpleAifv::new(&source);
    let mut moments = vec![Moment::Start];
    for (merge, graft) in simple.grafts.iter().enumerate() {
        moments.extend(std::iter::once(Moment::Test(merge)).chain(graft.map(|_| Moment::Graft(merge))));
    }
    moments.extend([Moment::SecondTree, Moment::FirstTree, Moment::Result]);

    let (code, mut params) = (simple.code(), inputs.source_params());
    params.set("table", typed::spell(&code, &source));
    let (analysis, alphabet) = (code.analysis(source.probabilities()), Alphabet::new(source));
    let view = ForestView::new(simple.forest.clone(), &alphabet);
    Ok(Rc::new(SimpleRun { alphabet, simple, view, code, analysis, moments, coding_link: aifv::LESSON.link(&params) }))
}

impl SimpleRun {
    fn huffman_length(&self) -> f64 {
        self.view.lengths[self.view.merges()]
    }

    /// r × p of a pair's heavier side, if that is a leaf.
    fn threshold(&self, merge: usize) -> Option<f64> {
        let (source, forest) = (&self.alphabet.source, &self.simple.forest);
        let r = source.probability_of(&forest.weights[self.simple.halves[0]]);
        source.probabilities().get(forest.merges[merge][0]).map(|p| r * p)
    }
}

impl Run for SimpleRun {
    fn steps(&self) -> usize {
        self.moments.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moments[step];
        let working = |tree| tree_panel("t0", t!("simple-panel-huffman"), tree).with_stacked_height(360.0);
        let panels = match moment {
            Moment::Start => vec![working(self.working_tree(0, None)), self.test_table(None)],
            Moment::Test(merge) => vec![working(self.working_tree(merge, Some(merge))), self.test_table(Some(merge))],
            Moment::Graft(merge) => {
                vec![working(self.working_tree(merge + 1, Some(merge))), self.test_table(Some(merge))]
            }
            _ => {
                let mut panels = code_view::tree_panels(
                    vec![self.finished_tree(0), self.finished_tree(1)],
                    &self.analysis.tree_lengths,
                );
                if moment == Moment::SecondTree {
                    panels[0] = working(self.working_tree(usize::MAX, None));
                }
                panels[usize::from(moment == Moment::SecondTree)].is_active = moment != Moment::Result;
                panels
            }
        };
        let (text, lines) = self.narration(moment);
        let mut narration = Narration::naming(&self.alphabet, &text);
        let mut figures = length_figures(&self.alphabet, Some(self.analysis.average_length));
        figures.push(Stat::number(t!("figure-huffman"), self.huffman_length()));
        if moment == Moment::Result {
            narration = narration.leading_to(t!("simple-code-with-it"), self.coding_link.clone());
        }
        Frame {
            table: matches!(moment, Moment::FirstTree | Moment::Result)
                .then(|| Rc::new(code_view::code_table(&self.code, &self.alphabet))),
            ..Frame::new(
                vec![Row::filling(panels), code_view::node_legend(&self.code)],
                narration,
                Listing::new(t!("simple-listing"), lines),
                figures,
            )
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("simple-chapter-pairs"), 0), ("T₁".to_owned(), self.steps() - 3), ("T₀".to_owned(), self.steps() - 2)]
    }
}
