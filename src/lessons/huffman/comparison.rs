//! The rows of Huffman's code in the lesson `compare`.

use crate::coding::comparison::Measure;
use crate::coding::prefix::huffman::huffman;
use crate::lesson::shared::method::ComparedMethod;

pub const METHODS: &[ComparedMethod] = &[
    ComparedMethod { id: "huffman", query: "", measure: |source, _| Ok(Some(Measure::of(&huffman(source), source))) },
    ComparedMethod { id: "pairs", query: "block=2", measure: |source, _| Ok(Measure::of_huffman_on_pairs(source)) },
];
