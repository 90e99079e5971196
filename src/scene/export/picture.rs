//! A scene as a still picture: one flat list of shapes, which `svg` and `tikz` write out in their formats.

use crate::scene::chart::{Plot, PlotLabel};
use crate::scene::drawing::{Align, Colour, Mark, ORIGIN, Part, Point, Shape, Size, point, size};
use crate::scene::panel::{Figure, Panel, Scene};
use crate::scene::stage::{self, PanelContent, PlacedPanel, TITLE_HEIGHT};
use crate::scene::{legend, text};
use crate::wording::t;

pub(super) const MARGIN: f64 = 8.0;
/// The height of the note which says that results are missing.
const NOTE_HEIGHT: f64 = 20.0;
/// The least width of the picture of a whole tree, which leaves room for its title and legend.
const LEAST_WIDTH: f64 = 400.0;
/// How far the baseline of text lies below its middle, as a fraction of the font size.
const BASELINE_DROP: f64 = 0.35;

/// A still picture of a scene, or of one of its panels.
pub struct Picture {
    pub size: Size,
    /// From back to front, in the picture's own coordinates.
    pub(super) items: Vec<(Outline, Paint)>,
}

/// The geometry of one item of a picture.
pub(super) enum Outline {
    Box { corner: Point, size: Size, radius: f64 },
    Polygon(Vec<Point>),
    Line(Vec<Point>),
    Curve([Point; 4]),
    Text(TextRun),
}

/// One line of text in one font.
pub(super) struct TextRun {
    pub text: String,
    /// The point on the baseline to which the text is aligned.
    pub at: Point,
    pub size: f64,
    pub align: Align,
    pub face: Face,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Face {
    Plain,
    Bold,
    /// A fixed-width font.
    Fixed,
    /// The plain font, turned to read from bottom to top.
    Upright,
}

/// The colours of one item of a picture.
#[derive(Clone, Copy, Default)]
pub(super) struct Paint {
    pub fill: Option<Colour>,
    pub stroke: Option<(Colour, f64)>,
    pub is_dashed: bool,
    /// It is 0 for an opaque item, and 1 for one that cannot be seen. Only a picture of motion has any other than 0.
    pub fade: f64,
}

/// A coordinate or a length, rounded to two decimal places. Adding zero turns −0 into 0.
pub(super) fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}

/// The ids of the panels whose trees are only partly drawn. [`Picture::unfolded`] can draw those whole.
pub fn folded_trees(scene: &Scene) -> Vec<&'static str> {
    let is_folded = |panel: &PlacedPanel| match &panel.content {
        PanelContent::Tree(tree, drawing) => drawing.is_folded || tree.nodes.iter().any(|node| node.is_pruned),
        _ => false,
    };
    stage::arrange(scene).into_iter().filter(is_folded).map(|panel| panel.id).collect()
}

impl Picture {
    /// A picture of the whole scene, or of only the panel with this id.
    pub fn new(scene: &Scene, only: Option<&str>) -> Self {
        let mut panels: Vec<(&Panel, PlacedPanel)> = scene.panels().zip(stage::arrange(scene)).collect();
        panels.retain(|(panel, _)| only.is_none_or(|id| id == panel.id));
        let mut picture = Self::of_panels(&panels);
        if scene.is_partial {
            let note = Part::text(t!("export-partial"), 13.5, Colour::Flag).bold(true);
            let at = point(picture.size.width / 2.0, picture.size.height + NOTE_HEIGHT / 2.0 - 4.0);
            picture.add_part(&note, at, 1.0);
            picture.size.height += NOTE_HEIGHT;
        }
        picture
    }

    /// A picture of the tree in the panel with this id, as large as it must be to show every node. Returns `None` if
    /// there is no such panel, or if it holds no tree.
    pub fn unfolded(scene: &Scene, id: &str) -> Option<Self> {
        let panel = scene.panels().find(|panel| panel.id == id)?;
        let Figure::Tree(tree) = &panel.figure else { return None };
        let (tree, room) = tree.unfolded();
        let panel = Panel::tree(panel.id, panel.title.clone(), tree).with_legend(panel.legend.clone());
        let width = room.width.max(LEAST_WIDTH);
        let (_, legend_height) = legend::draw(&panel.legend, width, |_| 0.0);
        let outer = size(width, room.height + TITLE_HEIGHT + legend_height);
        let placed = stage::place(&panel, ORIGIN, outer, &mut Vec::new());
        Some(Self::of_panels(&[(&panel, placed)]))
    }

    /// A picture that is just large enough for these panels, with the first of them in its top left corner.
    fn of_panels(panels: &[(&Panel, PlacedPanel)]) -> Self {
        let shift = point(MARGIN, MARGIN) - panels.first().map(|(_, first)| first.at).unwrap_or_default();
        let mut picture = Self { size: Size::default(), items: Vec::new() };
        for (panel, placed) in panels {
            let corner = placed.at + shift;
            picture.size.width = picture.size.width.max((corner.x + placed.size.width + MARGIN).ceil());
            picture.size.height = picture.size.height.max((corner.y + placed.size.height + MARGIN).ceil());
            picture.add_panel(placed, corner);
            let tape = match &panel.figure {
                Figure::Tape(tape) => Some((tape, 0.0)),
                Figure::Diagram(diagram) => diagram.tape(),
                _ => None,
            };
            if let Some((tape, top)) = tape {
                picture.add_tape_ends(placed, corner + point(0.0, top), tape.goes_on(placed.content.marks()));
            }
        }
        picture
    }

