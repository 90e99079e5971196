//! A two-state diagram with its transition probabilities.

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate, transitions};

const RADIUS: f64 = 29.0;
/// The diagram's own size, before it is scaled to its room.
const NATURAL: Size = Size { width: 350.0, height: 108.0 };
const SPREAD: f64 = 66.0;

pub struct States {
    pub names: [String; 2],
    /// Written under each name.
    pub captions: [String; 2],
    /// `labels[from][to]`; `None` where there is no such transition.
    pub labels: [[Option<String>; 2]; 2],
    pub current: usize,
    /// The state that was just left for the current one.
    pub came_from: Option<usize>,
}

impl Diagram for States {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let scale = (room.width / NATURAL.width).min(room.height / NATURAL.height).min(1.3);
        let mark = |id: String, layer: Layer, at: Point, parts: Vec<Part>| Mark {
            scale,
            ..Mark::new(id, layer, room.centre() + at * scale, parts)
        };
        let side = |state: usize| if state == 0 { -1.0 } else { 1.0 };
        let centre = |state: usize| point(side(state) * SPREAD, 0.0);

        let token = Part::disc(RADIUS).fill(Colour::AccentWash).stroke(Colour::Accent, 4.0);
        let mut marks = vec![mark("token".to_owned(), Layer::Lines, centre(self.current), vec![token])];
        for from in 0..2 {
            let parts = vec![
                Part::disc(RADIUS).stroke(if from == self.current { Colour::Accent } else { Colour::Line }, 1.5),
                Part::text(&self.names[from], 19.0, Colour::Ink).bold(true).at(point(0.0, -8.0)),
                Part::text(&self.captions[from], 13.0, Colour::Muted).at(point(0.0, 12.0)),
            ];
            marks.push(mark(format!("state{from}"), Layer::Things, centre(from), parts));

            for (to, label) in self.labels[from].iter().enumerate() {
                let Some(label) = label else { continue };
                let is_taken = self.came_from == Some(from) && self.current == to;
                let (colour, width) = if is_taken { (Colour::Accent, 3.2) } else { (Colour::Line, 1.5) };
                let text = Part::text(label, 15.0, if is_taken { Colour::Accent } else { Colour::Ink }).bold(is_taken);
                // Drawn for state 0; state 1's arrows are the same, turned half round.
                let (curve, text_at, align) = if from == to {
                    let align = if from == 0 { Align::End } else { Align::Start };
                    ([(-94.0, 14.0), (-134.0, 34.0), (-134.0, -34.0), (-94.0, -14.0)], (-128.0, 0.0), align)
                } else {
                    ([(-42.0, -20.0), (-18.0, -38.0), (18.0, -38.0), (42.0, -20.0)], (0.0, -46.0), Align::Middle)
                };
                let turned = |(x, y): (f64, f64)| point(x, y) * -side(from);
                let [shaft, head] = Part::arrow(curve.map(turned), colour, width);
                marks.push(mark(
                    format!("arrow{from}{to}"),
                    Layer::Things,
                    ORIGIN,
                    vec![shaft, head, text.aligned(align).at(turned(text_at))],
                ));
            }
        }
        marks
    }
}

impl Tabulate for States {
    fn grids(&self) -> Vec<Grid> {
        transitions(&[0, 1].map(|state| (&self.names[state], &self.captions[state], &self.labels[state][..])))
    }
}
