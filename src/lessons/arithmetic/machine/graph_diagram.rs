//! A state diagram on a ring. A label is written only where there is room for it.

use std::f64::consts::TAU;

use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::tree::Emphasis;
use crate::scene::{Diagram, text};
use crate::wording::t;

const LABEL_FONT: f64 = 14.0;
/// How far a loop stands out from its state.
const LOOP: f64 = 26.0;

pub struct Graph {
    pub vertices: Vec<Vertex>,
    /// Those that come first have the first choice of a place for their labels.
    pub edges: Vec<Edge>,
    /// The most vertices in other frames, so that each can keep its place.
    pub reserve: usize,
    pub current: Option<usize>,
}

pub struct Vertex {
    pub id: usize,
    pub name: String,
    pub caption: String,
    pub is_square: bool,
}

pub struct Edge {
    pub id: usize,
    /// Indices of vertices.
    pub from: usize,
    pub to: usize,
    /// Whether another edge has the same ends, and this one must go round it.
    pub is_second: bool,
    pub label: Option<String>,
    pub emphasis: Emphasis,
}

impl Graph {
    /// More would be too small to tell apart.
    pub const MOST_VERTICES: usize = 16;
}

struct Ring {
    centre: Point,
    places: Vec<Point>,
    radius: f64,
}

impl Ring {
    fn new(count: usize, room: Size) -> Self {
        let across = room.width.min(room.height);
        let radius = (1.1 * (across - 2.0 * LOOP) / (count as f64 + 3.0)).clamp(13.0, 32.0).min(across / 9.0);
        let reach = room.centre() - point(1.0, 1.0) * (radius + LOOP + 2.0);
        let reach =
            point(reach.x.min(1.5 * reach.y), (reach.y - if count <= 4 { 16.0 } else { 0.0 }).min(1.4 * reach.x));
        let turn = |index: usize| TAU * index as f64 / count as f64;
        // An odd ring has a flat bottom, and would otherwise sit too high.
        let centre =
            room.centre() + point(0.0, reach.y * (1.0 + turn(count / 2).cos()) / 2.0 * f64::from(u8::from(count > 1)));
        let place = |index: usize| match count {
            1 => centre,
            _ => centre + point(reach.x * turn(index).sin(), -reach.y * turn(index).cos()),
        };
        Self { centre, places: (0..count).map(place).collect(), radius }
    }

    fn curve(&self, edge: &Edge) -> [Point; 4] {
        let (from, to, clear) = (self.places[edge.from], self.places[edge.to], self.radius + 3.0);
        if edge.from == edge.to {
            let out = if from == self.centre { point(0.0, -1.0) } else { (from - self.centre).unit() };
            let out = out * if edge.is_second { -1.0 } else { 1.0 };
            let towards = |side: f64, distance: f64| from + (out + point(-out.y, out.x) * side).unit() * distance;
            let far = 1.15 * clear + 1.4 * LOOP;
            return [towards(-0.5, clear), towards(-0.6, far), towards(0.6, far), towards(0.5, clear)];
        }
        let chord = to - from;
        let bend =
            point(chord.y, -chord.x).unit() * if edge.is_second { 52.0 } else { (0.13 * chord.length()).min(24.0) };
        let apart = edge.from.abs_diff(edge.to);
        // An edge that passes other states keeps to the inside of the ring, the way back more so.
        let bend = if apart.min(self.places.len() - apart) > 1 && self.places.len() > 4 {
            let inwards = self.centre - (from + to) * 0.5;
            let is_inwards = bend.x * inwards.x + bend.y * inwards.y >= 0.0;
            let depth = if is_inwards { 0.3 } else { 0.12 } + if edge.is_second { 0.1 } else { 0.0 };
            bend.unit() * (depth * chord.length().min(170.0) * if is_inwards { 1.0 } else { -1.0 })
        } else {
            bend
        };
        let (first, second) = (from + chord * 0.35 + bend, from + chord * 0.65 + bend);
        let (start, end) = (from + (first - from).unit() * clear, to + (second - to).unit() * clear);
        let gap = end - start;
        [start, start + gap * 0.3 + bend * 0.6, start + gap * 0.7 + bend * 0.6, end]
    }
}

fn along(curve: [Point; 4], share: f64) -> Point {
    let rest = 1.0 - share;
    curve[0] * rest.powi(3) + (curve[1] * rest + curve[2] * share) * (3.0 * rest * share) + curve[3] * share.powi(3)
}

