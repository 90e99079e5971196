//! One viewer's way through one game: her entries, the positions that they lead to, and her marks.
//!
//! Each turn is worth a mark, unless it shares one with the turn before. She earns it by a right move at the first try,
//! with no hint. A mark that is lost stays lost after Undo, so nothing is gained by trying every move in turn.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::moves::{MOST_ENTRIES, PlayEntry, read_entries, spell_entries};
use super::{Game, Move, MoveVerdict, Outcome, Turn};
use crate::lesson::narration::Narration;
use crate::wording::{self, Words};

/// What all games say, and the page around them.
const WORDS: Words =
    [include_str!("../../../www/locales/en/solve.ftl"), include_str!("../../../www/locales/ja/solve.ftl")];

pub fn learn_words() {
    wording::learn(WORDS);
}

/// A position that the viewer has reached.
#[derive(Clone)]
struct ReachedPosition {
    game: Rc<dyn Game>,
    /// It is `None` once the game is over.
    turn: Option<Rc<Turn>>,
    /// How many marks come before that of its turn.
    marks_before: usize,
    /// The move that led to it. The first position has none.
    reached_by: Option<Move>,
}

impl ReachedPosition {
    fn followed_by(&self, game: Rc<dyn Game>, made: Move) -> Self {
        let turn = game.turn().map(Rc::new);
        let shares_mark = turn.as_ref().is_some_and(|turn| turn.shares_mark);
        Self { game, turn, marks_before: self.marks_before + usize::from(!shares_mark), reached_by: Some(made) }
    }
}

/// What the viewer is told after her last move.
#[derive(Clone, PartialEq)]
pub struct Feedback {
    pub verdict: MoveVerdict,
    /// Whether the move was made for her, because she asked for the answer.
    pub was_shown: bool,
    pub text: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Score {
    pub earned: usize,
    pub possible: usize,
}

impl Score {
    /// The marks as a share of those that could be earned, from 0 to 1.
    pub fn share(self) -> f64 {
        self.earned as f64 / self.possible.max(1) as f64
    }
}

#[derive(Clone)]
pub struct Play {
    entries: Vec<PlayEntry>,
    /// From the first position to the present one.
    positions: Vec<ReachedPosition>,
    /// The moves that Undo has taken back, with the latest last.
    undone: Vec<Move>,
    lost_marks: BTreeSet<usize>,
    mistakes: Vec<&'static str>,
    shows_hint: bool,
    feedback: Option<Feedback>,
}

impl Play {
    pub fn new(game: Rc<dyn Game>) -> Self {
        let first = ReachedPosition { turn: game.turn().map(Rc::new), game, marks_before: 0, reached_by: None };
        Self {
            entries: Vec::new(),
            positions: vec![first],
            undone: Vec::new(),
            lost_marks: BTreeSet::new(),
            mistakes: Vec::new(),
            shows_hint: false,
            feedback: None,
        }
    }

    /// Applies the entries that are spelt in `moves`. If one cannot be read or is not legal, it stops there, and the
    /// error is that entry's number, from 1.
    pub fn replay(&mut self, moves: &str) -> Result<(), usize> {
        for (number, entry) in (1..).zip(read_entries(moves)) {
            if !entry.is_some_and(|entry| self.apply(entry)) {
                return Err(number);
            }
        }
        Ok(())
    }

    /// Returns false, and changes nothing, if the entry is not legal here.
    pub fn apply(&mut self, entry: PlayEntry) -> bool {
        if self.is_full() {
            return false;
        }
        match (&entry, self.position().turn.clone()) {
            (PlayEntry::Undo, _) if self.can_undo() => {
                self.undone.extend(self.positions.pop().and_then(|position| position.reached_by));
                self.shows_hint = false;
                self.feedback = None;
            }
            (PlayEntry::Hint, Some(turn)) if !self.shows_hint && !turn.hint.is_empty() => {
                self.lose_mark();
                self.shows_hint = true;
            }
            (PlayEntry::Answer, Some(turn)) if self.shows_hint => self.make(turn.own_move.clone(), true),
            (PlayEntry::Move(made), Some(turn)) if self.is_legal(made, &turn) => self.make(made.clone(), false),
            _ => return false,
        }
        self.entries.push(entry);
        true
    }

