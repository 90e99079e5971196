//! The sentences that go with the merges. There is a function for each kind of step.

use super::run::HuffmanRun;
use crate::coding::prefix::huffman::{HuffmanTies, reduced_source};
use crate::lesson::number::{WeightFormat, decimals};
use crate::wording::t;

pub fn start(run: &HuffmanRun) -> String {
    let symbols = run.view.forest.symbols;
    let dummies = run.dummy_count();
    if dummies > 0 {
        return t!("huffman-start-dummies", radix = run.radix(), fewer = run.radix() - 1, dummies = dummies);
    }
    match &run.blocks {
        Some(blocks) if symbols > 1 => t!("huffman-start-blocks", symbols = symbols, block = blocks.block_length),
        _ => t!("huffman-start", symbols = symbols),
    }
}

pub fn pick(run: &HuffmanRun, merge: usize) -> String {
    let picked = &run.view.forest.merges[merge];
    let radix = run.radix();
    let describe = |&node: &usize| format!("{} ({})", run.view.name(node), run.view.weights[node]);
    // Dummies weigh nothing, so they are all at the end of the first merge. Several are named together.
    let dummies = if merge == 0 { run.dummy_count() } else { 0 };
    let (others, last) = if dummies > 1 {
        (&picked[..radix - dummies], t!("huffman-dummies", dummies = dummies))
    } else {
        (&picked[..radix - 1], describe(&picked[radix - 1]))
    };
    let others: Vec<String> = others.iter().map(describe).collect();
    let reason = reason_for_pick(run, merge);
    t!("huffman-pick", radix = radix, others = join_briefly(&others, ", "), last = last, reason = reason)
}

pub fn merge(run: &HuffmanRun, merge: usize) -> String {
    let view = &run.view;
    let terms: Vec<String> = view.forest.merges[merge].iter().map(|&node| view.weights[node].clone()).collect();
    t!(
        "huffman-merge",
        block = view.block,
        radix = run.radix(),
        terms = join_briefly(&terms, " + "),
        equals = WeightFormat::new(&run.finished.alphabet.source).relation(),
        sum = &view.weights[run.node_made_by(merge)],
        length = decimals(view.lengths[merge + 1])
    )
}

pub fn sort(run: &HuffmanRun, merge: usize) -> String {
    let new_node = run.node_made_by(merge);
    let nodes_left = run.view.forest.leaves() - (merge + 1) * (run.radix() - 1);
    t!("huffman-sort", name = run.view.name(new_node), sum = &run.view.weights[new_node], left = nodes_left)
}

/// Joins up to three items. Of a longer list, it keeps only the first and the last, with an ellipsis between them.
pub fn join_briefly(items: &[String], separator: &str) -> String {
    match items {
        [first, .., last] if items.len() > 3 => format!("{first}{separator}…{separator}{last}"),
        _ => items.join(separator),
    }
}

/// Says why a merge takes these nodes: they are the lightest, or they have won a tie with a node that is left.
fn reason_for_pick(run: &HuffmanRun, merge: usize) -> String {
    let forest = &run.view.forest;
    let picked = &forest.merges[merge];
    let heaviest_picked = picked[0];
    let lightest_left = reduced_source(forest, merge).into_iter().nth_back(run.radix());
    let Some(loser) = lightest_left.filter(|&node| forest.weights[node] == forest.weights[heaviest_picked]) else {
        return t!("huffman-why-lightest", radix = run.radix());
    };
    // Several picked nodes may tie with the loser. A tie between a symbol and a merged node is the best one to explain,
    // because the viewer's setting decides it.
    let ties_as_other_kind =
        |&node: &usize| forest.weights[node] == forest.weights[loser] && run.is_symbol(node) != run.is_symbol(loser);
    let winner = picked.iter().copied().find(ties_as_other_kind).unwrap_or(heaviest_picked);
    let key = match (run.is_symbol(winner), run.is_symbol(loser)) {
        (true, true) => "huffman-tie-symbols",
        (true, false) => "huffman-tie-symbol-first",
        (false, true) => "huffman-tie-merged-first",
        (false, false) => match run.style.ties {
            HuffmanTies::Symbols => "huffman-tie-older",
            HuffmanTies::Merged => "huffman-tie-newer",
        },
    };
    t!(key, rival = run.view.name(loser))
}
