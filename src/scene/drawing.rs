//! Shapes with places and colours. Units are CSS pixels at the default font size.

use std::ops::{Add, Mul, Sub};

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const ORIGIN: Point = point(0.0, 0.0);

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    /// The same direction at length 1.
    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-9))
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

pub const fn size(width: f64, height: f64) -> Size {
    Size { width, height }
}

impl Size {
    pub fn centre(self) -> Point {
        point(self.width / 2.0, self.height / 2.0)
    }

    pub fn scaled(self, factor: f64) -> Self {
        size(self.width * factor, self.height * factor)
    }
}

/// A role, to which the theme gives a value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Colour {
    Ink,
    Muted,
    Line,
    Rule,
    Wash,
    Paper,
    Accent,
    AccentWash,
    /// A second emphasis: a peek, a model, a child just made.
    Flag,
    FlagWash,
    /// From paper at 0 to the full shade at 1.
    Shade(f64),
    Symbol(usize),
    OnSymbol(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Start,
    Middle,
    End,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    /// Centred on its place.
    Box {
        size: Size,
        radius: f64,
    },
    Polygon(Vec<Point>),
    /// From its place, by this much.
    Segment(Point),
    /// A cubic Bézier curve.
    Curve([Point; 4]),
    Text {
        text: String,
        size: f64,
        align: Align,
        bold: bool,
    },
    /// Fixed-width type, with each letter centred so far along.
    Letters {
        letters: Vec<(f64, char)>,
        size: f64,
    },
    /// A dot that runs once along these points.
    Traveller(Vec<Point>),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Part {
    pub shape: Shape,
    pub at: Point,
    pub fill: Option<Colour>,
    pub stroke: Option<(Colour, f64)>,
    pub dashed: bool,
    /// Of a line: whether it never turns as it moves.
    pub keeps_direction: bool,
}

impl Part {
    pub fn new(shape: Shape) -> Self {
        Self { shape, at: ORIGIN, fill: None, stroke: None, dashed: false, keeps_direction: false }
    }

    pub fn rounded(width: f64, height: f64, radius: f64) -> Self {
        Self::new(Shape::Box { size: size(width, height), radius })
    }

    pub fn disc(radius: f64) -> Self {
        Self::rounded(2.0 * radius, 2.0 * radius, radius)
    }

    pub fn line(from: Point, to: Point) -> Self {
        Self::new(Shape::Segment(to - from)).at(from)
    }

    /// A line that has the same direction in every frame, as a grid's lines and an axis do.
    pub fn rule(from: Point, to: Point) -> Self {
        Self { keeps_direction: true, ..Self::line(from, to) }
    }

    pub fn text(text: impl Into<String>, size: f64, colour: Colour) -> Self {
        Self::new(Shape::Text { text: text.into(), size, align: Align::Middle, bold: false }).fill(colour)
    }

    /// A curve with a head at its last point.
    pub fn arrow(mut curve: [Point; 4], colour: Colour, width: f64) -> [Self; 2] {
        let (tip, along) = (curve[3], (curve[3] - curve[2]).unit());
        let length = 5.0 + 2.0 * width;
        let (base, across) = (tip - along * length, point(-along.y, along.x) * (0.45 * length));
        curve[3] = base;
        [
            Self::new(Shape::Curve(curve)).stroke(colour, width),
            Self::new(Shape::Polygon(vec![tip, base + across, base - across])).fill(colour),
        ]
    }

    /// 0 for anything but text.
    pub fn text_width(&self) -> f64 {
        if let Shape::Text { text, size, .. } = &self.shape { super::text::width(text, *size) } else { 0.0 }
    }

    pub fn at(self, at: Point) -> Self {
        Self { at, ..self }
    }

    pub fn shifted(self, by: Point) -> Self {
        Self { at: self.at + by, ..self }
    }

    pub fn fill(self, colour: Colour) -> Self {
        Self { fill: Some(colour), ..self }
    }

    pub fn stroke(self, colour: Colour, width: f64) -> Self {
        Self { stroke: Some((colour, width)), ..self }
    }

    pub fn dashed(self, dashed: bool) -> Self {
        Self { dashed, ..self }
    }

    pub fn aligned(mut self, to: Align) -> Self {
        if let Shape::Text { align, .. } = &mut self.shape {
            *align = to;
        }
        self
    }

    pub fn bold(mut self, is_bold: bool) -> Self {
        if let Shape::Text { bold, .. } = &mut self.shape {
            *bold = is_bold;
        }
        self
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Under,
    Lines,
    Things,
    Over,
}

/// How a mark arrives when the frame before did not have it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Entrance {
    /// Where it comes from, relative to its place.
    pub offset: Point,
    /// As a share of one move's time.
    pub delay: f64,
}

/// Parts that move as one.
#[derive(Debug, Clone, PartialEq)]
pub struct Mark {
    /// Unique in its drawing, and the same for the same thing in every frame.
    pub id: String,
    pub layer: Layer,
    pub at: Point,
    pub scale: f64,
    pub parts: Vec<Part>,
    /// Hovering one mark of a symbol lights all the others.
    pub symbol: Option<usize>,
    pub tip: Option<String>,
    /// The address that a click on it leads to.
    pub link: Option<String>,
    pub entrance: Entrance,
}

impl Mark {
    pub fn new(id: impl Into<String>, layer: Layer, at: Point, parts: impl Into<Vec<Part>>) -> Self {
        Self {
            id: id.into(),
            layer,
            at,
            scale: 1.0,
            parts: parts.into(),
            symbol: None,
            tip: None,
            link: None,
            entrance: Entrance::default(),
        }
    }
}

/// Back to front, in an order that two frames agree on: a view that had to reorder its elements
/// would cut their movements short.
pub fn in_painting_order(mut marks: Vec<Mark>) -> Vec<Mark> {
    marks.sort_unstable_by(|left, right| (left.layer, &left.id).cmp(&(right.layer, &right.id)));
    marks
}
