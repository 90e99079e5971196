//! A path on the triangle of whole points with y ≤ x, from its top corner down to the origin.

use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::{Diagram, text};
use crate::wording::t;

pub struct Lattice {
    /// The greatest x.
    pub size: usize,
    pub path: Vec<(usize, usize)>,
    /// For each step of the path.
    pub letters: Vec<char>,
    /// `[x][y]`; written only if they fit.
    pub counts: Vec<Vec<String>>,
}

impl Diagram for Lattice {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let cells = self.size.max(1) as f64;
        let pitch = ((room.width - 56.0).min(room.height - 44.0) / cells).clamp(0.1, 112.0);
        let at = |(x, y): (usize, usize)| room.centre() + point(x as f64 - cells / 2.0, cells / 2.0 - y as f64) * pitch;
        let rule = |from, to| Part::rule(at(from), at(to)).stroke(Colour::Rule, 1.0);
        let mut grid = vec![Part::line(at((0, 0)), at((self.size, self.size))).stroke(Colour::Line, 1.0).dashed(true)];
        for line in (0..=self.size).filter(|&line| pitch >= 8.0 || line == 0 || line == self.size) {
            grid.extend([rule((line, line), (self.size, line)), rule((line, 0), (line, line))]);
        }
        let mut marks = vec![Mark::new("grid", Layer::Under, ORIGIN, grid)];

        for (index, (ends, letter)) in self.path.windows(2).zip(&self.letters).enumerate() {
            let (from, to) = (at(ends[0]), at(ends[1]));
            let is_last = index + 2 == self.path.len();
            let mut parts =
                vec![Part::line(ORIGIN, to - from).stroke(Colour::Accent, pitch.min(if is_last { 6.0 } else { 3.0 }))];
            let aside = point(
                if ends[0].1 == ends[1].1 { 0.0 } else { -11.0 },
                if ends[0].0 == ends[1].0 { 0.0 } else { -11.0 },
            );
            parts.extend(
                (pitch >= 52.0)
                    .then(|| Part::text(*letter, 15.0, Colour::Accent).bold(true).at((to - from) * 0.5 + aside)),
            );
            marks.push(Mark::new(format!("step{index}"), Layer::Lines, from, parts));
        }
        let widest = self.counts.iter().flatten().map(|count| text::width(count, 14.0)).fold(0.0, f64::max);
        let has_counts = widest + 10.0 <= pitch && pitch >= 26.0;
        for (x, column) in self.counts.iter().enumerate().filter(|_| has_counts) {
            for (y, count) in column.iter().enumerate() {
                let is_here = self.path.last() == Some(&(x, y));
                let (fill, ink) = if is_here { (Colour::Accent, Colour::Paper) } else { (Colour::Wash, Colour::Ink) };
                let parts = [
                    Part::rounded(text::width(count, 14.0).max(14.0) + 8.0, 22.0, 11.0).fill(fill),
                    Part::text(count, 14.0, ink),
                ];
                marks.push(Mark::new(format!("count{x}-{y}"), Layer::Things, at((x, y)), parts));
            }
        }
        let head = self.path.last().filter(|_| !has_counts || self.counts.is_empty());
        marks
            .extend(head.map(|&head| Mark::new("head", Layer::Over, at(head), [Part::disc(6.0).fill(Colour::Accent)])));
        marks
    }
}

impl Tabulate for Lattice {
    fn grids(&self) -> Vec<Grid> {
        let corners = self.path.iter().enumerate().map(|(index, (x, y))| {
            let letter = index.checked_sub(1).map(|step| self.letters[step].to_string());
            vec![letter.unwrap_or_default(), x.to_string(), y.to_string()]
        });
        let mut grids = vec![Grid::new([t!("sheet-way"), "x".to_owned(), "y".to_owned()], corners)];
        let mut counts = Vec::new();
        for (x, column) in self.counts.iter().enumerate() {
            counts
                .extend(column.iter().enumerate().map(|(y, count)| vec![x.to_string(), y.to_string(), count.clone()]));
        }
        if !counts.is_empty() {
            let headers = ["x".to_owned(), "y".to_owned(), t!("sheet-value")];
            grids.push(Grid::new(headers, counts).called(t!("sheet-counts")));
        }
        grids
    }
}
