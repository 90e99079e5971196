//! The viewer's moves, and how a link or a result file spells them. `docs/format.md` has the notation.

use std::fmt;

use super::typed::GREATEST_NUMBER;

/// A play keeps at most this many entries, which is far more than any game needs.
pub const MOST_ENTRIES: usize = 1000;
const SEPARATOR: &str = "_";

#[derive(Debug, Clone, PartialEq)]
pub enum Move {
    /// The ids of the targets, in the order in which they were picked.
    Pick(Vec<usize>),
    /// Made by [`Move::number`].
    Number(f64),
}

impl Move {
    /// A typed number. It is rounded to six places, which keeps links short and is far within the tolerance.
    pub fn number(value: f64) -> Self {
        Self::Number((value * 1e6).round() / 1e6)
    }

    /// The ids that were picked, which are none if the move is a number.
    pub fn picks(&self) -> &[usize] {
        match self {
            Self::Pick(ids) => ids,
            Self::Number(_) => &[],
        }
    }

    /// The number that was typed, which is 0 if the move is a pick.
    pub fn typed(&self) -> f64 {
        match self {
            Self::Pick(_) => 0.0,
            Self::Number(value) => *value,
        }
    }
}

/// One thing that the viewer has done. Undo adds an entry and takes none away, so a mistake stays on record.
#[derive(Debug, Clone, PartialEq)]
pub enum PlayEntry {
    Move(Move),
    Hint,
    /// She has asked for the answer, and the algorithm's own move was made for her.
    Answer,
    Undo,
}

impl fmt::Display for PlayEntry {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Move(Move::Pick(ids)) => {
                formatter.write_str(&ids.iter().map(usize::to_string).collect::<Vec<_>>().join("-"))
            }
            Self::Move(Move::Number(value)) => write!(formatter, ":{value}"),
            Self::Hint => formatter.write_str("hint"),
            Self::Answer => formatter.write_str("answer"),
            Self::Undo => formatter.write_str("undo"),
        }
    }
}

impl PlayEntry {
    fn parse(word: &str) -> Option<Self> {
        if let Some(number) = word.strip_prefix(':') {
            let value = number.parse().ok().filter(|value| (0.0..=GREATEST_NUMBER).contains(value))?;
            return Some(Self::Move(Move::number(f64::abs(value))));
        }
        Some(match word {
            "hint" => Self::Hint,
            "answer" => Self::Answer,
            "undo" => Self::Undo,
            _ => Self::Move(Move::Pick(word.split('-').map(|id| id.parse().ok()).collect::<Option<_>>()?)),
        })
    }
}

pub fn spell_entries(entries: &[PlayEntry]) -> String {
    entries.iter().map(PlayEntry::to_string).collect::<Vec<_>>().join(SEPARATOR)
}

/// Each entry of the text, or `None` in place of one that cannot be read.
pub fn read_entries(text: &str) -> impl Iterator<Item = Option<PlayEntry>> {
    text.split_terminator(SEPARATOR).map(PlayEntry::parse)
}
