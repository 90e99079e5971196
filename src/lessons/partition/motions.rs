//! How one event of a search leads to the next picture.
//!
//! A node is lifted out of OPEN, and its intervals drop onto the bar. A child is made on the bar, rises to the head of
//! OPEN as a card, and sinks from there to its place. A child that has no room falls off the bar instead.

use super::bar::{given_id, partition_spans};
use super::close_up::CandidateCloseUp;
use super::open_list::GIVEN_COLUMN;
use super::snapshot::SearchSnapshot;
use crate::coding::partition::replay::SearchEvent;
use crate::scene::Place;
use crate::scene::drawing::{Colour, Part, point};
use crate::scene::intervals::Span;
use crate::scene::motion::{FlightPlan, Motion};
use crate::scene::text;
use crate::wording::t;

/// The beat at which a node has all but left OPEN, or a child has all but got its interval.
const FIRST_MOVE_ENDS: f64 = 0.8;
const CARD_HEIGHT: f64 = 28.0;
const CARD_FONT: f64 = 15.0;
/// The width of the small bar on a child's card.
const STRIP_WIDTH: f64 = 96.0;

pub fn of_event(snapshot: &SearchSnapshot) -> Vec<Motion> {
    match snapshot.event {
        SearchEvent::Take => {
            let mut motions = birth(snapshot, FIRST_MOVE_ENDS);
            motions.push(candidate_is_taken(snapshot));
            motions
        }
        // Striking a candidate out moves nothing, so the child has less to wait for.
        SearchEvent::Skip => birth(snapshot, FIRST_MOVE_ENDS / 2.0),
        SearchEvent::Pop | SearchEvent::End if snapshot.is_node_popped() => intervals_drop(snapshot),
        _ => Vec::new(),
    }
}

/// The small bar in the row of the node that has left OPEN.
fn lifted_node(snapshot: &SearchSnapshot) -> Place {
    Place::cell("open", snapshot.node, GIVEN_COLUMN)
}

fn intervals_drop(snapshot: &SearchSnapshot) -> Vec<Motion> {
    let intervals = snapshot.run.ranked.symbols.iter().zip(snapshot.search.taken(snapshot.node));
    let drop = |(&symbol, candidate)| Motion::Arrive {
        what: Place::mark("bar", given_id(symbol, candidate)),
        from: lifted_node(snapshot),
        wait: FIRST_MOVE_ENDS,
    };
    intervals.map(drop).collect()
}

/// The candidate rises from the close-up into the bar.
fn candidate_is_taken(snapshot: &SearchSnapshot) -> Motion {
    let node = &snapshot.search.nodes[snapshot.node];
    let symbol = snapshot.run.ranked.symbols[usize::from(node.placed)];
    Motion::Arrive {
        what: Place::mark("bar", given_id(symbol, node.first_candidate)),
        from: CandidateCloseUp::place_of_current(node.first_candidate),
        wait: 0.0,
    }
}

/// The child leaves the bar at the beat `start`.
fn birth(snapshot: &SearchSnapshot, start: f64) -> Vec<Motion> {
    let bar = Place::mark("bar", "bar");
    let Some(child) = snapshot.child else {
        let plan = FlightPlan::new(dropped_card(), [bar], start);
        return vec![Motion::Fly(FlightPlan { beats: 1.8, is_lost: true, ..plan })];
    };
    let plan = FlightPlan::new(child_card(snapshot, child), [bar, lifted_node(snapshot)], start);
    // The child's row takes over from the card, and the other rows make way only as it sinks.
    let arrival = start + plan.beats;
    vec![Motion::Fly(plan), Motion::Wait(Place::Panel("open"), arrival)]
}

fn card(width: f64) -> Part {
    Part::rounded(width, CARD_HEIGHT, 6.0).fill(Colour::FlagWash).stroke(Colour::Flag, 2.0)
}

/// The child's number, its intervals and its f.
fn child_card(snapshot: &SearchSnapshot, child: usize) -> Vec<Part> {
    let SearchSnapshot { run, search, .. } = snapshot;
    let f = search.nodes[child].f;
    let labels = [format!("#{child}"), format!("{f:.4}")];
    let label_width = labels.iter().map(|label| text::width(label, CARD_FONT)).fold(0.0, f64::max) + 14.0;
    let mut parts = vec![card(STRIP_WIDTH + 2.0 * label_width)];
    for (label, side) in labels.into_iter().zip([-0.5, 0.5]) {
        let at = point(side * (STRIP_WIDTH + label_width), 0.0);
        parts.push(Part::text(label, CARD_FONT, Colour::Ink).bold(true).at(at));
    }
    parts.push(Part::rounded(STRIP_WIDTH, 14.0, 0.0).fill(Colour::Paper).stroke(Colour::Line, 1.0));
    for Span { range, style, .. } in partition_spans(run, search.state, &search.taken(child)) {
        let middle = point((f64::midpoint(range.start, range.end) - 0.5) * STRIP_WIDTH, 0.0);
        parts.push(Part::rounded((range.end - range.start) * STRIP_WIDTH, 14.0, 0.0).fill(style.fill()).at(middle));
    }
    parts
}

fn dropped_card() -> Vec<Part> {
    let label = Part::text(t!("partition-card-dropped"), CARD_FONT, Colour::Ink).bold(true);
    vec![card(label.text_width() + 24.0).dashed(true), label]
}
