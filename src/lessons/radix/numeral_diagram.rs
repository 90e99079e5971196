//! Draws a numeral as a row of boxed digits over their place values, with a bar over the digits that repeat.
//!
//! In a tall room a column stands on each box, as high as its place is worth.

use std::ops::Range;

use crate::coding::code::spell;
use crate::scene::drawing::{Colour, Entrance, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::formula::power;
use crate::scene::tree::Emphasis;
use crate::scene::{Diagram, text};
use crate::wording::t;

/// The width of the gap for the point.
const POINT_WIDTH: f64 = 16.0;
/// The room at each end of the row, for an ellipsis and for the base.
const MARGIN: f64 = 28.0;
/// The greatest width and height of a digit's box, in a low room and in a tall one.
const LARGEST_BOX: f64 = 54.0;
const LARGEST_BOX_IN_TALL_ROOM: f64 = 88.0;
/// A room must be this high to have columns.
const TALL_ROOM: f64 = 150.0;
/// The room above the highest column, for its label.
const COLUMN_LABEL_HEIGHT: f64 = 26.0;
const PLACE_VALUE_FONT: f64 = 14.0;

/// The digits are indexed from the left.
pub struct NumeralDiagram {
    pub base: usize,
    /// A digit that has not been found yet is `None`, and is drawn as an empty box.
    pub digits: Vec<Option<u8>>,
    /// How many digits come before the point.
    pub integer_digits: usize,
    pub lit: Option<usize>,
    /// The digit to keep in view if they do not all fit.
    pub focus: usize,
    /// The first digit of the cycle, which runs to the end.
    pub cycle_start: Option<usize>,
    /// Whether more digits follow than are given.
    pub is_cut_off: bool,
}

/// Where the digits go in the room that there is.
struct NumeralLayout {
    /// The digits that are in view.
    shown: Range<usize>,
    /// The first digit after the point, if the point is in view.
    after_point: Option<usize>,
    /// The distance from one digit to the next.
    pitch: f64,
    box_height: f64,
    left: f64,
    /// The level of the boxes' centres.
    y: f64,
}

impl NumeralLayout {
    /// The centre of a digit's box.
    fn x_of(&self, index: usize) -> f64 {
        let point_width = if self.after_point.is_some_and(|first| index >= first) { POINT_WIDTH } else { 0.0 };
        self.left + ((index - self.shown.start) as f64 + 0.5) * self.pitch + point_width
    }
}

impl NumeralDiagram {
    fn place_value(&self, index: usize) -> String {
        power(self.base, self.integer_digits as isize - 1 - index as isize)
    }

    fn layout(&self, room: Size) -> NumeralLayout {
        let count = self.digits.len();
        let usable_width = room.width - 2.0 * MARGIN - POINT_WIDTH;
        // The place values at the two ends have the longest exponents.
        let label_width = |index: usize| text::width(&self.place_value(index), PLACE_VALUE_FONT);
        let least_pitch = label_width(0).max(label_width(count - 1)).max(26.0) + 2.0;
        let largest_box = (room.height / 4.0).clamp(LARGEST_BOX, LARGEST_BOX_IN_TALL_ROOM);
        let pitch = (usable_width / count as f64).min(largest_box).max(least_pitch);
        let box_height = (room.height - 36.0).min(pitch.clamp(LARGEST_BOX, LARGEST_BOX_IN_TALL_ROOM));
        // The small addition keeps a rounding error from dropping a digit that just fits.
        let shown_count = count.min(((usable_width / pitch + 1e-6) as usize).max(1));
        let first = self.focus.saturating_sub(shown_count / 2).min(count - shown_count);

        let has_point = (first + 1..first + shown_count).contains(&self.integer_digits);
        let point_width = if has_point { POINT_WIDTH } else { 0.0 };
        NumeralLayout {
            shown: first..first + shown_count,
            after_point: has_point.then_some(self.integer_digits),
            pitch,
            box_height,
            left: (room.width - shown_count as f64 * pitch - point_width) / 2.0,
            y: if room.height < TALL_ROOM { room.height / 2.0 - 6.0 } else { room.height - 26.0 - box_height / 2.0 },
        }
    }

    /// A place's value written out, such as 16 or 1/4, unless it has too many digits.
    fn written_out(&self, index: usize) -> Option<String> {
        let units = self.integer_digits - 1;
        let value = u32::try_from(self.base).ok()?.checked_pow(u32::try_from(index.abs_diff(units)).ok()?)?;
        Some(if index > units { format!("1/{value}") } else { value.to_string() })
    }

    /// A column for each place, to scale with the first in view. It is filled once the place has a digit other than 0.
    fn column_marks(&self, layout: &NumeralLayout) -> Vec<Mark> {
        let column_base = layout.y - layout.box_height / 2.0 - 13.0;
        let mut height = column_base - COLUMN_LABEL_HEIGHT;
        let mut marks = Vec::new();
        for index in layout.shown.clone() {
            let is_used = self.digits[index].is_some_and(|digit| digit > 0);
            let (fill, ink) = if is_used { (Colour::Accent, Colour::Accent) } else { (Colour::Rule, Colour::Ink) };
            let drawn_height = height.max(1.5);
            let column = Part::rounded(layout.pitch - 8.0, drawn_height, 0.0).fill(fill);
            let mut parts = vec![column.at(point(0.0, -drawn_height / 2.0))];
            if let Some(value) = self.written_out(index) {
                let font = (layout.pitch / text::width(&value, 1.0) - 0.01).min(20.0);
                if font >= 13.0 {
                    parts.push(Part::text(value, font, ink).bold(is_used).at(point(0.0, -drawn_height - 12.0)));
                }
            }
            marks.push(Mark::new(
                format!("column{index}"),
                Layer::Lines,
                point(layout.x_of(index), column_base),
                parts,
            ));
            height /= self.base as f64;
        }
        marks
    }

    /// Each box with its place value, and the digit in it.
    fn digit_marks(&self, layout: &NumeralLayout) -> Vec<Mark> {
        let mut marks = Vec::new();
        for index in layout.shown.clone() {
            let centre = point(layout.x_of(index), layout.y);
            let (line, line_width, fill) = Emphasis::lit_if(self.lit == Some(index)).paint();
            let outline = Part::rounded(layout.pitch - 4.0, layout.box_height, 6.0)
                .fill(fill)
                .stroke(line, line_width)
                .dashed(self.digits[index].is_none());
            let place_value = Part::text(self.place_value(index), PLACE_VALUE_FONT, Colour::Muted)
                .at(point(0.0, layout.box_height / 2.0 + 14.0));
            marks.push(Mark::new(format!("place{index}"), Layer::Lines, centre, [outline, place_value]));

            if let Some(digit) = self.digits[index] {
                let label = Part::text(
                    spell(&[digit]),
                    (0.8 * layout.pitch).min(0.6 * layout.box_height).max(20.0),
                    Colour::Ink,
                )
                .bold(true);
                // A new digit rises into its box from the tables below.
                let entrance = Entrance { offset: point(0.0, 90.0), delay: 0.0 };
                marks.push(Mark { entrance, ..Mark::new(format!("digit{index}"), Layer::Things, centre, [label]) });
            }
        }
        marks
    }
}

impl Diagram for NumeralDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let layout = self.layout(room);
        let NumeralLayout { ref shown, pitch, box_height, y, .. } = layout;
        let left_edge = layout.x_of(shown.start) - pitch / 2.0;
        let right_edge = layout.x_of(shown.end - 1) + pitch / 2.0;
        let bottom = y + box_height / 2.0;

        let mut marks = self.digit_marks(&layout);
        if room.height >= TALL_ROOM {
            marks.extend(self.column_marks(&layout));
        }
        let mut add =
            |id: &str, x: f64, y: f64, part: Part| marks.push(Mark::new(id, Layer::Things, point(x, y), [part]));
        if let Some(after_point) = layout.after_point {
            let x = layout.x_of(after_point) - f64::midpoint(pitch, POINT_WIDTH);
            add("point", x, bottom - 7.0, Part::disc(4.0).fill(Colour::Ink));
        }
        if shown.start > 0 {
            add("before", left_edge - 12.0, y, Part::text("…", 20.0, Colour::Muted));
        }
        if shown.end < self.digits.len() || self.is_cut_off {
            add("after", right_edge + 12.0, y - 6.0, Part::text("…", 20.0, Colour::Muted));
        }
        add("base", right_edge + 14.0, bottom - 4.0, Part::text(self.base.to_string(), 17.0, Colour::Muted));
        if let Some(cycle_start) = self.cycle_start.filter(|&start| start < shown.end) {
            let bar_left = layout.x_of(cycle_start.max(shown.start)) - pitch / 2.0;
            let bar = Part::rounded(right_edge - bar_left - 4.0, 4.0, 2.0).fill(Colour::Flag);
            add("cycle", f64::midpoint(bar_left, right_edge), y - box_height / 2.0 - 7.0, bar);
        }
        marks
    }
}

impl Tabulate for NumeralDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut rows = Vec::new();
        for (index, digit) in self.digits.iter().enumerate() {
            let repeats = self.cycle_start.is_some_and(|start| index >= start);
            rows.push(vec![self.place_value(index), spell(digit.as_slice()), yes_or_no(repeats)]);
        }
        if self.is_cut_off {
            rows.push(vec!["⋮".to_owned()]);
        }
        vec![Grid::new([t!("sheet-position"), t!("sheet-digits"), t!("sheet-repeats")], rows)]
    }
}
