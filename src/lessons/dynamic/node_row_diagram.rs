//! Draws the nodes of Vitter's tree in one row, with a band behind each block.
//!
//! If the row is too long, only the part round its focus is drawn, and each end says how many nodes are left out.

use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text;
use crate::scene::tree::{Emphasis, Look};
use crate::wording::t;

const NODE_GAP: f64 = 8.0;
/// This is added to the gap between two nodes of different blocks.
const BLOCK_GAP: f64 = 12.0;
const CAPTION_FONT: f64 = 14.0;
/// The room at each end for the number of nodes left out.
const MARGIN: f64 = 42.0;
const MIDDLE_Y: f64 = 29.0;

pub struct NodeRowDiagram {
    pub nodes: Vec<RowNode>,
    /// The index of the node that must be in view.
    pub focus: usize,
}

pub struct RowNode {
    pub id: usize,
    pub look: Look,
    pub caption: Option<String>,
    pub emphasis: Emphasis,
    /// Neighbours with the same number share a band.
    pub block: usize,
}

impl RowNode {
    fn width(&self) -> f64 {
        let caption_width = self.caption.as_ref().map_or(0.0, |caption| text::width(caption, CAPTION_FONT));
        self.look.size().width.max(caption_width)
    }

    fn mark(&self, x: f64) -> Mark {
        let mut parts = self.look.parts(self.emphasis);
        let mut y = MIDDLE_Y;
        if let Some(caption) = &self.caption {
            parts.push(Part::text(caption, CAPTION_FONT, Colour::Ink).at(point(0.0, 26.0)));
            y -= 8.0;
        }
        Mark { symbol: self.look.symbol(), ..Mark::new(format!("item{}", self.id), Layer::Things, point(x, y), parts) }
    }
}

impl NodeRowDiagram {
    /// The distance from the start of the row to each node, and then to where one more would start.
    fn offsets(&self) -> Vec<f64> {
        let mut offsets = vec![0.0];
        for (index, node) in self.nodes.iter().enumerate() {
            let ends_block = self.nodes.get(index + 1).is_some_and(|next| next.block != node.block);
            let extra_gap = if ends_block { BLOCK_GAP } else { 0.0 };
            offsets.push(offsets[index] + node.width() + NODE_GAP + extra_gap);
        }
        offsets
    }
}

impl Diagram for NodeRowDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let offsets = self.offsets();
        let row_width = offsets[self.nodes.len()] - NODE_GAP;
        // A row that fits is centred. A longer one is scrolled to bring its focus to the middle.
        let (start, margin) = if row_width + NODE_GAP <= room.width {
            ((room.width - row_width) / 2.0, 0.0)
        } else {
            let view_width = room.width - 2.0 * MARGIN;
            let scroll = (offsets[self.focus] - view_width / 2.0).min(row_width - view_width).max(0.0);
            // The half unit keeps a node that just touches the margin from being lost to rounding.
            (MARGIN - scroll, MARGIN - 0.5)
        };
        let left = |index: usize| start + offsets[index];
        let right = |index: usize| left(index) + self.nodes[index].width();
        let shown: Vec<usize> = (0..self.nodes.len())
            .filter(|&index| left(index) >= margin && right(index) <= room.width - margin)
            .collect();

        let mut marks = Vec::new();
        for block in shown.chunk_by(|&one, &other| self.nodes[one].block == self.nodes[other].block) {
            let from = left(block[0]);
            let to = right(block[block.len() - 1]);
            let band = Part::rounded(to - from + NODE_GAP + 2.0, 56.0, 8.0).fill(Colour::Wash);
            let leader = &self.nodes[block[0]];
            let id = format!("group{}-{}", leader.block, leader.id);
            marks.push(Mark::new(id, Layer::Under, point(f64::midpoint(from, to), MIDDLE_Y), [band]));
        }
        for &index in &shown {
            marks.push(self.nodes[index].mark(f64::midpoint(left(index), right(index))));
        }
        if let (Some(&first), Some(&last)) = (shown.first(), shown.last()) {
            let left_out_after = self.nodes.len() - 1 - last;
            for (id, left_out, x) in [("before", first, 18.0), ("after", left_out_after, room.width - 19.0)] {
                if left_out > 0 {
                    let label = Part::text(format!("+{left_out}"), 13.0, Colour::Muted);
                    marks.push(Mark::new(id, Layer::Things, point(x, MIDDLE_Y), [label]));
                }
            }
        }
        marks
    }
}

impl Tabulate for NodeRowDiagram {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.nodes.iter().map(|node| node.look.cells(node.caption.as_ref()).into());
        vec![Grid::new([t!("sheet-node"), t!("sheet-caption")], rows)]
    }
}
