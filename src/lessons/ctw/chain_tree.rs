//! The picture of a tree of unbounded depth, in which a chain is one node.

use std::collections::VecDeque;

use super::Phase;
use super::context_tree::{MOST_NODES, card, trust_keys};
use super::instant::{Instant, Visit};
use crate::coding::code::spell;
use crate::coding::ctw::unbounded::{ChainLink, ContextChain, UnboundedTree};
use crate::scene::Panel;
use crate::scene::extent;
use crate::scene::formula::subscript;
use crate::scene::legend::Key;
use crate::scene::tree::{Node, Reserve, Tree};
use crate::wording::t;

/// The levels below the root that room is kept for.
pub const USUAL_LEVELS: usize = 6;

/// A fork is named by its last node's context, and an endless chain by its first node's. A long context
/// keeps its oldest bits, which tell it from its neighbours, and its length.
fn name(tree: &UnboundedTree, chain: &ContextChain, top: u32) -> String {
    let (length, lead) = if chain.children.is_some() { (chain.depth, "") } else { (top, "…") };
    let oldest = |count: u32| {
        spell(&(length - count..length).rev().map(|age| tree.context_bit(chain.witness, age)).collect::<Vec<_>>())
    };
    match length {
        0 if lead.is_empty() => "λ".to_owned(),
        ..=6 => format!("{lead}{}", oldest(length)),
        _ => format!("{lead}{}·{}", oldest(3), subscript(length as usize)),
    }
}

pub fn visits(tree: &UnboundedTree) -> Vec<Visit> {
    let mut top = 0;
    let visit = |(link, level)| {
        let chain = tree.chain(link, top);
        let name = name(tree, &chain, top);
        let length = std::mem::replace(&mut top, chain.depth.saturating_add(1));
        Visit::new([name.clone(), name], length as usize, chain.tally, level)
    };
    tree.path().map(visit).collect()
}

impl Instant<'_> {
    pub fn chain_panel(&self, tree: &UnboundedTree, step: usize) -> Panel {
        let mut keys = trust_keys();
        keys.extend([t!("ctw-key-chain"), t!("ctw-key-length")].map(|label| Key { sample: Vec::new(), label }));
        Panel::tree("tree", t!("ctw-panel-chains"), self.chains(tree, step)).with_legend(keys)
    }

    fn chains(&self, tree: &UnboundedTree, step: usize) -> Tree {
        let is_walked = (Phase::Walk..Phase::Flush).contains(&self.phase);
        let path: Vec<ChainLink> = tree.path().map(|(link, _)| link).filter(|_| is_walked).collect();
        let mut picture =
            Tree { roots: vec![0], reserve: Reserve { leaves: 0, levels: 4 }, pitch: 54.0, ..Tree::default() };
        let mut lit = Vec::new();
        let mut queue = VecDeque::from([(None::<usize>, tree.root(), 0)]);
        while let Some((parent, link, top)) = queue.pop_front() {
            let chain = tree.chain(link, top);
            let name = name(tree, &chain, top);
            let is_long = chain.children.is_some() && chain.depth > top;
            let edge_label = Some(if is_long { format!("×{}", chain.depth - top + 1) } else { String::new() });
            let node = card(link.id(), [name.clone(), name], chain.tally, chain.children.is_none());
            let shown = picture.add(Node { edge_label, ..node });
            if let Some(parent) = parent {
                picture.nodes[parent].children.push(Some(shown));
            }
            if path.contains(&link) {
                self.light(&mut picture, shown);
                lit.push(shown);
            }
            match chain.children {
                Some(_) if !path.contains(&link) && picture.nodes.len() >= extent::reach(MOST_NODES) => {
                    picture.nodes[shown].is_pruned = true;
                }
                Some(children) => queue.extend(children.map(|child| (Some(shown), child, chain.depth + 1))),
                None => {}
            }
        }
        let picture = self.with_trip(picture, step);
        // A long path is folded, but never the node that the narration names.
        let named =
            self.narrated_level().filter(|_| self.phase != Phase::Code).and_then(|level| lit.get(level).copied());
        Tree { focus: named.or(picture.focus), ..picture }
    }
}
