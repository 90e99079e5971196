//! A scene's units as CSS lengths.

use crate::scene::drawing::Size;

/// A scene's unit is a sixteenth of the root font size, so the whole page grows with the screen.
pub const UNITS_PER_REM: f64 = 16.0;

/// Rounds to a twentieth of a unit, which is finer than a screen can show.
pub fn rounded(units: f64) -> f64 {
    (units * 20.0).round() / 20.0
}

pub fn rem(units: f64) -> String {
    format!("{}rem", rounded(units) / UNITS_PER_REM)
}

/// The style that gives an element this size.
pub fn size_style(size: Size) -> String {
    format!("width:{};height:{}", rem(size.width), rem(size.height))
}
