//! Coding a file in two passes, with Huffman's code or the optimal AIFV code.
//!
//! The first pass counts the bytes. The payload then starts with a description of the code for those counts, and the
//! second pass adds a codeword for each byte.
//!
//! The description lists the byte values from the commonest down, and gives the [rank of each tree's shape](shapes).
//! That is enough, because in an optimal tree the symbols take the cheapest nodes in that order.

use std::hint::black_box;

use num_bigint::BigUint;

use super::coder::{ByteDecoder, ByteEncoder, CHUNK_BYTES};
use super::error::FileError;
use crate::coding::aifv::aifv;
use crate::coding::aifv::shapes::{self, PathCounts, PathStep};
use crate::coding::arithmetic::bits::{BitReader, BitString};
use crate::coding::code::decode::{Cursor, TreeDecoder};
use crate::coding::code::{Codeword, TreeCode};
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;

/// How often each byte value occurs.
pub fn byte_counts(data: &[u8]) -> [u64; 256] {
    let mut counts = [0; 256];
    // The function is hidden from the optimiser, which would otherwise inline it and undo the division into chunks.
    let count = black_box(count_chunk as fn(&[u8], &mut [u64; 256]));
    for chunk in data.chunks(CHUNK_BYTES) {
        count(chunk, &mut counts);
    }
    counts
}

fn count_chunk(chunk: &[u8], counts: &mut [u64; 256]) {
    for &byte in chunk {
        counts[usize::from(byte)] += 1;
    }
}

struct CodeDescription {
    /// The byte values that occur, from the commonest down.
    values: Vec<u8>,
    /// The shape of each tree. There are none if only one value occurs, as it then takes no bits.
    shapes: Vec<Vec<PathStep>>,
}

impl CodeDescription {
    fn of(is_aifv: bool, data: &[u8]) -> Self {
        let counts = byte_counts(data);
        let count = |value: &u8| counts[usize::from(*value)];
        let mut values: Vec<u8> = (0..=u8::MAX).filter(|value| count(value) > 0).collect();
        values.sort_by_key(|value| std::cmp::Reverse(count(value)));
        if values.len() == 1 {
            return Self { values, shapes: Vec::new() };
        }
        let source = Source::from_counts(values.iter().map(|value| (value.to_string(), count(value))));
        let source = source.expect("the data has from 2 to 256 different bytes");
        let code = if is_aifv { aifv(&source).expect("256 symbols are within the limit") } else { huffman(&source) };
        Self { values, shapes: code.trees().iter().map(|words| shapes::path_of(words)).collect() }
    }

    fn write(&self, is_aifv: bool, output: &mut BitString) {
        output.push_number(&(self.values.len() - 1).into(), 8);
        for &value in &self.values {
            output.push_number(&value.into(), 8);
        }
        let counts = PathCounts::new(self.values.len(), is_aifv);
        for (tree, shape) in self.shapes.iter().enumerate() {
            let (first, count) = ranks(&counts, self.values.len(), tree);
            output.push_number(&(counts.rank(shape) - first), (count - 1_u8).bits());
        }
    }

    /// Returns `None` if the input ends too soon, or has a rank that no shape has.
    fn read(is_aifv: bool, input: &mut BitReader) -> Option<Self> {
        let symbols = input.number(8)? + 1;
        let values = (0..symbols).map(|_| Some(input.number(8)? as u8)).collect::<Option<_>>()?;
        let counts = PathCounts::new(symbols, is_aifv);
        let shape = |tree: usize| {
            let (first, count) = ranks(&counts, symbols, tree);
            let digits: Vec<u8> = (0..(&count - 1_u8).bits()).map(|_| input.next()).collect::<Option<_>>()?;
            let rank = BigUint::from_radix_be(&digits, 2).filter(|rank| *rank < count)?;
            Some(counts.unrank(symbols, first + rank))
        };
        let trees = match (symbols, is_aifv) {
            (1, _) => 0,
            (_, false) => 1,
            (_, true) => 2,
        };
        Some(Self { values, shapes: (0..trees).map(shape).collect::<Option<_>>()? })
    }

