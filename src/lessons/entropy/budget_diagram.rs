//! The strings of bits, a row for each length, and the share of them that each codeword uses up.
//!
//! A string stands under the one that it starts with. So a codeword rules out everything below it, and what it rules
//! out is as wide as its share of the budget.

use super::footer::{FONT, Footer};
use crate::coding::code::spell;
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Entrance, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text;
use crate::wording::t;

const MARGIN: f64 = 10.0;
const HEADING_HEIGHT: f64 = 28.0;
const GAP: f64 = 4.0;
/// There are always rows for the strings of up to this many bits, and one more if a codeword is longer.
const USUAL_ROWS: usize = 3;

pub struct BudgetDiagram {
    /// Each symbol's part is the interval of its codeword.
    pub footer: Footer,
    pub codewords: Vec<Vec<u8>>,
}

impl BudgetDiagram {
    /// The box of one string: in full colour if it is a codeword, and outlined in that colour if it starts with one.
    fn string(&self, digits: &[u8], width: f64, height: f64) -> (Vec<Part>, Option<usize>) {
        let owner = self.codewords.iter().position(|codeword| digits.starts_with(codeword));
        let frame = Part::rounded(width - GAP, height - GAP, 5.0);
        let (frame, ink, is_codeword) = match owner {
            Some(symbol) if self.codewords[symbol].len() == digits.len() => {
                (frame.fill(Colour::Symbol(symbol)), Colour::OnSymbol(symbol), true)
            }
            Some(symbol) => (frame.stroke(Colour::Symbol(symbol), 2.0), Colour::Muted, false),
            None => (frame.fill(Colour::Wash), Colour::Muted, false),
        };
        let words = spell(digits);
        let font = ((width - 2.0 * GAP) / text::width(&words, 1.0)).min(0.6 * height).min(22.0);
        let mut parts = vec![frame];
        if font >= 13.0 {
            parts.push(Part::text(words, font, ink).bold(is_codeword));
        }
        (parts, owner)
    }
}

impl Diagram for BudgetDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let across = MARGIN..room.width - MARGIN;
        let whole = across.end - across.start;
        let rows = USUAL_ROWS + usize::from(self.codewords.iter().any(|codeword| codeword.len() > USUAL_ROWS));
        // The band of the shares is as tall as half a row.
        let row_height = (room.height - 2.0 * HEADING_HEIGHT - self.footer.height()).max(30.0) / (rows as f64 + 0.5);
        let heading = |id: &str, words: String, top: f64| {
            let label = Part::text(text::fitted(&words, FONT, room.width), FONT, Colour::Muted).bold(true);
            Mark::new(id, Layer::Things, point(room.width / 2.0, top + HEADING_HEIGHT / 2.0), [label])
        };

        let mut marks = vec![heading("heading-strings", t!("entropy-heading-strings"), 0.0)];
        for length in 1..=rows {
            let count = 1_usize << length;
            let width = whole / count as f64;
            for index in 0..count {
                let digits: Vec<u8> = (0..length).rev().map(|place| u8::from(index >> place & 1 == 1)).collect();
                let (parts, symbol) = self.string(&digits, width, row_height);
                let x = across.start + width * (index as f64 + 0.5);
                let at = point(x, HEADING_HEIGHT + row_height * (length as f64 - 0.5));
                let entrance = Entrance { offset: point(0.0, -row_height / 2.0), delay: 0.4 * (length - 1) as f64 };
                marks.push(Mark {
                    symbol,
                    entrance,
                    ..Mark::new(format!("string{}", spell(&digits)), Layer::Things, at, parts)
                });
            }
        }

        let below_strings = HEADING_HEIGHT + row_height * rows as f64;
        marks.push(heading("heading-budget", t!("entropy-heading-budget"), below_strings));
        let band = below_strings + HEADING_HEIGHT..below_strings + HEADING_HEIGHT + row_height / 2.0;
        let budget = Part::rounded(whole, row_height / 2.0, 2.0).fill(Colour::Wash);
        marks.push(Mark::new("budget", Layer::Under, point(room.width / 2.0, band.start.midpoint(band.end)), [budget]));
        marks.extend(self.footer.draw(&across, &band, &self.footer.label_places(&across, |_| 0.0)));
        marks
    }
}

impl Tabulate for BudgetDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut headers = self.footer.headers(t!("column-symbol"));
        headers.push(t!("column-codeword"));
        let row = |(symbol, codeword): (usize, &Vec<u8>)| [self.footer.cells(symbol), vec![spell(codeword)]].concat();
        vec![Grid::new(headers, self.codewords.iter().enumerate().map(row))]
    }
}
