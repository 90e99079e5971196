//! Draws a tree in a given room: chooses what to show, and scales the layout to fill the room.

use super::direction::TreeDirection;
use super::look::Look;
use super::painter::{Painter, travelling_dot};
use super::structure::{Node, Reserve, Tree};
use super::tidy::{CAPTION_FONT, HIDDEN_ROOTS_WIDTH, ROOT_GAP, TreeLayout, VisiblePart, lay_out};
use super::{fold, narrow};
use crate::scene::drawing::{Mark, Point, Size, in_painting_order, point, size};
use crate::scene::text::{self, Chip};

/// Below this scale the labels would be too small to read, so the tree is folded instead.
const LEAST_SCALE: f64 = 0.86;
const GREATEST_SCALE: f64 = 1.6;
/// A tree with more nodes than this fits whole on no stage, so it is not laid out just to be measured.
const MOST_MEASURED_NODES: usize = 80;
/// Levels are never further apart than this, before scaling.
const GREATEST_PITCH: f64 = 74.0;

/// A tree that has been drawn for one size of room.
#[derive(Clone, PartialEq)]
pub struct TreeDrawing {
    pub marks: Vec<Mark>,
    /// The point to keep in view when the viewer zooms in.
    pub focus: Point,
    /// Whether more room would show more.
    pub is_folded: bool,
    /// The positions of the nodes that the travelling dot reaches, in order. A tape's digits fly in from them.
    pub launch_points: Vec<Point>,
}

impl Tree {
    /// Draws as much of the tree as is legible in this room. Long names are shortened before anything is folded away.
    pub fn draw(&self, room: Size) -> TreeDrawing {
        let drawing = self.draw_as_named(room);
        let is_long = |node: &Node| match &node.look {
            Look::Leaf(chip) | Look::Master(chip) | Look::Passed(chip) => {
                text::width(&chip.name, 1.0) > Chip::USUAL_EMS
            }
            _ => false,
        };
        if drawing.is_folded && self.nodes.iter().any(is_long) {
            return self.renamed(|chip| Chip::new(chip.symbol, &chip.whole)).draw_as_named(room);
        }
        drawing
    }

    /// A copy in which `rename` has been applied to each symbol's chip.
    fn renamed(&self, rename: fn(&Chip) -> Chip) -> Self {
        let mut tree = self.clone();
        for node in &mut tree.nodes {
            if let Look::Leaf(chip) | Look::Master(chip) | Look::Passed(chip) = &mut node.look {
                *chip = rename(chip);
            }
        }
        tree
    }

    /// Draws the tree without shortening any names.
    fn draw_as_named(&self, room: Size) -> TreeDrawing {
        let natural = self.direction.turned(room).scaled(1.0 / LEAST_SCALE);
        let (visible, layout) = fold::fit(self, natural);
        if layout.width > natural.width
            && let Some(narrowed) = narrow::fit(self, natural)
        {
            return TreeDrawing { is_folded: true, ..narrowed.tree.paint(narrowed.visible, narrowed.layout, room) };
        }
        self.paint(visible, layout, room)
    }

    /// The tree with every name in full, and a room in which all of it is drawn at its natural size.
    pub fn unfolded(&self) -> (Self, Size) {
        let mut tree = self.renamed(|chip| Chip { name: chip.whole.clone(), ..chip.clone() });
        tree.reserve = Reserve::default();
        let layout = lay_out(&tree, &VisiblePart::whole(&tree));
        (tree, self.direction.turned(size(layout.width, layout.height(layout.levels))))
    }

    /// The room in which the whole tree is drawn legibly, in this frame and in those that it reserves room for.
    pub fn natural_size(&self) -> Size {
        if self.nodes.len() > MOST_MEASURED_NODES {
            return size(f64::INFINITY, f64::INFINITY);
        }
        let layout = lay_out(self, &VisiblePart::whole(self));
        let width = layout.width.max(self.reserved_width(true));
        let height = layout.height(layout.levels.max(self.reserve.levels));
        self.direction.turned(size(width, height)).scaled(1.02 * LEAST_SCALE)
    }

