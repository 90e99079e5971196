//! A figure for an algorithm that finds a sequence of sets, each from the one before, as the Sardinas–Patterson test
//! does.
//!
//! Each set is a column of cards, and those that have been found are centred. If the columns do not all fit, the first
//! and the latest ones are shown.

use super::diagram::Diagram;
use super::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Size, point, size};
use super::emphasis::Emphasis;
use super::numerals::quantity;
use super::text;
use crate::wording::t;

/// The height of the columns' titles.
const HEADER: f64 = 30.0;
/// The least distance between the centres of two cards in a column.
const LEAST_PITCH: f64 = 28.0;
/// The greatest such distance.
const GREATEST_PITCH: f64 = 110.0;
/// The least gap between two columns.
const ARROW_ROOM: f64 = 34.0;

/// The sets that have been found so far.
pub struct Rounds {
    /// There is at least one.
    pub columns: Vec<Round>,
    /// The most columns, and the most cards in one column, that any frame has. This keeps the layout steady.
    pub reserve: (usize, usize),
    /// The longest text that a card has in any frame.
    pub widest: String,
    /// Each arrow goes from the card with the first id to the card with the second.
    pub arrows: Vec<(String, String)>,
}

/// One set, drawn as a column.
pub struct Round {
    /// Its place in the whole sequence, which it keeps when earlier rounds are left out.
    pub number: usize,
    /// It also identifies the column from frame to frame.
    pub title: String,
    /// A lesson may leave out cards that have no chance of being shown.
    pub cards: Vec<Card>,
    /// The size of the whole set.
    pub length: usize,
}

/// One member of a set.
pub struct Card {
    /// Unique in its figure, and the same for the same member in every frame.
    pub id: String,
    pub text: String,
    /// The source symbol whose colour it has, if any.
    pub symbol: Option<usize>,
    pub emphasis: Emphasis,
}

/// The sizes that the columns and cards have in a given room.
struct RoundsLayout {
    /// How many columns there is room for.
    columns: usize,
    /// How many cards a column has room for.
    rows: usize,
    column_pitch: f64,
    row_pitch: f64,
    /// The y at which the titles start.
    top: f64,
    card: Size,
    font: f64,
}

impl Diagram for Rounds {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let layout = self.lay_out(room);
        let first_of_latest = self.columns.len().saturating_sub(layout.columns - 1).max(1);
        let shown_columns = self.columns[..1].iter().chain(&self.columns[first_of_latest..]);
        let middle_column = (self.columns.len() - first_of_latest) as f64 / 2.0;

        let mut marks = Vec::new();
        let mut centres: Vec<(&str, Point)> = Vec::new();
        for (index, round) in shown_columns.enumerate() {
            let x = room.width / 2.0 + (index as f64 - middle_column) * layout.column_pitch;
            let at = |row: usize| point(x, layout.top + HEADER + (row as f64 + 0.5) * layout.row_pitch);
            let title = Part::text(&round.title, 17.0, Colour::Muted).bold(true);
            let title_at = point(x, layout.top + HEADER / 2.0);
            marks.push(Mark::new(format!("title{}", round.number), Layer::Things, title_at, [title]));
            let cards = round.shown_cards(layout.rows);
            for (row, card) in cards.iter().enumerate() {
                marks.push(card.mark(at(row), &layout));
                centres.push((&card.id, at(row)));
            }
            let note = match round.length - cards.len() {
                0 if cards.is_empty() => Part::text("∅", layout.font.max(22.0), Colour::Muted),
                0 => continue,
                more => Part::text(t!("more-cards", count = quantity(more)), 14.0, Colour::Muted),
            };
            marks.push(Mark::new(format!("note{}", round.number), Layer::Things, at(cards.len()), [note]));
        }

        let centre_of = |id: &str| centres.iter().find(|(other, _)| *other == id).map(|&(_, at)| at);
        for (from_id, to_id) in &self.arrows {
            let (Some(from), Some(to)) = (centre_of(from_id), centre_of(to_id)) else { continue };
            // An arrow that passed behind another column would seem to be about that column's cards.
            if (from.x - to.x).abs() < 1.5 * layout.column_pitch {
                let parts = arrow(from, to, layout.card);
                marks.push(Mark::new(format!("arrow{from_id}{to_id}"), Layer::Lines, ORIGIN, parts));
            }
        }
        marks
    }
}

