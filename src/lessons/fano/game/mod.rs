//! Fano's method by hand. The viewer cuts each group where she thinks best, and then works out the mean length.
//!
//! Either of two equally even cuts is right, and the code is built on from hers. The rule for ties only says which of
//! them is shown as the answer. `cuts_diagram.rs` draws the row that she cuts.

mod cuts_diagram;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::pictures::{codeword_prefixes, finished_tree};
use super::{LESSON, TIE_RULES, TIES};
use crate::coding::code::{Radix, spell};
use crate::coding::prefix::fano::{FanoConstruction, FanoTies, Split};
use crate::coding::prefix::huffman::huffman;
use crate::coding::prefix::labels::BranchLabels;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::typed::is_near;
use crate::lesson::game::{
    Game, GameKind, LessonGames, Move, Outcome, PaperTask, Started, Turn, game_words, small_alphabet,
};
use crate::lesson::inputs::Inputs;
use crate::lesson::narration::mention;
use crate::lesson::number::{WeightFormat, decimals, side_by_side};
use crate::lesson::shared::code_view::labelled;
use crate::lesson::target::Target;
use crate::scene::tree::Reserve;
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;
use cuts_diagram::{CutsDiagram, SortedSymbol, handle_id};

const MOST_SYMBOLS: usize = 9;
const ROW_HEIGHT: f64 = 150.0;

pub static GAMES: LessonGames = LessonGames {
    lesson: &LESSON,
    kinds: &[GameKind { id: "cut", title: "game-fano-title", start }],
    words: game_words!(),
};

fn start(inputs: &Inputs) -> Started {
    let alphabet = Rc::new(small_alphabet(inputs, 2..=MOST_SYMBOLS)?);
    let ties = TIE_RULES[inputs.value(&TIES)? as usize];
    Ok(Rc::new(HandCutting::new(alphabet, ties, inputs.labels()?, Vec::new())))
}

/// A target's id is the number of sorted symbols to the left of its cut, in the whole row.
#[derive(Clone)]
struct HandCutting {
    alphabet: Rc<Alphabet>,
    ties: FanoTies,
    labels: BranchLabels,
    cuts: Vec<usize>,
    /// Her cuts, and then those that the algorithm would go on to make.
    construction: Rc<FanoConstruction>,
    has_mean_length: bool,
}

impl HandCutting {
    fn new(alphabet: Rc<Alphabet>, ties: FanoTies, labels: BranchLabels, cuts: Vec<usize>) -> Self {
        let construction = Rc::new(FanoConstruction::following(&alphabet.source, ties, &cuts));
        Self { alphabet, ties, labels, cuts, construction, has_mean_length: false }
    }

    fn next_split(&self) -> Option<&Split> {
        self.construction.splits.get(self.cuts.len())
    }

    /// The finished codeword of each rank.
    fn codewords(&self) -> Vec<Vec<u8>> {
        codeword_prefixes(&self.construction, self.construction.splits.len(), self.labels)
    }

    fn mean_length(&self) -> f64 {
        self.construction.code().length(&self.alphabet.source)
    }

    fn mean_length_working(&self) -> String {
        let term =
            |(&symbol, word): (&usize, Vec<u8>)| format!("{} × {}", self.alphabet.probabilities[symbol], word.len());
        let terms: Vec<String> = self.construction.symbols.iter().zip(self.codewords()).map(term).collect();
        format!("L = {} = {}", terms.join(" + "), decimals(self.mean_length()))
    }

    fn judge_cut(&self, split: &Split, cut: usize) -> Outcome {
        let (construction, group) = (&self.construction, &split.group);
        let format = WeightFormat::new(&self.alphabet.source);
        let describe = |key: &str| {
            t!(
                key,
                first = self.labels.digit(0, Radix::BINARY),
                second = self.labels.digit(1, Radix::BINARY),
                left = format.of(&construction.weight(group.start..cut)),
                right = format.of(&construction.weight(cut..group.end)),
                difference = format.of(&construction.difference(group, cut))
            )
        };
        if cut == split.cut || Some(cut) == split.tied_cut {
            let next =
                Self::new(self.alphabet.clone(), self.ties, self.labels, [self.cuts.as_slice(), &[cut]].concat());
            let key = if split.tied_cut.is_some() { "game-fano-cut-tied" } else { "game-fano-cut-right" };
            Outcome::right(next, describe(key))
        } else if 2 * cut == group.start + group.end {
            Outcome::wrong("mistake-fano-counted", describe("game-fano-cut-counted"))
        } else {
            Outcome::wrong("mistake-fano-uneven", describe("game-fano-cut-uneven"))
        }
    }

