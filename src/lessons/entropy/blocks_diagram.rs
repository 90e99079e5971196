//! A block for each symbol, as wide as its probability and as tall as some number of bits.
//!
//! The widths add up to 1, so the blocks' area is their mean height. A level shows that mean: it is how high the blocks
//! would stand if they were melted down.

use std::ops::Range;

use super::footer::{FONT, Footer};
use crate::lesson::number::probability;
use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Entrance, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, six_digits};
use crate::scene::text;
use crate::wording::t;

const LEFT: f64 = 36.0;
const RIGHT: f64 = 10.0;
const LINE_HEIGHT: f64 = 22.0;
const BAND_HEIGHT: f64 = 6.0;
const LEVEL_FONT: f64 = 17.0;
/// The width of the piece of line that stands before a level's name.
const SAMPLE_WIDTH: f64 = 26.0;
/// The least space between two lines of the grid.
const LEAST_PITCH: f64 = 24.0;

pub struct BlocksDiagram {
    pub footer: Footer,
    pub probabilities: Vec<f64>,
    /// What the heights are, such as "surprise in bits".
    pub quantity: String,
    /// Each symbol's height, if it is known yet.
    pub heights: Vec<Option<f64>>,
    /// The heights to compare with. Where a block is taller its top is marked, and where it is shorter the gap is.
    pub surprises: Option<Vec<f64>>,
    /// A height that the axis always covers, so that it stays still from step to step.
    pub reach: f64,
    /// The first is also filled in behind the blocks, unless they are compared with the surprises.
    pub levels: Vec<BlocksLevel>,
}

/// A mean height, drawn as a line across the blocks.
pub struct BlocksLevel {
    pub id: &'static str,
    /// Its name and its value.
    pub label: String,
    pub height: f64,
    pub colour: Colour,
    pub wash: Colour,
}

/// Where the blocks stand in the room.
struct BlocksArea {
    across: Range<f64>,
    floor: f64,
    /// The height of one bit.
    bit: f64,
    /// The number of bits that the axis covers.
    most: f64,
}

impl BlocksArea {
    fn y(&self, bits: f64) -> f64 {
        self.floor - bits * self.bit
    }

    /// A box between two heights, for a mark that stands on the floor.
    fn slab(&self, width: f64, bits: Range<f64>) -> Part {
        let middle = point(0.0, -bits.start.midpoint(bits.end) * self.bit);
        Part::rounded(width, (bits.end - bits.start) * self.bit, 2.0).at(middle)
    }
}

impl BlocksDiagram {
    /// Names the levels at the top: side by side if they fit, and otherwise one under the other. Returns the marks and
    /// their height.
    fn level_names(&self, room: Size) -> (Vec<Mark>, f64) {
        let width_of = |level: &BlocksLevel| SAMPLE_WIDTH + text::width(&level.label, LEVEL_FONT);
        let total = self.levels.iter().map(|level| width_of(level) + 14.0).sum::<f64>() - 14.0;
        let is_one_line = total <= room.width;
        let mut at = point((room.width - total) / 2.0, LINE_HEIGHT / 2.0);
        let mut marks = Vec::new();
        for level in &self.levels {
            if !is_one_line {
                at = point(((room.width - width_of(level)) / 2.0).max(0.0), LINE_HEIGHT * (marks.len() as f64 + 0.5));
            }
            let sample = Part::rule(point(1.0, 0.0), point(SAMPLE_WIDTH - 7.0, 0.0)).stroke(level.colour, 3.0);
            let words = text::fitted(&level.label, LEVEL_FONT, room.width - SAMPLE_WIDTH + 1.0);
            let label = Part::text(words, LEVEL_FONT, level.colour).bold(true).aligned(Align::Start);
            let parts = [sample, label.at(point(SAMPLE_WIDTH, 0.0))];
            marks.push(Mark::new(format!("{}-name", level.id), Layer::Over, at, parts));
            at.x += width_of(level) + 14.0;
        }
        (marks, LINE_HEIGHT * if is_one_line { 1.0 } else { self.levels.len() as f64 })
    }

    fn level_lines(&self, area: &BlocksArea) -> Vec<Mark> {
        let width = area.across.end - area.across.start;
        let mut marks = Vec::new();
        if let Some(level) = self.levels.first().filter(|_| self.surprises.is_none()) {
            let at = point(area.across.start + width / 2.0, area.floor);
            let wash = area.slab(width, 0.0..level.height).fill(level.wash);
            marks.push(Mark::new(format!("{}-area", level.id), Layer::Under, at, [wash]));
        }
        for level in &self.levels {
            let line = Part::rule(point(-3.0, 0.0), point(width + 3.0, 0.0)).stroke(level.colour, 3.0);
            let at = point(area.across.start, area.y(level.height));
            // It rises from the floor, once the blocks have their heights.
            let entrance = Entrance { offset: point(0.0, area.floor - at.y), delay: 0.5 };
            marks.push(Mark { entrance, ..Mark::new(format!("{}-line", level.id), Layer::Over, at, [line]) });
        }
        marks
    }

