//! The view that builds the optimal code by merging the two lightest nodes, again and again.
//!
//! Each merge takes two steps, one to pick the nodes and one to join them. The last step shows the finished code.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::code_pair::{CodePair, nats};
use crate::coding::code::spell;
use crate::coding::poisson::bounds::Unit;
use crate::coding::poisson::merge::nodes_left;
use crate::coding::prefix::forest::Forest;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::{Narration, mention};
use crate::lesson::number::{precise, significant};
use crate::lesson::question::{Draft, Question, mix_tail};
use crate::lesson::repeats::{MOST_REPEATS, is_early};
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_rows;
use crate::lesson::working::Working;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row};
use crate::wording::t;

/// Merges are counted from 0.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ExactMergeStep {
    Start,
    Pick { merge: usize },
    Join { merge: usize },
    Finished,
}

impl ExactMergeStep {
    /// Every step for so many merges. A step's number is its index.
    fn list(merges: usize) -> Vec<Self> {
        let mut steps = vec![Self::Start];
        for merge in 0..merges {
            steps.extend([Self::Pick { merge }, Self::Join { merge }]);
        }
        steps.push(Self::Finished);
        steps
    }
}

struct ExactMergeRun {
    codes: CodePair,
    view: ForestView<f64>,
    /// The sum of the roots' weights after 0, 1, 2, … merges. It falls from the entropy H to the information I.
    weight_left: Vec<f64>,
    steps: Vec<ExactMergeStep>,
}

pub fn open(codes: CodePair) -> Rc<dyn Run> {
    let forest = codes.forest.clone();
    let weight_left = weight_left_after_each_merge(&forest);
    let steps = ExactMergeStep::list(forest.merges.len());
    let labels = forest.weights.iter().copied().map(significant).collect();
    let view = ForestView::labelled(forest, labels, &codes.alphabet);
    Rc::new(ExactMergeRun { codes, view, weight_left, steps })
}

/// It undoes the merges from the last to the first, so that a tiny I is not lost in the rounding of H.
fn weight_left_after_each_merge(forest: &Forest<f64>) -> Vec<f64> {
    let mut total = forest.weights[forest.weights.len() - 1];
    let mut totals = vec![total];
    for (merge, children) in forest.merges.iter().enumerate().rev() {
        let children_weight: f64 = children.iter().map(|&child| forest.weights[child]).sum();
        total = total + children_weight - forest.weights[forest.symbols + merge];
        totals.push(total);
    }
    totals.reverse();
    totals
}

impl Run for ExactMergeRun {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps[number];
        let (done, lit) = match step {
            ExactMergeStep::Start => (0, Vec::new()),
            ExactMergeStep::Pick { merge } => (merge, self.children(merge).to_vec()),
            ExactMergeStep::Join { merge } => {
                let [heavier, lighter] = self.children(merge);
                (merge + 1, vec![heavier, lighter, self.parent(merge)])
            }
            ExactMergeStep::Finished => (self.view.merges(), Vec::new()),
        };
        let is_finished = step == ExactMergeStep::Finished;
        let mut tree = if is_finished {
            self.view.finished_tree()
        } else {
            self.view.picture(done, nodes_left(&self.view.forest, done))
        };
        tree.focus = tree.roots.last().copied();
        tree.light(&lit);

