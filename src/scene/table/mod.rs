//! A list whose rows slide to their places. A long one shows its head and the rows that matter.

mod cell;

use std::collections::BTreeSet;

pub use cell::{Cell, Tone};

use super::drawing::{Align, Colour, Entrance, Layer, Mark, Part, Size, point, size};
use super::formula::quantity;
use super::tree::Emphasis;
use super::{extent, text};
use crate::wording::t;

const LEAST_PITCH: f64 = 23.0;
const HEADER: f64 = 24.0;
const PADDING: f64 = 6.0;

pub struct Table {
    pub columns: Vec<Column>,
    /// By rising index. Of a long list, a lesson need only give rows that could be shown.
    pub rows: Vec<TableRow>,
    /// The length of the whole list.
    pub length: usize,
    /// The most rows in other frames, so that their height can stay the same.
    pub reserve: usize,
}

pub struct Column {
    pub title: String,
    pub ems: f64,
    pub align: Align,
    /// For a centred column of bars, in place of its title: places from 0 to 1, with labels.
    pub ticks: Vec<(f64, String)>,
}

pub struct TableRow {
    pub id: usize,
    pub index: usize,
    pub cells: Vec<Cell>,
    pub emphasis: Emphasis,
    pub arrival: RowArrival,
}

#[derive(Clone, Copy)]
pub enum RowArrival {
    InPlace,
    FromTop,
    /// In place, after this share of a move's time.
    Delayed(f64),
}

impl Column {
    pub fn new(title: String, ems: f64, align: Align) -> Self {
        Self { title, ems, align, ticks: Vec::new() }
    }

    pub fn axis(ticks: Vec<(f64, String)>, ems: f64) -> Self {
        Self { ticks, ..Self::new(String::new(), ems, Align::Middle) }
    }
}

/// The rows of a long list that a table could show: its head, and those round `focus`.
pub fn rows_near(length: usize, focus: Option<usize>) -> impl Iterator<Item = usize> {
    let (head, reach) = (extent::reach(34), extent::reach(14));
    let near = focus.map_or(0..0, |focus| focus.saturating_sub(reach).max(head)..length.min(focus + reach));
    (0..length.min(head)).chain(near)
}

impl Table {
    pub const GREATEST_PITCH: f64 = 64.0;

    /// A list that is given whole.
    pub fn new(columns: Vec<Column>, rows: Vec<TableRow>) -> Self {
        Self { columns, length: rows.len(), rows, reserve: 0 }
    }

    /// A list that may be long, of which only the rows that could be shown are made.
    pub fn windowed(
        columns: Vec<Column>,
        length: usize,
        focus: Option<usize>,
        row: impl Fn(usize) -> TableRow,
    ) -> Self {
        Self { columns, rows: rows_near(length, focus).map(row).collect(), length, reserve: 0 }
    }

    pub fn reserving(self, reserve: usize) -> Self {
        Self { reserve, ..self }
    }

