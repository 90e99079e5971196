//! A figure that shows a tree, or a forest of them.
//!
//! A lesson builds a [`Tree`] of [`Node`]s, and gives each node a [`Look`]. It gives no coordinates. In a binary tree
//! child 0 is always to the left of its parent and child 1 to the right, even if it is an only child. A tree may
//! also lie on its side: see [`TreeDirection`].
//!
//! [`Tree::draw`] then works in these stages:
//!
//! 1. `fold` chooses which nodes to show, if the whole tree would be too small to read.
//! 2. `narrow` also leaves out children, if even one node has too many.
//! 3. `tidy` gives the chosen nodes their positions. The first two stages call it to see what fits.
//! 4. `draw` scales the positions to the room, and `painter` makes the marks.

mod direction;
mod draw;
mod fold;
mod look;
mod narrow;
mod painter;
mod structure;
mod tidy;

pub use super::emphasis::Emphasis;
pub use direction::TreeDirection;
pub use draw::TreeDrawing;
pub use look::Look;
pub use structure::{Node, Reserve, Tree, Trip};
