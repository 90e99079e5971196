//! The merges, three steps each: pick, merge, sort back in.

use std::rc::Rc;

use num_bigint::BigUint;

use crate::coding::code::spell;
use crate::coding::prefix::huffman::Construction;
use crate::lessons::frame::{Frame, Listing, Stat};
use crate::lessons::narration::{Narration, mention};
use crate::lessons::shared::alphabet::Alphabet;
use crate::lessons::shared::code_view;
use crate::lessons::shared::number::Weights;
use crate::scene::columns::{Column, Columns, Weight};
use crate::scene::intervals::{Intervals, Span, Style};
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::scene::{Figure, Panel};
use crate::wording::t;

pub struct Building {
    pub alphabet: Alphabet,
    pub construction: Construction,
    pub length: f64,
    /// Each node's weight, written out.
    weights: Vec<String>,
    /// The sum of the merged weights after each number of merges.
    lengths: Vec<f64>,
    levels: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Start,
    Pick,
    Merge,
    Sort,
}

impl Building {
    pub fn new(alphabet: Alphabet) -> Self {
        let construction = Construction::new(&alphabet.source);
        let style = Weights::new(&alphabet.source);
        let weights = construction.weights.iter().map(|weight| style.of(weight)).collect();
        let mut sum = BigUint::default();
        let mut lengths = vec![0.0];
        for weight in &construction.weights[alphabet.len()..] {
            sum += weight;
            lengths.push(alphabet.source.probability_of(&sum));
        }
        let code = construction.code();
        let levels = code.trees()[0].iter().map(|word| word.digits().len() + 1).max().unwrap_or(1);
        Self {
            length: code.analysis(alphabet.source.probabilities()).average_length,
            alphabet,
            construction,
            weights,
            lengths,
            levels,
        }
    }

    /// The last merge leaves nothing to sort.
    pub fn steps(&self) -> usize {
        (3 * self.construction.merges.len()).max(1)
    }

    pub fn efficiency(&self) -> f64 {
        self.alphabet.source.entropy() / self.length
    }

    pub fn frame(&self, step: usize, figures: Vec<Stat>) -> Frame {
        let (merge, phase) = step
            .checked_sub(1)
            .map_or((0, Phase::Start), |since| (since / 3, [Phase::Pick, Phase::Merge, Phase::Sort][since % 3]));
        let done = merge + usize::from(matches!(phase, Phase::Merge | Phase::Sort));
        let made = self.alphabet.len() + merge;

        let mut roots = self.construction.reduced_source(done);
        if phase == Phase::Merge {
            roots.retain(|&root| root != made);
            roots.push(made);
        }
        let mut tree = self.forest(done, roots);
        let lit = match phase {
            Phase::Start => vec![],
            Phase::Pick => self.construction.merges[merge].into(),
            Phase::Merge => [&self.construction.merges[merge][..], &[made]].concat(),
            Phase::Sort => vec![made],
        };
        tree.focus = lit.last().or(tree.roots.last()).copied();
        for node in lit {
            tree.nodes[node].emphasis = Emphasis::Lit;
        }

        let columns =
            self.columns(merge + usize::from(phase == Phase::Sort), matches!(phase, Phase::Pick | Phase::Merge));
        let endings = self.construction.endings(done);
        let unknown_start = if done < self.construction.merges.len() { "…" } else { "" };
        let table = code_view::symbol_table(&self.alphabet, vec![t!("column-codeword")], |symbol| {
            vec![format!("{unknown_start}{}", spell(&endings[symbol]))]
        });
        let lit = match phase {
            Phase::Start => 1..=1,
            Phase::Pick => 3..=3,
            Phase::Merge => 4..=4,
            Phase::Sort => 5..=5,
        };
        Frame {
            scene: super::scene(
                tree,
                Some(Panel::new("columns", t!("huffman-panel-columns"), Figure::Columns(columns))),
                self.length_bar(done),
            ),
            narration: Narration::naming(&self.alphabet, &self.narration(merge, phase)),
            listing: Listing { text: t!("huffman-listing"), lit },
            figures,
            table: Some(Rc::new(table)),
        }
    }

    fn forest(&self, done: usize, roots: Vec<usize>) -> Tree {
        let symbols = self.alphabet.len();
        let node = |id: usize| match id.checked_sub(symbols) {
            None => Node {
                caption: Some(self.weights[id].clone()),
                tip: Some(self.alphabet.names[id].clone()),
                ..Node::new(id, Look::Leaf(self.alphabet.chips[id].clone()))
            },
            Some(merge) => Node {
                children: self.construction.merges[merge].map(Some),
                ..Node::new(id, Look::Weight(self.weights[id].clone()))
            },
        };
        let reserve = Reserve { leaves: symbols, levels: self.levels };
        Tree {
            nodes: (0..symbols + done).map(node).collect(),
            roots,
            reserve,
            pitch: 52.0,
            is_grounded: true,
            ..Tree::default()
        }
    }

