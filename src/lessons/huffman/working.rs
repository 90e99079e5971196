//! The formulas behind the numbers of each step that builds the code.

use super::reduced::{self, ReducedStep};
use super::run::HuffmanRun;
use super::steps::HuffmanStep;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::working::Working;
use crate::wording::t;

pub fn of_step(run: &HuffmanRun, step: HuffmanStep) -> Vec<Working> {
    let source = &run.finished.alphabet.source;
    let with_picked_blocks = |mut all: Vec<Working>, merge: usize| {
        let symbols = run.view.forest.merges[merge].iter().filter(|&&node| run.is_symbol(node));
        all.extend(symbols.filter_map(|&symbol| of_symbol(run, symbol)));
        all
    };
    match step {
        HuffmanStep::Start | HuffmanStep::Reduced(ReducedStep::Write(0)) => of_start(run).into_iter().collect(),
        HuffmanStep::Pick { merge } => {
            with_picked_blocks(run.view.weight_workings(source, &run.view.forest.merges[merge]), merge)
        }
        HuffmanStep::Merge { merge } => with_picked_blocks(run.view.merge_workings(source, merge), merge),
        HuffmanStep::Sort { merge } => run.view.weight_workings(source, &[run.node_made_by(merge)]),
        HuffmanStep::CodeTable => run.blocks.iter().map(|blocks| blocks.unblocked_working(&run.finished)).collect(),
        HuffmanStep::CompareTies { other_code } => other_code.variance_workings(&run.finished),
        HuffmanStep::Reduced(step) => reduced::workings(run, step),
        HuffmanStep::CompareBlocks { .. } | HuffmanStep::Rewrite { .. } => Vec::new(),
    }
}

/// The figures beside the stage, for Huffman's own code or for the one that it is rewritten into.
pub fn of_figures(run: &HuffmanRun, finished: &FinishedCode) -> Vec<Working> {
    match &run.blocks {
        Some(blocks) => blocks.figure_workings(finished),
        None => finished.workings(),
    }
}

/// A block's probability. That of a plain symbol is given.
pub fn of_symbol(run: &HuffmanRun, symbol: usize) -> Option<Working> {
    Some(run.blocks.as_ref()?.probability_working(&run.finished, symbol))
}

/// The number of dummies or of blocks, whichever the first step speaks of.
fn of_start(run: &HuffmanRun) -> Option<Working> {
    let dummies = run.dummy_count();
    if dummies == 0 {
        return Some(run.blocks.as_ref()?.count_working(&run.finished));
    }
    let symbols = run.view.forest.symbols;
    let fewer = run.radix() - 1;
    let formula = format!("⌈({symbols} − 1) / {fewer}⌉ × {fewer} + 1 − {symbols}");
    Some(Working::new(t!("huffman-working-dummies"), dummies as f64).text(formula))
}
