//! The quiz's questions: the width of a codeword's interval, the suffix that is left dangling, and the code's class.

use super::narration::describe_verdict;
use super::run::{KraftRun, VerdictEvidence};
use super::steps::{KraftStep, KraftSumStep, SuffixTestStep};
use super::verdict::{code_classes, narrowest_class};
use crate::coding::decodability::Comparison;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, choice_kind};
use crate::lesson::shared::code_view::word;
use crate::wording::t;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &KraftRun, step: KraftStep) -> Option<Draft> {
    match step {
        KraftStep::Sum(KraftSumStep::AddCodeword { symbol }) => which_width(run, &run.code.words[symbol]),
        KraftStep::SuffixTest(SuffixTestStep::Compare { index }) => {
            Some(which_suffix(run, run.test.comparisons[index]))
        }
        KraftStep::Verdict => Some(which_class(run)),
        _ => None,
    }
}

/// There is no question for a codeword so long that the denominators would overflow.
fn which_width(run: &KraftRun, codeword: &[u8]) -> Option<Draft> {
    let radix = run.code.radix.get() as u32;
    let length = codeword.len() as u32;
    let one_digit_more = radix.checked_pow(length + 1)?;
    let right_denominator = one_digit_more / radix;
    let one_digit_fewer = right_denominator / radix;

    let mut draft = Draft::new(t!("quiz-kraft-width", word = word(codeword), base = radix));
    for denominator in [right_denominator, one_digit_fewer, one_digit_more, length, radix * length] {
        let is_right = denominator == right_denominator;
        let why = t!(
            "quiz-kraft-width-why",
            kind = choice_kind(is_right, false),
            base = radix,
            length = length,
            own = right_denominator,
        );
        let label = if denominator == 1 { "1".to_owned() } else { format!("1/{denominator}") };
        draft.offer(label, is_right, why);
    }
    Some(draft)
}

fn which_suffix(run: &KraftRun, comparison: Comparison) -> Draft {
    let codeword = &run.code.words[comparison.word][..];
    let dangling = run.dangling_digits(comparison);
    let (shorter, longer) = if codeword.len() < dangling.len() { (codeword, dangling) } else { (dangling, codeword) };
    let suffix = &longer[shorter.len()..];
    // One mistake is to take the shorter string off the wrong end of the longer.
    let wrong_end = &longer[..suffix.len()];

    let prompt = t!("quiz-kraft-suffix", round = comparison.round, word = word(codeword), ahead = word(dangling));
    let mut draft = Draft::new(prompt);
    for digits in [suffix, shorter, longer, wrong_end, &[]] {
        let is_right = digits == suffix;
        let kind = if suffix.is_empty() { "equal" } else { choice_kind(is_right, false) };
        let why =
            t!("quiz-kraft-suffix-why", kind = kind, short = word(shorter), long = word(longer), own = word(suffix));
        let label = if digits.is_empty() { t!("quiz-nothing") } else { word(digits) };
        draft.offer(label, is_right, why);
    }
    draft
}

fn which_class(run: &KraftRun) -> Draft {
    let narrowest = narrowest_class(run);
    let reason = match run.evidence() {
        VerdictEvidence::SharedCodeword { .. } | VerdictEvidence::TwoReadings(_) => describe_verdict(run),
        VerdictEvidence::Prefix { shorter, longer } => {
            t!("quiz-kraft-decodable", short = mention(shorter), long = mention(longer))
        }
        VerdictEvidence::PrefixFree => t!("quiz-kraft-instantaneous"),
    };
    let mut draft = Draft::in_order(t!("quiz-kraft-class"));
    for (index, class) in code_classes().into_iter().enumerate() {
        let why = if index < narrowest { t!("quiz-kraft-narrower", fact = &reason) } else { reason.clone() };
        draft.offer(class.name, index == narrowest, why);
    }
    draft
}
