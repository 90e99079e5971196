//! What the user decides where a text can be read in more than one way.

use std::fmt;

use super::{Source, SourceError, parse};

/// The user's answers. One that does not apply to the text is ignored.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Choices {
    /// The heading of the column that has the weights, or its number from 1.
    pub column: Option<String>,
    /// The [`SourceReading::word`] of each answer, with commas between them.
    pub reading: Option<String>,
}

/// One way to read a piece of text that has several.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SourceReading {
    /// The mark in `1,200`, `1.200` or `1 200` separates thousands.
    Thousands,
    /// It is a decimal mark.
    Decimal,
    /// It stands between two weights.
    Separate,
    /// In a table of nothing but numbers, the first column has the names.
    NamesLeft,
    /// The second column has them.
    NamesRight,
    /// Each row of weights has its names above it.
    NamesAbove,
    /// Every number is a weight.
    NoNames,
    /// A first line such as `E120` is a heading.
    Heading,
    /// It is a symbol and its weight.
    NoHeading,
    /// A row that is called a total, but is not the sum, is left out.
    Total,
    /// It is a symbol.
    NoTotal,
    /// A line over or under the table, such as `Entropy: 1.485`, is left out.
    Remark,
    /// It is a symbol.
    NoRemark,
    /// A weight with a blank name is that of the space.
    Space,
    /// It is that of the line end.
    LineEnd,
    /// It is left out.
    SkipBlank,
}

impl SourceReading {
    const WORDS: [(Self, &str); 16] = [
        (Self::Thousands, "thousands"),
        (Self::Decimal, "decimal"),
        (Self::Separate, "separate"),
        (Self::NamesLeft, "names-left"),
        (Self::NamesRight, "names-right"),
        (Self::NamesAbove, "names-above"),
        (Self::NoNames, "no-names"),
        (Self::Heading, "heading"),
        (Self::NoHeading, "no-heading"),
        (Self::Total, "total"),
        (Self::NoTotal, "no-total"),
        (Self::Remark, "remark"),
        (Self::NoRemark, "no-remark"),
        (Self::Space, "space"),
        (Self::LineEnd, "line-end"),
        (Self::SkipBlank, "skip-blank"),
    ];

    /// How links and the command spell each reading.
    pub fn words() -> impl Iterator<Item = &'static str> {
        Self::WORDS.into_iter().map(|(_, word)| word)
    }

    pub fn word(self) -> &'static str {
        Self::WORDS.into_iter().find_map(|(reading, word)| (reading == self).then_some(word)).unwrap_or_default()
    }

    pub fn named(word: &str) -> Option<Self> {
        Self::WORDS.into_iter().find_map(|(reading, known)| (known == word.trim()).then_some(reading))
    }
}

/// A choice that the user can make, by setting `parameter` to `value`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ChoiceOffer {
    /// `column` or `reading`.
    pub parameter: &'static str,
    /// A reading's value keeps the answers that were given to the text's other questions.
    pub value: String,
    /// Whether the text is now read in this way, by choice or by default.
    pub is_taken: bool,
    /// Offers with the same number are alternatives to one another.
    pub question: usize,
    /// `None` for a column.
    pub reading: Option<SourceReading>,
    /// The piece of the text that is in doubt, or the column's heading, which may be empty.
    pub subject: String,
    /// What that piece becomes, or the column's first weights.
    pub preview: String,
}

impl fmt::Display for ChoiceOffer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { subject, preview, .. } = self;
        match self.reading {
            None => write!(formatter, "the weights are {preview}"),
            Some(SourceReading::Thousands | SourceReading::Decimal) => write!(formatter, "{subject} is {preview}"),
            Some(SourceReading::Separate) => write!(formatter, "{subject} is the weights {preview}"),
            Some(SourceReading::NamesLeft | SourceReading::NamesRight | SourceReading::NamesAbove) => {
                write!(formatter, "the names are {preview}")
            }
            Some(SourceReading::NoNames) => write!(formatter, "every number is a weight"),
            Some(SourceReading::Heading) => write!(formatter, "“{subject}” is a heading"),
            Some(
                SourceReading::NoHeading | SourceReading::NoRemark | SourceReading::Space | SourceReading::LineEnd,
            ) => {
                write!(formatter, "“{subject}” has weight {preview}")
            }
            Some(SourceReading::Total) => write!(formatter, "“{subject}” is a total"),
            Some(SourceReading::Remark) => write!(formatter, "“{subject}” is not a symbol"),
            Some(SourceReading::NoTotal) => write!(formatter, "“{subject}” is a symbol"),
            Some(SourceReading::SkipBlank) => write!(formatter, "the weight {preview} is left out"),
        }
    }
}

/// All that one reading of a text finds.
pub struct Findings {
    pub source: Result<Source, SourceError>,
    /// The ways to read the text, whether or not one has been chosen. Empty for an ordinary source.
    pub offers: Vec<ChoiceOffer>,
    /// If the chosen column is not one of the text's columns of numbers, their names.
    pub columns_instead: Option<Vec<String>>,
}

impl Findings {
    pub fn of(text: &str, choices: &Choices) -> Self {
        let mut reader = parse::Reader::new(choices);
        let source = Source::read_by(text, &mut reader);
        // A text that is refused before its columns are found has a better error of its own.
        let columns_instead = reader.take_columns_instead().filter(|columns| source.is_ok() || !columns.is_empty());
        Self { source, offers: reader.into_offers(), columns_instead }
    }
}