    fn block(&self, symbol: usize, height: f64, area: &BlocksArea) -> Mark {
        let (middle, width) = self.footer.part(symbol, &area.across);
        let surprise = self.surprises.as_ref().map_or(height, |surprises| surprises[symbol]);
        let mut body = area.slab(width, 0.0..height.min(surprise)).fill(Colour::Symbol(symbol));
        if self.footer.lit == Some(symbol) {
            body = body.stroke(Colour::Ink, 2.0);
        }
        let mut parts = vec![body];
        let outline = (width / 4.0).min(1.5);
        if (height - surprise) * area.bit > 0.5 {
            parts.push(area.slab(width, surprise..height).fill(Colour::Rule).stroke(Colour::Ink, outline));
        } else if (surprise - height) * area.bit > 0.5 {
            parts.push(area.slab(width, height..surprise).stroke(Colour::Ink, outline).dashed(true));
        }
        let mark = Mark::new(format!("block{symbol}"), Layer::Things, point(middle, area.floor), parts);
        let entrance = Entrance { offset: point(0.0, -30.0), delay: 0.0 };
        Mark { entrance, ..self.footer.of_symbol(symbol, mark) }
    }

    fn height_text(&self, symbol: usize) -> String {
        self.heights[symbol].map_or_else(|| "?".to_owned(), probability)
    }

    /// The number on top of a block. It goes inside the block if a level or a dashed outline is in the way.
    fn height_label(&self, symbol: usize, x: f64, area: &BlocksArea) -> Mark {
        let height = self.heights[symbol].unwrap_or(0.0);
        let surprise = self.surprises.as_ref().map_or(height, |surprises| surprises[symbol]);
        let words = self.height_text(symbol);
        let is_clear = |y: f64| self.levels.iter().all(|level| (area.y(level.height) - y).abs() > 10.0);
        let (above, inside) = (area.y(height) - 12.0, area.y(height) + 13.0);
        let (middle, width) = self.footer.part(symbol, &area.across);
        let is_narrow_enough = text::width(&words, FONT) + 2.0 * (x - middle).abs() <= width;
        let fits_inside = is_narrow_enough && inside + 9.0 < area.floor && is_clear(inside) && surprise >= height;
        let goes_inside = fits_inside && (surprise > height || !is_clear(above));
        let colour = match self.heights[symbol] {
            None => Colour::Muted,
            Some(_) if goes_inside => Colour::OnSymbol(symbol),
            Some(_) => Colour::Ink,
        };
        let mut parts = vec![Part::text(&words, FONT, colour).bold(true)];
        // Where it has to lie on a line, it brings its own background.
        if !goes_inside && (surprise > height || !is_clear(above)) {
            parts.insert(0, Part::rounded(text::width(&words, FONT) + 4.0, FONT + 2.0, 4.0).fill(Colour::Paper));
        }
        let at = point(x, if goes_inside { inside } else { above });
        self.footer.of_symbol(symbol, Mark::new(format!("value{symbol}"), Layer::Over, at, parts))
    }
}

/// A line for every bit, or for every 2, 5, 10 and so on if those would be too close.
fn grid_lines(area: &BlocksArea) -> Vec<Mark> {
    let mut pitches = [1, 2, 5, 10, 20, 50, 100, 200].into_iter();
    let pitch = pitches.find(|&bits| bits as f64 * area.bit >= LEAST_PITCH).unwrap_or(500);
    let line = |bits: usize| {
        let rule = Part::rule(point(0.0, 0.0), point(area.across.end - area.across.start, 0.0));
        let label = Part::text(bits.to_string(), 14.0, Colour::Muted).aligned(Align::End).at(point(-9.0, 0.0));
        let at = point(area.across.start, area.y(bits as f64));
        Mark::new(format!("grid{bits}"), Layer::Lines, at, [rule.stroke(Colour::Rule, 1.0), label])
    };
    (0..=area.most as usize).step_by(pitch).map(line).collect()
}

impl Diagram for BlocksDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let (mut marks, names_height) = self.level_names(room);
        let title = Part::text(format!("↑ {}", self.quantity), 14.0, Colour::Muted).aligned(Align::Start);
        marks.push(Mark::new("quantity", Layer::Things, point(12.0, names_height + LINE_HEIGHT / 2.0), [title]));

        // The tallest block has its number on top of it.
        let ceiling = names_height + 2.0 * LINE_HEIGHT;
        let floor = room.height - self.footer.height() - BAND_HEIGHT - 2.0;
        let most = self.heights.iter().flatten().fold(self.reach.max(1.0), |most, &height| most.max(height));
        let bit = (floor - ceiling).max(1.0) / most;
        let area = BlocksArea { across: LEFT..room.width - RIGHT, floor, bit, most };
        marks.extend(grid_lines(&area));
        marks.extend(self.level_lines(&area));

        let places = self.footer.label_places(&area.across, |symbol| text::width(&self.height_text(symbol), FONT));
        marks.extend(self.footer.draw(&area.across, &(floor + 2.0..floor + 2.0 + BAND_HEIGHT), &places));
        for (symbol, place) in places.into_iter().enumerate() {
            marks.extend(self.heights[symbol].map(|height| self.block(symbol, height, &area)));
            marks.extend(place.map(|x| self.height_label(symbol, x, &area)));
        }
        marks
    }
}

impl Tabulate for BlocksDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut headers = self.footer.headers(t!("column-symbol"));
        headers.extend([self.quantity.clone(), t!("entropy-column-area")]);
        if self.surprises.is_some() {
            headers.push(t!("entropy-quantity-surprise"));
        }
        let row = |symbol: usize| {
            let height = self.heights[symbol];
            let numbers = [height, height.map(|height| height * self.probabilities[symbol])];
            let mut cells = self.footer.cells(symbol);
            cells.extend(numbers.map(|number| number.map(six_digits).unwrap_or_default()));
            cells.extend(self.surprises.as_ref().map(|surprises| six_digits(surprises[symbol])));
            cells
        };
        vec![Grid::new(headers, (0..self.heights.len()).map(row))]
    }
}
