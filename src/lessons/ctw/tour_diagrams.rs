//! Draws the three diagrams that only the tour has: a tape to guess from, costs by context length, and an interval that
//! narrows.

use std::ops::Range;

use super::ladder_diagram::{OWN_FILL, bit_share};
use crate::coding::code::spell;
use crate::coding::ctw::{Context, Tally, probability_of};
use crate::lesson::number::{decimals, probability, quantity};
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::{Diagram, text};
use crate::wording::t;

const FONT: f64 = 15.0;

fn label(id: impl Into<String>, at: Point, text: Part) -> Mark {
    Mark::new(id, Layer::Over, at, [text])
}

/// A bar that is cut into the chances of a 0 and of a 1. `came` is the bit whose part is lit.
fn cut_bar(id: &str, across: &Range<f64>, y: f64, one: f64, came: Option<u8>) -> [Mark; 2] {
    let width = across.end - across.start;
    [0, 1].map(|bit| {
        let share = probability_of(bit, one);
        let x = if bit == 0 { across.start + share * width / 2.0 } else { across.end - share * width / 2.0 };
        let parts = bit_share(bit, share, share * width, 30.0, came == Some(bit));
        Mark::new(format!("{id}-{bit}"), Layer::Things, point(x, y), parts)
    })
}

/// The bits so far in large cells, and then the bit to guess.
pub struct GuessDiagram {
    pub bits: Vec<u8>,
    /// The bit to guess, once it has come.
    pub next: Option<u8>,
    pub context_length: usize,
    /// A context and its counts. The bits that it has counted are coloured, and its estimate is worked out below.
    pub counted: Option<(Context, Tally)>,
}

impl GuessDiagram {
    /// The counts, the estimate, and a bar for it, from the height `top` down.
    fn estimate(context: Context, tally: Tally, room: Size, top: f64) -> Vec<Mark> {
        let [zeros, ones] = tally.counts;
        let key = if context.length == 0 { "ctw-guess-counts" } else { "ctw-guess-counts-after" };
        let counts = t!(key, context = context.to_string(), zeros = quantity(zeros), ones = quantity(ones));
        let sum = format!("Pe(1) = ({ones} + ½) / ({} + 1) = {}", zeros + ones, probability(tally.estimate()));
        let line = |id: &str, text: String, y: f64| {
            label(id, point(room.width / 2.0, top + y), Part::text(text, 19.0, Colour::Ink))
        };
        let mut marks = vec![line("counts", counts, 0.0), line("sum", sum, 44.0)];
        marks.extend(cut_bar("estimate", &(10.0..room.width - 10.0), top + 96.0, tally.estimate(), None));
        marks
    }
}

impl Diagram for GuessDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let now = self.bits.len();
        let pitch = ((room.width - 4.0) / (now + 1) as f64).min(room.height - 22.0);
        let height = (1.3 * pitch).min(room.height - 26.0);
        let below = if self.counted.is_some() { 180.0 } else { 22.0 };
        let y = (room.height - below) / 2.0;
        let x_of = |position: f64| room.width / 2.0 + (position - now as f64 / 2.0) * pitch;
        let cell = |position: usize, text: String, body: &dyn Fn(Part) -> Part| {
            let parts = [body(Part::rounded(pitch - 4.0, height, 5.0)), Part::text(text, 0.6 * pitch, Colour::Ink)];
            Mark::new(format!("cell{position}"), Layer::Things, point(x_of(position as f64), y), parts)
        };

        let mut marks = Vec::new();
        let mut past = 0;
        for (position, &bit) in self.bits.iter().enumerate() {
            let is_counted = self.counted.is_some_and(|(context, _)| Context::of(past, context.length) == context);
            let fill = if is_counted { OWN_FILL } else { Colour::Wash };
            marks.push(cell(position, bit.to_string(), &|body| body.fill(fill)));
            past = past << 1 | u64::from(bit);
        }
        let text = self.next.map_or("?".to_owned(), |bit| bit.to_string());
        marks.push(cell(now, text, &|body| body.fill(Colour::FlagWash).stroke(Colour::Flag, 2.0)));
        if self.context_length > 0 {
            let length = self.context_length as f64;
            let half = point(length * pitch / 2.0 - 2.0, 0.0);
            let name = Part::text(t!("tape-context"), 13.0, Colour::Accent).bold(true).at(point(0.0, 11.0));
            let parts = [Part::rule(half * -1.0, half).stroke(Colour::Accent, 3.0), name];
            let at = point(x_of(now as f64 - length.midpoint(1.0)), y + height / 2.0 + 4.0);
            marks.push(Mark::new("brace", Layer::Things, at, parts));
        }
        if let Some((context, tally)) = self.counted {
            marks.extend(Self::estimate(context, tally, room, y + height / 2.0 + 56.0));
        }
        marks
    }
}

impl Tabulate for GuessDiagram {
    fn grids(&self) -> Vec<Grid> {
        let next = self.next.map_or("?".to_owned(), |bit| bit.to_string());
        vec![Grid::new([t!("sheet-tape"), t!("ctw-ladder-next")], [vec![spell(&self.bits), next]])]
    }
}

/// A bar for each length of context, from 0 up. The shortest bar is coloured.
pub struct DepthCostsDiagram {
    pub costs: Vec<f64>,
    /// The cost with CTW, which is drawn as a line.
    pub mixed: f64,
}

