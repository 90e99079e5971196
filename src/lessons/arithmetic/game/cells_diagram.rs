//! Draws rows of binary intervals over a shaded column, which is the interval that the code must lie within.
//!
//! The boxes are to scale and touch each other, so it is the label in the middle of each that is picked.

use std::ops::Range;

use crate::lessons::arithmetic::exact::zoom_diagram::ZoomDiagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::{Diagram, text};
use crate::wording::t;

/// The height of the labels of the column's two ends.
const HEADER: f64 = 30.0;
const GREATEST_PITCH: f64 = 110.0;
const ROW_GAP: f64 = 16.0;

pub struct BinaryCellsDiagram {
    /// The labels of the column's low end and its high end.
    pub ends: [String; 2],
    pub rows: Vec<Vec<BinaryCell>>,
}

pub struct BinaryCell {
    /// The id of its label's mark, or `None` if too little of it is in view to have one.
    pub label_id: Option<String>,
    pub bits: String,
    pub interval: String,
    /// The part of it that is in view. The column runs from 0 to 1.
    pub range: Range<f64>,
    pub is_lit: bool,
}

impl BinaryCell {
    /// Its bits, over its interval if there is room for that.
    fn label(&self, width: f64) -> Vec<Part> {
        let font = (width / text::width(&self.bits, 1.0) - 0.01).clamp(10.0, 22.0);
        let bits = Part::text(text::fitted(&self.bits, font, width), font, Colour::Ink).bold(true);
        let interval = Part::text(&self.interval, 14.0, Colour::Ink);
        let has_room = interval.text_width() <= width;
        let backing_width = if has_room { bits.text_width().max(interval.text_width()) } else { bits.text_width() };
        let backing = Part::rounded(backing_width.max(30.0) + 4.0, 46.0, 5.0).fill(Colour::Paper);
        if has_room {
            vec![backing, bits.at(point(0.0, -9.0)), interval.at(point(0.0, 13.0))]
        } else {
            vec![backing, bits]
        }
    }
}

impl Diagram for BinaryCellsDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let column_width = (room.width - 4.0) / (1.0 + 2.0 * ZoomDiagram::OVERHANG);
        let x_of = |position: f64| room.width / 2.0 + (position - 0.5) * column_width;
        let pitch = ((room.height - HEADER) / self.rows.len() as f64).min(GREATEST_PITCH);
        let height = pitch * self.rows.len() as f64;
        let top = HEADER + (room.height - HEADER - height) / 2.0;

        let column = Part::rounded(column_width, height, 0.0).fill(Colour::AccentWash).stroke(Colour::Accent, 2.0);
        let mut marks = vec![Mark::new("column", Layer::Under, point(x_of(0.5), top + height / 2.0), [column])];
        for (side, align) in [Align::Start, Align::End].into_iter().enumerate() {
            let label = Part::text(text::fitted(&self.ends[side], 17.0, 0.48 * column_width), 17.0, Colour::Accent);
            let at = point(x_of(side as f64), top - HEADER / 2.0);
            marks.push(Mark::new(format!("end{side}"), Layer::Things, at, [label.bold(true).aligned(align)]));
        }
        for (index, row) in self.rows.iter().enumerate() {
            for cell in row {
                let width = (cell.range.end - cell.range.start) * column_width;
                let at = point(x_of(cell.range.start.midpoint(cell.range.end)), top + (index as f64 + 0.5) * pitch);
                let outline = Part::rounded(width, pitch - ROW_GAP, 0.0);
                let outline = if cell.is_lit { outline.fill(Colour::Accent) } else { outline.stroke(Colour::Ink, 1.2) };
                marks.push(Mark::new(format!("box{}", cell.bits), Layer::Lines, at, [outline]));
                marks.extend(cell.label_id.iter().map(|id| Mark::new(id, Layer::Things, at, cell.label(width - 16.0))));
            }
        }
        marks
    }
}

impl Tabulate for BinaryCellsDiagram {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.rows.iter().flatten().map(|cell| vec![cell.bits.clone(), cell.interval.clone()]);
        vec![Grid::new([t!("sheet-digits"), t!("arithmetic-grid")], rows)]
    }
}
