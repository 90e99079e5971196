//! "Do it yourself": the viewer carries out an algorithm on the picture, and the real algorithm judges each move.
//!
//! A [`Game`] is one position. It draws itself, says what is to be done now, offers the targets that may be picked, and
//! turns a move into the next position. It never changes, so Undo only has to go back to an earlier one.
//!
//! Everything else is the same for every lesson, and is in [`play`]: which moves are legal, hints, Undo and marks. A
//! play is a function of the inputs and the viewer's [`moves`], so a link or a result file holds only those.
//! [`typed`] reads and compares her numbers, and an [`interlude`] lets her see what a move has done.
//!
//! A lesson's games are in its folder `game`, with their words. None of that is in the first download.

pub mod interlude;
pub mod moves;
pub mod play;
pub mod typed;

use std::ops::RangeInclusive;
use std::rc::Rc;

pub use moves::Move;

use super::Lesson;
use super::alphabet::Alphabet;
use super::inputs::{Inputs, Problem};
use super::target::Target;
use crate::scene::Scene;
use crate::wording::{self, Words, t};

/// One position of a game. Its texts may [`mention`](super::narration::mention) the symbols of its alphabet.
pub trait Game {
    fn alphabet(&self) -> Option<&Alphabet> {
        None
    }

    /// The picture, which must not give this turn's answer away. Every panel is shown, even on a phone.
    fn scene(&self) -> Scene;

    /// What is to be done now, or `None` once the game is over.
    fn turn(&self) -> Option<Turn>;

    /// What may be picked after the targets with the ids in `picked`. A move is complete when there is nothing more.
    /// It is called only at a turn that asks for a pick, and only with ids that it has offered.
    fn targets(&self, picked: &[usize]) -> Vec<Target>;

    /// Judges a legal move. Whatever ties with the algorithm's own move is right too, and the game follows it.
    fn play(&self, made: &Move) -> Outcome;

    /// What to say once the game is over. A kind of position at which it never is need not say anything.
    fn conclusion(&self) -> String {
        String::new()
    }

    /// The whole game as a question on paper, to be printed above this first position's picture. Every lesson's first
    /// game has one.
    fn on_paper(&self) -> Option<PaperTask> {
        None
    }

    /// Whether the game that starts here asks enough to be homework. Another seed is tried if it does not.
    fn is_worth_setting(&self) -> bool {
        true
    }

    /// The lesson's parameters that make no difference to this game, and so are not printed with it.
    fn unused_settings(&self) -> &'static [&'static str] {
        &[]
    }
}

/// What the viewer is asked to do at one position.
pub struct Turn {
    pub prompt: String,
    /// The rule or the formula to use, without its result. It is empty at a turn that only leads on.
    pub hint: String,
    /// The algorithm's own move. It is made for a viewer who asks for the answer.
    pub own_move: Move,
    /// Whether a typed answer must be a whole number, and so has no tolerance.
    pub wants_whole_number: bool,
    /// How far any other typed answer may be from the right one, as the page tells her.
    pub tolerance: f64,
    /// Whether it shares one mark with the turn before, as the edges of one path do.
    pub shares_mark: bool,
}

impl Turn {
    fn new(prompt: String, hint: String, own_move: Move) -> Self {
        Self { prompt, hint, own_move, wants_whole_number: false, tolerance: typed::TOLERANCE, shares_mark: false }
    }

    /// A turn at which the viewer picks targets. `own` has the ids of those that the algorithm picks.
    pub fn pick(prompt: String, hint: String, own: impl Into<Vec<usize>>) -> Self {
        Self::new(prompt, hint, Move::Pick(own.into()))
    }

    /// A turn at which she types a number, which is not negative. Judge it with [`typed::is_near`].
    pub fn number(prompt: String, hint: String, own: f64) -> Self {
        Self::new(prompt, hint, Move::number(own))
    }

    pub fn whole_number(prompt: String, hint: String, own: usize) -> Self {
        Self { wants_whole_number: true, ..Self::number(prompt, hint, own as f64) }
    }

