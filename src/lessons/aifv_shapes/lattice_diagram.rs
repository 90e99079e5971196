//! Draws the triangle of lattice points with 0 ≤ y ≤ x, and a path on it from the top corner towards the origin.
//!
//! If there is room, each step of the path has its letter, and each point has the number of ways to finish from there.

use crate::coding::aifv::shapes::Corner;
use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::{Diagram, text};
use crate::wording::t;

/// The labels grow with the lattice, from the first of these sizes to the second.
const FONTS: (f64, f64) = (14.0, 24.0);
/// The least distances between lattice points at which there is room for the inner grid lines, the counts and the
/// letters.
const SPACING_FOR_GRID: f64 = 8.0;
const SPACING_FOR_COUNTS: f64 = 26.0;
const SPACING_FOR_LETTERS: f64 = 48.0;

pub struct LatticeDiagram {
    /// The greatest x.
    pub size: usize,
    /// The points that the path has reached so far.
    pub path: Vec<Corner>,
    /// The letter of each step of the path.
    pub letters: Vec<char>,
    /// The earlier letters that the path's latest step could have taken, each with the point that it leads to.
    pub passed_over: Vec<(char, Corner)>,
    /// `counts[x][y]` is the number to write at that point. The list is empty if there are none to write.
    pub counts: Vec<Vec<String>>,
}

/// Where the lattice lies in the panel.
struct LatticeLayout {
    centre: Point,
    /// The length of the triangle's side, in steps.
    side: f64,
    /// The distance between neighbouring lattice points.
    spacing: f64,
    font: f64,
}

impl LatticeLayout {
    fn at(&self, (x, y): Corner) -> Point {
        self.centre + point(x as f64 - self.side / 2.0, self.side / 2.0 - y as f64) * self.spacing
    }

    /// A step from one point to the next, with its letter if there is room.
    fn step_mark(&self, id: String, [from, to]: [Corner; 2], letter: char, colour: Colour, thickness: f64) -> Mark {
        let line = self.at(to) - self.at(from);
        let is_passed_over = colour == Colour::Flag;
        let mut parts =
            vec![Part::line(ORIGIN, line).stroke(colour, self.spacing.min(thickness)).dashed(is_passed_over)];
        if self.spacing >= SPACING_FOR_LETTERS {
            // The letter stands to the right of a step that goes straight down, and above any other.
            let direction = match (from.0 != to.0, from.1 != to.1) {
                (true, true) => point(-0.7, -0.7),
                (true, false) => point(0.0, -0.9),
                (false, _) => point(0.9, 0.0),
            };
            parts.push(Part::text(letter, self.font + 1.0, colour).bold(true).at(line * 0.5 + direction * self.font));
        }
        Mark::new(id, Layer::Lines, self.at(from), parts)
    }
}

impl Diagram for LatticeDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let side = self.size.max(1) as f64;
        let spacing = ((room.width - 56.0).min(room.height - 44.0) / side).clamp(0.1, 170.0);
        let font = (spacing / 5.5).clamp(FONTS.0, FONTS.1);
        let layout = LatticeLayout { centre: room.centre(), side, spacing, font };

        let mut marks = vec![self.grid_mark(&layout)];
        marks.extend(self.path_marks(&layout));
        if self.counts_fit(&layout) {
            marks.extend(self.count_marks(&layout));
        } else if let Some(&head) = self.path.last() {
            marks.push(Mark::new("head", Layer::Over, layout.at(head), [Part::disc(6.0).fill(Colour::Accent)]));
        }
        marks
    }
}

impl LatticeDiagram {
    fn grid_mark(&self, layout: &LatticeLayout) -> Mark {
        let rule = |from, to| Part::rule(layout.at(from), layout.at(to)).stroke(Colour::Rule, 1.0);
        let diagonal = Part::line(layout.at((0, 0)), layout.at((self.size, self.size)));
        let mut parts = vec![diagonal.stroke(Colour::Line, 1.0).dashed(true)];
        for line in 0..=self.size {
            let is_border = line == 0 || line == self.size;
            if is_border || layout.spacing >= SPACING_FOR_GRID {
                parts.extend([rule((line, line), (self.size, line)), rule((line, 0), (line, line))]);
            }
        }
        Mark::new("grid", Layer::Under, ORIGIN, parts)
    }

    /// A line for each step so far, of which the latest is thicker, and a dashed line for each that it passes over.
    fn path_marks(&self, layout: &LatticeLayout) -> Vec<Mark> {
        let mut marks = Vec::new();
        for (index, (ends, &letter)) in self.path.windows(2).zip(&self.letters).enumerate() {
            let is_latest = index + 2 == self.path.len();
            let thickness = if is_latest { 6.0 } else { 3.0 };
            marks.push(layout.step_mark(format!("step{index}"), [ends[0], ends[1]], letter, Colour::Accent, thickness));
            if is_latest {
                marks.extend(self.passed_over.iter().map(|&(earlier, end)| {
                    layout.step_mark(format!("passed{index}{earlier}"), [ends[0], end], earlier, Colour::Flag, 2.5)
                }));
            }
        }
        marks
    }

    fn counts_fit(&self, layout: &LatticeLayout) -> bool {
        let LatticeLayout { spacing, font, .. } = *layout;
        let widest = self.counts.iter().flatten().map(|count| text::width(count, font)).fold(0.0, f64::max);
        !self.counts.is_empty() && widest + 10.0 <= spacing && spacing >= SPACING_FOR_COUNTS
    }

    /// A label on each point. The one at the head of the path is highlighted, and so are those that are passed over.
    fn count_marks(&self, layout: &LatticeLayout) -> Vec<Mark> {
        let mut marks = Vec::new();
        for (x, column) in self.counts.iter().enumerate() {
            for (y, count) in column.iter().enumerate() {
                let font = layout.font;
                let pill = Part::rounded(text::width(count, font).max(font) + 8.0, font + 8.0, font / 2.0 + 4.0);
                let (pill, ink) = if self.path.last() == Some(&(x, y)) {
                    (pill.fill(Colour::Accent), Colour::Paper)
                } else if self.passed_over.iter().any(|&(_, end)| end == (x, y)) {
                    (pill.fill(Colour::FlagWash).stroke(Colour::Flag, 2.0), Colour::Ink)
                } else {
                    (pill.fill(Colour::Wash), Colour::Ink)
                };
                let parts = [pill, Part::text(count, font, ink)];
                marks.push(Mark::new(format!("count{x}-{y}"), Layer::Things, layout.at((x, y)), parts));
            }
        }
        marks
    }
}

impl Tabulate for LatticeDiagram {
    /// One table has each point of the path with the letter that led to it, and another has the counts.
    fn grids(&self) -> Vec<Grid> {
        let path_rows = self.path.iter().enumerate().map(|(index, (x, y))| {
            let letter = if index == 0 { String::new() } else { self.letters[index - 1].to_string() };
            vec![letter, x.to_string(), y.to_string()]
        });
        let mut grids = vec![Grid::new([t!("sheet-way"), "x".to_owned(), "y".to_owned()], path_rows)];

        let mut count_rows = Vec::new();
        for (x, column) in self.counts.iter().enumerate() {
            for (y, count) in column.iter().enumerate() {
                count_rows.push(vec![x.to_string(), y.to_string(), count.clone()]);
            }
        }
        if !count_rows.is_empty() {
            let headers = ["x".to_owned(), "y".to_owned(), t!("sheet-value")];
            grids.push(Grid::new(headers, count_rows).called(t!("sheet-counts")));
        }
        grids
    }
}
