//! Carries out a scene's [`Motion`]s on panels that have been drawn: when each mark moves, what flies, and what leaves.

use std::rc::Rc;

use super::drawing::{Mark, Part, Point, point};
use super::motion::{FlightPlan, Motion};
use super::place::Place;
use super::placed::{PanelContent, PlacedPanel};

/// How far a flight that is lost falls before it has faded.
const FALL: f64 = 70.0;
/// If more marks than this leave a panel at once, the picture has been replaced, and fading them would only blur it.
const MOST_LEAVING: usize = 48;

/// A flight whose way has been found on the stage.
#[derive(Clone, PartialEq)]
pub struct Flight {
    pub parts: Vec<Part>,
    /// At least two points, in the stage's coordinates. It goes along them in straight lines.
    pub way: Vec<Point>,
    pub start: f64,
    pub beats: f64,
    pub is_lost: bool,
}

/// Carries out the motions on panels that have been drawn, and returns the flights.
pub fn apply(motions: &[Motion], panels: &mut [PlacedPanel]) -> Vec<Flight> {
    let mut flights = Vec::new();
    for motion in motions {
        match motion {
            Motion::Wait(place, beats) => change_marks(place, panels, |mark| mark.entrance.delay = *beats),
            Motion::Arrive { what, from, wait } => {
                let offset = middle_of(from, panels).zip(middle_of(what, panels)).map(|(from, to)| from - to);
                change_marks(what, panels, |mark| {
                    mark.entrance.delay = *wait;
                    mark.entrance.offset = offset.unwrap_or(mark.entrance.offset);
                });
            }
            Motion::Fly(plan) => flights.extend(flight(plan, panels)),
        }
    }
    flights
}

fn flight(plan: &FlightPlan, panels: &[PlacedPanel]) -> Option<Flight> {
    let mut way: Vec<Point> = plan.stops.iter().filter_map(|stop| middle_of(stop, panels)).collect();
    if plan.is_lost {
        way.push(*way.last()? + point(0.0, FALL));
    }
    let &FlightPlan { start, beats, is_lost, .. } = plan;
    (way.len() > 1).then(|| Flight { parts: plan.parts.clone(), way, start, beats, is_lost })
}

/// The marks that a panel had `before`, and has no longer. They fade out in the first beat.
pub fn leaving(before: &PlacedPanel, after: &PlacedPanel) -> Vec<Mark> {
    let staying = after.content.marks();
    // Both lists are in painting order.
    let is_gone = |mark: &&Mark| staying.binary_search_by_key(&mark.painting_key(), Mark::painting_key).is_err();
    let gone: Vec<&Mark> = before.content.marks().iter().filter(is_gone).collect();
    let has_changed_layer = |mark: &&Mark| staying.iter().any(|other| other.id == mark.id);
    if gone.len() > MOST_LEAVING {
        return Vec::new();
    }
    gone.into_iter().filter(|mark| !has_changed_layer(mark)).cloned().collect()
}

/// The beat at which the last thing comes to rest.
pub fn length(panels: &[PlacedPanel], flights: &[Flight]) -> f64 {
    let marks = panels.iter().flat_map(|panel| panel.content.marks()).map(|mark| mark.entrance.delay + 1.0);
    marks.chain(flights.iter().map(|flight| flight.start + flight.beats)).fold(1.0, f64::max)
}

/// The middle of a place in the stage's coordinates, if it is on show. A symbol's is that of its first mark.
pub fn middle_of(place: &Place, panels: &[PlacedPanel]) -> Option<Point> {
    for panel in panels {
        if *place == Place::Panel(panel.id) {
            return Some(panel.figure_corner() + panel.room.centre());
        }
        let mut positions = panel.content.marks().iter().filter(|mark| place.holds(panel.id, mark)).map(|mark| mark.at);
        if let Some(first) = positions.next() {
            let last = if matches!(place, Place::Symbol(_)) { first } else { positions.next_back().unwrap_or(first) };
            return Some(panel.figure_corner() + (first + last) * 0.5);
        }
    }
    None
}

fn change_marks(place: &Place, panels: &mut [PlacedPanel], change: impl Fn(&mut Mark)) {
    for panel in panels.iter_mut().filter(|panel| place.panel().is_none_or(|id| id == panel.id)) {
        let marks = match &mut panel.content {
            PanelContent::Marks(marks) => marks,
            PanelContent::Tree(_, drawing) => &mut Rc::make_mut(drawing).marks,
            PanelContent::Chart(_) => continue,
        };
        for mark in marks.iter_mut().filter(|mark| place.holds(panel.id, mark)) {
            change(mark);
        }
    }
}
