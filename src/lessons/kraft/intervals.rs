//! Each word as the interval of the numbers that start with it, and those widths end to end.

use std::cmp::Ordering;

use num_bigint::BigUint;

use super::{KraftRun, spell_sum};
use crate::coding::code::{TreeCode, spell};
use crate::coding::numeral::Number;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::{self, word};
use crate::lesson::shared::number::interval_of;
use crate::lesson::shared::panels::{list_height, tree_panel};
use crate::lesson::shared::transmission::light_path;
use crate::scene::drawing::Align;
use crate::scene::formula::power;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle, even_ticks};
use crate::scene::table::{self, Cell, Column, Table, rows_near};
use crate::scene::tree::{Emphasis, Look, Node, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;

impl KraftRun {
    fn width(&self, symbol: usize) -> String {
        let (base, length) = (self.list.radix.get(), self.list.words[symbol].len());
        match BigUint::from(base).pow(length as u32) {
            parts if parts.bits() <= 13 => format!("1/{parts}"),
            _ => power(base, -(length as isize)),
        }
    }

    pub(super) fn intervals_frame(&self, step: usize) -> Frame {
        let words = &self.list.words;
        let (done, current) = (step.min(words.len()), step.checked_sub(1).filter(|&symbol| symbol < words.len()));
        let meets = |symbol: usize, other: usize| {
            words[symbol].starts_with(&words[other]) || words[other].starts_with(&words[symbol])
        };
        let overlapped = current.and_then(|symbol| (0..symbol).find(|&other| meets(symbol, other)));
        let sum = self.list.kraft_sum(done);

        let (narration, line) = match current {
            None if step == 0 => (t!("kraft-start", radix = self.list.radix.get()), 1),
            None => {
                let key = match sum.cmp(&Number::from_integer(1_u8.into())) {
                    _ if self.test.comparisons.is_empty() => "kraft-sum-apart",
                    Ordering::Less => "kraft-sum-under",
                    Ordering::Equal => "kraft-sum-one",
                    Ordering::Greater => "kraft-sum-over",
                };
                (t!(key, sum = spell_sum(&sum)), 4)
            }
            Some(symbol) => {
                let then = match overlapped {
                    Some(other) if words[other] == words[symbol] => t!("kraft-same", other = mention(other)),
                    Some(other) => t!("kraft-overlap", other = mention(other)),
                    None => t!("kraft-clear"),
                };
                let (name, word) = (mention(symbol), word(&words[symbol]));
                (t!("kraft-word", name = name, word = word, width = self.width(symbol), then = then), 3)
            }
        };
        let rows = vec![
            Row::filling(vec![self.tree(done, current, step), self.word_table(done, current, overlapped)]),
            Row::fixed(124.0, vec![self.sum_bar(done, &sum)]),
        ];
        let listing =
            Listing::new(t!("kraft-listing", radix = self.list.radix.get()), line - usize::from(line == 3)..=line);
        self.page(rows, &narration, listing)
    }

    pub(super) fn word_table(&self, done: usize, current: Option<usize>, overlapped: Option<usize>) -> Panel {
        let (words, base) = (&self.list.words, self.list.radix.get());
        let row = |symbol: usize| {
            let digits = spell(&words[symbol]);
            let interval = interval_of(&words[symbol], self.list.radix);
            let span = Span::new("", interval, vec![self.width(symbol)], SpanStyle::Symbol(symbol));
            let bar = if symbol < done { Cell::Bar(vec![span]) } else { Cell::Empty };
            let emphasis =
                if overlapped == Some(symbol) { Emphasis::Flagged } else { Emphasis::lit_if(current == Some(symbol)) };
            table::TableRow::new(
                symbol,
                vec![Cell::Symbol(self.alphabet.chips[symbol].clone()), Cell::Strong(digits), bar],
                emphasis,
            )
        };
        let mut shown: Vec<usize> = rows_near(words.len(), current).chain(overlapped).collect();
        shown.sort_unstable();
        shown.dedup();

        let inner: &[&str] = match base {
            2 => &["¼", "½", "¾"],
            3 => &["⅓", "⅔"],
            _ => &[],
        };

        let longest = words.iter().map(Vec::len).max().unwrap_or(0);
        let columns = vec![
            Column { title: String::new(), ..self.alphabet.symbol_column() },
            Column::new(t!("column-codeword"), (0.65 * longest as f64 + 0.8).clamp(5.0, 9.0), Align::Start),
            Column::axis(even_ticks(&[&["0"], inner, &["1"]].concat()), 16.0),
            Column::new(String::new(), 0.3, Align::End),
        ];
        let table = Table { columns, rows: shown.into_iter().map(row).collect(), length: words.len(), reserve: 0 };
        Panel::table("words", t!("kraft-panel-words"), table).with_stacked_height(list_height(words.len()))
    }

    /// The first `done` words on the tree of all strings. One that starts another is a diamond.
    fn tree(&self, done: usize, current: Option<usize>, step: usize) -> Panel {
        let words = &self.list.words;
        let mut tree = if done == 0 {
            Tree { nodes: vec![Node::new(0, Look::Complete)], roots: vec![0], ..Tree::default() }
        } else {
            code_view::trees(&TreeCode::prefix(words[..done].to_vec(), self.list.radix), &self.alphabet).remove(0)
        };
        for node in &mut tree.nodes {
            node.tip = None;
            node.look = match node.look.clone() {
                Look::Leaf(chip) if node.children.iter().any(Option::is_some) => Look::Master(chip),
                Look::Slave => Look::Complete,
                other => other,
            };
        }
        tree.pitch = 62.0;
        tree.reserve.levels = words.iter().map(|word| word.len() + 1).max().unwrap_or(1);
        if let Some(digits) = current.map(|symbol| &words[symbol]) {
            light_path(&mut tree, digits, digits.len(), step);
        }
        tree_panel("tree", t!("panel-code-tree"), tree).with_share(0.55).stacking_last()
    }

    fn sum_bar(&self, done: usize, sum: &Number) -> Panel {
        let width = |symbol: usize| (self.list.radix.get() as f64).powi(-(self.list.words[symbol].len() as i32));
        let whole = (0..self.list.words.len()).map(width).sum::<f64>().max(1.0);
        let mut end = 0.0;
        let span = |symbol: usize| {
            let start = end;
            end += width(symbol) / whole;
            Span::new(format!("word{symbol}"), start..end, vec![self.width(symbol)], SpanStyle::Symbol(symbol))
        };
        let ticks = vec![(1.0 / whole, "1".to_owned()), (0.0, "0".to_owned())];
        let spans = (0..done).map(span).collect();
        let mut allowed = vec![Span::new("room", 0.0..1.0 / whole, vec![t!("kraft-room")], SpanStyle::Free)];
        allowed.extend(
            (sum.numer() > sum.denom())
                .then(|| Span::new("excess", 1.0 / whole..end, vec![t!("kraft-excess")], SpanStyle::Flagged)),
        );
        let intervals = Intervals { spans, ticks, detail: Some(Detail { window: 0.0..1.0, rows: vec![allowed] }) };
        Panel::diagram("sum", t!("kraft-panel-sum", sum = spell_sum(sum)), intervals)
    }
}
