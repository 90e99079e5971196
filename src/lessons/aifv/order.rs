//! That an alphabetic code keeps the order: every message of two symbols, with its bits.

use super::AifvRun;
use crate::coding::code::{Radix, spell};
use crate::lesson::shared::number::interval_of;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, SpanStyle, even_ticks};
use crate::scene::table::{self, Cell, Column, Table, Tone};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl AifvRun {
    pub(super) fn order_rows(&self) -> Vec<Row> {
        let symbols = self.alphabet.len();
        let row = |index: usize| {
            let message = [index / symbols, index % symbols];
            let digits = self.transmission.code.encode(&message).unwrap_or_default();
            let interval = interval_of(&[&digits[..], &[0, 1]].concat(), Radix::BINARY);
            let place = Span::new("", interval, Vec::new(), SpanStyle::Lit);
            let cells = vec![
                Cell::Phrase(message.map(|symbol| self.alphabet.chips[symbol].clone()).into()),
                Cell::Digits(vec![(spell(&digits), Tone::Strong), ("01".to_owned(), Tone::Faint)]),
                Cell::Bar(vec![place]),
            ];
            table::TableRow::new(index, cells, Emphasis::Plain)
        };

        let columns = vec![
            Column::new(t!("aifv-column-message"), 5.0, Align::Start),
            Column::new(t!("aifv-column-bits"), 8.0, Align::Start),
            Column::axis(even_ticks(&["0", "½", "1"]), 10.0),
        ];

        let table = Table::windowed(columns, symbols * symbols, None, row);
        vec![Row::filling(vec![Panel::table("order", t!("aifv-panel-order"), table).with_stacked_height(500.0)])]
    }
}
