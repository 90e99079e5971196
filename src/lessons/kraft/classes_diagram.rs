//! Draws the classes of codes as boxes that lie one within another, with a badge in the narrowest that a code is in.

use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::{Diagram, text};
use crate::wording::t;

/// How far a box lies inside the one around it, at each side. At the bottom it is half as far.
const INSET: f64 = 14.0;

pub struct ClassesDiagram {
    /// Each class contains all those after it.
    pub classes: Vec<CodeClass>,
    /// The index of the narrowest class that the code is in.
    pub narrowest: usize,
    /// The text of the badge that stands for the code.
    pub badge: String,
}

pub struct CodeClass {
    pub name: String,
    /// What a code must satisfy to be in the class.
    pub condition: String,
}

impl Diagram for ClassesDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let count = self.classes.len() as f64;
        // Each box has a band at its top for its text, above the boxes within it.
        let band_height = ((room.height - 4.0 - (count - 1.0) * INSET / 2.0) / count).min(90.0);
        let font = (room.width / 28.0).min(band_height / 2.8).clamp(15.0, 20.0);

        let mut marks = Vec::new();
        for (index, class) in self.classes.iter().enumerate() {
            let is_narrowest = index == self.narrowest;
            let depth = index as f64;
            let top = 2.0 + depth * band_height;
            let bottom = 2.0 + count * band_height + (count - 1.0 - depth) * INSET / 2.0;
            let width = room.width - 4.0 - 2.0 * depth * INSET;

            let outline = Part::rounded(width, bottom - top, 14.0);
            let outline = if is_narrowest {
                outline.fill(Colour::AccentWash).stroke(Colour::Accent, 2.5)
            } else {
                outline.fill(Colour::Paper).stroke(Colour::Line, 1.2)
            };
            let centre = point(room.width / 2.0, f64::midpoint(top, bottom));
            marks.push(Mark::new(format!("class{index}"), Layer::Under, centre, [outline]));

            let name_colour = if is_narrowest { Colour::Accent } else { Colour::Ink };
            let name = Part::text(&class.name, font, name_colour).bold(true).at(point(0.0, -10.0));
            let condition = text::fitted(&class.condition, font - 3.0, width - 20.0);
            let condition = Part::text(condition, font - 3.0, Colour::Muted).at(point(0.0, 12.0));
            let text_start = point((room.width - width) / 2.0 + 14.0, top + band_height / 2.0);
            let lines = [name.aligned(Align::Start), condition.aligned(Align::Start)];
            marks.push(Mark::new(format!("name{index}"), Layer::Things, text_start, lines));

            if is_narrowest {
                let badge_width = text::width(&self.badge, font - 2.0) + 16.0;
                let parts = [
                    Part::rounded(badge_width, font + 7.0, font).fill(Colour::Accent),
                    Part::text(&self.badge, font - 2.0, Colour::Paper).bold(true),
                ];
                let centre = point(room.width - text_start.x - badge_width / 2.0, text_start.y - 10.0);
                marks.push(Mark::new("member", Layer::Over, centre, parts));
            }
        }
        marks
    }
}

impl Tabulate for ClassesDiagram {
    fn grids(&self) -> Vec<Grid> {
        let row = |(index, class): (usize, &CodeClass)| {
            vec![class.name.clone(), class.condition.clone(), yes_or_no(index <= self.narrowest)]
        };
        let headers = [t!("sheet-class"), t!("sheet-caption"), self.badge.clone()];
        vec![Grid::new(headers, self.classes.iter().enumerate().map(row))]
    }
}
