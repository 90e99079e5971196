//! The proof that Huffman's code is optimal, in three chapters.
//!
//! 1. *Exchange.* In any tree, moving the two rarest symbols to a deepest pair of siblings never raises L. So some
//!    optimal tree has them there. The viewer can draw as many [`rival`] trees by lot as she likes.
//! 2. *Merge.* Such a tree is a tree for the reduced source, with one leaf split in two. That adds p + q to L, whichever
//!    tree it is. So an optimal tree for the reduced source gives an optimal tree for the source.
//! 3. *Induction.* The last reduced source has two symbols, and one bit each is optimal. Splitting leads back from there
//!    to the source, and the tree that grows is Huffman's.

mod rival;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::columns_diagram::source_name;
use super::reduced::{self, ReducedStep};
use super::run::HuffmanRun;
use super::settings::{RIVAL, read_binary_style};
use crate::coding::code::Radix;
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::Inputs;
use crate::lesson::narration::{Narration, mention};
use crate::lesson::number::decimals;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::proof::{calculation, check_size, equals};
use crate::lesson::shared::workings;
use crate::lesson::solver::Solver;
use crate::lesson::working::Working;
use crate::scene::motion::Motion;
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::scene::{Panel, Place, Row};
use crate::wording::{self, t};
use rival::{RivalTree, code_of};

const THEOREM: &str = r"L(\text{Huffman}) \le L(T) = \sum_i p_i \, l_i";
const SIBLINGS: &str = r"l_u = l_v = \max_i l_i";
const EXCHANGE: &str = r"L(T) - L(T') = (p_u - p_x)(l_u - l_x) \ge 0";
const MERGE: &str = r"L(T) = L(T^{-}) + p_x + p_y";
const STEP_BACK: &str = r"L^*(S_i) = L^*(S_{i+1}) + p_x + p_y";
const BASE: &str = r"L^*(S_{n-2}) = 1";

pub fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    wording::learn([include_str!("en.ftl"), include_str!("ja.ftl")]);
    let source = inputs.source()?;
    check_size(inputs.source_field(), source.len(), 3..=12)?;
    let run = HuffmanRun::new(source, read_binary_style(inputs)?, None);
    let first_merge = &run.view.forest.merges[0];
    let rival = RivalTree::new(&run.finished.alphabet.source, inputs.value(&RIVAL)?, [first_merge[1], first_merge[0]]);

    let mut steps = vec![
        OptimalityStep::Claim,
        OptimalityStep::DeepestPair,
        OptimalityStep::Exchange(0),
        OptimalityStep::Exchange(1),
        OptimalityStep::Merge,
        OptimalityStep::ReduceAll,
    ];
    steps.extend((0..run.view.merges()).rev().map(OptimalityStep::Split));
    steps.push(OptimalityStep::Conclusion);
    Ok(Rc::new(OptimalityProof { run, rival, steps }))
}

struct OptimalityProof {
    run: HuffmanRun,
    rival: RivalTree,
    steps: Vec<OptimalityStep>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum OptimalityStep {
    Claim,
    DeepestPair,
    /// The rarest symbol goes down with 0, and the second rarest with 1.
    Exchange(usize),
    /// That pair becomes one leaf.
    Merge,
    /// The same is done to each reduced source in turn.
    ReduceAll,
    /// The reduced source with this number gets its optimal tree. That of the last is the base of the induction.
    Split(usize),
    Conclusion,
}

impl OptimalityStep {
    /// The stage of the rival tree that is on show, if one is.
    fn rival_stage(self) -> Option<usize> {
        match self {
            Self::Claim | Self::DeepestPair | Self::Conclusion => Some(0),
            Self::Exchange(exchange) => Some(exchange + 1),
            Self::Merge => Some(2),
            Self::ReduceAll | Self::Split(_) => None,
        }
    }
}

impl OptimalityProof {
    fn rival_length(&self, stage: usize) -> f64 {
        code_of(&self.rival.stages[stage]).length(&self.run.finished.alphabet.source)
    }

    /// The least mean length for the reduced source with this number.
    fn least_length(&self, source: usize) -> f64 {
        self.run.finished.length - self.run.view.lengths[source]
    }

    fn rival_picture(&self, stage: usize) -> Tree {
        let alphabet = &self.run.finished.alphabet;
        let mut tree = ForestView::new(self.rival.stages[stage].clone(), alphabet).finished_tree();
        for node in &mut tree.nodes[alphabet.len()..] {
            node.look = Look::Complete;
        }
        Tree { is_grounded: false, captions_are_optional: false, pitch: 40.0, ..tree.without_digits() }
    }

