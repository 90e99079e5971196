//! The viewer does CTW's work: she walks a bit's context down the tree, mixes on the way up, and corrects each β.
//!
//! In an empty tree every number is ½ or 1. So the tree first learns a few bits alone, and she takes the next two.

use std::rc::Rc;

use super::pictures::{bit_tape, card_id, context_tree, path_table};
use super::quantities::{PathQuantity, WorkedPath};
use super::read_depth_within;
use crate::coding::code::spell;
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Context, probability_of};
use crate::lesson::game::typed::{is_near, likely_mistake};
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Started, Turn};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::number::decimals;
use crate::lesson::target::Target;
use crate::lessons::ctw::settings::{BY, VIEW};
use crate::lessons::ctw::tree_kind::{read_bits, read_past, read_source};
use crate::scene::{Place, Row, Scene};
use crate::wording::t;

const GREATEST_DEPTH: usize = 3;
/// The game uses this much of the message, and the viewer does the last bits of that.
const LONGEST_MESSAGE: usize = 8;
const BITS_BY_HAND: usize = 2;

struct PredictionTask {
    past: u64,
    bits: Vec<u8>,
    /// For each bit, the tree before it and its path.
    history: Vec<(ContextTree, WorkedPath)>,
    last_tree: ContextTree,
}

#[derive(Clone)]
struct HandPrediction {
    task: Rc<PredictionTask>,
    /// The place in the message of the bit in hand. It is past the end once the game is over.
    index: usize,
    /// How many of this bit's turns are done: first one for each edge of its path, and then its questions.
    done: usize,
}

pub fn start(inputs: &Inputs) -> Started {
    let depth = read_depth_within(inputs, 1..=GREATEST_DEPTH)?;
    let past = read_past(inputs)?.bits;
    let mut bits = read_bits(inputs, &read_source(inputs)?)?;
    bits.truncate(LONGEST_MESSAGE);
    if bits.is_empty() {
        return Err(Problem { field: "message", text: t!("game-ctw-error-empty") });
    }
    let mut tree = ContextTree::new(depth, past);
    let history = bits.iter().map(|&bit| (tree.clone(), WorkedPath::learn(&mut tree, bit))).collect();
    let index = bits.len().saturating_sub(BITS_BY_HAND);
    Ok(Rc::new(HandPrediction {
        task: Rc::new(PredictionTask { past, bits, history, last_tree: tree }),
        index,
        done: 0,
    }))
}

impl HandPrediction {
    fn depth(&self) -> usize {
        self.task.last_tree.depth()
    }

    fn is_over(&self) -> bool {
        self.index == self.task.bits.len()
    }

    fn path(&self) -> &WorkedPath {
        &self.task.history[self.index].1
    }

    /// The question of this turn, or `None` while she is still walking.
    fn question(&self) -> Option<(PathQuantity, usize)> {
        Some(self.path().questions()[self.done.checked_sub(self.depth())?])
    }

    fn next_turn(&self) -> Self {
        if self.done + 1 == self.depth() + self.path().questions().len() {
            return Self { index: self.index + 1, done: 0, ..self.clone() };
        }
        Self { done: self.done + 1, ..self.clone() }
    }

    /// The bit that leads from the node where she stands to the next of the path.
    fn own_edge(&self) -> usize {
        (self.path().nodes[self.done + 1].context.bits >> self.done) as usize
    }

    fn judge_edge(&self, picked: usize) -> Outcome {
        let context = self.path().nodes[self.done].context.extended(picked as u8);
        let say = |key: &str| t!(key, context = context.to_string(), count = context.length);
        if picked == self.own_edge() {
            return Outcome::right(self.next_turn(), say("game-ctw-walk-right"));
        }
        Outcome::wrong("mistake-ctw-context", say("game-ctw-walk-wrong"))
    }

