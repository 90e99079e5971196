//! The table which shows that an alphabetic code keeps messages in order.
//!
//! It lists every message of two symbols, in dictionary order. Each row gives the message's bits, and their place in
//! [0, 1) when they are read as a binary fraction. The places move steadily to the right.

use super::run::AifvRun;
use crate::coding::code::{Radix, spell};
use crate::lesson::number::interval_of;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, SpanStyle, even_ticks};
use crate::scene::table::{self, Cell, Column, Table, Tone};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// The padding of an alphabetic code. Its outputs sort as the messages do only when these bits follow them.
const PADDING: [u8; 2] = [0, 1];

pub fn rows(run: &AifvRun) -> Vec<Row> {
    let symbols = run.alphabet.len();
    let row = |index: usize| {
        let message = [index / symbols, index % symbols];
        // Both symbols are in the alphabet, so encoding cannot fail.
        let digits = run.transmission.code.encode(&message).unwrap_or_default();
        let interval = interval_of(&[&digits[..], &PADDING].concat(), Radix::BINARY);
        let cells = vec![
            Cell::Phrase(message.map(|symbol| run.alphabet.chips[symbol].clone()).into()),
            Cell::Digits(vec![(spell(&digits), Tone::Strong), (spell(&PADDING), Tone::Faint)]),
            Cell::Bar(vec![Span::new("", interval, Vec::new(), SpanStyle::Lit)]),
        ];
        table::TableRow::new(index, cells, Emphasis::Plain)
    };
    let columns = vec![
        Column::new(t!("aifv-column-message"), 5.0, Align::Start),
        Column::new(t!("aifv-column-bits"), 8.0, Align::Start),
        Column::axis(even_ticks(&["0", "½", "1"]), 10.0),
    ];

    let table = Table::windowed(columns, symbols * symbols, None, row);
    vec![Row::filling(vec![Panel::table("order", t!("aifv-panel-order"), table).with_least_height(500.0).hero()])]
}
