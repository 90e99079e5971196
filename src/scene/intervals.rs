//! Intervals on a bar, and rows of smaller ones under a magnifier.

use std::collections::BTreeMap;
use std::ops::Range;

use super::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use super::{Diagram, text};

const MARGIN: f64 = 10.0;
const TICKS: f64 = 20.0;
const BAR: f64 = 28.0;
const FUNNEL: f64 = 14.0;
/// In a longer row, spans too thin for any label are drawn together: a page is slow to move hundreds of marks.
const MOST_APART: usize = 48;
const THIN: f64 = 10.0;

/// Positions run from 0 to 1 across the bar.
pub struct Intervals {
    pub spans: Vec<Span>,
    /// Of two labels that would collide, the earlier stays.
    pub ticks: Vec<(f64, String)>,
    pub detail: Option<Detail>,
}

/// Positions in `rows` run from 0 to 1 across `window`.
pub struct Detail {
    pub window: Range<f64>,
    pub rows: Vec<Vec<Span>>,
}

pub struct Span {
    pub id: String,
    pub range: Range<f64>,
    /// From the fullest down: the first that fits is shown.
    pub labels: Vec<String>,
    pub style: SpanStyle,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SpanStyle {
    Symbol(usize),
    /// Pencilled in for a symbol, but not given to it.
    Tentative(usize),
    /// The one to be decided next.
    Next,
    Lit,
    Filled,
    Free,
    /// Worth a second look.
    Flagged,
    Struck,
    /// Just struck out.
    Striking,
    Barred,
}

impl SpanStyle {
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

    /// What a thin box looks like from afar; `None` if it must stand out.
    fn stripe(self) -> Option<Colour> {
        match self {
            Self::Symbol(_) => Some(self.fill()),
            Self::Filled => Some(Colour::Accent),
            Self::Free => Some(Colour::Line),
            _ => None,
        }
    }

    /// A box in this style, with `label` in it.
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
            // A diagonal, broken where the label is.
            let corner = point(width / 2.0 - 1.0, 2.0 - height / 2.0);
            let gap = label.as_ref().map_or(0.0, |label| ((label.text_width() + 4.0) / width).min(0.92));
            let colour = if self == Self::Struck { Colour::Line } else { Colour::Flag };
            parts.extend([1.0, -1.0].map(|side| Part::line(corner * (side * gap), corner * side).stroke(colour, 1.0)));
        }
        parts.extend(label.map(|label| label.fill(ink).bold(matches!(self, Self::Symbol(_) | Self::Lit))));
        parts
    }
}

impl Diagram for Intervals {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let width = room.width - 2.0 * MARGIN;
        let x_of = |position: f64| MARGIN + position * width;
        let frame = Part::rounded(width, BAR, 3.0).stroke(Colour::Rule, 1.0);
        let mut marks = vec![Mark::new("bar", Layer::Under, point(x_of(0.5), TICKS + BAR / 2.0), [frame])];
        marks.extend(row_marks(&self.spans, point(MARGIN, TICKS + BAR / 2.0), width, BAR));

        let mut labelled: Vec<Range<f64>> = Vec::new();
        for (index, (position, label)) in self.ticks.iter().enumerate() {
            let half = text::width(label, 13.5) / 2.0;
            let middle = x_of(*position).min(room.width - half).max(half);
            if labelled.iter().all(|other| middle + half + 4.0 < other.start || other.end < middle - half - 4.0) {
                labelled.push(middle - half..middle + half);
                let label = Part::text(label, 13.5, Colour::Muted).at(point(middle - x_of(*position), -13.0));
                let tick = Part::rule(ORIGIN, point(0.0, -5.0)).stroke(Colour::Line, 1.5);
                marks.push(Mark::new(
                    format!("tick{index}"),
                    Layer::Over,
                    point(x_of(*position), TICKS),
                    [tick, label],
                ));
            }
        }

        if let Some(Detail { window, rows }) = &self.detail {
            let top = TICKS + BAR + FUNNEL;
            let corners = [
                (window.start, TICKS + BAR + 1.0),
                (window.end, TICKS + BAR + 1.0),
                (1.0, top - 2.0),
                (0.0, top - 2.0),
            ];
            let funnel = Shape::Polygon(corners.map(|(position, y)| point(x_of(position), y)).into());
            if window.end - window.start < 1.0 {
                marks.push(Mark::new(
                    "funnel",
                    Layer::Under,
                    ORIGIN,
                    [Part::new(funnel).fill(Colour::AccentWash).stroke(Colour::Accent, 0.7)],
                ));
            }
            let pitch = ((room.height - top) / rows.len().max(1) as f64).min(32.0);
            for (index, row) in rows.iter().enumerate() {
                marks.extend(row_marks(row, point(MARGIN, top + (index as f64 + 0.5) * pitch), width, pitch - 4.0));
            }
        }
        marks
    }
}

/// Ticks at equal distances, from one end of a bar to the other.
pub fn even_ticks(labels: &[&str]) -> Vec<(f64, String)> {
    let tick = |(index, &label): (usize, &&str)| (index as f64 / (labels.len() - 1) as f64, label.to_owned());
    labels.iter().enumerate().map(tick).collect()
}

/// A mark for each span; but in a crowded row, the thin spans of one colour are the teeth of one comb.
pub fn row_marks(spans: &[Span], left_end: Point, bar_width: f64, height: f64) -> Vec<Mark> {
    let (mut marks, mut combs) = (Vec::new(), BTreeMap::new());
    for span in spans {
        let width = span.width(bar_width);
        let Some(colour) = span.style.stripe().filter(|_| spans.len() > MOST_APART && width < THIN) else {
            marks.push(span.mark(left_end, bar_width, height));
            continue;
        };
        let left = f64::midpoint(span.range.start, span.range.end) * bar_width - width / 2.0;
        let tooth = [(left, 0.5), (left, -0.5), (left + width, -0.5), (left + width, 0.5)];
        let (_, _, corners) = combs.entry(colour.variable()).or_insert((&span.id, colour, Vec::new()));
        corners.extend(tooth.map(|(x, side)| point(x, side * height)));
    }
    marks.extend(combs.into_values().map(|(first, colour, corners)| {
        Mark::new(format!("comb-{first}"), Layer::Things, left_end, [Part::new(Shape::Polygon(corners)).fill(colour)])
    }));
    marks
}

impl Span {
    pub fn new(id: impl Into<String>, range: Range<f64>, labels: Vec<String>, style: SpanStyle) -> Self {
        Self { id: id.into(), range, labels, style }
    }

    fn width(&self, bar_width: f64) -> f64 {
        ((self.range.end - self.range.start) * bar_width - 1.5).max(1.0)
    }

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
