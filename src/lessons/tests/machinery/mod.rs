//! Tests of what the lessons share, in `crate::lesson`. They open a particular lesson only as a fixture.

mod code_check;
mod conventions;
mod edits;
mod exports;
mod film;
mod games;
mod guide;
mod links;
mod quiz;
mod session;
mod stage;
mod wording;
