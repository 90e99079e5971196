//! CTW whose context is the whole past (Willems, 1998).
//!
//! All nodes of a chain of single children have seen the same bits, so a chain is stored as the *fork*
//! that ends it; one that ends in no fork was seen once, and is stored as that time. Each bit adds at
//! most one fork.

use serde::{Deserialize, Serialize};

use super::tally::power_of_two;
use super::{NodePrediction, Predictor, Tally};

/// A walk stops after so many forks, as at a leaf. Only a long repeat of one pattern has more, and
/// following them all would take quadratic time.
pub const MOST_FORKS: usize = 128;
/// The depth of the context of nothing but zeros, the only one that can come twice.
const ENDLESS: u32 = u32::MAX;
/// Times count from the start of the given past.
const FIRST_TIME: u32 = 64;

/// A chain: the index of its fork, or with the top bit set, the time of a context that was seen once.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct ChainLink(u32);

impl ChainLink {
    const ONCE: u32 = 1 << 31;

    /// The same in every later tree.
    pub fn id(self) -> usize {
        self.0.rotate_left(1) as usize
    }

    fn fork(self) -> Option<usize> {
        (self.0 < Self::ONCE).then_some(self.0 as usize)
    }
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
struct Fork {
    /// The β is that of the chain's last node.
    tally: Tally,
    depth: u32,
    /// A time that had this context.
    witness: u32,
    children: [ChainLink; 2],
}

/// A chain as one node.
pub struct ContextChain {
    /// With the β that mixes as the whole chain does.
    pub tally: Tally,
    /// Of its last node.
    pub depth: u32,
    pub witness: u32,
    pub children: Option<[ChainLink; 2]>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct UnboundedTree {
    forks: Vec<Fork>,
    root: ChainLink,
    /// The bit at time t is bit t % 64 of word t / 64. There is always a word for the present.
    history: Vec<u64>,
    now: u32,
    /// The present context and the one so many bits ago are known to agree on so many bits.
    agreement: (u32, u32),
    /// From the root down.
    path: Vec<ChainLink>,
    levels: Vec<NodePrediction>,
}

impl UnboundedTree {
    /// Zeros come before `past`, whose bit 0 is the most recent.
    pub fn new(past: u64) -> Self {
        let first = Fork { tally: Tally::UNSEEN, depth: ENDLESS, witness: FIRST_TIME, children: [ChainLink(0); 2] };
        Self {
            forks: vec![first],
            root: ChainLink(0),
            history: vec![past.reverse_bits(), 0],
            now: FIRST_TIME,
            agreement: (0, 0),
            path: Vec::new(),
            levels: Vec::new(),
        }
    }

    pub fn root(&self) -> ChainLink {
        self.root
    }

    pub fn fork_count(&self) -> usize {
        self.forks.len() - 1
    }

    /// The chains of the last prediction, from the root down.
    pub fn path(&self) -> impl Iterator<Item = (ChainLink, NodePrediction)> {
        self.path.iter().copied().zip(self.levels.iter().copied())
    }

    /// The chain whose first node has depth `top`.
    pub fn chain(&self, link: ChainLink, top: u32) -> ContextChain {
        let Some(fork) = link.fork().map(|fork| &self.forks[fork]) else {
            let (mut tally, witness) = (Tally::UNSEEN, link.0 - ChainLink::ONCE);
            tally.counts[usize::from(self.bit_at(witness))] += u32::from(witness < self.now);
            return ContextChain { tally, depth: ENDLESS, witness, children: None };
        };
        let children = (fork.depth != ENDLESS).then_some(fork.children);
        ContextChain { tally: fork.as_chain(top), depth: fork.depth, witness: fork.witness, children }
    }

    /// Bit `age` of the context at `time`; 0 is the most recent.
    #[inline]
    pub fn context_bit(&self, time: u32, age: u32) -> u8 {
        if age < time { self.bit_at(time - 1 - age) } else { 0 }
    }

    #[inline]
    fn bit_at(&self, time: u32) -> u8 {
        (self.history[time as usize / 64] >> (time % 64) & 1) as u8
    }

    /// The 64 bits before `time`, with the most recent on top.
    fn word_before(&self, time: u32) -> u64 {
        let (word, shift) = (time as usize / 64, time % 64);
        let older = word.checked_sub(1).map_or(0, |word| self.history[word]);
        older >> shift | self.history[word].unbounded_shl(64 - shift)
    }

