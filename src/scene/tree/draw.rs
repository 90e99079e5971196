//! Scales a laid-out tree to its room.

use super::painter::Painter;
use super::tidy::{CAPTION_FONT, Layout, ROOT_GAP, View, lay_out};
use super::{Look, Node, Tree, fold, narrow};
use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Shape, Size, in_painting_order, point, size};
use crate::scene::text::{self, Chip};

/// Below this, labels are too small to read, and the tree folds instead.
const LEAST_SCALE: f64 = 0.86;
const GREATEST_SCALE: f64 = 1.4;

#[derive(PartialEq)]
pub struct TreeDrawing {
    pub marks: Vec<Mark>,
    /// The place to keep in view when zoomed in.
    pub focus: Point,
    /// Whether more room would show more.
    pub is_folded: bool,
    /// The labels of the edges that the traveller passes, in order.
    pub launch_points: Vec<Point>,
}

impl Tree {
    /// Long names are cut short before anything is folded away.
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

    fn renamed(&self, rename: fn(&Chip) -> Chip) -> Self {
        let mut tree = self.clone();
        for node in &mut tree.nodes {
            if let Look::Leaf(chip) | Look::Master(chip) | Look::Passed(chip) = &mut node.look {
                *chip = rename(chip);
            }
        }
        tree
    }

    fn draw_as_named(&self, room: Size) -> TreeDrawing {
        let natural = room.scaled(1.0 / LEAST_SCALE);
        let (view, layout) = fold::fit(self, natural);
        if layout.width > natural.width
            && let Some((narrowed, view, layout)) = narrow::fit(self, natural)
        {
            return TreeDrawing { is_folded: true, ..narrowed.paint(view, layout, room) };
        }
        self.paint(view, layout, room)
    }

    /// The tree with every name in full, and a room in which all of it is drawn at its natural size.
    pub fn unfolded(&self) -> (Self, Size) {
        let mut tree = self.renamed(|chip| Chip { name: chip.whole.clone(), ..chip.clone() });
        tree.reserve = super::Reserve::default();
        let view =
            View { open: vec![true; tree.nodes.len()], roots: 0..tree.roots.len(), shortcut: None, has_captions: true };
        let layout = lay_out(&tree, &view);
        (tree, size(layout.width, layout.height(layout.levels)))
    }

    fn paint(&self, view: View, layout: Layout, room: Size) -> TreeDrawing {
        let is_folded = view.open.contains(&false) || view.shortcut.is_some();

        let leaf_width = |node: &Node| {
            let caption = node.caption.as_ref().filter(|_| view.has_captions);
            node.look.size().width.max(caption.map_or(0.0, |caption| text::width(caption, CAPTION_FONT)))
        };
        let leaf_widths = self.nodes.iter().filter(|node| !node.has_children()).map(|node| leaf_width(node) + ROOT_GAP);
        let width = layout.width.max(leaf_widths.cycle().take(self.reserve.leaves).sum());
        let fitting_levels = ((room.height / LEAST_SCALE - layout.height(1)) / layout.pitch) as usize + 1;
        let levels = layout.levels.max(self.reserve.levels.min(fitting_levels));
        let scale = (room.width / width).min(room.height / layout.height(levels)).clamp(LEAST_SCALE, GREATEST_SCALE);

        // Spare room goes into the distances, up to a point.
        let (above, below) = (layout.margins.0 * scale, layout.margins.1 * scale);
        let stretch = (room.width / width).max(scale).min(2.0 * scale).min(room.width / layout.width);
        let pitch =
            ((room.height - above - below) / (levels.max(2) - 1) as f64).clamp(layout.pitch * scale, 74.0 * scale);
        let used_levels = if self.is_grounded { layout.levels } else { levels };
        let spare_height = (room.height - above - below - pitch * (used_levels - 1) as f64).max(0.0);
        let corner = point((room.width - layout.width * stretch) / 2.0, above + spare_height / 2.0);
        let points =
            layout.places.iter().map(|place| corner + point(place.x * stretch, place.level as f64 * pitch)).collect();

        let painter = Painter { tree: self, view, layout, scale, room, points };
        let mut marks: Vec<Mark> = (0..painter.points.len()).flat_map(|place| painter.marks_of(place)).collect();
        let baseline = corner.y + pitch * (painter.layout.levels - 1) as f64;
        marks.extend(painter.hidden_roots(point(corner.x, baseline), stretch));
        let route = self.trip.map(|trip| painter.route(trip)).unwrap_or_default();
        marks.extend(self.trip.filter(|_| route.len() > 1).map(|trip| {
            let dot = Part::new(Shape::Traveller(route.iter().map(|&place| painter.points[place]).collect()));
            Mark::new(
                format!("trip{}", trip.id),
                Layer::Over,
                ORIGIN,
                [dot.fill(Colour::Accent).stroke(Colour::Paper, 2.0)],
            )
        }));
        TreeDrawing {
            marks: in_painting_order(marks),
            focus: painter.points[self.focus.and_then(|node| painter.place_of(node)).unwrap_or(0)],
            is_folded,
            launch_points: route.iter().skip(1).map(|&place| painter.points[place]).collect(),
        }
    }
}
