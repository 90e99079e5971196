//! The workshop. The viewer starts from Huffman's code, rebuilds its two trees, and tries to reach the optimum.
//!
//! Any change is allowed. The checker of typed codes then says which rule is broken, or else the real analysis gives L.

use std::rc::Rc;

use super::SYMBOLS;
use super::draft::{DraftTree, SymbolChange};
use crate::coding::aifv::aifv;
use crate::coding::aifv::typed::{self, Rule, TableError};
use crate::coding::code::{Codeword, TreeCode};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, Started, Turn, small_alphabet};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::mention;
use crate::lesson::number::{decimals, side_by_side};
use crate::lesson::shared::code_view::{TREE_PANELS, node_keys, tree_name, word};
use crate::lesson::target::Target;
use crate::lessons::aifv::titles::titled_trees;
use crate::scene::formula::Formula;
use crate::scene::tree::{Emphasis, Tree};
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// Two mean lengths that differ by less than this are the same but for rounding.
const ROUNDING: f64 = 1e-9;

// A move is two picks. The first is a symbol in a tree, whose id is its index plus this times the tree's. The second is
// another such symbol, an empty node by its number, or one of the two buttons.
const IDS_PER_TREE: usize = 10;
const TOGGLE_MASTER: usize = 90;
const PUSH_DOWN: usize = 91;

struct WorkshopGoal {
    alphabet: Alphabet,
    huffman_length: f64,
    optimal: TreeCode,
    optimal_length: f64,
}

#[derive(Clone)]
struct Workshop {
    goal: Rc<WorkshopGoal>,
    trees: [DraftTree; 2],
}

pub fn start(inputs: &Inputs) -> Started {
    let alphabet = small_alphabet(inputs, SYMBOLS)?;
    let source = &alphabet.source;
    let refusal = |text| Problem { field: "source", text };
    let optimal = aifv(source).map_err(|_| refusal(t!("error-solver-gave-up")))?;
    let huffman = huffman(source);
    let (huffman_length, optimal_length) = (huffman.length(source), optimal.length(source));
    if huffman_length <= optimal_length + ROUNDING {
        return Err(refusal(t!("game-aifv-error-unbeatable")));
    }
    // T1 must not start with 00, so what Huffman's tree has under 0 goes under 01 there.
    let in_t1 = |word: &Codeword| match word.digits() {
        [0, rest @ ..] => Codeword { digits: [&[0, 1], rest].concat(), next: 0 },
        _ => word.clone(),
    };
    let words = &huffman.trees()[0];
    let trees = [
        DraftTree { words: words.clone(), is_t1: false },
        DraftTree { words: words.iter().map(in_t1).collect(), is_t1: true },
    ];
    Ok(Rc::new(Workshop { goal: Rc::new(WorkshopGoal { alphabet, huffman_length, optimal, optimal_length }), trees }))
}

impl Workshop {
    fn code(&self) -> TreeCode {
        TreeCode::new(self.trees.iter().map(|tree| tree.words.clone()).collect())
    }

    /// The code's mean length, or the first rule that it breaks.
    fn length(&self) -> Result<f64, TableError> {
        let code = self.code();
        typed::check(&code).map(|()| code.length(&self.goal.alphabet.source))
    }

    fn status(&self) -> String {
        let length = match self.length() {
            Ok(length) => length,
            Err(TableError(tree, rule)) => {
                let (key, symbols) = described(&rule);
                let [name, other] = [symbols[0], symbols[symbols.len() - 1]].map(mention);
                return t!(key, tree = tree_name(tree), name = name, other = other);
            }
        };
        let key = match length - self.goal.huffman_length {
            gap if gap > ROUNDING => "game-aifv-behind",
            gap if gap < -ROUNDING => "game-aifv-ahead",
            _ => "game-aifv-level",
        };
        let [length, best] = side_by_side([length, self.goal.optimal_length], decimals);
        t!(key, length = length, huffman = decimals(self.goal.huffman_length), best = best)
    }

    fn symbol_target(&self, tree: usize, symbol: usize) -> Target {
        let label = t!("game-aifv-symbol", name = self.goal.alphabet.whole_name(symbol), tree = tree_name(tree));
        Target::at(IDS_PER_TREE * tree + symbol, label, Place::node(TREE_PANELS[tree], symbol))
    }

