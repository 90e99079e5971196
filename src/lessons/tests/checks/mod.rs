//! Rules that hold for more than one lesson. Each `assert_…` function checks one rule on the cases that it is given.
//!
//! The tests in `every_lesson` call many of them on every example. A lesson's own tests add the cases that are hard for
//! it.

mod contrasts;
mod drawing;
mod exports;
mod games;
mod inputs;
mod links;
mod narration;
mod plurals;
mod questions;
mod views;

pub use contrasts::*;
pub use drawing::*;
pub use exports::*;
pub use games::*;
pub use inputs::*;
pub use links::*;
pub use narration::*;
pub use plurals::*;
pub use questions::*;
pub use views::*;
