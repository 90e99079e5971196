//! A scene's colours are the theme's CSS variables.

use crate::scene::drawing::Colour;

const PALETTE_SIZE: usize = 8;

pub fn css(colour: Colour) -> String {
    let name = match colour {
        Colour::Ink => "ink",
        Colour::Muted => "muted",
        Colour::Line => "line",
        Colour::Rule => "rule",
        Colour::Wash => "wash",
        Colour::Paper => "paper",
        Colour::Accent => "accent",
        Colour::AccentWash => "accent-wash",
        Colour::Flag => "flag",
        Colour::FlagWash => "flag-wash",
        Colour::Shade(share) => {
            return format!("color-mix(in srgb,var(--shade) {}%,var(--paper))", (100.0 * share).round());
        }
        Colour::Symbol(symbol) => return format!("var(--symbol-{})", symbol % PALETTE_SIZE),
        Colour::OnSymbol(symbol) => return format!("var(--on-symbol-{},var(--on-symbol))", symbol % PALETTE_SIZE),
    };
    ["var(--", name, ")"].concat()
}
