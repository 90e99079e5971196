//! Draws a state diagram: the states stand on a ring, and the transitions are curved arrows between them.
//!
//! An arrow's label is written only if there is a free place for it.

use std::f64::consts::TAU;

use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::tree::Emphasis;
use crate::scene::{Diagram, text};
use crate::wording::t;

const LABEL_FONT: f64 = 14.0;
const CAPTION_FONT: f64 = 13.0;
/// How far an arrow from a state to itself stands out from the state.
const LOOP_HEIGHT: f64 = 26.0;
/// On a ring with more states than this, the arrows that are not emphasised are drawn faintly.
const UNCROWDED_STATES: usize = 6;

pub struct StateDiagram {
    /// They stand clockwise from the top.
    pub states: Vec<DiagramState>,
    /// Earlier arrows have the first choice of a place for their labels.
    pub arrows: Vec<TransitionArrow>,
    /// The most states in any step. The ring has room for them all, so that each can keep its place.
    pub ring_size: usize,
    /// The index of the state that is highlighted.
    pub highlighted: Option<usize>,
}

pub struct DiagramState {
    /// It is the same in every step.
    pub id: usize,
    pub name: String,
    /// It is written under the name, if there is room.
    pub caption: String,
    /// Whether it is drawn as a square rather than a circle.
    pub is_square: bool,
}

pub struct TransitionArrow {
    /// It is the same in every step.
    pub id: usize,
    /// `from` and `to` are indices into the diagram's states.
    pub from: usize,
    pub to: usize,
    /// Whether an earlier arrow has the same ends, so that this one must bend around it.
    pub is_parallel: bool,
    pub label: Option<String>,
    pub emphasis: Emphasis,
}

/// The four control points of a cubic Bézier curve.
type BezierCurve = [Point; 4];

/// The point of a curve at a parameter from 0 to 1.
fn point_on(curve: BezierCurve, parameter: f64) -> Point {
    let rest = 1.0 - parameter;
    let middle_terms = (curve[1] * rest + curve[2] * parameter) * (3.0 * rest * parameter);
    curve[0] * rest.powi(3) + middle_terms + curve[3] * parameter.powi(3)
}

/// The places of the states, which lie on an ellipse.
struct RingLayout {
    centre: Point,
    places: Vec<Point>,
    state_radius: f64,
}

impl RingLayout {
    fn new(count: usize, room: Size) -> Self {
        let shorter_side = room.width.min(room.height);
        let radius_for_count = 1.1 * (shorter_side - 2.0 * LOOP_HEIGHT) / (count as f64 + 3.0);
        let state_radius = radius_for_count.clamp(13.0, 32.0).min(shorter_side / 9.0);

        // The ellipse leaves room for a loop outside each state, and is not stretched too far either way.
        let available = room.centre() - point(1.0, 1.0) * (state_radius + LOOP_HEIGHT + 2.0);
        let label_room = if count <= 4 { 16.0 } else { 0.0 };
        let half_width = available.x.min(1.5 * available.y);
        let half_height = (available.y - label_room).min(1.4 * available.x);
        if count == 1 {
            return Self { centre: room.centre(), places: vec![room.centre()], state_radius };
        }

        let angle = |index: usize| TAU * index as f64 / count as f64;
        // A ring with an odd number of states has none at the very bottom, so it is moved down to look centred.
        let centre = room.centre() + point(0.0, half_height * (1.0 + angle(count / 2).cos()) / 2.0);
        let place = |index: usize| centre + point(half_width * angle(index).sin(), -half_height * angle(index).cos());
        Self { centre, places: (0..count).map(place).collect(), state_radius }
    }

    /// How far from a state's centre an arrow starts or ends.
    fn clearance(&self) -> f64 {
        self.state_radius + 3.0
    }

    fn curve(&self, arrow: &TransitionArrow) -> BezierCurve {
        if arrow.from == arrow.to {
            return self.loop_curve(arrow);
        }
        let (from, to) = (self.places[arrow.from], self.places[arrow.to]);
        let chord = to - from;
        let bend = self.bend(arrow);
        // Each end is moved clear of its state, in the direction in which the curve leaves that state.
        let first_guide = from + chord * 0.35 + bend;
        let second_guide = from + chord * 0.65 + bend;
        let start = from + (first_guide - from).unit() * self.clearance();
        let end = to + (second_guide - to).unit() * self.clearance();
        let gap = end - start;
        [start, start + gap * 0.3 + bend * 0.6, start + gap * 0.7 + bend * 0.6, end]
    }

