//! The context tree's picture: shaded by trust, with the best model traced out.

use std::collections::{BTreeSet, VecDeque};

use super::instant::Instant;
use super::{Phase, View};
use crate::coding::ctw::model::TreeModel;
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Context, Tally};
use crate::lesson::shared::number::{quantity, significant};
use crate::scene::Panel;
use crate::scene::drawing::Colour;
use crate::scene::extent;
use crate::scene::legend::Key;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree, Trip};
use crate::wording::t;

/// Down to here, contexts not yet seen are drawn too, so that the tree keeps its shape as it fills.
const ALWAYS_DRAWN_DEPTH: usize = 3;
/// Past this many nodes, only the path is followed; far fewer fit on a screen.
pub const MOST_NODES: usize = 127;

/// A context in at most eight characters: the older bits, which tell it from its neighbours.
pub fn short(context: Context) -> String {
    let text = context.to_string();
    if context.length > extent::reach(8) { format!("{}…", &text[..6]) } else { text }
}

pub fn counts(node: &Tally) -> String {
    format!("{}:{}", node.counts[0], node.counts[1])
}

/// What the shades of [`card`] mean.
pub fn trust_keys() -> Vec<Key> {
    vec![
        Key::swatch(Colour::Shade(1.0), Colour::Line, t!("ctw-key-self")),
        Key::swatch(Colour::Shade(0.0), Colour::Line, t!("ctw-key-children")),
    ]
}

pub fn card(id: usize, [name, heading]: [String; 2], node: Tally, is_deepest: bool) -> Node {
    // At the full depth there is no child, so a node has only itself to trust.
    let fill =
        if node.is_unseen() { Colour::Paper } else { Colour::Shade(if is_deepest { 1.0 } else { node.own_weight() }) };
    let tip = t!(
        if is_deepest { "ctw-tip-deepest" } else { "ctw-tip" },
        context = name,
        zeros = quantity(node.counts[0]),
        ones = quantity(node.counts[1]),
        estimate = significant(node.estimate()),
        beta = significant(node.beta),
        trust = format!("{:.0}", 100.0 * node.own_weight())
    );
    let look = Look::Card { heading, value: counts(&node), fill, is_dashed: node.is_unseen() };
    // The cards already spell their contexts, so the edges need no digits.
    Node { tip: Some(tip), edge_label: Some(String::new()), ..Node::new(id, look) }
}

impl Instant<'_> {
    pub fn tree_panel(&self, tree: &ContextTree, model: &TreeModel, step: usize) -> Panel {
        let mut keys = trust_keys();
        keys.push(Key::swatch(Colour::FlagWash, Colour::Flag, t!("ctw-key-model")));
        let title = if self.run.view == View::Models { t!("ctw-panel-tree-short") } else { t!("ctw-panel-tree") };
        Panel::tree("tree", title, self.picture(tree, model, step)).with_legend(keys)
    }

    fn picture(&self, tree: &ContextTree, model: &TreeModel, step: usize) -> Tree {
        let depth = tree.depth();
        let model: BTreeSet<Context> = model.contexts.iter().copied().collect();
        let node = |context: Context, is_outlined: bool| {
            let (id, names) = (1 << context.length | context.bits as usize, [context.to_string(), short(context)]);
            Node { is_outlined, ..card(id, names, tree.tally(context), context.length == depth) }
        };
        let reserve = Reserve { leaves: 0, levels: depth + 1 };
        let mut picture = Tree { roots: vec![0], reserve, pitch: 46.0, ..Tree::default() };
        picture.add(node(Context::default(), true));

        let mut queue = VecDeque::from([(0, Context::default())]);
        while let Some((shown, context)) = queue.pop_front() {
            let is_on_path = self.path.get(context.length).is_some_and(|visit| visit.name == context.to_string());
            if is_on_path {
                self.light(&mut picture, shown);
            }
            let is_bare = !is_on_path && context.length >= ALWAYS_DRAWN_DEPTH && tree.tally(context).is_unseen();
            if context.length == depth || is_bare {
                continue;
            }
            if !is_on_path && picture.nodes.len() >= extent::reach(MOST_NODES) {
                picture.nodes[shown].is_pruned = true;
                continue;
            }
            let is_inside_model = picture.nodes[shown].is_outlined && !model.contains(&context);
            for child in [0, 1].map(|older| context.extended(older)) {
                let below = picture.add(node(child, is_inside_model));
                picture.nodes[shown].children.push(Some(below));
                queue.push_back((below, child));
            }
        }
        self.with_trip(picture, step)
    }

    /// For each node of the path, from the root down.
    pub fn light(&self, picture: &mut Tree, node: usize) {
        picture.focus = Some(node);
        picture.nodes[node].emphasis = Emphasis::lit_if(self.phase >= Phase::Walk);
    }

    pub fn with_trip(&self, picture: Tree, step: usize) -> Tree {
        let trip = picture.focus.and_then(|deepest| match self.phase {
            Phase::Walk | Phase::WholeBit => Some(Trip { id: step, from: 0, to: deepest }),
            Phase::Mix => Some(Trip { id: step, from: deepest, to: 0 }),
            _ => None,
        });
        Tree { trip, ..picture }
    }
}
