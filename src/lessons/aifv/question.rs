//! The quiz. It asks for T₁'s share and the mean length, which codeword the encoder sends and which tree it uses next,
//! and what the decoder does after a peek.

use super::run::AifvRun;
use super::steps::AifvStep;
use crate::coding::code::Analysis;
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::number::decimals;
use crate::lesson::question::Draft;
use crate::lesson::repeats::{MOST_REPEATS, OCCASIONS_IN_REACH, is_early, is_fresh};
use crate::lesson::shared::code_view::{TREE_PANELS, tree_name, word};
use crate::lesson::shared::question::which_codeword;
use crate::lesson::shared::transmission::DecoderStep;
use crate::scene::Place;
use crate::wording::t;

/// The question to ask while this step is on show. The step after it gives the answer.
pub fn at_step(run: &AifvRun, number: usize) -> Option<Draft> {
    if let Some(steps_decoded) = number.checked_sub(run.first_decoding_step()) {
        return about_decoder(run, steps_decoded + 1);
    }
    let (trees, message) = (run.trees.len(), &run.transmission.message);
    match run.step(number) {
        AifvStep::Introduce { tree } if tree + 1 == trees && asks_for_length(run) => Some(what_length(run)),
        AifvStep::Introduce { tree: 0 } if trees == 2 && asks_for_length(run) => Some(what_share(run)),
        AifvStep::Send { index } if index + 1 < message.len() => {
            let switch = |index: usize| Some(run.tree_at(index) * trees + run.tree_at(index + 1));
            is_fresh(index, MOST_REPEATS, &switch).then(|| which_tree_is_next(run, index))
        }
        AifvStep::Switch { index } if index + 1 < message.len() => {
            // A codeword that is on the tape already would only be copied.
            let entry = |index: usize| Some(message[index] * trees + run.tree_at(index));
            is_fresh(index + 1, MOST_REPEATS + 1, &entry).then(|| which_word_is_sent(run, index + 1))
        }
        _ => None,
    }
}

/// If T₀ codes every symbol, the mean length stands in its title.
pub fn asks_for_length(run: &AifvRun) -> bool {
    run.analysis.shares[0] < 1.0
}

fn what_share(run: &AifvRun) -> Draft {
    let Analysis { shares, transitions, .. } = &run.analysis;
    let (leave, back) = (decimals(transitions[0][1]), decimals(transitions[1][0]));
    let mut draft = Draft::new(t!("quiz-aifv-share", leave = &leave, back = &back));
    for (kind, share) in [("own", shares[1]), ("other", shares[0]), ("leave", transitions[0][1]), ("even", 0.5)] {
        draft.offer(
            decimals(share),
            kind == "own",
            t!("quiz-aifv-share-why", kind = kind, leave = &leave, back = &back),
        );
    }
    draft
}

fn what_length(run: &AifvRun) -> Draft {
    let Analysis { average_length, tree_lengths, shares, .. } = &run.analysis;
    let (mut written_shares, mut terms) = (Vec::new(), Vec::new());
    let (mut plain_mean, mut swapped) = (0.0, 0.0);
    for (tree, &length) in tree_lengths.iter().enumerate() {
        let share = decimals(shares[tree]);
        written_shares.push(format!("{}: {share}", tree_name(tree)));
        terms.push(format!("{share}×{}", decimals(length)));
        plain_mean += length / shares.len() as f64;
        swapped += length * shares[shares.len() - 1 - tree];
    }
    let sum = terms.join(" + ");
    let mut draft = Draft::new(t!("quiz-aifv-length", shares = written_shares.join(", ")));
    for (kind, length) in [
        ("own", *average_length),
        ("unweighted", plain_mean),
        ("first", tree_lengths[0]),
        ("swapped", swapped),
        ("huffman", run.huffman_length),
    ] {
        draft.offer(decimals(length), kind == "own", t!("quiz-aifv-length-why", kind = kind, sum = &sum));
    }
    draft
}

