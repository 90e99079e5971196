//! The stages that a scene is checked on. `tests/browser/estimates.spec.ts` holds these sizes against the real page.

use crate::scene::Scene;
use crate::scene::chart::PlotLabel;
use crate::scene::drawing::{Shape, Size, size};
use crate::scene::stage::{self, PRESENTING_ZOOM, PanelChoice, PanelContent, PlacedPanel, Staging};

/// At 1280×720.
pub const LAPTOP_STAGE: Size = size(769.0, 539.0);
/// At 390×844.
pub const PHONE_STAGE: Size = size(367.0, 549.0);
/// In Present at 1024×768, where a unit is [`PROJECTOR_PIXELS`] pixels.
pub const PROJECTOR_STAGE: Size = size(811.0, 554.0);
pub const PROJECTOR_PIXELS: f64 = 1.194;
/// A tour's stage at 1280×720, and at 390×844.
pub const TOUR_STAGES: [Size; 2] = [size(857.0, 617.0), size(367.0, 369.0)];

pub fn on_laptop(scene: &Scene) -> Staging {
    stage::show(scene, LAPTOP_STAGE, 1.0, &PanelChoice::default())
}

pub fn on_projector(scene: &Scene) -> Staging {
    stage::show(scene, PROJECTOR_STAGE, PRESENTING_ZOOM, &PanelChoice::default())
}

pub fn on_phone(scene: &Scene) -> Staging {
    stage::show(scene, PHONE_STAGE, 1.0, &PanelChoice::default())
}

/// The scene's panels as each screen draws them, with words that say where. Those that a phone puts away are drawn
/// alone on it, as they are after a tap.
pub fn stagings(scene: &Scene) -> Vec<(&'static str, Vec<PlacedPanel>)> {
    let phone = on_phone(scene).panels;
    let put_away = scene.panels().filter(|panel| phone.iter().all(|shown| shown.id != panel.id));
    let alone = put_away.flat_map(|panel| {
        let choice = PanelChoice { focused: vec![panel.id.to_owned()], ..PanelChoice::default() };
        stage::show(scene, PHONE_STAGE, 1.0, &choice).panels
    });
    vec![
        ("alone on a phone", alone.collect()),
        ("on a phone", phone),
        ("on a laptop", on_laptop(scene).panels),
        ("on a projector", on_projector(scene).panels),
        ("in an export", stage::arrange(scene)),
    ]
}

/// The text and the font size of each label in a panel, before the stage's zoom.
pub fn labels_in(panel: &PlacedPanel) -> Vec<(String, f64)> {
    let mut labels = Vec::new();
    for mark in panel.content.marks().iter().chain(&panel.legend) {
        for part in &mark.parts {
            match &part.shape {
                Shape::Text { text, size, .. } => labels.push((text.clone(), size * mark.scale)),
                Shape::Letters { letters, size } => {
                    labels.push((letters.iter().map(|(_, letter)| letter).collect(), size * mark.scale));
                }
                _ => {}
            }
        }
    }
    if let PanelContent::Chart(chart) = &panel.content {
        let texts = chart.layers.iter().flat_map(|layer| &layer.labels);
        labels.extend(texts.map(|label| (label.text.clone(), PlotLabel::FONT)));
    }
    labels.retain(|(text, _)| !text.is_empty());
    labels
}
