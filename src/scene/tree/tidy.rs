//! Gives the nodes of a tree their positions, by the method of Reingold and Tilford ("Tidier Drawings of Trees", 1981).
//!
//! A node's level decides its y, so only x has to be found. The tree is laid out from the leaves up:
//!
//! 1. Lay out the subtree of each child by itself. Its *contour* records how far it reaches to the left and to the
//!    right on each level.
//! 2. Take the subtrees from left to right, and put each as far left as it can go while its contour stays clear of the
//!    joint contour of those before it.
//! 3. Centre the parent between its first and last child. Its own extent, on top of that joint contour, is the contour
//!    of the whole subtree.
//!
//! A subtree is only ever moved as a whole. So equal subtrees look alike wherever they are, and no two nodes of a level
//! overlap. To make a move cheap, each x is kept relative to the parent, and a last pass adds them up.
//!
//! The paper follows contours by links between the nodes, and takes linear time. Here a contour is a plain list with an
//! entry for each level. Nodes also have widths of their own, which include their captions.

use std::ops::Range;

use super::structure::{Node, Tree};
use crate::scene::drawing::{Size, size};
use crate::scene::text;

pub const CAPTION_FONT: f64 = 14.0;
/// The size of the triangle that stands for a folded subtree.
pub const FOLD: Size = size(34.0, 22.0);
/// The width that is kept for a label such as "+12" where roots are left out.
pub const HIDDEN_ROOTS_WIDTH: f64 = 44.0;
/// The least gap between the subtrees of two siblings.
const GAP: f64 = 7.0;
/// The gap between two trees of a forest. It is wider than `GAP`, so that they visibly move together when they merge.
pub const ROOT_GAP: f64 = 14.0;
/// How much closer together the levels can be when the captions are left out.
const CAPTION_PITCH: f64 = 8.0;
/// Even a dot keeps this much free on each side, for the digits on its edges.
const LEAST_REACH: f64 = 13.0;
/// The width that is kept for the label of a shortcut.
const SHORTCUT_ROOM: f64 = 36.0;
/// A child in a binary tree is at least this far to the side of its parent.
const LEAST_SPREAD: f64 = 22.0;
/// In a tree on its side, an edge is at least this long, to have room for its digit.
const SIDEWAYS_EDGE: f64 = 30.0;
/// The height of a line of captions or of edge labels.
const TEXT_LINE: f64 = 18.0;

/// Which part of a tree is drawn.
#[derive(Clone)]
pub struct VisiblePart {
    /// For each node, whether its children are drawn.
    pub open: Vec<bool>,
    /// Which of the tree's roots are drawn, as positions in its list of roots.
    pub roots: Range<usize>,
    pub shortcut: Option<Shortcut>,
    pub has_captions: bool,
}

impl VisiblePart {
    pub fn whole(tree: &Tree) -> Self {
        Self { open: vec![true; tree.nodes.len()], roots: 0..tree.roots.len(), shortcut: None, has_captions: true }
    }
}

/// A stretch of a long path that is drawn as one edge.
#[derive(Clone, Copy)]
pub struct Shortcut {
    /// The first node that is left out.
    pub skipped: usize,
    /// Its descendant, which is drawn in its place.
    pub target: usize,
}

/// Where one node is drawn.
pub struct NodePlace {
    /// The node's index in the tree.
    pub node: usize,
    /// A root has none.
    pub parent: Option<ParentEdge>,
    pub x: f64,
    pub level: usize,
    /// Whether it has children that are not drawn.
    pub is_folded: bool,
    /// Whether the edge from its parent is a shortcut.
    pub is_shortcut: bool,
}

/// The edge that leads down to a node.
#[derive(Clone, Copy)]
pub struct ParentEdge {
    /// The parent's index in [`TreeLayout::places`].
    pub place: usize,
    pub digit: usize,
}

/// The visible part of a tree at its natural size. Its left edge is at x = 0.
pub struct TreeLayout {
    /// In preorder, so each parent comes before its children.
    pub places: Vec<NodePlace>,
    pub width: f64,
    pub levels: usize,
    /// The least distance between levels.
    pub pitch: f64,
    /// The room needed above the first level.
    pub top_margin: f64,
    /// The room needed below the last level.
    pub bottom_margin: f64,
}

impl TreeLayout {
    /// The height that it would need if it had this many levels.
    pub fn height(&self, levels: usize) -> f64 {
        self.top_margin + self.pitch * (levels - 1) as f64 + self.bottom_margin
    }
}

/// The least and the greatest x that a subtree covers on one level, relative to its root.
#[derive(Clone, Copy)]
struct LevelExtent {
    left: f64,
    right: f64,
}

