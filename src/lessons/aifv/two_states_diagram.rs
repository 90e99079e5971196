//! Draws a Markov chain of two states: two circles, an arrow each way between them, and a loop on the outside of each.

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate, transitions};

/// The diagram's size before it is scaled to its room. All other lengths are at this size, and from its centre.
const NATURAL_SIZE: Size = Size { width: 350.0, height: 108.0 };
const RADIUS: f64 = 29.0;
/// How far each state is from the centre.
const STATE_OFFSET: f64 = 66.0;

/// The shape of an arrow that leaves state 0. Those of state 1 are the same, turned through half a circle.
struct ArrowShape {
    /// The four points of a cubic Bézier curve.
    curve: [(f64, f64); 4],
    label_at: (f64, f64),
}

const LOOP: ArrowShape =
    ArrowShape { curve: [(-94.0, 14.0), (-134.0, 34.0), (-134.0, -34.0), (-94.0, -14.0)], label_at: (-128.0, 0.0) };
const CROSSING: ArrowShape =
    ArrowShape { curve: [(-42.0, -20.0), (-18.0, -38.0), (18.0, -38.0), (42.0, -20.0)], label_at: (0.0, -46.0) };

pub struct TwoStatesDiagram {
    pub names: [String; 2],
    /// The text under each name.
    pub captions: [String; 2],
    /// `labels[from][to]` is the text on an arrow, or `None` where there is no such transition.
    pub labels: [[Option<String>; 2]; 2],
    pub current: usize,
    /// The state that has just been left for the current one. The arrow of that transition is lit.
    pub came_from: Option<usize>,
}

impl TwoStatesDiagram {
    fn state_parts(&self, state: usize) -> Vec<Part> {
        let outline = if state == self.current { Colour::Accent } else { Colour::Line };
        vec![
            Part::disc(RADIUS).stroke(outline, 1.5),
            Part::text(&self.names[state], 19.0, Colour::Ink).bold(true).at(point(0.0, -8.0)),
            Part::text(&self.captions[state], 13.0, Colour::Muted).at(point(0.0, 12.0)),
        ]
    }

    fn arrow_parts(&self, from: usize, to: usize, label: &str) -> Vec<Part> {
        let (shape, align) = match (from, to) {
            (0, 0) => (LOOP, Align::End),
            (1, 1) => (LOOP, Align::Start),
            _ => (CROSSING, Align::Middle),
        };
        let turn = if from == 0 { 1.0 } else { -1.0 };
        let place = |(x, y): (f64, f64)| point(x, y) * turn;

        let is_taken = self.came_from == Some(from) && self.current == to;
        let (colour, width) = if is_taken { (Colour::Accent, 3.2) } else { (Colour::Line, 1.5) };
        let [shaft, head] = Part::arrow(shape.curve.map(place), colour, width);
        let ink = if is_taken { Colour::Accent } else { Colour::Ink };
        let text = Part::text(label, 15.0, ink).bold(is_taken).aligned(align).at(place(shape.label_at));
        vec![shaft, head, text]
    }
}

impl Diagram for TwoStatesDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let scale = (room.width / NATURAL_SIZE.width).min(room.height / NATURAL_SIZE.height).min(1.3);
        let mark = |id: String, layer: Layer, at: Point, parts: Vec<Part>| Mark {
            scale,
            ..Mark::new(id, layer, room.centre() + at * scale, parts)
        };
        let centres = [point(-STATE_OFFSET, 0.0), point(STATE_OFFSET, 0.0)];

        // The highlight is a mark of its own, so that it slides from one state to the other.
        let highlight = Part::disc(RADIUS).fill(Colour::AccentWash).stroke(Colour::Accent, 4.0);
        let mut marks = vec![mark("token".to_owned(), Layer::Lines, centres[self.current], vec![highlight])];
        for (from, labels) in self.labels.iter().enumerate() {
            marks.push(mark(format!("state{from}"), Layer::Things, centres[from], self.state_parts(from)));
            for (to, label) in labels.iter().enumerate() {
                if let Some(label) = label {
                    let parts = self.arrow_parts(from, to, label);
                    marks.push(mark(format!("arrow{from}{to}"), Layer::Things, ORIGIN, parts));
                }
            }
        }
        marks
    }
}

impl Tabulate for TwoStatesDiagram {
    fn grids(&self) -> Vec<Grid> {
        transitions(&[0, 1].map(|state| (&self.names[state], &self.captions[state], &self.labels[state][..])))
    }
}
