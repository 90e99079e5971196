//! The tour's tables, which build the sum for I up one factor at a time.

use super::code_pair::{CodePair, RatedCode};
use super::settings::read_channel;
use crate::coding::poisson::self_information;
use crate::lesson::session::Session;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

pub fn codes_of(session: &Session) -> CodePair {
    let inputs = session.inputs();
    let channel = read_channel(inputs).expect("a stop has valid rates");
    CodePair::new(inputs.source().expect("a stop has a valid source"), channel)
}

fn number(value: f64) -> Cell {
    Cell::Text(format!("{value:.4}"))
}

fn column(title: &str, ems: f64) -> Column {
    Column::new(title.to_owned(), ems, Align::Middle)
}

fn table(title: String, columns: Vec<Column>, rows: impl Iterator<Item = Vec<Cell>>) -> Scene {
    let rows = rows.enumerate().map(|(index, cells)| TableRow::new(index, cells, Emphasis::Plain)).collect();
    Scene::new(vec![Row::filling(vec![Panel::table("table", title, Table::new(columns, rows))])])
}

/// The information of each symbol, and its weight.
pub fn weights(session: &Session, _: usize) -> Scene {
    let CodePair { alphabet, weights, .. } = codes_of(session);
    let nats = self_information(alphabet.source.probabilities());
    let row = |symbol: usize| alphabet.cells(symbol, [number(nats[symbol]), number(weights[symbol])]);
    let columns = alphabet.columns([column("−ln p", 4.4), column("w = −p ln p", 5.4)]);
    table(String::new(), columns, (0..alphabet.len()).map(row))
}

/// The probability that a codeword gets through, for each length up to the optimal code's greatest.
pub fn survival(session: &Session, _: usize) -> Scene {
    let codes = codes_of(session);
    let longest = codes.optimal.lengths.iter().copied().max().unwrap_or(1);
    let row = |length: usize| {
        let survival = codes.channel.survival(length);
        let bar = Span::new("survival", 0.0..survival, Vec::new(), SpanStyle::Lit);
        vec![Cell::text(length), number(survival), Cell::Bar(vec![bar])]
    };
    let axis = Column::axis(vec![(0.0, "0".to_owned()), (1.0, "1".to_owned())], 9.0);
    table(String::new(), vec![column("ℓ", 2.0), column("q^ℓ", 4.4), axis], (1..=longest).map(row))
}

/// Each symbol's part of a code's I, and their sum.
fn information(codes: &CodePair, code: &RatedCode, title: String) -> Scene {
    let alphabet = &codes.alphabet;
    let row = |symbol: usize| {
        let (weight, length) = (codes.weights[symbol], code.lengths[symbol]);
        let survival = codes.channel.survival(length);
        let chip = Cell::Symbol(alphabet.chips[symbol].clone());
        vec![chip, number(weight), Cell::text(length), number(survival), number(weight * survival)]
    };
    let sum = Cell::Strong(format!("I = {:.4}", code.information));
    let last_row = vec![Cell::Empty, Cell::Empty, Cell::Empty, Cell::Empty, sum];
    let columns =
        vec![alphabet.symbol_column(), column("w", 4.2), column("ℓ", 1.8), column("q^ℓ", 4.2), column("w × q^ℓ", 6.0)];
    table(title, columns, (0..alphabet.len()).map(row).chain([last_row]))
}

pub fn huffman_information(session: &Session, _: usize) -> Scene {
    let codes = codes_of(session);
    information(&codes, &codes.huffman, t!("method-huffman"))
}

pub fn optimal_information(session: &Session, _: usize) -> Scene {
    let codes = codes_of(session);
    information(&codes, &codes.optimal, t!("poisson-optimal"))
}
