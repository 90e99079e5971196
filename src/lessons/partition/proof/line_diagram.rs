//! Draws OPEN as dots on a line of costs. The rival's cost stands on the same line, and so at the end does the goal's.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, six_digits};
use crate::scene::text;
use crate::wording::t;

const FONT: f64 = 15.0;
const DOT_PITCH: f64 = 13.0;
const MARGIN: f64 = 16.0;
/// The room under the line, for two rows of labels.
const FOOT: f64 = 62.0;
/// The room above the dots, for the label of the rival's cost.
const HEAD: f64 = 30.0;

pub struct OpenLineDiagram {
    /// The costs that the line covers. A node beyond its right end is not drawn.
    pub costs: Range<f64>,
    /// The first nodes of OPEN, each with its f.
    pub nodes: Vec<(usize, f64)>,
    /// The node of OPEN from which the rival descends.
    pub ancestor: (usize, f64),
    pub rival_cost: f64,
    /// The complete node, once it has left OPEN.
    pub goal: Option<(usize, f64)>,
}

impl Diagram for OpenLineDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let width = room.width - 2.0 * MARGIN;
        let x_of = |cost: f64| MARGIN + width * (cost - self.costs.start) / (self.costs.end - self.costs.start);
        let baseline = room.height - FOOT;
        // A label near an end moves inwards, so that it stays inside the room.
        let label = |words: String, x: f64, y: f64, colour: Colour| {
            let half = text::width(&words, FONT) / 2.0;
            Part::text(words, FONT, colour).bold(true).at(point(x.min(room.width - half).max(half) - x, y))
        };
        let line = Part::rule(ORIGIN, point(width, 0.0)).stroke(Colour::Line, 1.5);
        let mut marks = vec![Mark::new("line", Layer::Under, point(MARGIN, baseline), [line])];

        let x = x_of(self.rival_cost);
        let wall = Part::rule(ORIGIN, point(0.0, HEAD - 8.0 - baseline)).stroke(Colour::Flag, 2.5);
        let words = t!("proof-partition-line-rival", cost = format!("{:.3}", self.rival_cost));
        marks.push(Mark::new(
            "rival",
            Layer::Lines,
            point(x, baseline),
            [wall, label(words, x, 10.0 - baseline, Colour::Flag)],
        ));

        // Nodes of nearly the same f pile up, for as long as there is room.
        let mut piles: BTreeMap<i64, f64> = BTreeMap::new();
        for &(node, f) in self.nodes.iter().filter(|&&(node, f)| node != self.ancestor.0 && f <= self.costs.end) {
            let height = piles.entry((x_of(f) / DOT_PITCH).round() as i64).or_insert(8.0);
            *height += DOT_PITCH;
            if baseline - *height > HEAD {
                let dot = Part::disc(5.0).fill(Colour::Wash).stroke(Colour::Line, 1.5);
                let mark = Mark::new(format!("node{node}"), Layer::Things, point(x_of(f), baseline - *height), [dot]);
                marks.push(Mark { tip: Some(format!("#{node}: f = {f:.3}")), ..mark });
            }
        }

        let (node, f) = self.ancestor;
        let words = t!("proof-partition-line-ancestor", node = node, cost = format!("{f:.3}"));
        let parts = [
            Part::disc(9.0).fill(Colour::FlagWash).stroke(Colour::Flag, 3.0),
            label(words, x_of(f), 24.0, Colour::Flag),
        ];
        marks.push(Mark::new("ancestor", Layer::Over, point(x_of(f), baseline), parts));
        if let Some((node, f)) = self.goal {
            let words = t!("proof-partition-line-goal", node = node, cost = format!("{f:.3}"));
            let parts = [Part::disc(7.0).fill(Colour::Accent), label(words, x_of(f), 46.0, Colour::Accent)];
            marks.push(Mark::new("goal", Layer::Over, point(x_of(f), baseline), parts));
        }
        marks
    }
}

impl Tabulate for OpenLineDiagram {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.nodes.iter().map(|(node, f)| vec![format!("#{node}"), six_digits(*f)]);
        vec![Grid::new([t!("sheet-node"), "f".to_owned()], rows)]
    }
}
