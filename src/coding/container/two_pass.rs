//! A code for the file's own byte counts, and the description of it that goes first.
//!
//! The description is the byte values from the commonest down, and the rank of each tree's shape. That
//! is enough, as in an optimal tree the symbols take the cheapest nodes in that order.

use std::hint::black_box;

use num_bigint::BigUint;

use super::{ByteDecoder, ByteEncoder, FileError, STRETCH};
use crate::coding::aifv::aifv;
use crate::coding::aifv::shapes::{self, PathCounts, PathStep};
use crate::coding::arithmetic::bits::{BitReader, BitString};
use crate::coding::code::decode::{Cursor, TreeDecoder};
use crate::coding::code::{Codeword, TreeCode};
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;

pub fn byte_counts(data: &[u8]) -> [u64; 256] {
    let mut counts = [0; 256];
    // Kept opaque, as an optimiser would put the stretches back into one call.
    let count = black_box(count_stretch as fn(&[u8], &mut [u64; 256]));
    data.chunks(STRETCH).for_each(|stretch| count(stretch, &mut counts));
    counts
}

fn count_stretch(stretch: &[u8], counts: &mut [u64; 256]) {
    for &byte in stretch {
        counts[usize::from(byte)] += 1;
    }
}

struct Description {
    /// From the commonest down.
    values: Vec<u8>,
    /// None for a single value, which takes no bits.
    shapes: Vec<Vec<PathStep>>,
}

impl Description {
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
        for number in [self.values.len() - 1].into_iter().chain(self.values.iter().map(|&value| value.into())) {
            output.push_number(&number.into(), 8);
        }
        let counts = PathCounts::new(self.values.len(), is_aifv);
        for (tree, shape) in self.shapes.iter().enumerate() {
            let (first, count) = ranks(&counts, self.values.len(), tree);
            output.push_number(&(counts.rank(shape) - first), (count - 1_u8).bits());
        }
    }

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
        let trees = if symbols == 1 { 0 } else { 1 + usize::from(is_aifv) };
        Some(Self { values, shapes: (0..trees).map(shape).collect::<Option<_>>()? })
    }

    fn code(&self) -> TreeCode {
        let tree = |(tree, shape): (usize, &Vec<PathStep>)| {
            let nodes = shapes::words(shape).unwrap_or_default().into_iter().zip(shape.iter().chain(&[PathStep::Leaf]));
            let word = |(mut digits, &step): (Vec<u8>, &PathStep)| {
                if tree == 1 && digits.first() == Some(&0) {
                    digits.insert(1, 1);
                }
                (step != PathStep::Complete).then_some(Codeword { digits, next: usize::from(step == PathStep::Master) })
            };
            let mut words: Vec<Codeword> = nodes.filter_map(word).collect();
            words.sort_by_key(|word| (word.digits.len(), word.next));
            words
        };
        let trees: Vec<_> = self.shapes.iter().enumerate().map(tree).collect();
        TreeCode::new(if trees.is_empty() { vec![vec![Codeword::default()]] } else { trees })
    }
}

/// The first rank and the number of a tree's shapes. T1's root is complete, and those shapes rank last.
fn ranks(counts: &PathCounts, symbols: usize, tree: usize) -> (BigUint, BigUint) {
    let first =
        if tree == 0 { BigUint::ZERO } else { counts.starting_before(PathStep::Complete, (symbols - 1, symbols - 1)) };
    let count = counts.shapes(symbols) - &first;
    (first, count)
}

pub struct Encoding {
    code: TreeCode,
    symbols: [usize; 256],
    tree: usize,
    output: BitString,
}

impl Encoding {
    /// `data` is not empty.
    pub fn new(is_aifv: bool, data: &[u8]) -> Self {
        let (description, mut output) = (Description::of(is_aifv, data), BitString::default());
        description.write(is_aifv, &mut output);
        let mut symbols = [0; 256];
        for (symbol, &value) in description.values.iter().enumerate() {
            symbols[usize::from(value)] = symbol;
        }
        Self { code: description.code(), symbols, tree: 0, output }
    }
}

impl ByteEncoder for Encoding {
    fn encode(&mut self, stretch: &[u8], costs: &mut [f64]) -> Result<(), FileError> {
        for (&byte, cost) in stretch.iter().zip(costs) {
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

pub struct Decoding<'payload> {
    values: Vec<u8>,
    decoder: TreeDecoder,
    /// At the end of the description.
    input: BitReader<'payload>,
    cursor: Cursor,
}

impl<'payload> Decoding<'payload> {
    pub fn new(is_aifv: bool, payload: &'payload [u8]) -> Option<Self> {
        let mut input = BitReader::new(payload);
        let description = Description::read(is_aifv, &mut input)?;
        let decoder = TreeDecoder::new(&description.code());
        Some(Self { values: description.values, decoder, input, cursor: Cursor::default() })
    }
}

impl ByteDecoder for Decoding<'_> {
    fn decode(&mut self, stretch: &mut [u8]) -> Result<(), FileError> {
        for byte in stretch {
            let symbol = self.decoder.next_symbol_of(|ahead| self.input.peek(ahead), &mut self.cursor, |_| ());
            *byte = self.values[symbol.map_err(|_| FileError::Damaged)?];
        }
        Ok(())
    }
}
