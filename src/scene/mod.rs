//! The pictures of the lessons, described as data.
//!
//! For each step a lesson builds a [`Scene`]: some [`Row`]s of [`Panel`]s, each of which holds one figure. The lesson
//! says what the figure contains, and this module works out where everything goes.
//!
//! # The figures that a lesson can use
//!
//! | To show | Build | Put it in |
//! | --- | --- | --- |
//! | A tree or a forest | [`tree::Tree`] | [`Panel::tree`] |
//! | A list whose rows may change places | [`table::Table`] | [`Panel::table`] |
//! | A message and the digits that it becomes | [`tape::Tape`] | [`Panel::tape`] |
//! | Curves or points on two axes | [`chart::Chart`] | [`Panel::chart`] |
//! | Named values side by side | [`chart::Bars`] | [`Panel::new`], with [`Figure::Bars`] |
//! | Parts of the unit interval | [`intervals::Intervals`] | [`Panel::diagram`] |
//! | Several such bars, for an argument | [`bar_stack::BarStack`] | [`Panel::diagram`] |
//! | A sequence of sets | [`rounds::Rounds`] | [`Panel::diagram`] |
//! | Rows of cards that are large enough to pick | [`cards::CardBoard`] | [`Panel::diagram`] |
//! | One line of calculation, or two | [`formula::Formula`], [`formula::Calculation`] | [`Panel::diagram`] |
//! | What the shapes mean | [`legend::Key`] | [`Panel::with_legend`] or [`Row::legend`] |
//! | Anything else | Your own [`Diagram`], from the shapes in [`drawing`] | [`Panel::diagram`] |
//!
//! A symbol appears in all of them as a [`text::Chip`], which is its name on its colour. A list that may be long asks
//! [`extent`] how many of its items to include.
//!
//! # From a scene to the screen
//!
//! A lesson marks the panel that a step is about with [`Panel::hero`]. [`stage::show`] chooses the panels that fit on
//! one size of screen, and turns each figure into [`drawing::Mark`]s. The page
//! moves each mark from where the mark with the same id was in the frame before. So for most motion a lesson only gives
//! the same thing the same id in every frame. It can also say how a new mark appears, with a [`drawing::Entrance`] or a
//! [`table::RowArrival`], and send a dot along a tree's edges, with a [`tree::Trip`]. To put
//! things in order, or to move them between panels, it gives the scene [`motion::Motion`]s.
//!
//! [`export`] turns the same scene into a still picture, or into tables of text.

pub mod bar_stack;
pub mod bounds;
pub mod cards;
pub mod chart;
mod diagram;
pub mod drawing;
mod emphasis;
pub mod export;
pub mod extent;
pub mod formula;
mod grid;
pub mod intervals;
mod layout;
pub mod legend;
pub mod motion;
mod numerals;
mod palette;
mod panel;
mod place;
mod placed;
pub mod rounds;
pub mod stage;
pub mod table;
pub mod tape;
pub mod text;
pub mod timing;
pub mod tree;

pub use diagram::Diagram;
pub use panel::{Figure, Panel, Prominence, Row, Scene};
pub use place::Place;
