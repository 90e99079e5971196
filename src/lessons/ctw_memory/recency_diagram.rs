//! Draws nodes in the order of their last touch, in rows like the words of a text, with a caption under them.

use super::node_box::{FONT, HEIGHT, NodeBox, node_grid};
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::{Diagram, text};
use crate::wording::t;

const ROW_PITCH: f64 = HEIGHT + 8.0;
const CAPTION_HEIGHT: f64 = 28.0;

pub struct RecencyDiagram {
    /// The node that was touched last comes first.
    pub nodes: Vec<NodeBox>,
    /// What the step has done to the order.
    pub caption: String,
    /// Whether the caption stands out, because a node was evicted or refused.
    pub is_caption_flagged: bool,
}

impl Diagram for RecencyDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let box_width = self.nodes.iter().map(|node| text::width(&node.label, FONT) + 8.0).fold(36.0, f64::max);
        let columns = (((room.width - 4.0) / (box_width + 7.0)) as usize).max(2);
        let rows = (((room.height - CAPTION_HEIGHT) / ROW_PITCH) as usize).max(1);
        let places = columns * rows;
        // The boxes and their caption stay together, in the middle of the room.
        let used_height = self.nodes.len().div_ceil(columns).clamp(2, rows.max(2)) as f64 * ROW_PITCH + CAPTION_HEIGHT;
        let top = ((room.height - used_height) / 2.0).max(0.0);
        let centre = |place: usize| {
            let x = 2.0 + ((place % columns) as f64 + 0.5) * (room.width - 4.0) / columns as f64;
            point(x, top + HEIGHT / 2.0 + 5.0 + (place / columns) as f64 * ROW_PITCH)
        };

        // If there are too many nodes, the last two places go to a count of those left out, and to the oldest node. The
        // oldest must stay in view, because it is the next to be evicted.
        let overflows = self.nodes.len() > places;
        let newest = if overflows { &self.nodes[..places - 2] } else { &self.nodes[..] };
        let mut marks = Vec::new();
        for (place, node) in newest.iter().enumerate() {
            marks.push(node.mark(centre(place), box_width, HEIGHT));
        }
        if overflows && let Some(oldest) = self.nodes.last() {
            marks.push(oldest.mark(centre(places - 1), box_width, HEIGHT));
            let left_out = self.nodes.len() - newest.len() - 1;
            let count = Part::text(t!("more-nodes", count = left_out), 13.5, Colour::Muted);
            marks.push(Mark::new("more", Layer::Things, centre(places - 2), [count]));
        }

        let colour = if self.is_caption_flagged { Colour::Flag } else { Colour::Muted };
        let caption =
            Part::text(text::fitted(&self.caption, FONT, room.width), FONT, colour).bold(self.is_caption_flagged);
        let caption_at = point(room.width / 2.0, room.height - top - CAPTION_HEIGHT / 2.0);
        marks.push(Mark::new("verdict", Layer::Things, caption_at, [caption]));
        marks
    }
}

impl Tabulate for RecencyDiagram {
    fn grids(&self) -> Vec<Grid> {
        vec![node_grid(&self.nodes)]
    }
}