    fn judge_number(&self, quantity: PathQuantity, level: usize, typed: f64) -> Outcome {
        let path = self.path();
        let right = path.value(quantity, level);
        if is_near(typed, right) {
            return Outcome::right(self.next_turn(), path.working(quantity, level));
        }
        let unexplained = match quantity {
            PathQuantity::Estimate => "mistake-ctw-estimate",
            PathQuantity::Mix => "mistake-ctw-mix",
            PathQuantity::NewBeta => "mistake-ctw-beta",
        };
        let direction = if typed > right { "game-ctw-too-high" } else { "game-ctw-too-low" };
        let (mistake, key) = likely_mistake(typed, path.mistakes(quantity, level)).unwrap_or((unexplained, direction));
        let tally = path.nodes[level].tally;
        let [zeros, ones] = tally.counts;
        let text = t!(
            key,
            typed = decimals(typed),
            ones = ones,
            total = zeros + ones,
            beta = decimals(tally.beta),
            bit = path.bit
        );
        Outcome::wrong(mistake, text)
    }
}

impl Game for HandPrediction {
    fn scene(&self) -> Scene {
        let task = &self.task;
        let depth = self.depth();
        let tape = |known: usize, context: usize| bit_tape(task.past, depth, &task.bits[..known], self.index, context);
        if self.is_over() {
            return Scene::new(vec![tape(self.index, 0), Row::filling(vec![context_tree(&task.last_tree, None)])]);
        }
        let path = self.path();
        let Some((quantity, _)) = self.question() else {
            let tree = context_tree(&task.history[self.index].0, Some(path.nodes[self.done].context));
            return Scene::new(vec![tape(self.index, self.done), Row::filling(vec![tree])]);
        };
        // The bit is shown only once it has been predicted.
        let known = self.index + usize::from(quantity == PathQuantity::NewBeta);
        Scene::new(vec![tape(known, depth), Row::filling(vec![path_table(path, self.done - depth)])])
    }

    fn turn(&self) -> Option<Turn> {
        if self.is_over() {
            return None;
        }
        let Some((quantity, level)) = self.question() else {
            let prompt = t!("game-ctw-walk", number = self.index + 1, learnt = self.index, walked = self.done);
            return Some(
                Turn::pick(prompt, t!("game-ctw-walk-hint"), [self.own_edge()]).sharing_mark_if(self.done > 0),
            );
        };
        let (prompt, hint) = match quantity {
            PathQuantity::Estimate => ("game-ctw-estimate", "game-ctw-estimate-hint"),
            PathQuantity::Mix => ("game-ctw-mix", "game-ctw-mix-hint"),
            PathQuantity::NewBeta => ("game-ctw-beta", "game-ctw-beta-hint"),
        };
        let path = self.path();
        let say = |key: &str| t!(key, context = path.nodes[level].context.to_string(), bit = path.bit);
        Some(Turn::number(say(prompt), say(hint), path.value(quantity, level)))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let target = |older_bit: u8| {
            let child: Context = self.path().nodes[self.done].context.extended(older_bit);
            let place = Place::node("tree", card_id(child));
            Target::at(older_bit.into(), child.to_string(), place)
        };
        if picked.is_empty() { vec![target(0), target(1)] } else { Vec::new() }
    }

    fn play(&self, made: &Move) -> Outcome {
        match self.question() {
            None => self.judge_edge(made.picks()[0]),
            Some((quantity, level)) => self.judge_number(quantity, level, made.typed()),
        }
    }

    fn conclusion(&self) -> String {
        let cost =
            |(_, path): &(ContextTree, WorkedPath)| -probability_of(path.bit, path.nodes[0].prediction.weighted).log2();
        let total: f64 = self.task.history.iter().map(cost).sum();
        t!("game-ctw-conclusion", count = self.index, cost = format!("{total:.2}"))
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let path = self.path();
        // The picture has the counts, but no room for the values of β.
        let inner_nodes = (0..(1 << self.depth()) - 1).map(Context::from_heap_index);
        let tree = &self.task.history[self.index].0;
        let betas: Vec<String> =
            inner_nodes.map(|node| format!("β({node}) = {}", decimals(tree.tally(node).beta))).collect();
        let question =
            t!("game-ctw-paper", bits = spell(&self.task.bits[..self.index]), betas = betas.join(", "), bit = path.bit);
        let key = path.questions().into_iter().map(|(quantity, level)| path.working(quantity, level)).collect();
        Some(PaperTask { question, key })
    }

    fn unused_settings(&self) -> &'static [&'static str] {
        const UNUSED: [&str; 3] = [VIEW.name, BY.name, "source"];
        &UNUSED
    }
}
