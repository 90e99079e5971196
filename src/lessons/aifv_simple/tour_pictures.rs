//! The picture that only the tour shows: the T1 that Huffman's tree would give before any symbol has risen.

use super::run::SimpleRun;
use crate::lesson::params::Params;
use crate::lesson::session::Session;
use crate::lesson::shared::code_view::tree_name;
use crate::scene::{Panel, Row, Scene};

/// Huffman's tree, whose two sides are hung as in T1 at the first tick.
pub fn plain_second_tree(session: &Session, tick: usize) -> Scene {
    let Ok(source) = session.inputs().source() else {
        unreachable!("a stop is drawn only when its session has a run");
    };
    let run = SimpleRun::new(source, Params::default());
    let huffman = run.partly_grafted_tree(0, None);
    let (title, tree) = if tick == 0 { (String::new(), huffman) } else { (tree_name(1), run.hung_as_t1(huffman)) };
    Scene::new(vec![Row::filling(vec![Panel::tree("t0", title, tree).hero()])])
}
