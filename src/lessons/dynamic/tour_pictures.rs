//! The tour's picture of the counts, which grow as a message goes by.

use crate::lesson::alphabet::Alphabet;
use crate::lesson::session::Session;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

/// How often each symbol occurs among the first `seen` symbols of the message, as a number and as a tally.
pub fn counts(session: &Session, seen: usize) -> Scene {
    let Ok(source) = session.inputs().source() else { return Scene::new(Vec::new()) };
    let mut message = session.inputs().message(&source).unwrap_or_default();
    message.truncate(seen);
    let alphabet = Alphabet::new(source);
    let row = |symbol: usize| {
        let chip = &alphabet.chips[symbol];
        let count = message.iter().filter(|&&other| other == symbol).count();
        let cells =
            vec![Cell::Symbol(chip.clone()), Cell::Strong(count.to_string()), Cell::Phrase(vec![chip.clone(); count])];
        TableRow::new(symbol, cells, Emphasis::Plain)
    };
    let columns = vec![
        alphabet.symbol_column(),
        Column::new(t!("dynamic-column-count"), 4.0, Align::Middle),
        Column::new(t!("dynamic-column-seen"), 7.0, Align::Start),
    ];
    let table = Table::new(columns, (0..alphabet.len()).map(row).collect());
    Scene::new(vec![Row::filling(vec![Panel::table("counts", String::new(), table).hero()])])
}
