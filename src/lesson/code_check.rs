//! What "Check my code" says about a code that the viewer has made for a source.

use std::cmp::Ordering;

use super::alphabet::Alphabet;
use super::inputs::{Inputs, Offer, Problem, RADIX, problem};
use super::narration::{Narration, mention, mention_all};
use super::number::{WeightFormat, apart, decimals};
use crate::coding::code::{Radix, spell};
use crate::coding::limits::REVIEWED_SYMBOLS;
use crate::coding::review::{CodeReview, Decodability, HuffmanDeparture, MatchError, Subtree, words_by_symbol};
use crate::wording::t;

/// The parameter that holds the code's text.
pub const CODE_FIELD: &str = "code";

/// The answer to one of the three questions about a code.
#[derive(Debug, PartialEq)]
pub struct CodeFinding {
    pub is_yes: bool,
    pub heading: String,
    pub reason: Narration,
}

#[derive(Debug, PartialEq)]
pub struct CodeCheck {
    /// Each symbol with the word that was read for it.
    pub as_read: Narration,
    /// Whether it can be decoded, whether it is optimal, and whether it is a Huffman code.
    pub findings: [CodeFinding; 3],
}

/// What keeps a code from being checked, with a button for each way to read a text that has several.
#[derive(PartialEq)]
pub struct CheckRefusal {
    pub problem: Problem,
    pub offers: Vec<Offer>,
}

impl From<Problem> for CheckRefusal {
    fn from(problem: Problem) -> Self {
        Self { problem, offers: Vec::new() }
    }
}

/// The inputs to start from: a lesson's source and radix, with this text for the code.
pub fn starting_inputs(of_lesson: &Inputs, code: &str) -> Inputs {
    let has_radix = of_lesson.settings().any(|setting| setting.name == RADIX.name);
    let mut inputs = Inputs::new(of_lesson.lesson, of_lesson.source_params());
    inputs.params.set(RADIX.name, if has_radix { of_lesson.text(RADIX.name) } else { "2".to_owned() });
    inputs.params.set(CODE_FIELD, code);
    inputs
}

pub fn check(inputs: &Inputs) -> Result<CodeCheck, CheckRefusal> {
    let source = inputs.source().map_err(|problem| CheckRefusal {
        problem: Problem { field: "source", ..problem },
        offers: inputs.source_offers().concat(),
    })?;
    if source.len() > REVIEWED_SYMBOLS {
        let text = t!("check-error-symbols", symbols = source.len(), limit = REVIEWED_SYMBOLS);
        return Err(Problem { field: "source", text }.into());
    }
    let radix = inputs.radix()?;
    let words = words_by_symbol(&source, &inputs.text(CODE_FIELD), radix)
        .map_err(|error| refusal(&error, source.len(), radix))?;
    let review = CodeReview::new(&source, &words, radix);
    let alphabet = Alphabet::new(source);

    let entries: Vec<String> =
        words.iter().enumerate().map(|(symbol, word)| format!("{}={}", mention(symbol), spell(word))).collect();
    let findings = [on_decoding(&review, &words), on_length(&review, radix), on_huffman(&review, &alphabet)];
    Ok(CodeCheck {
        as_read: Narration::naming(&alphabet, &t!("check-as-read", code = entries.join(", "))),
        findings: findings.map(|(is_yes, heading, reason)| CodeFinding {
            is_yes,
            heading,
            reason: Narration::naming(&alphabet, &reason),
        }),
    })
}

fn refusal(error: &MatchError, symbols: usize, radix: Radix) -> CheckRefusal {
    let (text, offers) = match error {
        MatchError::Unreadable(error) => {
            (problem::words_error(error, radix.get()), Offer::of_readings(error, CODE_FIELD))
        }
        MatchError::WrongCount(words) => (t!("check-error-count", words = *words, symbols = symbols), Vec::new()),
        MatchError::UnknownName(name) => (t!("check-error-unknown", name = name), Vec::new()),
        MatchError::MissingWord(name) => (t!("check-error-missing", name = name), Vec::new()),
    };
    CheckRefusal { problem: Problem { field: CODE_FIELD, text }, offers }
}

/// Each of these three functions returns whether the answer is yes, its heading, and its reason.
fn on_decoding(review: &CodeReview, words: &[Vec<u8>]) -> (bool, String, String) {
    match &review.decodability {
        Decodability::Prefix => (true, t!("check-prefix"), t!("check-prefix-why")),
        &Decodability::Delayed { shorter, longer } => {
            let [start, whole] =
                [shorter, longer].map(|symbol| format!("{} ({})", mention(symbol), spell(&words[symbol])));
            (true, t!("check-delayed"), t!("check-delayed-why", start = start, whole = whole))
        }
        Decodability::Ambiguous(readings) => {
            let digits: String = readings[0].iter().map(|&symbol| spell(&words[symbol])).collect();
            let [one, other] = readings.each_ref().map(|reading| {
                let symbols: Vec<String> = reading.iter().copied().map(mention).collect();
                let pieces: Vec<String> = reading.iter().map(|&symbol| spell(&words[symbol])).collect();
                format!("{} ({})", symbols.join(" "), pieces.join("·"))
            });
            (false, t!("check-ambiguous"), t!("check-ambiguous-why", digits = digits, one = one, other = other))
        }
    }
}

fn on_length(review: &CodeReview, radix: Radix) -> (bool, String, String) {
    let lengths = [review.length, review.least_length];
    let told_apart = apart(lengths, decimals);
    let kind = match review.against_least {
        Ordering::Less | Ordering::Equal if matches!(review.decodability, Decodability::Ambiguous(_)) => "ambiguous",
        Ordering::Greater if told_apart.is_none() => "barely",
        Ordering::Greater => "longer",
        _ => "optimal",
    };
    let [length, least] = told_apart.unwrap_or_else(|| lengths.map(decimals));
    let heading = t!(if kind == "optimal" { "check-optimal" } else { "check-not-optimal" });
    (
        kind == "optimal",
        heading,
        t!("check-length-why", kind = kind, length = length, least = least, radix = radix.get()),
    )
}

fn on_huffman(review: &CodeReview, alphabet: &Alphabet) -> (bool, String, String) {
    let weights = WeightFormat::new(&alphabet.source);
    let listed = |nodes: &[Subtree]| {
        let written =
            |node: &Subtree| format!("{} ({})", mention_all(node.symbols.iter().copied()), weights.of(&node.weight));
        nodes.iter().map(written).collect::<Vec<_>>().join(" + ")
    };
    let reason = match &review.departure {
        None => return (true, t!("check-huffman"), t!("check-huffman-why")),
        Some(HuffmanDeparture::NotPrefix) => t!("check-not-prefix-why"),
        Some(HuffmanDeparture::OnlyChild(digits)) => t!("check-only-child-why", digits = spell(digits)),
        Some(HuffmanDeparture::OtherMerge { merges_done, lightest, siblings }) => t!(
            "check-other-merge-why",
            number = merges_done + 1,
            lightest = listed(lightest),
            siblings = listed(siblings)
        ),
    };
    let is_optimal = review.against_least.is_eq() && !matches!(review.decodability, Decodability::Ambiguous(_));
    (false, t!("check-not-huffman"), if is_optimal { t!("check-optimal-anyway", reason = reason) } else { reason })
}
