//! The tour's picture of Huffman's tree, whose symbols are out of order.

use crate::coding::code::Radix;
use crate::coding::prefix::huffman::{HuffmanTies, construct};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::number::decimals;
use crate::lesson::session::Session;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::scene::{Row, Scene};
use crate::wording::t;

pub fn huffman_tree(session: &Session, _tick: usize) -> Scene {
    let Ok(source) = session.inputs().source() else { return Scene::new(Vec::new()) };
    let forest = construct(&source, Radix::BINARY, HuffmanTies::Symbols);
    let view = ForestView::new(forest, &Alphabet::new(source));
    let title = format!("{} = {}", t!("figure-huffman"), decimals(view.lengths[view.merges()]));
    Scene::new(vec![Row::filling(vec![tree_panel("tree", title, view.finished_tree()).hero()])])
}
