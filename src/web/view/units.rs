//! A scene's units as CSS lengths.

use crate::scene::drawing::Size;

/// A scene's unit is a sixteenth of the font size around it. So a picture grows with the screen, as the root font size
/// does, and with the stage's zoom.
pub const UNITS_PER_EM: f64 = 16.0;

/// Rounds to a twentieth of a unit, which is finer than a screen can show.
pub fn rounded(units: f64) -> f64 {
    (units * 20.0).round() / 20.0
}

pub fn em(units: f64) -> String {
    format!("{}em", rounded(units) / UNITS_PER_EM)
}

/// The style that gives an element this size.
pub fn size_style(size: Size) -> String {
    format!("width:{};height:{}", em(size.width), em(size.height))
}
