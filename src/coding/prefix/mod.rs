//! Prefix codes, in which no codeword is the start of another.
//!
//! Such a code is a tree with the symbols on its leaves, and a symbol's codeword is the path down to its leaf. The
//! decoder walks down from the root, and knows that a codeword has ended as soon as it reaches a leaf.
//!
//! Codewords of lengths l₁, l₂, … in K digits exist exactly when Σ K^−lᵢ ≤ 1, which is Kraft's inequality. It follows
//! that the mean length L = Σ pᵢ lᵢ of a binary code is at least the entropy H. The four constructions come close to H
//! in different ways:
//!
//! | module | method | guarantee |
//! | --- | --- | --- |
//! | [`shannon`] | Chooses the lengths first, and then finds codewords of those lengths | L < H + 1 |
//! | [`fano`] | Builds the tree from the root down | L < H + 1 |
//! | [`huffman`] | Builds the tree from the leaves up | The least L of any prefix code |
//! | [`hu_tucker`] | Does the same, but keeps the symbols in order | The least L of any ordered code; L < H + 2 |
//!
//! The bounds are for two or more symbols. All four work on exact weights, so rounding never decides a tie.
//!
//! [`package_merge`] finds the best lengths under a limit, [`canonical`] makes codewords from lengths alone, and
//! [`labels`] says which branch gets 0.

pub mod canonical;
pub mod fano;
pub mod forest;
pub mod hu_tucker;
pub mod huffman;
pub mod labels;
pub mod package_merge;
pub mod shannon;
