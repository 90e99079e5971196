//! Draws the encoder's tape with a tally: under each codeword, the digits that it saved or lost against Huffman's code,
//! and beside the tape, the totals so far.

use std::cmp::Ordering;

use crate::lesson::number::grouped;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point, size};
use crate::scene::export::{Grid, Tabulate, of_tape};
use crate::scene::tape::Tape;
use crate::scene::{Diagram, text};
use crate::wording::t;

/// The height of the tape and the row of scores under it.
pub const TALLY_HEIGHT: f64 = 86.0;
const SCORE_Y: f64 = 76.0;
const TOTAL_FONT: f64 = 13.5;

pub struct TallyDiagram {
    pub tape: Tape,
    /// For each symbol on the tape that has been sent, its place in the message and the digits that it saved.
    pub scores: Vec<(usize, isize)>,
    /// The digits that have been sent so far.
    pub own_total: usize,
    /// The digits that Huffman's code takes for the same symbols.
    pub huffman_total: usize,
}

/// A saving with its sign, and the colours of its ink and its background.
fn signed(saved: isize) -> (String, Colour, Colour) {
    let amount = grouped(saved.unsigned_abs());
    match saved.cmp(&0) {
        Ordering::Greater => (format!("+{amount}"), Colour::Accent, Colour::AccentWash),
        Ordering::Less => (format!("−{amount}"), Colour::Flag, Colour::FlagWash),
        Ordering::Equal => (amount, Colour::Muted, Colour::Wash),
    }
}

/// A short text on a coloured pill.
pub fn pill(label: String, colour: Colour) -> Vec<Part> {
    let body = Part::rounded(text::width(&label, 14.0) + 10.0, 19.0, 9.5).fill(colour);
    vec![body, Part::text(label, 14.0, Colour::Paper).bold(true)]
}

/// One symbol's score. A draw is only a dot, so that the gains and the losses stand out.
pub fn score_parts(saved: isize) -> Vec<Part> {
    let (label, colour, _) = signed(saved);
    if saved == 0 { vec![Part::disc(2.0).fill(Colour::Line)] } else { pill(label, colour) }
}

impl Diagram for TallyDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let huffman = t!("guide-huffman", value = grouped(self.huffman_total));
        let board_width = (text::width(&huffman, TOTAL_FONT) + 10.0).max(104.0);
        let mut marks = self.tape.draw(size(room.width - board_width - 8.0, TALLY_HEIGHT), &[]);
        for &(index, saved) in &self.scores {
            let id = format!("symbol{index}");
            if let Some(x) = marks.iter().find(|mark| mark.id == id).map(|chip| chip.at.x) {
                marks.push(Mark::new(format!("score{index}"), Layer::Things, point(x, SCORE_Y), score_parts(saved)));
            }
        }

        let (total, ink, wash) = signed(self.huffman_total as isize - self.own_total as isize);
        let line = |label: String, y: f64| Part::text(label, TOTAL_FONT, Colour::Ink).at(point(0.0, y));
        let board = [
            Part::rounded(board_width, TALLY_HEIGHT - 4.0, 8.0).fill(wash),
            line(huffman, -27.0),
            line(format!("AIFV {}", grouped(self.own_total)), -9.0),
            Part::text(total, 26.0, ink).bold(true).at(point(0.0, 20.0)),
        ];
        let at = point(room.width - board_width / 2.0 - 1.0, TALLY_HEIGHT / 2.0);
        marks.push(Mark::new("total", Layer::Things, at, board));
        marks
    }

    fn tape(&self) -> Option<(&Tape, f64)> {
        Some((&self.tape, 0.0))
    }
}

impl Tabulate for TallyDiagram {
    fn grids(&self) -> Vec<Grid> {
        let row = |&(index, saved): &(usize, isize)| vec![(index + 1).to_string(), saved.to_string()];
        let scores = Grid::new([t!("sheet-position"), t!("aifv-column-saved")], self.scores.iter().map(row));
        vec![of_tape(&self.tape), scores.between([self.tape.left_out[0], 0]).called(t!("aifv-column-saved"))]
    }
}
