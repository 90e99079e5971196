//! The members of the AIFV family, and what follows from their numbers of trees and digits.

use serde::{Deserialize, Serialize};

use crate::coding::code::{Codeword, Radix};
use crate::coding::limits;

/// A kind of AIFV code: binary with 2 to 5 trees, or with 3 to 5 digits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedKind")]
pub struct AifvKind {
    pub(crate) radix: Radix,
    pub(crate) trees: usize,
}

/// A kind as serde reads it, before it is known to be one that exists.
#[derive(Deserialize)]
struct UncheckedKind {
    radix: Radix,
    trees: usize,
}

impl TryFrom<UncheckedKind> for AifvKind {
    type Error = &'static str;

    fn try_from(UncheckedKind { radix, trees }: UncheckedKind) -> Result<Self, Self::Error> {
        let kind = if radix == Radix::BINARY { Self::with_trees(trees) } else { Self::with_radix(radix.get()) };
        kind.filter(|kind| kind.trees == trees).ok_or("no AIFV code has this radix and so many trees")
    }
}

impl AifvKind {
    /// The original AIFV code, with two binary trees.
    pub(crate) const PLAIN: Self = Self { radix: Radix::BINARY, trees: 2 };
    /// The most trees in a binary code, and the most digits in a K-ary one.
    pub(crate) const MOST: usize = 5;

    /// Binary AIFV-m, which decodes with a delay of at most m bits. `None` unless m is from 2 to 5.
    #[must_use]
    pub fn with_trees(trees: usize) -> Option<Self> {
        (2..=Self::MOST).contains(&trees).then_some(Self { radix: Radix::BINARY, trees })
    }

    /// K-ary AIFV, with K − 1 trees and a delay of one digit; or for K = 2, binary AIFV. `None` unless K is from 2 to
    /// 5.
    #[must_use]
    pub fn with_radix(digits: usize) -> Option<Self> {
        Radix::new(digits).filter(|_| digits <= Self::MOST).map(|radix| Self { radix, trees: (digits - 1).max(2) })
    }

    pub(crate) fn is_binary(self) -> bool {
        self.radix == Radix::BINARY
    }

    /// The share of a node's interval that a symbol of this degree takes. The rest belongs to the longer codewords
    /// below it, so a leaf takes all of it, and a binary master of degree 1 takes three quarters.
    pub(super) fn width(self, degree: usize) -> f64 {
        match degree {
            0 => 1.0,
            _ if self.is_binary() => 1.0 - 0.5_f64.powi(degree as i32 + 1),
            _ => 1.0 - degree as f64 / self.radix.get() as f64,
        }
    }

    /// The price of each degree for an ideal coder, which is the information in its width. The prices are rounded, so
    /// that they are the same on platforms whose logarithms differ in the last bits.
    pub(super) fn starting_prices(self) -> Vec<f64> {
        let price = |degree| (1e9 * self.width(degree).log2().abs() / self.radix.bits()).round() / 1e9;
        (0..self.trees).map(price).collect()
    }

    /// The largest source for which the optimal code of this kind is looked for.
    pub(crate) fn most_symbols(self) -> usize {
        match self.trees {
            _ if !self.is_binary() => limits::KARY_AIFV_SYMBOLS,
            2 => limits::AIFV_SYMBOLS,
            trees => limits::AIFV_M_SYMBOLS[trees - 3],
        }
    }

    /// The trees for a source of one symbol. Its codeword is empty in T0. The other trees are never reached, and give
    /// it the greatest digit, with which any tree may start.
    pub(super) fn lone_symbol(self) -> Vec<Vec<Codeword>> {
        let greatest_digit = self.radix.get() as u8 - 1;
        let mut trees = vec![vec![Codeword { digits: vec![greatest_digit], next: 0 }]; self.trees];
        trees[0][0].digits.clear();
        trees
    }
}
