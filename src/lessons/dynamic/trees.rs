//! Three pictures of one tree: Vitter's tree itself, its AIFV rewrite, and its nodes in a row.
//!
//! A *place* is a position in Vitter's row of nodes. Nodes move from place to place, but keep their ids, so that the
//! viewer sees them swap and slide.

use super::node_row_diagram::{NodeRowDiagram, RowNode};
use super::snapshot::DynamicSnapshot;
use crate::coding::dynamic::vitter::{ROOT, VitterEvent, VitterNodeKind, VitterTree};
use crate::coding::dynamic::{UpdateRule, rewrite};
use crate::lesson::shared::code_view::word;
use crate::scene::drawing::{Colour, Part};
use crate::scene::legend::Key;
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree, Trip};
use crate::wording::t;

/// A node of Vitter's tree that is yet to be added to the AIFV picture.
struct PendingPlace {
    place: usize,
    /// Its path from the root in the AIFV tree.
    digits: Vec<u8>,
    /// The node of the picture that it hangs from, unless it is the root.
    parent: Option<usize>,
}

/// Makes `child` the child of `parent` for this digit.
fn attach(picture: &mut Tree, parent: usize, digit: u8, child: usize) {
    let children = &mut picture.nodes[parent].children;
    children.resize(2, None);
    children[usize::from(digit)] = Some(child);
}

pub fn zero_node_key() -> Key {
    Key {
        sample: vec![Part::rounded(14.0, 14.0, 3.0).stroke(Colour::Line, 1.5).dashed(true)],
        label: t!("dynamic-key-zero"),
    }
}

