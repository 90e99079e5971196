//! Draws a table, and chooses the rows to show when they do not all fit.

use std::collections::BTreeSet;

use super::cell::Cell;
use super::{Column, RowArrival, Table, TableRow};
use crate::scene::drawing::{Align, Colour, Entrance, Layer, Mark, ORIGIN, Part, Size, point, size};
use crate::scene::emphasis::Emphasis;
use crate::scene::numerals::quantity;
use crate::scene::text;
use crate::wording::t;

/// The least height of a row.
const LEAST_PITCH: f64 = 23.0;
/// The height of the columns' titles.
const HEADER: f64 = 24.0;
const TITLE_Y: f64 = HEADER / 2.0 - 2.0;
/// The space to the left of the first column, and to the right of the last.
const PADDING: f64 = 6.0;

/// The sizes that a table has in a given room. A slot is a line under the header: it holds a row, or a note that says
/// how many rows are left out.
struct TableLayout {
    width: f64,
    /// How many slots there is room for.
    slots: usize,
    /// The height of a slot.
    pitch: f64,
    font: f64,
    columns: Vec<TableColumnLayout>,
}

struct TableColumnLayout {
    /// The x to which its contents are aligned.
    anchor: f64,
    align: Align,
    width: f64,
    /// The width that a cell may fill, which leaves a gap between columns.
    cell_width: f64,
}

impl Table {
    /// The marks of the header, and of as many rows as fit.
    pub fn draw(&self, room: Size) -> Vec<Mark> {
        let layout = self.lay_out(room);
        let mut marks = self.header_marks(&layout);
        let mut slot = 0;
        let mut next_index = 0;
        for row in self.shown_rows(layout.slots) {
            if row.index > next_index {
                marks.push(layout.gap_mark(slot, row.index - next_index));
                slot += 1;
            }
            marks.extend(row.marks(slot, &layout));
            slot += 1;
            next_index = row.index + 1;
        }
        if next_index < self.length {
            marks.push(layout.gap_mark(slot, self.length - next_index));
        }
        marks
    }

    /// The height at which it shows all its rows, in this frame and in those that it reserves room for.
    pub fn natural_height(&self) -> f64 {
        HEADER + (LEAST_PITCH + 3.0) * self.reserve.max(self.length).max(1) as f64
    }

    fn lay_out(&self, room: Size) -> TableLayout {
        let body_height = room.height - HEADER;
        let slots = ((body_height / LEAST_PITCH) as usize).max(1);
        let pitch = (body_height / self.reserve.max(self.length).clamp(1, slots) as f64).min(Self::GREATEST_PITCH);
        let em = (room.width - 2.0 * PADDING) / self.columns.iter().map(|column| column.ems).sum::<f64>();
        let font = em.min(0.62 * pitch).clamp(11.0, 21.0);

        let mut columns = Vec::new();
        let mut left = PADDING;
        for &Column { ems, align, .. } in &self.columns {
            let width = ems * em;
            let anchor = match align {
                Align::Start => left + 0.3 * em,
                Align::Middle => left + width / 2.0,
                Align::End => left + width - 0.3 * em,
            };
            columns.push(TableColumnLayout { anchor, align, width, cell_width: width - 0.3 * em });
            left += width;
        }
        TableLayout { width: room.width, slots, pitch, font, columns }
    }

    /// The columns' titles and axes, and the line under them.
    fn header_marks(&self, layout: &TableLayout) -> Vec<Mark> {
        let bottom = HEADER + layout.pitch * self.length.min(layout.slots) as f64;
        let mut marks = Vec::new();
        for (index, (column, place)) in self.columns.iter().zip(&layout.columns).enumerate() {
            if !column.title.is_empty() {
                // A long title gets a smaller font before it is shortened. Next to an axis it does not, because a
                // title that filled its column would touch the first label of the axis.
                let is_before_axis = self.columns.get(index + 1).is_some_and(|next| !next.ticks.is_empty());
                let room = place.width + 6.0;
                let fitting_font = room / text::width(&column.title, 1.0).max(1.0) - 0.01;
                let font = if is_before_axis { 13.5 } else { fitting_font.clamp(11.0, 13.5) };
                let title =
                    Part::text(text::fitted(&column.title, font, room), font, Colour::Muted).aligned(column.align);
                marks.push(Mark::new(format!("title{index}"), Layer::Things, point(place.anchor, TITLE_Y), [title]));
            }
            for (tick, (position, label)) in column.ticks.iter().enumerate() {
                let parts = [
                    Part::text(label, 13.5, Colour::Muted).at(point(0.0, TITLE_Y)),
                    Part::rule(point(0.0, HEADER - 4.0), point(0.0, bottom)).stroke(Colour::Rule, 1.0),
                ];
                let at = point(place.anchor + (position - 0.5) * place.cell_width, 0.0);
                marks.push(Mark::new(format!("tick{index}-{tick}"), Layer::Under, at, parts));
            }
        }
        let rule = Part::rule(ORIGIN, point(layout.width, 0.0)).stroke(Colour::Rule, 1.0);
        marks.push(Mark::new("rule", Layer::Lines, point(0.0, HEADER - 1.0), [rule]));
        marks
    }

