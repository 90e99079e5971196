//! A scene for use elsewhere: as a still picture in SVG or TikZ, and as tables in CSV or LaTeX.

mod diagrams;
mod grid;
mod latex;
mod sheet;
mod svg;
mod tex;
mod tikz;

pub use diagrams::{side_by_side, span_headers, span_rows, transitions, yes_or_no};
pub use grid::{Grid, Tabulate};
pub use sheet::{Sheet, of_tape, sheets};

use super::chart::{Plot, PlotLabel};
use super::drawing::{Align, Colour, Mark, Part, Point, Shape, Size, point, size};
use super::stage::{self, PanelContent, PlacedPanel, TITLE_HEIGHT};
use super::{Figure, Panel, Scene, text};
use crate::wording::t;

/// The stage at 1280×720, so that an export is the same from any screen.
const STAGE: Size = size(769.0, 551.0);
const MARGIN: f64 = 8.0;
const NOTE_HEIGHT: f64 = 20.0;
/// Room for a title and a legend, however narrow a tree is.
const LEAST_WIDTH: f64 = 400.0;

/// Shapes from back to front, each in its final place.
pub struct Picture {
    pub size: Size,
    items: Vec<(Outline, Paint)>,
}

enum Outline {
    Box { corner: Point, size: Size, radius: f64 },
    Polygon(Vec<Point>),
    Line(Vec<Point>),
    Curve([Point; 4]),
    Text(Words),
}

struct Words {
    text: String,
    /// On the baseline.
    at: Point,
    size: f64,
    align: Align,
    face: Face,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Face {
    Plain,
    Bold,
    Fixed,
    /// It reads upwards.
    Upright,
}

#[derive(Clone, Copy, Default)]
struct Paint {
    fill: Option<Colour>,
    stroke: Option<(Colour, f64)>,
    is_dashed: bool,
}

fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}

/// The ids of the panels whose trees are not all drawn on the stage.
pub fn folded_trees(scene: &Scene) -> Vec<&'static str> {
    let is_folded = |panel: &PlacedPanel| match &panel.content {
        PanelContent::Tree(tree, drawing) => drawing.is_folded || tree.nodes.iter().any(|node| node.is_pruned),
        _ => false,
    };
    stage::arrange(scene, STAGE).into_iter().filter(is_folded).map(|panel| panel.id).collect()
}

impl Picture {
    /// Of the whole scene, or of the panel with this id.
    pub fn new(scene: &Scene, only: Option<&str>) -> Self {
        let panels = scene.rows.iter().flat_map(|row| &row.panels);
        let mut panels: Vec<(&Panel, PlacedPanel)> = panels.zip(stage::arrange(scene, STAGE)).collect();
        panels.retain(|(panel, _)| only.is_none_or(|id| id == panel.id));
        let mut picture = Self::of(&panels);
        if scene.is_partial {
            let note = Part::text(t!("export-partial"), 13.5, Colour::Flag).bold(true);
            picture.add_part(
                &note,
                point(picture.size.width / 2.0, picture.size.height + NOTE_HEIGHT / 2.0 - 4.0),
                1.0,
            );
            picture.size.height += NOTE_HEIGHT;
        }
        picture
    }

    /// Of the tree in the panel with this id, as large as it takes to draw every node.
    pub fn unfolded(scene: &Scene, id: &str) -> Option<Self> {
        let panel = scene.rows.iter().flat_map(|row| &row.panels).find(|panel| panel.id == id)?;
        let Figure::Tree(tree) = &panel.figure else { return None };
        let (tree, room) = tree.unfolded();
        let panel = Panel::tree(panel.id, panel.title.clone(), tree).with_legend(panel.legend.clone());
        let width = room.width.max(LEAST_WIDTH);
        let (_, legend_height) = super::legend::draw(&panel.legend, width, |_| 0.0);
        let outer = size(width, room.height + TITLE_HEIGHT + legend_height);
        Some(Self::of(&[(&panel, stage::place(&panel, Point::default(), outer, &mut Vec::new()))]))
    }

