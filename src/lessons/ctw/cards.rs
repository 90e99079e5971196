//! What the two pictures of the context tree share: a node's card, and the lighting of the path.
//!
//! A card shows a context over its counts. Its shade shows how far the node trusts its own estimate rather than its
//! child's, which is β / (β + 1).

use super::notation::counts;
use super::steps::{BitPhase, CtwStep};
use crate::coding::ctw::Tally;
use crate::lesson::number::{quantity, significant};
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::scene::tree::{Emphasis, Look, Node, Tree, Trip};
use crate::wording::t;

/// Once a picture has this many nodes, only the path is followed further. Far fewer fit on a screen.
pub const MOST_NODES: usize = 127;

/// The legend for the cards' shades.
pub fn shade_keys() -> Vec<Key> {
    vec![
        Key::swatch(Colour::Shade(1.0), Colour::Line, t!("ctw-key-self")),
        Key::swatch(Colour::Shade(0.0), Colour::Line, t!("ctw-key-children")),
    ]
}

/// A node's card. It shows `short_name`, and its tooltip gives the whole `name`.
pub fn card(id: usize, name: &str, short_name: String, tally: Tally, is_leaf: bool) -> Node {
    // A leaf has no child, so it has only itself to trust.
    let trust = if is_leaf { 1.0 } else { tally.own_weight() };
    let fill = if tally.is_unseen() { Colour::Paper } else { Colour::Shade(trust) };
    let key = if is_leaf { "ctw-tip-deepest" } else { "ctw-tip" };
    let tip = t!(
        key,
        context = name,
        zeros = quantity(tally.counts[0]),
        ones = quantity(tally.counts[1]),
        estimate = significant(tally.estimate()),
        beta = significant(tally.beta),
        trust = format!("{:.0}", 100.0 * trust)
    );
    let look = Look::Card { heading: short_name, value: counts(&tally), fill, is_dashed: tally.is_unseen() };
    // The cards already spell their contexts, so the edges need no digits.
    Node { tip: Some(tip), edge_label: Some(String::new()), ..Node::new(id, look) }
}

/// Keeps the path in view, lights it once it has been walked, and sends a dot along it: down to walk, and up to mix.
///
/// `path` has the picture's indices of the path's nodes, from the root down. `step_number` gives the dot a new id at
/// each step, so that it sets off again.
pub fn show_path(picture: &mut Tree, path: &[usize], step: CtwStep, step_number: usize) {
    let (Some(&root), Some(&deepest)) = (path.first(), path.last()) else { return };
    for &node in path {
        picture.nodes[node].emphasis = Emphasis::lit_if(step.has_reached(BitPhase::Walk));
    }
    picture.focus = Some(deepest);
    picture.trip = match step.phase() {
        Some(BitPhase::Walk | BitPhase::WholeBit) => Some(Trip { id: step_number, from: root, to: deepest }),
        Some(BitPhase::Mix) => Some(Trip { id: step_number, from: deepest, to: root }),
        _ => None,
    };
}
