//! That an alphabetic code keeps the order: every message of two symbols, with its bits.

use super::AifvRun;
use crate::coding::code::spell;
use crate::lessons::shared::rows_near;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, Style};
use crate::scene::table::{self, Cell, Column, Table, Tone};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row};
use crate::wording::t;

impl AifvRun {
    pub(super) fn order_rows(&self) -> Vec<Row> {
        let symbols = self.alphabet.len();
        let row = |index: usize| {
            let message = [index / symbols, index % symbols];
            let digits = self.transmission.code.encode(&message).unwrap_or_default();
            let start = digits.iter().rev().fold(0.25, |rest, &digit| f64::midpoint(rest, f64::from(digit)));
            let place = Span::new("", start..start + 0.5_f64.powi(digits.len() as i32 + 2), Vec::new(), Style::Lit);
            let cells = vec![
                Cell::Phrase(message.map(|symbol| self.alphabet.chips[symbol].clone()).into()),
                Cell::Digits(vec![(spell(&digits), Tone::Strong), ("01".to_owned(), Tone::Faint)]),
                Cell::Bar(vec![place]),
            ];
            table::Row::new(index, cells, Emphasis::Plain)
        };
        let ticks = [(0.0, "0"), (0.5, "½"), (1.0, "1")].map(|(place, label)| (place, label.to_owned()));
        let columns = vec![
            Column::new(t!("aifv-column-message"), 5.0, Align::Start),
            Column::new(t!("aifv-column-bits"), 8.0, Align::Start),
            Column::axis(ticks.into(), 10.0),
        ];
        let length = symbols * symbols;
        let table = Table { columns, rows: rows_near(length, None).map(row).collect(), length, reserve: 0 };
        vec![Row::filling(vec![
            Panel::new("order", t!("aifv-panel-order"), Figure::Table(table)).with_stacked_height(500.0),
        ])]
    }
}
