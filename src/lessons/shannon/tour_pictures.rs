//! The pictures that only the tour has. The lesson fills in its table row by row, and the tour column by column.

use super::pictures::{INTERVAL_HEIGHT, binary_cell, unit_interval, working_table};
use super::run::ShannonRun;
use super::steps::{ShannonPhase, ShannonStep};
use crate::lesson::session::Session;
use crate::scene::intervals::Intervals;
use crate::scene::table::{Cell, Table};
use crate::scene::{Panel, Row, Scene};

// The index of each column of the table.
const PROBABILITY: usize = 1;
const LENGTH: usize = 2;
const CUMULATIVE: usize = 3;
const BINARY: usize = 4;

pub fn source(session: &Session, _: usize) -> Scene {
    Scene::new(vec![table_row(working_table(&run_of(session), ShannonStep::Source), PROBABILITY)])
}

/// The rows change places when the stop plays.
pub fn sorting(session: &Session, tick: usize) -> Scene {
    let step = if tick == 0 { ShannonStep::Source } else { ShannonStep::Sort };
    Scene::new(vec![table_row(working_table(&run_of(session), step), PROBABILITY)])
}

pub fn first_lengths(session: &Session, _: usize) -> Scene {
    Scene::new(vec![table_row(filled_table(&run_of(session), LENGTH, 2), LENGTH)])
}

/// The other lengths arrive one by one.
pub fn all_lengths(session: &Session, tick: usize) -> Scene {
    Scene::new(vec![table_row(filled_table(&run_of(session), LENGTH, 2 + tick), LENGTH)])
}

/// Where the first three symbols start, in the table and on the unit interval.
pub fn starts(session: &Session, _: usize) -> Scene {
    const KNOWN: usize = 3;
    let run = run_of(session);
    let symbols: Vec<usize> = run.rows.iter().map(|row| row.symbol).collect();
    let mut ticks: Vec<_> = run.cumulative[..KNOWN].iter().map(|sum| (sum.value, sum.text.clone())).collect();
    ticks.push((1.0, "1".to_owned()));
    let intervals = Intervals { spans: run.finished.alphabet.spans(&symbols), ticks, detail: None };
    let bar = Row::fixed(56.0, vec![Panel::diagram("interval", String::new(), intervals)]);
    Scene::new(vec![table_row(filled_table(&run, CUMULATIVE, KNOWN), CUMULATIVE), bar])
}

/// The first two cumulative probabilities in binary, before they are cut.
pub fn digits(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    let mut table = filled_table(&run, BINARY, 2);
    for (rank, row) in table.rows.iter_mut().enumerate().take(2) {
        row.cells[BINARY] = binary_cell(&run, ShannonStep::Symbol { rank, phase: ShannonPhase::Digits }, rank);
    }
    Scene::new(vec![table_row(table, BINARY)])
}

pub fn first_cuts(session: &Session, _: usize) -> Scene {
    Scene::new(vec![table_row(filled_table(&run_of(session), BINARY, 2), BINARY)])
}

/// The other codewords arrive one by one, in the table and under the unit interval.
pub fn all_cuts(session: &Session, tick: usize) -> Scene {
    let run = run_of(session);
    let rank = 1 + tick;
    let interval = unit_interval(&run, ShannonStep::Symbol { rank, phase: ShannonPhase::Cut });
    Scene::new(vec![
        table_row(filled_table(&run, BINARY, rank + 1), BINARY),
        Row::fixed(INTERVAL_HEIGHT, vec![interval]),
    ])
}

fn run_of(session: &Session) -> ShannonRun {
    super::build(session.inputs().source().expect("the stop has a source"))
}

/// The finished table, except that in this column only the first `known` rows are filled in.
fn filled_table(run: &ShannonRun, column: usize, known: usize) -> Table {
    let mut table = working_table(run, ShannonStep::Table);
    for row in table.rows.iter_mut().skip(known) {
        row.cells[column] = Cell::Awaited;
    }
    table
}

/// The table without the columns after this one.
fn table_row(mut table: Table, last_column: usize) -> Row {
    table.columns.truncate(last_column + 1);
    for row in &mut table.rows {
        row.cells.truncate(last_column + 1);
    }
    Row::filling(vec![Panel::table("working", String::new(), table)])
}
