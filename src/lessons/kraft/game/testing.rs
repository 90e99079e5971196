//! The turns of the game: the sum, each match and what it leaves, and the class.

use std::rc::Rc;

use super::board::{SuffixBoard, card_id};
use crate::coding::code::spell;
use crate::coding::source::ratio_to_f64;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::typed::is_near;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::number::decimals;
use crate::lesson::target::Target;
use crate::lessons::kraft::narration::describe_verdict;
use crate::lessons::kraft::run::KraftRun;
use crate::lessons::kraft::suffixes::set_name;
use crate::lessons::kraft::verdict::{self, narrowest_class};
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// The id of the target which says that no match is left. It is past that of any card.
const NO_MATCH: usize = 99;
/// The messages that name the classes, in the order of [`narrowest_class`].
const CLASSES: [&str; 4] =
    ["game-kraft-singular", "game-kraft-ambiguous", "game-kraft-decodable", "game-kraft-instantaneous"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum TestingStage {
    Sum,
    /// She picks two cards, whose ids are their indices on the board, or else [`NO_MATCH`].
    Match,
    /// She says what these two cards leave, with an id from [`SuffixBoard::suffix_choices`].
    Suffix([usize; 2]),
    /// A target's id is its index in [`CLASSES`].
    Class,
    Over,
}

#[derive(Clone)]
pub struct HandTesting {
    run: Rc<KraftRun>,
    board: SuffixBoard,
    stage: TestingStage,
}

impl HandTesting {
    pub fn new(run: KraftRun, board: SuffixBoard) -> Self {
        Self { run: Rc::new(run), board, stage: TestingStage::Sum }
    }

    fn at(&self, stage: TestingStage) -> Self {
        Self { stage, ..self.clone() }
    }

    fn sum(&self) -> f64 {
        let sum = self.run.code.kraft_sum(self.board.words);
        ratio_to_f64(sum.numer(), sum.denom())
    }

    fn sum_working(&self) -> String {
        let widths: Vec<String> = (0..self.board.words).map(|symbol| self.run.width_text(symbol)).collect();
        format!("{} = {}", widths.join(" + "), self.run.sum_text(self.board.words))
    }

    fn judge_sum(&self, typed: f64) -> Outcome {
        if is_near(typed, self.sum()) {
            let key = if self.sum() > 1.0 { "game-kraft-sum-over" } else { "game-kraft-sum-within" };
            return Outcome::right(self.at(TestingStage::Match), t!(key, working = self.sum_working()));
        }
        let word = spell(&self.board.digits[0]);
        let text = t!("game-kraft-sum-wrong", typed = decimals(typed), word = word, width = self.run.width_text(0));
        Outcome::wrong("mistake-kraft-sum", text)
    }

    fn judge_match(&self, picked: &[usize]) -> Outcome {
        let &[one, other] = picked else {
            return match self.board.open_matches().next() {
                Some(_) => Outcome::wrong("mistake-kraft-early", t!("game-kraft-stop-early")),
                None => Outcome::right(self.at(TestingStage::Class), t!("game-kraft-stop-right")),
            };
        };
        let [short, long] = self.board.spell_pair([one, other]);
        let describe = |key: &str| t!(key, short = &short, long = &long);
        match self.board.left_by([one, other]) {
            None if long.ends_with(&short) => Outcome::wrong("mistake-kraft-end", describe("game-kraft-match-end")),
            None => Outcome::wrong("mistake-kraft-no-prefix", describe("game-kraft-match-none")),
            Some(left) if self.board.has_suffix(left) => {
                let text = t!("game-kraft-match-known", short = &short, long = &long, suffix = spell(left));
                Outcome::wrong("mistake-kraft-known", text)
            }
            Some(_) => Outcome::right(self.at(TestingStage::Suffix([one, other])), describe("game-kraft-match-right")),
        }
    }

    fn judge_suffix(&self, pair: [usize; 2], id: usize) -> Outcome {
        let [short, long] = self.board.spell_pair(pair);
        let choice = self.board.suffix_choices(pair).into_iter().find(|&(other, _)| other == id);
        let suffix = choice.map(|(_, digits)| digits).unwrap_or_default();
        if id != 2 * self.board.left_length(pair) {
            let key = if suffix.is_empty() { "game-kraft-suffix-longer" } else { "game-kraft-suffix-wrong" };
            return Outcome::wrong("mistake-kraft-suffix", t!(key, short = short, long = long, suffix = suffix));
        }
        if suffix.is_empty() {
            return Outcome::right(self.at(TestingStage::Class), t!("game-kraft-caught-up", long = long));
        }
        let mut next = self.at(TestingStage::Match);
        let set = set_name(next.board.add(pair));
        Outcome::right(next, t!("game-kraft-suffix-right", short = short, long = long, suffix = suffix, set = set))
    }

    fn judge_class(&self, picked: usize) -> Outcome {
        let class = narrowest_class(&self.run);
        if picked == class {
            return Outcome::right(self.at(TestingStage::Over), describe_verdict(&self.run));
        }
        // One fact divides each class from the narrower ones. She is told the first on which she is wrong.
        let facts = [
            ["game-kraft-has-twins", "game-kraft-no-twins"],
            ["game-kraft-has-readings", "game-kraft-no-readings"],
            ["game-kraft-has-prefix", "game-kraft-no-prefix"],
        ];
        Outcome::wrong("mistake-kraft-class", t!(facts[picked.min(class)][usize::from(picked < class)]))
    }

    fn card_targets(&self, picked: &[usize]) -> Vec<Target> {
        let words = self.board.words;
        let target = |card: usize| {
            let digits = spell(&self.board.digits[card]);
            let label = if card < words {
                format!("{} {digits}", self.run.alphabet.names[card])
            } else {
                t!("game-kraft-card-suffix", digits = digits)
            };
            Target::at(card, label, Place::mark("cards", card_id(card)))
        };
        let cards = 0..self.board.digits.len();
        match *picked {
            [] => cards.map(target).chain([Target::button(NO_MATCH, t!("game-kraft-stop"))]).collect(),
            // Two suffixes are never matched with each other.
            [first] if first != NO_MATCH => {
                cards.filter(|&card| card != first && card.min(first) < words).map(target).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Game for HandTesting {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.run.alphabet)
    }

    fn scene(&self) -> Scene {
        let matched = match &self.stage {
            TestingStage::Over => return Scene::new(verdict::rows(&self.run)),
            TestingStage::Suffix(pair) => pair.as_slice(),
            TestingStage::Sum | TestingStage::Match | TestingStage::Class => &[],
        };
        let cards = self.board.picture(&self.run.alphabet, matched);
        Scene::new(vec![Row::filling(vec![Panel::diagram("cards", t!("game-kraft-panel"), cards).hero()])])
    }

    fn turn(&self) -> Option<Turn> {
        let radix = self.run.code.radix.get();
        Some(match self.stage {
            TestingStage::Sum => {
                Turn::number(t!("game-kraft-sum", radix = radix), t!("game-kraft-sum-hint", radix = radix), self.sum())
            }
            TestingStage::Match => {
                // A match that leaves nothing settles the question, so it goes before any other.
                let own = self.board.open_matches().min_by_key(|&pair| self.board.left_length(pair) > 0);
                let is_first = self.board.digits.len() == self.board.words;
                let prompt = t!(if is_first { "game-kraft-match-first" } else { "game-kraft-match" });
                Turn::pick(prompt, t!("game-kraft-match-hint"), own.map_or(vec![NO_MATCH], Vec::from))
            }
            TestingStage::Suffix(pair) => {
                let [short, long] = self.board.spell_pair(pair);
                let prompt = t!("game-kraft-suffix", short = short, long = long);
                Turn::pick(prompt, t!("game-kraft-suffix-hint"), [2 * self.board.left_length(pair)])
            }
            TestingStage::Class => {
                Turn::pick(t!("game-kraft-class"), t!("game-kraft-class-hint"), [narrowest_class(&self.run)])
            }
            TestingStage::Over => return None,
        })
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let suffix_button = |(id, digits): (usize, String)| {
            Target::button(id, if digits.is_empty() { t!("game-kraft-nothing") } else { digits })
        };
        match self.stage {
            TestingStage::Match => self.card_targets(picked),
            _ if !picked.is_empty() => Vec::new(),
            TestingStage::Suffix(pair) => self.board.suffix_choices(pair).into_iter().map(suffix_button).collect(),
            _ => (0..).zip(CLASSES).map(|(class, key)| Target::button(class, t!(key))).collect(),
        }
    }

    fn play(&self, made: &Move) -> Outcome {
        match self.stage {
            TestingStage::Sum => self.judge_sum(made.typed()),
            TestingStage::Match => self.judge_match(made.picks()),
            TestingStage::Suffix(pair) => self.judge_suffix(pair, made.picks()[0]),
            TestingStage::Class | TestingStage::Over => self.judge_class(made.picks()[0]),
        }
    }

    fn conclusion(&self) -> String {
        t!("game-kraft-conclusion")
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let test = &self.run.test;
        let mut key = vec![t!("game-kraft-key-sum", working = self.sum_working())];
        let indices: Vec<usize> = (0..test.suffixes.len()).collect();
        for round in indices.chunk_by(|&one, &other| test.suffixes[one].round == test.suffixes[other].round) {
            let suffixes: Vec<String> = round.iter().map(|&suffix| spell(test.digits(suffix))).collect();
            key.push(format!("{}: {}", set_name(test.suffixes[round[0]].round), suffixes.join(", ")));
        }
        key.push(describe_verdict(&self.run));
        if test.ambiguity.is_some() {
            key.push(t!("game-kraft-key-others"));
        }
        Some(PaperTask { question: t!("game-kraft-paper", radix = self.run.code.radix.get()), key })
    }
}