/// The extent of a subtree on each level, from its root down.
type Contour = Vec<LevelExtent>;

pub fn lay_out(tree: &Tree, visible: &VisiblePart) -> TreeLayout {
    // The trees of a forest stand side by side, and none reaches under another.
    let mut places: Vec<NodePlace> = Vec::new();
    let mut places_of_trees = Vec::new();
    let mut width = if visible.roots.start > 0 { HIDDEN_ROOTS_WIDTH } else { 0.0 };
    for &root in &tree.roots[visible.roots.clone()] {
        let first = places.len();
        let contour = place_subtree(tree, visible, root, None, &mut places);
        let left = contour.iter().map(|level| level.left).fold(0.0, f64::min);
        let right = contour.iter().map(|level| level.right).fold(0.0, f64::max);
        places[first].x = width + ROOT_GAP / 2.0 - left;
        width += right - left + ROOT_GAP;
        places_of_trees.push(first..places.len());
    }
    if visible.roots.end < tree.roots.len() {
        width += HIDDEN_ROOTS_WIDTH;
    }

    // Parents come first, so one pass makes every x absolute.
    for index in 0..places.len() {
        if let Some(parent) = places[index].parent {
            places[index].x += places[parent.place].x;
        }
    }

    let deepest = |places: &[NodePlace]| places.iter().map(|place| place.level).max().unwrap_or(0);
    let last_level = deepest(&places);
    if tree.is_grounded {
        for range in places_of_trees {
            let drop = last_level - deepest(&places[range.clone()]);
            for place in &mut places[range] {
                place.level += drop;
            }
        }
    }

    if tree.direction.is_sideways() {
        let [pitch, top_margin, bottom_margin] = sideways_spacing(tree, visible, &places, last_level);
        return TreeLayout { places, width, levels: last_level + 1, pitch, top_margin, bottom_margin };
    }
    let has_captions = visible.has_captions && places.iter().any(|place| tree.nodes[place.node].caption.is_some());
    let pitch = if has_captions || !tree.captions_are_optional { tree.pitch } else { tree.pitch - CAPTION_PITCH };
    let hangs_lower = has_captions || places.iter().any(|place| place.is_folded && place.level == last_level);
    let bottom_margin = if hangs_lower { 44.0 } else { 24.0 };
    TreeLayout { places, width, levels: last_level + 1, pitch, top_margin: 24.0, bottom_margin }
}

/// The pitch, and the margins before the first level and after the last, of a tree on its side. There they depend on
/// how wide the nodes and their captions are.
fn sideways_spacing(tree: &Tree, visible: &VisiblePart, places: &[NodePlace], last_level: usize) -> [f64; 3] {
    let widest = places.iter().map(|place| tree.nodes[place.node].look.size().width).fold(30.0, f64::max);
    let pitch = widest + SIDEWAYS_EDGE;
    let overhang = |place: &NodePlace| {
        sideways_reach(&tree.nodes[place.node], place.is_folded, visible) - pitch * (last_level - place.level) as f64
    };
    let half_root = |place: &NodePlace| {
        let node = &tree.nodes[place.node];
        node.look.size().width.max(caption_width(node, visible).unwrap_or(0.0)) / 2.0
    };
    let before = places.iter().filter(|place| place.level == 0).map(half_root).fold(0.0, f64::max);
    [pitch, before + 6.0, places.iter().map(overhang).fold(0.0, f64::max) + 6.0]
}

/// How far a node of a tree on its side reaches from its middle towards the next level, with its triangle or caption.
fn sideways_reach(node: &Node, is_folded: bool, visible: &VisiblePart) -> f64 {
    let caption = caption_width(node, visible).filter(|_| !node.has_children());
    node.look.size().width / 2.0 + if is_folded { FOLD.width } else { caption.map_or(0.0, |width| width + 8.0) }
}

fn caption_width(node: &Node, visible: &VisiblePart) -> Option<f64> {
    node.caption.as_ref().filter(|_| visible.has_captions).map(|caption| text::width(caption, CAPTION_FONT))
}