    /// The width that the reserved number of leaves would take, if they were like the present ones.
    fn reserved_width(&self, has_captions: bool) -> f64 {
        let leaf_width = |node: &Node| {
            let caption = node.caption.as_ref().filter(|_| has_captions && !self.direction.is_sideways());
            self.direction
                .turned(node.look.size())
                .width
                .max(caption.map_or(0.0, |caption| text::width(caption, CAPTION_FONT)))
        };
        let leaf_widths = self.nodes.iter().filter(|node| !node.has_children()).map(|node| leaf_width(node) + ROOT_GAP);
        leaf_widths.cycle().take(self.reserve.leaves).sum()
    }

    /// Where a point of the layout lies on a page of this size.
    fn on_page(&self, at: Point, page: Size) -> Point {
        let down = if self.has_last_on_top { page.height - at.x } else { at.x };
        match self.direction {
            TreeDirection::Down => at,
            TreeDirection::Right => point(at.y, down),
            TreeDirection::Left => point(page.width - at.y, down),
        }
    }

    /// Scales a layout to the room, centres it there, and makes its marks.
    fn paint(&self, visible: VisiblePart, layout: TreeLayout, page: Size) -> TreeDrawing {
        let room = self.direction.turned(page);
        let is_folded = visible.open.contains(&false) || visible.shortcut.is_some();

        // The scale allows for the size that the tree has in other frames.
        let width = layout.width.max(self.reserved_width(visible.has_captions));
        let fitting_levels = ((room.height / LEAST_SCALE - layout.height(1)) / layout.pitch) as usize + 1;
        let levels = layout.levels.max(self.reserve.levels.min(fitting_levels));
        let scale = (room.width / width).min(room.height / layout.height(levels)).clamp(LEAST_SCALE, GREATEST_SCALE);

        // Within limits, spare room moves the nodes apart: by the factor `stretch` across, and to `pitch` downwards.
        let stretch = (room.width / width).max(scale).min(2.0 * scale).min(room.width / layout.width);
        let top_margin = layout.top_margin * scale;
        let inner_height = room.height - top_margin - layout.bottom_margin * scale;
        let greatest_pitch = if self.direction.is_sideways() { layout.pitch + 40.0 } else { GREATEST_PITCH };
        let pitch = (inner_height / (levels.max(2) - 1) as f64).clamp(layout.pitch * scale, greatest_pitch * scale);
        let used_levels = if self.is_grounded { layout.levels } else { levels };
        let spare_height = (inner_height - pitch * (used_levels - 1) as f64).max(0.0);
        let corner = point((room.width - layout.width * stretch) / 2.0, top_margin + spare_height / 2.0);
        let position = |x: f64, level: usize| self.on_page(corner + point(x * stretch, level as f64 * pitch), page);
        let points = layout.places.iter().map(|place| position(place.x, place.level)).collect();
        let row_ends =
            [HIDDEN_ROOTS_WIDTH / 2.0, layout.width - HIDDEN_ROOTS_WIDTH / 2.0].map(|x| position(x, layout.levels - 1));

        let painter = Painter { tree: self, visible, layout, scale, room: page, points };
        let mut marks: Vec<Mark> = (0..painter.points.len()).flat_map(|place| painter.marks_of(place)).collect();
        marks.extend(painter.hidden_roots(row_ends));
        let mut launch_points = Vec::new();
        if let Some(trip) = self.trip {
            let route = painter.route(trip);
            if route.len() > 1 {
                launch_points = route[1..].to_vec();
                marks.push(travelling_dot(trip, route));
            }
        }
        let focus = self.focus.and_then(|node| painter.place_of(node)).unwrap_or(0);
        TreeDrawing { marks: in_painting_order(marks), focus: painter.points[focus], is_folded, launch_points }
    }
}