    /// The code that is described. Its symbols are indices into `values`.
    fn code(&self) -> TreeCode {
        if self.shapes.is_empty() {
            return TreeCode::new(vec![vec![Codeword::default()]]);
        }
        TreeCode::new(self.shapes.iter().enumerate().map(|(tree, shape)| codewords(tree, shape)).collect())
    }
}

/// The codewords of a tree of this shape, from the cheapest up: the shortest first, and leaves before masters.
fn codewords(tree: usize, shape: &[PathStep]) -> Vec<Codeword> {
    let steps = shape.iter().chain(&[PathStep::Leaf]);
    let mut words = Vec::new();
    for (mut digits, step) in shapes::words(shape).unwrap_or_default().into_iter().zip(steps) {
        // A shape leaves out the slave below the root of T1, so the left subtree is really reached by 01.
        if tree == 1 && digits.first() == Some(&0) {
            digits.insert(1, 1);
        }
        match step {
            PathStep::Leaf => words.push(Codeword { digits, next: 0 }),
            PathStep::Master => words.push(Codeword { digits, next: 1 }),
            PathStep::Complete => {}
        }
    }
    words.sort_by_key(|word| (word.digits.len(), word.next));
    words
}

/// The rank of the first shape that this tree can have, and how many it can have. T0 can have any shape. The root of T1
/// is always a complete node, and those shapes rank last.
fn ranks(counts: &PathCounts, symbols: usize, tree: usize) -> (BigUint, BigUint) {
    let first =
        if tree == 0 { BigUint::ZERO } else { counts.starting_before(PathStep::Complete, (symbols - 1, symbols - 1)) };
    let count = counts.shapes(symbols) - &first;
    (first, count)
}

pub struct TwoPassEncoder {
    code: TreeCode,
    /// The symbol of each byte value.
    symbols: [usize; 256],
    /// The tree that codes the next byte.
    tree: usize,
    output: BitString,
}

impl TwoPassEncoder {
    /// Makes the first pass over `data`, which must not be empty, and writes the description.
    pub fn new(is_aifv: bool, data: &[u8]) -> Self {
        let description = CodeDescription::of(is_aifv, data);
        let mut output = BitString::default();
        description.write(is_aifv, &mut output);
        let mut symbols = [0; 256];
        for (symbol, &value) in description.values.iter().enumerate() {
            symbols[usize::from(value)] = symbol;
        }
        Self { code: description.code(), symbols, tree: 0, output }
    }
}

impl ByteEncoder for TwoPassEncoder {
    fn encode(&mut self, chunk: &[u8], costs: &mut [f64]) -> Result<(), FileError> {
        for (&byte, cost) in chunk.iter().zip(costs) {
            let word = &self.code.trees()[self.tree][self.symbols[usize::from(byte)]];
            self.output.extend(&word.digits);
            self.tree = word.next;
            *cost = word.digits.len() as f64;
        }
        Ok(())
    }

    fn finish(&mut self) -> BitString {
        std::mem::take(&mut self.output).padded_with_ones()
    }
}

pub struct TwoPassDecoder<'payload> {
    values: Vec<u8>,
    decoder: TreeDecoder,
    /// This stays at the end of the description, and `cursor` counts from there.
    input: BitReader<'payload>,
    cursor: Cursor,
}

impl<'payload> TwoPassDecoder<'payload> {
    pub fn new(is_aifv: bool, payload: &'payload [u8]) -> Option<Self> {
        let mut input = BitReader::new(payload);
        let description = CodeDescription::read(is_aifv, &mut input)?;
        let decoder = TreeDecoder::new(&description.code());
        Some(Self { values: description.values, decoder, input, cursor: Cursor::default() })
    }
}

impl ByteDecoder for TwoPassDecoder<'_> {
    fn decode(&mut self, chunk: &mut [u8]) -> Result<(), FileError> {
        for byte in chunk {
            let symbol = self.decoder.next_symbol_of(|ahead| self.input.peek(ahead), &mut self.cursor, |_| ());
            *byte = self.values[symbol.map_err(|_| FileError::Damaged)?];
        }
        Ok(())
    }
}