/// Adds the places of the subtree of `root`, each with its x relative to its parent, and returns its contour.
fn place_subtree(
    tree: &Tree,
    visible: &VisiblePart,
    root: usize,
    parent: Option<ParentEdge>,
    places: &mut Vec<NodePlace>,
) -> Contour {
    let shortcut = visible.shortcut.filter(|shortcut| shortcut.skipped == root);
    let index = shortcut.map_or(root, |shortcut| shortcut.target);
    let node = &tree.nodes[index];
    let is_folded = node.is_pruned || (node.has_children() && !visible.open[index]);
    let here = places.len();
    let level = parent.map_or(0, |parent| places[parent.place].level + 1);
    places.push(NodePlace { node: index, parent, x: 0.0, level, is_folded, is_shortcut: shortcut.is_some() });

    if tree.direction.is_sideways() {
        return sideways_contour(tree, visible, here, places);
    }
    let caption_width = caption_width(node, visible);
    let own = own_extent(node, &places[here], caption_width);
    if is_folded || !node.has_children() {
        let hanging_width = if is_folded { Some(FOLD.width) } else { caption_width };
        let Some(hanging_width) = hanging_width else { return vec![own] };
        // A triangle or a caption under the node also takes room on the next level, so that no edge runs through it.
        let reach = hanging_width / 2.0;
        let widened = LevelExtent { left: own.left.min(-reach), right: own.right.max(reach) };
        return vec![widened, LevelExtent { left: -reach, right: reach }];
    }

    let mut contour = vec![own];
    contour.extend(place_children(tree, visible, here, places));
    // If a neighbour's edge ran in under the caption, its digit would land on the caption.
    if caption_width.is_some() {
        contour[1].right = contour[1].right.max(own.right - LEAST_SPREAD);
    }
    contour
}

/// Places the children of the node at `places[here]` in a tree on its side, and returns the node's contour.
fn sideways_contour(tree: &Tree, visible: &VisiblePart, here: usize, places: &mut Vec<NodePlace>) -> Contour {
    let NodePlace { node, is_folded, is_shortcut, .. } = places[here];
    let node = &tree.nodes[node];
    let mut half = (node.look.size().height / 2.0).max(LEAST_REACH);
    // An inner node's caption stands above it, and a shortcut's label beside its edge.
    if is_shortcut || (node.has_children() && caption_width(node, visible).is_some()) {
        half += TEXT_LINE;
    }
    let own = LevelExtent { left: -half, right: half };
    if is_folded || !node.has_children() {
        // What follows a leaf on the page takes room on each level that it may reach.
        let levels = (sideways_reach(node, is_folded, visible) / (2.0 * SIDEWAYS_EDGE) + 0.6) as usize;
        return vec![own; 1 + levels];
    }
    [vec![own], place_children(tree, visible, here, places)].concat()
}

/// What a node covers on its own level, with the text that stands beside it.
fn own_extent(node: &Node, place: &NodePlace, caption_width: Option<f64>) -> LevelExtent {
    let half = (node.look.size().width / 2.0).max(LEAST_REACH);
    let mut extent = LevelExtent { left: -half, right: half };
    // A shortcut's label stands on the outer side of its edge, where no neighbour's digit may be.
    if place.is_shortcut {
        match place.parent {
            Some(ParentEdge { digit: 0, .. }) => extent.left -= SHORTCUT_ROOM,
            Some(_) => extent.right += SHORTCUT_ROOM,
            None => {}
        }
    }
    if node.has_children()
        && let Some(width) = caption_width
    {
        extent.right += width + 8.0;
    }
    extent
}

/// Places the subtrees under `places[parent]` side by side, and centres them. Returns their joint contour.
fn place_children(tree: &Tree, visible: &VisiblePart, parent: usize, places: &mut Vec<NodePlace>) -> Contour {
    let children = &tree.nodes[places[parent].node].children;
    let is_binary = children.len() == 2;
    let mut joint = Contour::new();
    let mut siblings = Vec::new();
    for (digit, child) in children.iter().enumerate() {
        let &Some(child) = child else { continue };
        let place = places.len();
        let contour = place_subtree(tree, visible, child, Some(ParentEdge { place: parent, digit }), places);

        // Each level that the two contours share asks for some distance, and the greatest of those decides.
        let least = if is_binary { 2.0 * LEAST_SPREAD * digit as f64 } else { 0.0 };
        let x = joint.iter().zip(&contour).map(|(before, own)| before.right - own.left + GAP).fold(least, f64::max);
        places[place].x = x;
        siblings.push(place);
        for (level, own) in contour.into_iter().enumerate() {
            let moved = LevelExtent { left: own.left + x, right: own.right + x };
            match joint.get_mut(level) {
                Some(extent) => *extent = LevelExtent { left: extent.left.min(moved.left), right: moved.right },
                None => joint.push(moved),
            }
        }
    }

    // In a binary tree even an only child stays to one side, so that its side shows its digit.
    let last_x = siblings.last().map_or(0.0, |&place| places[place].x);
    let middle = if is_binary { LEAST_SPREAD.max(last_x / 2.0) } else { last_x / 2.0 };
    for place in siblings {
        places[place].x -= middle;
    }
    for extent in &mut joint {
        extent.left -= middle;
        extent.right -= middle;
    }
    joint
}
