//! Fuzzes the readers of a typed AIFV table, a list of codewords and a grouping of symbols.
//!
//! The input's first two bytes choose the number of symbols and the radix. The rest is the text, which goes to all
//! three.

use super::{FuzzTarget, bytes_of};
use crate::coding::aifv::typed;
use crate::coding::arithmetic::grouping;
use crate::coding::code::Radix;
use crate::coding::decodability::WordList;
use crate::coding::source::{Source, automatic};

pub const TARGET: FuzzTarget = FuzzTarget { name: "code", seeds: || bytes_of(SEEDS), check };

const SEEDS: [&str; 13] = [
    "\x02\0a=λ/1 b=000 c=001 | a=1 b=010 c=011",
    "\x03\0T0: a=0 b=10 c=11/1 d=1100\nT₁: a=01, b=10, c=11/T1, \"d\"=1100",
    "\x01\0a=λ/2 b=000; a=1 b=01; a=λ/1 b=001",
    "\x02\x01a=0 b=1/1 c=10 | a=1 b=2/1 c=20",
    "\x02\0{0, 01, 11}",
    "\x02\x01a→0 'b c':０１ d=12",
    "\x01\0a\t0\nb\t10\n",
    "\x03\0{a c} ([b], \"d\")",
    "\x03\0G = ac | b, d",
    "\x02\0C = {x ↦ 0, y->01, z 11}",
    "\x02\0| symbol | p | code word |\n|--|--|--|\n| a | .5 | 0 |\n| b | .5 | 10 |",
    "\x02\0symbol  p  T0  T1\na  .9  λ → T1  1\nb  .05  000  010\nc  .05  001  011",
    "\x02\0  a b c\nT0 λ(T1) 000 001\nT₁ 1 010 011",
];

fn check(bytes: &[u8]) {
    let [symbols, digits, text @ ..] = bytes else { return };
    let symbols = usize::from(symbols % 6) + 1;
    let text = String::from_utf8_lossy(text);
    let source = Source::from_counts((0..symbols).map(|symbol| (automatic(symbol), 1 + symbol as u64))).unwrap();
    let radix = Radix::new(usize::from(digits % 4) + 2).unwrap();

    if let Ok(code) = typed::parse(&text, &source, radix) {
        assert_eq!(typed::parse(&typed::spell(&code, &source), &source, radix).as_ref(), Ok(&code));
        assert!(code.analyse(&source).unwrap().average_length.is_finite());
        let message = source.sample(crc32fast::hash(bytes).into(), 24);
        assert_eq!(code.decode(&code.encode(&message).unwrap(), message.len()), Ok(message));
    }
    if let Ok(list) = WordList::parse(&text, radix) {
        assert_eq!(list.names.len(), list.words.len());
        let is_word = |word: &Vec<u8>| !word.is_empty() && word.iter().all(|&digit| usize::from(digit) < radix.get());
        assert!(list.words.iter().all(is_word));
    }
    if let Ok(forest) = grouping::parse(&text, &source) {
        assert_eq!(forest.merges.len(), symbols - 1);
        let spelt = grouping::spell(&forest, &source);
        assert_eq!(grouping::parse(&spelt, &source).map(|again| grouping::spell(&again, &source)), Ok(spelt));
    }
}
