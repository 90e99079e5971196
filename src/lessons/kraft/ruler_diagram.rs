//! Draws the unit interval cut finer and finer, with a row of boxes for the words of each length.
//!
//! A word's box lies under the boxes of all the words that start it. The code's own words have their symbols' colours.

use crate::coding::code::{Radix, spell};
use crate::lesson::number::interval_of;
use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, six_digits};
use crate::scene::intervals::{Span, SpanStyle, row_marks};
use crate::scene::text::{self, Chip};
use crate::wording::t;

const LEAST_FONT: f64 = 13.0;
/// The room above the rows, for the ends of the interval.
const HEADER: f64 = 26.0;
const MARGIN: f64 = 8.0;
/// The room to the left of the rows, if their widths are written there.
const WIDTH_COLUMN: f64 = 44.0;
const GREATEST_PITCH: f64 = 110.0;

pub struct RulerDiagram {
    pub radix: Radix,
    /// The longest words that get a row. A narrow room has fewer rows.
    pub most_digits: usize,
    /// The words to colour. Those that are too long to have a row share a last one, without labels.
    pub codewords: Vec<(Chip, Vec<u8>)>,
    /// Whether each row says how wide its boxes are.
    pub has_widths: bool,
}

impl RulerDiagram {
    /// How many words have this length.
    fn word_count(&self, length: usize) -> usize {
        self.radix.get().pow(length as u32)
    }

    /// The word of this length whose interval has `index` others to its left.
    fn word_at(&self, length: usize, index: usize) -> Vec<u8> {
        (0..length).rev().map(|place| (index / self.word_count(place) % self.radix.get()) as u8).collect()
    }

    /// The box of one word. If it is a codeword, the name of its symbol stands over its digits.
    fn word_parts(word: &[u8], chip: Option<&Chip>, Size { width, height }: Size) -> Vec<Part> {
        let digits = if word.is_empty() { t!("kraft-whole-interval") } else { spell(word) };
        let fitting_font = (width - 2.0) / text::width(&digits, 1.0);
        let font = fitting_font.min(0.34 * height).clamp(LEAST_FONT, 24.0);
        let label = (fitting_font >= LEAST_FONT).then(|| Part::text(digits, font, Colour::Ink));
        let Some(chip) = chip else { return SpanStyle::Free.parts(width, height, label) };

        let style = SpanStyle::Symbol(chip.symbol);
        if text::width(&chip.name, font) > width || height < 2.4 * font {
            return style.parts(width, height, label);
        }
        let half_line = point(0.0, 0.6 * font);
        let mut parts = style.parts(width, height, label.map(|label| label.at(half_line)));
        parts.push(Part::text(&*chip.name, font, Colour::OnSymbol(chip.symbol)).at(half_line * -1.0));
        parts
    }

    /// The intervals of the codewords that have more than this many digits.
    fn longer_spans(&self, length: usize) -> Vec<Span> {
        let span = |(chip, word): &(Chip, Vec<u8>)| {
            let id = format!("longer{}", chip.symbol);
            Span::new(id, interval_of(word, self.radix), Vec::new(), SpanStyle::Symbol(chip.symbol))
        };
        self.codewords.iter().filter(|(_, word)| word.len() > length).map(span).collect()
    }
}

impl Diagram for RulerDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let left = if self.has_widths { WIDTH_COLUMN } else { MARGIN };
        let bar_width = room.width - left - MARGIN;
        let box_width = |length: usize| bar_width / self.word_count(length) as f64;
        let has_room = |&length: &usize| text::width(&"0".repeat(length), LEAST_FONT) + 5.0 <= box_width(length);
        let longest = (1..=self.most_digits).take_while(has_room).last().unwrap_or(1);
        let longer_spans = self.longer_spans(longest);
        let rows = (1 + longest + usize::from(!longer_spans.is_empty())) as f64;
        let pitch = ((room.height - HEADER) / rows).min(GREATEST_PITCH);
        let top = (room.height + HEADER - rows * pitch) / 2.0;
        let y_of = |row: usize| top + (row as f64 + 0.5) * pitch;

        let mut marks = row_marks(&longer_spans, point(left, y_of(longest + 1)), bar_width, pitch - 6.0);
        for (end, x) in [("0", left), ("1", left + bar_width)] {
            let label = Part::text(end, 17.0, Colour::Muted);
            marks.push(Mark::new(format!("end{end}"), Layer::Things, point(x, top - 10.0), [label]));
        }
        for length in 0..=longest {
            let box_size = Size { width: box_width(length) - 3.0, height: pitch - 6.0 };
            for index in 0..self.word_count(length) {
                let word = self.word_at(length, index);
                let chip = self.codewords.iter().find(|(_, own)| *own == word).map(|(chip, _)| chip);
                let at = point(left + (index as f64 + 0.5) * box_width(length), y_of(length));
                let parts = Self::word_parts(&word, chip, box_size);
                let mark = Mark::new(format!("box{}", spell(&word)), Layer::Things, at, parts);
                marks.push(Mark { symbol: chip.map(|chip| chip.symbol), ..mark });
            }
            if self.has_widths && length > 0 {
                let label = Part::text(format!("1/{}", self.word_count(length)), 18.0, Colour::Accent);
                let at = point(left - 6.0, y_of(length));
                marks.push(Mark::new(format!("width{length}"), Layer::Things, at, [label.aligned(Align::End)]));
            }
        }
        marks
    }
}

impl Tabulate for RulerDiagram {
    fn grids(&self) -> Vec<Grid> {
        let row = |(chip, word): &(Chip, Vec<u8>)| {
            let interval = interval_of(word, self.radix);
            vec![chip.whole.to_string(), spell(word), six_digits(interval.start), six_digits(interval.end)]
        };
        let headers = [t!("column-symbol"), t!("column-codeword"), t!("sheet-start-share"), t!("sheet-end-share")];
        vec![Grid::new(headers, self.codewords.iter().map(row))]
    }
}
