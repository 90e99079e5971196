//! A band of the symbols' colours, with each symbol's name and numbers under its part. Three figures stand on one.

use std::ops::Range;

use crate::lesson::alphabet::Alphabet;
use crate::scene::drawing::{Colour, Layer, Mark, Part, point};
use crate::scene::text::{self, Chip};

pub const FONT: f64 = 15.0;
const CHIP_HEIGHT: f64 = 24.0;
const LINE_HEIGHT: f64 = 20.0;
/// The space between two symbols' labels.
const GAP: f64 = 4.0;
/// A label that is pushed further than this from its symbol would seem to belong to another.
const FURTHEST_PUSH: f64 = 24.0;
/// However rare a symbol is, it is drawn this wide.
const LEAST_WIDTH: f64 = 1.0;

pub struct Footer {
    pub chips: Vec<Chip>,
    /// Each symbol's part of the band, which runs from 0 to 1.
    pub spans: Vec<Range<f64>>,
    pub lines: Vec<FooterLine>,
    /// The symbol that is labelled even if there is no room for all.
    pub lit: Option<usize>,
}

/// A line of text under the symbols' names.
pub struct FooterLine {
    /// The heading of its column in a table.
    pub name: String,
    /// The letter that stands at its left. A line without one is bold, as codewords are in every figure.
    pub letter: &'static str,
    /// One for each symbol.
    pub texts: Vec<String>,
}

impl Footer {
    /// The symbols in their own order, each as wide as its probability, with that probability as the first line.
    pub fn of_source(alphabet: &Alphabet) -> Self {
        let mut end = 0.0;
        let span = |probability: &f64| {
            let start = end;
            end += probability;
            start..end
        };
        let spans = alphabet.source.probabilities().iter().map(span).collect();
        let line = FooterLine { name: "p".to_owned(), letter: "p", texts: alphabet.probabilities.clone() };
        Self { chips: alphabet.chips.clone(), spans, lines: vec![line], lit: None }
    }

    /// Its height below the band.
    pub fn height(&self) -> f64 {
        CHIP_HEIGHT + 8.0 + LINE_HEIGHT * self.lines.len() as f64
    }

    /// The middle and the width of a symbol's part, if the band covers the range `across` of x.
    pub fn part(&self, symbol: usize, across: &Range<f64>) -> (f64, f64) {
        let Range { start, end } = self.spans[symbol];
        let whole = across.end - across.start;
        let width = (end - start) * whole;
        // Wide parts have a hairline between them. Narrow ones would vanish if they did.
        let drawn = if width > 8.0 { width - 2.0 } else { width.max(LEAST_WIDTH) };
        (across.start + start.midpoint(end) * whole, drawn)
    }

    /// The x of each symbol's labels, or `None` if there is no room for them. `least_width` is kept for each symbol,
    /// for a label that the figure adds itself.
    pub fn label_places(&self, across: &Range<f64>, least_width: impl Fn(usize) -> f64) -> Vec<Option<f64>> {
        let width_of = |symbol: usize| {
            let texts = self.lines.iter().map(|line| text::width(&line.texts[symbol], FONT));
            texts.fold(self.chip(symbol, across).width(CHIP_HEIGHT).max(least_width(symbol)), f64::max) + GAP
        };
        let labels: Vec<(f64, f64)> =
            (0..self.chips.len()).map(|symbol| (self.part(symbol, across).0, width_of(symbol))).collect();
        let bounds = across.start - 6.0..across.end + 6.0;
        pushed_apart(&labels, &bounds).unwrap_or_else(|| self.those_that_fit(&labels, &bounds))
    }

    /// Places the labels of the lit symbol, and then those of the widest symbols that still have room.
    fn those_that_fit(&self, labels: &[(f64, f64)], bounds: &Range<f64>) -> Vec<Option<f64>> {
        let extent = |symbol: usize| self.spans[symbol].end - self.spans[symbol].start;
        let is_wide = |&symbol: &usize| extent(symbol) * (bounds.end - bounds.start) >= labels[symbol].1 / 3.0;
        let mut wide: Vec<usize> = (0..labels.len()).filter(is_wide).collect();
        wide.sort_by(|&one, &other| extent(other).total_cmp(&extent(one)));
        let mut places = vec![None; labels.len()];
        let mut taken: Vec<(f64, f64)> = Vec::new();
        for symbol in self.lit.into_iter().chain(wide) {
            let (middle, width) = labels[symbol];
            let x = middle.min(bounds.end - width / 2.0).max(bounds.start + width / 2.0);
            let is_clear = taken.iter().all(|&(other, other_width)| (x - other).abs() >= width.midpoint(other_width));
            if is_clear && width <= bounds.end - bounds.start {
                places[symbol] = Some(x);
                taken.push((x, width));
            }
        }
        places
    }

