//! The motion of a merge, in three moves that follow one another.
//!
//! 1. The trees slide together.
//! 2. Their weights rise along the new edges, and become the parent.
//! 3. The parent's weight flies to the bar that adds up the mean length.

use super::forest_view::{ForestView, merge_on_bar};
use crate::scene::Place;
use crate::scene::motion::{FlightPlan, Motion};
use crate::scene::tree::{Emphasis, Look};

// The beat at which each thing starts. What a flight turns into fades in just before the flight lands.
const WEIGHTS_RISE: f64 = 0.9;
const PARENT_APPEARS: f64 = 1.5;
const SUM_FLIES: f64 = 2.4;
const BAR_GROWS: f64 = 3.0;

impl ForestView {
    /// The motion into the frame that first shows this merge. `has_digits` says whether the edges are labelled.
    pub fn merge_motions(&self, merge: usize, has_digits: bool) -> Vec<Motion> {
        let parent = self.forest.leaves() + merge;
        let children = &self.forest.merges[merge];
        let mut motions = slide_at_once(children);
        for &child in children {
            motions.push(Motion::Wait(Place::mark("tree", format!("edge{child}")), WEIGHTS_RISE));
            motions.push(self.flight_of_weight(child, Place::node("tree", parent), WEIGHTS_RISE));
            if has_digits {
                motions.push(Motion::Wait(Place::mark("tree", format!("digit{child}")), PARENT_APPEARS));
            }
        }
        motions.push(Motion::Wait(Place::node("tree", parent), PARENT_APPEARS));
        motions.push(self.flight_of_weight(parent, merge_on_bar(merge), SUM_FLIES));
        motions.push(Motion::Wait(merge_on_bar(merge), BAR_GROWS));
        motions
    }

    fn flight_of_weight(&self, node: usize, to: Place, start: f64) -> Motion {
        let parts = Look::Weight(self.weights[node].clone()).parts(Emphasis::Lit);
        Motion::Fly(FlightPlan::new(parts, [Place::node("tree", node), to], start))
    }
}

/// Makes lit nodes that the frame before had too move together with their subtrees. A forest would take them for new
/// nodes, and hold them back.
pub fn slide_at_once(node_ids: &[usize]) -> Vec<Motion> {
    node_ids.iter().map(|&id| Motion::Wait(Place::node("tree", id), 0.0)).collect()
}
