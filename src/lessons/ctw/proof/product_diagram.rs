//! Draws a product of two sums as a multiplication table. Each term is a model, shown as a small tree.
//!
//! The models of the 0-child head the rows, and those of the 1-child the columns. A cell has the model that joins the
//! two. The model that stops at the node has no factors, and stands apart.

use crate::coding::ctw::Context;
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Point, Size, point, size};
use crate::scene::export::{Grid, Tabulate, six_digits};
use crate::wording::t;

const GREATEST_CELL: Size = size(120.0, 104.0);
const GAP: f64 = 5.0;
const HEADING: f64 = 22.0;
/// A cell that is lower than this has no room for its share in figures.
const LEAST_HEIGHT_FOR_SHARE: f64 = 60.0;

pub struct ProductDiagram {
    /// The node whose models these are.
    pub context: Context,
    pub stop: ProductTerm,
    /// The models of the 0-child, and of the 1-child.
    pub factors: [Vec<ProductTerm>; 2],
    /// The products, row by row. It is empty until they are multiplied out.
    pub products: Vec<ProductTerm>,
}

pub struct ProductTerm {
    pub leaves: Vec<Context>,
    pub name: String,
    /// Its share of the sum that it is a term of.
    pub share: f64,
}

impl ProductTerm {
    /// A box with the model as a small tree, whose root is a context of length `top`.
    fn parts(&self, top: usize, cell: Size, is_factor: bool) -> Vec<Part> {
        let body = Part::rounded(cell.width - GAP, cell.height - GAP, 6.0);
        let mut parts = vec![if is_factor {
            body.fill(Colour::Wash)
        } else {
            body.fill(Colour::Shade(0.7 * self.share)).stroke(Colour::Line, 1.2)
        }];
        let has_share = !is_factor && cell.height >= LEAST_HEIGHT_FOR_SHARE;
        let height = cell.height - 20.0 - if has_share { 20.0 } else { 0.0 };
        let levels = self.leaves.iter().map(|leaf| leaf.length - top).max().unwrap_or(0);
        let pitch = (height / levels.max(1) as f64).min(22.0);
        let root = point(0.0, 10.0 - cell.height / 2.0 + (height - pitch * levels as f64) / 2.0);
        for leaf in &self.leaves {
            let mut at = root;
            let mut spread = (cell.width - 16.0).min(64.0) / 4.0;
            for age in top..leaf.length {
                let next = at + point(if leaf.bits >> age & 1 == 0 { -spread } else { spread }, pitch);
                parts.push(Part::line(at, next).stroke(Colour::Ink, 1.3));
                (at, spread) = (next, spread / 2.0);
            }
            parts.push(Part::disc(if levels > 2 { 2.2 } else { 3.4 }).fill(Colour::Ink).at(at));
        }
        if has_share {
            let text = if self.share < 0.005 { "< 1%".to_owned() } else { format!("{:.0}%", 100.0 * self.share) };
            parts.push(Part::text(text, 15.0, Colour::Ink).at(point(0.0, cell.height / 2.0 - 15.0)));
        }
        parts
    }

    fn mark(&self, id: String, at: Point, parts: Vec<Part>) -> Mark {
        Mark {
            tip: Some(format!("{}: {:.1}%", self.name, 100.0 * self.share)),
            ..Mark::new(id, Layer::Things, at, parts)
        }
    }
}

impl Diagram for ProductDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let count = self.factors[0].len();
        // Beside the table are the model that stops, and half a cell for the plus sign.
        let (columns, rows) = (count as f64 + 2.5, count as f64 + 1.0);
        let cell = size(
            (room.width / columns).min(GREATEST_CELL.width),
            ((room.height - HEADING) / rows).min(GREATEST_CELL.height),
        );
        let corner =
            point((room.width - columns * cell.width) / 2.0, (room.height + HEADING - rows * cell.height) / 2.0);
        let at = |column: f64, row: f64| corner + point((column + 0.5) * cell.width, (row + 0.5) * cell.height);
        let sign = |id: &str, text: String, font: f64, at: Point| {
            Mark::new(id, Layer::Things, at, [Part::text(text, font, Colour::Muted)])
        };
        let (top, node) = (self.context.length, self.context.heap_index());

        let middle = count as f64 / 2.0;
        let over = |at: Point| at - point(0.0, f64::midpoint(cell.height, HEADING));
        let mut marks = vec![
            self.stop.mark(format!("model{node}-0"), at(0.0, middle), self.stop.parts(top, cell, false)),
            sign("stops", t!("proof-ctw-stops"), 15.0, over(at(0.0, middle))),
            sign("splits", t!("proof-ctw-splits"), 15.0, over(at(1.5 + middle, 0.0))),
            sign("plus", "+".to_owned(), 24.0, at(0.75, middle)),
            sign("times", "×".to_owned(), 24.0, at(1.5, 0.0)),
        ];
        for (older, factors) in (0..).zip(&self.factors) {
            let child = self.context.extended(older).heap_index();
            for (index, factor) in factors.iter().enumerate() {
                let along = index as f64 + 1.0;
                let position = if older == 0 { at(1.5, along) } else { at(1.5 + along, 0.0) };
                // A factor has the id that it had as a term of its own node, and so slides here from there.
                marks.push(factor.mark(format!("model{child}-{index}"), position, factor.parts(top + 1, cell, true)));
            }
        }
        for index in 0..count * count {
            let (row, column) = ((index / count) as f64 + 1.0, (index % count) as f64 + 1.0);
            let position = at(1.5 + column, row);
            let room_for_it =
                Part::rounded(cell.width - GAP, cell.height - GAP, 6.0).stroke(Colour::Rule, 1.0).dashed(true);
            marks.push(Mark::new(format!("cell{index}"), Layer::Under, position, [room_for_it]));
            if let Some(product) = self.products.get(index) {
                let mut mark =
                    product.mark(format!("model{node}-{}", index + 1), position, product.parts(top, cell, false));
                mark.entrance.offset = at(1.5, row) - position;
                marks.push(mark);
            }
        }
        marks
    }
}

impl Tabulate for ProductDiagram {
    fn grids(&self) -> Vec<Grid> {
        let terms = std::iter::once(&self.stop).chain(&self.products);
        let rows = terms.map(|term| vec![term.name.clone(), six_digits(term.share)]);
        vec![Grid::new([t!("proof-ctw-sheet-model"), t!("proof-ctw-sheet-share")], rows)]
    }
}
