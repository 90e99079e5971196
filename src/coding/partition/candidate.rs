//! The intervals that a symbol can get, and the space that is left for them.
//!
//! The [two-bit arithmetic coder](super) works on the interval [0, 4), and each digit of a binary word halves that: the
//! word 0 has [0, 2), and the word 01 has [1, 2).
//!
//! A *candidate* is written `(0)w` for the whole interval of the binary word w, and `(1)w` for its first three
//! quarters. Candidates are ordered from the widest down, and from left to right within one width. With λ for the empty
//! word, the order starts:
//!
//! ```text
//! (0)λ     (1)λ     (0)0     (0)1     (1)0       (1)1       (0)00    …
//! [0, 4)   [0, 3)   [0, 2)   [2, 4)   [0, 1.5)   [2, 3.5)   [0, 1)
//! ```
//!
//! All the ends are kept as whole numbers on a very fine scale, so that the test for an overlap is exact.

use std::fmt;
use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::coding::code::{Codeword, spell};

/// An optimal tree for n symbols is less than 2n deep, and the search takes at most 48 symbols. So it loses nothing by
/// leaving out words that are longer than this.
const LONGEST_WORD: u8 = 100;
/// The width of [0, 4), in units so small that the ends of every candidate are whole numbers.
pub const FULL: u128 = 1 << (LONGEST_WORD + 2);

/// The two states in which the coder waits for a symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum WaitingState {
    /// The interval [0, 4), which is the AIFV tree T0.
    Whole,
    /// The interval [0, 3), which is the AIFV tree T1.
    ThreeQuarters,
}

impl WaitingState {
    /// Where the state's interval ends, on the scale of [`FULL`].
    pub fn end(self) -> u128 {
        match self {
            Self::Whole => FULL,
            Self::ThreeQuarters => FULL / 4 * 3,
        }
    }
}

/// An interval that a symbol can get. The derived order is the order of the search.
///
/// A search keeps millions of these and sends them from the web worker as raw bytes. So the struct is packed, to take
/// 17 bytes and not 32, and it is `Pod`: plain old data, with no padding.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C, packed)]
pub struct Candidate {
    /// Twice the length of w, plus 1 for `(1)w`. Each class is narrower than the one before.
    pub width_class: u8,
    /// The digits of w as a number.
    pub word: u128,
}

impl Candidate {
    pub const LAST_WIDTH_CLASS: u8 = 2 * LONGEST_WORD + 1;

    /// The length of w.
    pub fn length(self) -> u8 {
        self.width_class / 2
    }

    /// Whether it is a `(1)w`. In an AIFV tree that is a master node, and a `(0)w` is a leaf.
    pub fn is_master(self) -> bool {
        self.width_class % 2 == 1
    }

    /// log₂ of the width of w's whole interval, on the scale of [`FULL`].
    fn log_width(self) -> u8 {
        LONGEST_WORD + 2 - self.length()
    }

    /// Its interval, on the scale of [`FULL`].
    pub fn span(self) -> Range<u128> {
        let quarters: u128 = if self.is_master() { 3 } else { 4 };
        let start = self.word << self.log_width();
        start..start + (quarters << (self.log_width() - 2))
    }

    /// The bits that it costs: the length of w, plus the price for `(1)w`. At the starting price of log₂ 4/3, that is
    /// −log₂ of its share of [0, 4).
    pub fn cost(self, price: f64) -> f64 {
        f64::from(self.length()) + if self.is_master() { price } else { 0.0 }
    }

    /// The position just after this one in the order. It may be past the last word of its class, so it is only of use
    /// as a starting point for [`FreeSpace::candidates`].
    pub fn successor(self) -> Self {
        Self { word: self.word + 1, ..self }
    }

    /// The first candidate that is narrower than this one.
    pub fn next_width_class(self) -> Self {
        Self { width_class: self.width_class + 1, word: 0 }
    }

    /// The digits of w.
    pub fn digits(self) -> impl Iterator<Item = u8> {
        (0..self.length()).rev().map(move |shift| (self.word >> shift) as u8 & 1)
    }

    /// The candidate as an AIFV codeword, in which 0 and 1 are exchanged. A `(1)w` leaves the interval of w11 free, and
    /// an AIFV master leaves w00 free.
    pub fn codeword(self) -> Codeword {
        Codeword { digits: self.digits().map(|digit| 1 - digit).collect(), next: usize::from(self.is_master()) }
    }
}

impl fmt::Display for Candidate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = if self.length() == 0 { "λ".to_owned() } else { spell(&self.digits().collect::<Vec<_>>()) };
        write!(formatter, "({}){word}", self.width_class % 2)
    }
}

/// The part of a state's interval that no symbol has yet.
#[derive(Clone)]
pub struct FreeSpace {
    /// The free intervals, from left to right. They are not empty and do not overlap.
    gaps: Vec<Range<u128>>,
}

impl FreeSpace {
    /// What is left of the state's interval once the candidates in `taken` are given out.
    pub fn new(state: WaitingState, taken: &[Candidate]) -> Self {
        let mut space = Self { gaps: std::iter::once(0..state.end()).collect() };
        for &candidate in taken {
            space.take(candidate);
        }
        space
    }

    /// The index of the gap that the candidate lies in.
    fn gap_holding(&self, candidate: Candidate) -> Option<usize> {
        let span = candidate.span();
        self.gaps.iter().position(|gap| gap.start <= span.start && span.end <= gap.end)
    }

    /// The free width, measured in whole intervals of words as long as this candidate's.
    pub fn in_units_of(&self, candidate: Candidate) -> f64 {
        let free_width: u128 = self.gaps.iter().map(|gap| gap.end - gap.start).sum();
        free_width as f64 / (1_u128 << candidate.log_width()) as f64
    }

    /// Whether the whole of the candidate is still free.
    pub fn holds(&self, candidate: Candidate) -> bool {
        self.gap_holding(candidate).is_some()
    }

    /// Removes the candidate's interval from the free space. Nothing changes if it is not all free.
    pub fn take(&mut self, candidate: Candidate) {
        let Some(index) = self.gap_holding(candidate) else { return };
        let (gap, span) = (&self.gaps[index], candidate.span());
        let either_side = [gap.start..span.start, span.end..gap.end];
        self.gaps.splice(index..=index, either_side.into_iter().filter(|side| !side.is_empty()));
    }

    /// The candidates that fit, in order, from `first` on.
    pub fn candidates(&self, first: Candidate) -> impl Iterator<Item = Candidate> {
        (first.width_class..=Candidate::LAST_WIDTH_CLASS).flat_map(move |width_class| {
            let lowest_word = if width_class == first.width_class { first.word } else { 0 };
            let log_width = Candidate { width_class, word: 0 }.log_width();
            self.gaps.iter().flat_map(move |gap| {
                // Rounding up gives the first word of this length that starts inside the gap.
                let first_inside = (gap.start + (1 << log_width) - 1) >> log_width;
                (first_inside.max(lowest_word)..)
                    .map(move |word| Candidate { width_class, word })
                    .take_while(|next| next.span().end <= gap.end)
            })
        })
    }
}