    fn is_legal(&self, made: &Move, turn: &Turn) -> bool {
        match (made, &turn.own_move) {
            (Move::Number(value), Move::Number(_)) => !turn.wants_whole_number || value.fract() == 0.0,
            (Move::Pick(ids), Move::Pick(_)) => {
                let offered_after = |count: usize| self.game().targets(&ids[..count]);
                let is_offered = |index: usize| offered_after(index).iter().any(|target| target.id == ids[index]);
                (0..ids.len()).all(is_offered) && offered_after(ids.len()).is_empty()
            }
            _ => false,
        }
    }

    fn make(&mut self, made: Move, was_shown: bool) {
        let Outcome { next, verdict, text, mistake } = self.game().play(&made);
        if let Some(mistake) = mistake {
            self.lose_mark();
            self.mistakes.push(mistake);
        }
        self.feedback = Some(Feedback { verdict, was_shown, text });
        // A move that is refused brings the hint, and only after that may she ask for the answer.
        self.shows_hint = next.is_none();
        if let Some(next) = next {
            if self.undone.pop().is_some_and(|undone| undone != made) {
                self.undone.clear();
            }
            self.positions.push(self.position().followed_by(next, made));
        }
    }

    fn lose_mark(&mut self) {
        self.lost_marks.insert(self.position().marks_before);
    }

    fn position(&self) -> &ReachedPosition {
        &self.positions[self.depth()]
    }
}

/// What the page and the marking read of a play.
impl Play {
    pub fn game(&self) -> &dyn Game {
        self.position().game.as_ref()
    }

    /// What is to be done now, or `None` once the game is over.
    pub fn turn(&self) -> Option<&Turn> {
        self.position().turn.as_deref()
    }

    /// One of the game's texts, with the names of the symbols that it mentions.
    pub fn narrate(&self, text: &str) -> Narration {
        self.game().alphabet().map_or_else(|| Narration::plain(text.to_owned()), |names| Narration::naming(names, text))
    }

    pub fn moves(&self) -> String {
        spell_entries(&self.entries)
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    /// Whether it has reached the limit on entries.
    pub fn is_full(&self) -> bool {
        self.entries.len() >= MOST_ENTRIES
    }

    /// How many moves lead from the first position to the present one.
    pub fn depth(&self) -> usize {
        self.positions.len() - 1
    }

    pub fn can_undo(&self) -> bool {
        self.depth() > 0
    }

    /// The move that Redo makes again.
    pub fn undone_move(&self) -> Option<&Move> {
        self.undone.last()
    }

    pub fn shows_hint(&self) -> bool {
        self.shows_hint
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    /// The messages that name her mistakes, in order, including those that she has undone.
    pub fn mistakes(&self) -> &[&'static str] {
        &self.mistakes
    }

    pub fn is_solved_without_help(&self) -> bool {
        self.turn().is_none() && self.lost_marks.is_empty()
    }

    /// Her marks so far. Those that are possible include the turns that the algorithm would still take from here.
    pub fn score(&self) -> Score {
        let done = self.position().marks_before;
        let mut last = self.position().clone();
        while let Some(turn) = last.turn.clone()
            && let Some(next) = last.game.play(&turn.own_move).next
        {
            last = last.followed_by(next, turn.own_move.clone());
        }
        // A game may have become shorter since she lost a mark further on. That mark still counts against her.
        let lost_beyond = self.lost_marks.range(last.marks_before..).count();
        Score { earned: done - self.lost_marks.range(..done).count(), possible: last.marks_before + lost_beyond }
    }
}