    fn of(panels: &[(&Panel, PlacedPanel)]) -> Self {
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

    /// On the stage a tape is seen to scroll. A still picture has to say where it goes on.
    fn add_tape_ends(&mut self, panel: &PlacedPanel, corner: Point, goes_on: [bool; 2]) {
        let y = if panel.title.is_empty() { 0.0 } else { TITLE_HEIGHT } + 16.0;
        for (x, _) in [-3.0, panel.size.width + 3.0].into_iter().zip(goes_on).filter(|&(_, goes_on)| goes_on) {
            self.add_part(&Part::text("…", 10.0, Colour::Ink).bold(true), corner + point(x, y), 1.0);
        }
    }

    fn add_panel(&mut self, panel: &PlacedPanel, mut corner: Point) {
        if panel.is_active {
            let frame = Part::rounded(panel.size.width - 2.0, panel.size.height - 2.0, 9.0).stroke(Colour::Accent, 2.0);
            self.add_part(&frame, corner + panel.size.centre(), 1.0);
        }
        if !panel.title.is_empty() {
            let title = Part::text(text::fitted(&panel.title, 12.0, panel.size.width), 14.0, Colour::Muted).bold(true);
            self.add_part(&title, corner + point(panel.size.width, TITLE_HEIGHT) * 0.5, 1.0);
            corner.y += TITLE_HEIGHT;
        }
        if let PanelContent::Chart(chart) = &panel.content {
            for layer in &chart.layers {
                self.add_plot(layer, corner);
            }
        }
        for Mark { at, scale, parts, .. } in panel.content.marks().iter().chain(&panel.legend) {
            for part in parts {
                self.add_part(part, corner + *at, *scale);
            }
        }
    }

    fn add_plot(&mut self, plot: &Plot, corner: Point) {
        for line in plot.lines.iter().filter(|line| line.points.len() > 1) {
            let paint = Paint { fill: None, stroke: Some((line.colour, line.width)), is_dashed: line.is_dashed };
            self.items.push((Outline::Line(line.points.iter().map(|&at| corner + at).collect()), paint));
        }
        for &(at, colour, radius) in &plot.dots {
            self.add_part(&Part::disc(radius).fill(colour), corner + at, 1.0);
        }
        for &PlotLabel { ref text, at, align, colour, is_upright } in &plot.labels {
            let (face, down) =
                if is_upright { (Face::Upright, point(1.0, 0.0)) } else { (Face::Plain, point(0.0, 1.0)) };
            let at = corner + at + down * (0.35 * PlotLabel::FONT);
            let words = Words { text: text.clone(), at, size: PlotLabel::FONT, align, face };
            self.items.push((Outline::Text(words), Paint { fill: Some(colour), ..Paint::default() }));
        }
    }

    fn add_part(&mut self, part: &Part, origin: Point, scale: f64) {
        let place = |offset: Point| origin + (part.at + offset) * scale;
        let stroke = part.stroke.map(|(colour, width)| (colour, width * scale));
        let mut add = |outline| self.items.push((outline, Paint { fill: part.fill, stroke, is_dashed: part.dashed }));
        let words = |text: String, along: f64, size: f64, align: Align, face: Face| {
            Outline::Text(Words { text, at: place(point(along, 0.35 * size)), size: size * scale, align, face })
        };
        match &part.shape {
            &Shape::Box { size, radius } => add(Outline::Box {
                corner: place(size.centre() * -1.0),
                size: size.scaled(scale),
                radius: scale * radius.min(size.width / 2.0).min(size.height / 2.0),
            }),
            Shape::Polygon(points) => add(Outline::Polygon(points.iter().copied().map(place).collect())),
            &Shape::Segment(by) => add(Outline::Line([Point::default(), by].map(place).into())),
            Shape::Curve(points) => add(Outline::Curve(points.map(place))),
            Shape::Text { text, size, align, bold } => {
                add(words(text.clone(), 0.0, *size, *align, if *bold { Face::Bold } else { Face::Plain }));
            }
            Shape::Letters { letters, size } => {
                for &(along, letter) in letters.iter().filter(|(_, letter)| *letter != ' ') {
                    add(words(letter.to_string(), along, *size, Align::Middle, Face::Fixed));
                }
            }
            Shape::Traveller(_) => {}
        }
    }
}