    fn judge_mean_length(&self, typed: f64) -> Outcome {
        let digits: usize = self.codewords().iter().map(Vec::len).sum();
        let symbols = self.alphabet.len();
        if is_near(typed, self.mean_length()) {
            Outcome::right(Self { has_mean_length: true, ..self.clone() }, self.mean_length_working())
        } else if is_near(typed, digits as f64 / symbols as f64) {
            let text = t!("game-fano-length-unweighted", digits = digits, symbols = symbols);
            Outcome::wrong("mistake-fano-unweighted", text)
        } else {
            let first = &self.alphabet.probabilities[self.construction.symbols[0]];
            let length = self.codewords()[0].len();
            let text = t!("game-fano-length-wrong", typed = decimals(typed), p = first, length = length);
            Outcome::wrong("mistake-fano-length", text)
        }
    }
}

impl Game for HandCutting {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn scene(&self) -> Scene {
        let done = self.cuts.len();
        let column = |(&symbol, digits): (&usize, Vec<u8>)| SortedSymbol {
            chip: self.alphabet.chips[symbol].clone(),
            probability: self.alphabet.probabilities[symbol].clone(),
            digits: spell(&digits),
        };
        let row = CutsDiagram {
            symbols: self
                .construction
                .symbols
                .iter()
                .zip(codeword_prefixes(&self.construction, done, self.labels))
                .map(column)
                .collect(),
            cuts: self.cuts.clone(),
            group: self.next_split().map(|split| split.group.clone()),
        };
        let mut tree = labelled(finished_tree(&self.construction, &self.alphabet), self.labels);
        // Room for the whole tree would tell how deep it becomes.
        tree.reserve = Reserve::default();
        for node in &mut tree.nodes[done..] {
            node.children.clear();
        }
        if row.group.is_some() {
            tree.light(&[done]);
        }
        Scene::new(vec![
            Row::fixed(ROW_HEIGHT, vec![Panel::diagram("cuts", t!("game-fano-panel-row"), row).hero()]),
            Row::filling(vec![Panel::tree("tree", t!("walk-panel-tree"), tree).with_least_height(200.0)]),
        ])
    }

    fn turn(&self) -> Option<Turn> {
        let Some(Split { group, cut, .. }) = self.next_split() else {
            let turn = Turn::number(t!("game-fano-length"), t!("game-fano-length-hint"), self.mean_length());
            return (!self.has_mean_length).then_some(turn);
        };
        let [first, last] = [group.start, group.end - 1].map(|rank| mention(self.construction.symbols[rank]));
        let prompt = t!("game-fano-cut", first = first, last = last);
        // A pair has only one cut, which deserves no mark.
        Some(Turn::pick(prompt, t!("game-fano-cut-hint"), [*cut]).sharing_mark_if(group.len() == 2))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let Some(Split { group, .. }) = self.next_split().filter(|_| picked.is_empty()) else { return Vec::new() };
        let name = |rank: usize| &self.alphabet.names[self.construction.symbols[rank]];
        let target = |cut: usize| {
            let label = t!("game-fano-between", left = name(cut - 1), right = name(cut));
            Target::at(cut, label, Place::mark("cuts", handle_id(cut)))
        };
        (group.start + 1..group.end).map(target).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        match self.next_split() {
            Some(split) => self.judge_cut(split, made.picks()[0]),
            None => self.judge_mean_length(made.typed()),
        }
    }

    fn conclusion(&self) -> String {
        let source = &self.alphabet.source;
        let [length, best] = side_by_side([self.mean_length(), huffman(source).length(source)], decimals);
        t!(if length == best { "game-fano-optimal" } else { "game-fano-beaten" }, length = &length, best = &best)
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let entry = |(&symbol, word): (&usize, Vec<u8>)| format!("{} {}", mention(symbol), spell(&word));
        let code: Vec<String> = self.construction.symbols.iter().zip(self.codewords()).map(entry).collect();
        // A tie can change L, so the question fixes the rule, and the key is the only answer.
        let ties = if self.ties == FanoTies::Earlier { "earlier" } else { "later" };
        Some(PaperTask {
            question: t!("game-fano-paper", ties = ties, first = self.labels.digit(0, Radix::BINARY)),
            key: vec![code.join(", "), self.mean_length_working()],
        })
    }
}
