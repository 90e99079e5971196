//! The workings of the numbers in the narration and the figures. Their terms point at the ladder.

use super::ladder::{forecast_place, place};
use super::model_list::ModelList;
use super::notation::exponent_text;
use super::settings::CtwView;
use super::snapshot::{CtwSnapshot, LearntTree};
use super::steps::{BitPhase, CtwStep};
use crate::coding::ctw::model::TreeModel;
use crate::coding::ctw::probability_of;
use crate::coding::ctw::tree::ContextTree;
use crate::lesson::number::precise;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

/// The shares that more nodes than this have passed down are written as one number.
const MOST_FACTORS: usize = 5;

pub fn of_step(snapshot: &CtwSnapshot) -> Vec<Working> {
    let mut all = match &snapshot.tree {
        LearntTree::Bounded { tree, .. } if snapshot.run.view == CtwView::Models => of_models(snapshot, tree),
        _ => of_phase(snapshot),
    };
    all.extend(of_figures(snapshot));
    all
}

fn of_phase(snapshot: &CtwSnapshot) -> Vec<Working> {
    let bit = snapshot.bit;
    match snapshot.step.phase() {
        None | Some(BitPhase::Context) => Vec::new(),
        Some(BitPhase::Walk) => vec![estimate(snapshot, snapshot.deepest_level(), 1)],
        Some(BitPhase::Mix) => vec![mix(snapshot, 0, 1), say(snapshot)],
        Some(BitPhase::Code) => vec![given(snapshot), cost(snapshot)],
        Some(BitPhase::Update) => {
            let level = snapshot.narrated_level().unwrap_or(0);
            if level == snapshot.deepest_level() {
                return Vec::new();
            }
            let [own, child] = [estimate(snapshot, level, bit), mix(snapshot, level + 1, bit)];
            vec![new_beta(snapshot, level, own.value, child.value), own, child, old_beta(snapshot, level)]
        }
        Some(BitPhase::WholeBit) => {
            let verdict = match &snapshot.tree {
                LearntTree::Bounded { tree, best_model } => posterior(snapshot, tree, best_model),
                LearntTree::Unbounded { .. } => say(snapshot),
            };
            vec![given(snapshot), cost(snapshot), verdict]
        }
    }
}

fn of_models(snapshot: &CtwSnapshot, tree: &ContextTree) -> Vec<Working> {
    let models = ModelList::new(snapshot, tree);
    let leader = models.leader();
    match snapshot.step {
        CtwStep::Start => Vec::new(),
        CtwStep::Bit { .. } => vec![posterior(snapshot, tree, leader), models.sum_working()],
        CtwStep::End => {
            let summand =
                |index: usize| (precise(tree.tally(leader.contexts[index]).code_length()), Place::Panel("tree"));
            vec![
                Working::new(t!("ctw-working-model-cost"), model_cost(tree, leader))
                    .sum(leader.contexts.len(), summand),
            ]
        }
    }
}

/// The KT estimate of `bit` at the node of this level.
fn estimate(snapshot: &CtwSnapshot, level: usize, bit: u8) -> Working {
    let node = &snapshot.path[level];
    let [zeros, ones] = node.tally.counts;
    let rule = t!("ctw-working-estimate", bit = bit, node = &node.short_name);
    Working::new(rule, probability_of(bit, node.prediction.estimate))
        .text("(")
        .term(node.tally.counts[usize::from(bit)].to_string(), place("card", level))
        .text(" + ½) / (")
        .term(format!("{zeros} + {ones}"), place("card", level))
        .text(" + 1)")
}

/// The Pw of `bit` at the node of this level. At the deepest node, that is its estimate.
fn mix(snapshot: &CtwSnapshot, level: usize, bit: u8) -> Working {
    let node = &snapshot.path[level];
    let Some(child) = snapshot.path.get(level + 1) else { return estimate(snapshot, level, bit) };
    let shown = |one: f64| probability_of(bit, one);
    let rule = t!("ctw-working-mix", bit = bit, node = &node.short_name);
    Working::new(rule, shown(node.prediction.weighted))
        .text("(")
        .term(beta_text(node.tally.beta), place("own", level))
        .text(" × ")
        .number(shown(node.prediction.estimate), place("pe", level))
        .text(" + ")
        .number(shown(child.prediction.weighted), place("pw", level + 1))
        .text(") / (")
        .term(beta_text(node.tally.beta), place("own", level))
        .text(" + ")
        .term("1", place("below", level))
        .text(")")
}

/// The probability that the coder is given for the bit. The ladder shows that of a 1, so a 0 has what is left.
fn given(snapshot: &CtwSnapshot) -> Working {
    if snapshot.bit == 1 {
        return mix(snapshot, 0, 1);
    }
    let one = snapshot.path[0].prediction.weighted;
    Working::new("Pw(0) = 1 − Pw(1)".to_owned(), probability_of(0, one)).text("1 − ").number(one, place("pw", 0))
}

