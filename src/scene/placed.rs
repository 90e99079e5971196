//! Draws one panel in the rectangle that it has been given.
//!
//! Figures are drawn independently, with one exception. When a dot runs down a tree, the digits of its path fly from
//! the tree to a tape. So a tree records the positions of the nodes that the dot reaches, which are called launch
//! points, and a tape that is placed after it reads them.

use std::rc::Rc;

use super::chart::Plots;
use super::drawing::{Mark, Point, Size, in_painting_order, point, size};
use super::legend;
use super::panel::{Figure, Panel, Prominence};
use super::tree::{Tree, TreeDrawing};

/// The height that a title takes at the top of its panel.
pub const TITLE_HEIGHT: f64 = 26.0;

/// An empty title takes no room.
pub fn title_height(title: &str) -> f64 {
    if title.is_empty() { 0.0 } else { TITLE_HEIGHT }
}

/// A panel that has its place on the stage, and whose figure has been drawn.
#[derive(PartialEq)]
pub struct PlacedPanel {
    pub id: &'static str,
    pub title: String,
    pub is_active: bool,
    pub is_hero: bool,
    /// Its top left corner on the stage.
    pub at: Point,
    pub size: Size,
    /// The size of the figure alone, which lies below the title and above the legend.
    pub room: Size,
    pub content: PanelContent,
    /// Their positions are relative to the figure's top left corner, like those of the figure's own marks.
    pub legend: Vec<Mark>,
}

/// A figure that has been drawn, in the form that the page needs to show it.
#[derive(PartialEq)]
pub enum PanelContent {
    Marks(Vec<Mark>),
    /// The tree comes with its drawing, because it is drawn again when the viewer zooms in.
    Tree(Rc<Tree>, Rc<TreeDrawing>),
    Chart(Rc<Plots>),
}

impl PanelContent {
    /// The marks, from back to front. A chart has none, because it is made of lines and labels.
    pub fn marks(&self) -> &[Mark] {
        match self {
            Self::Marks(marks) => marks,
            Self::Tree(_, drawing) => &drawing.marks,
            Self::Chart(_) => &[],
        }
    }
}

impl PlacedPanel {
    /// The top left corner of its figure on the stage.
    pub fn figure_corner(&self) -> Point {
        self.at + point(0.0, title_height(&self.title))
    }
}

/// Draws one panel in the rectangle with the top left corner `at` and the size `outer`.
///
/// A tree adds to `launch_points`, and a tape reads them. They are in the stage's coordinates.
pub fn place(panel: &Panel, at: Point, outer: Size, launch_points: &mut Vec<Point>) -> PlacedPanel {
    let title_height = title_height(&panel.title);
    let origin = at + point(0.0, title_height);
    let inner_height = outer.height - title_height;
    let (legend, legend_height) = legend::draw(&panel.legend, outer.width, |height| inner_height - height);
    let room = size(outer.width, inner_height - legend_height);
    let marks = |marks: Vec<Mark>| PanelContent::Marks(in_painting_order(marks));
    let content = match &panel.figure {
        Figure::Tree(tree) => {
            let drawing = tree.draw(room);
            launch_points.extend(drawing.launch_points.iter().map(|&inside| origin + inside));
            PanelContent::Tree(tree.clone(), Rc::new(drawing))
        }
        Figure::Table(table) => marks(table.draw(room)),
        Figure::Tape(tape) => {
            let relative_to_tape: Vec<Point> = launch_points.iter().map(|&on_stage| on_stage - origin).collect();
            marks(tape.draw(room, &relative_to_tape))
        }
        Figure::Diagram(diagram) => marks(diagram.draw(room)),
        Figure::Chart(chart) => PanelContent::Chart(Rc::new(chart.plot(room))),
        Figure::Bars(bars) => PanelContent::Chart(Rc::new(bars.plot(room))),
        Figure::Legend(keys) => {
            let (keys, _) = legend::draw(keys, room.width, |height| (room.height - height) / 2.0);
            marks(keys)
        }
    };
    PlacedPanel {
        id: panel.id,
        title: panel.title.clone(),
        is_active: panel.is_active,
        is_hero: panel.prominence == Prominence::Hero,
        at,
        size: outer,
        room,
        content,
        legend,
    }
}
