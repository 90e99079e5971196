//! The tour's picture of a code that is not the best, in which a common symbol and a rare one change places.

use crate::coding::code::Radix;
use crate::coding::prefix::forest::Forest;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::number::decimals;
use crate::lesson::session::Session;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::scene::tree::Look;
use crate::scene::{Row, Scene};

/// The commonest and the rarest of the tour's five symbols.
const SWAPPED: [usize; 2] = [0, 4];

/// A tree that has the commonest symbol among the deepest. After the first tick, that and the rarest have swapped.
pub fn swap(session: &Session, tick: usize) -> Scene {
    let Ok(source) = session.inputs().source() else { return Scene::new(Vec::new()) };
    let [commonest, rarest] = SWAPPED;
    let (shallow, deep) = if tick == 0 { (rarest, commonest) } else { (commonest, rarest) };
    let mut forest = Forest::new(source.weights(), 0);
    let left = forest.merge(vec![shallow, 1]);
    let deepest = forest.merge(vec![3, deep]);
    let right = forest.merge(vec![2, deepest]);
    forest.merge(vec![left, right]);
    let title = format!("L = {}", decimals(forest.code(Radix::BINARY).length(&source)));

    let symbols = source.len();
    let mut tree = ForestView::new(forest, &Alphabet::new(source)).finished_tree();
    // Weights come later in the tour.
    for node in &mut tree.nodes[symbols..] {
        node.look = Look::Complete;
    }
    if tick > 0 {
        tree.light(&SWAPPED);
    }
    tree.is_grounded = false;
    Scene::new(vec![Row::filling(vec![tree_panel("tree", title, tree).hero()])])
}
