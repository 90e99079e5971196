//! The tree as it grows from the root, the words as they grow, and the balance of a cut.

use std::collections::HashMap;
use std::ops::Range;

use super::{Fano, Moment};
use crate::coding::code::spell;
use crate::coding::prefix::fano::{FanoConstruction, Split};
use crate::coding::source::ratio_to_f64;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::number::WeightFormat;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table, Tone};
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::wording::t;

/// Node i is the group of split i, and the leaves follow by rank.
pub fn tree(construction: &FanoConstruction, alphabet: &Alphabet) -> Tree {
    let (splits, weights) = (&construction.splits, WeightFormat::new(&alphabet.source));
    let indices: HashMap<&Range<usize>, usize> = splits.iter().map(|split| &split.group).zip(0..).collect();
    let inner = splits.len().max(1);
    let index = |ranks: Range<usize>| Some(indices.get(&ranks).copied().unwrap_or(inner + ranks.start));
    let mut tree = Tree { roots: vec![0], pitch: 52.0, captions_are_optional: true, ..Tree::default() };
    for (id, Split { group, cut, .. }) in splits.iter().enumerate() {
        let look = Look::Weight(weights.of(&construction.weight(group.clone())));
        tree.add(Node { children: vec![index(group.start..*cut), index(*cut..group.end)], ..Node::new(id, look) });
    }
    if splits.is_empty() {
        tree.add(Node { children: vec![Some(1), None], ..Node::new(0, Look::Weight(weights.of_symbol(0))) });
    }
    for (id, &symbol) in (inner..).zip(&construction.symbols) {
        let (caption, tip) = (Some(alphabet.probabilities[symbol].clone()), Some(alphabet.whole_name(symbol)));
        tree.add(Node { caption, tip, ..Node::new(id, Look::Leaf(alphabet.chips[symbol].clone())) });
    }
    let levels = construction.codeword_prefixes(splits.len()).iter().map(|word| word.len() + 1).fold(2, usize::max);
    Tree { reserve: Reserve { leaves: alphabet.len(), levels }, ..tree }
}

impl Moment {
    /// The split in hand, and how many are done.
    fn progress(self) -> (Option<usize>, usize) {
        match self {
            Self::Cut(split) => (Some(split), split),
            Self::Assign(split) => (Some(split), split + 1),
            _ => (None, 0),
        }
    }
}

impl Fano {
    pub(super) fn growing_tree(&self, moment: Moment) -> Tree {
        let ((current, done), mut tree) = (moment.progress(), self.built.tree.clone());
        for node in &mut tree.nodes[done..] {
            node.children.clear();
        }
        if let Some(current) = current {
            let family: Vec<usize> = tree.nodes[current].children.iter().flatten().copied().chain([current]).collect();
            tree.light(&family);
        }
        tree
    }

    pub(super) fn table(&self, moment: Moment) -> Panel {
        let ((current, done), alphabet) = (moment.progress(), &self.built.alphabet);
        let (split, words) =
            (current.map(|split| &self.construction.splits[split]), self.construction.codeword_prefixes(done));
        let row = |rank: usize| {
            let symbol = if moment == Moment::Start { rank } else { self.construction.symbols[rank] };
            let own_split = split.filter(|split| split.group.contains(&rank));
            let word = spell(&words[rank]);
            let (old, new) = word.split_at(word.len() - usize::from(own_split.is_some() && current < Some(done)));
            let digits = Cell::Digits(vec![(old.to_owned(), Tone::Strong), (new.to_owned(), Tone::Lit)]);
            // In a long list, only the rows next to the cut can be shown.
            let emphasis = match own_split.filter(|split| rank.abs_diff(split.cut) <= 5 || alphabet.len() <= 13) {
                Some(split) if rank < split.cut => Emphasis::Lit,
                Some(_) => Emphasis::Flagged,
                None => Emphasis::Plain,
            };
            table::TableRow { id: symbol, ..table::TableRow::new(rank, alphabet.cells(symbol, [digits]), emphasis) }
        };
        let columns = alphabet.columns([Column::new(t!("column-codeword"), 8.0, Align::Start)]);
        Panel::table(
            "words",
            t!("fano-panel-words"),
            Table::windowed(columns, alphabet.len(), split.map(|split| split.cut), row),
        )
    }

    /// The group across the whole bar, over its best cut and the next best.
    pub(super) fn balance(&self, moment: Moment) -> Panel {
        let (construction, alphabet) = (&self.construction, &self.built.alphabet);
        let is_over = matches!(moment, Moment::Table | Moment::Remark);
        let split = moment.progress().0.or(is_over.then_some(0)).and_then(|split| construction.splits.get(split));
        let Some(Split { group, cut, tied_cut: rival }) = split else {
            let order =
                if moment == Moment::Start { (0..alphabet.len()).collect() } else { construction.symbols.clone() };
            let intervals =
                Intervals { spans: alphabet.spans(&order), ticks: vec![(0.5, t!("fano-tick-half"))], detail: None };
            return Panel::diagram("balance", t!("fano-panel-source"), intervals);
        };

        let (weights, whole) = (WeightFormat::new(&alphabet.source), construction.weight(group.clone()));
        let sides = |cut: usize, name: &str, styles: [SpanStyle; 2]| -> Vec<Span> {
            let share = ratio_to_f64(&construction.weight(group.start..cut), &whole);
            let sides = [(0.0..share, group.start..cut), (share..1.0, cut..group.end)];
            let span = |(digit, (range, ranks)): (usize, (Range<f64>, Range<usize>))| {
                let weight = weights.of(&construction.weight(ranks));
                let full = t!(name, digit = digit, weight = &weight);
                Span::new(format!("{name}{digit}"), range, vec![full, weight], styles[digit])
            };
            sides.into_iter().enumerate().map(span).collect()
        };
        let others = [cut - 1, cut + 1].into_iter().filter(|&other| other > group.start && other < group.end);
        let next_best = others.min_by_key(|&other| construction.difference(group, other));
        let mut rows = vec![sides(*cut, "fano-side", [SpanStyle::Filled, SpanStyle::Flagged])];
        rows.push(next_best.map_or_else(Vec::new, |other| {
            sides(other, if rival.is_some() { "fano-side-tied" } else { "fano-side-worse" }, [SpanStyle::Free; 2])
        }));
        let intervals = Intervals {
            spans: alphabet.spans(&construction.symbols[group.clone()]),
            ticks: vec![(0.5, t!("fano-tick-half"))],
            detail: Some(Detail { window: 0.0..1.0, rows }),
        };
        let title = if is_over { t!("fano-panel-first") } else { t!("fano-panel-group", weight = weights.of(&whole)) };
        Panel::diagram("balance", title, intervals)
    }
}
