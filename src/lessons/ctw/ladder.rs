//! The panel of the path: what each rung of the ladder shows in each phase, and how the probability flows up it.
//!
//! Each number appears in the phase that works it out. The update turns to the probabilities of the bit that came,
//! because those are what each β is multiplied and divided by.

use super::ladder_diagram::{LadderDiagram, OWN_FILL, Rung, mixed_pill};
use super::notation::counts;
use super::snapshot::CtwSnapshot;
use super::steps::BitPhase;
use crate::coding::ctw::probability_of;
use crate::lesson::number::{probability, significant};
use crate::scene::drawing::{Colour, Part};
use crate::scene::motion::{FlightPlan, Motion};
use crate::scene::{Panel, Place};
use crate::wording::t;

pub const PANEL: &str = "path";
/// The beat at which the first mix starts, and that by which the last must be over. The root's result then has one
/// beat left to appear in.
const MIX_BEATS: [f64; 2] = [0.4, 4.0];
/// One node's mix takes no longer than this, however short the path is.
const LONGEST_TURN: f64 = 1.8;
/// On a path with more mixes than this, flights would be too quick to follow. The numbers still appear in turn.
const MOST_FLOWN_MIXES: usize = 8;

pub fn panel(snapshot: &CtwSnapshot) -> Panel {
    let is_whole_bit = snapshot.step.is_in(BitPhase::WholeBit);
    let title = if is_whole_bit { t!("ctw-panel-path-before") } else { t!("ctw-panel-path") };
    Panel::diagram(PANEL, title, diagram(snapshot)).with_least_height(280.0)
}

/// The step must belong to a bit.
pub fn diagram(snapshot: &CtwSnapshot) -> LadderDiagram {
    let step = snapshot.step;
    let is_update = step.is_in(BitPhase::Update);
    let bit = if is_update { snapshot.bit } else { 1 };
    let forecast = snapshot.path[0].prediction.weighted;
    let cost = -snapshot.probability_of_bit(forecast).log2();
    let levels = 0..snapshot.path.len();
    LadderDiagram {
        rungs: levels.clone().map(|level| rung(snapshot, level, bit)).collect(),
        bit,
        focus: snapshot.narrated_level(),
        forecast: step.has_reached(BitPhase::Mix).then_some(forecast),
        outcome: step.has_reached(BitPhase::Code).then_some((snapshot.bit, cost)),
        has_new_betas: is_update,
        headers: headers(is_update),
        cells: levels.map(|level| table_row(snapshot, level)).collect(),
    }
}

/// A mark of the rung at this level: its `card`, its `pe`, its `pw`, or the `own` or the `below` part of its bar.
pub fn place(name: &str, level: usize) -> Place {
    Place::mark(PANEL, format!("{name}{level}"))
}

/// The bar on top of the ladder, with the chances of a 0 and of a 1.
pub fn forecast_place() -> Place {
    Place::mark(PANEL, "forecast")
}

fn rung(snapshot: &CtwSnapshot, level: usize, bit: u8) -> Rung {
    let step = snapshot.step;
    let node = &snapshot.path[level];
    let is_update = step.is_in(BitPhase::Update);
    let tally = if is_update { node.updated } else { node.tally };
    let estimate = probability_of(bit, node.prediction.estimate);
    let beta = probability(tally.beta);
    let child = snapshot.path.get(level + 1);
    let captions = match child {
        None => Vec::new(),
        Some(child) if is_update => {
            let from_below = probability_of(bit, child.prediction.weighted);
            let [old, own, below] = [node.tally.beta, estimate, from_below].map(probability);
            vec![format!("β: {old} × {own} / {below} → {beta}"), format!("β: {old} → {beta}"), format!("β = {beta}")]
        }
        Some(_) => vec![format!("β : 1 = {beta} : 1"), format!("β = {beta}")],
    };
    Rung {
        name: node.short_name.clone(),
        counts: counts(&tally),
        own_weight: if child.is_some() { tally.own_weight() } else { 1.0 },
        captions,
        estimate: step.has_reached(BitPhase::Walk).then_some(estimate),
        weighted: step.has_reached(BitPhase::Mix).then_some(probability_of(bit, node.prediction.weighted)),
    }
}

