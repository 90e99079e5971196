//! What is said at each step, and which lines of the pseudocode are lit. The sentences are in `en.ftl` and `ja.ftl`.

use super::dictionary::ParserState;
use super::run::{LeafExpansion, TunstallRun};
use super::steps::{GrowthStep, ParseCodeKind, TunstallStep};
use crate::coding::code::spell;
use crate::lesson::frame::Listing;
use crate::lesson::narration::{mention, mention_all};
use crate::lesson::number::{decimals, probability, quantity, side_by_side};
use crate::lesson::shared::code_view::tree_name;
use crate::wording::t;

/// Two mean phrase lengths that differ by less than this differ only by rounding.
const ROUNDING_ERROR: f64 = 1e-9;

/// The step's sentences, and the pseudocode with the step's lines lit.
pub fn describe(run: &TunstallRun, step: TunstallStep) -> (String, Listing) {
    match step {
        TunstallStep::Grow(growth) => (describe_growth(run, growth), growth_listing(growth)),
        TunstallStep::Parse { kind, position } => {
            describe_parsing(run, kind, &run.dictionary(kind).state_after(position))
        }
        TunstallStep::IntroduceAivf { tree } => (introduce_aivf(run, tree), Listing::new(t!("aivf-listing"), 1..=1)),
        TunstallStep::CompareRates => (compare_rates(run), Listing::new(t!("aivf-listing"), 1..=1)),
    }
}

fn growth_listing(step: GrowthStep) -> Listing {
    let line = match step {
        GrowthStep::Start => 1,
        GrowthStep::PickLeaf { .. } => 3,
        GrowthStep::ExpandLeaf { .. } => 4,
        GrowthStep::AssignCodewords => 5,
    };
    Listing::new(t!("tunstall-listing"), line..=line)
}

fn describe_growth(run: &TunstallRun, step: GrowthStep) -> String {
    let tree = run.tunstall_tree();
    let mean_length = run.mean_length_at(step);
    match step {
        GrowthStep::Start => t!(
            "tunstall-start",
            words = quantity(run.codeword_count),
            bits = run.codeword_length(),
            symbols = run.alphabet.len(),
        ),
        GrowthStep::PickLeaf { expansion } => {
            let LeafExpansion { leaf, tied_leaf } = run.expansions[expansion];
            let reason = if let Some(tied_leaf) = tied_leaf {
                t!("tunstall-tie", rival = run.mention_phrase(tree, tied_leaf))
            } else {
                t!("tunstall-why")
            };
            let p = probability(run.node_probabilities[leaf]);
            t!("tunstall-pick", phrase = run.mention_phrase(tree, leaf), p = p, reason = reason)
        }
        GrowthStep::ExpandLeaf { expansion } => {
            let leaf = run.expansions[expansion].leaf;
            t!(
                "tunstall-expand",
                phrase = run.mention_phrase(tree, leaf),
                p = probability(run.node_probabilities[leaf]),
                mean = decimals(mean_length),
                used = quantity(run.leaves(step).len()),
                words = quantity(run.codeword_count),
            )
        }
        GrowthStep::AssignCodewords => {
            let spare = run.codeword_count - run.leaves(step).len();
            let key = if spare == 0 { "tunstall-words-all" } else { "tunstall-words-spare" };
            t!(
                key,
                spare = spare,
                more = run.alphabet.len() - 1,
                bits = run.codeword_length(),
                mean = decimals(mean_length),
                rate = decimals(run.rate(&run.tunstall)),
            )
        }
    }
}

fn describe_parsing(run: &TunstallRun, kind: ParseCodeKind, state: &ParserState) -> (String, Listing) {
    let node = state.node();
    let next_symbol = run.message.get(state.position + 1).copied();
    // Stopping at a node with j children rules out the j likeliest symbols, and leads to the tree Tⱼ.
    let children = state.tree.nodes[node].next_tree();
    let (key, lines) = if !state.ends_phrase() {
        let has_codeword = state.tree.nodes[node].word.is_some();
        (if has_codeword { "aivf-go-on" } else { "tunstall-go-on" }, 2..=2)
    } else if state.is_padded() {
        ("tunstall-send-padded", 3..=3)
    } else if children == 0 {
        match kind {
            ParseCodeKind::Tunstall => ("tunstall-send", 3..=4),
            ParseCodeKind::Aivf => ("aivf-send-leaf", 3..=5),
        }
    } else if next_symbol.is_some() {
        ("aivf-send-peek", 3..=5)
    } else {
        ("aivf-send-last", 3..=3)
    };
    let text = t!(
        key,
        name = mention(run.message[state.position]),
        phrase = run.mention_phrase(state.tree, node),
        word = spell(&run.codeword(state.tree, node)),
        next = next_symbol.map(mention).unwrap_or_default(),
        excluded = mention_all(run.ranked.symbols[..children].iter().copied()),
        tree = tree_name(children),
    );
    let pseudocode = match kind {
        ParseCodeKind::Tunstall => t!("tunstall-listing-parse"),
        ParseCodeKind::Aivf => t!("aivf-listing"),
    };
    (text, Listing::new(pseudocode, lines))
}

fn introduce_aivf(run: &TunstallRun, tree: usize) -> String {
    let code = &run.aivf.code;
    if code.trees.len() == 1 {
        t!("aivf-binary")
    } else if tree == 1 {
        t!("aivf-second-tree", name = mention(run.ranked.symbols[0]), mean = decimals(code.tree_lengths[1]))
    } else if code.trees_in_use().count() == 1 {
        t!("aivf-no-gain")
    } else {
        t!("aivf-first-tree", words = quantity(run.codeword_count))
    }
}

fn compare_rates(run: &TunstallRun) -> String {
    let is_aivf_better = run.aivf.code.mean_length > run.tunstall.code.mean_length + ROUNDING_ERROR;
    // A sentence that calls one code better must show enough digits for the two numbers to differ.
    let write = |values: [f64; 2]| if is_aivf_better { side_by_side(values, decimals) } else { values.map(decimals) };
    let [tunstall_mean, aivf_mean] = write([run.tunstall.code.mean_length, run.aivf.code.mean_length]);
    let [tunstall_rate, aivf_rate] = write([run.rate(&run.tunstall), run.rate(&run.aivf)]);
    let key = if is_aivf_better { "tunstall-rates" } else { "tunstall-rates-equal" };
    t!(
        key,
        words = quantity(run.codeword_count),
        plain = tunstall_mean,
        almost = aivf_mean,
        plain_rate = tunstall_rate,
        rate = aivf_rate,
        entropy = decimals(run.alphabet.source.entropy()),
    )
}
