//! The size of the code alphabet, and how its digits are written.

use serde::{Deserialize, Deserializer, Serialize, de};

/// The number of digits that a code is written in, from 2 to 16. Those past 9 are spelt A to F.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Radix(u8);

impl<'de> Deserialize<'de> for Radix {
    fn deserialize<Input: Deserializer<'de>>(input: Input) -> Result<Self, Input::Error> {
        Self::new(u8::deserialize(input)?.into()).ok_or_else(|| de::Error::custom("a radix is from 2 to 16"))
    }
}

impl Radix {
    /// Bits.
    pub const BINARY: Self = Self(2);
    pub(crate) const DECIMAL: Self = Self(10);
    pub(crate) const GREATEST: Self = Self(16);

    /// `None` unless `digits` is from 2 to 16.
    #[must_use]
    pub fn new(digits: usize) -> Option<Self> {
        (2..=Self::GREATEST.get()).contains(&digits).then_some(Self(digits as u8))
    }

    /// The number of digits.
    #[must_use]
    pub const fn get(self) -> usize {
        self.0 as usize
    }

    /// The information in one digit, in bits.
    pub(crate) fn bits(self) -> f64 {
        f64::from(self.0).log2()
    }

    /// The value of a character as a digit, or `None` if this radix has no such digit.
    pub(crate) fn digit(self, character: char) -> Option<u8> {
        character.to_digit(self.0.into()).map(|digit| digit as u8)
    }
}

/// Writes digits as text, with A to F for those past 9.
pub fn spell(digits: &[u8]) -> String {
    digits.iter().map(|&digit| char::from_digit(digit.into(), 36).unwrap_or('?').to_ascii_uppercase()).collect()
}
