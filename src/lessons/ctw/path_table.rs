//! The table of the numbers along the path, with a row for each node from the root down.
//!
//! Each number appears in the phase that works it out. In the update phase, other columns show how each β changes.

use super::notation::counts;
use super::snapshot::CtwSnapshot;
use super::steps::BitPhase;
use crate::lesson::number::significant;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, RowArrival, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::wording::t;

/// The table keeps room for `usual_levels` levels below the root, so that it does not change size from bit to bit.
pub fn panel(snapshot: &CtwSnapshot, usual_levels: usize) -> Panel {
    // At unbounded depth, only the walk tells which chains are on the path.
    let is_path_known = snapshot.run.depth.is_some() || snapshot.step.has_reached(BitPhase::Walk);
    let length = if is_path_known { snapshot.path.len() } else { 0 };
    let rows = (0..length).map(|level| row(snapshot, level)).collect();
    let table = Table { columns: columns(snapshot, usual_levels), rows, length, reserve: usual_levels + 1 };
    let title =
        if snapshot.step.is_in(BitPhase::WholeBit) { t!("ctw-panel-path-before") } else { t!("ctw-panel-path") };
    Panel::table("path", title, table)
}

fn columns(snapshot: &CtwSnapshot, usual_levels: usize) -> Vec<Column> {
    let context_ems = (0.62 * usual_levels as f64).clamp(1.4, 5.0) + 0.5;
    let most_count_digits = snapshot.run.message.len().to_string().len();
    let counts_ems = (1.22 * most_count_digits as f64 + 0.7).max(4.0);
    let mut columns = vec![
        Column::new("s".to_owned(), context_ems, Align::End),
        Column::new(t!("ctw-column-counts"), counts_ems, Align::End),
    ];
    let number_titles = if snapshot.step.is_in(BitPhase::Update) {
        [t!("ctw-column-gain"), t!("ctw-column-old-beta"), t!("ctw-column-new-beta")]
    } else {
        ["Pe(1)".to_owned(), "β".to_owned(), "Pw(1)".to_owned()]
    };
    columns.extend(number_titles.map(|title| Column::new(title, 4.6, Align::End)));
    columns
}

fn row(snapshot: &CtwSnapshot, level: usize) -> TableRow {
    let mut cells = vec![Cell::Strong(snapshot.path[level].short_name.clone())];
    let emphasis = Emphasis::lit_if(snapshot.narrated_level() == Some(level));
    if snapshot.step.is_in(BitPhase::Update) {
        cells.extend(update_cells(snapshot, level));
        // These rows have ids of their own, so that the rows of the prediction do not turn into them.
        return TableRow { id: 2 * level + 1, index: level, cells, emphasis, arrival: RowArrival::Delayed(0.0) };
    }
    cells.extend(prediction_cells(snapshot, level));
    // The numbers arrive in the order of the work: from the root down in the walk, and from the leaf up in the mix.
    let deepest = snapshot.deepest_level();
    let turn = if snapshot.step.is_in(BitPhase::Mix) { deepest - level } else { level };
    let arrival = RowArrival::Delayed(turn as f64 / deepest.max(1) as f64);
    TableRow { id: 2 * level, index: level, cells, emphasis, arrival }
}

/// The counts, Pe, β and Pw. The deepest node has no child to mix with, and so has no β.
fn prediction_cells(snapshot: &CtwSnapshot, level: usize) -> [Cell; 4] {
    let node = &snapshot.path[level];
    let shown_if = |is_known: bool, cell: Cell| if is_known { cell } else { Cell::Empty };
    let is_walked = snapshot.step.has_reached(BitPhase::Walk);
    [
        shown_if(is_walked, Cell::Text(counts(&node.tally))),
        shown_if(is_walked, Cell::Text(significant(node.prediction.estimate))),
        shown_if(is_walked && level < snapshot.deepest_level(), Cell::Text(significant(node.tally.beta))),
        shown_if(snapshot.step.has_reached(BitPhase::Mix), Cell::Strong(significant(node.prediction.weighted))),
    ]
}

/// The new counts, the factor that β is multiplied by, the old β and the new β.
fn update_cells(snapshot: &CtwSnapshot, level: usize) -> [Cell; 4] {
    let node = &snapshot.path[level];
    let new_counts = Cell::Strong(counts(&node.updated));
    let Some(child) = snapshot.path.get(level + 1) else { return [new_counts, Cell::Empty, Cell::Empty, Cell::Empty] };
    let factor =
        snapshot.probability_of_bit(node.prediction.estimate) / snapshot.probability_of_bit(child.prediction.weighted);
    [
        new_counts,
        Cell::Text(significant(factor)),
        Cell::Text(significant(node.tally.beta)),
        Cell::Strong(significant(node.updated.beta)),
    ]
}
