//! Makes the marks of a tree whose nodes have their final positions: nodes, captions, edges and their labels.

use super::direction::TreeDirection;
use super::look::Look;
use super::structure::{Node, Tree, Trip};
use super::tidy::{CAPTION_FONT, FOLD, NodePlace, ParentEdge, TreeLayout, VisiblePart};
use crate::coding::code::spell;
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::emphasis::Emphasis;
use crate::scene::text;

const EDGE_FONT: f64 = 14.0;

/// A tree with its layout, scaled to a room. A "place" is an index into the layout's places.
pub struct Painter<'tree> {
    pub tree: &'tree Tree,
    pub visible: VisiblePart,
    pub layout: TreeLayout,
    pub scale: f64,
    pub room: Size,
    /// The position in the room of each place.
    pub points: Vec<Point>,
}

/// An edge that is drawn, with the nodes at its two ends and their positions.
struct DrawnEdge<'tree> {
    parent: &'tree Node,
    child: &'tree Node,
    from: Point,
    to: Point,
    is_shortcut: bool,
}

impl DrawnEdge<'_> {
    /// Whether the parent has more than two branches, so that there is no room between them for labels.
    fn is_in_fan(&self) -> bool {
        self.parent.children.len() > 2
    }
}

impl Painter<'_> {
    /// The place of a node, if it is drawn.
    pub fn place_of(&self, node: usize) -> Option<usize> {
        self.layout.places.iter().position(|place| place.node == node)
    }

    /// A mark at the tree's scale.
    fn scaled(&self, id: String, layer: Layer, at: Point, parts: Vec<Part>) -> Mark {
        Mark { scale: self.scale, ..Mark::new(id, layer, at, parts) }
    }

    /// The marks of the node at this place, and of the edge from its parent.
    pub fn marks_of(&self, index: usize) -> Vec<Mark> {
        let place = &self.layout.places[index];
        let at = self.points[index];
        let node = &self.tree.nodes[place.node];
        let half = node.look.size().centre();

        let body = self.scaled(format!("node{}", node.id), Layer::Things, at, node.look.parts(node.emphasis));
        let mut marks = vec![Mark { symbol: node.look.symbol(), tip: node.tip.clone(), ..body }];
        if place.is_folded {
            marks.push(self.scaled(format!("fold{}", node.id), Layer::Lines, at, self.fold_parts(place.node, half)));
        }
        if node.is_outlined {
            marks.extend(self.outline_marks(place, at));
        }
        if let Some(parent) = place.parent {
            marks.extend(self.edge_marks(place, parent, at));
        }
        // In a merge, the trees slide together first. The new node and its edges appear later, but a leaf does not
        // wait.
        if self.tree.is_grounded && self.tree.trip.is_none() && node.emphasis == Emphasis::Lit {
            let delayed = if node.has_children() { &mut marks[..] } else { &mut marks[1..] };
            for mark in delayed {
                mark.entrance.delay = 0.6;
            }
        }
        if self.visible.has_captions
            && let Some(caption) = &node.caption
        {
            let text = Part::text(caption, CAPTION_FONT, Colour::Ink);
            let (align, offset) = match (self.tree.direction, node.has_children()) {
                (TreeDirection::Down, false) => (Align::Middle, point(0.0, half.y + 13.0)),
                (TreeDirection::Down, true) | (TreeDirection::Right, false) => (Align::Start, point(half.x + 6.0, 0.0)),
                (TreeDirection::Left, false) => (Align::End, point(-half.x - 6.0, 0.0)),
                (_, true) => (Align::Middle, point(0.0, -half.y - 10.0)),
            };
            let text = text.aligned(align).at(offset);
            marks.push(self.scaled(format!("caption{}", node.id), Layer::Things, at, vec![text]));
        }
        marks
    }

    /// The triangle under a folded node, which reaches `half` from its middle. It says how many symbols it hides, if
    /// there are any.
    fn fold_parts(&self, node: usize, half: Point) -> Vec<Part> {
        let direction = self.tree.direction;
        let (top, middle) = if direction.is_sideways() { (half.x, 19.0) } else { (half.y, 14.0) };
        let Size { width, height } = direction.turned(FOLD);
        let corners = [(-5.0, -2.0), (5.0, -2.0), (width / 2.0, height), (-width / 2.0, height)];
        let triangle = Part::new(Shape::Polygon(corners.map(|(x, y)| direction.offset(x, top + y)).into()))
            .fill(Colour::Wash)
            .stroke(Colour::Rule, 1.0);
        let label = match self.tree.symbols_below(node) {
            0 => "…".to_owned(),
            // Without the plus, a 1 or a 10 would be taken for bits.
            symbols => format!("+{symbols}"),
        };
        vec![triangle, Part::text(label, 12.5, Colour::Muted).at(direction.offset(0.0, top + middle))]
    }

    /// One node's share of the outline round a subtree.
    ///
    /// The node and its edge get a wide dark coat, and then a slightly narrower pale one. Marks are painted in the
    /// order of their ids, so all the pale coats cover all the dark ones, and only the rim of the whole subtree stays
    /// dark.
    fn outline_marks(&self, place: &NodePlace, at: Point) -> [Mark; 2] {
        let node = &self.tree.nodes[place.node];
        let coat = |name: &str, colour: Colour, margin: f64| {
            let mut parts = vec![node.look.outline(margin).fill(colour)];
            if let Some(parent) = place.parent {
                let to_parent = (self.points[parent.place] - at) * (1.0 / self.scale);
                parts.push(Part::line(ORIGIN, to_parent).stroke(colour, 2.0 * margin + 3.0));
            }
            self.scaled(format!("{name}-{}", node.id), Layer::Under, at, parts)
        };
        [coat("coat1", Colour::Flag, 6.5), coat("coat2", Colour::FlagWash, 5.0)]
    }

    /// The edge that leads down to `place`, which is drawn at `to`, and its label.
    fn edge_marks(&self, place: &NodePlace, parent: ParentEdge, to: Point) -> Vec<Mark> {
        let child = &self.tree.nodes[place.node];
        let parent_node = self.layout.places[parent.place].node;
        let from = self.points[parent.place];
        let edge = DrawnEdge { parent: &self.tree.nodes[parent_node], child, from, to, is_shortcut: place.is_shortcut };

        let (colour, width, label_colour) = match child.emphasis {
            Emphasis::Plain => (Colour::Line, 1.6, Colour::Muted),
            Emphasis::Lit => (Colour::Accent, 3.6, Colour::Accent),
            Emphasis::Flagged => (Colour::Flag, 3.0, Colour::Flag),
        };
        let is_dashed = edge.is_shortcut
            || child.emphasis == Emphasis::Flagged
            || matches!(child.look, Look::Unused | Look::More(_));
        let line = Part::line(ORIGIN, to - from).stroke(colour, width * self.scale).dashed(is_dashed);
        let mut marks = vec![Mark::new(format!("edge{}", child.id), Layer::Lines, from, [line])];
        if edge.is_shortcut {
            let mut ellipsis = vec![Part::rounded(24.0, 9.0, 4.5).fill(Colour::Paper).stroke(colour, 1.0)];
            ellipsis.extend([-6.0, 0.0, 6.0].map(|x| Part::disc(1.5).fill(colour).at(point(x, 0.0))));
            marks.push(self.scaled("shortcut".to_owned(), Layer::Things, (from + to) * 0.5, ellipsis));
        }

        let label = match &child.edge_label {
            Some(label) => label.clone(),
            None if edge.is_shortcut && edge.is_in_fan() => String::new(),
            None if edge.is_shortcut => {
                let middle = f64::midpoint(from.x, to.x);
                let room_beside = if to.x < from.x { middle } else { self.room.width - middle };
                self.shortcut_label(parent_node, place.node, room_beside)
            }
            None => spell(&[parent.digit as u8]),
        };
        if !label.is_empty() {
            marks.push(self.label_mark(&edge, label, label_colour));
        }
        marks
    }

    /// An edge's label. It stands on the outer side of the edge, or on the edge itself if there is no room there.
    fn label_mark(&self, edge: &DrawnEdge, label: String, colour: Colour) -> Mark {
        let &DrawnEdge { child, from, to, .. } = edge;
        let half_width = text::width(&label, EDGE_FONT) / 2.0;
        let is_word = half_width > EDGE_FONT / 2.0;
        let beside = if self.tree.direction.is_sideways() {
            self.above_or_below(edge)
        } else {
            self.left_or_right(edge, half_width, is_word)
        };
        let id = format!("digit{}", child.id);
        let text = Part::text(label, EDGE_FONT, colour).bold(child.emphasis != Emphasis::Plain);
        if edge.is_in_fan() || (!is_word && self.is_covered(beside)) {
            self.scaled(id, Layer::Things, from + (to - from) * 0.52, vec![Part::disc(7.5).fill(Colour::Paper), text])
        } else {
            self.scaled(id, Layer::Things, beside, vec![text])
        }
    }

    /// Where the label of an edge goes in a tree on its side.
    fn above_or_below(&self, &DrawnEdge { parent, child, from, to, .. }: &DrawnEdge) -> Point {
        let covered = (parent.look.size().width - child.look.size().width) / 2.0 * self.scale;
        let on_edge = from + (to - from) * (0.5 + covered / 2.0 / (to.x - from.x).abs());
        let direction = (to - from).unit();
        let side = if to.y < from.y { -1.0 } else { 1.0 };
        on_edge + point(-direction.x.signum() * direction.y.abs() * 8.0, side * direction.x.abs() * 11.0) * self.scale
    }

    /// Where it goes in a tree that grows downwards.
    fn left_or_right(&self, edge: &DrawnEdge, half_width: f64, is_word: bool) -> Point {
        let &DrawnEdge { parent, child, from, to, is_shortcut } = edge;
        // The label is level with the middle of the part of the edge that the two nodes do not cover.
        let y = (from.y + to.y + (parent.look.size().height - child.look.size().height) / 2.0 * self.scale) / 2.0;
        let on_edge = from + (to - from) * ((y - from.y) / (to.y - from.y));

        let direction = (to - from).unit();
        let side = if to.x < from.x { -1.0 } else { 1.0 };
        // A digit moves away from the edge at about a right angle. A word has no room to rise, and moves only sideways.
        let outwards = if is_word {
            let clearance = (7.0 / direction.y.max(0.4)).max(if is_shortcut { 16.0 } else { 0.0 });
            point(side * (half_width + clearance), 0.0)
        } else {
            point(side * (direction.y * 9.0 + half_width - 3.0), -direction.x.abs() * 8.0)
        };
        on_edge + outwards * self.scale
    }

    /// Whether some node is drawn over this point.
    fn is_covered(&self, at: Point) -> bool {
        self.layout.places.iter().zip(&self.points).any(|(place, &middle)| {
            let away = (at - middle) * (1.0 / self.scale);
            let is_within = |half: Point| away.x.abs() < half.x && away.y.abs() < half.y;
            // Measuring a node is slow, so a rough test first rules out those that are far away.
            is_within(point(60.0, 20.0)) && is_within(self.tree.nodes[place.node].look.size().centre())
        })
    }

    /// The digits on the path from the node `top` down to the node `bottom`, which a shortcut stands for. If it fits in
    /// a width of `room`, the label also says how many symbols the shortcut hides.
    fn shortcut_label(&self, top: usize, bottom: usize, room: f64) -> String {
        let nodes = &self.tree.nodes;
        let path: Vec<usize> = self.tree.path_to(bottom).into_iter().skip_while(|&node| node != top).collect();
        let digit = |edge: &[usize]| nodes[edge[0]].children.iter().position(|&child| child == Some(edge[1]));
        let digits: Vec<u8> = path.windows(2).filter_map(digit).map(|digit| digit as u8).collect();
        let digits = text::fitted(&spell(&digits), 1.0, 4.4);
        let hidden = self.tree.symbols_held(path[1]) - self.tree.symbols_held(bottom);
        let with_count = format!("{digits} (+{hidden})");
        if hidden > 0 && (text::width(&with_count, EDGE_FONT) + 16.0) * self.scale <= room {
            with_count
        } else {
            digits
        }
    }

    /// Labels such as "+12" for the trees of a forest that are left out on each side. They stand at these two points.
    pub fn hidden_roots(&self, [start, end]: [Point; 2]) -> Vec<Mark> {
        let label = |id: &str, count: usize, at: Point| {
            self.scaled(id.to_owned(), Layer::Things, at, vec![Part::text(format!("+{count}"), 15.0, Colour::Muted)])
        };
        let before = self.visible.roots.start;
        let after = self.tree.roots.len() - self.visible.roots.end;
        let mut marks = Vec::new();
        if before > 0 {
            marks.push(label("before", before, start));
        }
        if after > 0 {
            marks.push(label("after", after, end));
        }
        marks
    }

    /// The positions of the nodes that the dot passes. An end that is not drawn is replaced by its nearest ancestor
    /// that is.
    pub fn route(&self, trip: Trip) -> Vec<Point> {
        let nearest = |end: usize| self.tree.path_to(end).into_iter().rev().find_map(|node| self.place_of(node));
        let (Some(from), Some(to)) = (nearest(trip.from), nearest(trip.to)) else { return Vec::new() };
        // Places are in preorder, so the end with the greater index is the descendant.
        let parent_of = |&place: &usize| self.layout.places[place].parent.map(|parent| parent.place);
        let upwards = std::iter::successors(Some(from.max(to)), parent_of).take_while(|&place| place >= from.min(to));
        let mut route: Vec<Point> = upwards.map(|place| self.points[place]).collect();
        if from < to {
            route.reverse();
        }
        route
    }
}

/// The dot that runs along the route of a trip.
pub fn travelling_dot(trip: Trip, route: Vec<Point>) -> Mark {
    let dot = Part::new(Shape::Traveller(route)).fill(Colour::Accent).stroke(Colour::Paper, 2.0);
    Mark::new(format!("trip{}", trip.id), Layer::Over, ORIGIN, [dot])
}
