//! One interval as a labelled box, and a row of such boxes.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::scene::drawing::{Colour, Layer, Mark, Part, Point, Shape, point};
use crate::scene::text;

/// In a row with more spans than this, the thin ones share marks, because a page is slow to move hundreds of marks.
const MOST_SEPARATE_SPANS: usize = 48;
/// A span that is narrower than this is thin: it has no room for a label.
const THIN: f64 = 10.0;

/// One interval, drawn as a box.
pub struct Span {
    /// Unique in its figure, and the same for the same interval in every frame.
    pub id: String,
    pub range: Range<f64>,
    /// Alternative labels, from the longest to the shortest. The first that fits is drawn.
    pub labels: Vec<String>,
    pub style: SpanStyle,
}

/// What has become of an interval, which decides how it is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SpanStyle {
    /// It belongs to this symbol, and is filled with its colour.
    Symbol(usize),
    /// It may be given to this symbol later. It has a dashed outline in the symbol's colour.
    Tentative(usize),
    /// It is the next to be decided on. It has a thick outline.
    Next,
    /// This step is about it. It is filled with the accent colour.
    Lit,
    /// It is in use, but belongs to no one symbol. It has a pale fill.
    Filled,
    /// It is not in use. It has only an outline.
    Free,
    /// It has the second highlight, as for a gap or an excess.
    Flagged,
    /// An earlier step ruled it out. It is struck through.
    Struck,
    /// This step rules it out. It is struck through and highlighted.
    Striking,
    /// It is not available at all. It is grey.
    Barred,
}

impl SpanStyle {
    /// The colour inside a box of this style.
    pub fn fill(self) -> Colour {
        match self {
            Self::Symbol(symbol) => Colour::Symbol(symbol),
            Self::Lit => Colour::Accent,
            Self::Next | Self::Filled => Colour::AccentWash,
            Self::Free | Self::Tentative(_) => Colour::Paper,
            Self::Struck => Colour::Wash,
            Self::Striking | Self::Flagged => Colour::FlagWash,
            Self::Barred => Colour::Rule,
        }
    }

    /// The one colour that stands for a thin box of this style, or `None` if the box must keep a mark of its own.
    fn stripe(self) -> Option<Colour> {
        match self {
            Self::Symbol(_) => Some(self.fill()),
            Self::Filled => Some(Colour::Accent),
            Self::Free => Some(Colour::Line),
            _ => None,
        }
    }

    /// A box in this style, centred on the origin, with `label` in it.
    pub fn parts(self, width: f64, height: f64, label: Option<Part>) -> Vec<Part> {
        let body = Part::rounded(width, height, 3.0_f64.min(width / 2.0)).fill(self.fill());
        let (body, ink) = match self {
            Self::Symbol(symbol) => (body, Colour::OnSymbol(symbol)),
            Self::Tentative(symbol) => (body.stroke(Colour::Symbol(symbol), 2.0).dashed(true), Colour::Ink),
            Self::Next => (body.stroke(Colour::Accent, 2.5), Colour::Ink),
            Self::Lit => (body, Colour::Paper),
            Self::Filled => (body.stroke(Colour::Accent, 1.0), Colour::Ink),
            Self::Free => (body.stroke(Colour::Line, 1.0), Colour::Ink),
            Self::Flagged => (body.stroke(Colour::Flag, 1.5).dashed(true), Colour::Ink),
            Self::Struck | Self::Striking | Self::Barred => (body, Colour::Muted),
        };
        let mut parts = vec![body];
        if matches!(self, Self::Struck | Self::Striking) {
            // The box is struck through with a diagonal, which has a gap where the label is.
            let corner = point(width / 2.0 - 1.0, 2.0 - height / 2.0);
            let gap = label.as_ref().map_or(0.0, |label| ((label.text_width() + 4.0) / width).min(0.92));
            let colour = if self == Self::Struck { Colour::Line } else { Colour::Flag };
            parts.extend([1.0, -1.0].map(|side| Part::line(corner * (side * gap), corner * side).stroke(colour, 1.0)));
        }
        if let Some(label) = label {
            parts.push(label.fill(ink).bold(matches!(self, Self::Symbol(_) | Self::Lit)));
        }
        parts
    }
}

/// The thin spans of one colour in a crowded row. They are drawn as one polygon, with a tooth for each span.
struct Comb<'span> {
    first_id: &'span str,
    colour: Colour,
    corners: Vec<Point>,
}

/// The marks of a row of spans. `left_end` is the middle of the row's left edge.
///
/// Each span has a mark of its own, except that in a crowded row the thin spans of each colour share one.
pub fn row_marks(spans: &[Span], left_end: Point, bar_width: f64, height: f64) -> Vec<Mark> {
    let is_crowded = spans.len() > MOST_SEPARATE_SPANS;
    let mut marks = Vec::new();
    let mut combs = BTreeMap::new();
    for span in spans {
        let width = span.width(bar_width);
        match span.style.stripe() {
            Some(colour) if is_crowded && width < THIN => {
                let left = f64::midpoint(span.range.start, span.range.end) * bar_width - width / 2.0;
                let tooth = [(left, 0.5), (left, -0.5), (left + width, -0.5), (left + width, 0.5)];
                let empty = Comb { first_id: &span.id, colour, corners: Vec::new() };
                let comb = combs.entry(colour.variable()).or_insert(empty);
                comb.corners.extend(tooth.map(|(x, side)| point(x, side * height)));
            }
            _ => marks.push(span.mark(left_end, bar_width, height)),
        }
    }
    for Comb { first_id, colour, corners } in combs.into_values() {
        let polygon = Part::new(Shape::Polygon(corners)).fill(colour);
        marks.push(Mark::new(format!("comb-{first_id}"), Layer::Things, left_end, [polygon]));
    }
    marks
}

impl Span {
    /// An interval within 0 to 1. `labels` go from the longest to the shortest, and the first is also the tooltip.
    pub fn new(id: impl Into<String>, range: Range<f64>, labels: Vec<String>, style: SpanStyle) -> Self {
        Self { id: id.into(), range, labels, style }
    }

    /// The width of its box, which leaves a small gap between neighbours but never vanishes.
    fn width(&self, bar_width: f64) -> f64 {
        ((self.range.end - self.range.start) * bar_width - 1.5).max(1.0)
    }

    /// Its box in a row of this width and height. `left_end` is the middle of the row's left edge.
    pub fn mark(&self, left_end: Point, bar_width: f64, height: f64) -> Mark {
        let width = self.width(bar_width);
        let font = (0.72 * height).min(15.0);
        let label = self.labels.iter().find(|label| text::width(label, font) + 2.0 <= width);
        let parts = self.style.parts(width, height, label.map(|label| Part::text(label, font, Colour::Ink)));
        let at = left_end + point(f64::midpoint(self.range.start, self.range.end) * bar_width, 0.0);
        let symbol =
            if let SpanStyle::Symbol(symbol) | SpanStyle::Tentative(symbol) = self.style { Some(symbol) } else { None };
        Mark { symbol, tip: self.labels.first().cloned(), ..Mark::new(self.id.clone(), Layer::Things, at, parts) }
    }
}
