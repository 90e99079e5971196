//! The picture of a context tree of fixed depth, with the most probable model outlined in it.

use std::collections::{BTreeSet, VecDeque};

use super::cards::{MOST_NODES, card, shade_keys, show_path};
use super::notation::short_context;
use super::settings::CtwView;
use super::snapshot::CtwSnapshot;
use super::steps::CtwStep;
use crate::coding::ctw::Context;
use crate::coding::ctw::model::TreeModel;
use crate::coding::ctw::tree::ContextTree;
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::scene::tree::{Node, Reserve, Tree};
use crate::scene::{Panel, extent};
use crate::wording::t;

/// Down to this depth, even contexts that have not been seen are drawn, so that the tree keeps its shape as it fills.
const ALWAYS_DRAWN_DEPTH: usize = 3;

pub fn panel(snapshot: &CtwSnapshot, tree: &ContextTree, best_model: &TreeModel, step_number: usize) -> Panel {
    let mut keys = Vec::new();
    // Before the first bit, no node has a shade or an outline to explain.
    if snapshot.step != CtwStep::Start {
        keys = shade_keys();
        keys.push(Key::swatch(Colour::FlagWash, Colour::Flag, t!("ctw-key-model")));
    }
    let title = if snapshot.run.view == CtwView::Models { t!("ctw-panel-tree-short") } else { t!("ctw-panel-tree") };
    Panel::tree("tree", title, picture(snapshot, tree, best_model, step_number)).with_legend(keys)
}

/// The id of a context's node. A leading 1 keeps apart those of contexts that differ only in length.
pub fn node_id(context: Context) -> usize {
    1 << context.length | context.bits as usize
}

/// Builds the picture breadth first, so that the deepest nodes are those left out when there are too many.
fn picture(snapshot: &CtwSnapshot, tree: &ContextTree, best_model: &TreeModel, step_number: usize) -> Tree {
    let depth = tree.depth();
    let model_leaves: BTreeSet<Context> = best_model.contexts.iter().copied().collect();
    let node = |context: Context, is_outlined: bool| {
        let id = node_id(context);
        let is_leaf = context.length == depth;
        Node { is_outlined, ..card(id, &context.to_string(), short_context(context), tree.tally(context), is_leaf) }
    };
    let mut picture = Tree { reserve: Reserve { leaves: 0, levels: depth + 1 }, pitch: 46.0, ..Tree::default() };
    let root = picture.add(node(Context::default(), snapshot.step != CtwStep::Start));
    picture.roots = vec![root];

    let mut drawn_path = Vec::new();
    let mut queue = VecDeque::from([(root, Context::default())]);
    while let Some((index, context)) = queue.pop_front() {
        let is_on_path = snapshot.path.get(context.length).is_some_and(|node| node.name == context.to_string());
        if is_on_path {
            drawn_path.push(index);
        }
        let is_deep_and_unseen = context.length >= ALWAYS_DRAWN_DEPTH && tree.tally(context).is_unseen();
        if context.length == depth || (is_deep_and_unseen && !is_on_path) {
            continue;
        }
        if !is_on_path && picture.nodes.len() >= extent::reach(MOST_NODES) {
            picture.nodes[index].is_pruned = true;
            continue;
        }
        // The outline runs from the root down to the model's leaves, and stops there.
        let are_children_in_model = picture.nodes[index].is_outlined && !model_leaves.contains(&context);
        for older_bit in [0, 1] {
            let child = context.extended(older_bit);
            let child_index = picture.add(node(child, are_children_in_model));
            picture.nodes[index].children.push(Some(child_index));
            queue.push_back((child_index, child));
        }
    }
    show_path(&mut picture, &drawn_path, snapshot.step, step_number);
    picture
}