fn headers(is_update: bool) -> Vec<String> {
    let numbers = if is_update {
        [t!("ctw-column-gain"), t!("ctw-column-old-beta"), t!("ctw-column-new-beta")]
    } else {
        ["Pe(1)", "β", "Pw(1)"].map(str::to_owned)
    };
    [t!("ctw-column-context"), t!("ctw-column-counts")].into_iter().chain(numbers).collect()
}

/// One node's row under [`headers`]. The deepest node has no child to mix with, and so has no β.
fn table_row(snapshot: &CtwSnapshot, level: usize) -> Vec<String> {
    let step = snapshot.step;
    let node = &snapshot.path[level];
    let child = snapshot.path.get(level + 1);
    let old_beta = child.map(|_| node.tally.beta);
    let (tally, numbers) = if step.is_in(BitPhase::Update) {
        let own = snapshot.probability_of_bit(node.prediction.estimate);
        let factor = child.map(|child| own / snapshot.probability_of_bit(child.prediction.weighted));
        (&node.updated, [factor, old_beta, child.map(|_| node.updated.beta)])
    } else {
        let estimate = step.has_reached(BitPhase::Walk).then_some(node.prediction.estimate);
        (&node.tally, [estimate, old_beta, step.has_reached(BitPhase::Mix).then_some(node.prediction.weighted)])
    };
    let numbers = numbers.map(|number| number.map(significant).unwrap_or_default());
    [node.short_name.clone(), counts(tally)].into_iter().chain(numbers).collect()
}

/// The order of the work: the estimates come from the root down, and the mixes from the deepest node up.
pub fn motions(snapshot: &CtwSnapshot) -> Vec<Motion> {
    match snapshot.step.phase() {
        Some(BitPhase::Walk) => walk_down(snapshot.deepest_level()),
        Some(BitPhase::Mix) => flow_up(snapshot),
        _ => Vec::new(),
    }
}

fn walk_down(deepest: usize) -> Vec<Motion> {
    let mut motions = Vec::new();
    for level in 0..=deepest {
        // The last estimate sets off as the dot in the tree arrives, after one beat.
        let wait = level as f64 / deepest.max(1) as f64;
        motions.push(Motion::Arrive { what: place("pe", level), from: place("card", level), wait });
        motions.push(Motion::Wait(place("estimated", level), wait + 0.5));
    }
    motions
}

/// Each node takes a turn. In its first half, the child's Pw flies up into the node's bar. In its second, a drop leaves
/// each part of the bar, with an area in the ratio β : 1, and the two meet where the node's own Pw then appears.
fn flow_up(snapshot: &CtwSnapshot) -> Vec<Motion> {
    let deepest = snapshot.deepest_level();
    let [mut start, end] = MIX_BEATS;
    let half_turn = ((end - start) / deepest.max(1) as f64).min(LONGEST_TURN) / 2.0;
    let mut motions = vec![Motion::Arrive { what: place("pw", deepest), from: place("pe", deepest), wait: 0.0 }];
    for level in (0..deepest).rev() {
        let middle = start + half_turn;
        motions.push(Motion::Wait(place("funnel", level), start));
        motions.push(Motion::Wait(place("received", level), start + half_turn / 2.0));
        motions.push(Motion::Wait(place("level", level), middle));
        motions.push(Motion::Wait(place("pw", level), middle + half_turn / 2.0));
        if deepest <= MOST_FLOWN_MIXES {
            let mut fly = |parts: Vec<Part>, stops: [Place; 2], start: f64| {
                motions.push(Motion::Fly(FlightPlan { beats: half_turn, ..FlightPlan::new(parts, stops, start) }));
            };
            let from_below = mixed_pill(snapshot.path[level + 1].prediction.weighted);
            fly(from_below.into(), [place("pw", level + 1), place("below", level)], start);
            let own_weight = snapshot.path[level].tally.own_weight();
            for (part, weight, colour) in [("own", own_weight, OWN_FILL), ("below", 1.0 - own_weight, Colour::Accent)] {
                let drop = Part::disc(15.0 * weight.sqrt()).fill(colour).stroke(Colour::Paper, 1.5);
                fly(vec![drop], [place(part, level), place("pw", level)], middle);
            }
        }
        start = (middle + half_turn).min(end);
    }
    // The coder can cut its interval only once the root has spoken.
    for result in [forecast_place(), Place::mark("coder", "part0"), Place::mark("coder", "part1")] {
        motions.push(Motion::Wait(result, start));
    }
    motions
}
