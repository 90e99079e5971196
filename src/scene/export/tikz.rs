//! Writes a picture as a TikZ drawing, in a document that compiles as it is.

use std::collections::BTreeMap;

use super::picture::{Face, Outline, Picture, TextRun, number};
use super::tex;
use crate::scene::drawing::{Align, Colour, Point, point};

/// At this scale the whole stage is about as wide as the text on a page.
const POINTS_PER_UNIT: f64 = 0.58;

/// The greatest width or height of a drawing. TeX cannot read a number above 16,383, and it adds lengths up as it
/// draws.
const MOST_UNITS: f64 = 12_000.0;

/// The factor by which all lengths are multiplied. It is 1, unless the picture is too large for TeX.
#[derive(Clone, Copy)]
struct TikzScale(f64);

impl TikzScale {
    /// A length in TeX's points.
    fn length(self, units: f64) -> String {
        number(units * self.0 * POINTS_PER_UNIT)
    }

    /// A TikZ coordinate.
    fn place(self, at: Point) -> String {
        format!("({},{})", number(at.x * self.0), number(at.y * self.0))
    }

    /// A TikZ path of straight lines through these points.
    fn joined(self, points: &[Point]) -> String {
        points.iter().map(|&at| self.place(at)).collect::<Vec<_>>().join(" -- ")
    }
}

impl TextRun {
    /// The TikZ command that draws it. `colour` is the name of a colour that the drawing defines.
    fn node(&self, colour: &str, scale: TikzScale) -> String {
        let anchor = match self.align {
            Align::Start => "base west",
            Align::Middle => "base",
            Align::End => "base east",
        };
        let face = match self.face {
            Face::Plain => "",
            Face::Bold => "\\bfseries",
            Face::Fixed => "\\ttfamily",
            Face::Upright => ", rotate=90",
        };
        let size = scale.length(self.size);
        let at = scale.place(self.at);
        let text = tex::escaped(&self.text);
        format!(
            "\\node[anchor={anchor}, text={colour}, font=\\fontsize{{{size}}}{{{size}}}\\sffamily{face}] at {at} {{{text}}};\n"
        )
    }
}

impl Picture {
    /// The picture as a complete LaTeX document.
    pub fn to_tikz(&self) -> String {
        tex::document("tikz", "tikzpicture", &self.tikz_environment())
    }

    /// The `tikzpicture` alone. It defines its own colours.
    pub fn tikz_environment(&self) -> String {
        let scale = TikzScale((MOST_UNITS / self.size.width.max(self.size.height)).min(1.0));
        // Each colour is recorded when it is first named, so that the drawing defines only those that it uses.
        let mut colours = BTreeMap::new();
        let mut named = |colour: Colour| {
            let shade =
                if let Colour::Shade(share) = colour { format!("-{:.0}", 100.0 * share) } else { String::new() };
            let name = format!("bg-{}{shade}", colour.variable());
            colours.entry(name.clone()).or_insert_with(|| colour.on_paper());
            name
        };
        let far_corner = scale.place(point(self.size.width, self.size.height));
        let mut commands = vec![format!("\\useasboundingbox (0,0) rectangle {far_corner};\n")];
        for (outline, paint) in &self.items {
            let mut options: Vec<String> = Vec::new();
            let path = match outline {
                Outline::Text(run) => {
                    commands.push(run.node(&named(paint.fill.unwrap_or(Colour::Ink)), scale));
                    continue;
                }
                Outline::Box { corner, size, radius } => {
                    options.push(format!("rounded corners={}pt", scale.length(*radius)));
                    let far_corner = *corner + point(size.width, size.height);
                    format!("{} rectangle {}", scale.place(*corner), scale.place(far_corner))
                }
                Outline::Polygon(points) => scale.joined(points) + " -- cycle",
                Outline::Line(points) => scale.joined(points),
                Outline::Curve(points) => {
                    let [from, first, second, to] = points.map(|at| scale.place(at));
                    format!("{from} .. controls {first} and {second} .. {to}")
                }
            };
            if let Some(fill) = paint.fill {
                options.push(format!("fill={}", named(fill)));
            }
            if let Some((colour, width)) = paint.stroke {
                options.push(format!("draw={}, line width={}pt", named(colour), scale.length(width)));
            }
            if paint.is_dashed {
                options.push("dashed".to_owned());
            }
            commands.push(format!("\\path[{}] {path};\n", options.join(", ")));
        }

        let definition = |(name, [red, green, blue]): (String, [u8; 3])| {
            format!("\\definecolor{{{name}}}{{RGB}}{{{red},{green},{blue}}}\n")
        };
        let mut body = format!(
            "\\begin{{tikzpicture}}[x={POINTS_PER_UNIT}pt, y=-{POINTS_PER_UNIT}pt, inner sep=0pt, line join=round]\n"
        );
        body.extend(colours.into_iter().map(definition));
        body.extend(commands);
        body + "\\end{tikzpicture}\n"
    }
}
