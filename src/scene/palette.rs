//! The values of a scene's colours. The page uses the theme's CSS variables, and everything else reads the same style
//! sheet, so that each colour is defined once.

use super::drawing::Colour;

/// How many colours there are for symbols. Further symbols use them again.
const PALETTE_SIZE: usize = 8;
/// The style sheet defines the light theme first, and then the variables that the dark theme changes.
const THEMES: &str = include_str!("../../www/styles/theme.css");

type Rgb = [u8; 3];

/// The value of a CSS variable. Its first definition is the light theme's, and its last is the dark theme's.
fn look_up(variable: &str, is_dark: bool) -> Option<Rgb> {
    let name = format!("--{variable}: #");
    let (_, hex) = if is_dark { THEMES.rsplit_once(&name) } else { THEMES.split_once(&name) }?;
    let [_, red, green, blue] = u32::from_str_radix(hex.get(..6)?, 16).ok()?.to_be_bytes();
    Some([red, green, blue])
}

impl Colour {
    /// The name of its CSS variable, without the leading `--`.
    pub fn variable(self) -> String {
        match self {
            Self::Ink => "ink",
            Self::Muted => "muted",
            Self::Line => "line",
            Self::Rule => "rule",
            Self::Wash => "wash",
            Self::Paper => "paper",
            Self::Accent => "accent",
            Self::AccentWash => "accent-wash",
            Self::Flag => "flag",
            Self::FlagWash => "flag-wash",
            Self::Shade(_) => "shade",
            Self::Symbol(symbol) => return format!("symbol-{}", symbol % PALETTE_SIZE),
            Self::OnSymbol(symbol) => return format!("on-symbol-{}", symbol % PALETTE_SIZE),
        }
        .to_owned()
    }

    /// The colour as a CSS value that follows the viewer's theme.
    pub fn css(self) -> String {
        match self {
            Self::Shade(share) => format!("color-mix(in srgb,var(--shade) {}%,var(--paper))", (100.0 * share).round()),
            Self::OnSymbol(_) => ["var(--", &self.variable(), ",var(--on-symbol))"].concat(),
            _ => ["var(--", &self.variable(), ")"].concat(),
        }
    }

    /// Its value in the light or the dark theme. A `Shade` gives the full shade, whatever its strength.
    pub fn rgb(self, is_dark: bool) -> Rgb {
        // Most symbols have no text colour of their own, and share `--on-symbol`.
        look_up(&self.variable(), is_dark).or_else(|| look_up("on-symbol", is_dark)).unwrap_or_default()
    }

    /// Its value in an export, which has the light theme and a white background. A `Shade` is mixed with that white.
    pub fn on_paper(self) -> Rgb {
        let full = self.rgb(false);
        let Self::Shade(share) = self else { return full };
        full.map(|channel| (255.0 - share.clamp(0.0, 1.0) * f64::from(255 - channel)).round() as u8)
    }
}
