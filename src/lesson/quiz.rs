//! Predicting the next step: what has been answered, and where the player must wait.

use std::collections::BTreeMap;
use std::ops::Range;

use super::frame::{Frame, Run};
use super::inputs::Inputs;
use super::params::Params;
use super::question::Question;
use super::repeats::with_all_repeats;

/// The scorebook keeps the answers to this many quizzes, and forgets the oldest.
const MOST_QUIZZES: usize = 50;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    /// The index of a choice, and whether it was right.
    Chosen(usize, bool),
    /// A lecturer went on without choosing. It is not scored.
    Shown,
}

/// The viewer's answers to the questions of one run.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Quiz {
    /// The key is the step at which the question is asked.
    answers: BTreeMap<usize, Answer>,
    /// The step whose answer has just been given, and is being explained.
    pub reviewed: Option<usize>,
    /// The steps that a link or a slide has asked for. They have their questions even if those are repeats.
    pub requested: Range<usize>,
}

impl Quiz {
    /// The number of right answers, and the number of questions at which the viewer made a choice.
    pub fn score(&self) -> (usize, usize) {
        let right = self.answers.values().filter(|answer| matches!(answer, Answer::Chosen(_, true))).count();
        let chosen = self.answers.values().filter(|answer| matches!(answer, Answer::Chosen(..))).count();
        (right, chosen)
    }

    pub fn has_begun(&self) -> bool {
        !self.answers.is_empty()
    }

    pub fn answer_at(&self, step: usize) -> Option<Answer> {
        self.answers.get(&step).copied()
    }

    /// What this quiz asks at a step.
    pub fn question_at(&self, run: &dyn Run, step: usize) -> Option<Question> {
        with_all_repeats(self.asks_repeat_at(step), || run.question(step))
    }

    /// What to show at a step, with all hidden that would give an answer away.
    pub fn frame_at(&self, run: &dyn Run, step: usize) -> Frame {
        if self.answers.contains_key(&step) {
            return run.frame(step);
        }
        with_all_repeats(self.asks_repeat_at(step), || run.asking_frame(step))
    }

    fn asks_repeat_at(&self, step: usize) -> bool {
        self.requested.contains(&step) || self.answers.contains_key(&step)
    }

    /// Requests the first question from `step` on, even if it is a repeat.
    pub fn request_from(&mut self, run: &dyn Run, step: usize) {
        let has_question = |&step: &usize| with_all_repeats(true, || run.question(step)).is_some();
        if let Some(found) = (step..run.steps() - 1).find(has_question) {
            self.requested = found..found + 1;
        }
    }

    /// Whether this step has a question that is not yet answered.
    pub fn is_open_at(&self, run: &dyn Run, step: usize) -> bool {
        !self.answers.contains_key(&step) && self.question_at(run, step).is_some()
    }

    pub fn first_open(&self, run: &dyn Run, mut steps: Range<usize>) -> Option<usize> {
        steps.find(|&step| self.is_open_at(run, step))
    }

    /// The first open question from `step` on. If there is none, the search goes on from the start.
    pub fn next_open(&self, run: &dyn Run, step: usize) -> Option<usize> {
        self.first_open(run, step..run.steps() - 1).or_else(|| self.first_open(run, 0..step))
    }

    /// Records the viewer's choice, or with `None` that the answer was shown. Returns false if this step has no open
    /// question, or no such choice.
    pub fn answer(&mut self, run: &dyn Run, step: usize, choice: Option<usize>) -> bool {
        self.reviewed = None;
        let Some(question) = self.question_at(run, step).filter(|_| self.answer_at(step).is_none()) else {
            return false;
        };
        let answer = match choice {
            Some(index) if index >= question.choices.len() => return false,
            Some(index) => Answer::Chosen(index, question.choices[index].is_right),
            None => Answer::Shown,
        };
        self.answers.insert(step, answer);
        self.reviewed = Some(step);
        true
    }

    /// The stored form, such as `0-2-right 3-0-wrong 6`. Each word is a step, and then any choice with its verdict.
    fn spell(&self) -> String {
        let spell = |(step, answer): (&usize, &Answer)| match answer {
            Answer::Chosen(choice, is_right) => {
                format!("{step}-{choice}-{}", if *is_right { "right" } else { "wrong" })
            }
            Answer::Shown => step.to_string(),
        };
        self.answers.iter().map(spell).collect::<Vec<_>>().join(" ")
    }

    fn parse(text: &str) -> Self {
        let mut quiz = Self::default();
        for word in text.split(' ') {
            let mut parts = word.split('-');
            let mut number = || parts.next()?.parse::<usize>().ok();
            let (Some(step), choice) = (number(), number()) else { continue };
            let answer = choice.map_or(Answer::Shown, |choice| Answer::Chosen(choice, word.ends_with("right")));
            quiz.answers.insert(step, answer);
        }
        quiz
    }
}

/// The answers to the latest quizzes, each under a hash of its inputs. Whoever comes back to those inputs, by a reload,
/// Back or Undo, finds her answers. The stored form is in docs/format.md.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Scorebook(Params);

impl Scorebook {
    pub fn quiz_on(&self, inputs: &Inputs) -> Quiz {
        Quiz::parse(self.0.get(&key(inputs)).unwrap_or_default())
    }

    /// Stores the answers, as those of the latest quiz.
    pub fn note(&mut self, inputs: &Inputs, quiz: &Quiz) {
        let key = key(inputs);
        self.0.remove(&key);
        self.0.set(&key, quiz.spell());
        if self.0.len() > MOST_QUIZZES {
            let oldest = self.0.names().next().unwrap_or_default().to_owned();
            self.0.remove(&oldest);
        }
    }

    pub fn read(stored: &Params) -> Self {
        Self(Params::parse(stored.get("quizzes").unwrap_or_default()))
    }

    pub fn write(&self, stored: &mut Params) {
        stored.set("quizzes", self.0.to_string());
    }
}

/// The key of a quiz in the scorebook: the FNV-1a hash of the lesson's link, and of the name and size of any file.
fn key(inputs: &Inputs) -> String {
    let file = inputs.upload.as_ref().map(|upload| format!(" {} {}", upload.name, upload.size())).unwrap_or_default();
    let text = inputs.lesson.link(&inputs.link_params()) + &file;
    let hash = text
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    hash.to_string()
}