    fn change_target(&self, tree: usize, symbol: usize, change: &SymbolChange) -> Target {
        let draft = &self.trees[tree];
        match change {
            SymbolChange::PushDown => Target::button(PUSH_DOWN, t!("game-aifv-push-down")),
            SymbolChange::ToggleMaster => {
                let is_master = draft.words[symbol].next_tree() > 0;
                Target::button(
                    TOGGLE_MASTER,
                    t!(if is_master { "game-aifv-make-leaf" } else { "game-aifv-make-master" }),
                )
            }
            SymbolChange::PutOn(digits) => {
                if let Some(other) = draft.symbol_on(digits) {
                    return self.symbol_target(tree, other);
                }
                let number = DraftTree::number_of(digits);
                let label = t!("game-aifv-node", word = word(digits), tree = tree_name(tree));
                Target::at(number, label, Place::node(TREE_PANELS[tree], number))
            }
        }
    }
}

/// The message that explains a broken rule, and the symbols that break it.
fn described(rule: &Rule) -> (&'static str, Vec<usize>) {
    match *rule {
        Rule::BelowLeaf(leaf, other) => ("game-aifv-broken-leaf", vec![leaf, other]),
        Rule::BelowMaster(master, other, _) => ("game-aifv-broken-master", vec![master, other]),
        Rule::Start(symbol) => ("game-aifv-broken-start", vec![symbol]),
        _ => unreachable!("a draft has two trees, and in each a word of its own for every symbol"),
    }
}

impl Game for Workshop {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.goal.alphabet)
    }

    fn scene(&self) -> Scene {
        let goal = &self.goal;
        let mut trees: Vec<Tree> = self.trees.iter().map(|tree| tree.picture(&goal.alphabet)).collect();
        let length = self.length();
        if let Err(TableError(tree, rule)) = &length {
            let (_, symbols) = described(rule);
            for node in trees[*tree].nodes.iter_mut().filter(|node| symbols.contains(&node.id)) {
                node.emphasis = Emphasis::Flagged;
            }
        }
        let lengths = t!(
            "game-aifv-lengths",
            length = length.map_or_else(|_| "?".to_owned(), decimals),
            huffman = decimals(goal.huffman_length),
            best = decimals(goal.optimal_length)
        );
        let code = self.code();
        Scene::new(vec![
            Row::filling(titled_trees(trees, &code.analysis(goal.alphabet.source.probabilities()).tree_lengths)),
            Row::legend(node_keys(&code)),
            Row::fixed(30.0, vec![Panel::diagram("lengths", String::new(), Formula(lengths))]),
        ])
    }

    fn turn(&self) -> Option<Turn> {
        if self.length().is_ok_and(|length| length <= self.goal.optimal_length + ROUNDING) {
            return None;
        }
        let towards_goal =
            |tree: usize| Some((tree, self.trees[tree].change_towards(&self.goal.optimal.trees()[tree])?));
        let (tree, (symbol, change)) = (0..2).find_map(towards_goal)?;
        let own = [self.symbol_target(tree, symbol).id, self.change_target(tree, symbol, &change).id];
        Some(Turn::pick(format!("{} {}", self.status(), t!("game-aifv-move")), t!("game-aifv-move-hint"), own))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        match *picked {
            [] => {
                let symbols = 0..self.goal.alphabet.len();
                (0..2).flat_map(|tree| symbols.clone().map(move |symbol| self.symbol_target(tree, symbol))).collect()
            }
            [first] => {
                let (tree, symbol) = (first / IDS_PER_TREE, first % IDS_PER_TREE);
                self.trees[tree].changes(symbol).iter().map(|change| self.change_target(tree, symbol, change)).collect()
            }
            _ => Vec::new(),
        }
    }

    fn play(&self, made: &Move) -> Outcome {
        let (first, second) = (made.picks()[0], made.picks()[1]);
        let (tree, symbol) = (first / IDS_PER_TREE, first % IDS_PER_TREE);
        let is_picked = |change: &SymbolChange| self.change_target(tree, symbol, change).id == second;
        let mut next = self.clone();
        next.trees[tree]
            .change(symbol, self.trees[tree].changes(symbol).into_iter().find(is_picked).expect("it is legal"));
        let placed = &next.trees[tree].words[symbol];
        let key = if placed.next_tree() > 0 { "game-aifv-now-master" } else { "game-aifv-now-leaf" };
        let text = t!(key, name = mention(symbol), word = word(placed.digits()), tree = tree_name(tree));
        Outcome::followed(next, text, None)
    }

    fn conclusion(&self) -> String {
        let WorkshopGoal { huffman_length, optimal_length, .. } = *self.goal;
        let [length, huffman] = side_by_side([optimal_length, huffman_length], decimals);
        t!("game-aifv-optimal", length = length, huffman = huffman)
    }
}
