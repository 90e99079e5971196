//! Can a typed code be decoded? Its Kraft intervals, the Sardinas-Patterson test, and the verdict.

mod classes_diagram;
mod intervals;
pub mod job;
mod question;
mod readings_diagram;
mod suffixes;
mod verdict;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::decodability::{Ambiguity, SuffixTest, WordList, WordsError};
use crate::coding::limits;
use crate::coding::numeral::Number;
use crate::coding::source::{Source, excerpt, ratio_to_f64};
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Edit, Inputs, Offer, Problem, RADIX, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::number::significant;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::scene::Row;
use crate::wording::t;
use job::TestSuffixes;
use readings_diagram::{Brick, Readings};

const CODE: Setting = Setting::new("code", SettingKind::Text);

pub static LESSON: Lesson = Lesson {
    id: "kraft",
    defaults: "code=a:0 b:01 c:10&radix=2",
    examples: &[
        ("ambiguous", ""),
        ("late", "code=a:0 b:01 c:11"),
        ("instantaneous", "code=a:0 b:10 c:110 d:111"),
        ("hidden", "code=a:1 b:011 c:01110 d:1110 e:10011"),
        ("overfull", "code=a:0 b:1 c:00 d:11"),
        ("singular", "code=a:0 b:10 c:10"),
        ("ternary", "code=a:0 b:02 c:12 d:20 e:221&radix=3"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[RADIX, CODE],
    poster: ("code=1 011 01110 1110 10011&step=end", "readings"),
    content: content!(kraft),
};

fn exercise(dice: &mut Dice) -> String {
    // Four different codewords. The first two have 1 and 2 bits, and the last two may be a bit longer than 2 and 3.
    let mut words = Vec::new();
    while words.len() < 4 {
        let extra_bit = dice.below(2);
        let length = [1, 2, 2 + extra_bit, 3 + extra_bit][words.len()];
        let word = dice.bits(length);
        if !words.contains(&word) {
            words.push(word);
        }
    }
    format!("code={}", words.join(" "))
}

struct KraftRun {
    list: WordList,
    /// For the words' names; its probabilities mean nothing.
    alphabet: Alphabet,
    test: Rc<SuffixTest>,
}

fn problem(error: WordsError, radix: usize) -> Problem {
    let text = match error {
        WordsError::Empty => t!("kraft-error-empty"),
        WordsError::NotADigit { word, character, better_radix } => {
            let fault = t!("error-not-a-digit", character = character, radix = radix);
            let key = if better_radix.is_some() { "kraft-error-radix" } else { "kraft-error-digit" };
            t!(key, word = word, fault = fault, radix = better_radix.unwrap_or(radix))
        }
        WordsError::SeveralReadings(_) => t!("kraft-error-several"),
        WordsError::SplitWord(text) => t!("kraft-error-split", text = text),
        WordsError::EmptyWord => t!("kraft-error-empty-word"),
        WordsError::MissingName(text) => t!("kraft-error-name", text = text),
        WordsError::RepeatedName(text) => t!("error-repeated-name", text = text),
        WordsError::UnclosedQuote(text) => t!("error-unclosed-quote", text = text),
        WordsError::TooLarge => {
            t!("kraft-error-large", words = limits::TYPED_WORDS, digits = limits::TYPED_WORD_DIGITS)
        }
    };
    Problem { field: CODE.name, text }
}

/// An offer writes its reading into the box, in the form that has no other.
fn stall(error: WordsError, radix: usize) -> Stall {
    let WordsError::SeveralReadings(readings) = &error else { return problem(error, radix).into() };
    let offers = readings.iter().map(|reading| {
        let code = reading.spell();
        let label = reading.heading.clone().unwrap_or_else(|| excerpt(&code));
        Offer { label, edit: Edit::Typed(CODE.name, code), is_taken: None }
    });
    let offers = offers.collect();
    Stall::Ambiguous(problem(error, radix), offers)
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let radix = inputs.radix()?;
    let list = WordList::parse(&inputs.text(CODE.name), radix).map_err(|error| stall(error, radix.get()))?;
    let names = Source::from_counts(list.names.iter().map(|name| (name, 1)));
    let alphabet = Alphabet::new(names.map_err(|_| problem(WordsError::Empty, radix.get()))?);
    let test = solver.solve(TestSuffixes { words: list.words.clone() })?;
    Ok(Rc::new(KraftRun { list, alphabet, test }))
}

/// A fraction if that is short, and never rounded to 0 or 1.
fn spell_sum(sum: &Number) -> String {
    let (above, below) = (sum.numer(), sum.denom());
    match ratio_to_f64(above, below) {
        _ if below.bits() <= 20 => sum.to_string(),
        0.99..1.01 if above > below => format!("≈ 1 + {}", significant(ratio_to_f64(&(above - below), below))),
        0.99..1.01 => format!("≈ 1 − {}", significant(ratio_to_f64(&(below - above), below))),
        value => format!("≈ {}", significant(value)),
    }
}

impl KraftRun {
    /// After the opening, a step for each word and one for the sum.
    fn first_suffix_step(&self) -> usize {
        self.list.words.len() + 2
    }

    /// After the test's opening, a step for each comparison and one for what it ends on.
    fn verdict_step(&self) -> usize {
        self.first_suffix_step() + self.test.comparisons.len() + 2
    }

    fn readings(&self, readings: &Ambiguity) -> Readings {
        let brick = |&symbol: &usize| Brick {
            chip: self.alphabet.chips[symbol].clone(),
            digits: self.list.words[symbol].clone(),
        };
        Readings(readings.each_ref().map(|reading| reading.iter().map(brick).collect()))
    }

    fn page(&self, rows: Vec<Row>, narration: &str, listing: Listing) -> Frame {
        let figures = vec![
            Stat::new(t!("kraft-figure-words"), self.list.words.len().to_string()),
            Stat::new(t!("kraft-figure-sum"), spell_sum(&self.list.kraft_sum(self.list.words.len()))),
        ];
        Frame::new(rows, Narration::naming(&self.alphabet, narration), listing, figures)
    }
}

impl Run for KraftRun {
    fn steps(&self) -> usize {
        self.verdict_step() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        match step.checked_sub(self.first_suffix_step()) {
            None => self.intervals_frame(step),
            Some(since) if step < self.verdict_step() => self.suffix_frame(since),
            Some(_) => self.verdict_frame(),
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("kraft-chapter-sum"), 0),
            (t!("kraft-chapter-suffixes"), self.first_suffix_step()),
            (t!("kraft-chapter-verdict"), self.verdict_step()),
        ]
    }
}
