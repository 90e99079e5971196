//! A picture as a TikZ drawing, in a document that compiles as it is.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::{Face, Outline, Picture, Words, number, tex};
use crate::scene::drawing::{Align, Colour, Point, point};

/// A whole stage is then about as wide as a page's text.
const POINTS_PER_UNIT: f64 = 0.58;

/// TeX cannot read a number above 16,383, and it adds lengths up as it draws.
const MOST_UNITS: f64 = 12_000.0;

/// What all lengths are multiplied by: 1, unless the picture is too large for TeX.
#[derive(Clone, Copy)]
struct Scale(f64);

impl Scale {
    fn length(self, units: f64) -> String {
        number(units * self.0 * POINTS_PER_UNIT)
    }

    fn place(self, at: Point) -> String {
        format!("({},{})", number(at.x * self.0), number(at.y * self.0))
    }

    fn joined(self, points: &[Point]) -> String {
        points.iter().map(|&at| self.place(at)).collect::<Vec<_>>().join(" -- ")
    }
}

impl Words {
    fn node(&self, colour: &str, scale: Scale) -> String {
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
        let (size, at, text) = (scale.length(self.size), scale.place(self.at), tex::escaped(&self.text));
        format!(
            "\\node[anchor={anchor}, text={colour}, font=\\fontsize{{{size}}}{{{size}}}\\sffamily{face}] at {at} {{{text}}};\n"
        )
    }
}

impl Picture {
    pub fn to_tikz(&self) -> String {
        let scale = Scale((MOST_UNITS / self.size.width.max(self.size.height)).min(1.0));
        let mut colours = BTreeMap::new();
        let mut named = |colour: Colour| {
            let shade =
                if let Colour::Shade(share) = colour { format!("-{:.0}", 100.0 * share) } else { String::new() };
            let name = format!("bg-{}{shade}", colour.variable());
            colours.entry(name.clone()).or_insert_with(|| colour.on_paper());
            name
        };
        let mut drawing = String::new();
        for (outline, paint) in &self.items {
            let mut options: Vec<String> = Vec::new();
            let path = match outline {
                Outline::Text(words) => {
                    drawing += &words.node(&named(paint.fill.unwrap_or(Colour::Ink)), scale);
                    continue;
                }
                Outline::Box { corner, size, radius } => {
                    options.push(format!("rounded corners={}pt", scale.length(*radius)));
                    format!(
                        "{} rectangle {}",
                        scale.place(*corner),
                        scale.place(*corner + point(size.width, size.height))
                    )
                }
                Outline::Polygon(points) => scale.joined(points) + " -- cycle",
                Outline::Line(points) => scale.joined(points),
                Outline::Curve(points) => {
                    let [from, first, second, to] = points.map(|at| scale.place(at));
                    format!("{from} .. controls {first} and {second} .. {to}")
                }
            };
            options.extend(paint.fill.map(|fill| format!("fill={}", named(fill))));
            options.extend(
                paint
                    .stroke
                    .map(|(colour, width)| format!("draw={}, line width={}pt", named(colour), scale.length(width))),
            );
            options.extend(paint.is_dashed.then(|| "dashed".to_owned()));
            writeln!(drawing, "\\path[{}] {path};", options.join(", ")).ok();
        }
        let mut body = format!(
            "\\begin{{tikzpicture}}[x={POINTS_PER_UNIT}pt, y=-{POINTS_PER_UNIT}pt, inner sep=0pt, line join=round]\n"
        );
        for (name, [red, green, blue]) in colours {
            writeln!(body, "\\definecolor{{{name}}}{{RGB}}{{{red},{green},{blue}}}").ok();
        }
        let far = scale.place(point(self.size.width, self.size.height));
        tex::document(
            "tikz",
            "tikzpicture",
            &format!("{body}\\useasboundingbox (0,0) rectangle {far};\n{drawing}\\end{{tikzpicture}}\n"),
        )
    }
}
