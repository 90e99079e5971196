//! The rows of Huffman's code in the lesson `compare`.

use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;
use crate::lesson::inputs::MOST_SYMBOLS;
use crate::lesson::shared::method::{ComparedMethod, Delay, Measure};

pub const METHODS: &[ComparedMethod] = &[
    ComparedMethod { id: "huffman", query: "", measure: |source, _| Ok(Some(Measure::of(&huffman(source), source))) },
    ComparedMethod { id: "pairs", query: "block=2", measure: |source, _| Ok(measure_pairs(source)) },
];

/// Huffman's code on blocks of two symbols. Returns `None` if there are more pairs than the lesson could show.
fn measure_pairs(source: &Source) -> Option<Measure> {
    if source.len() * source.len() > MOST_SYMBOLS {
        return None;
    }
    let pairs = source.extension(2);
    let per_pair = Measure::of(&huffman(&pairs), &pairs);
    Some(Measure { length: per_pair.length / 2.0, delay: Delay::Symbols(2), ..per_pair })
}