    pub fn finished_tree(&self) -> Tree {
        let merges = self.construction.merges.len();
        let mut tree = self.forest(merges, self.construction.reduced_source(merges));
        tree.captions_are_optional = true;
        if merges == 0 {
            tree.roots = vec![
                tree.add(Node { children: [Some(0), None], ..Node::new(1, Look::Weight(self.weights[0].clone())) }),
            ];
        }
        tree
    }

    fn columns(&self, last: usize, is_picking: bool) -> Columns {
        let symbols = self.alphabet.len();
        let column = |number: usize| {
            let nodes = self.construction.reduced_source(number);
            let weight =
                |&node: &usize| Weight { text: self.weights[node].clone(), symbol: (node < symbols).then_some(node) };
            let merged_row = nodes.iter().position(|&node| number > 0 && node == symbols + number - 1);
            Column { number, weights: nodes.iter().map(weight).collect(), merged_row }
        };
        Columns {
            symbols: self.alphabet.chips.clone(),
            latest: ((last + 1).saturating_sub(Columns::MOST)..=last).map(column).collect(),
            widest: self.weights.iter().max_by_key(|weight| weight.len()).cloned().unwrap_or_default(),
            is_picking,
        }
    }

    /// The merged weights laid end to end, which come to L.
    pub fn length_bar(&self, done: usize) -> Panel {
        let merges = self.construction.merges.len();
        let span = |merge: usize| Span {
            id: format!("merge{merge}"),
            range: self.lengths[merge] / self.length..self.lengths[merge + 1] / self.length,
            labels: vec![self.weights[self.alphabet.len() + merge].clone()],
            style: if merge + 1 == done { Style::Lit } else { Style::Filled },
        };
        let done = done.min(merges);
        let entropy = self.alphabet.source.entropy();
        let ticks = vec![(entropy / self.length, t!("huffman-tick-entropy", entropy = decimals(entropy)))];
        let title = if done == merges {
            t!("huffman-panel-total", length = decimals(self.length))
        } else {
            t!("huffman-panel-length", length = decimals(self.lengths[done]))
        };
        Panel::new(
            "length",
            title,
            Figure::Intervals(Intervals { spans: (0..done).map(span).collect(), ticks, detail: None }),
        )
    }

    /// A node is named by its symbols, never by its weight, which another may share.
    fn name(&self, node: usize) -> String {
        let (mut symbols, mut stack) = (Vec::new(), vec![node]);
        while let Some(next) = stack.pop() {
            match next.checked_sub(self.alphabet.len()) {
                None => symbols.push(mention(next)),
                Some(merge) => stack.extend(self.construction.merges[merge].iter().rev()),
            }
        }
        match symbols.len() {
            1 => symbols.remove(0),
            2..=4 => format!("{{{}}}", symbols.join(", ")),
            _ => format!("{{{}, …}}", symbols[..3].join(", ")),
        }
    }

    fn narration(&self, merge: usize, phase: Phase) -> String {
        let Some(&[heavier, lighter]) = self.construction.merges.get(merge).filter(|_| phase != Phase::Start) else {
            return t!("huffman-start", symbols = self.alphabet.len());
        };
        let made = self.alphabet.len() + merge;
        let (weights, exact) = (&self.weights, &self.construction.weights);
        if phase == Phase::Pick {
            let rival = self
                .construction
                .reduced_source(merge)
                .into_iter()
                .nth_back(2)
                .filter(|&third| exact[third] == exact[heavier]);
            let reason = match rival {
                None => t!("huffman-why-lightest"),
                Some(third) if third < self.alphabet.len() => t!("huffman-tie-symbols", rival = self.name(third)),
                Some(third) if heavier < self.alphabet.len() => t!("huffman-tie-mixed", rival = self.name(third)),
                Some(third) => t!("huffman-tie-merged", rival = self.name(third)),
            };
            t!(
                "huffman-pick",
                first = self.name(heavier),
                p = &weights[heavier],
                second = self.name(lighter),
                q = &weights[lighter],
                reason = reason
            )
        } else if phase == Phase::Merge {
            let equals = if Weights::new(&self.alphabet.source).is_exact() { "=" } else { "≈" };
            t!(
                "huffman-merge",
                p = &weights[heavier],
                q = &weights[lighter],
                equals = equals,
                sum = &weights[made],
                length = decimals(self.lengths[merge + 1])
            )
        } else {
            t!("huffman-sort", name = self.name(made), sum = &weights[made], left = self.alphabet.len() - merge - 1)
        }
    }

    pub fn conclusion(&self) -> String {
        let key = if self.construction.merges.is_empty() { "huffman-one-symbol" } else { "huffman-table" };
        t!(
            key,
            length = decimals(self.length),
            entropy = decimals(self.alphabet.source.entropy()),
            efficiency = format!("{:.2}", 100.0 * self.efficiency())
        )
    }
}

fn decimals(value: f64) -> String {
    ((value * 1e4).round() / 1e4).to_string()
}
