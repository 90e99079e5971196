//! Draws the lesson's context tree with the time of a node's last touch under it.

use crate::lessons::ctw_memory::holdings_diagram::HoldingsDiagram;
use crate::lessons::ctw_memory::node_box::HEIGHT;
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Mark, Part, Size, point, size};
use crate::scene::export::{Grid, Tabulate};

const FONT: f64 = 13.5;
/// The room that is kept under the last level, which is enough for a caption at the tree's greatest scale.
const CAPTION_ROOM: f64 = 34.0;

pub struct TouchTimesDiagram {
    pub tree: HoldingsDiagram,
    /// One for each node, in heap order. It is empty for a node whose time does not matter.
    pub captions: Vec<String>,
}

impl Diagram for TouchTimesDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let mut marks = self.tree.draw(size(room.width, room.height - CAPTION_ROOM));
        for mark in &mut marks {
            let node = mark.id.strip_prefix("node").and_then(|index| index.parse::<usize>().ok());
            if let Some(caption) = node.map(|node| &self.captions[node]).filter(|caption| !caption.is_empty()) {
                let label = Part::text(caption, FONT, Colour::Ink);
                let backing = Part::rounded(label.text_width() + 2.0, FONT + 2.0, 3.0).fill(Colour::Paper);
                mark.parts.extend([backing, label].map(|part| part.at(point(0.0, HEIGHT / 2.0 + 11.5))));
            }
        }
        marks
    }
}

impl Tabulate for TouchTimesDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut grids = self.tree.grids();
        grids[0].headers.push("t".to_owned());
        for (row, caption) in grids[0].rows.iter_mut().zip(&self.captions) {
            row.push(caption.clone());
        }
        grids
    }
}
