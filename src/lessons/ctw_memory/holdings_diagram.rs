//! Which nodes of a small full tree hold memory: in the tree, and in the order of their last touch.

use crate::scene::drawing::{Colour, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::legend::Key;
use crate::scene::tree::Emphasis;
use crate::scene::{Diagram, text};
use crate::wording::t;

const FONT: f64 = 15.0;
const HEIGHT: f64 = 23.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holding {
    Memory,
    /// No memory, but a rank among those that have it.
    Stamp,
    Nothing,
}

#[derive(Clone)]
pub struct Slot {
    /// In the heap order: node n's children are 2n + 1 and 2n + 2.
    pub place: usize,
    pub label: String,
    pub tip: String,
    pub holding: Holding,
    pub emphasis: Emphasis,
    /// Whether it has just lost its memory.
    pub is_struck: bool,
}

impl Holding {
    fn body(self, width: f64, height: f64) -> Part {
        match self {
            Self::Memory => Part::rounded(width, height, 4.0).fill(Colour::Shade(0.75)).stroke(Colour::Line, 1.5),
            Self::Stamp => Part::rounded(width, height, height / 2.0).fill(Colour::Paper).stroke(Colour::Line, 1.5),
            Self::Nothing => {
                Part::rounded(width, height, 4.0).fill(Colour::Paper).stroke(Colour::Rule, 1.5).dashed(true)
            }
        }
    }

    pub fn key(self, label: String) -> Key {
        Key { sample: vec![self.body(18.0, 12.0)], label }
    }
}

fn cross() -> [Part; 3] {
    let stroke = |end: Point| Part::line(end * -1.0, end).stroke(Colour::Paper, 1.8);
    [Part::rounded(14.0, 14.0, 7.0).fill(Colour::Flag), stroke(point(3.0, 3.0)), stroke(point(3.0, -3.0))]
}

impl Slot {
    /// A node too narrow for its label goes without.
    fn mark(&self, at: Point, width: f64, height: f64) -> Mark {
        let mut parts = vec![self.holding.body(width, height)];
        if self.emphasis != Emphasis::Plain {
            let (line, thickness, _) = self.emphasis.paint();
            parts.push(Part::rounded(width + 4.0, height + 4.0, 6.0).stroke(line, thickness));
        }
        if self.is_struck {
            // On the corner, where it leaves the label to be read.
            parts.extend(cross().map(|part| part.shifted(point(width / 2.0 - 2.0, -height / 2.0 - 2.0))));
        }
        let ink = if self.holding == Holding::Nothing && !self.is_struck { Colour::Muted } else { Colour::Ink };
        let font = FONT.min((width - 3.0) / text::width(&self.label, 1.0)).min(0.75 * height);
        parts.extend((font >= 11.0).then(|| Part::text(&self.label, font, ink).bold(self.holding == Holding::Memory)));
        Mark { tip: Some(self.tip.clone()), ..Mark::new(format!("node{}", self.place), Layer::Things, at, parts) }
    }
}

pub struct Holdings {
    /// Every node, by place.
    pub slots: Vec<Slot>,
    /// The leaf that the lit path leads to.
    pub path_end: Option<usize>,
}

impl Diagram for Holdings {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let level = |place: usize| (place + 1).ilog2();
        let pitch = (room.height - HEIGHT - 7.0) / f64::from(level(self.slots.len() - 1).max(1));
        let span = |place: usize| (room.width - 4.0) / f64::from(1 << level(place));
        let at = |place: usize| {
            let across = (place + 1 - (1 << level(place))) as f64 + 0.5;
            point(2.0 + across * span(place), HEIGHT / 2.0 + 3.5 + f64::from(level(place)) * pitch)
        };
        let parent = |&place: &usize| place.checked_sub(1).map(|before| before / 2);
        // All the edges are one outline, which the browser lays out far sooner than a line for each.
        let edges = Part::new(Shape::Polygon(tour(0, self.slots.len()).into_iter().map(at).collect()));
        let mut marks = vec![Mark::new("edges", Layer::Under, ORIGIN, [edges.stroke(Colour::Rule, 1.5)])];
        marks.extend(std::iter::successors(self.path_end, parent).filter_map(|place| {
            let above = at(parent(&place)?);
            let edge = Part::line(ORIGIN, at(place) - above).stroke(Colour::Accent, 3.2);
            Some(Mark::new(format!("edge{place}"), Layer::Lines, above, [edge]))
        }));
        let height = HEIGHT.min(pitch - 2.0).max(1.0);
        let node = |slot: &Slot| slot.mark(at(slot.place), (0.86 * span(slot.place)).min(44.0), height);
        marks.extend(self.slots.iter().map(node));
        marks
    }
}

