//! The formulas behind the numbers of each step that builds the code.

use super::run::HuTuckerRun;
use super::steps::HuTuckerStep;
use crate::coding::code::Radix;
use crate::lesson::number::precise;
use crate::lesson::shared::workings::huffman_length;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &HuTuckerRun, step: HuTuckerStep) -> Vec<Working> {
    let alphabet = &run.finished.alphabet;
    match step {
        HuTuckerStep::PickPair { merge } => run.combined.weight_workings(&alphabet.source, &run.combined_pair(merge)),
        HuTuckerStep::Combine { merge } => run.combined.merge_workings(&alphabet.source, merge),
        HuTuckerStep::Compare => vec![price_of_order(run), huffman_length(alphabet, Radix::BINARY)],
        _ => Vec::new(),
    }
}

fn price_of_order(run: &HuTuckerRun) -> Working {
    Working::new(t!("hu-tucker-working-price"), run.finished.length - run.huffman_length)
        .number(run.finished.length, Place::Panel("length"))
        .text(format!(" − {}", precise(run.huffman_length)))
}
