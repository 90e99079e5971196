//! Classes that lie one within another, and a dot in the innermost that something belongs to.

use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::{Diagram, text};
use crate::wording::t;

const INSET: f64 = 14.0;

pub struct Classes {
    /// From the outermost in: a name, and what it takes to belong.
    pub nested: Vec<(String, String)>,
    pub member_of: usize,
    pub member: String,
}

impl Diagram for Classes {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let count = self.nested.len() as f64;
        let band = ((room.height - 4.0 - (count - 1.0) * INSET / 2.0) / count).min(90.0);
        let mut marks = Vec::new();
        for (index, (name, condition)) in self.nested.iter().enumerate() {
            let depth = index as f64;
            let (top, bottom) = (2.0 + depth * band, 2.0 + count * band + (count - 1.0 - depth) * INSET / 2.0);
            let (width, is_own) = (room.width - 4.0 - 2.0 * depth * INSET, index == self.member_of);
            let (line, wash) =
                if is_own { (Colour::Accent, Colour::AccentWash) } else { (Colour::Line, Colour::Paper) };
            let body = Part::rounded(width, bottom - top, 14.0).fill(wash).stroke(line, if is_own { 2.5 } else { 1.2 });
            let centre = point(room.width / 2.0, f64::midpoint(top, bottom));
            marks.push(Mark::new(format!("class{index}"), Layer::Under, centre, [body]));

            let left = (room.width - width) / 2.0 + 14.0;
            let font = (room.width / 28.0).clamp(15.0, 20.0);
            let lines = [
                Part::text(name, font, if is_own { Colour::Accent } else { Colour::Ink })
                    .bold(true)
                    .at(point(0.0, -10.0)),
                Part::text(text::fitted(condition, font - 3.0, width - 20.0), font - 3.0, Colour::Muted)
                    .at(point(0.0, 12.0)),
            ];
            let at = point(left, top + band / 2.0);
            marks.push(Mark::new(
                format!("name{index}"),
                Layer::Things,
                at,
                lines.map(|line| line.aligned(Align::Start)),
            ));
            if is_own {
                let pill = text::width(&self.member, font - 2.0) + 16.0;
                let parts = [
                    Part::rounded(pill, font + 7.0, font).fill(Colour::Accent),
                    Part::text(&self.member, font - 2.0, Colour::Paper).bold(true),
                ];
                marks.push(Mark::new("member", Layer::Over, point(room.width - left - pill / 2.0, at.y - 10.0), parts));
            }
        }
        marks
    }
}

impl Tabulate for Classes {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.nested.iter().enumerate().map(|(index, (name, condition))| {
            vec![name.clone(), condition.clone(), yes_or_no(index <= self.member_of)]
        });
        vec![Grid::new([t!("sheet-class"), t!("sheet-caption"), self.member.clone()], rows)]
    }
}