/// Down each edge below a place and up again.
fn tour(place: usize, places: usize) -> Vec<usize> {
    let children = [2 * place + 1, 2 * place + 2].into_iter().filter(|&child| child < places);
    let round_trips = children.flat_map(|child| tour(child, places).into_iter().chain([place]));
    std::iter::once(place).chain(round_trips).collect()
}

pub struct Ranking {
    /// The newest first.
    pub slots: Vec<Slot>,
    /// What the last touch did.
    pub verdict: String,
    pub is_eventful: bool,
}

impl Diagram for Ranking {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let width = self.slots.iter().map(|slot| text::width(&slot.label, FONT) + 8.0).fold(36.0, f64::max);
        let columns = (((room.width - 4.0) / (width + 7.0)) as usize).max(2);
        let capacity = columns * (((room.height - 28.0) / (HEIGHT + 8.0)) as usize).max(1);
        let at = |index: usize| {
            let across = ((index % columns) as f64 + 0.5) * (room.width - 4.0) / columns as f64;
            point(2.0 + across, HEIGHT / 2.0 + 5.0 + (index / columns) as f64 * (HEIGHT + 8.0))
        };
        // The oldest is the one that decides, so a list that is too long loses what comes before it.
        let hidden = if self.slots.len() > capacity { self.slots.len() - capacity + 1 } else { 0 };
        let mut marks = Vec::new();
        for (index, slot) in self.slots.iter().enumerate() {
            match hidden {
                0 => marks.push(slot.mark(at(index), width, HEIGHT)),
                _ if index + 2 < capacity => marks.push(slot.mark(at(index), width, HEIGHT)),
                _ if index + 1 == self.slots.len() => marks.push(slot.mark(at(capacity - 1), width, HEIGHT)),
                _ => {}
            }
        }
        if hidden > 0 {
            let more = Part::text(t!("more-nodes", count = hidden), 13.5, Colour::Muted);
            marks.push(Mark::new("more", Layer::Things, at(capacity - 2), [more]));
        }
        let colour = if self.is_eventful { Colour::Flag } else { Colour::Muted };
        let verdict = Part::text(text::fitted(&self.verdict, 15.0, room.width), 15.0, colour).bold(self.is_eventful);
        marks.push(Mark::new("verdict", Layer::Things, point(room.width / 2.0, room.height - 14.0), [verdict]));
        marks
    }
}

fn of_slots(slots: &[Slot]) -> Vec<Grid> {
    let row = |slot: &Slot| {
        let [memory, stamp] = [Holding::Memory, Holding::Stamp].map(|holding| yes_or_no(slot.holding == holding));
        vec![slot.label.clone(), memory, stamp]
    };
    vec![Grid::new([t!("sheet-node"), t!("sheet-memory"), t!("sheet-stamp")], slots.iter().map(row))]
}

impl Tabulate for Holdings {
    fn grids(&self) -> Vec<Grid> {
        of_slots(&self.slots)
    }
}

impl Tabulate for Ranking {
    fn grids(&self) -> Vec<Grid> {
        of_slots(&self.slots)
    }
}
