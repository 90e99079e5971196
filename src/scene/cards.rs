//! A figure of labelled rows of cards. Every card is always drawn, and as large as the room allows, so that a finger
//! can pick it. That suits up to about eight rows of eight.

use super::diagram::Diagram;
use super::drawing::{Align, Colour, Layer, Mark, Part, Size, point, size};
use super::grid::{Grid, Tabulate};
use super::intervals::SpanStyle;
use super::text;
use crate::wording::t;

const LABEL_FONT: f64 = 16.0;
const SMALLEST_FONT: f64 = 11.0;
/// The share of the width that the rows' labels may take.
const LABEL_SHARE: f64 = 0.24;
/// The space between two cards, which leaves room for a ring round each.
const GAP: f64 = 10.0;
const GREATEST_PITCH: Size = size(124.0, 80.0);

pub struct CardBoard {
    pub rows: Vec<CardRow>,
}

pub struct CardRow {
    /// It stands to the left of the cards.
    pub label: String,
    pub cards: Vec<BoardCard>,
}

pub struct BoardCard {
    /// The id of its mark.
    pub id: String,
    /// A smaller line above the text. An empty one takes no room.
    pub heading: String,
    pub text: String,
    pub style: SpanStyle,
}

impl BoardCard {
    fn parts(&self, Size { width, height }: Size) -> Vec<Part> {
        let ink = match self.style {
            SpanStyle::Symbol(symbol) => Colour::OnSymbol(symbol),
            SpanStyle::Lit => Colour::Paper,
            _ => Colour::Ink,
        };
        let line = |words: &str, greatest_font: f64, y: f64| {
            let fitting_font = (width - 4.0) / text::width(words, 1.0).max(0.1) - 0.01;
            let font = fitting_font.min(greatest_font).max(SMALLEST_FONT);
            Part::text(text::fitted(words, font, width - 4.0), font, ink).at(point(0.0, y))
        };
        let mut parts = self.style.parts(width, height, None);
        if self.heading.is_empty() {
            parts.push(line(&self.text, (0.6 * height).min(24.0), 0.0).bold(true));
        } else {
            parts.push(line(&self.heading, (0.36 * height).min(17.0), -0.24 * height));
            parts.push(line(&self.text, (0.42 * height).min(22.0), 0.2 * height).bold(true));
        }
        parts
    }
}

impl Diagram for CardBoard {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let widest_label = self.rows.iter().map(|row| text::width(&row.label, LABEL_FONT)).fold(0.0, f64::max);
        let label_width = (widest_label + 1.0).min(LABEL_SHARE * room.width);
        let columns = self.rows.iter().map(|row| row.cards.len()).fold(1, usize::max) as f64;
        let rows = self.rows.len() as f64;
        let across = ((room.width - label_width - GAP) / columns).min(GREATEST_PITCH.width);
        let down = (room.height / rows).min(GREATEST_PITCH.height);
        let left = (room.width + label_width + GAP - columns * across) / 2.0;
        let top = (room.height - rows * down) / 2.0;

        let mut marks = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            let y = top + (index as f64 + 0.5) * down;
            let label = Part::text(text::fitted(&row.label, LABEL_FONT, label_width), LABEL_FONT, Colour::Muted);
            let at = point(left - GAP / 2.0, y);
            marks.push(Mark::new(format!("label{index}"), Layer::Things, at, [label.aligned(Align::End)]));
            for (column, card) in row.cards.iter().enumerate() {
                let at = point(left + (column as f64 + 0.5) * across, y);
                marks.push(Mark::new(&card.id, Layer::Things, at, card.parts(size(across - GAP, down - GAP))));
            }
        }
        marks
    }
}

impl Tabulate for CardBoard {
    fn grids(&self) -> Vec<Grid> {
        let mut lines = Vec::new();
        for row in &self.rows {
            lines.extend(row.cards.iter().map(|card| vec![row.label.clone(), card.heading.clone(), card.text.clone()]));
        }
        vec![Grid::new([t!("sheet-row"), t!("sheet-caption"), t!("sheet-value")], lines)]
    }
}
