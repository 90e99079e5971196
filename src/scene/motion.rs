//! The clock of a step, which says "this, then that".
//!
//! Time is counted in *beats* from the start of the step, and one move takes one beat. Unless it is told otherwise,
//! everything happens in the first beat: a mark that the frame before had too slides to its new position, a new mark
//! fades in, and one that is gone fades out. A lesson changes that with [`Motion`]s, which name [`Place`]s and so work
//! for any figure, and across panels.
//!
//! [`apply`] writes the motions into the marks and makes the [`Flight`]s. The page hands those times to CSS, and only
//! chooses how long a beat lasts. Motion never changes the picture at rest, which is all that a viewer sees if she has
//! asked for less motion.

use std::rc::Rc;

use super::drawing::{Mark, Part, Point, point};
use super::place::Place;
use super::placed::{PanelContent, PlacedPanel};

/// How far a flight that is lost falls before it has faded.
const FALL: f64 = 70.0;
/// If more marks than this leave a panel at once, the picture has been replaced, and fading them would only blur it.
const MOST_LEAVING: usize = 48;

/// An instruction for the motion that leads into a frame. Any that names a place which is not on show is skipped.
#[derive(Clone)]
pub enum Motion {
    /// The marks of the place wait for so many beats before they move or appear.
    Wait(Place, f64),
    /// The marks of `what`, if they are new, set off together from the middle of `from` after `wait` beats.
    Arrive { what: Place, from: Place, wait: f64 },
    /// Something that is in no picture crosses the stage.
    Fly(FlightPlan),
}

/// A flight as a lesson describes it.
#[derive(Clone)]
pub struct FlightPlan {
    /// What flies, centred on the origin.
    pub parts: Vec<Part>,
    /// The places whose middles it passes, from the first to the last.
    pub stops: Vec<Place>,
    /// The beat at which it appears.
    pub start: f64,
    pub beats: f64,
    /// Whether it falls away from its last stop and fades, as something does that is thrown out.
    pub is_lost: bool,
}

impl FlightPlan {
    /// A flight of one beat.
    pub fn new(parts: impl Into<Vec<Part>>, stops: impl Into<Vec<Place>>, start: f64) -> Self {
        Self { parts: parts.into(), stops: stops.into(), start, beats: 1.0, is_lost: false }
    }
}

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
