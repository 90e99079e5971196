//! The context tree's picture: shaded by trust, with the best model traced out.

use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use super::Phase;
use super::instant::Instant;
use crate::coding::ctw::Context;
use crate::coding::ctw::tree::{self, ROOT};
use crate::lessons::shared::number::significant;
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree, Trip};
use crate::scene::{Figure, Panel};
use crate::wording::t;

/// Down to here, contexts not yet seen are drawn too, so that the tree keeps its shape as it fills.
const ALWAYS_DRAWN_DEPTH: usize = 3;
/// Past this many nodes, only the path is followed; far fewer fit on a screen.
const MOST_NODES: usize = 127;

/// A context in at most eight characters: the older bits, which tell it from its neighbours.
pub fn short(context: Context) -> String {
    let text = context.to_string();
    if context.length > 8 { format!("{}…", &text[..6]) } else { text }
}

pub fn counts(node: &tree::Node) -> String {
    format!("{}:{}", node.counts[0], node.counts[1])
}

impl Instant<'_> {
    pub fn tree_panel(&self, step: usize) -> Panel {
        let keys = vec![
            Key::swatch(Colour::Shade(1.0), Colour::Line, t!("ctw-key-self")),
            Key::swatch(Colour::Shade(0.0), Colour::Line, t!("ctw-key-children")),
            Key::swatch(Colour::FlagWash, Colour::Flag, t!("ctw-key-model")),
        ];
        Panel::new("tree", t!("ctw-panel-tree"), Figure::Tree(Rc::new(self.picture(step)))).with_legend(keys)
    }

    fn picture(&self, step: usize) -> Tree {
        let depth = self.tree.depth();
        let model: BTreeSet<Context> = self.model.contexts.iter().copied().collect();
        let reserve = Reserve { leaves: 0, levels: depth + 1 };
        let mut picture = Tree { roots: vec![0], reserve, pitch: 46.0, ..Tree::default() };
        picture.add(self.card(Context::default(), Some(ROOT), true));

        let mut queue = VecDeque::from([(0, Context::default(), Some(ROOT))]);
        while let Some((shown, context, index)) = queue.pop_front() {
            let is_on_path = self.path.get(context.length).is_some_and(|visit| visit.context == context);
            if is_on_path {
                picture.focus = Some(shown);
                if self.phase >= Phase::Walk {
                    picture.nodes[shown].emphasis = Emphasis::Lit;
                }
            }
            if context.length == depth || (index.is_none() && context.length >= ALWAYS_DRAWN_DEPTH) {
                continue;
            }
            if !is_on_path && picture.nodes.len() >= MOST_NODES {
                picture.nodes[shown].is_pruned = true;
                continue;
            }
            let is_inside_model = picture.nodes[shown].is_outlined && !model.contains(&context);
            for older in [0, 1] {
                let child = index.and_then(|index| self.tree.nodes()[index].child(older));
                let below = picture.add(self.card(context.extended(older), child, is_inside_model));
                picture.nodes[shown].children.push(Some(below));
                queue.push_back((below, context.extended(older), child));
            }
        }

        picture.trip = picture.focus.and_then(|deepest| match self.phase {
            Phase::Walk | Phase::WholeBit => Some(Trip { id: step, from: 0, to: deepest }),
            Phase::Mix => Some(Trip { id: step, from: deepest, to: 0 }),
            _ => None,
        });
        picture
    }

    fn card(&self, context: Context, index: Option<usize>, is_outlined: bool) -> Node {
        let node = index.map_or(tree::Node::UNSEEN, |index| self.tree.nodes()[index]);
        let is_unseen = node.counts == [0, 0];
        let is_deepest = context.length == self.tree.depth();
        // At the full depth there is no child, so a node has only itself to trust.
        let fill = if is_unseen { Colour::Paper } else { Colour::Shade(if is_deepest { 1.0 } else { node.trust() }) };
        let tip = t!(
            if is_deepest { "ctw-tip-deepest" } else { "ctw-tip" },
            context = context.to_string(),
            zeros = node.counts[0],
            ones = node.counts[1],
            estimate = significant(node.estimate()),
            beta = significant(node.beta),
            trust = format!("{:.0}", 100.0 * node.trust()),
        );
        let look = Look::Card { heading: short(context), value: counts(&node), fill, is_dashed: is_unseen };
        // The cards already spell their contexts, so the edges need no digits.
        Node {
            tip: Some(tip),
            is_outlined,
            edge_label: Some(String::new()),
            ..Node::new(1 << context.length | context.bits as usize, look)
        }
    }
}