    /// How far back the present context agrees with the one at `then`, if that is less than `limit`.
    fn parts_from(&mut self, then: u32, limit: u32) -> Option<u32> {
        let distance = self.now - then;
        let mut length = if self.agreement.0 == distance { self.agreement.1 } else { 0 };
        let mut parting = None;
        while parting.is_none() && length < limit.min(self.now) {
            let difference = self.word_before(self.now - length) ^ self.word_before(then.saturating_sub(length));
            length += difference.leading_zeros();
            parting = (difference != 0).then_some(length);
        }
        self.agreement = (distance, length);
        parting.filter(|&length| length < limit)
    }

    /// Follows the present context, reading only the bits that forks ask for, and then finds where it
    /// really leaves that path.
    fn walk(&mut self) {
        self.path.clear();
        let mut link = self.root;
        loop {
            self.path.push(link);
            match link.fork().map(|fork| &self.forks[fork]) {
                Some(fork) if fork.depth != ENDLESS && self.path.len() < MOST_FORKS => {
                    link = fork.children[usize::from(self.context_bit(self.now, fork.depth))];
                }
                _ => break,
            }
        }
        let last = self.chain(link, 0);
        match (self.parts_from(last.witness, last.depth), link.fork()) {
            (Some(depth), _) => self.branch_off(depth),
            // The nearest witness keeps the next comparisons short.
            (None, Some(fork)) => self.forks[fork].witness = self.now,
            (None, None) => {}
        }
    }

    fn branch_off(&mut self, depth: u32) {
        let kept = self.path.partition_point(|link| link.fork().is_some_and(|fork| self.forks[fork].depth < depth));
        let (old, new) = (self.path[kept], ChainLink(self.forks.len() as u32));
        let rest = self.chain(old, depth + 1);
        // Pe over the Pw of the rest of the chain, as the new side has seen nothing.
        let beta = old.fork().filter(|_| rest.children.is_some()).map_or(1.0, |fork| {
            let passed = power_of_two(-chain_length(depth + 1, rest.depth));
            1.0 / (1.0 - passed + passed / self.forks[fork].tally.beta)
        });
        let (mut children, once) = ([old; 2], ChainLink(ChainLink::ONCE + self.now));
        children[usize::from(self.context_bit(self.now, depth))] = once;
        self.forks.push(Fork { tally: Tally { beta, ..rest.tally }, depth, witness: self.now, children });

        match kept.checked_sub(1).and_then(|above| self.path[above].fork()) {
            Some(parent) => {
                let children = &mut self.forks[parent].children;
                children[usize::from(children[1] == old)] = new;
            }
            None => self.root = new,
        }
        self.path.truncate(kept);
        self.path.extend([new, once]);
    }
}

/// The nodes from one depth to another. Past this many, more could only overflow β.
#[inline]
fn chain_length(top: u32, bottom: u32) -> i32 {
    (bottom - top).min(519) as i32 + 1
}

impl Fork {
    /// Each of a chain's n nodes keeps half of what reaches it, so together they weigh 2ⁿ − 1 times the last.
    #[inline]
    fn as_chain(&self, top: u32) -> Tally {
        Tally { beta: self.tally.beta * (power_of_two(chain_length(top, self.depth)) - 1.0), ..self.tally }
    }
}

impl Predictor for UnboundedTree {
    fn predict(&mut self) -> f64 {
        self.walk();
        self.levels.resize(self.path.len(), NodePrediction::EVEN);
        let mut child = None;
        for (place, level) in self.levels.iter_mut().enumerate().rev() {
            let top = place.checked_sub(1).map_or(0, |above| self.forks[self.path[above].0 as usize].depth + 1);
            *level =
                self.path[place].fork().map_or(NodePrediction::EVEN, |fork| self.forks[fork].as_chain(top).mix(child));
            child = Some(level.weighted);
        }
        self.levels[0].weighted
    }

    fn update(&mut self, bit: u8) {
        for (place, (link, level)) in self.path.iter().zip(&self.levels).enumerate() {
            if let Some(fork) = link.fork() {
                let child = self.levels.get(place + 1).map(|child| child.weighted);
                self.forks[fork].tally.learn(bit, level.estimate, child);
            }
        }
        self.history[self.now as usize / 64] |= u64::from(bit) << (self.now % 64);
        let (distance, length) = self.agreement;
        self.agreement.1 = if self.bit_at(self.now - distance) == bit { length + 1 } else { 0 };
        self.now += 1;
        self.history.resize(self.now as usize / 64 + 1, 0);
    }

    fn make_room(&mut self) -> bool {
        self.forks.try_reserve(8).is_ok()
    }
}
