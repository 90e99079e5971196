//! The parsers' errors and notes in the viewer's language.

use crate::coding::decodability::WordsError;
use crate::coding::limits;
use crate::coding::source::{ChoiceOffer, Fault, Note, SourceError, SourceReading};
use crate::wording::t;

/// An error in the inputs. Its text is shown beside the control of the parameter `field`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    pub field: &'static str,
    pub text: String,
}

pub fn source_error(error: &SourceError) -> String {
    let fault = match &error.fault {
        Fault::Empty => t!("error-empty"),
        Fault::AllZero => t!("error-all-zero"),
        Fault::NotANumber(text) => t!("error-not-a-number", text = text),
        Fault::Negative(text) => t!("error-negative", text = text),
        Fault::ZeroDenominator(text) => t!("error-zero-denominator", text = text),
        Fault::NumberTooLong(text) => {
            t!("error-number-too-long", text = text, digits = limits::WEIGHT_DIGITS, exponent = limits::WEIGHT_EXPONENT)
        }
        Fault::DenominatorTooLarge => t!("error-denominator-too-large"),
        Fault::AmbiguousComma(text) => t!("error-ambiguous-comma", text = text),
        Fault::AmbiguousPoint(text) => t!("error-ambiguous-point", text = text),
        Fault::AmbiguousSpace(text) => t!("error-ambiguous-space", text = text),
        Fault::AmbiguousColumns(first, second) => t!("error-ambiguous-columns", first = first, second = second),
        Fault::NameTooLong(text) => t!("error-name-too-long", text = text, limit = limits::NAME_CHARACTERS),
        Fault::AmbiguousTable => t!("error-ambiguous-table"),
        Fault::AmbiguousHeading(text) => t!("error-ambiguous-heading", text = text),
        Fault::NotWeights(text) => t!("error-not-weights", text = text),
        Fault::Call(text) => t!("error-call", text = text),
        Fault::Truncated(text) => t!("error-truncated-table", text = text),
        Fault::SecondOutput(text) => t!("error-second-output", text = text),
        Fault::UnequalLists { names, weights } => t!("error-unequal-lists", names = names, weights = weights),
        Fault::RepeatedName(text) => t!("error-repeated-name", text = text),
        Fault::MissingWeight(text) => t!("error-missing-weight", text = text),
        Fault::BlankWeight(text) => t!("error-blank-weight", text = text),
        Fault::MissingName(text) => t!("error-missing-name", text = text),
        Fault::MissingPercent(text) => t!("error-missing-percent", text = text),
        Fault::MissingPoint(text) => t!("error-missing-point", text = text),
        Fault::EmptyCell(text) => t!("error-empty-cell", text = text),
        Fault::UnclosedQuote(text) => t!("error-unclosed-quote", text = text),
        Fault::UnclosedBracket(text) => t!("error-unclosed-bracket", text = text),
        Fault::ExtraColumn(text) => t!("error-extra-column", text = text),
        Fault::TooManySymbols | Fault::TooManyCells | Fault::TooLong => {
            t!("error-too-long", limit = super::MOST_SYMBOLS)
        }
    };
    match error.line {
        Some(line) => t!("error-at-line", line = line, fault = fault),
        None => fault,
    }
}

/// Why a text is not a list of codewords in this radix.
pub fn words_error(error: &WordsError, radix: usize) -> String {
    match error {
        WordsError::Empty => t!("error-code-empty"),
        WordsError::NotADigit { word, character, better_radix } => {
            let fault = t!("error-not-a-digit", character = character, radix = radix);
            let key = if better_radix.is_some() { "error-code-radix" } else { "error-code-digit" };
            t!(key, word = word, fault = fault, radix = better_radix.unwrap_or(radix))
        }
        WordsError::SeveralReadings(_) => t!("error-code-several"),
        WordsError::SplitWord(text) => t!("error-code-split", text = text),
        WordsError::EmptyWord => t!("error-code-empty-word"),
        WordsError::MissingName(text) => t!("error-code-name", text = text),
        WordsError::RepeatedName(text) => t!("error-repeated-name", text = text),
        WordsError::UnclosedQuote(text) => t!("error-unclosed-quote", text = text),
        WordsError::TooLarge => t!("error-code-large", words = limits::TYPED_WORDS, digits = limits::TYPED_WORD_DIGITS),
    }
}

pub fn note(note: &Note) -> String {
    let key = match note {
        Note::Normalised { .. } => "note-normalised",
        Note::ZeroWeights { .. } => "note-zero-weights",
        Note::Skipped { .. } => "note-skipped",
        Note::UnusedColumns { .. } => "note-unused-columns",
        Note::WrongTotal { stated, sum, .. } => {
            return t!("note-wrong-total", subject = note.subject(), stated = stated, sum = sum);
        }
    };
    t!(key, subject = note.subject())
}

/// The words on the button that takes an offer.
pub fn offer_label(offer: &ChoiceOffer) -> String {
    let key = match offer.reading {
        None if offer.subject.is_empty() => "offer-unheaded-column",
        None => return offer.subject.clone(),
        Some(SourceReading::Thousands | SourceReading::Decimal) => "offer-number",
        Some(SourceReading::Separate) => "offer-separate",
        Some(SourceReading::NamesLeft | SourceReading::NamesRight | SourceReading::NamesAbove) => "offer-names",
        Some(SourceReading::NoNames) => "offer-no-names",
        Some(SourceReading::Heading) => "offer-heading",
        Some(SourceReading::NoHeading | SourceReading::NoRemark | SourceReading::Space | SourceReading::LineEnd) => {
            "offer-weight"
        }
        Some(SourceReading::Total) => "offer-total",
        Some(SourceReading::Remark) => "offer-remark",
        Some(SourceReading::NoTotal) => "offer-symbol",
        Some(SourceReading::SkipBlank) => "offer-skip",
    };
    t!(key, subject = &offer.subject, preview = &offer.preview)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::coding::source::{Choices, Findings};

    #[test]
    fn each_offer_says_what_it_makes_of_the_text() {
        for (text, expected) in [
            ("a:1,200 b:800", ["1,200 is 1200", "1,200 is 1.2"]),
            ("1,5 2,5", ["1,5 is 1.5", "1,5 is the weights 1, 5"]),
            ("x,north,south\na,1,3\nb,2,1", ["north", "south"]),
            ("1 4\n2 6\n3 4", ["The names are 1, 2, 3", "Every number is a weight"]),
            ("E120\nT,90\nA,80", ["“E” has weight 120", "“E120” is a heading"]),
            ("a 4\nb 3\nEntropy 0.99", ["“Entropy” is not a symbol", "“Entropy” has weight 0.99"]),
            ("a,4\nb,3\nTotal,9", ["“Total” is a total", "“Total” is a symbol"]),
        ] {
            assert_eq!(
                Findings::of(text, &Choices::default()).offers.iter().map(offer_label).collect::<Vec<_>>(),
                expected
            );
        }
    }
}
