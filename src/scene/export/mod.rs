//! Exports a scene: as a still [`Picture`] in SVG or TikZ, or as [`Sheet`]s of text in CSV or LaTeX.
//!
//! A picture is made from the marks that the stage shows, so any figure has one. A sheet needs the figure's data, so a
//! lesson's own diagram implements [`Tabulate`] and returns [`Grid`]s.

mod diagrams;
mod latex;
mod picture;
mod sheet;
mod svg;
mod tabulate;
mod tex;
mod tikz;

pub use super::grid::{Grid, Tabulate, six_digits};
pub use diagrams::{side_by_side, span_headers, span_rows, transitions, yes_or_no};
pub use picture::{Picture, folded_trees};
pub use sheet::Sheet;
pub use tabulate::{of_tape, sheets};
