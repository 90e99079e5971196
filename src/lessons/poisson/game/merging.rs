//! The positions in which the viewer picks a pair, or weighs the node that it has become.

use std::rc::Rc;

use crate::coding::code::spell;
use crate::coding::poisson::merge::{join, sort_for_merging};
use crate::coding::prefix::forest::Forest;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::typed::{is_near, likely_mistake};
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::narration::mention;
use crate::lesson::number::{decimals, precise, significant};
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::merge_motion::slide_at_once;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::target::Target;
use crate::lessons::poisson::code_pair::CodePair;
use crate::lessons::poisson::settings::VIEW;
use crate::scene::tree::Look;
use crate::scene::{Place, Row, Scene};
use crate::wording::t;

/// A target's id is its node's index in the forest.
#[derive(Clone)]
pub struct HandExactMerge {
    codes: Rc<CodePair>,
    view: Rc<ForestView<f64>>,
    /// The roots from left to right. They are not sorted, which would give every answer away.
    roots: Vec<usize>,
    /// Whether she has still to give the weight of the newest node.
    is_weighing: bool,
}

fn view_of(forest: Forest<f64>, alphabet: &Alphabet) -> ForestView<f64> {
    let labels = forest.weights.iter().copied().map(significant).collect();
    ForestView::labelled(forest, labels, alphabet)
}

impl HandExactMerge {
    pub fn new(codes: CodePair) -> Self {
        let symbols = codes.alphabet.len();
        let view = view_of(Forest { symbols, weights: codes.weights.clone(), merges: Vec::new() }, &codes.alphabet);
        Self { codes: Rc::new(codes), view: Rc::new(view), roots: (0..symbols).collect(), is_weighing: false }
    }

    fn survival(&self) -> String {
        significant(self.codes.channel.survival(1))
    }

    /// The two lightest of these nodes, with the heavier first.
    fn lightest_of(&self, nodes: &[usize]) -> [usize; 2] {
        let mut sorted = nodes.to_vec();
        sort_for_merging(&self.view.forest, &mut sorted);
        [sorted[sorted.len() - 2], sorted[sorted.len() - 1]]
    }

    /// How a merged node's weight comes about.
    fn working(&self, view: &ForestView<f64>, node: usize) -> String {
        format!("{} × ({}) ≈ {}", self.survival(), view.weights_of(view.forest.children(node)), view.weights[node])
    }

    fn judge_pair(&self, picked: &[usize]) -> Outcome {
        let (pair, lightest) = (self.lightest_of(picked), self.lightest_of(&self.roots));
        let describe = |key: &str| t!(key, names = self.view.names_of(&pair), weights = self.view.weights_of(&pair));
        // She cannot tell two nodes apart whose weights are written alike, so those count as a tie.
        if self.view.weights_of(&pair) != self.view.weights_of(&lightest) {
            let are_symbols = |nodes: [usize; 2]| nodes.iter().all(|&node| node < self.view.forest.symbols);
            return if are_symbols(pair) && !are_symbols(lightest) {
                Outcome::wrong("mistake-poisson-forgot-merged", describe("game-poisson-forgot-merged"))
            } else {
                Outcome::wrong("mistake-poisson-not-lightest", describe("game-poisson-not-lightest"))
            };
        }
        let mut forest = self.view.forest.clone();
        let parent = join(&mut forest, pair, self.codes.channel);
        // The parent stands where its heavier child stood.
        let others = self.roots.iter().copied().filter(|&root| root != pair[1]);
        let roots = others.map(|root| if root == pair[0] { parent } else { root }).collect();
        let view = Rc::new(view_of(forest, &self.codes.alphabet));
        Outcome::right(
            Self { codes: self.codes.clone(), view, roots, is_weighing: true },
            describe("game-poisson-pair-right"),
        )
    }

