//! Draws one node of a context tree as a small box, whose look tells whether it has memory. Both diagrams use it.

use crate::scene::drawing::{Colour, Layer, Mark, Part, Point, point};
use crate::scene::export::{Grid, yes_or_no};
use crate::scene::legend::Key;
use crate::scene::text;
use crate::scene::tree::Emphasis;
use crate::wording::t;

/// The size of a box's label, and the box's height, where there is room.
pub const FONT: f64 = 15.0;
pub const HEIGHT: f64 = 23.0;
/// A label that would have to be smaller than this is left out.
const SMALLEST_FONT: f64 = 11.0;

/// What a node has been given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holding {
    /// It has memory for its counts.
    Memory,
    /// It has no counts, but the time of its last touch is kept.
    TimeStamp,
    Nothing,
}

impl Holding {
    pub fn body(self, width: f64, height: f64) -> Part {
        match self {
            Self::Memory => Part::rounded(width, height, 4.0).fill(Colour::Shade(0.75)).stroke(Colour::Line, 1.5),
            Self::TimeStamp => Part::rounded(width, height, height / 2.0).fill(Colour::Paper).stroke(Colour::Line, 1.5),
            Self::Nothing => {
                Part::rounded(width, height, 4.0).fill(Colour::Paper).stroke(Colour::Rule, 1.5).dashed(true)
            }
        }
    }

    /// Its entry in a legend.
    pub fn key(self, label: String) -> Key {
        Key { sample: vec![self.body(18.0, 12.0)], label }
    }
}

pub struct NodeBox {
    /// The node's place in the order of a binary heap, where the children of node n are 2n + 1 and 2n + 2.
    pub heap_index: usize,
    pub label: String,
    pub tip: String,
    pub holding: Holding,
    pub emphasis: Emphasis,
    /// Whether it has just lost its memory. It is then marked with a cross.
    pub is_evicted: bool,
}

impl NodeBox {
    pub fn mark(&self, at: Point, width: f64, height: f64) -> Mark {
        let mut parts = vec![self.holding.body(width, height)];
        if self.emphasis != Emphasis::Plain {
            let (line, thickness, _) = self.emphasis.paint();
            parts.push(Part::rounded(width + 4.0, height + 4.0, 6.0).stroke(line, thickness));
        }
        if self.is_evicted {
            // The cross goes on the corner, where it does not hide the label.
            let corner = point(width / 2.0 - 2.0, -height / 2.0 - 2.0);
            parts.extend(cross().map(|part| part.shifted(corner)));
        }
        let font_to_fit = (width - 3.0) / text::width(&self.label, 1.0);
        let font = FONT.min(font_to_fit).min(0.75 * height);
        if font >= SMALLEST_FONT {
            let ink = if self.holding == Holding::Nothing && !self.is_evicted { Colour::Muted } else { Colour::Ink };
            parts.push(Part::text(&self.label, font, ink).bold(self.holding == Holding::Memory));
        }
        Mark { tip: Some(self.tip.clone()), ..Mark::new(format!("node{}", self.heap_index), Layer::Things, at, parts) }
    }
}

fn cross() -> [Part; 3] {
    let stroke = |end: Point| Part::line(end * -1.0, end).stroke(Colour::Paper, 1.8);
    [Part::rounded(14.0, 14.0, 7.0).fill(Colour::Flag), stroke(point(3.0, 3.0)), stroke(point(3.0, -3.0))]
}

/// The nodes as a table for export, with a row for each.
pub fn node_grid(nodes: &[NodeBox]) -> Grid {
    let row = |node: &NodeBox| {
        let has_memory = yes_or_no(node.holding == Holding::Memory);
        let has_time_stamp = yes_or_no(node.holding == Holding::TimeStamp);
        vec![node.label.clone(), has_memory, has_time_stamp]
    };
    Grid::new([t!("sheet-node"), t!("sheet-memory"), t!("sheet-stamp")], nodes.iter().map(row))
}
