//! The shapes that every figure is drawn with.
//!
//! A [`Shape`] with a position and colours is a [`Part`], and parts that move together make a [`Mark`]. A unit is one
//! CSS pixel at the default font size. The x axis points right, and the y axis points down.

use std::ops::{Add, Mul, Sub};

/// A position, or the offset from one position to another.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const ORIGIN: Point = point(0.0, 0.0);

/// A short way to write a [`Point`].
pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    /// The distance from the origin.
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    /// The vector of length 1 in the same direction. The zero vector stays zero.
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

/// The width and height of a rectangle.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// A short way to write a [`Size`].
pub const fn size(width: f64, height: f64) -> Size {
    Size { width, height }
}

impl Size {
    /// The middle of a rectangle of this size whose top left corner is the origin.
    pub fn centre(self) -> Point {
        point(self.width / 2.0, self.height / 2.0)
    }

    pub fn scaled(self, factor: f64) -> Self {
        size(self.width * factor, self.height * factor)
    }
}

/// A colour, named by its purpose. The light and the dark theme each give it a value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Colour {
    /// Ordinary text.
    Ink,
    /// Less important text, such as titles and the labels of axes.
    Muted,
    /// Edges, outlines and axes.
    Line,
    /// Faint lines, such as the one under a table's header.
    Rule,
    /// A faint grey fill.
    Wash,
    /// The background.
    Paper,
    /// The highlight for what the step is about.
    Accent,
    /// A pale fill that goes with `Accent`.
    AccentWash,
    /// A second highlight, as for digits that the decoder looks ahead at.
    Flag,
    /// A pale fill that goes with `Flag`.
    FlagWash,
    /// A fill that shows a quantity, from the background at 0 to the full shade at 1.
    Shade(f64),
    /// The colour of the source symbol with this index.
    Symbol(usize),
    /// Text that can be read on that symbol's colour.
    OnSymbol(usize),
}

/// Which point of a text is put at its position: the left end, the middle or the right end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Start,
    Middle,
    End,
}

/// The geometry of a [`Part`]. All points are relative to the part's position.
#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    /// A rectangle with rounded corners, centred on the position.
    Box {
        size: Size,
        radius: f64,
    },
    Polygon(Vec<Point>),
    /// A straight line from the position to this point.
    Segment(Point),
    /// A cubic Bézier curve.
    Curve([Point; 4]),
    /// One line of text, centred vertically on the position. `size` is the font size.
    Text {
        text: String,
        size: f64,
        align: Align,
        bold: bool,
    },
    /// Text in a fixed-width font. Each letter comes with the x of its centre.
    Letters {
        letters: Vec<(f64, char)>,
        size: f64,
    },
    /// A dot that runs once along these points when it appears. Still pictures leave it out.
    Traveller(Vec<Point>),
}

/// A shape with a position and colours. It is invisible until it has a fill or a stroke.
#[derive(Debug, Clone, PartialEq)]
pub struct Part {
    pub shape: Shape,
    /// Relative to the position of its mark.
    pub at: Point,
    pub fill: Option<Colour>,
    /// The colour and width of the outline.
    pub stroke: Option<(Colour, f64)>,
    pub dashed: bool,
    /// Whether this is a line that has the same direction in every frame, so that only its length is animated.
    pub keeps_direction: bool,
}

impl Part {
    /// The shape at the origin, with no fill and no stroke.
    pub fn new(shape: Shape) -> Self {
        Self { shape, at: ORIGIN, fill: None, stroke: None, dashed: false, keeps_direction: false }
    }

    /// A rectangle with rounded corners, centred on the origin.
    pub fn rounded(width: f64, height: f64, radius: f64) -> Self {
        Self::new(Shape::Box { size: size(width, height), radius })
    }

    /// A circle, centred on the origin.
    pub fn disc(radius: f64) -> Self {
        Self::rounded(2.0 * radius, 2.0 * radius, radius)
    }

    /// A straight line, which may turn from one frame to the next.
    pub fn line(from: Point, to: Point) -> Self {
        Self::new(Shape::Segment(to - from)).at(from)
    }

    /// A straight line that has the same direction in every frame, such as an axis or a grid line.
    pub fn rule(from: Point, to: Point) -> Self {
        Self { keeps_direction: true, ..Self::line(from, to) }
    }

    /// Text with this font size, centred on the origin.
    pub fn text(text: impl Into<String>, size: f64, colour: Colour) -> Self {
        Self::new(Shape::Text { text: text.into(), size, align: Align::Middle, bold: false }).fill(colour)
    }

    /// A cubic Bézier curve with an arrowhead at its last point.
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

    /// Moves it to a position.
    pub fn at(self, at: Point) -> Self {
        Self { at, ..self }
    }

    /// Moves it by an offset.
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

    /// Sets the alignment of text. Other shapes are unchanged.
    pub fn aligned(mut self, to: Align) -> Self {
        if let Shape::Text { align, .. } = &mut self.shape {
            *align = to;
        }
        self
    }

    /// Sets the weight of text. Other shapes are unchanged.
    pub fn bold(mut self, is_bold: bool) -> Self {
        if let Shape::Text { bold, .. } = &mut self.shape {
            *bold = is_bold;
        }
        self
    }
}

/// The layers of a drawing, from back to front. Within a layer, marks are painted in the order of their ids.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    /// Backgrounds and grid lines.
    Under,
    /// Edges and arrows.
    Lines,
    /// Nodes, cells and labels.
    Things,
    /// Whatever must never be covered.
    Over,
}

/// How a mark appears when the frame before did not have it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Entrance {
    /// Where it flies in from, relative to its position.
    pub offset: Point,
    /// How many beats it waits first. A mark that is not new waits as long before it moves.
    pub delay: f64,
}

/// Parts that move together. The page animates a mark between two frames if it has the same id in both.
#[derive(Debug, Clone, PartialEq)]
pub struct Mark {
    /// Unique in its drawing, and the same for the same thing in every frame.
    pub id: String,
    pub layer: Layer,
    pub at: Point,
    /// The factor by which its parts are enlarged, about its position.
    pub scale: f64,
    pub parts: Vec<Part>,
    /// The source symbol that it shows. Pointing at one mark of a symbol highlights all the others.
    pub symbol: Option<usize>,
    /// Its tooltip.
    pub tip: Option<String>,
    /// The address that a click on it leads to.
    pub link: Option<String>,
    pub entrance: Entrance,
}

impl Mark {
    /// A mark at its natural size, with no symbol, tooltip or link.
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

    /// Marks are painted in the order of this key.
    pub fn painting_key(&self) -> (Layer, &str) {
        (self.layer, &self.id)
    }
}

/// Sorts marks from back to front. Any two frames agree on this order, which matters because a browser cuts an
/// element's animation short when the element is moved in the document.
pub fn in_painting_order(mut marks: Vec<Mark>) -> Vec<Mark> {
    marks.sort_unstable_by(|left, right| left.painting_key().cmp(&right.painting_key()));
    marks
}
