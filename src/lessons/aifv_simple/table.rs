//! The table that has a row for each pair of siblings tested so far.

use super::run::SimpleRun;
use crate::lesson::number::probability;
use crate::lesson::shared::panels::list_height;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::wording::t;

impl SimpleRun {
    /// `current` is the merge whose pair is being tested, or `None` before the first test.
    pub fn test_table(&self, current: Option<usize>) -> Panel {
        let row = |merge: usize| TableRow::new(merge, self.test_cells(merge), Emphasis::lit_if(current == Some(merge)));
        let columns = vec![
            Column::new(t!("simple-column-heavier"), self.alphabet.symbol_column().ems.max(4.4), Align::Middle),
            Column::new("q".to_owned(), 4.0, Align::Middle),
            Column::new("r × p".to_owned(), 4.0, Align::Middle),
            Column::new(t!("simple-column-rises"), 4.0, Align::Middle),
        ];
        let all_tests = self.construction.grafts.len();
        let tests_so_far = current.map_or(0, |merge| merge + 1);
        let table = Table::windowed(columns, tests_so_far, current, row).reserving(all_tests);
        let [heavy_half, _] = self.construction.halves;
        Panel::table("tests", t!("simple-panel-tests", r = &self.view.weights[heavy_half]), table)
            .with_share(0.8)
            .with_least_height(list_height(all_tests))
    }

    fn test_cells(&self, merge: usize) -> Vec<Cell> {
        let [heavy, light] = self.siblings(merge);
        let heavy_name = match self.alphabet.chips.get(heavy) {
            Some(chip) => Cell::Symbol(chip.clone()),
            None => Cell::text(self.view.label(heavy)),
        };
        vec![
            heavy_name,
            Cell::text(&self.view.weights[light]),
            Cell::Text(self.threshold(merge).map_or_else(|| "–".to_owned(), probability)),
            Cell::Strong(if self.rises(merge) { t!("simple-yes") } else { t!("simple-no") }),
        ]
    }
}
