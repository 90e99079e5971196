//! What crosses the stage at each step.
//!
//! A symbol leaves the tape for the root of the tree that will code it, and runs down to its own node. Each edge that
//! it passes drops a digit on the tape, and then its score goes to the total. In decoding, a symbol goes the other way.

use super::run::AifvRun;
use super::steps::AifvStep;
use super::tally_diagram::{pill, score_parts};
use crate::coding::code::decode::DecodeEvent;
use crate::coding::code::spell;
use crate::coding::code::trie::ROOT;
use crate::lesson::shared::transmission::DecoderStep;
use crate::scene::Place;
use crate::scene::drawing::{Colour, Part};
use crate::scene::motion::{FlightPlan, Motion};

const TREE_PANELS: [&str; 5] = ["t0", "t1", "t2", "t3", "t4"];
/// A move to another tree takes this many beats. It is what the lesson is about, so it is slower than any other.
const CROSSING_BEATS: f64 = 2.0;

pub fn of_step(run: &AifvRun, step: &AifvStep) -> Vec<Motion> {
    match *step {
        AifvStep::Send { index } => send(run, index),
        AifvStep::Switch { index } if index + 1 < run.message_length() => fetch_next_symbol(run, index),
        AifvStep::Decode { ref decoder } => decode(run, decoder),
        _ => Vec::new(),
    }
}

fn on_tape(kind: &str, position: usize) -> Place {
    Place::mark("tape", format!("{kind}{position}"))
}

fn root_of(tree: usize) -> Place {
    Place::node(TREE_PANELS[tree], ROOT)
}

/// The nodes from the root of a tree along these digits.
fn path(run: &AifvRun, tree: usize, digits: &[u8]) -> Vec<Place> {
    let mut places = vec![root_of(tree)];
    let mut node = ROOT;
    for &digit in digits {
        node = run.trees[tree].nodes[node].children[usize::from(digit)].unwrap_or(node);
        places.push(Place::node(TREE_PANELS[tree], node));
    }
    places
}

/// The nodes along the codeword of the symbol at this place in the message.
fn path_of_symbol(run: &AifvRun, index: usize) -> Vec<Place> {
    path(run, run.tree_at(index), run.transmission.codeword(index).digits())
}

/// The chip of the symbol at this place in the message, with an outline that tells it from a node.
fn flying_symbol(run: &AifvRun, index: usize) -> [Part; 2] {
    let [body, label] = run.alphabet.chips[run.transmission.message[index]].parts(32.0);
    [body.stroke(Colour::Accent, 3.0), label]
}

fn send(run: &AifvRun, index: usize) -> Vec<Motion> {
    let nodes = path_of_symbol(run, index);
    let chip = flying_symbol(run, index);
    let mut motions = Vec::new();
    // Every other symbol came to its root in the step before.
    let mut start = 0.0;
    if index == 0 {
        motions.push(Motion::Fly(FlightPlan::new(chip.clone(), [on_tape("symbol", 0), root_of(0)], start)));
        start += 1.0;
    }

    let length = nodes.len() - 1;
    for (depth, node) in nodes[1..].iter().enumerate() {
        let what = on_tape("bit", run.transmission.cursors[index].position + depth);
        motions.push(Motion::Arrive { what, from: node.clone(), wait: start + (depth + 1) as f64 / length as f64 });
    }
    if length == 0 {
        motions.push(Motion::Arrive { what: on_tape("empty", index), from: nodes[0].clone(), wait: start });
    } else {
        motions.push(Motion::Fly(FlightPlan::new(chip, nodes, start)));
        start += 1.0;
    }

    let saved = run.saved_by(index);
    if saved != 0 {
        let score = on_tape("score", index);
        let total = Place::mark("tape", "total");
        motions.push(Motion::Wait(score.clone(), start + 0.5));
        // A gain is paid into the total. A loss is taken out of it, and falls away.
        let is_lost = saved < 0;
        let stops = if is_lost { vec![total] } else { vec![score, total] };
        motions.push(Motion::Fly(FlightPlan { is_lost, ..FlightPlan::new(score_parts(saved), stops, start + 1.0) }));
    }
    motions
}

/// The next symbol goes to the root of its tree. If that is another tree, it first comes to the node that sends it
/// there.
fn fetch_next_symbol(run: &AifvRun, index: usize) -> Vec<Motion> {
    let mut stops = vec![on_tape("symbol", index + 1)];
    let mut beats = 1.0;
    if run.tree_at(index + 1) != run.tree_at(index) {
        stops.extend(path_of_symbol(run, index).pop());
        beats += CROSSING_BEATS;
    }
    stops.push(root_of(run.tree_at(index + 1)));
    vec![Motion::Fly(FlightPlan { beats, ..FlightPlan::new(flying_symbol(run, index + 1), stops, 0.0) })]
}

fn decode(run: &AifvRun, decoder: &DecoderStep) -> Vec<Motion> {
    let node = path(run, decoder.tree, &decoder.walked).swap_remove(decoder.walked.len());
    let first_unread = run.transmission.cursors[decoder.index].position + decoder.walked.len();
    match decoder.event {
        DecodeEvent::Read => Vec::new(),
        // A copy of the digits goes up to the master, and they themselves stay on the tape.
        DecodeEvent::Peek { .. } => {
            let copy = pill(spell(&decoder.peeked), Colour::Flag);
            vec![Motion::Fly(FlightPlan::new(copy, [on_tape("bit", first_unread), node], 0.0))]
        }
        DecodeEvent::Emit { .. } => {
            // Unless it has peeked, the decoder's dot has an edge to run down first.
            let wait = if decoder.peeked.is_empty() { 1.0 } else { 0.0 };
            let mut motions = vec![Motion::Arrive { what: on_tape("symbol", decoder.index), from: node.clone(), wait }];
            let next_tree = run.tree_at(decoder.index + 1);
            if next_tree != decoder.tree {
                let dot = Part::disc(10.0).fill(Colour::Accent).stroke(Colour::Paper, 2.0);
                let flight = FlightPlan::new([dot], [node, root_of(next_tree)], wait + 0.5);
                motions.push(Motion::Fly(FlightPlan { beats: CROSSING_BEATS, ..flight }));
            }
            motions
        }
    }
}
