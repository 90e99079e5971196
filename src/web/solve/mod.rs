//! "Do it yourself": the pages on which the viewer plays a lesson's game.
//!
//! [`page`] is that of `mode=solve`, which keeps the moves in the address. It and the homework both show a [`board`],
//! which has the stage and the [`words`] beside it, with the box for a typed [`answer`]. [`keys`] has the keyboard.

mod answer;
mod board;
mod keys;
mod page;
mod words;

pub use board::GameView;
pub use page::PAGE;
