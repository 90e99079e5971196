//! Puts a scene on the stage, which is the part of the page that shows the pictures.
//!
//! [`super::layout`] gives each panel a rectangle, [`super::placed`] draws its figure to fit, and [`super::timing`]
//! then times the marks.

use super::drawing::Size;
pub use super::layout::PanelChoice;
use super::layout::{self, PanelBox};
use super::panel::Scene;
pub use super::placed::{PanelContent, PlacedPanel, TITLE_HEIGHT, place};
use super::timing::{self, Flight};

/// The least zoom on a projector. At 1024×768 it makes an ordinary label 22 pixels tall.
pub const PRESENTING_ZOOM: f64 = 1.43;

/// A scene as one stage shows it.
pub struct Staging {
    /// The factor by which everything is enlarged. All the positions and sizes are from before that.
    pub zoom: f64,
    pub panels: Vec<PlacedPanel>,
    pub flights: Vec<Flight>,
    /// How long the motion into this picture lasts.
    pub beats: f64,
}

/// Places and draws the panels that the viewer has chosen, or else those that matter most and fit.
pub fn show(scene: &Scene, stage: Size, least_zoom: f64, choice: &PanelChoice) -> Staging {
    let (zoom, boxes) = layout::choose(scene, stage, least_zoom, choice);
    let mut panels = draw(boxes);
    let flights = timing::apply(&scene.motions, &mut panels);
    Staging { zoom, beats: timing::length(&panels, &flights), panels, flights }
}

/// Places and draws every panel, for a still picture that is the same from any screen.
pub fn arrange(scene: &Scene) -> Vec<PlacedPanel> {
    draw(layout::whole(scene))
}

fn draw(boxes: Vec<PanelBox>) -> Vec<PlacedPanel> {
    let mut launch_points = Vec::new();
    boxes.into_iter().map(|PanelBox { panel, at, size }| place(panel, at, size, &mut launch_points)).collect()
}
