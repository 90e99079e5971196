//! What the user is told about a source's text: errors, which refuse it, and notes, which say what was changed.

use std::fmt;

use super::name::visible;
use crate::coding::limits;

/// Why a text is not a source. Its message names the cause and the place.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}{fault}", line.map_or_else(String::new, |line| format!("line {line}: ")))]
pub struct SourceError {
    pub(crate) fault: Fault,
    pub(crate) line: Option<usize>,
}

/// The cause of a [`SourceError`]. Each `String` is the piece of the input that is at fault.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("the source is empty; give weights such as a:0.4 b:0.6")]
    Empty,
    #[error("every weight is zero")]
    AllZero,
    #[error("“{0}” is not a number; write a weight as 0.25, 1/4 or 25%, and a named one as a:0.25")]
    NotANumber(String),
    #[error("the weight {0} is negative")]
    Negative(String),
    #[error("the weight {0} divides by zero")]
    ZeroDenominator(String),
    #[error("the weight {0} is past the limit of {digits} digits and an exponent of ±{exponent}; round it",
        digits = limits::WEIGHT_DIGITS, exponent = limits::WEIGHT_EXPONENT)]
    NumberTooLong(String),
    #[error(
        "the fractions' common denominator is past the limit of {} bits; write them as decimals",
        limits::DENOMINATOR_BITS
    )]
    DenominatorTooLarge,
    #[error(
        "the comma in {0} is ambiguous; use a point for decimals, spaces between weights and no thousands separator"
    )]
    AmbiguousComma(String),
    #[error("the point in {0} may separate thousands; leave it out, or write {0}0 for a decimal")]
    AmbiguousPoint(String),
    #[error("the space in {0} may separate thousands; leave it out, or put commas between all the weights")]
    AmbiguousSpace(String),
    #[error("the weights could be “{0}” or “{1}”; keep one of those columns")]
    AmbiguousColumns(String, String),
    #[error("these numbers could be names and weights, or all weights; add a header, or put the weights on one line")]
    AmbiguousTable,
    #[error("“{0}” could be a heading, or a name and its weight; write it like the other rows, or delete it")]
    AmbiguousHeading(String),
    #[error("“{0}” seems to hold ranks or running sums, not weights; add a column of counts or probabilities")]
    NotWeights(String),
    #[error("the function {0} is not worked out here; paste only the numbers that it gives")]
    Call(String),
    #[error("“{0}” shows that part of the table was left out; print the whole table, or save it as CSV")]
    Truncated(String),
    #[error("“{0}” starts a second print-out; keep only the one that has the weights")]
    SecondOutput(String),
    #[error(
        "the lists differ in length: {names} for the names and {weights} for the weights; give each name one weight"
    )]
    UnequalLists { names: usize, weights: usize },
    #[error("the name “{0}” is repeated")]
    RepeatedName(String),
    #[error("“{0}” has no weight; write name:weight, with quotes round a name that has spaces")]
    MissingWeight(String),
    #[error("“{0}” has no weight; fill in its cell, with 0 if it never occurs, or delete its row")]
    BlankWeight(String),
    #[error("“{0}” has no name; name every weight, or none")]
    MissingName(String),
    #[error("the weight {0} has no % sign, but the others suggest one; write {0}%")]
    MissingPercent(String),
    #[error("the weight {0} seems to have lost its decimal point; put it in, or leave out the first 0")]
    MissingPoint(String),
    #[error("a weight is missing after {0}; fill it in, or delete the extra separator")]
    EmptyCell(String),
    #[error("the quote in {0} is not closed")]
    UnclosedQuote(String),
    #[error("the bracket in {0} is not closed; close it, or put quotes round a name that has one")]
    UnclosedBracket(String),
    #[error("the name “{0}” is past the limit of {limit} characters; shorten it", limit = limits::NAME_CHARACTERS)]
    NameTooLong(String),
    #[error("“{0}” is in a third column; keep just names and weights, or give every column a heading, such as “count”")]
    ExtraColumn(String),
    #[error("the source is past the limit of {} symbols; merge the rarest", limits::SYMBOLS)]
    TooManySymbols,
    #[error("the table is past the limit of {} cells; keep just names and weights", limits::SOURCE_CELLS)]
    TooManyCells,
    #[error("the source is past the limit of {} MiB; keep just names and weights", limits::SOURCE_BYTES >> 20)]
    TooLong,
}

impl Fault {
    /// Makes the error for this fault on a line, which is counted from 1.
    pub fn at(self, line: impl Into<Option<usize>>) -> SourceError {
        SourceError { fault: self, line: line.into() }
    }
}

impl From<Fault> for SourceError {
    fn from(fault: Fault) -> Self {
        fault.at(None)
    }
}

/// Something that was done to an input to make it a source.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// The weights did not sum to 1, and were divided by their sum.
    Normalised {
        /// Their sum.
        sum: String,
    },
    /// Symbols of weight zero were left out.
    ZeroWeights {
        /// Their names.
        names: Vec<String>,
    },
    /// A table's title, header or total was not read as a symbol.
    Skipped {
        /// What it said.
        text: String,
    },
    /// A table has more columns than its names and weights.
    UnusedColumns {
        /// Their headings, with commas between them.
        headings: String,
    },
    /// A row was left out as a total, although it is not the sum of the others.
    WrongTotal {
        /// What the row is called.
        name: String,
        /// Its weight.
        stated: String,
        /// The sum of the others.
        sum: String,
    },
}

impl Note {
    /// The sum, the names or the text that the note is about.
    pub(crate) fn subject(&self) -> String {
        match self {
            Self::Normalised { sum } => sum.clone(),
            Self::ZeroWeights { names } => {
                excerpt(&names.iter().map(|name| visible(name)).collect::<Vec<_>>().join(", "))
            }
            Self::Skipped { text } | Self::UnusedColumns { headings: text } | Self::WrongTotal { name: text, .. } => {
                excerpt(text)
            }
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let subject = self.subject();
        match self {
            Self::Normalised { .. } => write!(formatter, "the weights sum to {subject}, so they were normalised"),
            Self::ZeroWeights { .. } => write!(formatter, "left out for having weight zero: {subject}"),
            Self::Skipped { .. } => write!(formatter, "skipped “{subject}” as a heading or a total"),
            Self::UnusedColumns { .. } => write!(formatter, "columns that were not used: {subject}"),
            Self::WrongTotal { stated, sum, .. } => {
                write!(formatter, "skipped “{subject}” as a total, but its {stated} does not match the sum, {sum}")
            }
        }
    }
}

/// Shortens a piece of input and makes its control characters visible, so that a message can quote it.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 48;
    let printable = |c: char| if c.is_control() { visible(&c.to_string()) } else { c.to_string() };
    let mut shown: String = text.chars().take(LONGEST).map(printable).collect();
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown
}
