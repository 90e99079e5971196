//! The clock of a step, which says "this, then that".
//!
//! Time is counted in *beats* from the start of the step, and one move takes one beat. Unless it is told otherwise,
//! everything happens in the first beat: a mark that the frame before had too slides to its new position, a new mark
//! fades in, and one that is gone fades out. A lesson changes that with [`Motion`]s, which name [`Place`]s and so work
//! for any figure, and across panels.
//!
//! [`super::timing`] writes the motions into the marks. The page hands those times to CSS, and only chooses how long a
//! beat lasts. Motion never changes the picture at rest, which is all that a viewer sees if she has asked for less
//! motion.

use super::drawing::Part;
use super::place::Place;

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