    fn frame_of(&self, step: OptimalityStep, panels: Vec<Panel>, lines: Vec<String>, text: &str, line: usize) -> Frame {
        let mut figures = vec![Stat::average_length(t!("figure-huffman"), Some(self.run.finished.length))];
        if let Some(stage) = step.rival_stage() {
            figures.push(Stat::number(t!("proof-huffman-figure-rival"), self.rival_length(stage)));
        }
        let narration = Narration::naming(&self.run.finished.alphabet, text);
        let outline = Listing::new(t!("proof-huffman-listing"), line..=line);
        Frame::new(vec![Row::filling(panels), calculation(lines)], narration, outline, figures)
    }

    fn rival_panel(tree: Tree) -> Vec<Panel> {
        vec![Panel::tree("tree", t!("proof-huffman-panel-rival"), tree).with_least_height(250.0).hero()]
    }

    /// "L(T) = 2.5", for the rival at this stage.
    fn rival_line(&self, stage: usize) -> String {
        format!("L(T) {} {}", equals(&self.run.finished.alphabet), decimals(self.rival_length(stage)))
    }

    fn deepest_pair(&self) -> Frame {
        let mut tree = self.rival_picture(0);
        let pair = self.rival.stages[0].children(self.rival.deepest_parent);
        let [x, y] = self.rival.exchanges.map(|[rare, _]| rare);
        for rare in [x, y] {
            tree.nodes[rare].emphasis = Emphasis::Flagged;
        }
        tree.light(pair);
        let text =
            t!("proof-huffman-deepest", u = mention(pair[0]), v = mention(pair[1]), x = mention(x), y = mention(y));
        self.frame_of(OptimalityStep::DeepestPair, Self::rival_panel(tree), vec![self.rival_line(0)], &text, 2)
            .stating("proof-huffman-states-siblings", SIBLINGS)
    }

    fn exchange(&self, exchange: usize) -> Frame {
        let alphabet = &self.run.finished.alphabet;
        let [rare, deep] = self.rival.exchanges[exchange];
        let mut tree = self.rival_picture(exchange + 1);
        tree.nodes[deep].emphasis = Emphasis::Flagged;
        tree.light(&[rare]);
        let lengths = code_of(&self.rival.stages[exchange]).word_lengths();
        let [before, after] = [exchange, exchange + 1].map(|stage| self.rival_length(stage));
        let p = &alphabet.probabilities;
        let (key, lines) = if rare == deep {
            ("proof-huffman-exchange-needless", vec![self.rival_line(exchange + 1)])
        } else {
            let saving = decimals((before - after).abs());
            let product = format!("({} − {}) × ({} − {})", p[deep], p[rare], lengths[deep], lengths[rare]);
            let change = t!("proof-huffman-change", before = decimals(before), after = decimals(after));
            let key = if exchange == 0 { "proof-huffman-exchange-first" } else { "proof-huffman-exchange-second" };
            (key, vec![format!("{product} {} {saving} ≥ 0", equals(alphabet)), change])
        };
        let text = t!(key, x = mention(rare), u = mention(deep));
        self.frame_of(OptimalityStep::Exchange(exchange), Self::rival_panel(tree), lines, &text, 3)
            .stating("proof-huffman-states-exchange", EXCHANGE)
    }

    fn merge(&self) -> Frame {
        let alphabet = &self.run.finished.alphabet;
        let [x, y] = self.rival.exchanges.map(|[rare, _]| rare);
        let parent = self.rival.deepest_parent;
        let mut tree = self.rival_picture(2);
        tree.nodes[parent].children.clear();
        tree.nodes[parent].look = Look::Weight(self.run.view.weights[self.run.node_made_by(0)].clone());
        tree.light(&[parent]);
        let reduced_length = decimals(self.rival_length(2) - self.run.view.lengths[1]);
        let sum = format!("{reduced_length} + {} + {}", alphabet.probabilities[x], alphabet.probabilities[y]);
        let lines = vec![
            format!("L(T⁻) {} {reduced_length}", equals(alphabet)),
            format!("{} {} {sum}", self.rival_line(2), equals(alphabet)),
        ];
        let panel = Panel::tree("tree", t!("proof-huffman-panel-merged"), tree).with_least_height(250.0).hero();
        let text = t!("proof-huffman-merge", x = mention(x), y = mention(y));
        self.frame_of(OptimalityStep::Merge, vec![panel], lines, &text, 4).stating("proof-huffman-states-merge", MERGE)
    }

    fn columns(&self, step: ReducedStep) -> Panel {
        Panel::diagram("columns", t!("huffman-panel-columns"), reduced::diagram(&self.run, step))
            .with_least_height(250.0)
    }

    /// "L*(S₁) = L*(S₂) + 0.15 + 0.13", in which the last two are the weights that the merge joins.
    fn step_back_line(&self, source: usize) -> String {
        let weights = self.run.view.weights_of(&self.run.view.forest.merges[source]);
        format!("L*({}) = L*({}) + {weights}", source_name(source), source_name(source + 1))
    }