    pub fn draw(&self, room: Size) -> Vec<Mark> {
        let capacity = (((room.height - HEADER) / LEAST_PITCH) as usize).max(1);
        let pitch = ((room.height - HEADER) / self.reserve.max(self.length).clamp(1, capacity) as f64)
            .min(Self::GREATEST_PITCH);
        let em = (room.width - 2.0 * PADDING) / self.columns.iter().map(|column| column.ems).sum::<f64>();
        let font = em.min(0.62 * pitch).clamp(11.0, 21.0);
        let middle_of = |slot: usize| HEADER + (slot as f64 + 0.5) * pitch;

        let mut left = PADDING;
        let mut anchors = Vec::new();
        let mut marks = Vec::new();
        for (index, column) in self.columns.iter().enumerate() {
            let width = column.ems * em;
            let x = match column.align {
                Align::Start => left + 0.3 * em,
                Align::Middle => left + width / 2.0,
                Align::End => left + width - 0.3 * em,
            };
            // Beside a column of long names, smaller type is better than a cut title. But a title that fills its
            // column would meet the first label of an axis.
            let is_before_axis = self.columns.get(index + 1).is_some_and(|next| !next.ticks.is_empty());
            let fitting = (width + 6.0) / text::width(&column.title, 1.0).max(1.0) - 0.01;
            let title_font = if is_before_axis { 13.5 } else { fitting.clamp(11.0, 13.5) };
            let title = Part::text(text::fitted(&column.title, title_font, width + 6.0), title_font, Colour::Muted)
                .aligned(column.align);
            let title = Mark::new(format!("title{index}"), Layer::Things, point(x, HEADER / 2.0 - 2.0), [title]);
            marks.extend((!column.title.is_empty()).then_some(title));
            anchors.push((x, width - 0.3 * em, column.align));
            for (tick, (share, label)) in column.ticks.iter().enumerate() {
                let bottom = HEADER + pitch * self.length.min(capacity) as f64;
                let parts = [
                    Part::text(label, 13.5, Colour::Muted).at(point(0.0, HEADER / 2.0 - 2.0)),
                    Part::rule(point(0.0, HEADER - 4.0), point(0.0, bottom)).stroke(Colour::Rule, 1.0),
                ];
                let at = point(x + (share - 0.5) * (width - 0.3 * em), 0.0);
                marks.push(Mark::new(format!("tick{index}-{tick}"), Layer::Under, at, parts));
            }
            left += width;
        }
        let rule = Part::rule(point(0.0, 0.0), point(room.width, 0.0)).stroke(Colour::Rule, 1.0);
        marks.push(Mark::new("rule", Layer::Lines, point(0.0, HEADER - 1.0), [rule]));

        let gap = |slot: usize, count: usize| {
            let text = Part::text(t!("more-rows", count = quantity(count)), 13.0, Colour::Muted);
            Mark::new(format!("gap{slot}"), Layer::Things, point(room.width / 2.0, middle_of(slot)), [text])
        };
        let (mut slot, mut next_index) = (0, 0);
        for row in self.window(capacity) {
            if row.index > next_index {
                marks.push(gap(slot, row.index - next_index));
                slot += 1;
            }
            let y = middle_of(slot);
            let entrance = match row.arrival {
                RowArrival::InPlace => Entrance::default(),
                RowArrival::FromTop => Entrance { offset: point(0.0, middle_of(0) - y), delay: 0.0 },
                RowArrival::Delayed(delay) => Entrance { delay, ..Entrance::default() },
            };
            marks.extend(row.band(room.width, pitch, y).map(|band| Mark { entrance, ..band }));
            for (column, (cell, &(x, width, align))) in row.cells.iter().zip(&anchors).enumerate() {
                let symbol = if let Cell::Symbol(chip) = cell { Some(chip.symbol) } else { None };
                let mark = Mark::new(
                    format!("{}-{column}", row.mark_id()),
                    Layer::Things,
                    point(x, y),
                    cell.parts(font, size(width, pitch), align),
                );
                marks.extend((!mark.parts.is_empty()).then_some(Mark { symbol, link: cell.link(), entrance, ..mark }));
            }
            (slot, next_index) = (slot + 1, row.index + 1);
        }
        if next_index < self.length {
            marks.push(gap(slot, self.length - next_index));
        }
        marks
    }

    /// The rows that fit, counting a line for each gap: emphasised ones, then the head and their neighbours.
    fn window(&self, capacity: usize) -> Vec<&TableRow> {
        if self.length <= capacity {
            return self.rows.iter().collect();
        }
        let emphasised: Vec<usize> =
            self.rows.iter().filter(|row| row.emphasis != Emphasis::Plain).map(|row| row.index).collect();
        let mut by_need: Vec<usize> = self.rows.iter().map(|row| row.index).collect();
        by_need
            .sort_by_key(|&index| emphasised.iter().map(|other| 3 * other.abs_diff(index)).fold(index + 1, usize::min));

        let mut shown = BTreeSet::new();
        for index in by_need.into_iter().take(2 * capacity) {
            shown.insert(index);
            let gaps_before = shown.iter().filter(|&&index| index > 0 && !shown.contains(&(index - 1))).count();
            if shown.len() + gaps_before + usize::from(!shown.contains(&(self.length - 1))) > capacity {
                shown.remove(&index);
            }
        }
        self.rows.iter().filter(|row| shown.contains(&row.index)).collect()
    }
}

impl TableRow {
    pub fn new(index: usize, cells: Vec<Cell>, emphasis: Emphasis) -> Self {
        Self { id: index, index, cells, emphasis, arrival: RowArrival::InPlace }
    }

    /// Ids sort by number, so a newer row passes over the older ones as it sinks.
    fn mark_id(&self) -> String {
        format!("row{:08}", self.id)
    }

    fn band(&self, width: f64, pitch: f64, y: f64) -> Option<Mark> {
        let (fill, line) = match self.emphasis {
            Emphasis::Plain => return None,
            Emphasis::Lit => (Colour::AccentWash, Colour::Accent),
            Emphasis::Flagged => (Colour::FlagWash, Colour::Flag),
        };
        let band = Part::rounded(width - 2.0, pitch - 3.0, 6.0)
            .fill(fill)
            .stroke(line, 1.5)
            .dashed(self.emphasis == Emphasis::Flagged);
        Some(Mark::new(self.mark_id(), Layer::Things, point(width / 2.0, y), [band]))
    }
}
