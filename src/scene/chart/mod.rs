//! Charts: a [`Chart`] of curves and points, and [`Bars`] of named values.
//!
//! Other figures become marks, but a chart may have thousands of points. So it becomes [`Plots`], which are plain lists
//! of lines, dots and labels that the page paints without animation.

mod axis;
mod bars;
mod data;
mod layout;
mod plot;

pub use axis::{Axis, Scale};
pub use bars::{Bar, Bars};
pub use data::{Chart, Curve, Guide, Series, Stroke, sampled};
pub use plot::{Plot, PlotLabel, Plots};
