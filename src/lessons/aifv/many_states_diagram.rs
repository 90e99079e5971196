//! Draws a Markov chain with any number of states, as a row of circles.
//!
//! An arrow to the right arches over the row, and so does a loop. An arrow to the left arches under it.

use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate, transitions};
use crate::scene::{Diagram, text};

const RADIUS: f64 = 23.0;
const LABEL_FONT: f64 = 13.0;

pub struct ManyStatesDiagram {
    pub names: Vec<String>,
    /// The text under each name.
    pub captions: Vec<String>,
    /// `labels[from][to]` is the text on an arrow, or `None` where there is no such transition.
    pub labels: Vec<Vec<Option<String>>>,
    pub current: usize,
    /// The state that has just been left for the current one. The arrow of that transition is lit.
    pub came_from: Option<usize>,
}

/// Where a transition is drawn.
struct TransitionArch {
    /// The four points of a cubic Bézier curve.
    curve: [Point; 4],
    label_at: Point,
}

impl ManyStatesDiagram {
    /// The distance between the centres of neighbouring states.
    fn pitch(&self, room: Size) -> f64 {
        (room.width / self.names.len() as f64).min(130.0)
    }

    fn centre(&self, state: usize, room: Size) -> Point {
        let middle = (self.names.len() - 1) as f64 / 2.0;
        room.centre() + point((state as f64 - middle) * self.pitch(room), 0.0)
    }

    fn arch(&self, from: usize, to: usize, room: Size) -> TransitionArch {
        // The y axis points down, so −1 is above the row.
        let side = if to >= from { -1.0 } else { 1.0 };
        let distance = from.abs_diff(to);
        let is_loop = distance == 0;
        // A longer arrow rises higher, so that it clears the shorter ones.
        let headroom = room.height / 2.0 - RADIUS - 9.0;
        let share_of_headroom = if is_loop { 1.0 } else { 0.3 + 0.7 * distance as f64 / (self.names.len() - 1) as f64 };
        let height = headroom * share_of_headroom;

        // The ends are moved sideways, so that the arrows that leave a state do not meet those that enter it.
        let shift = if is_loop { -7.0 } else { -12.0 * side };
        let start = self.centre(from, room) + point(shift, side * RADIUS);
        let end = self.centre(to, room) + point(-shift, side * (RADIUS + 1.0));
        // A cubic curve rises three quarters of the way to its two control points.
        let lift = point(0.0, side * height / 0.75);
        let widening = point(if is_loop { 12.0 } else { 0.0 }, 0.0);

        let label_at = if distance > 1 {
            // The arrows from one state start together, so a long one is labelled near its end, where they have parted.
            point(end.x + (start.x - end.x).signum() * 0.62 * self.pitch(room), start.y + side * height * 0.9)
        } else {
            point(f64::midpoint(start.x, end.x), start.y + side * height)
        };
        TransitionArch { curve: [start, start + lift - widening, end + lift + widening, end], label_at }
    }

    fn draw_transition(&self, from: usize, to: usize, label: &str, room: Size, marks: &mut Vec<Mark>) {
        let TransitionArch { curve, label_at } = self.arch(from, to, room);
        let is_taken = self.came_from == Some(from) && self.current == to;
        // Only the arrows from one state are labelled, because there is no room for all the labels.
        let is_labelled = from == self.came_from.unwrap_or(self.current);
        let arrow = if is_taken {
            Part::arrow(curve, Colour::Accent, 3.0)
        } else {
            Part::arrow(curve, Colour::Line, if is_labelled { 1.6 } else { 0.7 })
        };
        marks.push(Mark::new(format!("arrow{from}{to}"), Layer::Under, ORIGIN, arrow));
        if is_labelled {
            let half_width = text::width(label, LABEL_FONT) / 2.0;
            let background = Part::rounded(2.0 * half_width + 2.0, 15.0, 5.0).fill(Colour::Paper);
            let ink = if is_taken { Colour::Accent } else { Colour::Ink };
            let text = Part::text(label, LABEL_FONT, ink).bold(is_taken);
            let inside_room = point(label_at.x.min(room.width - half_width).max(half_width), label_at.y);
            marks.push(Mark::new(format!("label{from}{to}"), Layer::Over, inside_room, [background, text]));
        }
    }
}

impl Diagram for ManyStatesDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        // The highlight is a mark of its own, so that it slides from one state to another.
        let highlight = Part::disc(RADIUS).fill(Colour::AccentWash).stroke(Colour::Accent, 4.0);
        let mut marks = vec![Mark::new("token", Layer::Lines, self.centre(self.current, room), [highlight])];
        for (from, labels) in self.labels.iter().enumerate() {
            let parts = [
                Part::disc(RADIUS).stroke(Colour::Line, 1.5),
                Part::text(&self.names[from], 17.0, Colour::Ink).bold(true).at(point(0.0, -7.0)),
                Part::text(&self.captions[from], 12.5, Colour::Muted).at(point(0.0, 10.0)),
            ];
            marks.push(Mark::new(format!("state{from}"), Layer::Things, self.centre(from, room), parts));
            for (to, label) in labels.iter().enumerate() {
                if let Some(label) = label {
                    self.draw_transition(from, to, label, room, &mut marks);
                }
            }
        }
        marks
    }
}

impl Tabulate for ManyStatesDiagram {
    fn grids(&self) -> Vec<Grid> {
        let row = |state: usize| (&self.names[state], &self.captions[state], &self.labels[state][..]);
        transitions(&(0..self.names.len()).map(row).collect::<Vec<_>>())
    }
}