        let mut figures = self.codes.figures(is_finished);
        for (unit, key) in [(Unit::Bits, "poisson-figure-bits"), (Unit::Nats, "poisson-figure-nats")] {
            let bound = unit.bound(&self.codes.weights, self.codes.channel);
            figures.push(Stat::new(t!(key), nats(bound.information)));
        }
        let (narration, lines) = self.narration(step);
        let frame = Frame::new(
            tree_rows(tree, Some(self.symbol_table(done, &lit)), Row::strip(self.weight_bar(done))),
            Narration::naming(&self.codes.alphabet, &narration),
            Listing::new(t!("poisson-merge-listing"), lines),
            figures,
        );
        if is_finished { frame.with_table(self.codes.code_table()) } else { frame }
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        let symbols = self.codes.symbols();
        let mut all = match self.steps[number] {
            ExactMergeStep::Start => vec![symbols.survival()],
            ExactMergeStep::Pick { merge } => self.children(merge).map(|node| self.weight_working(node)).into(),
            ExactMergeStep::Join { merge } => {
                let [heavier, lighter] = self.children(merge).map(|node| self.weight_working(node));
                vec![self.weight_working(self.parent(merge)), heavier, lighter, symbols.survival()]
            }
            ExactMergeStep::Finished => Vec::new(),
        };
        all.extend(self.codes.figure_workings());
        all.extend(
            [Unit::Bits, Unit::Nats].map(|unit| symbols.bound(unit, &unit.bound(symbols.weights, symbols.channel))),
        );
        all
    }

    fn question(&self, number: usize) -> Option<Question> {
        let draft = match *self.steps.get(number + 1)? {
            ExactMergeStep::Pick { merge } => self.view.which_merge(&nodes_left(&self.view.forest, merge), 2)?,
            ExactMergeStep::Join { merge } if is_early(merge, MOST_REPEATS) => self.ask_merged_weight(merge),
            _ => return None,
        };
        draft.finish(number, Some(&self.codes.alphabet))
    }

    /// A sorted forest would always have the two nodes that merge next at its right end.
    fn asking_frame(&self, number: usize) -> Frame {
        let frame = self.frame(number);
        if !matches!(self.steps.get(number + 1), Some(ExactMergeStep::Pick { .. })) || self.question(number).is_none() {
            return frame;
        }
        frame.with_trees_changed(&|forest, title| {
            mix_tail(&mut forest.roots);
            *title = t!("quiz-poisson-mixed");
        })
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-build"), 0), (t!("chapter-table"), self.steps.len() - 1)]
    }
}

impl ExactMergeRun {
    /// The two nodes that a merge joins, the heavier first.
    fn children(&self, merge: usize) -> [usize; 2] {
        let children = &self.view.forest.merges[merge];
        [children[0], children[1]]
    }

    /// The node that a merge makes.
    fn parent(&self, merge: usize) -> usize {
        self.view.forest.symbols + merge
    }

    /// How the weight of a symbol or of a merged node comes about.
    fn weight_working(&self, node: usize) -> Working {
        let Forest { symbols, weights, .. } = &self.view.forest;
        let Some(merge) = node.checked_sub(*symbols) else { return self.codes.symbols().weight(node) };
        let [heavier, lighter] = self.children(merge);
        Working::new(t!("poisson-working-merge"), weights[node])
            .text(format!("{} × (", precise(self.codes.channel.survival(1))))
            .number(weights[heavier], Place::node("tree", heavier))
            .text(" + ")
            .number(weights[lighter], Place::node("tree", lighter))
            .text(")")
    }

    /// A bar as long as H. What each of the first `done` merges has cost is marked off from its right end.
    fn weight_bar(&self, done: usize) -> Panel {
        let entropy = self.weight_left[0];
        let share = |weight: f64| weight / entropy.max(f64::MIN_POSITIVE);
        let name = if done == self.view.merges() { t!("poisson-bar-delivered") } else { t!("poisson-bar-left") };
        let value = significant(self.weight_left[done]);
        let labels = vec![format!("{name} {value}"), value];
        let mut spans = vec![Span::new("kept", 0.0..share(self.weight_left[done]), labels, SpanStyle::Lit)];
        for merge in 0..done {
            let before = self.weight_left[merge];
            let after = self.weight_left[merge + 1];
            let style = if merge + 1 == done { SpanStyle::Flagged } else { SpanStyle::Free };
            let label = format!("−{}", significant(before - after));
            spans.push(Span::new(format!("merge{merge}"), share(after)..share(before), vec![label], style));
        }
        let ticks = vec![(1.0, t!("poisson-tick-entropy", nats = significant(entropy)))];
        Panel::diagram("left", t!("poisson-panel-left"), Intervals { spans, ticks, detail: None })
    }

