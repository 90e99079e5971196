//! The intervals that a symbol can get: `(0)w`, the whole interval of the binary word w, and
//! `(1)w`, its first three quarters.

use std::fmt;
use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::coding::code::{Codeword, spell};

/// An optimal tree for n symbols is less than 2n deep, so the search loses nothing past this.
const LONGEST_WORD: u8 = 100;
/// [0,4) in units that make every candidate's ends whole.
pub const FULL: u128 = 1 << (LONGEST_WORD + 2);

/// The two states in which the coder waits for a symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum WaitingState {
    Whole,
    ThreeQuarters,
}

impl WaitingState {
    pub fn end(self) -> u128 {
        match self {
            Self::Whole => FULL,
            Self::ThreeQuarters => FULL / 4 * 3,
        }
    }
}

/// Candidates are ordered widest first, and from the left within one width.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C, packed)]
pub struct Candidate {
    /// Twice the length of w, plus 1 for `(1)w`. Each width_class is narrower than the one before.
    pub width_class: u8,
    /// The digits of w as a number.
    pub word: u128,
}

impl Candidate {
    pub const LAST_WIDTH_CLASS: u8 = 2 * LONGEST_WORD + 1;

    pub fn length(self) -> u8 {
        self.width_class / 2
    }

    fn is_master(self) -> bool {
        self.width_class % 2 == 1
    }

    /// log₂ of the width of w's whole interval.
    fn scale(self) -> u8 {
        LONGEST_WORD + 2 - self.length()
    }

    pub fn span(self) -> Range<u128> {
        let quarters: u128 = if self.is_master() { 3 } else { 4 };
        let start = self.word << self.scale();
        start..start + (quarters << (self.scale() - 2))
    }

    /// At the starting price, this is −log₂ of its share of [0,4).
    pub fn cost(self, price: f64) -> f64 {
        f64::from(self.length()) + if self.is_master() { price } else { 0.0 }
    }

    /// The place just after this one in the order, which may be past its width_class's end.
    pub fn successor(self) -> Self {
        Self { word: self.word + 1, ..self }
    }

    pub fn next_width_class(self) -> Self {
        Self { width_class: self.width_class + 1, word: 0 }
    }

    fn digits(self) -> impl Iterator<Item = u8> {
        (0..self.length()).rev().map(move |shift| (self.word >> shift) as u8 & 1)
    }

    /// AIFV's spelling, in which 0 and 1 are exchanged.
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
    /// Disjoint, not empty, and from left to right.
    gaps: Vec<Range<u128>>,
}

impl FreeSpace {
    pub fn new(state: WaitingState, taken: &[Candidate]) -> Self {
        let mut room = Self { gaps: std::iter::once(0..state.end()).collect() };
        for &candidate in taken {
            room.take(candidate);
        }
        room
    }

    fn gap_holding(&self, candidate: Candidate) -> Option<usize> {
        let span = candidate.span();
        self.gaps.iter().position(|gap| gap.start <= span.start && span.end <= gap.end)
    }

    /// How many whole intervals of this candidate's word would fill it.
    pub fn in_units_of(&self, candidate: Candidate) -> f64 {
        self.gaps.iter().map(|gap| gap.end - gap.start).sum::<u128>() as f64 / (1_u128 << candidate.scale()) as f64
    }

    pub fn holds(&self, candidate: Candidate) -> bool {
        self.gap_holding(candidate).is_some()
    }

    pub fn take(&mut self, candidate: Candidate) {
        if let Some(index) = self.gap_holding(candidate) {
            let (gap, span) = (self.gaps[index].clone(), candidate.span());
            self.gaps.splice(
                index..=index,
                [gap.start..span.start, span.end..gap.end].into_iter().filter(|rest| !rest.is_empty()),
            );
        }
    }

    /// The candidates that fit, in order, from `first` on.
    pub fn candidates(&self, first: Candidate) -> impl Iterator<Item = Candidate> {
        (first.width_class..=Candidate::LAST_WIDTH_CLASS).flat_map(move |width_class| {
            let lowest_word = if width_class == first.width_class { first.word } else { 0 };
            let scale = Candidate { width_class, word: 0 }.scale();
            self.gaps.iter().flat_map(move |gap| {
                let first_inside = (gap.start + (1 << scale) - 1) >> scale;
                (first_inside.max(lowest_word)..)
                    .map(move |word| Candidate { width_class, word })
                    .take_while(|next| next.span().end <= gap.end)
            })
        })
    }
}
