//! Prefix codes: one tree, with symbols on its leaves only.

pub mod huffman;
