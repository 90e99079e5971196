//! Exports a scene: as a still [`Picture`] in SVG or TikZ, or as [`Sheet`]s of text in CSV or LaTeX. A [`Shot`] has a
//! picture for any instant of a step, and [`GifWriter`] joins those.
//!
//! A picture is made from the marks that the stage shows, so any figure has one. A sheet needs the figure's data, so a
//! lesson's own diagram implements [`Tabulate`] and returns [`Grid`]s.

mod animated_gif;
mod diagrams;
mod film;
mod latex;
mod picture;
mod sheet;
pub mod svg;
mod tabulate;
pub mod tex;
mod tikz;

pub use super::grid::{Grid, Tabulate, six_digits};
pub use animated_gif::GifWriter;
pub use diagrams::{side_by_side, span_headers, span_rows, transitions, yes_or_no};
pub use film::Shot;
pub use picture::{Picture, folded_trees};
pub use sheet::Sheet;
pub use tabulate::{of_tape, sheets};