    fn reduce_all(&self) -> Frame {
        let last = self.run.view.merges() - 1;
        let columns = self.columns(ReducedStep::Write(last)).hero();
        let lines = (0..last.min(2)).map(|source| self.step_back_line(source)).collect();
        let text = t!("proof-huffman-reduce", last = source_name(last));
        self.frame_of(OptimalityStep::ReduceAll, vec![columns], lines, &text, 5)
            .stating("proof-huffman-states-reduce", STEP_BACK)
    }

    /// Huffman's tree from the root down, as far as the nodes of this reduced source.
    fn optimal_tree(&self, source: usize) -> Tree {
        let mut tree = self.run.finished.tree.clone();
        for merge in 0..source {
            tree.nodes[self.run.node_made_by(merge)].children.clear();
        }
        Tree { is_grounded: false, pitch: 46.0, ..tree }
    }

    fn split(&self, source: usize) -> Frame {
        let run = &self.run;
        let parent = run.node_made_by(source);
        let children = &run.view.forest.merges[source];
        let mut tree = self.optimal_tree(source);
        tree.light(children);
        let title = t!("proof-huffman-panel-optimal", source = source_name(source));
        let panels = vec![
            Panel::tree("optimal", title, tree).with_least_height(250.0).hero(),
            self.columns(ReducedStep::Return(source)).minor(),
        ];
        let result = format!(
            "L*({}) {} {}",
            source_name(source),
            equals(&run.finished.alphabet),
            decimals(self.least_length(source))
        );
        let step = OptimalityStep::Split(source);
        let frame = if source + 1 == run.view.merges() {
            let text = t!("proof-huffman-base", source = source_name(source));
            self.frame_of(step, panels, vec![result], &text, 6).stating("proof-huffman-states-base", BASE)
        } else {
            let text = t!(
                "proof-huffman-split",
                source = source_name(source),
                next = source_name(source + 1),
                words = reduced::words_of_merge(run, source, false)
            );
            self.frame_of(step, panels, vec![self.step_back_line(source), result], &text, 7)
                .stating("proof-huffman-states-split", STEP_BACK)
        };
        let from_parent = |&child: &usize| Motion::Arrive {
            what: Place::node("optimal", child),
            from: Place::node("optimal", parent),
            wait: 0.0,
        };
        frame.with_motions(children.iter().map(from_parent).collect())
    }

    fn conclusion(&self) -> Frame {
        let huffman = Panel::tree("optimal", t!("proof-huffman-panel-huffman"), self.optimal_tree(0));
        let rival = Self::rival_panel(self.rival_picture(0)).remove(0).minor();
        let line = format!(
            "L(Huffman) {} {} ≤ {}",
            equals(&self.run.finished.alphabet),
            decimals(self.run.finished.length),
            self.rival_line(0)
        );
        let panels = vec![huffman.with_least_height(250.0).hero(), rival];
        self.frame_of(OptimalityStep::Conclusion, panels, vec![line], &t!("proof-huffman-conclusion"), 8)
            .stating("proof-huffman-states-theorem", THEOREM)
    }
}

impl Run for OptimalityProof {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        match self.steps[number] {
            OptimalityStep::Claim => {
                let panels = Self::rival_panel(self.rival_picture(0));
                self.frame_of(OptimalityStep::Claim, panels, vec![self.rival_line(0)], &t!("proof-huffman-claim"), 1)
                    .stating("proof-huffman-states-theorem", THEOREM)
            }
            OptimalityStep::DeepestPair => self.deepest_pair(),
            OptimalityStep::Exchange(exchange) => self.exchange(exchange),
            OptimalityStep::Merge => self.merge(),
            OptimalityStep::ReduceAll => self.reduce_all(),
            OptimalityStep::Split(source) => self.split(source),
            OptimalityStep::Conclusion => self.conclusion(),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let base = OptimalityStep::Split(self.run.view.merges() - 1);
        let chapter = |(number, &step): (usize, &OptimalityStep)| match step {
            OptimalityStep::Claim => Some((t!("proof-huffman-chapter-exchange"), number)),
            OptimalityStep::Merge => Some((t!("proof-huffman-chapter-merge"), number)),
            _ => (step == base).then(|| (t!("proof-huffman-chapter-induction"), number)),
        };
        self.steps.iter().enumerate().filter_map(chapter).collect()
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        let alphabet = &self.run.finished.alphabet;
        let mut all = vec![workings::huffman_length(alphabet, Radix::BINARY)];
        if let Some(stage) = self.steps[number].rival_stage() {
            let code = code_of(&self.rival.stages[stage]);
            all.push(workings::mean_length(t!("proof-huffman-figure-rival"), alphabet, &code.trees()[0]));
        }
        all
    }
}
