//! Variable-to-fixed codes: Tunstall's tree grows and parses a message, and then the AIVF trees parse it too.

mod dictionary;
mod growing;
mod parsing;
mod question;
mod rates;

use std::rc::Rc;

use super::frame::{Frame, Listing, Run, Stat, Stream};
use super::inputs::{Inputs, Kind, Problem, Setting, SourceKind};
use super::narration::Narration;
use super::question::Question;
use super::shared::alphabet::Alphabet;
use super::shared::figures::length_figures;
use super::shared::method::{Delay, Measure, Method};
use super::solver::Solver;
use super::{Lesson, Opened, Stall};
use crate::coding::parsing::tunstall::Tunstall;
use crate::coding::parsing::{ParseCode, word_bits};
use crate::coding::source::{Ranked, Source};
use crate::jobs::{Job, Solution};
use crate::scene::Row;
use crate::wording::t;
use dictionary::Dictionary;

const WORDS: Setting = Setting::new("words", Kind::Number(2..=1024))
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
    source_kind: SourceKind::Memoryless,
    has_message: true,
    settings: &[WORDS],
    poster: ("source=0.7 0.3&words=4&step=5", "tree"),
    content: content!(tunstall, "tunstall"),
};

pub const METHODS: &[Method] = &[
    Method {
        id: "tunstall",
        query: "",
        measure: |source, _| measure(source, |words| Ok(Rc::new(Tunstall::new(source, words).code))),
    },
    Method {
        id: "aivf",
        query: "step=end",
        measure: |source, solver| measure(source, |words| aivf(source, words, solver)),
    },
];

/// A power of two, with room for every symbol twice over.
fn usual_words(source: &Source) -> usize {
    (2 * source.len()).next_power_of_two().max(8)
}

fn aivf(source: &Source, words: usize, solver: &mut Solver) -> Result<Rc<ParseCode>, Stall> {
    match solver.solve(Job::Aivf { probabilities: source.ranked().probabilities, words })? {
        Solution::Parsing(code) => Ok(code),
        failure => Err(failure.into()),
    }
}

fn measure(
    source: &Source,
    build: impl FnOnce(usize) -> Result<Rc<ParseCode>, Stall>,
) -> Result<Option<Measure>, Stall> {
    let words = usual_words(source);
    let code = (source.len() > 1).then(|| build(words)).transpose()?;
    Ok(code.map(|code| Measure {
        length: word_bits(words) as f64 / code.mean_length,
        delay: Delay::Symbols(code.delay()),
        size: Some(code.trees_in_use().map(|tree| code.trees[tree].nodes.len()).sum()),
    }))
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