    fn chip(&self, symbol: usize, across: &Range<f64>) -> Chip {
        self.chips[symbol].filling(self.part(symbol, across).1, CHIP_HEIGHT)
    }

    /// Draws the band in the range `band` of y, and under it the labels at their `places`.
    pub fn draw(&self, across: &Range<f64>, band: &Range<f64>, places: &[Option<f64>]) -> Vec<Mark> {
        let line_y = |line: usize| CHIP_HEIGHT / 2.0 + 3.0 + LINE_HEIGHT * (line as f64 + 0.5);
        let chip_y = band.end + 5.0 + CHIP_HEIGHT / 2.0;
        let mut marks = Vec::new();
        for (symbol, place) in places.iter().enumerate() {
            let (middle, width) = self.part(symbol, across);
            let stripe = Part::rounded(width, band.end - band.start, 2.0).fill(Colour::Symbol(symbol));
            let at = point(middle, band.start.midpoint(band.end));
            marks.push(self.of_symbol(symbol, Mark::new(format!("band{symbol}"), Layer::Things, at, [stripe])));

            let Some(x) = *place else { continue };
            let mut parts = self.chip(symbol, across).parts(CHIP_HEIGHT).to_vec();
            for (index, line) in self.lines.iter().enumerate() {
                let label = Part::text(&line.texts[symbol], FONT, Colour::Ink).bold(line.letter.is_empty());
                parts.push(label.at(point(0.0, line_y(index))));
            }
            marks.push(
                self.of_symbol(symbol, Mark::new(format!("name{symbol}"), Layer::Things, point(x, chip_y), parts)),
            );
        }
        for (index, line) in self.lines.iter().enumerate().filter(|(_, line)| !line.letter.is_empty()) {
            let at = point(across.start - 17.0, chip_y + line_y(index));
            let letter = Part::text(line.letter, FONT, Colour::Muted).bold(true);
            marks.push(Mark::new(format!("letter{index}"), Layer::Things, at, [letter]));
        }
        marks
    }

    /// Makes the mark one of the symbol's, with its name and numbers as the tooltip.
    pub fn of_symbol(&self, symbol: usize, mark: Mark) -> Mark {
        let facts: Vec<String> =
            self.lines.iter().map(|line| format!("{} {}", line.name, line.texts[symbol])).collect();
        Mark { symbol: Some(symbol), tip: Some(format!("{}: {}", self.chips[symbol].whole, facts.join(", "))), ..mark }
    }

    /// The headers of a table with a row for each symbol. `symbol` is that of the first column.
    pub fn headers(&self, symbol: String) -> Vec<String> {
        std::iter::once(symbol).chain(self.lines.iter().map(|line| line.name.clone())).collect()
    }

    /// A symbol's cells under the [`Self::headers`].
    pub fn cells(&self, symbol: usize) -> Vec<String> {
        let texts = self.lines.iter().map(|line| line.texts[symbol].clone());
        std::iter::once(self.chips[symbol].whole.to_string()).chain(texts).collect()
    }
}

/// Moves labels, each given as its middle and its width, until none overlap. Returns `None` if one has to go too far.
fn pushed_apart(labels: &[(f64, f64)], bounds: &Range<f64>) -> Option<Vec<Option<f64>>> {
    if labels.iter().map(|(_, width)| width).sum::<f64>() > bounds.end - bounds.start {
        return None;
    }
    let mut order: Vec<usize> = (0..labels.len()).collect();
    order.sort_by(|&one, &other| labels[one].0.total_cmp(&labels[other].0));
    let mut places = vec![0.0; labels.len()];
    let mut edge = bounds.start;
    for &index in &order {
        let (middle, width) = labels[index];
        places[index] = middle.max(edge + width / 2.0);
        edge = places[index] + width / 2.0;
    }
    edge = bounds.end;
    for &index in order.iter().rev() {
        let width = labels[index].1;
        places[index] = places[index].min(edge - width / 2.0);
        edge = places[index] - width / 2.0;
    }
    let is_near = places.iter().zip(labels).all(|(x, (middle, _))| (x - middle).abs() <= FURTHEST_PUSH);
    is_near.then(|| places.into_iter().map(Some).collect())
}
