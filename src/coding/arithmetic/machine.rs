//! An arithmetic coder of low precision, as a finite state machine.
//!
//! With k bits of precision, an interval has whole ends within [0, 2^k). It may be too narrow to have a part for every
//! symbol, so a symbol is coded as a series of choices between two sides, which a [grouping](super::grouping) of the
//! alphabet gives.
//!
//! A *state* is an interval, together with the group that the present symbol is known to be in. A state whose group is
//! the whole alphabet is *waiting* for a new symbol. Each state splits its interval between the two sides of its group.
//! The chosen part is then doubled for as long as it lies within one half, and each doubling writes a bit. There are
//! finitely many intervals and groups, so there are finitely many states.
//!
//! The shares q of a split can only approximate the true probabilities p, and each move loses the divergence D(p‖q). So
//! the split is made where that is least. With Q for the stationary probabilities, the redundancy for each symbol is Σ
//! Q D(p‖q), divided by the total Q of the waiting states.
//!
//! The lighter side gets the lower part, but if the parts are equal, the side that is written first does. The source is
//! Uchida's thesis (Shinshu University, 2018).

use std::collections::HashMap;
use std::ops::Range;

use super::exact::ExactInterval;
use crate::coding::markov;
use crate::coding::prefix::forest::Forest;
use crate::coding::source::ratio_to_f64;

pub struct MachineState {
    pub interval: Range<u32>,
    /// The node of the grouping that the present symbol is known to be in. It is the root while the machine waits.
    pub group: usize,
    /// The branch for the lower part of the interval, and the one for the upper.
    pub branches: [Branch; 2],
    /// D(p‖q) between the sides' probabilities and their shares of the interval.
    pub divergence: f64,
    /// Its stationary probability Q.
    pub share: f64,
}

/// One of the two moves out of a state.
pub struct Branch {
    /// The node of the grouping that this branch chooses.
    pub side: usize,
    /// The probability of that side, given the state's group.
    pub probability: f64,
    pub part: Range<u32>,
    /// The bits that are written as the part is doubled.
    pub bits: Vec<u8>,
    /// The index of the next state.
    pub next: usize,
}

pub struct Machine {
    pub precision: u32,
    pub grouping: Forest,
    /// The states in the order in which they were found. The first waits with the whole interval.
    pub states: Vec<MachineState>,
    /// For each symbol, the sides that lead from the root of the grouping down to it.
    paths: Vec<Vec<u8>>,
}