impl DynamicSnapshot<'_> {
    /// A node's index in this picture is its place.
    pub fn vitter_picture(&self, step_number: usize) -> Tree {
        let tree = self.tree();
        let mut picture = self.empty_picture(0);
        for place in 0..tree.size() {
            let (children, caption) = match tree.children(place) {
                Some(children) => (children.map(Some).to_vec(), None),
                None => (Vec::new(), Some(tree.weight(place).to_string())),
            };
            let node = Node::new(self.node_id(tree.kind(place)), self.look(tree, place));
            picture.add(Node { caption, children, emphasis: self.emphasis(place), ..node });
        }
        if self.is_before_first_leaf() {
            // A single node would be lost at the top of the room that is kept for the whole tree.
            picture.reserve = Reserve::default();
        }
        self.focus_on(&mut picture, self.current_place(), step_number);
        picture
    }

    /// The AIFV tree that codes the current symbol. It does not follow the changes that the symbol then makes.
    pub fn aifv_picture(&self, step_number: usize) -> Tree {
        let tree = &self.code.tree;
        let tree_number = self.aifv_tree_number();
        let sent_leaf = self.symbol.map(|symbol| tree.leaf(symbol));
        let mut picture = Tree { captions_are_optional: true, ..self.empty_picture(1) };
        let mut focus = None;
        let mut pending = vec![PendingPlace { place: ROOT, digits: Vec::new(), parent: None }];
        while let Some(PendingPlace { place, digits, parent }) = pending.pop() {
            let children = tree.children(place);
            // A master is drawn where its parent would be.
            let master = match children {
                Some([_, heavy]) if rewrite::has_master(tree, tree_number, place) => Some(heavy),
                _ => None,
            };
            let shown = master.unwrap_or(place);
            let look = match self.look(tree, shown) {
                Look::Leaf(chip) if master.is_some() => Look::Master(chip),
                Look::Weight(_) => Look::Complete,
                look => look,
            };
            let caption = look.symbol().is_some().then(|| word(&digits));
            let node = picture.add(Node { caption, ..Node::new(self.node_id(tree.kind(shown)), look) });
            if sent_leaf == Some(shown) {
                focus = Some(node);
            }
            if let (Some(parent), Some(&digit)) = (parent, digits.last()) {
                attach(&mut picture, parent, digit, node);
            }

            let Some(children) = children else { continue };
            for (child, edge) in children.into_iter().zip(rewrite::edges(tree, Some(tree_number), place)) {
                let parent = match *edge {
                    // This child is the master, which is drawn already.
                    [] => continue,
                    // An edge of two digits passes through a slave node.
                    [first_digit, _] => {
                        let slave = picture.add(Node::new(self.node_id(tree.kind(place)) + 1, Look::Slave));
                        attach(&mut picture, node, first_digit, slave);
                        slave
                    }
                    _ => node,
                };
                pending.push(PendingPlace { place: child, digits: [&digits, edge].concat(), parent: Some(parent) });
            }
        }
        self.focus_on(&mut picture, focus, step_number);
        picture
    }

    pub fn node_row(&self) -> NodeRowDiagram {
        let tree = self.tree();
        let node = |place: usize| {
            let weight = tree.weight(place);
            let is_inner = tree.children(place).is_some();
            RowNode {
                id: self.node_id(tree.kind(place)),
                caption: (!is_inner).then(|| weight.to_string()),
                look: self.look(tree, place),
                emphasis: self.emphasis(place),
                // In Vitter's algorithm, each weight has one block of leaves and one of inner nodes.
                block: 2 * weight as usize + usize::from(is_inner && self.run.rule == UpdateRule::Vitter),
            }
        };
        NodeRowDiagram { nodes: (0..tree.size()).map(node).collect(), focus: self.current_place().unwrap_or(0) }
    }

    /// A leaf is identified by its symbol. An inner node is identified by its order among the inner nodes, which never
    /// changes, and the id after its own is kept for a slave node under it.
    pub fn node_id(&self, kind: VitterNodeKind) -> usize {
        match kind {
            VitterNodeKind::Symbol(symbol) => symbol,
            VitterNodeKind::Zero => self.run.alphabet.len(),
            VitterNodeKind::Inner(index) => self.run.alphabet.len() + 1 + 2 * index,
        }
    }

    fn look(&self, tree: &VitterTree, place: usize) -> Look {
        match tree.kind(place) {
            VitterNodeKind::Symbol(symbol) => Look::Leaf(self.run.alphabet.chips[symbol].clone()),
            VitterNodeKind::Zero => Look::Unused,
            VitterNodeKind::Inner(_) => Look::Weight(tree.weight(place).to_string()),
        }
    }

    /// The place of the node that has just changed, or of the leaf whose codeword is being sent.
    fn current_place(&self) -> Option<usize> {
        match self.event() {
            Some(VitterEvent::NewLeaf(place) | VitterEvent::LastLeaf(place) | VitterEvent::Increment(place)) => {
                Some(place)
            }
            Some(VitterEvent::Swap { to, .. } | VitterEvent::Slide { to, .. }) => Some(to),
            None => self.symbol.map(|symbol| self.code.tree.leaf(symbol)),
        }
    }

    /// The current node is lit, and the nodes that made way for it are flagged.
    fn emphasis(&self, place: usize) -> Emphasis {
        match self.event() {
            Some(VitterEvent::Swap { from, .. }) if place == from => Emphasis::Flagged,
            Some(VitterEvent::Slide { from, to }) if (to + 1..=from).contains(&place) => Emphasis::Flagged,
            _ => Emphasis::lit_if(self.current_place() == Some(place)),
        }
    }

    /// It reserves room for the tree to grow, so that the scale seldom changes.
    fn empty_picture(&self, extra_levels: usize) -> Tree {
        let symbols = self.run.alphabet.len();
        let reserve = Reserve { leaves: symbols.min(6), levels: symbols.min(5) + extra_levels };
        Tree { roots: vec![ROOT], reserve, pitch: 44.0, ..Tree::default() }
    }

    /// Keeps `node` in view. While its codeword is being sent, the path to it is lit, and a dot travels down that path.
    fn focus_on(&self, picture: &mut Tree, node: Option<usize>, step_number: usize) {
        picture.focus = node;
        if let Some(leaf) = node
            && self.change.is_none()
        {
            for on_path in picture.path_to(leaf) {
                picture.nodes[on_path].emphasis = Emphasis::Lit;
            }
            picture.trip = Some(Trip { id: step_number, from: ROOT, to: leaf });
        }
    }
}
