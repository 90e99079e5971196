//! The test of each pair of siblings so far.

use super::SimpleRun;
use crate::lesson::shared::number::probability;
use crate::lesson::shared::panels::list_height;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::wording::t;

impl SimpleRun {
    pub(super) fn test_table(&self, current: Option<usize>) -> Panel {
        let (simple, view) = (&self.simple, &self.view);
        let row = |merge: usize| {
            let sides = &simple.forest.merges[merge];
            let verdict = t!(if simple.grafts[merge].is_some() { "simple-yes" } else { "simple-no" });
            let heavy = self
                .alphabet
                .chips
                .get(sides[0])
                .cloned()
                .map_or_else(|| Cell::text(view.label(sides[0])), Cell::Symbol);
            let cells = vec![
                heavy,
                Cell::text(&view.weights[sides[1]]),
                Cell::Text(self.threshold(merge).map_or_else(|| "–".to_owned(), probability)),
                Cell::Strong(verdict),
            ];
            table::TableRow::new(merge, cells, Emphasis::lit_if(current == Some(merge)))
        };
        let titles =
            [t!("simple-column-heavier"), t!("simple-column-lighter"), "r × p".to_owned(), t!("simple-column-rises")];
        let mut columns: Vec<Column> = titles.map(|title| Column::new(title, 4.0, Align::Middle)).into();
        columns[0].ems = self.alphabet.symbol_column().ems.max(4.4);
        let length = current.map_or(0, |merge| merge + 1);
        let table = Table::windowed(columns, length, current, row).reserving(simple.grafts.len());
        Panel::table("tests", t!("simple-panel-tests", r = &view.weights[simple.halves[0]]), table)
            .with_share(0.8)
            .with_stacked_height(list_height(simple.grafts.len()))
    }
}
