//! How a node, a row or a card is highlighted.

use super::drawing::Colour;

/// Whether something is highlighted, and in which of two ways.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Emphasis {
    #[default]
    Plain,
    /// The step is about this thing. It is drawn in the accent colour.
    Lit,
    /// A second kind of highlight, for something that is only looked at or has just been made.
    Flagged,
}

impl Emphasis {
    /// `Lit` if the condition holds, and otherwise `Plain`.
    pub fn lit_if(is_lit: bool) -> Self {
        if is_lit { Self::Lit } else { Self::Plain }
    }

    /// The colour of an outline, its width, and the colour inside it.
    pub fn paint(self) -> (Colour, f64, Colour) {
        match self {
            Self::Plain => (Colour::Line, 1.5, Colour::Paper),
            Self::Lit => (Colour::Accent, 2.5, Colour::AccentWash),
            Self::Flagged => (Colour::Flag, 2.5, Colour::FlagWash),
        }
    }
}
