//! The pictures of the tour, which show one rule at a time: the tape, that rule's tree, and its order of last touch.

use crate::lesson::session::Session;
use crate::scene::{Row, Scene};

pub fn under_lru(session: &Session, tick: usize) -> Scene {
    stacked(session, tick, "lru", "lru-order")
}

pub fn under_recency(session: &Session, tick: usize) -> Scene {
    stacked(session, tick, "recency", "recency-order")
}

/// The lesson puts the order beside the tree. With only one rule on the stage, it fits better underneath.
fn stacked(session: &Session, tick: usize, tree: &str, order: &str) -> Scene {
    let Some(run) = session.run() else { return Scene::new(Vec::new()) };
    let mut scene = run.frame(session.step() + tick).scene;
    let panels = std::mem::take(&mut scene.rows).into_iter().flat_map(|row| row.panels);
    for panel in panels {
        match panel.id {
            "input" => scene.rows.push(Row::fixed(52.0, vec![panel])),
            id if id == tree => scene.rows.push(Row::filling(vec![panel])),
            id if id == order => scene.rows.push(Row::fixed(96.0, vec![panel])),
            _ => {}
        }
    }
    scene
}
