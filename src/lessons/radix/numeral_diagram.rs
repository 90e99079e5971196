//! A numeral as a row of digits over their place values, with a bar over those that repeat.

use crate::coding::code::spell;
use crate::scene::drawing::{Colour, Entrance, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::formula::power;
use crate::scene::tree::Emphasis;
use crate::scene::{Diagram, text};
use crate::wording::t;

const POINT_ROOM: f64 = 16.0;
/// For an ellipsis at either end, and the base.
const MARGIN: f64 = 28.0;

pub struct Numeral {
    pub base: usize,
    /// `None` is yet to be found.
    pub digits: Vec<Option<u8>>,
    /// How many come before the point.
    pub whole: usize,
    pub lit: Option<usize>,
    /// The digit to keep in view.
    pub focus: usize,
    /// The first digit of the cycle, which runs to the end.
    pub cycle: Option<usize>,
    /// Whether more digits follow than are given.
    pub goes_on: bool,
}

impl Numeral {
    fn place_value(&self, index: usize) -> String {
        power(self.base, self.whole as isize - 1 - index as isize)
    }
}

impl Diagram for Numeral {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let count = self.digits.len();
        let usable = room.width - 2.0 * MARGIN - POINT_ROOM;
        let least =
            [0, count - 1].map(|end| text::width(&self.place_value(end), 14.0)).into_iter().fold(26.0, f64::max);
        let pitch = (usable / count as f64).min(54.0).max(least + 2.0);
        let shown = count.min(((usable / pitch + 1e-6) as usize).max(1));
        let first = self.focus.saturating_sub(shown / 2).min(count - shown);
        let has_point = (first + 1..first + shown).contains(&self.whole);
        let point_room = if has_point { POINT_ROOM } else { 0.0 };
        let left = (room.width - shown as f64 * pitch - point_room) / 2.0;
        let x_of = |index: usize| {
            left + (index as f64 - first as f64 + 0.5) * pitch + if index >= self.whole { point_room } else { 0.0 }
        };
        let (height, y) = ((room.height - 36.0).min(54.0), room.height / 2.0 - 6.0);

        let mut marks = Vec::new();
        for index in first..first + shown {
            let (line, width, wash) = Emphasis::lit_if(self.lit == Some(index)).paint();
            let body = Part::rounded(pitch - 4.0, height, 6.0).fill(wash).stroke(line, width);
            let value = Part::text(self.place_value(index), 14.0, Colour::Muted).at(point(0.0, height / 2.0 + 14.0));
            let at = point(x_of(index), y);
            marks.push(Mark::new(
                format!("place{index}"),
                Layer::Lines,
                at,
                [body.dashed(self.digits[index].is_none()), value],
            ));
            marks.extend(self.digits[index].map(|digit| {
                let digit = Part::text(spell(&[digit]), (0.8 * pitch).min(32.0), Colour::Ink).bold(true);
                let entrance = Entrance { offset: point(0.0, 90.0), delay: 0.0 };
                Mark { entrance, ..Mark::new(format!("digit{index}"), Layer::Things, at, [digit]) }
            }));
        }
        let mut add =
            |id: &str, x: f64, y: f64, part: Part| marks.push(Mark::new(id, Layer::Things, point(x, y), [part]));
        let (start, end) = (x_of(first) - pitch / 2.0, x_of(first + shown - 1) + pitch / 2.0);
        if has_point {
            add(
                "point",
                x_of(self.whole) - f64::midpoint(pitch, POINT_ROOM),
                y + height / 2.0 - 7.0,
                Part::disc(4.0).fill(Colour::Ink),
            );
        }
        if first > 0 {
            add("before", start - 12.0, y, Part::text("…", 20.0, Colour::Muted));
        }
        if first + shown < count || self.goes_on {
            add("after", end + 12.0, y - 6.0, Part::text("…", 20.0, Colour::Muted));
        }
        add("base", end + 14.0, y + height / 2.0 - 4.0, Part::text(self.base.to_string(), 17.0, Colour::Muted));
        if let Some(cycle) = self.cycle.filter(|&cycle| cycle < first + shown) {
            let from = x_of(cycle.max(first)) - pitch / 2.0;
            let bar = Part::rounded(end - from - 4.0, 4.0, 2.0).fill(Colour::Flag);
            add("cycle", f64::midpoint(from, end), y - height / 2.0 - 7.0, bar);
        }
        marks
    }
}

impl Tabulate for Numeral {
    fn grids(&self) -> Vec<Grid> {
        let row = |(index, digit): (usize, &Option<u8>)| {
            let repeats = yes_or_no(self.cycle.is_some_and(|first| index >= first));
            vec![self.place_value(index), spell(digit.as_slice()), repeats]
        };
        let rows = self.digits.iter().enumerate().map(row).chain(self.goes_on.then(|| vec!["⋮".to_owned()]));
        vec![Grid::new([t!("sheet-position"), t!("sheet-digits"), t!("sheet-repeats")], rows)]
    }
}