    /// The curve from a state to itself. It points out of the ring, and a second one points into it.
    fn loop_curve(&self, arrow: &TransitionArrow) -> BezierCurve {
        let state = self.places[arrow.from];
        let outwards = if state == self.centre { point(0.0, -1.0) } else { (state - self.centre).unit() };
        let direction = if arrow.is_parallel { outwards * -1.0 } else { outwards };
        let sideways = point(-direction.y, direction.x);
        let towards = |slant: f64, distance: f64| state + (direction + sideways * slant).unit() * distance;
        let near = self.clearance();
        let far = 1.15 * near + 1.4 * LOOP_HEIGHT;
        [towards(-0.5, near), towards(-0.6, far), towards(0.6, far), towards(0.5, near)]
    }

    /// How far, and to which side, an arrow bends away from the straight line between two different states.
    fn bend(&self, arrow: &TransitionArrow) -> Point {
        let (from, to) = (self.places[arrow.from], self.places[arrow.to]);
        let chord = to - from;
        // An arrow bends to its own left, so that the arrow back does not lie on top of it.
        let usual_depth = if arrow.is_parallel { 52.0 } else { (0.13 * chord.length()).min(24.0) };
        let usual_bend = point(chord.y, -chord.x).unit() * usual_depth;

        let count = self.places.len();
        let distance = arrow.from.abs_diff(arrow.to);
        let are_neighbours = distance.min(count - distance) <= 1;
        if are_neighbours || count <= 4 {
            return usual_bend;
        }
        // An arrow that passes other states always bends into the ring. The two directions bend by different amounts.
        let to_centre = self.centre - (from + to) * 0.5;
        let bends_inwards = usual_bend.x * to_centre.x + usual_bend.y * to_centre.y >= 0.0;
        let (inwards, mut depth) =
            if bends_inwards { (usual_bend.unit(), 0.3) } else { (usual_bend.unit() * -1.0, 0.12) };
        if arrow.is_parallel {
            depth += 0.1;
        }
        inwards * (depth * chord.length().min(170.0))
    }
}

/// A rectangle that a state or a label takes up.
#[derive(Clone, Copy)]
struct Footprint {
    centre: Point,
    half_size: Point,
}

impl Footprint {
    fn is_clear_of(self, other: Self) -> bool {
        (self.centre.x - other.centre.x).abs() >= self.half_size.x + other.half_size.x
            || (self.centre.y - other.centre.y).abs() >= self.half_size.y + other.half_size.y
    }
}

/// Finds a place for an arrow's label that is within the room and clear of all that is `occupied`.
fn place_label(
    label: &str,
    curve: BezierCurve,
    is_loop: bool,
    room: Size,
    occupied: &[Footprint],
) -> Option<Footprint> {
    let half_size = point(text::width(label, LABEL_FONT) / 2.0 + 2.0, 9.5);
    let middle = point_on(curve, 0.5);
    let outside = (middle - (curve[0] + curve[3]) * 0.5).unit();
    let beside_curve = middle + point(outside.x * half_size.x, outside.y * half_size.y) * 1.15;

    // A label is best on its arrow, near the middle. But there it would hide most of a loop.
    let mut candidates = Vec::from([0.5, 0.38, 0.62, 0.26, 0.74].map(|parameter| point_on(curve, parameter)));
    if is_loop {
        candidates.insert(0, beside_curve);
    } else {
        candidates.push(beside_curve);
    }
    let within_room = |centre: Point| {
        let x = centre.x.min(room.width - half_size.x).max(half_size.x);
        let y = centre.y.min(room.height - half_size.y).max(half_size.y);
        Footprint { centre: point(x, y), half_size }
    };
    candidates.into_iter().map(within_room).find(|place| occupied.iter().all(|&other| place.is_clear_of(other)))
}

