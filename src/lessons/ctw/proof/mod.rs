//! The proof that CTW's recursion equals the mixture of all tree models, by induction from the deepest nodes up.
//!
//! A model of a node's subtree either stops at the node, or is a model of the 0-child together with one of the 1-child.
//! The recursion has a term for the first case, and a product of two sums for the second. Multiplied out, that product has
//! one term for each pair of models. Its factor ½ adds the one bit that the node itself adds to Γ.
//!
//! [`subtree`] works out both sides, and [`product_diagram`] draws the multiplication.

mod product_diagram;
mod subtree;

use std::rc::Rc;

use super::context_tree::node_id;
use super::notation::{block_probability, model_name};
use super::settings::DEPTH;
use super::tree_kind::{read_bits, read_past, read_source};
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Context, Predictor};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::shared::proof::calculation;
use crate::lesson::solver::Solver;
use crate::scene::tree::{Emphasis, Look, Node, Tree};
use crate::scene::{Panel, Row};
use crate::wording::{self, t};
use product_diagram::{ProductDiagram, ProductTerm};
use subtree::{length_of_sum, terms, weighted_length};

const THEOREM: &str = r"Q_s = \sum_{S} 2^{-\Gamma(S)} \prod_{t \in S} E_t";
const BASE: &str = r"Q_s = E_s = 2^{-0} E_s";
const RECURSION: &str = r"Q_s = \tfrac12 E_s + \tfrac12 Q_{0s} \, Q_{1s}";
const PRODUCT: &str = r"\tfrac12 \cdot 2^{-\Gamma(A)} \cdot 2^{-\Gamma(B)} = 2^{-\Gamma(A \cup B)}";

/// The root then has 26 models. At the next depth it would have 677.
const GREATEST_DEPTH: usize = 3;

pub fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    wording::learn([include_str!("en.ftl"), include_str!("ja.ftl")]);
    let depth = if inputs.has_word(&DEPTH) { usize::MAX } else { inputs.value(&DEPTH)? as usize };
    if !(1..=GREATEST_DEPTH).contains(&depth) {
        return Err(Problem { field: DEPTH.name, text: t!("proof-ctw-error-depth", limit = GREATEST_DEPTH) }.into());
    }
    let bits = read_bits(inputs, &read_source(inputs)?)?;
    let mut tree = ContextTree::new(depth, read_past(inputs)?.bits);
    for &bit in &bits {
        tree.predict();
        tree.update(bit);
    }
    let mut steps = vec![MixtureStep::Claim, MixtureStep::Base];
    push_steps_of(Context::default(), depth, &mut steps);
    steps.push(MixtureStep::Conclusion);
    Ok(Rc::new(MixtureProof { tree, message_length: bits.len(), steps }))
}

/// Adds the steps of a subtree, with those of the children before the node's own.
fn push_steps_of(context: Context, depth: usize, steps: &mut Vec<MixtureStep>) {
    if context.length < depth {
        for older in [0, 1] {
            push_steps_of(context.extended(older), depth, steps);
        }
        steps.extend([MixtureStep::Recursion(context), MixtureStep::MultiplyOut(context)]);
    }
}

struct MixtureProof {
    /// The counts after the whole message.
    tree: ContextTree,
    message_length: usize,
    steps: Vec<MixtureStep>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum MixtureStep {
    Claim,
    /// The claim holds at the full depth.
    Base,
    /// The node's recursion is written with its children's sums.
    Recursion(Context),
    MultiplyOut(Context),
    Conclusion,
}

impl MixtureProof {
    fn written(&self, length: f64) -> String {
        block_probability(self.message_length, length)
    }

    /// The context tree. A node is outlined once the claim has been shown for it.
    fn tree_panel(&self, number: usize) -> Panel {
        let depth = self.tree.depth();
        let node = |index: usize| {
            let context = Context::from_heap_index(index);
            let proof = if context.length == depth { MixtureStep::Base } else { MixtureStep::MultiplyOut(context) };
            let is_current = [proof, MixtureStep::Recursion(context)].contains(&self.steps[number]);
            Node {
                children: if context.length == depth {
                    Vec::new()
                } else {
                    vec![Some(2 * index + 1), Some(2 * index + 2)]
                },
                emphasis: Emphasis::lit_if(is_current),
                is_outlined: !is_current && self.steps[..=number].contains(&proof),
                ..Node::new(node_id(context), Look::Weight(context.to_string()))
            }
        };
        let nodes: Vec<Node> = (0..(2 << depth) - 1).map(node).collect();
        let focus = nodes.iter().position(|node| node.emphasis == Emphasis::Lit);
        let tree = Tree { nodes, roots: vec![0], focus, pitch: 46.0, ..Tree::default() };
        Panel::tree("tree", t!("proof-ctw-panel-tree"), tree.without_digits()).with_least_height(240.0)
    }