/// Asks for the codeword of the symbol at this place in the message.
fn which_word_is_sent(run: &AifvRun, index: usize) -> Draft {
    let (symbol, tree) = (run.transmission.message[index], run.tree_at(index));
    let in_other_tree = &run.transmission.code.trees()[usize::from(tree == 0).min(run.trees.len() - 1)][symbol];
    let mistakes = [("tree", in_other_tree.digits()), ("huffman", run.huffman_words[symbol].digits())];
    let prompt = t!("quiz-aifv-word", name = mention(symbol), tree = tree_name(tree));
    which_codeword(prompt, symbol, run.transmission.codeword(index).digits(), run.radix(), &mistakes)
}

/// The question that this step of the decoder answers. It is asked once for each tree and each outcome of a peek.
fn about_decoder(run: &AifvRun, next: usize) -> Option<Draft> {
    if next >= run.transmission.decoding_steps() || !is_early(next, OCCASIONS_IN_REACH) {
        return None;
    }
    let outcome = |step: usize| {
        let decoder = run.transmission.decoder_step(step);
        let DecodeEvent::Peek { goes_on, .. } = decoder.event else { return None };
        // The decoder's first step has none before it to ask at.
        (step > 0).then_some(2 * decoder.tree + usize::from(goes_on))
    };
    what_follows_peek(run, &run.transmission.decoder_step(next)).filter(|_| is_fresh(next, MOST_REPEATS, &outcome))
}

/// Asks which tree follows the symbol at this place in the message.
fn which_tree_is_next(run: &AifvRun, index: usize) -> Draft {
    let name = mention(run.transmission.message[index]);
    let next_tree = run.transmission.codeword(index).next_tree();
    let is_leaf = next_tree == 0;
    let mut draft = Draft::in_order(t!("quiz-aifv-tree", name = &name));
    for (tree, panel) in TREE_PANELS.into_iter().enumerate().take(run.trees.len()) {
        let is_right = tree == next_tree;
        // This selects the explanation: why the answer is right, or which mistake it makes.
        let kind = match (is_leaf, is_right) {
            (true, true) => "leaf",
            (true, false) => "not-master",
            (false, true) => "master",
            (false, false) if tree == 0 => "not-leaf",
            (false, false) => "degree",
        };
        let why = t!(
            "quiz-aifv-tree-why",
            kind = kind,
            name = &name,
            tree = tree_name(tree),
            next = tree_name(next_tree),
            way = run.continuation(next_tree)
        );
        draft.offer_at(vec![Place::Panel(panel)], tree_name(tree), is_right, why);
    }
    draft
}

/// If the decoder's next step is a peek, asks whether it will then output the master's symbol or read on.
fn what_follows_peek(run: &AifvRun, next: &DecoderStep) -> Option<Draft> {
    let DecodeEvent::Peek { symbol, goes_on, .. } = next.event else { return None };
    // The tape does not show the padding after its end until the decoder peeks at it, so the viewer could not answer.
    if next.sees_padding {
        return None;
    }
    let name = mention(symbol);
    let next_tree = run.transmission.code.trees()[next.tree][symbol].next_tree();
    let key = if goes_on { "quiz-aifv-peek-on" } else { "quiz-aifv-peek-stop" };
    let why = t!(key, name = &name, peeked = word(&next.peeked), way = run.continuation(next_tree));
    let mut draft = Draft::in_order(t!("quiz-aifv-peek", name = &name, tree = tree_name(next.tree)));
    let (panel, tree) = (TREE_PANELS[next.tree], &run.trees[next.tree]);
    let master = tree.nodes.iter().find(|node| node.look.symbol() == Some(symbol))?;
    let below = master.children.iter().flatten().take(1).map(|&child| Place::node(panel, child)).collect();
    draft.offer_at(vec![Place::node(panel, master.id)], t!("quiz-aifv-outputs", name = name), !goes_on, why.clone());
    draft.offer_at(below, t!("quiz-aifv-reads-on"), goes_on, why);
    Some(draft)
}