fn cost(snapshot: &CtwSnapshot) -> Working {
    let given = snapshot.probability_of_bit(snapshot.path[0].prediction.weighted);
    let working = Working::new(t!("ctw-working-cost", bit = snapshot.bit), -given.log2());
    working.text("log₂(1 / ").number(given, forecast_place()).text(")")
}

/// The share of the root's Pw that comes from the estimate with the most say.
fn say(snapshot: &CtwSnapshot) -> Working {
    let (level, share) = snapshot.dominant_level();
    let passed_down = |above: usize| 1.0 / (snapshot.path[above].tally.beta + 1.0);
    let mut factors: Vec<(f64, Place)> = (0..level).map(|above| (passed_down(above), place("below", above))).collect();
    if factors.len() > MOST_FACTORS {
        factors = vec![((0..level).map(passed_down).product(), place("below", level - 1))];
    }
    let mut working = Working::new(t!("ctw-working-say", node = &snapshot.path[level].short_name), share);
    for (factor, place) in factors {
        working = working.number(factor, place).text(" × ");
    }
    if level == snapshot.deepest_level() {
        return working.term("1", place("own", level));
    }
    let beta = beta_text(snapshot.path[level].tally.beta);
    working.term(format!("{beta} / ({beta} + 1)"), place("own", level))
}

fn new_beta(snapshot: &CtwSnapshot, level: usize, own: f64, child: f64) -> Working {
    let node = &snapshot.path[level];
    Working::new(t!("ctw-working-new-beta", bit = snapshot.bit, node = &node.short_name), node.updated.beta)
        .term(beta_text(node.tally.beta), place("own", level))
        .text(" × ")
        .number(own, place("pe", level))
        .text(" / ")
        .number(child, place("pw", level + 1))
}

/// All the earlier updates of a β in one: the ratio of two probabilities of the bits that the node has seen.
fn old_beta(snapshot: &CtwSnapshot, level: usize) -> Working {
    let node = &snapshot.path[level];
    let own_cost = node.tally.code_length();
    // The tree does not keep the children's cost, because β holds the same information.
    let children_cost = own_cost + node.tally.beta.log2();
    Working::new(t!("ctw-working-old-beta", node = &node.short_name), node.tally.beta)
        .text("2^(")
        .term(exponent_text(children_cost), place("below", level))
        .text(" − ")
        .term(exponent_text(own_cost), place("own", level))
        .text(")")
}

/// −log₂ Q(S), the bits that this model's estimates have spent on the message.
fn model_cost(tree: &ContextTree, model: &TreeModel) -> f64 {
    model.contexts.iter().map(|&context| tree.tally(context).code_length()).sum()
}

fn posterior(snapshot: &CtwSnapshot, tree: &ContextTree, model: &TreeModel) -> Working {
    let ideal_bits = exponent_text(snapshot.run.ideal_bits(snapshot.coded_bits()));
    let own_bits = format!("{} − {}", model.cost(tree.depth()), exponent_text(model_cost(tree, model)));
    Working::new(t!("ctw-working-posterior"), model.posterior)
        .text("2^(")
        .term(ideal_bits, Place::Panel("input"))
        .text(" − ")
        .term(own_bits, Place::Panel("tree"))
        .text(")")
}

fn of_figures(snapshot: &CtwSnapshot) -> Vec<Working> {
    let run = snapshot.run;
    let mut all = Vec::new();
    let coded = snapshot.coded_bits();
    if coded > 0 {
        let [before, ideal_bits] = [coded - 1, coded].map(|count| run.ideal_bits(count));
        let tape = || Place::Panel("input");
        let total = Working::new(t!("ctw-working-total"), ideal_bits);
        all.push(total.number(before, tape()).text(" + ").number(ideal_bits - before, Place::Panel("path")));
        let rate = Working::new(t!("ctw-working-rate"), ideal_bits / coded as f64);
        all.push(rate.text(format!("{} / ", precise(ideal_bits))).term(coded.to_string(), tape()));
        let probability = Working::new(t!("ctw-working-probability"), (-ideal_bits).exp2());
        all.push(probability.text("2^(−").term(exponent_text(ideal_bits), tape()).text(")"));
    }
    if let Some(source) = &run.source_entropy {
        let summand = |index: usize| {
            let (share, one) = source.contexts[index];
            let possible = [1.0 - one, one].into_iter().filter(|&chance| chance > 0.0).map(precise);
            let surprises: Vec<String> = possible.map(|chance| format!("{chance} × log₂(1 / {chance})")).collect();
            (format!("{} × ({})", precise(share), surprises.join(" + ")), Place::Panel("tree"))
        };
        all.push(Working::new(t!("ctw-working-entropy"), source.rate).sum(source.contexts.len(), summand));
    }
    all
}

/// A β may have 150 digits, and is then written as a power.
fn beta_text(beta: f64) -> String {
    if beta < 1e9 { precise(beta) } else { format!("2^{}", exponent_text(beta.log2())) }
}
