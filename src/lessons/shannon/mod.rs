//! Shannon's code: four steps for each symbol, and then the branches that it leaves unused.

pub mod comparison;
mod narration;
mod pictures;
mod question;

#[cfg(test)]
mod tests;

use crate::coding::prefix::huffman::huffman;
use crate::coding::prefix::shannon::{self, shannon};
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::question::Draft;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::code_view;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::number::WeightFormat;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::shared::prefix_run::{PrefixConstruction, PrefixRun};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::Row;
use crate::scene::tree::{Look, Node};
use crate::wording::t;

pub static LESSON: Lesson = Lesson {
    id: "shannon",
    defaults: "source=a:0.2 b:0.3 c:0.1 d:0.4&length=6&seed=5",
    examples: &[
        ("four", ""),
        ("skewed", "source=a:0.15 b:0.25 c:0.05 d:0.55"),
        ("exact", "source=a:0.1 b:0.2 c:0.3"),
        ("dyadic", "source=a:1/2 b:1/4 c:1/8 d:1/16 e:1/16"),
        ("text", "text=abracadabra"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[],
    poster: ("step=18", "tree"),
    content: content!(shannon),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

/// One to show the source, and one to sort it.
const OPENING_STEPS: usize = 2;
/// The digits that are shown past the cut.
const SPARE_DIGITS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    Length,
    Cumulative,
    Digits,
    Cut,
}

const PHASES: [Phase; 4] = [Phase::Length, Phase::Cumulative, Phase::Digits, Phase::Cut];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Moment {
    Start,
    Sorted,
    /// By rank.
    Symbol(usize, Phase),
    Unused,
    Table,
}

struct Shannon {
    built: FinishedCode,
    rows: Vec<shannon::ShannonRow>,
    /// By rank: the probability of all earlier symbols, and that written out.
    cumulative: Vec<(f64, String)>,
    huffman_length: f64,
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let (rows, code, weights) = (shannon::rows(&source), shannon(&source), WeightFormat::new(&source));
    let cumulative = rows.iter().map(|row| (source.probability_of(&row.before), weights.of(&row.before))).collect();
    let huffman_length = huffman(&source).length(&source);

    let alphabet = Alphabet::new(source);
    let mut tree = code_view::trees(&code, &alphabet).remove(0);
    (tree.reserve.leaves, tree.pitch) = (alphabet.len(), 50.0);
    for node in 0..tree.nodes.len() {
        if tree.nodes[node].look == Look::Slave {
            let stub = tree.add(Node::new(tree.nodes.len(), Look::Unused));
            let Node { look, children, .. } = &mut tree.nodes[node];
            *look = Look::Complete;
            *children = children.iter().map(|child| child.or(Some(stub))).collect();
        }
    }
    PrefixRun::open(
        inputs,
        Shannon { built: FinishedCode::new(alphabet, code, tree), rows, cumulative, huffman_length },
        message,
    )
}

impl Shannon {
    fn moment(&self, step: usize) -> Moment {
        match step.checked_sub(OPENING_STEPS) {
            None => [Moment::Start, Moment::Sorted][step],
            Some(since) if since / PHASES.len() < self.rows.len() => {
                Moment::Symbol(since / PHASES.len(), PHASES[since % PHASES.len()])
            }
            Some(_) if step + 1 < self.steps() => Moment::Unused,
            Some(_) => Moment::Table,
        }
    }
}

impl PrefixConstruction for Shannon {
    fn finished_code(&self) -> &FinishedCode {
        &self.built
    }

    fn steps(&self) -> usize {
        OPENING_STEPS + PHASES.len() * self.rows.len() + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moment(step);
        let (narration, line) = self.narration(moment);
        let listing = Listing::new(t!("shannon-listing"), line..=line);
        let below = Row::fixed(124.0, vec![self.unit_interval(moment)]);
        if moment == Moment::Table {
            return self.built.table_frame(self.built.tree.clone(), &[], below, &narration, listing);
        }
        let top = vec![
            tree_panel("tree", t!("panel-code-tree"), self.tree(moment, step)).stacking_last(),
            self.table(moment),
        ];
        self.built.frame(vec![Row::filling(top), below], &narration, listing)
    }

    fn question(&self, step: usize) -> Option<Draft> {
        self.ask(step)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-build"), 0), (t!("chapter-table"), self.steps() - 1)]
    }
}
