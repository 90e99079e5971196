//! Variable-to-fixed codes: Tunstall's tree grows and parses a message, and then the AIVF trees parse it too.

pub mod comparison;
mod dictionary;
mod growing;
pub mod job;
mod parsing;
mod question;
mod rates;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::parsing::tunstall::Tunstall;
use crate::coding::parsing::{ParseCode, word_bits};
use crate::coding::source::{Ranked, Source};
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::inputs::{Inputs, Memoryless, Problem, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::scene::Row;
use crate::wording::t;
use dictionary::Dictionary;
use job::OptimalAivf;

const WORDS: Setting = Setting::new("words", SettingKind::Number(2..=1024))
    .fitting_one_source()
    .derived(|inputs| Some(usual_words(&inputs.source().ok()?).to_string()));

pub static LESSON: Lesson = Lesson {
    id: "tunstall",
    defaults: "source=a:0.6 b:0.3 c:0.1&length=16&seed=8&words=8",
    examples: &[
        ("eight", ""),
        ("seven", "words=7"),
        ("binary", "source=a:0.8 b:0.2&length=24"),
        ("four", "source=a:0.5 b:0.25 c:0.15 d:0.1"),
        ("text", "text=abracadabra"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[WORDS],
    poster: ("source=0.7 0.3&words=4&step=5", "tree"),
    content: content!(tunstall),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&words=16&{}", dice.source(4, 10), dice.drawn_message(6))
}

/// A power of two, with room for every symbol twice over.
fn usual_words(source: &Source) -> usize {
    (2 * source.len()).next_power_of_two().max(8)
}

fn aivf(source: &Source, words: usize, solver: &mut Solver) -> Result<Rc<ParseCode>, Stall> {
    solver.solve(OptimalAivf { probabilities: source.ranked().probabilities, words })
}

struct TunstallRun {
    alphabet: Alphabet,
    ranked: Ranked,
    words: usize,
    message: Rc<[usize]>,
    expansions: Vec<(usize, Option<usize>)>,
    tunstall: Dictionary,
    aivf: Dictionary,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let (source, words) = (inputs.source()?, inputs.value(&WORDS)? as usize);
    if source.len() == 1 {
        return Err(Problem { field: inputs.source_field(), text: t!("tunstall-error-lone") }.into());
    }
    if words < source.len() {
        return Err(Problem { field: WORDS.name, text: t!("tunstall-error-words", symbols = source.len()) }.into());
    }
    let (message, ranked) = (inputs.message(&source)?, source.ranked());
    let ranks = ranked.ranks();
    let by_rank: Vec<usize> = message.iter().map(|&symbol| ranks[symbol]).collect();
    let aivf = Dictionary::new(aivf(&source, words, solver)?, &by_rank, true);
    let Tunstall { code, expansions } = Tunstall::new(&source, words);
    let tunstall = Dictionary::new(Rc::new(code), &by_rank, false);
    Ok(Rc::new(TunstallRun {
        alphabet: Alphabet::new(source),
        ranked,
        words,
        message: message.into(),
        expansions,
        tunstall,
        aivf,
    }))
}

impl TunstallRun {
    /// After the root's step, two for each other expansion and one for the words.
    fn first_parsing_step(&self) -> usize {
        2 * self.expansions.len()
    }

    fn first_aivf_step(&self) -> usize {
        self.first_parsing_step() + self.message.len()
    }

    /// A step introduces T0, and another the other trees if there are any.
    fn first_aivf_parsing_step(&self) -> usize {
        self.first_aivf_step() + self.aivf.code.trees.len().min(2)
    }

    /// Bits per symbol.
    fn rate(&self, dictionary: &Dictionary) -> f64 {
        word_bits(self.words) as f64 / dictionary.code.mean_length
    }

    fn page(&self, dictionary: &Dictionary, rows: Vec<Row>, narration: &str, listing: Listing) -> Frame {
        let mut figures = length_figures(&self.alphabet, Some(self.rate(dictionary)));
        figures[0].label = t!("figure-rate");
        figures.push(Stat::number(t!("tunstall-figure-phrase"), dictionary.code.mean_length));
        Frame::new(rows, Narration::naming(&self.alphabet, narration), listing, figures)
    }
}

impl Run for TunstallRun {
    fn steps(&self) -> usize {
        self.first_aivf_parsing_step() + self.message.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        match step {
            _ if step < self.first_parsing_step() => self.growing_frame(step, false),
            _ if step < self.first_aivf_step() => {
                self.parsing_frame(&self.tunstall, step - self.first_parsing_step(), step)
            }
            _ if step < self.first_aivf_parsing_step() => self.introducing_frame(step - self.first_aivf_step()),
            _ if step + 1 < self.steps() => self.parsing_frame(&self.aivf, step - self.first_aivf_parsing_step(), step),
            _ => self.rates_frame(),
        }
    }

    fn asking_frame(&self, step: usize) -> Frame {
        if step < self.first_parsing_step() {
            self.growing_frame(step, self.question(step).is_some())
        } else {
            self.frame(step)
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("tunstall-chapter-grow"), 0),
            (t!("tunstall-chapter-parse"), self.first_parsing_step()),
            (t!("method-aivf"), self.first_aivf_step()),
            (t!("tunstall-chapter-rates"), self.steps() - 1),
        ]
    }

    fn streams(&self) -> Vec<Stream> {
        [self.first_parsing_step(), self.first_aivf_parsing_step()]
            .map(|first| Stream::even(self.message.clone(), first, 1, 0))
            .into()
    }
}
