//! `aifv-shapes`: how many shapes a tree can have, and one shape as a lattice path and as a rank.

use num_bigint::BigUint;
use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::error::{RequestError, refuse};
use crate::api::limits::SHAPE_SYMBOLS;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::Report;
use crate::coding::aifv::shapes::{self, PathCounts, PathStep};
use crate::coding::code::spell;
use crate::coding::source::excerpt;

pub const METHODS: &[MethodSpec] =
    &[MethodSpec { name: "aifv-shapes", keys: &[&["family", "path", "symbols", "rank"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    arguments.forbid_together("path", &["symbols", "rank"])?;
    let has_masters = arguments.choice("family", &[("aifv", true), ("huffman", false)])?;
    let mut path = arguments.string("path")?.map(|text| read_path(text, has_masters)).transpose()?;
    let symbols = match &path {
        Some(path) => shapes::symbols(path),
        None => arguments
            .whole_number("symbols", 1..=SHAPE_SYMBOLS)?
            .ok_or_else(|| arguments.missing(&["path", "symbols"]))?,
    };
    let counts = PathCounts::new(symbols, has_masters);
    let total = counts.shapes(symbols);
    if let Some(text) = arguments.exact_number("rank")? {
        path = Some(counts.unrank(symbols, read_rank(&text, total)?));
    }

    let report =
        Report::empty().with("symbols", symbols).with("shapes", total.to_string()).with("bits", (total - 1_u8).bits());
    let Some(path) = path else { return Ok(report) };
    let letters: String = path.iter().map(|step| step.letter()).collect();
    Ok(report.with("path", letters).with("rank", counts.rank(&path).to_string()).with("codewords", list_words(&path)))
}

fn read_path(text: &str, has_masters: bool) -> Result<Vec<PathStep>, RequestError> {
    let mut path = Vec::new();
    for letter in text.chars().filter(|letter| !letter.is_whitespace()) {
        match PathStep::ALL.into_iter().find(|step| step.letter() == letter.to_ascii_uppercase()) {
            Some(PathStep::Master) if !has_masters => {
                refuse!("a Huffman tree has no masters, so its \"path\" has no S")
            }
            Some(step) => path.push(step),
            None => refuse!("“{}” in \"path\" is not one of the letters D, S and L", excerpt(&letter.to_string())),
        }
    }
    if path.len() >= 2 * SHAPE_SYMBOLS || shapes::symbols(&path) > SHAPE_SYMBOLS {
        refuse!("\"path\" is past the limit of {SHAPE_SYMBOLS} symbols");
    }
    match shapes::words(&path) {
        Ok(_) => Ok(path),
        Err(0) => refuse!("the tree is whole before \"path\" ends; leave out the last leaf"),
        Err(open) => refuse!("the tree is not whole where \"path\" ends; add an L for each open node: {open}"),
    }
}

fn read_rank(text: &str, shapes: &BigUint) -> Result<BigUint, RequestError> {
    let digits = text.trim();
    // A rank has fewer decimal digits than its tree has symbols, and a very long number takes long to parse.
    if digits.len() <= SHAPE_SYMBOLS
        && let Ok(rank) = digits.parse::<BigUint>()
        && rank < *shapes
    {
        return Ok(rank);
    }
    refuse!("\"rank\" must be a whole number from 0 to {}, and is {}", shapes - 1_u8, excerpt(digits))
}

/// The words of the tree's leaves and masters, in preorder.
fn list_words(path: &[PathStep]) -> Vec<Value> {
    // A path leaves out the tree's last leaf.
    let steps = path.iter().chain(&[PathStep::Leaf]);
    let nodes = steps.zip(shapes::words(path).unwrap_or_default());
    nodes
        .filter(|(step, _)| **step != PathStep::Complete)
        .map(|(step, word)| json!({"word": spell(&word), "next": usize::from(*step == PathStep::Master)}))
        .collect()
}
