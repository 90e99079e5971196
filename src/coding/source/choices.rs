//! What the user decides where a text can be read in more than one way.

use std::fmt;

/// The user's answers. An answer that does not apply to the text is ignored.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Choices {
    /// The heading of the column that has the weights, or its number, counted from 1.
    pub column: Option<String>,
    /// The [`SourceReading::word`] of each answer, with commas between them.
    pub reading: Option<String>,
}

/// One way to read a piece of text that has several.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SourceReading {
    /// The mark in `1,200`, `1.200` or `1 200` separates thousands.
    Thousands,
    /// The mark is a decimal mark.
    Decimal,
    /// The mark stands between two weights.
    Separate,
    /// In a table of nothing but numbers, the first column has the names.
    NamesLeft,
    /// In such a table, the second column has the names.
    NamesRight,
    /// In such a table, each row of weights has its names above it.
    NamesAbove,
    /// In such a table, every number is a weight.
    NoNames,
    /// A first line such as `E120` is a heading.
    Heading,
    /// Such a first line is a symbol and its weight.
    NoHeading,
    /// A row that is called a total, but is not the sum, is left out.
    Total,
    /// A row that is called a total is a symbol.
    NoTotal,
    /// A line over or under the table, such as `Entropy: 1.485`, is left out.
    Remark,
    /// Such a line is a symbol and its weight.
    NoRemark,
    /// A weight with a blank name belongs to the space character.
    Space,
    /// A weight with a blank name belongs to the line end.
    LineEnd,
    /// A weight with a blank name is left out.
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

    /// How links and the command spell this reading.
    pub fn word(self) -> &'static str {
        Self::WORDS.into_iter().find_map(|(reading, word)| (reading == self).then_some(word)).unwrap_or_default()
    }

    /// The reading that is spelt `word`, if there is one.
    pub fn named(word: &str) -> Option<Self> {
        Self::WORDS.into_iter().find_map(|(reading, known)| (known == word.trim()).then_some(reading))
    }
}

/// A choice that the user can make, by setting `parameter` to `value`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ChoiceOffer {
    /// The link's parameter and the command's flag: `column` or `reading`.
    pub parameter: &'static str,
    /// A value for `reading` also holds the answers that the user gave to the text's other questions.
    pub value: String,
    /// Whether the text is now read in this way, by choice or by default.
    pub is_taken: bool,
    /// Offers with the same number are alternatives to one another.
    pub question: usize,
    /// The reading that is offered, or `None` if a column is offered.
    pub reading: Option<SourceReading>,
    /// The piece of the text that is in doubt, or the column's heading, which may be empty.
    pub subject: String,
    /// What the subject becomes if the offer is taken, or the column's first weights.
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
