//! The formulas behind a step's numbers: a weight that has grown, the bits that each code has sent, and their rates.

use super::sent::SentBits;
use super::snapshot::{DynamicSnapshot, TreeChange};
use super::steps::DynamicStep;
use crate::coding::code::Radix;
use crate::coding::dynamic::vitter::VitterEvent;
use crate::lesson::shared::workings::entropy;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

impl DynamicSnapshot<'_> {
    pub fn workings(&self) -> Vec<Working> {
        let mut all = Vec::new();
        if let Some(TreeChange { event: VitterEvent::Increment(place), tree }) = &self.change {
            let weight = tree.weight(*place);
            let node = Place::node("vitter", self.node_id(tree.kind(*place)));
            let working = Working::new(t!("dynamic-working-weight"), weight as f64);
            all.push(working.term((weight - 1).to_string(), node).text(" + 1"));
        }
        all.extend(self.bits_workings(&self.run.huffman, "huffman-tape"));
        all.extend(self.bits_workings(&self.run.aifv, "aifv-tape"));
        all.push(entropy(&self.run.alphabet, Radix::BINARY));
        all
    }

    /// The bits that one code has sent, which the panel `tape` shows, and its rate.
    pub fn bits_workings(&self, sent: &SentBits, tape: &'static str) -> Vec<Working> {
        let symbols = self.sent_count;
        let bits = sent.bits_for(symbols);
        let mut all = Vec::new();
        if matches!(self.step, DynamicStep::Summary) {
            let length = |index: usize| (sent.codeword(index).len().to_string(), Place::Panel(tape));
            all.push(Working::new(t!("dynamic-working-bits"), bits as f64).sum(symbols, length));
        }
        if symbols > 0 {
            let rate = Working::new(t!("working-rate"), bits as f64 / symbols as f64);
            all.push(rate.term(format!("{bits} / {symbols}"), Place::Panel(tape)));
        }
        all
    }
}
