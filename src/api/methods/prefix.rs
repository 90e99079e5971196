//! The classical prefix codes: Shannon's, Fano's, Huffman's, and Hu and Tucker's.

use crate::api::arguments::Arguments;
use crate::api::error::{RequestError, refuse};
use crate::api::limits;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::tree_code::{CODE_KEYS, CodeInput, build_and_report};
use crate::coding::prefix::{fano, hu_tucker, huffman, shannon};

pub const METHODS: &[MethodSpec] = &[
    MethodSpec {
        name: "shannon",
        keys: &[CODE_KEYS],
        answer: |arguments| build_and_report(arguments, shannon::shannon),
    },
    MethodSpec { name: "fano", keys: &[CODE_KEYS, &["ties"]], answer: answer_fano },
    MethodSpec { name: "huffman", keys: &[CODE_KEYS, &["radix", "ties", "block"]], answer: answer_huffman },
    MethodSpec {
        name: "hu-tucker",
        keys: &[CODE_KEYS],
        answer: |arguments| build_and_report(arguments, hu_tucker::hu_tucker),
    },
];

fn answer_fano(arguments: &mut Arguments) -> MethodResult {
    let ties = arguments.choice("ties", &[("earlier", fano::FanoTies::Earlier), ("later", fano::FanoTies::Later)])?;
    build_and_report(arguments, |source| fano::FanoConstruction::new(source, ties).code())
}

fn answer_huffman(arguments: &mut Arguments) -> MethodResult {
    let radix = arguments.radix()?;
    let ties = arguments
        .choice("ties", &[("symbols", huffman::HuffmanTies::Symbols), ("merged", huffman::HuffmanTies::Merged)])?;
    let Some(block) = arguments.whole_number("block", 1..=limits::BLOCKS.ilog2() as usize)? else {
        return build_and_report(arguments, |source| huffman::construct(source, radix, ties).code(radix));
    };
    let blocks = in_blocks(CodeInput::read(arguments)?, block)?;
    let code = huffman::construct(&blocks.source, radix, ties).code(radix);
    let length_per_symbol = code.length(&blocks.source) / block as f64;
    Ok(blocks.report(&code, arguments)?.with("block", block).with("length_per_symbol", length_per_symbol))
}

/// The source's extension to blocks of `block` symbols, and the message cut into those blocks.
fn in_blocks(input: CodeInput, block: usize) -> Result<CodeInput, RequestError> {
    if block == 1 {
        return Ok(input);
    }
    let CodeInput { source, message } = input;
    if source.block_count(block).is_none_or(|count| count > limits::BLOCKS) {
        refuse!("there are {}^{block} blocks of {block} symbols, and the limit is {}", source.len(), limits::BLOCKS);
    }
    if let Some(message) = &message
        && !message.len().is_multiple_of(block)
    {
        refuse!("the message has {} symbols, which do not fill blocks of {block}", message.len());
    }
    let message = message.map(|symbols| source.in_blocks(&symbols, block));
    Ok(CodeInput { source: source.extension(block), message })
}
