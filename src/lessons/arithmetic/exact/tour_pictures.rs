//! The pictures of the tour. They show the nested intervals and the binary intervals apart, with their numbers written
//! in.

use std::ops::Range;

use super::decimal::ends;
use super::run::ExactRun;
use super::steps::ExactStep;
use super::zoom_diagram::{ZoomDiagram, ZoomLevel};
use super::{encode_and_decode, pictures};
use crate::coding::code::{Radix, spell};
use crate::coding::source::ratio_to_f64;
use crate::lesson::number::{interval_of, precise};
use crate::lesson::session::Session;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

/// The rows of binary intervals under the whole of [0, 1) have strings of these lengths.
const SHORT_STRINGS: Range<usize> = 1..4;

/// The bars at the stop's step, with every cut labelled.
pub fn bars(session: &Session, tick: usize) -> Scene {
    scene_of(session, |run| labelled_bars(run, run.steps[session.step() + tick]))
}

/// Like [`bars`], but the cuts of the last bar are left for the viewer to work out.
pub fn bars_to_cut(session: &Session, tick: usize) -> Scene {
    scene_of(session, |run| {
        let mut diagram = labelled_bars(run, run.steps[session.step() + tick]);
        if let Some(last) = diagram.levels.last_mut() {
            last.cuts.clear();
        }
        diagram
    })
}

/// The binary intervals of the shortest strings. One of them is lit, as an example.
pub fn binary_intervals(session: &Session, _: usize) -> Scene {
    scene_of(session, |_| {
        let mut diagram = ruler(&(0.0..1.0), None, SHORT_STRINGS, &[0, 1, 1]);
        // The coarser cuts come first, as a narrow bar has no room for the labels of the rest.
        diagram.levels[0].cuts = [0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875].map(|cut| (cut, precise(cut))).into();
        diagram
    })
}

/// The interval at the stop's step within the whole of [0, 1), over the bits that it settles.
pub fn settled_bits(session: &Session, _: usize) -> Scene {
    scene_of(session, |run| {
        let symbols = run.encoder_progress(run.steps[session.step()]).symbols_read;
        let settled = &run.output.bits[..run.output.settled[symbols]];
        ruler(&(0.0..1.0), Some(interval_after(run, symbols)), SHORT_STRINGS, settled)
    })
}

/// The message's interval, over the code's binary interval and over those twice as wide, which do not fit inside.
pub fn flush(session: &Session, _: usize) -> Scene {
    scene_of(session, |run| {
        let code = &run.output.bits;
        let interval = interval_after(run, run.output.message.len());
        let wider_count = f64::from(1 << (code.len() - 1));
        let window =
            (interval.start * wider_count).floor() / wider_count..(interval.end * wider_count).ceil() / wider_count;
        let mut diagram = ruler(&window, Some(interval), code.len() - 1..code.len() + 1, code);
        // The window's own ends would crowd out the interval's. The low end of the code matters more too.
        let level = &mut diagram.levels[0];
        let point = interval_of(code, Radix::BINARY).start;
        level.ends = [String::new(), String::new()];
        level.cuts.push(((point - window.start) / (window.end - window.start), precise(point)));
        diagram
    })
}

fn scene_of(session: &Session, draw: impl Fn(&ExactRun) -> ZoomDiagram) -> Scene {
    let run = encode_and_decode(session.inputs()).ok().expect("a stop's own inputs are valid");
    Scene::new(vec![Row::filling(vec![Panel::diagram("zoom", String::new(), draw(&run)).hero()])])
}

fn labelled_bars(run: &ExactRun, step: ExactStep) -> ZoomDiagram {
    let mut diagram = pictures::zoom(run, step);
    diagram.binary_rows.clear();
    for level in &mut diagram.levels {
        let cut = |symbol: usize| {
            let message = [&run.output.message[..level.number], &[symbol]].concat();
            let [low, _] = ends(&run.coder.intervals(&message)[message.len()]);
            (level.spans[symbol].range.start, low)
        };
        level.cuts = (1..run.alphabet.len()).map(cut).collect();
    }
    diagram
}

fn interval_after(run: &ExactRun, symbols: usize) -> Range<f64> {
    let interval = &run.intervals[symbols];
    ratio_to_f64(&interval.low, &interval.scale)..ratio_to_f64(&interval.high(), &interval.scale)
}

/// A plain bar for the numbers in `window`, with `marked` outlined on it, over a row of binary intervals for each of
/// `lengths`. The string `lit` is lit.
fn ruler(window: &Range<f64>, marked: Option<Range<f64>>, lengths: Range<usize>, lit: &[u8]) -> ZoomDiagram {
    let position = |number: f64| (number - window.start) / (window.end - window.start);
    let span = |length: usize, number: usize| {
        let bits: Vec<u8> = (0..length).rev().map(|place| ((number >> place) & 1) as u8).collect();
        let Range { start, end } = interval_of(&bits, Radix::BINARY);
        let name = spell(&bits);
        let style = if bits == lit { SpanStyle::Lit } else { SpanStyle::Free };
        window
            .contains(&start)
            .then(|| Span::new(format!("cell{name}"), position(start)..position(end), vec![name], style))
    };
    let level = ZoomLevel {
        number: 0,
        ends: [window.start, window.end].map(precise),
        cuts: marked
            .iter()
            .flat_map(|range| [range.start, range.end])
            .map(|end| (position(end), precise(end)))
            .collect(),
        spans: Vec::new(),
        chosen: marked.map(|range| position(range.start)..position(range.end)),
        point: None,
    };
    ZoomDiagram {
        levels: vec![level],
        binary_title: t!("arithmetic-grid"),
        binary_rows: lengths
            .map(|length| (0..1 << length).filter_map(|number| span(length, number)).collect())
            .collect(),
    }
}