impl DiagramState {
    fn outline(&self, radius: f64) -> Part {
        if self.is_square { Part::rounded(1.8 * radius, 1.8 * radius, 0.3 * radius) } else { Part::disc(radius) }
    }

    fn mark(&self, centre: Point, radius: f64) -> Mark {
        let font = (1.7 * radius / text::width(&self.name, 1.0)).min(radius).min(19.0);
        let name = Part::text(&self.name, font, Colour::Ink).bold(true);
        let mut parts = vec![self.outline(radius).stroke(Colour::Line, 1.5)];
        let has_room_for_caption = radius >= 22.0 && text::width(&self.caption, CAPTION_FONT) <= 1.8 * radius;
        if has_room_for_caption {
            parts.push(name.at(point(0.0, -8.0)));
            parts.push(Part::text(&self.caption, CAPTION_FONT, Colour::Muted).at(point(0.0, 11.0)));
        } else {
            parts.push(name);
        }
        Mark::new(format!("state{}", self.id), Layer::Things, centre, parts)
    }
}

impl StateDiagram {
    /// More states than this would be too small to tell apart.
    pub const MOST_STATES: usize = 16;

    fn arrow_marks(&self, ring: &RingLayout, room: Size) -> Vec<Mark> {
        let half_size = point(ring.state_radius, ring.state_radius);
        let mut occupied: Vec<Footprint> = ring.places.iter().map(|&centre| Footprint { centre, half_size }).collect();
        let mut marks = Vec::new();
        for arrow in &self.arrows {
            let (line_colour, line_width, label_colour) = match arrow.emphasis {
                Emphasis::Plain if self.ring_size > UNCROWDED_STATES => (Colour::Line, 0.7, Colour::Muted),
                Emphasis::Plain => (Colour::Line, 1.5, Colour::Ink),
                Emphasis::Flagged => (Colour::Line, 1.8, Colour::Ink),
                Emphasis::Lit => (Colour::Accent, 3.2, Colour::Accent),
            };
            let curve = ring.curve(arrow);
            let layer = if arrow.emphasis == Emphasis::Plain { Layer::Under } else { Layer::Lines };
            let line = Part::arrow(curve, line_colour, line_width);
            marks.push(Mark::new(format!("edge{}", arrow.id), layer, ORIGIN, line));

            let Some(label) = &arrow.label else { continue };
            let Some(place) = place_label(label, curve, arrow.from == arrow.to, room, &occupied) else { continue };
            occupied.push(place);
            let backing =
                Part::rounded(2.0 * place.half_size.x - 2.0, 2.0 * place.half_size.y, 6.0).fill(Colour::Paper);
            let text = Part::text(label, LABEL_FONT, label_colour).bold(arrow.emphasis == Emphasis::Lit);
            marks.push(Mark::new(format!("label{}", arrow.id), Layer::Things, place.centre, [backing, text]));
        }
        marks
    }
}

impl Diagram for StateDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let ring = RingLayout::new(self.ring_size.max(self.states.len()), room);
        let mut marks = Vec::new();
        for (state, &centre) in self.states.iter().zip(&ring.places) {
            marks.push(state.mark(centre, ring.state_radius));
        }
        if let Some(index) = self.highlighted {
            let outline = self.states[index].outline(ring.state_radius);
            let highlight = outline.fill(Colour::AccentWash).stroke(Colour::Accent, 4.5);
            marks.push(Mark::new("token", Layer::Lines, ring.places[index], [highlight]));
        }
        marks.extend(self.arrow_marks(&ring, room));
        marks
    }
}

impl Tabulate for StateDiagram {
    fn grids(&self) -> Vec<Grid> {
        let name = |index: usize| self.states[index].name.clone();
        let states = self.states.iter().map(|state| vec![state.name.clone(), state.caption.clone()]);
        let arrows = self
            .arrows
            .iter()
            .map(|arrow| vec![name(arrow.from), name(arrow.to), arrow.label.clone().unwrap_or_default()]);
        vec![
            Grid::new([t!("sheet-state"), t!("sheet-caption")], states),
            Grid::new([t!("sheet-from"), t!("sheet-to"), t!("sheet-caption")], arrows).called(t!("sheet-edges")),
        ]
    }
}