impl Rounds {
    fn lay_out(&self, room: Size) -> RoundsLayout {
        let (most_columns, most_cards) = self.reserve;
        let rows = (((room.height - HEADER) / LEAST_PITCH) as usize).max(3);
        let used_rows = most_cards.clamp(1, rows) as f64;
        let row_pitch = ((room.height - HEADER) / used_rows).min(GREATEST_PITCH);
        let top = (room.height - HEADER - used_rows * row_pitch) / 2.0;
        // The font grows past its usual size only as far as every column stays in view.
        let fitting_font = (room.width / most_columns as f64 - ARROW_ROOM - 16.0) / text::width(&self.widest, 1.0);
        let font = (0.55 * row_pitch).clamp(15.0, fitting_font.clamp(21.0, 42.0));
        let height = (row_pitch - 6.0).min(1.8 * font);
        let width = (text::width(&self.widest, font) + 16.0).min(room.width / 3.0 - ARROW_ROOM).max(60.0);
        let columns = ((room.width / (width + ARROW_ROOM) + 1e-6) as usize).min(most_columns).max(1);
        let column_pitch = (room.width / columns as f64).min(width + 4.0 * ARROW_ROOM);
        RoundsLayout { columns, rows, column_pitch, row_pitch, top, card: size(width, height), font }
    }
}

impl Round {
    /// The cards to show in this many rows: all the emphasised ones, and as many of the first others as fit. If some
    /// are left out, one row is kept free to say how many.
    fn shown_cards(&self, rows: usize) -> Vec<&Card> {
        let card_rows = if self.length > rows { rows - 1 } else { rows };
        let emphasised = self.cards.iter().filter(|card| card.emphasis != Emphasis::Plain).count();
        let mut spare_rows = card_rows.saturating_sub(emphasised);
        let mut shown = Vec::new();
        for card in &self.cards {
            if card.emphasis != Emphasis::Plain {
                shown.push(card);
            } else if spare_rows > 0 {
                spare_rows -= 1;
                shown.push(card);
            }
        }
        shown
    }
}

impl Card {
    fn mark(&self, at: Point, layout: &RoundsLayout) -> Mark {
        let Size { width, height } = layout.card;
        let (line, thickness, wash) = self.emphasis.paint();
        let (fill, ink) = match self.symbol {
            Some(symbol) => (Colour::Symbol(symbol), Colour::OnSymbol(symbol)),
            None => (wash, Colour::Ink),
        };
        let mut parts = vec![Part::rounded(width, height, 6.0).fill(fill)];
        // A card in a symbol's colour has an outline only when it is emphasised, and then a little way off.
        if self.symbol.is_none() || self.emphasis != Emphasis::Plain {
            let margin = if self.symbol.is_some() { 5.0 } else { 0.0 };
            let outline = Part::rounded(width + margin, height + margin, 7.0).stroke(line, thickness);
            parts.push(outline.dashed(self.emphasis == Emphasis::Flagged));
        }
        parts.push(Part::text(text::fitted(&self.text, layout.font, width - 8.0), layout.font, ink));
        Mark { symbol: self.symbol, ..Mark::new(&self.id, Layer::Things, at, parts) }
    }
}

/// An arrow between the sides of two cards, given their centres. Within one column it curves out to the right.
fn arrow(from: Point, to: Point, card: Size) -> [Part; 2] {
    let side = |is_right: bool| point(if is_right { 1.0 } else { -1.0 }, 0.0);
    let start_side = side(to.x >= from.x);
    let end_side = side(to.x <= from.x);
    // When a card leads to itself, the two ends move apart to make a loop.
    let spread = point(0.0, if from == to { 0.3 * card.height } else { 0.0 });
    let start = from + start_side * (card.width / 2.0 + 3.0) - spread;
    let end = to + end_side * (card.width / 2.0 + 4.0) + spread;
    Part::arrow([start, start + start_side * 30.0, end + end_side * 34.0, end], Colour::Accent, 2.2)
}
