//! Pieces that several lessons are made of.

pub mod alphabet;
pub mod code_view;
pub mod number;
pub mod transmission;
