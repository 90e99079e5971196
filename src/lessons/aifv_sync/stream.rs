//! Fills the drift diagram with the bits and codewords that are near the decoder's position.

use std::ops::Range;

use super::drift_diagram::{DriftBit, DriftDiagram, DriftWord};
use super::run::SyncRun;
use super::steps::DecodingStage;
use crate::coding::code::decoder_trace::PlacedSymbol;
use crate::scene::extent;

impl SyncRun {
    pub fn drift_diagram(&self, stage: DecodingStage) -> DriftDiagram {
        let length = self.received.len();
        let arrived = self.bits_arrived(stage);
        let reach = extent::reach(DriftDiagram::REACH);
        let positions = arrived.saturating_sub(reach)..length.min(arrived + reach);
        let bit = |position: usize| DriftBit {
            sent: self.sent.digits[position],
            received: self.received[position],
            // Each link holds the whole message, and an exported table has no use for them.
            link: if extent::is_widened() { String::new() } else { self.link_flipping(position) },
        };
        let out_of_step = match self.flipped {
            Some(flipped) => flipped..self.recovery.unwrap_or(length).min(arrived),
            None => 0..0,
        };
        DriftDiagram {
            bits: positions.clone().map(bit).collect(),
            sent_words: self.words_within(self.sent_symbols(), &positions),
            decoded_words: self.words_within(self.decoded_symbols(stage), &positions),
            positions,
            length,
            arrived,
            out_of_step,
        }
    }

    fn sent_symbols(&self) -> impl Iterator<Item = PlacedSymbol> {
        let word_ends = self.sent.cursors.windows(2);
        let symbols = self.sent.message.iter().zip(word_ends);
        symbols.map(|(&symbol, ends)| PlacedSymbol { symbol, positions: ends[0].position..ends[1].position })
    }

    /// What the decoder has output by this step.
    fn decoded_symbols(&self, stage: DecodingStage) -> impl Iterator<Item = PlacedSymbol> {
        let output = match stage {
            DecodingStage::Summary => self.damaged.final_output(&self.intact, self.sent.message.len()),
            _ => self.damaged.output_during(0..self.bits_arrived(stage)),
        };
        output.iter().cloned()
    }

    /// The codewords that start among these positions, or just after them.
    ///
    /// An empty codeword has no bits to stand beside. So its symbol joins the next codeword, or the one before it if
    /// there is no next one.
    fn words_within(&self, symbols: impl Iterator<Item = PlacedSymbol>, shown: &Range<usize>) -> Vec<DriftWord> {
        let mut words = Vec::new();
        let mut chips = Vec::new();
        for PlacedSymbol { symbol, positions } in symbols {
            if !(shown.start..=shown.end).contains(&positions.start) {
                continue;
            }
            chips.push(self.alphabet.chips[symbol].clone());
            if !positions.is_empty() {
                words.push(DriftWord { positions, chips: std::mem::take(&mut chips) });
            }
        }
        if let Some(last) = words.last_mut() {
            last.chips.append(&mut chips);
        }
        words
    }
}