    /// Puts "…" at each end where a tape goes on. On the stage the scrolling shows that, but a picture does not move.
    fn add_tape_ends(&mut self, panel: &PlacedPanel, corner: Point, [goes_left, goes_right]: [bool; 2]) {
        let title_height = if panel.title.is_empty() { 0.0 } else { TITLE_HEIGHT };
        let y = title_height + 16.0;
        let ellipsis = Part::text("…", 10.0, Colour::Ink).bold(true);
        if goes_left {
            self.add_part(&ellipsis, corner + point(-3.0, y), 1.0);
        }
        if goes_right {
            self.add_part(&ellipsis, corner + point(panel.size.width + 3.0, y), 1.0);
        }
    }

    fn add_panel(&mut self, panel: &PlacedPanel, corner: Point) {
        self.add_surround(panel, corner, 1.0);
        for Mark { at, scale, parts, .. } in panel.content.marks().iter().chain(&panel.legend) {
            for part in parts {
                self.add_part(part, corner + (panel.figure_corner() - panel.at) + *at, *scale);
            }
        }
    }

    /// Adds what a panel has besides its marks: its frame, its title and a chart's lines.
    pub(super) fn add_surround(&mut self, panel: &PlacedPanel, mut corner: Point, zoom: f64) {
        if panel.is_active {
            let frame = Part::rounded(panel.size.width - 2.0, panel.size.height - 2.0, 9.0).stroke(Colour::Accent, 2.0);
            self.add_part(&frame, corner + panel.size.centre() * zoom, zoom);
        }
        if !panel.title.is_empty() {
            let title = Part::text(text::fitted(&panel.title, 12.0, panel.size.width), 14.0, Colour::Muted).bold(true);
            self.add_part(&title, corner + point(panel.size.width, TITLE_HEIGHT) * (0.5 * zoom), zoom);
            corner.y += TITLE_HEIGHT * zoom;
        }
        if let PanelContent::Chart(chart) = &panel.content {
            for layer in &chart.layers {
                self.add_plot(layer, corner, zoom);
            }
        }
    }

    fn add_plot(&mut self, plot: &Plot, corner: Point, zoom: f64) {
        for line in plot.lines.iter().filter(|line| line.points.len() > 1) {
            let paint =
                Paint { stroke: Some((line.colour, line.width * zoom)), is_dashed: line.is_dashed, ..Paint::default() };
            self.items.push((Outline::Line(line.points.iter().map(|&at| corner + at * zoom).collect()), paint));
        }
        for &(at, colour, radius) in &plot.dots {
            self.add_part(&Part::disc(radius).fill(colour), corner + at * zoom, zoom);
        }
        for &PlotLabel { ref text, at, align, colour, is_upright } in &plot.labels {
            let (face, down) =
                if is_upright { (Face::Upright, point(1.0, 0.0)) } else { (Face::Plain, point(0.0, 1.0)) };
            let at = corner + (at + down * (BASELINE_DROP * PlotLabel::FONT)) * zoom;
            let run = TextRun { text: text.clone(), at, size: PlotLabel::FONT * zoom, align, face };
            self.items.push((Outline::Text(run), Paint { fill: Some(colour), ..Paint::default() }));
        }
    }

    /// Adds one part of a mark that stands at `origin` and has this scale.
    pub(super) fn add_part(&mut self, part: &Part, origin: Point, scale: f64) {
        let place = |offset: Point| origin + (part.at + offset) * scale;
        let stroke = part.stroke.map(|(colour, width)| (colour, width * scale));
        let mut add =
            |outline| self.items.push((outline, Paint { fill: part.fill, stroke, is_dashed: part.dashed, fade: 0.0 }));
        let run = |text: String, along: f64, size: f64, align: Align, face: Face| {
            Outline::Text(TextRun {
                text,
                at: place(point(along, BASELINE_DROP * size)),
                size: size * scale,
                align,
                face,
            })
        };
        match &part.shape {
            &Shape::Box { size, radius } => add(Outline::Box {
                corner: place(size.centre() * -1.0),
                size: size.scaled(scale),
                radius: scale * radius.min(size.width / 2.0).min(size.height / 2.0),
            }),
            Shape::Polygon(points) => add(Outline::Polygon(points.iter().copied().map(place).collect())),
            &Shape::Segment(by) => add(Outline::Line([ORIGIN, by].map(place).into())),
            Shape::Curve(points) => add(Outline::Curve(points.map(place))),
            Shape::Text { text, size, align, bold } => {
                add(run(text.clone(), 0.0, *size, *align, if *bold { Face::Bold } else { Face::Plain }));
            }
            Shape::Letters { letters, size } => {
                for &(along, letter) in letters.iter().filter(|(_, letter)| *letter != ' ') {
                    add(run(letter.to_string(), along, *size, Align::Middle, Face::Fixed));
                }
            }
            Shape::Traveller(_) => {}
        }
    }
}