    /// Each symbol's weight, and as much of its codeword as `done` merges have fixed.
    fn symbol_table(&self, done: usize, lit_nodes: &[usize]) -> Panel {
        let alphabet = &self.codes.alphabet;
        let suffixes = self.view.forest.codeword_suffixes(done);
        let lit_symbols: Vec<usize> = lit_nodes.iter().flat_map(|&node| self.view.symbols_in(node)).collect();
        let row = |symbol: usize| {
            let digits = if done == self.view.merges() {
                word(self.codes.optimal.codeword(symbol))
            } else {
                format!("…{}", spell(&suffixes[symbol]))
            };
            let cells = alphabet.cells(symbol, [Cell::text(&self.view.weights[symbol]), Cell::Strong(digits)]);
            TableRow::new(symbol, cells, Emphasis::lit_if(lit_symbols.contains(&symbol)))
        };
        let columns = alphabet.columns([
            Column::new(t!("poisson-column-weight"), 5.2, Align::Start),
            Column::new(t!("column-codeword"), 6.0, Align::Start),
        ]);
        let table = Table::new(columns, (0..alphabet.len()).map(row).collect());
        Panel::table("table", t!("panel-code-table"), table)
    }

    /// What is said at a step, and the lines of pseudocode that go with it.
    fn narration(&self, step: ExactMergeStep) -> (String, RangeInclusive<usize>) {
        let survival = significant(self.codes.channel.survival(1));
        let weights = &self.view.weights;
        match step {
            ExactMergeStep::Start => (t!("poisson-merge-start", survival = survival), 1..=2),
            ExactMergeStep::Pick { merge } => {
                let [one, other] = self.children(merge).map(|node| self.view.name(node));
                let [first, second] = self.children(merge).map(|node| &weights[node]);
                (t!("poisson-pick", one = one, first = first, other = other, second = second), 4..=4)
            }
            ExactMergeStep::Join { merge } => {
                let [first, second] = self.children(merge).map(|node| &weights[node]);
                let merged = &weights[self.parent(merge)];
                (t!("poisson-join", survival = survival, first = first, second = second, merged = merged), 5..=6)
            }
            ExactMergeStep::Finished => (self.conclusion(), 7..=7),
        }
    }

    fn conclusion(&self) -> String {
        if self.codes.alphabet.len() == 1 {
            return t!("poisson-one-symbol");
        }
        let reason = if self.codes.is_flooded() {
            t!("poisson-flooded")
        } else if self.codes.is_huffman_optimal() {
            t!("poisson-merged-equal")
        } else if let Some((likeliest, other)) = self.likeliest_and_shorter_symbol() {
            t!("poisson-merged-passed", likeliest = mention(likeliest), other = mention(other))
        } else {
            t!("poisson-merged-differs")
        };
        let [huffman, optimal] = self.codes.written_information();
        format!("{} {reason}", t!("poisson-merged", optimal = optimal, huffman = huffman))
    }

    /// The likeliest symbol, and a less likely one that has a shorter codeword, if there is one.
    fn likeliest_and_shorter_symbol(&self) -> Option<(usize, usize)> {
        let probabilities = self.codes.alphabet.source.probabilities();
        let lengths = &self.codes.optimal.lengths;
        let likeliest =
            (0..lengths.len()).max_by(|&one, &other| probabilities[one].total_cmp(&probabilities[other]))?;
        let shorter = (0..lengths.len())
            .find(|&other| probabilities[other] < probabilities[likeliest] && lengths[other] < lengths[likeliest])?;
        Some((likeliest, shorter))
    }

    fn ask_merged_weight(&self, merge: usize) -> Draft {
        let weights = &self.view.forest.weights;
        let survival = self.codes.channel.survival(1);
        let [heavier, lighter] = self.children(merge).map(|node| weights[node]);
        let merged = weights[self.parent(merge)];
        let mut draft = Draft::new(t!("quiz-poisson-weight", survival = significant(survival)));
        for (kind, answer) in [
            ("own", merged),
            ("sum", heavier + lighter),
            ("one", heavier + survival * lighter),
            ("twice", survival * merged),
        ] {
            let why = t!(
                "quiz-poisson-weight-why",
                kind = kind,
                survival = significant(survival),
                weights = self.view.weights_of(&self.children(merge))
            );
            draft.offer(significant(answer), kind == "own", why);
        }
        draft
    }
}
