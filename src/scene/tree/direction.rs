//! The direction in which a tree grows from its root.
//!
//! The layout always works as if the tree grew downwards: its x goes *across* the levels, and its y *along* the way from
//! the root. For a tree that lies on its side, the sizes are turned on their way in and the positions on their way out.

use crate::scene::drawing::{Point, Size, point, size};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum TreeDirection {
    #[default]
    Down,
    /// The root is on the left.
    Right,
    /// The root is on the right, as in Huffman's own paper.
    Left,
}

impl TreeDirection {
    pub fn is_sideways(self) -> bool {
        self != Self::Down
    }

    /// A size on the page as the layout sees it, or the other way round.
    pub(super) fn turned(self, plain: Size) -> Size {
        if self.is_sideways() { size(plain.height, plain.width) } else { plain }
    }

    /// The offset on the page that goes so far across and so far along.
    pub(super) fn offset(self, across: f64, along: f64) -> Point {
        match self {
            Self::Down => point(across, along),
            Self::Right => point(along, across),
            Self::Left => point(-along, across),
        }
    }
}
