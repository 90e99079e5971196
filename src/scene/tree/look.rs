//! The kinds of node, and how each is drawn. They differ in shape, so that nobody has to tell them apart by colour.

use crate::scene::drawing::{Colour, Part, Shape, Size, point, size};
use crate::scene::emphasis::Emphasis;
use crate::scene::text::{self, Chip};
use crate::wording::t;

/// The height of a node that shows a symbol.
const CHIP: f64 = 30.0;
const WEIGHT_FONT: f64 = 15.0;
const CARD_FONT: f64 = 13.0;

/// What a node shows.
#[derive(Debug, Clone, PartialEq)]
pub enum Look {
    /// A leaf with a symbol, drawn as a square.
    Leaf(Chip),
    /// A master node of an AIFV code, which has a symbol and also a child. It is a diamond, stretched for a long name.
    Master(Chip),
    /// A symbol on the way to longer phrases in a parse tree, drawn as a ring with its name inside.
    Passed(Chip),
    /// A leaf without a symbol, drawn as a dashed square.
    Unused,
    /// Siblings that are left out for lack of room, with the number of symbols in their subtrees.
    More(usize),
    /// An ordinary inner node, drawn as a dot.
    Complete,
    /// A slave node of an AIFV code, which has one child and no symbol. It is a small ring.
    Slave,
    /// A number, such as a weight, in a box with round ends.
    Weight(String),
    /// A box with two lines of text.
    Card { heading: String, value: String, fill: Colour, is_dashed: bool },
}

impl Look {
    /// The source symbol that it shows, if any.
    pub fn symbol(&self) -> Option<usize> {
        match self {
            Self::Leaf(chip) | Self::Master(chip) | Self::Passed(chip) => Some(chip.symbol),
            _ => None,
        }
    }

    /// How many symbols it counts for in the label of a folded subtree.
    pub(super) fn symbols_held(&self) -> usize {
        match self {
            Self::Leaf(_) | Self::Master(_) => 1,
            Self::More(count) => *count,
            _ => 0,
        }
    }

    /// Its size when the tree is at its natural scale.
    pub fn size(&self) -> Size {
        match self {
            Self::Leaf(chip) | Self::Passed(chip) => size(chip.width(CHIP), CHIP),
            Self::Unused => size(22.0, 22.0),
            Self::More(count) => size(text::width(&format!("+{count}"), CARD_FONT) + 8.0, 22.0),
            Self::Master(chip) => size(chip.width(CHIP) + 12.0, CHIP + 10.0),
            Self::Complete => size(11.0, 11.0),
            Self::Slave => size(14.0, 14.0),
            Self::Weight(text) => size((text::width(text, WEIGHT_FONT) + 16.0).max(30.0), 25.0),
            Self::Card { heading, value, .. } => {
                size(text::width(heading, CARD_FONT).max(text::width(value, CARD_FONT)).max(36.0) + 9.0, 35.0)
            }
        }
    }

    /// Its shape, enlarged by `margin` on every side, with no fill or stroke.
    pub fn outline(&self, margin: f64) -> Part {
        let Size { width, height } = self.size();
        let radius = match self {
            Self::Master(_) => return Part::new(diamond(width + 2.8 * margin, height + 2.8 * margin)),
            Self::Leaf(_) | Self::Unused | Self::Card { .. } => 6.0,
            _ => height / 2.0,
        };
        Part::rounded(width + 2.0 * margin, height + 2.0 * margin, radius + margin)
    }

    /// The node as it is drawn, centred on the origin.
    pub fn parts(&self, emphasis: Emphasis) -> Vec<Part> {
        let (line, width, wash) = emphasis.paint();
        let body = self.outline(0.0);
        match self {
            Self::Leaf(chip) | Self::Master(chip) => {
                let mut parts = vec![body.fill(Colour::Symbol(chip.symbol)), chip.label(CHIP)];
                if emphasis != Emphasis::Plain {
                    parts.push(self.outline(2.5).stroke(line, width));
                }
                parts
            }
            Self::Passed(chip) => {
                let ring = if emphasis == Emphasis::Plain { Colour::Symbol(chip.symbol) } else { line };
                vec![body.fill(wash).stroke(ring, 2.5), chip.label(CHIP).fill(Colour::Ink)]
            }
            Self::Unused => vec![body.fill(wash).stroke(line, width).dashed(true)],
            Self::More(count) => {
                vec![body.fill(Colour::Wash), Part::text(format!("+{count}"), CARD_FONT, Colour::Muted)]
            }
            Self::Complete => vec![body.fill(line)],
            Self::Slave => vec![body.fill(Colour::Paper).stroke(line, 2.5)],
            Self::Weight(text) => vec![body.fill(wash).stroke(line, width), Part::text(text, WEIGHT_FONT, Colour::Ink)],
            Self::Card { heading, value, fill, is_dashed } => vec![
                body.fill(*fill).stroke(line, width).dashed(*is_dashed),
                Part::text(heading, CARD_FONT, Colour::Ink).bold(true).at(point(0.0, -7.5)),
                Part::text(value, CARD_FONT, Colour::Ink).at(point(0.0, 8.0)),
            ],
        }
    }

    /// The node as two cells of an exported table: its name, and its value or else `caption`.
    pub fn cells(&self, caption: Option<&String>) -> [String; 2] {
        let name = match self {
            Self::Leaf(chip) | Self::Passed(chip) => chip.whole.to_string(),
            Self::Master(chip) => t!("sheet-master", name = &*chip.whole),
            Self::Slave => t!("key-slave"),
            Self::Unused => t!("sheet-unused"),
            Self::Complete | Self::More(_) | Self::Weight(_) => String::new(),
            Self::Card { heading, .. } => heading.clone(),
        };
        let value = match self {
            Self::Card { value, .. } | Self::Weight(value) => Some(value),
            _ => caption,
        };
        [name, value.cloned().unwrap_or_default()]
    }

    /// The shape of a master node, at the size of a legend's key.
    pub(in crate::scene) fn master_sample() -> Part {
        Part::new(diamond(18.0, 18.0))
    }
}

/// A diamond. If it is wider than it is tall, its top and bottom are flat.
fn diamond(width: f64, height: f64) -> Shape {
    let (right, down) = (width / 2.0, height / 2.0);
    let flat = (right - down).max(0.0);
    let corners = [(-right, 0.0), (-flat, -down), (flat, -down), (right, 0.0), (flat, down), (-flat, down)];
    Shape::Polygon(corners.into_iter().map(|(x, y)| point(x, y)).collect())
}