impl Machine {
    /// Finds every state that can be reached, breadth first. `grouping` must have at least two symbols.
    pub fn new(grouping: Forest, precision: u32) -> Self {
        let paths = grouping.codeword_suffixes(grouping.merges.len());
        let mut machine = Self { precision, grouping, states: Vec::new(), paths };
        let root = machine.root();
        let sides: Vec<[GroupSide; 2]> =
            (0..=root - machine.grouping.symbols).map(|merge| machine.sides(merge)).collect();
        let mut found = vec![(0..1 << precision, root)];
        let mut indices = HashMap::from([(found[0].clone(), 0)]);
        while let Some((interval, group)) = found.get(machine.states.len()).cloned() {
            let IntervalSplit { sides, cut, divergence } =
                machine.split(&interval, group, sides[group - machine.grouping.symbols]);
            let parts = [(sides[0], interval.start..cut), (sides[1], cut..interval.end)];
            let branches = parts.map(|(GroupSide { node: side, probability }, part)| {
                let (bits, doubled) = machine.doubled(part.clone());
                // Once a side is a single symbol, that symbol is coded and the machine waits for the next.
                let next_group = if side < machine.grouping.symbols { root } else { side };
                let state = (doubled, next_group);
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

    /// The two sides of a merge in the grouping, with the lighter first.
    fn sides(&self, merge: usize) -> [GroupSide; 2] {
        let Forest { symbols, weights, merges } = &self.grouping;
        let mut sides = [merges[merge][0], merges[merge][1]];
        sides.sort_by_key(|&side| &weights[side]);
        sides.map(|side| GroupSide { node: side, probability: ratio_to_f64(&weights[side], &weights[symbols + merge]) })
    }

    /// Finds the split with the least divergence. `sides` has the lighter first, which gets at most half of the
    /// interval.
    fn split(&self, interval: &Range<u32>, group: usize, mut sides: [GroupSide; 2]) -> IntervalSplit {
        let width = interval.end - interval.start;
        let probabilities = sides.map(|side| side.probability);
        let mut best_part = 1;
        let mut least = f64::INFINITY;
        for part in 1..=width / 2 {
            let loss = divergence(probabilities, part, width);
            if loss < least {
                best_part = part;
                least = loss;
            }
        }
        if 2 * best_part == width && sides[0].node != self.grouping.children(group)[0] {
            sides.reverse();
        }
        IntervalSplit { sides, cut: interval.start + best_part, divergence: least }
    }

    /// Doubles a part for as long as it lies within one half. Returns the bit of each of those halves, and the new
    /// interval.
    fn doubled(&self, mut part: Range<u32>) -> (Vec<u8>, Range<u32>) {
        let half = 1 << (self.precision - 1);
        let mut bits = Vec::new();
        while part.end <= half || part.start >= half {
            let bit = part.start / half;
            bits.push(bit as u8);
            part = 2 * (part.start - bit * half)..2 * (part.end - bit * half);
        }
        (bits, part)
    }

    /// Works out the stationary probability of each state. Only the much smaller chain of the waiting states is solved.
    /// Every other state gets its share from the waiting states that lead to it.
    fn find_shares(&mut self) {
        let waiting: Vec<usize> = (0..self.states.len()).filter(|&state| self.is_waiting(state)).collect();
        let mut transitions = vec![vec![0.0; waiting.len()]; waiting.len()];
        // For each waiting state, the states that the next symbol may pass, each with the probability that it does.
        let mut visits = vec![Vec::new(); waiting.len()];
        for (from, &start) in waiting.iter().enumerate() {
            let mut stack = vec![(start, 1.0)];
            while let Some((state, probability)) = stack.pop() {
                visits[from].push((state, probability));
                for branch in &self.states[state].branches {
                    match waiting.binary_search(&branch.next) {
                        Ok(to) => transitions[from][to] += probability * branch.probability,
                        Err(_) => stack.push((branch.next, probability * branch.probability)),
                    }
                }
            }
        }
        let shares = markov::long_run_shares(&transitions);
        let mut weighted_visits = Vec::new();
        for (share, own_visits) in shares.iter().zip(visits) {
            weighted_visits.extend(own_visits.into_iter().map(|(state, probability)| (state, share * probability)));
        }
        let total: f64 = weighted_visits.iter().map(|&(_, weight)| weight).sum();
        for (state, weight) in weighted_visits {
            self.states[state].share += weight / total;
        }
    }

    /// The total Q of the waiting states, which is the mean number of symbols for each move.
    pub fn waiting_share(&self) -> f64 {
        self.states.iter().filter(|state| state.group == self.root()).map(|state| state.share).sum()
    }

    /// How far the mean length is above the entropy, in bits for each symbol.
    pub fn redundancy(&self) -> f64 {
        self.states.iter().map(|state| state.share * state.divergence).sum::<f64>() / self.waiting_share()
    }

    /// How many moves a symbol takes.
    pub fn move_count(&self, symbol: usize) -> usize {
        self.paths[symbol].len()
    }

    /// The moves that code a symbol from the waiting state `state`. Each is a state, and the index of the branch taken
    /// there.
    pub fn moves(&self, mut state: usize, symbol: usize) -> impl Iterator<Item = (usize, usize)> {
        self.paths[symbol].iter().map(move |&turn| {
            let MachineState { group, branches, .. } = &self.states[state];
            let branch = usize::from(branches[1].side == self.grouping.children(*group)[usize::from(turn)]);
            let from = state;
            state = branches[branch].next;
            (from, branch)
        })
    }

    /// Returns the message's bits, with those that end it. After each symbol, `observe` is given that symbol, the
    /// machine's state and the number of bits that are out.
    pub fn encode(&self, message: &[usize], mut observe: impl FnMut(usize, usize, usize)) -> Vec<u8> {
        let mut state = 0;
        let mut bits = Vec::new();
        for &symbol in message {
            for (from, side) in self.moves(state, symbol) {
                let branch = &self.states[from].branches[side];
                bits.extend(&branch.bits);
                state = branch.next;
            }
            observe(symbol, state, bits.len());
        }
        bits.extend(self.flush(state));
        bits
    }

    /// The bits that end a message in this state.
    pub fn flush(&self, state: usize) -> Vec<u8> {
        let Range { start, end } = self.states[state].interval;
        ExactInterval { low: start.into(), width: (end - start).into(), scale: (1_u32 << self.precision).into() }
            .flush()
    }
}

/// One side of a group.
#[derive(Clone, Copy)]
struct GroupSide {
    /// A node of the grouping.
    node: usize,
    /// Its probability within the group.
    probability: f64,
}

/// How a state divides its interval. The first side gets the part below `cut`.
struct IntervalSplit {
    sides: [GroupSide; 2],
    cut: u32,
    divergence: f64,
}

/// D(p‖q) in bits, when the first of two sides gets `part` of `width`.
pub fn divergence(probabilities: [f64; 2], part: u32, width: u32) -> f64 {
    let term = |p: f64, part: u32| if p > 0.0 { p * (p * f64::from(width) / f64::from(part)).log2() } else { 0.0 };
    (term(probabilities[0], part) + term(probabilities[1], width - part)).max(0.0)
}