    pub fn sharing_mark_if(self, shares_mark: bool) -> Self {
        Self { shares_mark, ..self }
    }
}

/// What comes of a move.
pub struct Outcome {
    /// The next position. It is `None` if the move is refused, and the viewer is to try again.
    pub next: Option<Rc<dyn Game>>,
    pub verdict: MoveVerdict,
    pub text: String,
    /// The message that names the kind of mistake in a lecturer's list, if the move was one. It has no arguments.
    pub mistake: Option<&'static str>,
}

/// What the viewer is told of her move.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MoveVerdict {
    Right,
    Wrong,
    /// The game goes on without saying.
    Withheld,
}

impl Outcome {
    /// `text` says why the move is right. It is also shown to a viewer who has asked for the answer.
    pub fn right(next: impl Game + 'static, text: String) -> Self {
        Self { next: Some(Rc::new(next)), verdict: MoveVerdict::Right, text, mistake: None }
    }

    /// `text` explains the mistake with the viewer's own numbers, and does not give the answer.
    pub fn wrong(mistake: &'static str, text: String) -> Self {
        Self { next: None, verdict: MoveVerdict::Wrong, text, mistake: Some(mistake) }
    }

    /// The move is made whether it is good or not. If it is a `mistake`, it loses its mark all the same.
    pub fn followed(next: impl Game + 'static, text: String, mistake: Option<&'static str>) -> Self {
        Self { next: Some(Rc::new(next)), verdict: MoveVerdict::Withheld, text, mistake }
    }
}

/// An exercise as it is printed.
pub struct PaperTask {
    /// It must be possible to answer it from this text, the inputs and the first picture alone.
    pub question: String,
    /// The lines of the answer key.
    pub key: Vec<String>,
}

/// A first position, or why these inputs are no game.
pub type Started = Result<Rc<dyn Game>, Problem>;

/// One of the games that a lesson has.
pub struct GameKind {
    /// The value of `game` in a link.
    pub id: &'static str,
    /// The id of the message that names it.
    pub title: &'static str,
    /// It must accept the lesson's first example and every exercise, and be quick: a game has no worker.
    pub start: fn(&Inputs) -> Started,
}

/// A lesson's folder `game` has one, as `pub static GAMES`.
pub struct LessonGames {
    pub lesson: &'static Lesson,
    /// The first is the lesson's exercise, which homework sets and progress counts. Any others are free play, in which
    /// nothing is marked.
    pub kinds: &'static [GameKind],
    /// Made by [`game_words!`].
    pub words: Words,
}

/// The text of `en.ftl` and `ja.ftl`, which are beside the file that calls this.
macro_rules! game_words {
    () => {
        [include_str!("en.ftl"), include_str!("ja.ftl")]
    };
}
pub(crate) use game_words;

impl LessonGames {
    /// Makes the games' messages and the lesson's own known to `t!`. The lesson must have been downloaded.
    pub fn learn_words(&self) {
        play::learn_words();
        self.lesson.loaded_content();
        wording::learn(self.words);
    }

    /// The first position of the game with this index.
    pub fn start(&self, kind: usize, inputs: &Inputs) -> Started {
        self.learn_words();
        (self.kinds[kind].start)(inputs)
    }
}

impl PartialEq for LessonGames {
    fn eq(&self, other: &Self) -> bool {
        self.lesson == other.lesson
    }
}

/// Refuses a source that has too few or too many symbols to be worked by hand.
pub fn check_symbol_count(inputs: &Inputs, symbols: usize, allowed: RangeInclusive<usize>) -> Result<(), Problem> {
    if allowed.contains(&symbols) {
        return Ok(());
    }
    let text = t!("solve-error-symbols", symbols = symbols, least = allowed.start(), most = allowed.end());
    Err(Problem { field: inputs.source_field(), text })
}

/// The viewer's source, if it has an allowed number of symbols.
pub fn small_alphabet(inputs: &Inputs, allowed: RangeInclusive<usize>) -> Result<Alphabet, Problem> {
    let source = inputs.source()?;
    check_symbol_count(inputs, source.len(), allowed)?;
    Ok(Alphabet::new(source))
}
