//! A figure that shows intervals on a bar, such as the parts of the unit interval that codewords take.
//!
//! Under the bar, one part of it can be shown magnified, with further rows of intervals.

mod span;

use std::ops::Range;

pub use span::{Span, SpanStyle, row_marks};

use super::diagram::Diagram;
use super::drawing::{Colour, Layer, Mark, ORIGIN, Part, Shape, Size, point};
use super::text;

/// The space to the left and to the right of the bar.
const MARGIN: f64 = 10.0;
/// The y of the bar's top. The ticks are above it.
const BAR_TOP: f64 = 20.0;
const BAR_HEIGHT: f64 = 28.0;
/// The height of the funnel that leads from the bar to the magnified rows.
const FUNNEL_HEIGHT: f64 = 14.0;

/// A bar with intervals on it. Positions run from 0 at its left end to 1 at its right end.
pub struct Intervals {
    pub spans: Vec<Span>,
    /// Labelled positions above the bar. If two labels would overlap, only the earlier in this list is drawn.
    pub ticks: Vec<(f64, String)>,
    pub detail: Option<Detail>,
}

/// A part of the bar, magnified to the full width and drawn under it.
pub struct Detail {
    /// The part of the bar that is magnified.
    pub window: Range<f64>,
    /// Their positions run from 0 to 1 across the window.
    pub rows: Vec<Vec<Span>>,
}

fn bar_width(room: Size) -> f64 {
    room.width - 2.0 * MARGIN
}

/// The x of a position on the bar.
fn x_of(position: f64, room: Size) -> f64 {
    MARGIN + position * bar_width(room)
}

impl Diagram for Intervals {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let y = BAR_TOP + BAR_HEIGHT / 2.0;
        let outline = Part::rounded(bar_width(room), BAR_HEIGHT, 3.0).stroke(Colour::Rule, 1.0);
        let mut marks = vec![Mark::new("bar", Layer::Under, point(x_of(0.5, room), y), [outline])];
        marks.extend(row_marks(&self.spans, point(MARGIN, y), bar_width(room), BAR_HEIGHT));
        marks.extend(self.tick_marks(room));
        if let Some(detail) = &self.detail {
            marks.extend(detail.marks(room));
        }
        marks
    }
}

impl Intervals {
    fn tick_marks(&self, room: Size) -> Vec<Mark> {
        let mut marks = Vec::new();
        let mut taken: Vec<Range<f64>> = Vec::new();
        for (index, (position, label)) in self.ticks.iter().enumerate() {
            let x = x_of(*position, room);
            let half = text::width(label, 13.5) / 2.0;
            // A label near an end moves inwards, so that it stays inside the room.
            let middle = x.min(room.width - half).max(half);
            let is_clear =
                taken.iter().all(|other| middle + half + 4.0 < other.start || other.end < middle - half - 4.0);
            if is_clear {
                taken.push(middle - half..middle + half);
                let label = Part::text(label, 13.5, Colour::Muted).at(point(middle - x, -13.0));
                let tick = Part::rule(ORIGIN, point(0.0, -5.0)).stroke(Colour::Line, 1.5);
                marks.push(Mark::new(format!("tick{index}"), Layer::Over, point(x, BAR_TOP), [tick, label]));
            }
        }
        marks
    }
}

impl Detail {
    /// The magnified rows, and the funnel that leads to them unless the window is the whole bar.
    fn marks(&self, room: Size) -> Vec<Mark> {
        let Self { window, rows } = self;
        let bar_bottom = BAR_TOP + BAR_HEIGHT;
        let top = bar_bottom + FUNNEL_HEIGHT;
        let mut marks = Vec::new();
        if window.end - window.start < 1.0 {
            let corners =
                [(window.start, bar_bottom + 1.0), (window.end, bar_bottom + 1.0), (1.0, top - 2.0), (0.0, top - 2.0)];
            let outline = Shape::Polygon(corners.map(|(position, y)| point(x_of(position, room), y)).into());
            let funnel = Part::new(outline).fill(Colour::AccentWash).stroke(Colour::Accent, 0.7);
            marks.push(Mark::new("funnel", Layer::Under, ORIGIN, [funnel]));
        }
        let pitch = ((room.height - top) / rows.len().max(1) as f64).min(32.0);
        for (index, row) in rows.iter().enumerate() {
            let left_end = point(MARGIN, top + (index as f64 + 0.5) * pitch);
            marks.extend(row_marks(row, left_end, bar_width(room), pitch - 4.0));
        }
        marks
    }
}

/// Ticks at equal distances, from one end of a bar to the other. There must be at least two labels.
pub fn even_ticks(labels: &[&str]) -> Vec<(f64, String)> {
    let tick = |(index, &label): (usize, &&str)| (index as f64 / (labels.len() - 1) as f64, label.to_owned());
    labels.iter().enumerate().map(tick).collect()
}
