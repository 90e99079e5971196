//! Lays a scene out on the stage, which is the part of the page that shows the pictures.
//!
//! Each panel gets a rectangle, and its figure is drawn to fit that rectangle.
//!
//! Figures are drawn independently, with one exception. When a dot runs down a tree, the digits of its path fly from
//! the tree to a tape. So a tree records the positions of the nodes that the dot reaches, which are called launch
//! points, and a tape that is placed after it reads them.

use std::rc::Rc;

use super::chart::Plots;
use super::drawing::{Mark, Point, Size, in_painting_order, point, size};
use super::legend;
use super::panel::{Figure, Panel, Scene};
use super::tree::{Tree, TreeDrawing};

/// The height that a title takes at the top of its panel.
pub const TITLE_HEIGHT: f64 = 26.0;
/// Below this width, panels are stacked, and the stage is as tall as they need.
const NARROW: f64 = 600.0;
/// The space between two panels.
const GAP: f64 = 10.0;
/// About the height of the stage on a screen of 1280×720. Lessons choose the heights of their fixed rows for it.
const USUAL_HEIGHT: f64 = 540.0;

/// A panel that has its place on the stage, and whose figure has been drawn.
#[derive(PartialEq)]
pub struct PlacedPanel {
    pub id: &'static str,
    pub title: String,
    pub is_active: bool,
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

/// Whether panels are stacked on a stage of this size.
pub fn is_narrow(stage: Size) -> bool {
    stage.width < NARROW
}

/// The rectangle that a panel gets on the stage.
struct PanelBox<'scene> {
    panel: &'scene Panel,
    at: Point,
    size: Size,
}

/// Places and draws every panel of the scene.
pub fn arrange(scene: &Scene, stage: Size) -> Vec<PlacedPanel> {
    let boxes = if is_narrow(stage) { stacked(scene, stage.width) } else { in_rows(scene, stage) };
    let mut launch_points = Vec::new();
    let mut placed = Vec::new();
    for PanelBox { panel, at, size } in boxes {
        placed.push(place(panel, at, size, &mut launch_points));
    }
    placed
}

/// The layout for a narrow screen, where each panel has the whole width.
fn stacked(scene: &Scene, width: f64) -> Vec<PanelBox<'_>> {
    let (last, first): (Vec<_>, Vec<_>) = scene
        .rows
        .iter()
        .flat_map(|row| row.panels.iter().map(|panel| (panel, row.height.unwrap_or(panel.stacked_height))))
        .partition(|(panel, _)| panel.stacks_last);
    let mut boxes = Vec::new();
    let mut top = 0.0;
    for (panel, height) in first.into_iter().chain(last) {
        boxes.push(PanelBox { panel, at: point(0.0, top), size: size(width, height) });
        top += height + GAP;
    }
    boxes
}

/// The layout for a wide screen, which has the rows that the lesson asked for.
fn in_rows(scene: &Scene, stage: Size) -> Vec<PanelBox<'_>> {
    let stretch = (stage.height / USUAL_HEIGHT).clamp(1.0, 1.25);
    let fixed: f64 = scene.rows.iter().filter_map(|row| row.height).sum();
    let left_over = stage.height - fixed * stretch - GAP * (scene.rows.len() - 1) as f64;
    let filling = scene.rows.iter().filter(|row| row.height.is_none()).count() as f64;

    let mut boxes = Vec::new();
    let mut top = 0.0;
    for row in &scene.rows {
        let height = row.height.map_or(left_over.max(160.0) / filling, |height| height * stretch);
        let total_share: f64 = row.panels.iter().map(|panel| panel.share).sum();
        let share_width = (stage.width - GAP * (row.panels.len() - 1) as f64) / total_share;
        let mut left = 0.0;
        for panel in &row.panels {
            let width = panel.share * share_width;
            boxes.push(PanelBox { panel, at: point(left, top), size: size(width, height) });
            left += width + GAP;
        }
        top += height + GAP;
    }
    boxes
}

/// Draws one panel in the rectangle with the top left corner `at` and the size `outer`.
///
/// A tree adds to `launch_points`, and a tape reads them. They are in the stage's coordinates.
pub fn place(panel: &Panel, at: Point, outer: Size, launch_points: &mut Vec<Point>) -> PlacedPanel {
    let title_height = if panel.title.is_empty() { 0.0 } else { TITLE_HEIGHT };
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
        at,
        size: outer,
        room,
        content,
        legend,
    }
}