impl Diagram for DepthCostsDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let least = self.costs.iter().copied().fold(f64::INFINITY, f64::min);
        let most = self.costs.iter().copied().fold(1.0, f64::max);
        let pitch = room.width / self.costs.len() as f64;
        let floor = room.height - 48.0;
        let muted = |text: String| Part::text(text, FONT, Colour::Muted);
        let mut marks = vec![
            label("top", point(room.width / 2.0, 12.0), muted(t!("ctw-costs-cost"))),
            label("bottom", point(room.width / 2.0, room.height - 12.0), muted(t!("ctw-costs-length"))),
        ];
        let height_of = |cost: f64| (floor - 76.0) * cost / most;
        let dashes =
            |half: f64| Part::rule(point(-half, 0.0), point(half, 0.0)).stroke(Colour::Accent, 2.0).dashed(true);
        let name = t!("ctw-costs-mixed", cost = format!("{:.0}", self.mixed));
        let sample = dashes(12.0).at(point(-text::width(&name, FONT) / 2.0 - 28.0, 0.0));
        let key = [sample, Part::text(name, FONT, Colour::Accent).bold(true)];
        marks.push(Mark::new("key", Layer::Over, point(room.width / 2.0, 36.0), key));
        let middle = point(room.width / 2.0, floor - height_of(self.mixed));
        marks.push(Mark::new("mixed", Layer::Over, middle, [dashes(room.width / 2.0)]));
        for (length, &cost) in self.costs.iter().enumerate() {
            let height = height_of(cost);
            let is_best = cost <= least;
            let body = Part::rounded(0.72 * pitch, height, 3.0).stroke(Colour::Line, 1.0);
            let parts = [
                body.fill(if is_best { OWN_FILL } else { Colour::Wash }).at(point(0.0, -height / 2.0)),
                Part::text(format!("{cost:.0}"), FONT, Colour::Ink).bold(is_best).at(point(0.0, -height / 2.0)),
                Part::text(length.to_string(), FONT, Colour::Ink).at(point(0.0, 14.0)),
            ];
            marks.push(Mark::new(
                format!("bar{length}"),
                Layer::Things,
                point((length as f64 + 0.5) * pitch, floor),
                parts,
            ));
        }
        marks
    }
}

impl Tabulate for DepthCostsDiagram {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.costs.iter().enumerate().map(|(length, cost)| vec![length.to_string(), format!("{cost:.0}")]);
        vec![Grid::new([t!("ctw-costs-length"), t!("ctw-costs-cost")], rows)]
    }
}

/// A bar for each bit. Each is the kept part of the one above it, enlarged.
pub struct NarrowingDiagram {
    /// Each bit, with the probability of a 1 that it was coded with.
    pub cuts: Vec<(u8, f64)>,
    /// What the coder sends for them.
    pub code: String,
}

impl NarrowingDiagram {
    /// The interval before each bit, and then after the last.
    fn intervals(&self) -> Vec<Range<f64>> {
        let mut intervals = Vec::new();
        let mut kept = 0.0..1.0;
        for &(bit, one) in &self.cuts {
            intervals.push(kept.clone());
            kept = kept_part(&kept, bit, one);
        }
        intervals.push(kept);
        intervals
    }
}

fn kept_part(whole: &Range<f64>, bit: u8, one: f64) -> Range<f64> {
    let cut = whole.end - one * (whole.end - whole.start);
    if bit == 0 { whole.start..cut } else { cut..whole.end }
}

impl Diagram for NarrowingDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let across = 56.0..room.width - 58.0;
        let pitch = (room.height - 44.0) / self.cuts.len().max(1) as f64;
        let mut marks = Vec::new();
        for (row, interval) in self.intervals().iter().enumerate() {
            let y = 22.0 + row as f64 * pitch;
            let end = |value: f64, align: Align| Part::text(decimals(value), FONT, Colour::Ink).aligned(align);
            marks.push(label(format!("low{row}"), point(across.start - 6.0, y), end(interval.start, Align::End)));
            marks.push(label(format!("high{row}"), point(across.end + 6.0, y), end(interval.end, Align::Start)));
            let Some(&(bit, one)) = self.cuts.get(row) else {
                let body = Part::rounded(across.end - across.start, 30.0, 3.0).fill(Colour::FlagWash);
                let text = Part::text(t!("ctw-narrowing-code", digits = self.code.as_str()), FONT, Colour::Ink);
                let parts = [body.stroke(Colour::Flag, 2.0), text.bold(true)];
                marks.push(Mark::new("code", Layer::Things, point(across.start.midpoint(across.end), y), parts));
                break;
            };
            marks.extend(cut_bar(&format!("cut{row}"), &across, y, one, Some(bit)));
            let kept = kept_part(&across, bit, one);
            let (top, bottom) = (y + 15.0, y + pitch - 15.0);
            let corners = [(kept.start, top), (kept.end, top), (across.end, bottom), (across.start, bottom)];
            let funnel = Part::new(Shape::Polygon(corners.map(|(x, y)| point(x, y)).into())).fill(Colour::FlagWash);
            marks.push(Mark::new(format!("funnel{row}"), Layer::Under, ORIGIN, [funnel]));
        }
        marks
    }
}

impl Tabulate for NarrowingDiagram {
    fn grids(&self) -> Vec<Grid> {
        let row = |interval: Range<f64>| vec![decimals(interval.start), decimals(interval.end)];
        vec![Grid::new(Vec::new(), self.intervals().into_iter().map(row))]
    }
}