impl Diagram for Graph {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let ring = Ring::new(self.reserve.max(self.vertices.len()), room);
        let radius = ring.radius;
        let outline = |vertex: &Vertex| {
            if vertex.is_square { Part::rounded(1.8 * radius, 1.8 * radius, 0.3 * radius) } else { Part::disc(radius) }
        };
        let mut marks = Vec::new();
        for (vertex, &at) in self.vertices.iter().zip(&ring.places) {
            let font = (1.7 * radius / text::width(&vertex.name, 1.0)).min(radius).min(19.0);
            let name = Part::text(&vertex.name, font, Colour::Ink).bold(true);
            let mut parts = vec![outline(vertex).stroke(Colour::Line, 1.5)];
            if radius >= 22.0 && text::width(&vertex.caption, 13.0) <= 1.8 * radius {
                parts.extend([
                    name.at(point(0.0, -8.0)),
                    Part::text(&vertex.caption, 13.0, Colour::Muted).at(point(0.0, 11.0)),
                ]);
            } else {
                parts.push(name);
            }
            marks.push(Mark::new(format!("state{}", vertex.id), Layer::Things, at, parts));
        }
        marks.extend(self.current.map(|current| {
            let token = outline(&self.vertices[current]).fill(Colour::AccentWash).stroke(Colour::Accent, 4.5);
            Mark::new("token", Layer::Lines, ring.places[current], [token])
        }));

        // Centres and half sizes of what a label must keep clear of.
        let mut taken: Vec<(Point, Point)> = ring.places.iter().map(|&at| (at, point(radius, radius))).collect();
        for edge in &self.edges {
            let (colour, width, ink) = match edge.emphasis {
                Emphasis::Plain if self.reserve > 6 => (Colour::Line, 0.7, Colour::Muted),
                Emphasis::Plain => (Colour::Line, 1.5, Colour::Ink),
                Emphasis::Flagged => (Colour::Line, 1.8, Colour::Ink),
                Emphasis::Lit => (Colour::Accent, 3.2, Colour::Accent),
            };
            let curve = ring.curve(edge);
            let layer = if edge.emphasis == Emphasis::Plain { Layer::Under } else { Layer::Lines };
            marks.push(Mark::new(format!("edge{}", edge.id), layer, ORIGIN, Part::arrow(curve, colour, width)));

            let Some(label) = &edge.label else { continue };
            let half = point(text::width(label, LABEL_FONT) / 2.0 + 2.0, 9.5);
            let middle = along(curve, 0.5);
            let aside = (middle - (curve[0] + curve[3]) * 0.5).unit();
            let beside = middle + point(aside.x * half.x, aside.y * half.y) * 1.15;
            let on_it = [0.5, 0.38, 0.62, 0.26, 0.74].map(|share| along(curve, share));
            let mut spots =
                (edge.from == edge.to).then_some(beside).into_iter().chain(on_it).chain([beside]).map(|at| {
                    point(at.x.min(room.width - half.x).max(half.x), at.y.min(room.height - half.y).max(half.y))
                });
            let is_free = |at: &Point| {
                taken.iter().all(|(other, size)| {
                    (at.x - other.x).abs() >= half.x + size.x || (at.y - other.y).abs() >= half.y + size.y
                })
            };
            if let Some(at) = spots.find(is_free) {
                taken.push((at, half));
                let backing = Part::rounded(2.0 * half.x - 2.0, 2.0 * half.y, 6.0).fill(Colour::Paper);
                let text = Part::text(label, LABEL_FONT, ink).bold(edge.emphasis == Emphasis::Lit);
                marks.push(Mark::new(format!("label{}", edge.id), Layer::Things, at, [backing, text]));
            }
        }
        marks
    }
}

impl Tabulate for Graph {
    fn grids(&self) -> Vec<Grid> {
        let name = |vertex: usize| self.vertices[vertex].name.clone();
        let vertices = self.vertices.iter().map(|vertex| vec![vertex.name.clone(), vertex.caption.clone()]);
        let edges =
            self.edges.iter().map(|edge| vec![name(edge.from), name(edge.to), edge.label.clone().unwrap_or_default()]);
        vec![
            Grid::new([t!("sheet-state"), t!("sheet-caption")], vertices),
            Grid::new([t!("sheet-from"), t!("sheet-to"), t!("sheet-caption")], edges).called(t!("sheet-edges")),
        ]
    }
}
