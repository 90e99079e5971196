//! The timeline as the tour builds it up: first the arrivals alone, and then with a lane for Huffman's code.

use super::simulate;
use crate::lesson::session::Session;
use crate::lessons::poisson::tour_pictures::codes_of;
use crate::scene::{Panel, Row, Scene};

/// In the first steps, a step's number is the number of symbols that have arrived.
fn timeline(session: &Session, tick: usize, lanes: usize) -> Scene {
    let run = simulate(session.inputs(), codes_of(session)).expect("a stop has valid settings");
    let mut timeline = run.timeline(session.step() + tick);
    timeline.lanes.truncate(lanes);
    Scene::new(vec![Row::fixed(240.0, vec![Panel::diagram("timeline", String::new(), timeline)])])
}

pub fn arrivals(session: &Session, tick: usize) -> Scene {
    timeline(session, tick, 0)
}

pub fn huffman_lane(session: &Session, tick: usize) -> Scene {
    timeline(session, tick, 1)
}
