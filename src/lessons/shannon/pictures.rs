//! The working table, the unit interval and the tree, as far as each has come.

use super::{Moment, Phase, SPARE_DIGITS, Shannon};
use crate::coding::code::trie::ROOT;
use crate::coding::code::{Radix, spell};
use crate::lesson::shared::number::interval_of;
use crate::lesson::shared::panels::list_height;
use crate::lesson::shared::transmission::light_path;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::formula::power;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table, Tone};
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::wording::t;

impl Moment {
    fn rank(self) -> Option<usize> {
        if let Self::Symbol(rank, _) = self { Some(rank) } else { None }
    }
}

impl Shannon {
    pub(super) fn table(&self, moment: Moment) -> Panel {
        let alphabet = &self.built.alphabet;
        let row = |rank: usize| {
            let symbol = if moment == Moment::Start { rank } else { self.rows[rank].symbol };
            let from = |phase: Phase, cell: &dyn Fn() -> Cell| {
                if moment >= Moment::Symbol(rank, phase) { cell() } else { Cell::Empty }
            };
            let cells = [
                from(Phase::Length, &|| Cell::text(self.rows[rank].length)),
                from(Phase::Cumulative, &|| Cell::text(&self.cumulative[rank].1)),
                from(Phase::Digits, &|| self.digits(rank, moment)),
            ];
            let emphasis = Emphasis::lit_if(moment.rank() == Some(rank));
            table::TableRow { id: symbol, ..table::TableRow::new(rank, alphabet.cells(symbol, cells), emphasis) }
        };
        let longest = self.rows[self.rows.len() - 1].length;
        let columns = alphabet.columns([
            Column::new("l".to_owned(), 2.0, Align::Start),
            Column::new("F".to_owned(), 3.8, Align::Start),
            Column::new(
                t!("shannon-column-binary"),
                (0.68 * (longest + SPARE_DIGITS) as f64 + 3.0).min(12.0),
                Align::Start,
            ),
        ]);
        let table = Table::windowed(columns, self.rows.len(), moment.rank(), row);
        Panel::table("working", t!("shannon-panel-working"), table)
            .with_share(1.4)
            .with_stacked_height(list_height(self.rows.len()))
    }

    fn digits(&self, rank: usize, moment: Moment) -> Cell {
        let row = &self.rows[rank];
        let digits = spell(&row.digits(&self.built.alphabet.source, row.length + SPARE_DIGITS));
        let (kept, spare) = digits.split_at(row.length);
        let runs = match moment {
            _ if moment == Moment::Symbol(rank, Phase::Digits) => {
                vec![("0.", Tone::Plain), (&digits, Tone::Plain), ("…", Tone::Faint)]
            }
            _ => {
                let tone = if moment.rank() == Some(rank) { Tone::Lit } else { Tone::Strong };
                vec![("0.", Tone::Faint), (kept, tone), ("|", Tone::Lit), (spare, Tone::Faint), ("…", Tone::Faint)]
            }
        };
        Cell::Digits(runs.into_iter().map(|(run, tone)| (run.to_owned(), tone)).collect())
    }

    pub(super) fn unit_interval(&self, moment: Moment) -> Panel {
        let alphabet = &self.built.alphabet;
        let order: Vec<usize> = (0..self.rows.len())
            .map(|rank| if moment == Moment::Start { rank } else { self.rows[rank].symbol })
            .collect();

        let (mut words, mut covered) = (Vec::new(), 0.0);
        let unused =
            |id: usize, range| Span::new(format!("unused{id}"), range, vec![t!("shannon-gap")], SpanStyle::Flagged);
        for (rank, row) in
            self.rows.iter().enumerate().filter(|&(rank, _)| moment >= Moment::Symbol(rank, Phase::Length))
        {
            let digits = self.built.word(row.symbol);
            // Until the cut, the word's interval stands at F; the cut rounds it down.
            let (start, label, style) = if moment >= Moment::Symbol(rank, Phase::Cut) {
                (interval_of(digits, Radix::BINARY).start, spell(digits), SpanStyle::Symbol(row.symbol))
            } else {
                (self.cumulative[rank].0, power(2, -(row.length as isize)), SpanStyle::Tentative(row.symbol))
            };
            words.extend((moment >= Moment::Unused && start > covered + 0.004).then(|| unused(rank, covered..start)));
            covered = start + 0.5_f64.powi(row.length as i32);
            words.push(Span::new(format!("word{rank}"), start..covered, vec![label], style));
        }
        words.extend((moment >= Moment::Unused && covered < 0.996).then(|| unused(usize::MAX, covered..1.0)));

        let known = (0..self.rows.len()).filter(|&rank| moment >= Moment::Symbol(rank, Phase::Cumulative));
        let newest_first = known.rev().take(if moment >= Moment::Unused { usize::MAX } else { 24 });
        let ticks = newest_first
            .map(|rank| self.cumulative[rank].clone())
            .chain([(0.0, "0".to_owned()), (1.0, "1".to_owned())]);
        let detail = Some(Detail { window: 0.0..1.0, rows: vec![words] });
        let intervals = Intervals { spans: alphabet.spans(&order), ticks: ticks.collect(), detail };
        Panel::diagram("interval", t!("shannon-panel-interval"), intervals)
    }

    pub(super) fn tree(&self, moment: Moment, step: usize) -> Tree {
        let mut tree = self.built.tree.clone();
        if moment == Moment::Unused {
            for node in tree.nodes.iter_mut().filter(|node| node.look == Look::Unused) {
                node.emphasis = Emphasis::Flagged;
            }
            return tree;
        }
        let mut is_grown = vec![false; tree.nodes.len()];
        for (_, row) in self.rows.iter().enumerate().filter(|&(rank, _)| moment >= Moment::Symbol(rank, Phase::Cut)) {
            let mut node = ROOT;
            for &digit in self.built.word(row.symbol) {
                node = tree.nodes[node].children[usize::from(digit)].unwrap_or(node);
                is_grown[node] = true;
            }
            tree.focus = Some(node);
        }
        for child in tree.nodes.iter_mut().flat_map(|node| &mut node.children) {
            *child = child.filter(|&child| is_grown[child]);
        }
        if let Moment::Symbol(rank, Phase::Cut) = moment {
            let digits = self.built.word(self.rows[rank].symbol);
            light_path(&mut tree, digits, digits.len(), step);
        }
        tree
    }
}
