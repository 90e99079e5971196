//! Draws a small context tree with every node in a fixed place, to show which nodes hold memory.
//!
//! Nodes are given by their place in the order of a binary heap: the children of node n are 2n + 1 and 2n + 2.

use super::node_box::{HEIGHT, NodeBox, node_grid};
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate};

const ROOT: usize = 0;
const WIDEST_BOX: f64 = 44.0;
/// In ample room, the boxes are enlarged up to so many times.
const GREATEST_SCALE: f64 = 1.8;

pub struct HoldingsDiagram {
    /// Every node of a complete binary tree, in order.
    pub nodes: Vec<NodeBox>,
    /// The path from the root to this node is lit.
    pub path_end: Option<usize>,
}

impl Diagram for HoldingsDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let tree_depth = depth_of(self.nodes.len() - 1);
        let for_width = room.width / (1.25 * WIDEST_BOX * f64::from(1 << tree_depth));
        let for_height = room.height / (1.8 * HEIGHT * f64::from(tree_depth + 1));
        let scale = for_width.min(for_height).clamp(1.0, GREATEST_SCALE);
        // The margin leaves room for the ring round a box.
        let margin = scale * HEIGHT.midpoint(7.0);
        let level_pitch = (room.height - 2.0 * margin) / f64::from(tree_depth.max(1));
        // The nodes of one level share the width equally.
        let width_for = |node: usize| (room.width - 4.0) / f64::from(1 << depth_of(node));
        let centre = |node: usize| {
            let place_in_level = node + 1 - (1 << depth_of(node));
            let x = 2.0 + (place_in_level as f64 + 0.5) * width_for(node);
            point(x, margin + f64::from(depth_of(node)) * level_pitch)
        };

        // All the edges are drawn as one outline, which a browser lays out much faster than a line for each.
        let outline = euler_tour(ROOT, self.nodes.len()).into_iter().map(centre).collect();
        let edges = Part::new(Shape::Polygon(outline)).stroke(Colour::Rule, 1.5);
        let mut marks = vec![Mark::new("edges", Layer::Under, ORIGIN, [edges])];

        let mut on_path = self.path_end.unwrap_or(ROOT);
        while on_path != ROOT {
            let parent = (on_path - 1) / 2;
            let edge = Part::line(ORIGIN, centre(on_path) - centre(parent)).stroke(Colour::Accent, 3.2);
            marks.push(Mark::new(format!("edge{on_path}"), Layer::Lines, centre(parent), [edge]));
            on_path = parent;
        }

        let height = HEIGHT.min(level_pitch - 2.0).max(1.0);
        for node in &self.nodes {
            let width = (0.86 * width_for(node.heap_index)).min(WIDEST_BOX);
            marks.push(Mark { scale, ..node.mark(centre(node.heap_index), width, height) });
        }
        marks
    }
}

fn depth_of(node: usize) -> u32 {
    (node + 1).ilog2()
}

/// The nodes that a walk passes when it starts at `node`, and goes down each edge below it and back up again.
fn euler_tour(node: usize, tree_size: usize) -> Vec<usize> {
    let mut tour = vec![node];
    for child in [2 * node + 1, 2 * node + 2] {
        if child < tree_size {
            tour.extend(euler_tour(child, tree_size));
            tour.push(node);
        }
    }
    tour
}

impl Tabulate for HoldingsDiagram {
    fn grids(&self) -> Vec<Grid> {
        vec![node_grid(&self.nodes)]
    }
}
