//! Shares the stage out among a scene's panels, and draws each at its size.

use std::rc::Rc;

use super::chart::Plots;
use super::drawing::{Mark, Point, Size, in_painting_order, point, size};
use super::tree::{Tree, TreeDrawing};
use super::{Figure, Panel, Scene, legend};

pub const TITLE_HEIGHT: f64 = 26.0;
/// Below this width, panels stack and the stage is as tall as they need.
const NARROW: f64 = 600.0;
const GAP: f64 = 10.0;
/// The stage at 1280×720, which lessons give their fixed heights for.
const USUAL_HEIGHT: f64 = 540.0;

#[derive(PartialEq)]
pub struct PlacedPanel {
    pub id: &'static str,
    pub title: String,
    pub is_active: bool,
    pub at: Point,
    pub size: Size,
    /// The figure's own room: below the title and above the legend.
    pub room: Size,
    pub content: PanelContent,
    /// In the figure's coordinates.
    pub legend: Vec<Mark>,
}

#[derive(PartialEq)]
pub enum PanelContent {
    Marks(Vec<Mark>),
    /// The tree comes too, as the viewer may zoom in and have it drawn larger.
    Tree(Rc<Tree>, Rc<TreeDrawing>),
    Chart(Rc<Plots>),
}

impl PanelContent {
    /// A chart has none.
    pub fn marks(&self) -> &[Mark] {
        match self {
            Self::Marks(marks) => marks,
            Self::Tree(_, drawing) => &drawing.marks,
            Self::Chart(_) => &[],
        }
    }
}

pub fn is_narrow(stage: Size) -> bool {
    stage.width < NARROW
}

pub fn arrange(scene: &Scene, stage: Size) -> Vec<PlacedPanel> {
    // Where the digits on a traveller's edges stand on the stage, so that a tape can fly them in.
    let mut launch_points = Vec::new();
    let boxes = if is_narrow(stage) { stacked(scene, stage.width) } else { in_rows(scene, stage) };
    boxes.into_iter().map(|(panel, at, size)| place(panel, at, size, &mut launch_points)).collect()
}

fn stacked(scene: &Scene, width: f64) -> Vec<(&Panel, Point, Size)> {
    let (last, first): (Vec<_>, Vec<_>) = scene
        .rows
        .iter()
        .flat_map(|row| row.panels.iter().map(|panel| (panel, row.height.unwrap_or(panel.stacked_height))))
        .partition(|(panel, _)| panel.stacks_last);
    let mut boxes = Vec::new();
    let mut top = 0.0;
    for (panel, height) in first.into_iter().chain(last) {
        boxes.push((panel, point(0.0, top), size(width, height)));
        top += height + GAP;
    }
    boxes
}

fn in_rows(scene: &Scene, stage: Size) -> Vec<(&Panel, Point, Size)> {
    let stretch = (stage.height / USUAL_HEIGHT).clamp(1.0, 1.25);
    let fixed: f64 = scene.rows.iter().filter_map(|row| row.height).sum();
    let left_over = stage.height - fixed * stretch - GAP * (scene.rows.len() - 1) as f64;
    let filling = scene.rows.iter().filter(|row| row.height.is_none()).count() as f64;

    let mut boxes = Vec::new();
    let mut top = 0.0;
    for row in &scene.rows {
        let height = row.height.map_or(left_over.max(160.0) / filling, |height| height * stretch);
        let unit = (stage.width - GAP * (row.panels.len() - 1) as f64)
            / row.panels.iter().map(|panel| panel.share).sum::<f64>();
        let mut left = 0.0;
        for panel in &row.panels {
            boxes.push((panel, point(left, top), size(panel.share * unit, height)));
            left += panel.share * unit + GAP;
        }
        top += height + GAP;
    }
    boxes
}

pub fn place(panel: &Panel, at: Point, outer: Size, launch_points: &mut Vec<Point>) -> PlacedPanel {
    let title_height = if panel.title.is_empty() { 0.0 } else { TITLE_HEIGHT };
    let (origin, inner_height) = (at + point(0.0, title_height), outer.height - title_height);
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
            marks(tape.draw(room, &launch_points.iter().map(|&on_stage| on_stage - origin).collect::<Vec<_>>()))
        }
        Figure::Diagram(diagram) => marks(diagram.draw(room)),
        Figure::Chart(chart) => PanelContent::Chart(Rc::new(chart.plot(room))),
        Figure::Bars(bars) => PanelContent::Chart(Rc::new(bars.plot(room))),
        Figure::Legend(keys) => marks(legend::draw(keys, room.width, |height| (room.height - height) / 2.0).0),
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
