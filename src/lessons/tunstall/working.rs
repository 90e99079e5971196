//! How the numbers of a step come about: a phrase's probability, the mean phrase length, and the rate.

use super::pictures::{aivf_panel_id, node_id};
use super::run::TunstallRun;
use super::steps::{GrowthStep, ParseCodeKind, TunstallStep};
use crate::coding::code::Radix;
use crate::lesson::number::precise;
use crate::lesson::shared::code_view::tree_name;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &TunstallRun, step: TunstallStep) -> Vec<Working> {
    let nodes_shown =
        run.node_count(if let TunstallStep::Grow(growth) = step { growth } else { GrowthStep::AssignCodewords });
    let mut all = Vec::new();
    match step {
        TunstallStep::Grow(GrowthStep::PickLeaf { expansion }) => all.extend(phrase_probability(run, expansion)),
        TunstallStep::Grow(growth @ GrowthStep::ExpandLeaf { expansion }) => {
            all.extend(phrase_probability(run, expansion));
            all.push(tunstall_mean(run, expansion + 1, run.mean_length_at(growth), nodes_shown));
        }
        TunstallStep::IntroduceAivf { tree: tree @ 1 } => all.push(tree_mean(run, tree)),
        _ => {}
    }
    let kind = step.code_kind();
    all.extend(mean_and_rate(run, kind, nodes_shown));
    if step == TunstallStep::CompareRates {
        all.extend(mean_and_rate(run, ParseCodeKind::Tunstall, nodes_shown));
    }
    let entropy = workings::entropy(&run.alphabet, Radix::BINARY);
    let redundancy = workings::redundancy(run.rate(run.dictionary(kind)), entropy.value);
    all.extend([entropy, Working { rule: t!("tunstall-working-redundancy"), ..redundancy }]);
    all
}

/// The probability of the leaf that an expansion picks. That of a single symbol is given, and has no working.
fn phrase_probability(run: &TunstallRun, expansion: usize) -> Option<Working> {
    let tree = run.tunstall_tree();
    let leaf = run.expansions[expansion].leaf;
    let parent = tree.path_to_root(leaf).nth(1)?;
    let working = Working::new(t!("tunstall-working-phrase"), run.node_probabilities[leaf])
        .number(run.node_probabilities[parent], Place::node("tree", parent))
        .text(" × ")
        .number(run.ranked.probabilities[tree.nodes[leaf].rank()], Place::node("tree", leaf));
    Some(working)
}

/// The mean phrase length of Tunstall's tree after so many expansions. The picture has only its first `nodes_shown`
/// nodes, as the figures speak of the finished tree while it still grows.
fn tunstall_mean(run: &TunstallRun, expansions: usize, value: f64, nodes_shown: usize) -> Working {
    Working::new(t!("tunstall-working-mean"), value).sum(expansions, |expansion| {
        let node = run.expansions[expansion].leaf;
        let place = if node < nodes_shown { Place::node("tree", node) } else { Place::Panel("tree") };
        (precise(run.node_probabilities[node]), place)
    })
}

/// The mean phrase length of one tree of the AIVF code.
fn tree_mean(run: &TunstallRun, tree: usize) -> Working {
    let code = &run.aivf.code;
    let probabilities = code.trees[tree].node_probabilities(&run.ranked.probabilities);
    let working = Working::new(t!("tunstall-working-tree", tree = tree_name(tree)), code.tree_lengths[tree]);
    working.sum(probabilities.len() - 1, |index| {
        let node = index + 1;
        (precise(probabilities[node]), Place::node(aivf_panel_id(tree), node_id(tree, node)))
    })
}

/// A finished code's mean phrase length, and the rate that follows from it.
fn mean_and_rate(run: &TunstallRun, kind: ParseCodeKind, nodes_shown: usize) -> [Working; 2] {
    let dictionary = run.dictionary(kind);
    let code = &dictionary.code;
    let mean = match kind {
        ParseCodeKind::Tunstall => tunstall_mean(run, run.expansions.len(), code.mean_length, nodes_shown),
        ParseCodeKind::Aivf => {
            Working::new(t!("tunstall-working-trees"), code.mean_length).sum(code.trees.len(), |tree| {
                let product = format!("{} × {}", precise(code.shares[tree]), precise(code.tree_lengths[tree]));
                (product, Place::Panel(aivf_panel_id(tree)))
            })
        }
    };
    let rate = Working::new(t!("tunstall-working-rate"), run.rate(dictionary))
        .term(format!("⌈log₂({})⌉", run.codeword_count), Place::Panel("phrases"))
        .text(" / ")
        .number(code.mean_length, Place::Panel("length"));
    [mean, rate]
}
