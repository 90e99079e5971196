//! Reingold and Tilford's tidy layout: subtrees are pushed together until their contours touch.

use std::ops::Range;

use super::Tree;
use crate::scene::drawing::{Size, size};
use crate::scene::text;

pub const CAPTION_FONT: f64 = 14.0;
pub const FOLD: Size = size(34.0, 22.0);
/// The room for "+12" where roots are left out.
pub const HIDDEN_ROOTS_WIDTH: f64 = 44.0;
const GAP: f64 = 7.0;
/// Wider than `GAP`, so that two trees are seen to close up as they merge.
pub const ROOT_GAP: f64 = 14.0;
/// How much closer levels can be once the captions are dropped.
const CAPTION_SHARE: f64 = 8.0;
/// Even a dot keeps this much clear on either side, for the digits on its edges.
const LEAST_REACH: f64 = 13.0;
const SHORTCUT_ROOM: f64 = 36.0;
const LEAST_SPREAD: f64 = 22.0;

/// Which part of a tree is drawn.
#[derive(Clone)]
pub struct View {
    /// For each node, whether its children are drawn.
    pub open: Vec<bool>,
    pub roots: Range<usize>,
    /// The second node stands in for the first, its ancestor, and what is between is left out.
    pub shortcut: Option<(usize, usize)>,
    pub has_captions: bool,
}

pub struct Place {
    pub node: usize,
    /// The parent's index among the places, and the digit that leads here.
    pub parent: Option<(usize, usize)>,
    pub x: f64,
    pub level: usize,
    pub is_folded: bool,
    pub is_shortcut: bool,
}

/// Places from the left edge at 0, parents first.
pub struct Layout {
    pub places: Vec<Place>,
    pub width: f64,
    pub levels: usize,
    /// The least distance between levels.
    pub pitch: f64,
    /// The room needed above the first level and below the last.
    pub margins: (f64, f64),
}

impl Layout {
    pub fn height(&self, levels: usize) -> f64 {
        self.margins.0 + self.pitch * (levels - 1) as f64 + self.margins.1
    }
}

/// For each level from a subtree's root down, how far it reaches to the left and to the right.
type Contour = Vec<(f64, f64)>;

pub fn lay_out(tree: &Tree, view: &View) -> Layout {
    let mut places: Vec<Place> = Vec::new();
    let mut spans = Vec::new();
    let mut width = if view.roots.start > 0 { HIDDEN_ROOTS_WIDTH } else { 0.0 };
    for &root in &tree.roots[view.roots.clone()] {
        let first = places.len();
        let contour = place_subtree(tree, view, root, None, &mut places);
        let (left, right) =
            contour.iter().fold((0.0_f64, 0.0_f64), |all, level| (all.0.min(level.0), all.1.max(level.1)));
        places[first].x = width + ROOT_GAP / 2.0 - left;
        width += right - left + ROOT_GAP;
        spans.push(first..places.len());
    }
    if view.roots.end < tree.roots.len() {
        width += HIDDEN_ROOTS_WIDTH;
    }
    for index in 0..places.len() {
        places[index].x += places[index].parent.map_or(0.0, |(parent, _)| places[parent].x);
    }

    let deepest = |places: &[Place]| places.iter().map(|place| place.level).max().unwrap_or(0);
    let last_level = deepest(&places);
    if tree.is_grounded {
        for span in spans {
            let drop = last_level - deepest(&places[span.clone()]);
            for place in &mut places[span] {
                place.level += drop;
            }
        }
    }

    let nodes = || places.iter().map(|place| &tree.nodes[place.node]);
    let has_captions = view.has_captions && nodes().any(|node| node.caption.is_some());
    let pitch = if has_captions || !tree.captions_are_optional { tree.pitch } else { tree.pitch - CAPTION_SHARE };
    let hangs_lower = has_captions || places.iter().any(|place| place.is_folded && place.level == last_level);
    Layout { width, levels: last_level + 1, pitch, margins: (24.0, if hangs_lower { 44.0 } else { 24.0 }), places }
}

/// Adds a subtree's places, each with its x relative to its parent.
fn place_subtree(
    tree: &Tree,
    view: &View,
    wanted: usize,
    parent: Option<(usize, usize)>,
    places: &mut Vec<Place>,
) -> Contour {
    let stand_in = view.shortcut.filter(|&(skipped, _)| skipped == wanted).map(|(_, stand_in)| stand_in);
    let index = stand_in.unwrap_or(wanted);
    let node = &tree.nodes[index];
    let is_folded = node.is_pruned || (node.has_children() && !view.open[index]);
    let here = places.len();
    let level = parent.map_or(0, |(parent, _)| places[parent].level + 1);
    places.push(Place { node: index, parent, x: 0.0, level, is_folded, is_shortcut: stand_in.is_some() });

    let half = (node.look.size().width / 2.0).max(LEAST_REACH);
    let caption = node.caption.as_ref().filter(|_| view.has_captions).map(|caption| text::width(caption, CAPTION_FONT));
    let mut contour = vec![(-half, half)];
    // A shortcut's label stands to the outer side of its edge, where a neighbour's digit must not be.
    match parent.filter(|_| stand_in.is_some()) {
        Some((_, 0)) => contour[0].0 -= SHORTCUT_ROOM,
        Some(_) => contour[0].1 += SHORTCUT_ROOM,
        None => {}
    }
    if node.has_children() {
        contour[0].1 += caption.map_or(0.0, |caption| caption + 8.0);
    }
    if is_folded || !node.has_children() {
        // What hangs below a node keeps the next level clear, so that no edge runs through it.
        let hanging = if is_folded { Some(FOLD.width) } else { caption };
        if let Some(reach) = hanging.map(|width| width / 2.0) {
            contour = vec![(contour[0].0.min(-reach), contour[0].1.max(reach)), (-reach, reach)];
        }
        return contour;
    }

    // Each child goes as close to those before it as their contours allow.
    let is_binary = node.children.len() == 2;
    let (mut below, mut siblings): (Contour, Vec<usize>) = (Vec::new(), Vec::new());
    for (digit, child) in node.children.iter().enumerate() {
        let &Some(child) = child else { continue };
        let place = places.len();
        let own = place_subtree(tree, view, child, Some((here, digit)), places);
        let least = if is_binary { 2.0 * LEAST_SPREAD * digit as f64 } else { 0.0 };
        let x = below.iter().zip(&own).map(|(left, right)| left.1 - right.0 + GAP).fold(least, f64::max);
        places[place].x = x;
        siblings.push(place);
        for (level, (left, right)) in own.into_iter().enumerate() {
            match below.get_mut(level) {
                Some(reach) => *reach = (reach.0.min(left + x), right + x),
                None => below.push((left + x, right + x)),
            }
        }
    }
    let last = siblings.last().map_or(0.0, |&place| places[place].x);
    let middle = if is_binary { LEAST_SPREAD.max(last / 2.0) } else { last / 2.0 };
    for place in siblings {
        places[place].x -= middle;
    }
    contour.extend(below.into_iter().map(|(left, right)| (left - middle, right - middle)));
    // A neighbour's edge that ran in under a caption at the side would put its digit on it.
    if caption.is_some() {
        contour[1].1 = contour[1].1.max(contour[0].1 - LEAST_SPREAD);
    }
    contour
}
