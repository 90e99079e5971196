//! Prefix codes: one tree, with symbols on its leaves only.

pub mod fano;
pub mod forest;
pub mod hu_tucker;
pub mod huffman;
pub mod shannon;
