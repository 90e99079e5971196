//! The tour's own lattices, which bring in the path and the numbers of ways to finish one at a time.

use super::lattice_diagram::LatticeDiagram;
use super::read_shape;
use super::steps::WalkStage;
use crate::lesson::session::Session;
use crate::scene::{Panel, Row, Scene};

/// The path alone. Each step that is played adds a letter.
pub fn path(session: &Session, tick: usize) -> Scene {
    let mut lattice = lattice_at(session, WalkStage::Letter { index: tick });
    lattice.passed_over.clear();
    lattice.counts.clear();
    scene_of(lattice)
}

/// The numbers alone. The one at the start is left for the viewer to work out.
pub fn counts(session: &Session, _: usize) -> Scene {
    let mut lattice = lattice_at(session, WalkStage::Start);
    "?".clone_into(&mut lattice.counts[lattice.size][lattice.size]);
    scene_of(lattice)
}

fn lattice_at(session: &Session, stage: WalkStage) -> LatticeDiagram {
    read_shape(session.inputs()).expect("a stop's own inputs are valid").lattice(stage)
}

fn scene_of(lattice: LatticeDiagram) -> Scene {
    Scene::new(vec![Row::filling(vec![Panel::diagram("lattice", String::new(), lattice).hero()])])
}
