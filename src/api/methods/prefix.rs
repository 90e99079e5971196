//! The classical prefix codes: Shannon's, Fano's, Huffman's, and Hu and Tucker's.

use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::error::{RequestError, refuse};
use crate::api::limits;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::tree_code::{CODE_KEYS, CodeInput, build_and_report};
use crate::coding::code::{Radix, spell};
use crate::coding::limits::LENGTH_LIMIT;
use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::huffman::{self, HuffmanStyle, HuffmanTies};
use crate::coding::prefix::labels::BranchLabels;
use crate::coding::prefix::shannon::{self, ShannonRule};
use crate::coding::prefix::{fano, hu_tucker, package_merge};
use crate::coding::source::Source;

const HUFFMAN_KEYS: &[&str] =
    &["radix", "ties", "block", "book", "labels", "canonical", "max-length", "reduced-sources"];

pub const METHODS: &[MethodSpec] = &[
    MethodSpec { name: "shannon", keys: &[CODE_KEYS, &["radix"]], answer: answer_shannon },
    MethodSpec {
        name: "shannon-fano-elias",
        keys: &[CODE_KEYS],
        answer: |arguments| build_and_report(arguments, |source| shannon::code(source, ShannonRule::Midpoint)),
    },
    MethodSpec { name: "fano", keys: &[CODE_KEYS, &["ties", "book", "labels"]], answer: answer_fano },
    MethodSpec { name: "huffman", keys: &[CODE_KEYS, HUFFMAN_KEYS], answer: answer_huffman },
    MethodSpec {
        name: "hu-tucker",
        keys: &[CODE_KEYS],
        answer: |arguments| build_and_report(arguments, hu_tucker::hu_tucker),
    },
];

fn answer_shannon(arguments: &mut Arguments) -> MethodResult {
    let rule = ShannonRule::Sorted(arguments.radix()?);
    build_and_report(arguments, |source| shannon::code(source, rule))
}

fn answer_fano(arguments: &mut Arguments) -> MethodResult {
    let ties = arguments.choice("ties", &[("earlier", fano::FanoTies::Earlier), ("later", fano::FanoTies::Later)])?;
    let labels = arguments.convention("labels", &BranchLabels::NAMED)?;
    build_and_report(arguments, |source| labels.relabel(fano::FanoConstruction::new(source, ties).code()))
}

fn answer_huffman(arguments: &mut Arguments) -> MethodResult {
    let style = read_style(arguments)?;
    let lists_reduced_sources = arguments.switch("reduced-sources")?;
    let block = arguments.whole_number("block", 1..=limits::BLOCKS.ilog2() as usize)?;
    let input = in_blocks(CodeInput::read(arguments)?, block.unwrap_or(1))?;
    let symbols = input.source.len();
    let least = package_merge::least_limit(symbols);
    if let Some(limit) = style.max_length.filter(|&limit| limit < least) {
        refuse!("{symbols} symbols need words of up to {least} bits, so \"max-length\" cannot be {limit}");
    }
    if lists_reduced_sources && symbols > limits::REDUCED_SOURCE_SYMBOLS {
        let limit = limits::REDUCED_SOURCE_SYMBOLS;
        refuse!("\"reduced-sources\" is limited to {limit} symbols, and the source has {symbols}");
    }

    let forest = huffman::construct(&input.source, style.radix, style.ties);
    let code = style.code(&input.source, &forest);
    let mut report = input.report(&code, arguments)?;
    if let Some(block) = block {
        report = report.with("block", block).with("length_per_symbol", code.length(&input.source) / block as f64);
    }
    if lists_reduced_sources {
        report = report.with("reduced_sources", reduced_sources(&input.source, &forest, style));
    }
    Ok(report)
}

fn read_style(arguments: &Arguments) -> Result<HuffmanStyle, RequestError> {
    let books_limit = arguments.books_value("max-length")?.and_then(|limit| limit.parse().ok());
    let style = HuffmanStyle {
        radix: arguments.radix()?,
        ties: arguments.convention("ties", &HuffmanTies::NAMED)?,
        labels: arguments.convention("labels", &BranchLabels::NAMED)?,
        is_canonical: arguments.switch("canonical")? || arguments.books_value("canonical")? == Some("yes"),
        max_length: arguments.whole_number("max-length", 1..=LENGTH_LIMIT)?.or(books_limit),
    };
    if style.max_length.is_some() && style.radix != Radix::BINARY {
        refuse!("only a binary code can have a limit on its length, which \"max-length\" or the \"book\" sets");
    }
    Ok(style)
}

/// S₀, S₁ and so on: the nodes before each merge, from the heaviest down, with the words that Huffman's tree gives them.
fn reduced_sources(source: &Source, forest: &Forest, style: HuffmanStyle) -> Vec<Value> {
    let words = forest.node_words(style.labels, style.radix);
    let entry = |node: usize| {
        let probability = source.probability_of(&forest.weights[node]);
        json!({"symbol": source.names().get(node), "probability": probability, "word": spell(&words[node])})
    };
    (0..forest.merges.len())
        .map(|done| huffman::reduced_source(forest, done).into_iter().map(entry).collect())
        .collect()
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
