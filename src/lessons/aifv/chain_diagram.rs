//! Several states in a row, with moves to the right arching over them and moves to the left under.

use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, transitions};
use crate::scene::{Diagram, text};

const RADIUS: f64 = 23.0;

pub struct Chain {
    /// A name and a caption each.
    pub states: Vec<(String, String)>,
    /// `labels[from][to]`; `None` where there is no such transition.
    pub labels: Vec<Vec<Option<String>>>,
    pub current: usize,
    /// The state that was just left for the current one.
    pub came_from: Option<usize>,
}

impl Diagram for Chain {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let count = self.states.len();
        let pitch = (room.width / count as f64).min(130.0);
        let centre = |state: usize| room.centre() + point((state as f64 - (count - 1) as f64 / 2.0) * pitch, 0.0);
        let token = Part::disc(RADIUS).fill(Colour::AccentWash).stroke(Colour::Accent, 4.0);
        let mut marks = vec![Mark::new("token", Layer::Lines, centre(self.current), [token])];
        let headroom = room.height / 2.0 - RADIUS - 9.0;
        // Only one state's moves are labelled: all of them would be a thicket.
        let labelled = self.came_from.unwrap_or(self.current);
        for (from, (name, caption)) in self.states.iter().enumerate() {
            let parts = [
                Part::disc(RADIUS).stroke(Colour::Line, 1.5),
                Part::text(name, 17.0, Colour::Ink).bold(true).at(point(0.0, -7.0)),
                Part::text(caption, 12.5, Colour::Muted).at(point(0.0, 10.0)),
            ];
            marks.push(Mark::new(format!("state{from}"), Layer::Things, centre(from), parts));
            for (to, label) in self.labels[from].iter().enumerate() {
                let Some(label) = label else { continue };
                let (side, apart) = (if to >= from { -1.0 } else { 1.0 }, from.abs_diff(to));
                let height = headroom * if apart == 0 { 1.0 } else { 0.3 + 0.7 * apart as f64 / (count - 1) as f64 };
                let lean = if apart == 0 { -7.0 } else { -12.0 * side };
                let (start, end) =
                    (centre(from) + point(lean, side * RADIUS), centre(to) + point(-lean, side * (RADIUS + 1.0)));
                let (lift, spread) =
                    (point(0.0, side * height / 0.75), point(if apart == 0 { 12.0 } else { 0.0 }, 0.0));
                let is_taken = self.came_from == Some(from) && self.current == to;
                let (colour, width) = if is_taken {
                    (Colour::Accent, 3.0)
                } else {
                    (Colour::Line, if from == labelled { 1.6 } else { 0.7 })
                };
                let arrow = Part::arrow([start, start + lift - spread, end + lift + spread, end], colour, width);
                marks.push(Mark::new(format!("arrow{from}{to}"), Layer::Under, ORIGIN, arrow));
                if from == labelled {
                    // Nearer its end than its start, where the arcs of one state have parted.
                    let x = if apart > 1 {
                        end.x + (start.x - end.x).signum() * 0.62 * pitch
                    } else {
                        f64::midpoint(start.x, end.x)
                    };
                    let half = text::width(label, 13.0) / 2.0;
                    let text =
                        Part::text(label, 13.0, if is_taken { Colour::Accent } else { Colour::Ink }).bold(is_taken);
                    let parts = [Part::rounded(2.0 * half + 2.0, 15.0, 5.0).fill(Colour::Paper), text];
                    let at = point(
                        x.min(room.width - half).max(half),
                        start.y + side * height * if apart > 1 { 0.9 } else { 1.0 },
                    );
                    marks.push(Mark::new(format!("label{from}{to}"), Layer::Over, at, parts));
                }
            }
        }
        marks
    }
}

impl Tabulate for Chain {
    fn grids(&self) -> Vec<Grid> {
        let states = self.states.iter().zip(&self.labels);
        transitions(&states.map(|((name, caption), labels)| (name, caption, &labels[..])).collect::<Vec<_>>())
    }
}