    fn judge_weight(&self, typed: f64) -> Outcome {
        let forest = &self.view.forest;
        let children = forest.children(forest.root());
        let [heavier, lighter, merged] = [children[0], children[1], forest.root()].map(|node| forest.weights[node]);
        if is_near(typed, merged) {
            let text = t!("game-poisson-weight-right", working = self.working(&self.view, forest.root()));
            return Outcome::right(Self { is_weighing: false, ..self.clone() }, text);
        }
        let survival = self.codes.channel.survival(1);
        let typical = [
            (("mistake-poisson-sum", "game-poisson-weight-sum"), heavier + lighter),
            (("mistake-poisson-one", "game-poisson-weight-one"), heavier + survival * lighter),
            (("mistake-poisson-one", "game-poisson-weight-one"), survival * heavier + lighter),
        ];
        let (mistake, key) =
            likely_mistake(typed, typical).unwrap_or(("mistake-poisson-weight", "game-poisson-weight-wrong"));
        let weights = self.view.weights_of(children);
        Outcome::wrong(mistake, t!(key, typed = decimals(typed), weights = weights, survival = self.survival()))
    }
}

impl Game for HandExactMerge {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.codes.alphabet)
    }

    fn scene(&self) -> Scene {
        let forest = &self.view.forest;
        let mut tree = self.view.picture(self.view.merges(), self.roots.clone());
        let mut motions = Vec::new();
        if self.is_weighing {
            tree.nodes[forest.root()].look = Look::Weight("?".to_owned());
            tree.light(&[forest.root()]);
            motions = slide_at_once(forest.children(forest.root()));
        }
        let panel = tree_panel("tree", t!("game-poisson-panel"), tree);
        Scene { motions, ..Scene::new(vec![Row::filling(vec![panel.hero()])]) }
    }

    fn turn(&self) -> Option<Turn> {
        if self.is_weighing {
            let weight = self.view.forest.weights[self.view.forest.root()];
            let prompt = t!("game-poisson-weight", survival = self.survival());
            return Some(Turn::number(prompt, t!("game-poisson-weight-hint"), weight));
        }
        if self.roots.len() == 1 {
            return None;
        }
        let turn = Turn::pick(t!("game-poisson-pair"), t!("game-poisson-pair-hint"), self.lightest_of(&self.roots));
        // The last two nodes leave no choice, which deserves no mark.
        Some(turn.sharing_mark_if(self.roots.len() == 2))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let target = |&root: &usize| {
            Target::at(
                root,
                format!("{} {}", self.view.label(root), self.view.weights[root]),
                Place::node("tree", root),
            )
        };
        self.roots.iter().filter(|root| picked.len() < 2 && !picked.contains(root)).map(target).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        if self.is_weighing { self.judge_weight(made.typed()) } else { self.judge_pair(made.picks()) }
    }

    fn conclusion(&self) -> String {
        let information = self.view.forest.weights[self.view.forest.root()];
        let [information, huffman] = [information, self.codes.huffman.information].map(precise);
        let key = if information == huffman { "game-poisson-conclusion-tie" } else { "game-poisson-conclusion" };
        t!(key, information = information, huffman = huffman)
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let best = view_of(self.codes.forest.clone(), &self.codes.alphabet);
        let line =
            |node: usize| format!("{}: {}", best.names_of(best.forest.children(node)), self.working(&best, node));
        let mut key: Vec<String> = (best.forest.symbols..=best.forest.root()).map(line).collect();
        let entry = |symbol: usize| format!("{} {}", mention(symbol), spell(self.codes.optimal.codeword(symbol)));
        let code: Vec<String> = (0..best.forest.symbols).map(entry).collect();
        key.push(t!("game-poisson-key-code", information = &best.weights[best.forest.root()], code = code.join(", ")));
        Some(PaperTask { question: t!("game-poisson-paper", survival = self.survival()), key })
    }

    fn unused_settings(&self) -> &'static [&'static str] {
        const UNUSED: [&str; 1] = [VIEW.name];
        &UNUSED
    }
}
