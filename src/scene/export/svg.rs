//! Writes a picture as an SVG file that needs no style sheet and no particular font.

use super::picture::{Face, Outline, Paint, Picture, TextRun, number};
use crate::scene::drawing::{Align, Colour, Point, Size};

fn hex(colour: Colour) -> String {
    let [red, green, blue] = colour.on_paper();
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn coordinates(points: &[Point]) -> String {
    points.iter().map(|at| format!("{},{}", number(at.x), number(at.y))).collect::<Vec<_>>().join(" ")
}

/// Text that is safe inside an XML element. XML cannot hold control characters, so they become the replacement
/// character.
pub fn escaped(text: &str) -> String {
    let is_forbidden = |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(is_forbidden, "\u{fffd}")
}

impl Paint {
    /// Its SVG attributes, each with a space before it.
    fn attributes(self) -> String {
        let mut attributes = Vec::new();
        if let Some(fill) = self.fill {
            attributes.push(format!(r#" fill="{}""#, hex(fill)));
        }
        if let Some((colour, width)) = self.stroke {
            attributes.push(format!(r#" stroke="{}" stroke-width="{}""#, hex(colour), number(width)));
        }
        if self.is_dashed {
            attributes.push(r#" stroke-dasharray="4 4""#.to_owned());
        }
        if self.fade > 0.0 {
            attributes.push(format!(r#" opacity="{}""#, number(1.0 - self.fade)));
        }
        attributes.concat()
    }
}

impl TextRun {
    /// Its `text` element. `paint` is the result of [`Paint::attributes`].
    fn element(&self, paint: &str) -> String {
        let [x, y, size] = [self.at.x, self.at.y, self.size].map(number);
        let face = match self.face {
            Face::Plain => String::new(),
            Face::Bold => r#" font-weight="bold""#.to_owned(),
            Face::Fixed => r#" font-family="monospace""#.to_owned(),
            Face::Upright => format!(r#" transform="rotate(-90 {x} {y})""#),
        };
        let anchor = self.align.anchor();
        let text = escaped(&self.text);
        format!(
            r#"<text x="{x}" y="{y}" font-size="{size}" text-anchor="{anchor}" xml:space="preserve"{face}{paint}>{text}</text>"#
        )
    }
}

impl Align {
    /// The value of SVG's `text-anchor` attribute.
    pub fn anchor(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

impl Picture {
    /// The picture as a complete SVG file with a white background.
    pub fn to_svg(&self, title: &str) -> String {
        let Size { width, height } = self.size;
        let title = escaped(title);
        let mut file = format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" fill="none" font-family="system-ui, sans-serif">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="#ffffff"/>
"##
        );
        for (outline, paint) in &self.items {
            let paint = paint.attributes();
            let element = match outline {
                Outline::Box { corner, size, radius } => {
                    let [x, y, width, height, radius] =
                        [corner.x, corner.y, size.width, size.height, *radius].map(number);
                    format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"{paint}/>"#)
                }
                Outline::Polygon(points) => format!(r#"<polygon points="{}"{paint}/>"#, coordinates(points)),
                Outline::Line(points) => {
                    format!(r#"<polyline points="{}" stroke-linejoin="round"{paint}/>"#, coordinates(points))
                }
                Outline::Curve(points) => {
                    format!(r#"<path d="M{}C{}"{paint}/>"#, coordinates(&points[..1]), coordinates(&points[1..]))
                }
                Outline::Text(run) => run.element(&paint),
            };
            file += &element;
            file.push('\n');
        }
        file + "</svg>\n"
    }
}
