//! The tree being tried, the list of those tried, the best so far, and the searches' work.

use super::{Record, SEARCHES, SearchRun, listed};
use crate::coding::code::trie::ROOT;
use crate::coding::poisson::count::distinct_lists;
use crate::coding::poisson::search::{self, ExhaustiveSearch, VisitOutcome};
use crate::lesson::shared::panels::tree_panel;
use crate::lessons::poisson::nats;
use crate::scene::chart::{Axis, Chart, Scale, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::scene::{Figure, Panel, Row, extent};
use crate::wording::t;

/// The three searches, and the different lists.
const STYLES: [(Colour, Stroke); 4] = [
    (Colour::Symbol(0), Stroke::Solid),
    (Colour::Symbol(2), Stroke::Solid),
    (Colour::Accent, Stroke::Solid),
    (Colour::Ink, Stroke::Dashed),
];
const ROWS: usize = 8;

pub fn work_chart(chosen: ExhaustiveSearch, symbols: usize) -> Chart {
    let most = symbols.max(10);
    let [all, sorted, recurrence] = SEARCHES.map(|search| search.counts(most));
    let place = |counts: &[f64], symbols: usize| (symbols as f64, counts[symbols].log10());
    let axis = Axis { label: t!("poisson-axis-trees"), range: -0.3..all[most].log10() + 0.5, scale: Scale::Log };
    let (mut series, mut spot) = (Vec::new(), None);
    for (index, counts) in [all, sorted, recurrence, distinct_lists(most)].iter().enumerate() {
        let (colour, stroke) = STYLES[index];
        series.push(Series { points: (1..=most).map(|symbols| place(counts, symbols)).collect(), colour, stroke });
        if SEARCHES.get(index) == Some(&chosen) {
            spot = Some(Series { points: vec![place(counts, symbols)], colour, stroke: Stroke::Spot });
        }
    }
    series.extend(spot);
    let x = Axis { label: t!("axis-alphabet"), range: 1.0..most as f64, scale: Scale::Count };
    Chart::new(x, axis, series)
}

impl SearchRun {
    pub(super) fn rows(&self, step: usize) -> Vec<Row> {
        let (totals, tried) = (self.totals(step), step.checked_sub(1).and_then(|index| self.records.get(index)));
        let best = totals.best.map(|(best, _)| &self.records[best]);
        let names = [
            t!("setting-search-all"),
            t!("setting-search-sorted"),
            t!("setting-search-recurrence"),
            t!("poisson-key-distinct"),
        ];
        let keys = STYLES.into_iter().zip(names).map(|((colour, stroke), name)| stroke.key(colour, name)).collect();
        let work = Panel::new("work", t!("poisson-panel-work"), Figure::Chart(self.work.clone())).with_legend(keys);
        let best_title = totals
            .best
            .map_or_else(|| t!("poisson-panel-no-best"), |(_, best)| t!("poisson-panel-best", nats = nats(best)));
        let (title, shown) = match tried {
            Some(record) => ("poisson-panel-tried", self.tree(record, true)),
            None if step == 0 => ("poisson-panel-first", self.tree(&self.records[0], false)),
            None => ("poisson-panel-last", self.tree(&self.records[self.records.len() - 1], false)),
        };
        let best = best.map_or_else(|| self.bare_tree(Look::Unused), |record| self.tree(record, false));
        vec![
            Row::filling(vec![
                tree_panel("tried", t!(title), shown),
                Panel::table("log", t!("poisson-panel-log"), self.log(step)).with_share(1.2).with_stacked_height(260.0),
            ]),
            Row::filling(vec![tree_panel("best", best_title, best), work.with_share(1.2).with_stacked_height(260.0)]),
        ]
    }

    fn bare_tree(&self, root: Look) -> Tree {
        let symbols = self.rivals.alphabet.len();
        let reserve = Reserve { leaves: symbols, levels: symbols.min(6) };
        let nodes = vec![Node::new(1, root)];
        Tree { nodes, roots: vec![ROOT], reserve, pitch: 36.0, captions_are_optional: true, ..Tree::default() }
    }

    /// A tree that is evaluated has the symbols on its leaves. A node is known by its word.
    fn tree(&self, record: &Record, shows_change: bool) -> Tree {
        let code = matches!(record.fate, VisitOutcome::Evaluated { .. })
            .then(|| search::code(&record.lengths, &self.rivals.weights));
        let mut tree = self.bare_tree(Look::Complete);
        for (leaf, word) in search::words(&record.lengths).iter().enumerate() {
            let mut node = ROOT;
            for digit in word.iter().map(|&digit| usize::from(digit)) {
                tree.nodes[node].children.resize(2, None);
                // Only the lengths matter here, and digits on the edges would be taken for them.
                let id = 2 * tree.nodes[node].id + digit;
                let new = Node { edge_label: Some(String::new()), ..Node::new(id, Look::Complete) };
                let child = tree.nodes[node].children[digit].unwrap_or_else(|| tree.add(new));
                tree.nodes[node].children[digit] = Some(child);
                node = child;
            }
            let symbol = code.as_ref().and_then(|code| code.trees()[0].iter().position(|own| own.digits() == word));
            tree.nodes[node].look =
                symbol.map_or(Look::Unused, |symbol| Look::Leaf(self.rivals.alphabet.chips[symbol].clone()));
            tree.nodes[node].caption = Some(word.len().to_string());
            let emphasis = if record.fate == VisitOutcome::Pruned { Emphasis::Flagged } else { Emphasis::Lit };
            match self.search {
                _ if !shows_change => {}
                ExhaustiveSearch::Recurrence if leaf < record.place => _ = tree.emphasise(ROOT, word, emphasis),
                ExhaustiveSearch::All | ExhaustiveSearch::Sorted
                    if (record.place..record.place + 2).contains(&leaf) =>
                {
                    (tree.nodes[node].emphasis, tree.focus) = (emphasis, Some(node));
                }
                _ => {}
            }
        }
        tree
    }

    /// The last few visits.
    fn log(&self, step: usize) -> Table {
        let end = step.min(self.records.len());
        let first = end.saturating_sub(extent::reach(ROWS));
        let row = |(index, record): (usize, &Record)| {
            let (number, information) = match record.fate {
                VisitOutcome::Evaluated { information, .. } => {
                    (Cell::text(record.so_far.evaluated), Cell::Text(nats(information)))
                }
                _ => (Cell::Empty, Cell::Empty),
            };
            let note = match (record.fate, record.repeats) {
                (VisitOutcome::Grown, _) => Cell::Text(t!("poisson-note-grown")),
                (VisitOutcome::Pruned, _) => Cell::Text(t!("poisson-note-pruned")),
                (_, Some(first)) => Cell::Text(t!("poisson-note-repeat", first = first)),
                (VisitOutcome::Evaluated { is_best: true, .. }, _) => Cell::Strong(t!("poisson-note-best")),
                _ => Cell::Empty,
            };
            let emphasis = match record.fate {
                VisitOutcome::Pruned if first + index + 1 == step => Emphasis::Flagged,
                _ => Emphasis::lit_if(first + index + 1 == step),
            };
            let cells = vec![number, Cell::Text(listed(&record.lengths)), information, note];
            table::TableRow { id: first + index, ..table::TableRow::new(index, cells, emphasis) }
        };
        let columns = vec![
            Column::new(t!("poisson-column-tree"), 3.0, Align::End),
            Column::new(
                t!("poisson-column-lengths"),
                (self.rivals.alphabet.len() as f64 + 1.5).max(6.0),
                Align::Middle,
            ),
            Column::new("I".to_owned(), 5.4, Align::Start),
            Column::new(String::new(), 7.4, Align::Start),
        ];
        Table::new(columns, self.records[first..end].iter().enumerate().map(row).collect()).reserving(ROWS)
    }
}