    /// The rows to show in this many slots, where each run of rows that is left out takes a slot too.
    ///
    /// Rows are chosen greedily: the emphasised ones first, and then those nearest to them or to the top.
    fn shown_rows(&self, slots: usize) -> Vec<&TableRow> {
        if self.length <= slots {
            return self.rows.iter().collect();
        }
        let emphasised: Vec<usize> =
            self.rows.iter().filter(|row| row.emphasis != Emphasis::Plain).map(|row| row.index).collect();
        // The factor means that three rows are taken at the top for each one on either side of an emphasised row.
        let distance =
            |index: usize| emphasised.iter().map(|other| 3 * other.abs_diff(index)).fold(index + 1, usize::min);
        let mut candidates: Vec<usize> = self.rows.iter().map(|row| row.index).collect();
        candidates.sort_by_key(|&index| distance(index));

        let mut shown = BTreeSet::new();
        for index in candidates.into_iter().take(2 * slots) {
            shown.insert(index);
            let gaps_before = shown.iter().filter(|&&index| index > 0 && !shown.contains(&(index - 1))).count();
            let has_gap_at_end = !shown.contains(&(self.length - 1));
            if shown.len() + gaps_before + usize::from(has_gap_at_end) > slots {
                shown.remove(&index);
            }
        }
        self.rows.iter().filter(|row| shown.contains(&row.index)).collect()
    }
}

impl TableLayout {
    /// The y of the middle of a slot.
    fn y_of(&self, slot: usize) -> f64 {
        HEADER + (slot as f64 + 0.5) * self.pitch
    }

    /// The note that `count` rows are left out.
    fn gap_mark(&self, slot: usize, count: usize) -> Mark {
        let text = Part::text(t!("more-rows", count = quantity(count)), 13.0, Colour::Muted);
        Mark::new(format!("gap{slot}"), Layer::Things, point(self.width / 2.0, self.y_of(slot)), [text])
    }
}

impl TableRow {
    fn marks(&self, slot: usize, layout: &TableLayout) -> Vec<Mark> {
        let y = layout.y_of(slot);
        let entrance = match self.arrival {
            RowArrival::InPlace => Entrance::default(),
            RowArrival::FromTop => Entrance { offset: point(0.0, layout.y_of(0) - y), delay: 0.0 },
        };
        // Marks are painted in the order of their ids. With the zeros that is the order of the numbers, so a newer row
        // is painted over the older ones that it slides past.
        let id = format!("row{:08}", self.id);

        let mut marks = Vec::new();
        if self.emphasis != Emphasis::Plain {
            let (line, _, fill) = self.emphasis.paint();
            let band = Part::rounded(layout.width - 2.0, layout.pitch - 3.0, 6.0)
                .fill(fill)
                .stroke(line, 1.5)
                .dashed(self.emphasis == Emphasis::Flagged);
            marks.push(Mark { entrance, ..Mark::new(&id, Layer::Things, point(layout.width / 2.0, y), [band]) });
        }
        for (index, (cell, column)) in self.cells.iter().zip(&layout.columns).enumerate() {
            let parts = cell.parts(layout.font, size(column.cell_width, layout.pitch), column.align);
            if parts.is_empty() {
                continue;
            }
            let symbol = if let Cell::Symbol(chip) = cell { Some(chip.symbol) } else { None };
            let mark = Mark::new(format!("{id}-{index}"), Layer::Things, point(column.anchor, y), parts);
            marks.push(Mark { symbol, link: cell.link(), entrance, ..mark });
        }
        marks
    }
}
