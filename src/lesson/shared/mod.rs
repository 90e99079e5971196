//! Pieces that several lessons are made of.

pub mod alphabet;
pub mod code_view;
pub mod figures;
pub mod finished_code;
pub mod forest_view;
pub mod method;
pub mod number;
pub mod panels;
pub mod prefix_run;
mod question;
pub mod sample;
pub mod transmission;
