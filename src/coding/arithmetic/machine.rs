//! A low-precision arithmetic code as a state machine, after Uchida (2018).
//!
//! With k bits of precision, an interval has whole ends in [0, 2^k). A state is an interval and a group
//! of symbols. It splits the interval between the group's two sides, where the divergence is least.
//! The lighter side gets the lower part; but if the parts are equal, the side written first does.

use std::collections::HashMap;
use std::ops::Range;

use super::exact::ExactInterval;
use crate::coding::markov;
use crate::coding::prefix::forest::Forest;
use crate::coding::source::ratio_to_f64;

pub struct MachineState {
    pub interval: Range<u32>,
    /// The node of the grouping that the symbol in hand is known to be in: the root while it waits for one.
    pub group: usize,
    /// The lower part, and the upper.
    pub branches: [Branch; 2],
    /// D(p‖q) between the sides' probabilities and their shares of the interval.
    pub divergence: f64,
    /// Its stationary probability Q.
    pub share: f64,
}

pub struct Branch {
    /// A node of the grouping.
    pub side: usize,
    pub probability: f64,
    pub part: Range<u32>,
    /// What goes out as the part is doubled.
    pub bits: Vec<u8>,
    pub next: usize,
}

pub struct Machine {
    pub precision: u32,
    pub grouping: Forest,
    /// In the order found, from the whole interval.
    pub states: Vec<MachineState>,
    /// Each symbol's way down the grouping.
    paths: Vec<Vec<u8>>,
}

impl Machine {
    /// `grouping` has at least two symbols.
    pub fn new(grouping: Forest, precision: u32) -> Self {
        let paths = grouping.codeword_suffixes(grouping.merges.len());
        let mut machine = Self { precision, grouping, states: Vec::new(), paths };
        let root = machine.root();
        let sides: Vec<[(usize, f64); 2]> =
            (0..=root - machine.grouping.symbols).map(|merge| machine.sides(merge)).collect();
        let mut found = vec![(0..1 << precision, root)];
        let mut indices = HashMap::from([(found[0].clone(), 0)]);
        while let Some((interval, group)) = found.get(machine.states.len()).cloned() {
            let (parts, divergence) = machine.split(&interval, group, sides[group - machine.grouping.symbols]);
            let branches = parts.map(|((side, probability), part)| {
                let (bits, doubled) = machine.doubled(part.clone());
                let state = (doubled, if side < machine.grouping.symbols { root } else { side });
                let next = *indices.entry(state).or_insert_with_key(|state| {
                    found.push(state.clone());
                    found.len() - 1
                });
                Branch { side, probability, part, bits, next }
            });
            machine.states.push(MachineState { interval, group, branches, divergence, share: 0.0 });
        }
        machine.find_shares();
        machine
    }

    pub fn root(&self) -> usize {
        self.grouping.root()
    }

    pub fn is_waiting(&self, state: usize) -> bool {
        self.states[state].group == self.root()
    }

    /// The sides of a merge with their probabilities, the lighter first.
    fn sides(&self, merge: usize) -> [(usize, f64); 2] {
        let Forest { symbols, weights, merges } = &self.grouping;
        let mut sides = [merges[merge][0], merges[merge][1]];
        sides.sort_by_key(|&side| &weights[side]);
        sides.map(|side| (side, ratio_to_f64(&weights[side], &weights[symbols + merge])))
    }

    fn split(&self, interval: &Range<u32>, group: usize, mut sides: [Side; 2]) -> ([(Side, Range<u32>); 2], f64) {
        let width = interval.end - interval.start;
        let (narrow, divergence) = (1..=width / 2)
            .map(|narrow| (narrow, divergence([sides[0].1, sides[1].1], narrow, width)))
            .fold((1, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best });
        if 2 * narrow == width && sides[0].0 != self.grouping.children(group)[0] {
            sides.reverse();
        }
        let cut = interval.start + narrow;
        ([(sides[0], interval.start..cut), (sides[1], cut..interval.end)], divergence)
    }

    /// While a part lies within one half, that half's bit goes out and the part doubles.
    fn doubled(&self, mut part: Range<u32>) -> (Vec<u8>, Range<u32>) {
        let (half, mut bits) = (1 << (self.precision - 1), Vec::new());
        while part.end <= half || part.start >= half {
            let bit = part.start / half;
            bits.push(bit as u8);
            part = 2 * (part.start - bit * half)..2 * (part.end - bit * half);
        }
        (bits, part)
    }

    /// Solves the small chain of waiting states, and then follows each down the grouping.
    fn find_shares(&mut self) {
        let waiting: Vec<usize> = (0..self.states.len()).filter(|&state| self.is_waiting(state)).collect();
        let mut transitions = vec![vec![0.0; waiting.len()]; waiting.len()];
        let mut passes = Vec::new();
        for (from, &start) in waiting.iter().enumerate() {
            let mut stack = vec![(start, 1.0)];
            while let Some((state, reach)) = stack.pop() {
                passes.push((from, state, reach));
                for branch in &self.states[state].branches {
                    match waiting.binary_search(&branch.next) {
                        Ok(to) => transitions[from][to] += reach * branch.probability,
                        Err(_) => stack.push((branch.next, reach * branch.probability)),
                    }
                }
            }
        }
        let shares = markov::long_run_shares(&transitions);
        let total: f64 = passes.iter().map(|&(from, _, reach)| shares[from] * reach).sum();
        for (from, state, reach) in passes {
            self.states[state].share += shares[from] * reach / total;
        }
    }

    /// The total Q of the waiting states: the symbols taken in for each move.
    pub fn waiting_share(&self) -> f64 {
        self.states.iter().filter(|state| state.group == self.root()).map(|state| state.share).sum()
    }

    /// In bits per symbol.
    pub fn redundancy(&self) -> f64 {
        self.states.iter().map(|state| state.share * state.divergence).sum::<f64>() / self.waiting_share()
    }

    /// How many moves a symbol takes.
    pub fn move_count(&self, symbol: usize) -> usize {
        self.paths[symbol].len()
    }

    /// The states that a symbol passes from a waiting one, each with the branch that it takes there.
    pub fn moves(&self, mut state: usize, symbol: usize) -> impl Iterator<Item = (usize, usize)> {
        self.paths[symbol].iter().map(move |&turn| {
            let MachineState { group, branches, .. } = &self.states[state];
            let branch = usize::from(branches[1].side == self.grouping.children(*group)[usize::from(turn)]);
            (std::mem::replace(&mut state, branches[branch].next), branch)
        })
    }

    /// The bits that end a message in this state.
    pub fn flush(&self, state: usize) -> Vec<u8> {
        let Range { start, end } = self.states[state].interval;
        ExactInterval { low: start.into(), width: (end - start).into(), scale: (1_u32 << self.precision).into() }
            .flush()
    }
}

/// A node of the grouping, and its probability within its group.
type Side = (usize, f64);

/// D(p‖q) in bits, when the first of two sides gets `part` of `width`.
pub fn divergence(probabilities: [f64; 2], part: u32, width: u32) -> f64 {
    let term = |p: f64, part: u32| if p > 0.0 { p * (p * f64::from(width) / f64::from(part)).log2() } else { 0.0 };
    (term(probabilities[0], part) + term(probabilities[1], width - part)).max(0.0)
}
