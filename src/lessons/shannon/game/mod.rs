//! Shannon's code by hand. For each symbol the viewer types its length and its cumulative probability, and then picks
//! the digits of its codeword. The first symbol starts at 0, so she gives only its length.
//!
//! `judging.rs` judges the three kinds of answer.

mod judging;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::run::ShannonRun;
use super::steps::{ShannonPhase, ShannonStep};
use super::{LESSON, build, pictures};
use crate::coding::code::spell;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{
    Game, GameKind, LessonGames, Move, Outcome, PaperTask, Started, Turn, check_symbol_count, game_words,
};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::mention;
use crate::lesson::number::decimals;
use crate::lesson::target::Target;
use crate::scene::cards::{BoardCard, CardBoard, CardRow};
use crate::scene::formula::power;
use crate::scene::intervals::SpanStyle;
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

const MOST_SYMBOLS: usize = 8;
const LONGEST_CODEWORD: usize = 8;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "table", title: "game-shannon-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    let source = inputs.source()?;
    check_symbol_count(inputs, source.len(), 2..=MOST_SYMBOLS)?;
    let run = build(source);
    if run.rows.iter().any(|row| row.length > LONGEST_CODEWORD) {
        let text = t!("game-shannon-error-rare", most = LONGEST_CODEWORD, share = 1_usize << LONGEST_CODEWORD);
        return Err(Problem { field: inputs.source_field(), text });
    }
    Ok(Rc::new(HandTable { run: Rc::new(run), filled_to: ShannonStep::Sort }))
}

/// The id of the target that gives a codeword this digit at this position, which counts from 0.
fn digit_id(position: usize, digit: u8) -> usize {
    2 * position + usize::from(digit)
}

struct HandTable {
    run: Rc<ShannonRun>,
    /// The lesson's step that shows all that she has found.
    filled_to: ShannonStep,
}

impl HandTable {
    /// The rank of the symbol that she is at, and what she is to find for it.
    fn asked(&self) -> Option<(usize, ShannonPhase)> {
        let asked = match self.filled_to {
            ShannonStep::Symbol { rank, phase: ShannonPhase::Length } => (rank, ShannonPhase::Cumulative),
            ShannonStep::Symbol { rank, phase: ShannonPhase::Cumulative } => (rank, ShannonPhase::Cut),
            ShannonStep::Symbol { rank, .. } => (rank + 1, ShannonPhase::Length),
            _ => (0, ShannonPhase::Length),
        };
        (asked.0 < self.run.rows.len()).then_some(asked)
    }

    /// A column for each place of the codeword, with a card for each digit that it could have.
    fn digit_cards(length: usize) -> Panel {
        // On a phone, the cards of a long codeword are too narrow for a fraction such as 1/128.
        let place_value =
            |place: usize| if length > 6 { power(2, -(place as isize)) } else { format!("1/{}", 1 << place) };
        let row = |digit: u8| {
            let card = |position: usize| BoardCard {
                id: format!("digit{}", digit_id(position, digit)),
                heading: place_value(position + 1),
                text: digit.to_string(),
                style: SpanStyle::Free,
            };
            CardRow { label: String::new(), cards: (0..length).map(card).collect() }
        };
        Panel::diagram("digits", t!("game-shannon-panel-digits"), CardBoard { rows: vec![row(0), row(1)] })
    }
}

impl Game for HandTable {
    /// The game is always about Shannon's own code, in binary.
    fn unused_settings(&self) -> &'static [&'static str] {
        &["view", "radix"]
    }

    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.run.finished.alphabet)
    }

    fn scene(&self) -> Scene {
        let asked = self.asked();
        let mut table = pictures::working_table(&self.run, self.filled_to);
        for row in &mut table.rows {
            row.emphasis = Emphasis::lit_if(asked.is_some_and(|(rank, _)| rank == row.index));
        }
        let below = match asked {
            Some((rank, ShannonPhase::Cut)) => Self::digit_cards(self.run.rows[rank].length),
            Some(_) => pictures::unit_interval(&self.run, self.filled_to),
            None => pictures::unit_interval(&self.run, ShannonStep::UnusedBranches),
        };
        let table = Panel::table("working", t!("shannon-panel-working"), table).with_least_height(210.0);
        Scene::new(vec![Row::filling(vec![table.hero()]), Row::fixed(pictures::INTERVAL_HEIGHT, vec![below])])
    }

    fn turn(&self) -> Option<Turn> {
        let (rank, phase) = self.asked()?;
        let (row, sum) = (&self.run.rows[rank], &self.run.cumulative[rank]);
        let name = mention(row.symbol);
        Some(match phase {
            ShannonPhase::Length => {
                let prompt =
                    t!("game-shannon-length", name = name, p = &self.run.finished.alphabet.probabilities[row.symbol]);
                Turn::whole_number(prompt, t!("game-shannon-length-hint"), row.length)
            }
            ShannonPhase::Cumulative => {
                Turn::number(t!("game-shannon-sum", name = name), t!("game-shannon-sum-hint"), sum.value)
            }
            ShannonPhase::Digits | ShannonPhase::Cut => {
                let digits = self.run.codeword(rank).iter().enumerate();
                let own: Vec<usize> = digits.map(|(position, &digit)| digit_id(position, digit)).collect();
                let prompt = t!("game-shannon-word", name = name, sum = &sum.text, length = row.length);
                Turn::pick(prompt, t!("game-shannon-word-hint"), own)
            }
        })
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let position = picked.len();
        if self.asked().is_none_or(|(rank, _)| position == self.run.rows[rank].length) {
            return Vec::new();
        }
        let target = |digit: u8| {
            let id = digit_id(position, digit);
            Target::at(id, digit.to_string(), Place::mark("digits", format!("digit{id}"))).with_digit_key(digit.into())
        };
        vec![target(0), target(1)]
    }

    fn play(&self, made: &Move) -> Outcome {
        let (rank, phase) = self.asked().expect("a move is made only at a turn");
        let judgement = match phase {
            ShannonPhase::Length => judging::length(&self.run, rank, made.typed() as usize),
            ShannonPhase::Cumulative => judging::cumulative_probability(&self.run, rank, made.typed()),
            ShannonPhase::Digits | ShannonPhase::Cut => {
                let digits: Vec<u8> = made.picks().iter().map(|id| (id % 2) as u8).collect();
                judging::codeword(&self.run, rank, &digits)
            }
        };
        let filled_to = ShannonStep::Symbol { rank, phase: if rank == 0 { ShannonPhase::Cut } else { phase } };
        match judgement {
            Ok(text) => Outcome::right(Self { run: self.run.clone(), filled_to }, text),
            Err((mistake, text)) => Outcome::wrong(mistake, text),
        }
    }

    fn conclusion(&self) -> String {
        let probabilities = self.run.finished.alphabet.source.probabilities();
        let length: f64 = self.run.rows.iter().map(|row| probabilities[row.symbol] * row.length as f64).sum();
        t!("game-shannon-conclusion", length = decimals(length), huffman = decimals(self.run.huffman_length))
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let line = |rank: usize| {
            let (row, sum) = (&self.run.rows[rank], &self.run.cumulative[rank].text);
            format!("{}: l = {}, F = {sum}, {}", mention(row.symbol), row.length, spell(self.run.codeword(rank)))
        };
        Some(PaperTask { question: t!("game-shannon-paper"), key: (0..self.run.rows.len()).map(line).collect() })
    }
}
