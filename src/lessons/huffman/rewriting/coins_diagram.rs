//! Draws the rows of package-merge, from the greatest depth down the page. Two lines join each package to its pair in the
//! row above.
//!
//! If there is too little room, only the rows round the focus and the cheapest items of each are drawn.

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Size, point, size};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::text;
use crate::wording::t;

const LABEL_WIDTH: f64 = 58.0;
const LEAST_FONT: f64 = 13.0;
const LEAST_ROW_PITCH: f64 = 62.0;
const GREATEST_PITCH: Size = size(72.0, 120.0);

pub struct CoinsDiagram {
    /// The rows that have been made so far.
    pub rows: Vec<CoinRow>,
    /// The index of the row that must be in view.
    pub focus: usize,
    /// How many rows there are in the end, and how many items the last has. They keep the scale the same at every step.
    pub depths: usize,
    pub longest_row: usize,
}

pub struct CoinRow {
    pub depth: usize,
    /// The first items, from the cheapest up.
    pub cards: Vec<CoinCard>,
    /// The number of all its items.
    pub length: usize,
    /// How many of the first items are chosen, once that is known.
    pub chosen: Option<usize>,
    /// Whether it has only packages so far, each under its pair.
    pub is_unmerged: bool,
}

pub struct CoinCard {
    pub cost: String,
    /// What is written on it.
    pub text: String,
    /// A package has none.
    pub symbol: Option<usize>,
}

/// What all the rows share.
struct CoinLayout {
    pitch: Size,
    font: f64,
    /// How many items a row shows.
    columns: usize,
}

impl CoinLayout {
    fn card(&self) -> Size {
        size(self.pitch.width - 5.0, self.font + 15.0)
    }

    fn x(&self, column: f64) -> f64 {
        LABEL_WIDTH + (column + 0.5) * self.pitch.width
    }
}

impl CoinCard {
    /// A coin is a box in its symbol's colour, and a package an outline with round ends. What is not chosen fades.
    fn parts(&self, layout: &CoinLayout, is_chosen: Option<bool>) -> Vec<Part> {
        let Size { width, height } = layout.card();
        let body = Part::rounded(width, height, if self.symbol.is_some() { 5.0 } else { height / 2.0 });
        let (body, ink) = match (self.symbol, is_chosen) {
            (_, Some(false)) => (body.fill(Colour::Paper).stroke(Colour::Rule, 1.2), Colour::Muted),
            (Some(symbol), _) => (body.fill(Colour::Symbol(symbol)), Colour::OnSymbol(symbol)),
            (None, Some(true)) => (body.fill(Colour::AccentWash).stroke(Colour::Accent, 2.0), Colour::Ink),
            (None, None) => (body.fill(Colour::Paper).stroke(Colour::Line, 1.5), Colour::Ink),
        };
        vec![body, Part::text(&self.text, layout.font, ink)]
    }
}

impl CoinRow {
    fn draw(&self, layout: &CoinLayout, y: f64, has_row_above: bool, marks: &mut Vec<Mark>) {
        let depth = self.depth;
        let label = Part::text(t!("huffman-depth", depth = depth), 14.0, Colour::Muted).aligned(Align::Start);
        marks.push(Mark::new(format!("depth{depth}"), Layer::Things, point(0.0, y), [label]));
        let room = if self.is_unmerged { layout.columns / 2 } else { layout.columns };
        let shown = self.cards.len().min(room);
        let mut packages = 0;
        for (index, card) in self.cards[..shown].iter().enumerate() {
            let column = if self.is_unmerged { 2.0 * index as f64 + 0.5 } else { index as f64 };
            let at = point(layout.x(column), y);
            let is_chosen = self.chosen.map(|chosen| index < chosen);
            let id = card
                .symbol
                .map_or_else(|| format!("package{depth}-{packages}"), |symbol| format!("coin{depth}-{symbol}"));
            if card.symbol.is_none() {
                if has_row_above && 2 * packages + 1 < layout.columns {
                    marks.push(pair_lines(format!("lines-{id}"), layout, at, 2 * packages, is_chosen));
                }
                packages += 1;
            }
            marks.push(Mark { symbol: card.symbol, ..Mark::new(id, Layer::Things, at, card.parts(layout, is_chosen)) });
        }
        if shown < self.length {
            let more = Part::text(format!("+{}", self.length - shown), LEAST_FONT, Colour::Muted).aligned(Align::Start);
            let at = point(layout.x(layout.columns as f64 - 0.5), y);
            marks.push(Mark::new(format!("more{depth}"), Layer::Things, at, [more]));
        }
    }
}

/// The two lines from the package at `at` up to the items in the column `first` and the next.
fn pair_lines(id: String, layout: &CoinLayout, at: Point, first: usize, is_chosen: Option<bool>) -> Mark {
    let (colour, width) = match is_chosen {
        Some(true) => (Colour::Accent, 2.0),
        Some(false) => (Colour::Rule, 1.0),
        None => (Colour::Line, 1.3),
    };
    let rise = layout.pitch.height - layout.card().height;
    let line = |column: usize| Part::line(ORIGIN, point(layout.x(column as f64) - at.x, -rise)).stroke(colour, width);
    Mark::new(id, Layer::Lines, at - point(0.0, layout.card().height / 2.0), [first, first + 1].map(line))
}

impl Diagram for CoinsDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        const COUNT_WIDTH: f64 = 40.0;
        let cards = self.rows.iter().flat_map(|row| &row.cards);
        let ems = cards.map(|card| text::width(&card.text, 1.0)).fold(1.3, f64::max);
        let least_pitch = ems * LEAST_FONT + 11.0;
        let mut width = room.width - LABEL_WIDTH;
        if self.longest_row as f64 * least_pitch > width {
            width -= COUNT_WIDTH;
        }
        let columns = ((width / least_pitch) as usize).clamp(1, self.longest_row);
        let rows = ((room.height / LEAST_ROW_PITCH) as usize).clamp(1, self.depths);
        let pitch = size(
            (width / columns as f64).min(GREATEST_PITCH.width),
            (room.height / rows as f64).min(GREATEST_PITCH.height),
        );
        let layout = CoinLayout { pitch, font: ((pitch.width - 11.0) / ems).clamp(LEAST_FONT, 20.0), columns };

        let first = self.focus.saturating_sub(rows / 2).min(self.rows.len().saturating_sub(rows));
        let top = (room.height - rows as f64 * pitch.height) / 2.0;
        let mut marks = Vec::new();
        for (index, row) in self.rows.iter().skip(first).take(rows).enumerate() {
            row.draw(&layout, top + (index as f64 + 0.5) * pitch.height, index > 0, &mut marks);
        }
        marks
    }
}

impl Tabulate for CoinsDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut lines = Vec::new();
        for row in &self.rows {
            for (index, card) in row.cards.iter().enumerate() {
                let chosen = row.chosen.map(|chosen| yes_or_no(index < chosen)).unwrap_or_default();
                lines.push(vec![row.depth.to_string(), card.cost.clone(), yes_or_no(card.symbol.is_none()), chosen]);
            }
        }
        let headers = [t!("column-level"), t!("sheet-value"), t!("huffman-sheet-package"), t!("huffman-sheet-chosen")];
        vec![Grid::new(headers, lines)]
    }
}