    fn models_of(&self, context: Context) -> Vec<ProductTerm> {
        let total = weighted_length(&self.tree, context);
        let term = |(model, length): (_, f64)| ProductTerm {
            name: model_name(&model),
            share: (total - length).exp2(),
            leaves: model.contexts,
        };
        terms(&self.tree, context).into_iter().map(term).collect()
    }

    fn product_panel(&self, context: Context, is_multiplied_out: bool) -> Panel {
        let mut products = self.models_of(context);
        let stop = products.remove(0);
        if !is_multiplied_out {
            products.clear();
        }
        let factors = [0, 1].map(|older| self.models_of(context.extended(older)));
        let title = t!("proof-ctw-panel-models", context = context.to_string());
        Panel::diagram("models", title, ProductDiagram { context, stop, factors, products }).with_least_height(250.0)
    }

    /// The recursion at a node, on the viewer's numbers, and its result.
    fn recursion_lines(&self, context: Context) -> Vec<String> {
        let [zero, one] = [0, 1].map(|older| self.written(weighted_length(&self.tree, context.extended(older))));
        let own = self.written(self.tree.tally(context).code_length());
        vec![format!("½ × {own} + ½ × {zero} × {one}"), self.recursion_result(context)]
    }

    fn recursion_result(&self, context: Context) -> String {
        t!("proof-ctw-by-recursion", value = self.written(weighted_length(&self.tree, context)))
    }

    fn sum_result(&self, context: Context) -> String {
        let lengths: Vec<f64> = terms(&self.tree, context).into_iter().map(|(_, length)| length).collect();
        t!("proof-ctw-by-models", count = lengths.len(), value = self.written(length_of_sum(&lengths)))
    }
}

impl Run for MixtureProof {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let root = Context::default();
        let count = |context: Context| terms(&self.tree, context).len();
        let both_results = |context: Context| vec![self.recursion_result(context), self.sum_result(context)];
        let beside_tree = |context: Context, is_multiplied_out: bool| {
            vec![self.tree_panel(number).minor(), self.product_panel(context, is_multiplied_out).hero()]
        };
        let (panels, lines, text, line, statement, formula) = match self.steps[number] {
            MixtureStep::Claim => {
                let text = t!("proof-ctw-claim", count = count(root));
                (
                    vec![self.tree_panel(number).hero()],
                    vec![self.recursion_result(root)],
                    text,
                    1,
                    "proof-ctw-states-theorem",
                    THEOREM,
                )
            }
            MixtureStep::Base => {
                let leaf = Context::of(0, self.tree.depth());
                let lines = vec![
                    format!("s = {leaf}"),
                    format!("Q = E: {}", self.written(self.tree.tally(leaf).code_length())),
                ];
                (vec![self.tree_panel(number).hero()], lines, t!("proof-ctw-base"), 2, "proof-ctw-states-base", BASE)
            }
            MixtureStep::Recursion(context) => {
                let text = t!("proof-ctw-recursion", context = context.to_string(), count = count(context.extended(0)));
                (
                    beside_tree(context, false),
                    self.recursion_lines(context),
                    text,
                    3,
                    "proof-ctw-states-recursion",
                    RECURSION,
                )
            }
            MixtureStep::MultiplyOut(context) => {
                let text = t!("proof-ctw-multiply", context = context.to_string(), count = count(context));
                (beside_tree(context, true), both_results(context), text, 4, "proof-ctw-states-product", PRODUCT)
            }
            MixtureStep::Conclusion => (
                beside_tree(root, true),
                both_results(root),
                t!("proof-ctw-conclusion"),
                5,
                "proof-ctw-states-theorem",
                THEOREM,
            ),
        };
        let figures = vec![
            Stat::new(t!("proof-ctw-figure-nodes"), ((2_usize << self.tree.depth()) - 1).to_string()),
            Stat::new(t!("proof-ctw-figure-models"), count(root).to_string()),
        ];
        let outline = Listing::new(t!("proof-ctw-listing"), line..=line);
        Frame::new(vec![Row::filling(panels), calculation(lines)], Narration::plain(text), outline, figures)
            .stating(statement, formula)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("setting-view-proof"), 0), (t!("proof-ctw-chapter-root"), self.steps.len() - 3)]
    }
}
