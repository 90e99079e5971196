//! The numbers along the path. Each appears in the phase that works it out.

use super::Phase;
use super::context_tree::counts;
use super::instant::{Instant, Learnt, Visit};
use crate::lesson::shared::number::significant;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, RowArrival, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::wording::t;

impl Instant<'_> {
    /// Room is kept for `usual_depth` levels below the root.
    pub fn path_table(&self, usual_depth: usize) -> Table {
        let depth = self.last_level();
        let is_update = self.phase == Phase::Update;
        let narrated = self.narrated_level();
        let row = |(level, visit): (usize, &Visit)| {
            let turn = if self.phase == Phase::Mix { depth - level } else { level };
            let mut cells = vec![Cell::Strong(visit.short_name.clone())];
            cells.extend(if is_update { self.update_cells(level) } else { self.prediction_cells(level) });
            TableRow {
                id: 2 * level + usize::from(is_update),
                index: level,
                cells,
                emphasis: Emphasis::lit_if(narrated == Some(level)),
                arrival: RowArrival::Delayed(if is_update { 0.0 } else { turn as f64 / depth.max(1) as f64 }),
            }
        };
        let titles = if is_update {
            [
                "s".to_owned(),
                t!("ctw-column-counts"),
                t!("ctw-column-gain"),
                t!("ctw-column-old-beta"),
                t!("ctw-column-new-beta"),
            ]
        } else {
            ["s".to_owned(), t!("ctw-column-counts"), "Pe(1)".to_owned(), "β".to_owned(), "Pw(1)".to_owned()]
        };
        let count_ems = (1.22 * self.run.bits.len().to_string().len() as f64 + 0.7).max(4.0);
        let widths = [(0.62 * usual_depth as f64).clamp(1.4, 5.0) + 0.5, count_ems, 4.6, 4.6, 4.6];
        // At unbounded depth, only the walk tells which chains are on the path.
        let is_known = self.phase >= Phase::Walk || matches!(self.learnt, Learnt::Bounded(..));
        let shown = if is_known { &self.path[..] } else { &[] };
        Table {
            columns: titles.into_iter().zip(widths).map(|(title, ems)| Column::new(title, ems, Align::End)).collect(),
            rows: shown.iter().enumerate().map(row).collect(),
            length: shown.len(),
            reserve: usual_depth + 1,
        }
    }

    fn prediction_cells(&self, level: usize) -> [Cell; 4] {
        let visit = &self.path[level];
        let when = |is_known: bool, cell: Cell| if is_known { cell } else { Cell::Empty };
        let has_walked = self.phase >= Phase::Walk;
        [
            when(has_walked, Cell::Text(counts(&visit.node))),
            when(has_walked, Cell::Text(significant(visit.estimate))),
            when(has_walked && level < self.last_level(), Cell::Text(significant(visit.node.beta))),
            when(self.phase >= Phase::Mix, Cell::Strong(significant(visit.weighted))),
        ]
    }

    fn update_cells(&self, level: usize) -> [Cell; 4] {
        let visit = &self.path[level];
        let new_counts = Cell::Strong(counts(&visit.updated));
        let Some(child) = self.path.get(level + 1) else { return [new_counts, Cell::Empty, Cell::Empty, Cell::Empty] };
        [
            new_counts,
            Cell::Text(significant(self.of_bit(visit.estimate) / self.of_bit(child.weighted))),
            Cell::Text(significant(visit.node.beta)),
            Cell::Strong(significant(visit.updated.beta)),
        ]
    }
}
