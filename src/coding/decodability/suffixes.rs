//! The test of Sardinas and Patterson (1953), which decides whether a code is uniquely decodable.
//!
//! Suppose that two *readings* (lists of symbols) start with different symbols, and that the digits of one are a
//! prefix of the digits of the other. The digits by which the longer one is ahead are a *dangling suffix*. The code
//! is ambiguous exactly if the reading that is behind can catch up and leave nothing dangling.
//!
//! The test finds every dangling suffix, in rounds:
//!
//! 1. In round 1, each codeword that is a prefix of another leaves the rest of the longer one dangling.
//! 2. In each later round, every suffix that the last round found is compared with every codeword. If one of the two
//!    is a prefix of the other, the rest of the longer one dangles. If they are equal, the code is ambiguous.
//!
//! Every dangling suffix is the end of a codeword, so there are only finitely many, and each is followed up once. If
//! no new one appears and no comparison came out equal, the code is uniquely decodable.
//!
//! For the code {0, 01, 10}, round 1 compares 0 with 01 and leaves 1. Round 2 compares 1 with 10 and leaves 0. In
//! round 3 that suffix equals the codeword 0. So 010 has two readings, 0·10 and 01·0.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use serde::{Deserialize, Serialize};

/// The classes of codes, from the weakest up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// Two symbols have the same codeword.
    Singular,
    /// The codewords differ, but some string of digits has two readings.
    Ambiguous,
    /// No string has two readings, but some codeword is a prefix of another.
    UniquelyDecodable,
    /// No codeword is a prefix of another.
    Instantaneous,
}

/// A dangling suffix: the digits of the codeword `word` from `start` on.
#[derive(Debug, Serialize, Deserialize)]
pub struct Suffix {
    word: usize,
    start: usize,
    /// The round that first found it, from 1.
    pub round: usize,
    /// The index of the comparison that first found it.
    found_by: usize,
}

/// A codeword and a dangling suffix, of which one is a prefix of the other. Round 1 compares two codewords.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Comparison {
    /// The index of the suffix. In round 1, it is the index of a codeword that is no shorter than `word`.
    pub against: usize,
    pub round: usize,
    /// The index of the codeword that is added to the reading that is behind.
    pub word: usize,
    /// The index of the suffix that is left over, or `None` if the two are equal.
    pub leaves: Option<usize>,
    /// Whether `word` is the longer of the two, so that the reading that was behind is now ahead.
    pub overtakes: bool,
}

/// Two readings, each a list of symbols, whose first symbols differ.
pub type Ambiguity = [Vec<usize>; 2];

/// The record of one run of the test.
#[derive(Debug, Serialize, Deserialize)]
pub struct SuffixTest {
    pub words: Vec<Vec<u8>>,
    /// The dangling suffixes, in the order in which they were found.
    pub suffixes: Vec<Suffix>,
    /// The comparisons, round by round. They stop at the first that leaves nothing over.
    pub comparisons: Vec<Comparison>,
    /// If the code is ambiguous, two readings of a shortest ambiguous string.
    pub ambiguity: Option<Ambiguity>,
}

/// What is left of the longer of two strings, if the shorter is a prefix of it. It is empty if they are equal.
pub fn dangling_suffix<'digits>(one: &'digits [u8], other: &'digits [u8]) -> Option<&'digits [u8]> {
    one.strip_prefix(other).or_else(|| other.strip_prefix(one))
}

impl SuffixTest {
    /// Runs the test on a list of codewords.
    pub fn new(words: &[Vec<u8>]) -> Self {
        let mut suffixes: Vec<Suffix> = Vec::new();
        let mut comparisons = Vec::new();
        let mut known: HashMap<&[u8], usize> = HashMap::new();
        // Each codeword has a turn, and then each suffix. The list of suffixes grows as the loop runs.
        let mut turn = 0;
        while turn < words.len() + suffixes.len() {
            let suffix_index = turn.checked_sub(words.len());
            let against = suffix_index.unwrap_or(turn);
            let suffix = suffix_index.map(|index| &suffixes[index]);
            let (owner, start) = suffix.map_or((turn, 0), |suffix| (suffix.word, suffix.start));
            let round = suffix.map_or(1, |suffix| suffix.round + 1);
            let dangling = &words[owner][start..];
            for (word, digits) in words.iter().enumerate() {
                // Round 1 takes each pair of codewords once, in the turn of the longer or the later one.
                let is_counted = round > 1 || (digits.len(), word) < (dangling.len(), owner);
                let Some(left_over) = dangling_suffix(digits, dangling).filter(|_| is_counted) else { continue };
                let overtakes = digits.len() > dangling.len();
                let (longer, start) = if overtakes { (word, dangling.len()) } else { (owner, start + digits.len()) };
                let leaves = if left_over.is_empty() {
                    None
                } else {
                    let index = *known.entry(left_over).or_insert(suffixes.len());
                    if index == suffixes.len() {
                        suffixes.push(Suffix { word: longer, start, round, found_by: comparisons.len() });
                    }
                    Some(index)
                };
                comparisons.push(Comparison { against, round, word, leaves, overtakes });
            }
            turn += 1;
        }

        // The search for the shortest ambiguous string needs every comparison. The test itself ends at the first one
        // that comes out equal, so the later ones are then dropped.
        let mut test = Self { words: words.to_vec(), suffixes, comparisons, ambiguity: None };
        test.ambiguity = test.shortest_ambiguity();
        if let Some(last) = test.comparisons.iter().position(|comparison| comparison.leaves.is_none()) {
            test.comparisons.truncate(last + 1);
            test.suffixes.retain(|suffix| suffix.found_by < last);
        }
        test
    }

    /// The digits of the suffix with this index.
    pub fn digits(&self, suffix: usize) -> &[u8] {
        &self.words[self.suffixes[suffix].word][self.suffixes[suffix].start..]
    }

    /// How many suffixes the first `count` comparisons find.
    pub fn found_after(&self, count: usize) -> usize {
        self.suffixes.partition_point(|suffix| suffix.found_by < count)
    }

    /// Two symbols that have the same codeword, if there are any.
    pub fn twins(&self) -> Option<[usize; 2]> {
        let twins = self.comparisons.last().filter(|last| last.round == 1 && last.leaves.is_none())?;
        Some([twins.word, twins.against])
    }

    pub fn verdict(&self) -> Verdict {
        match self.ambiguity {
            Some(_) if self.twins().is_some() => Verdict::Singular,
            Some(_) => Verdict::Ambiguous,
            None if self.comparisons.is_empty() => Verdict::Instantaneous,
            None => Verdict::UniquelyDecodable,
        }
    }

    /// The two readings that lead to a comparison, including its codeword.
    pub fn readings(&self, comparison: usize) -> Ambiguity {
        self.readings_by(comparison, |suffix| self.suffixes[suffix].found_by)
    }

    /// Traces the comparison `last` back to round 1, and replays that chain to build the two readings. `reached_by`
    /// gives the index of the comparison that led to a suffix.
    fn readings_by(&self, last: usize, reached_by: impl Fn(usize) -> usize) -> Ambiguity {
        let mut comparison = self.comparisons[last];
        let mut chain = vec![comparison];
        while comparison.round > 1 {
            comparison = self.comparisons[reached_by(comparison.against)];
            chain.push(comparison);
        }
        let mut readings = [vec![comparison.against], Vec::new()];
        let mut behind = 1;
        for comparison in chain.iter().rev() {
            readings[behind].push(comparison.word);
            if comparison.overtakes {
                behind = 1 - behind;
            }
        }
        readings
    }

    /// Finds a shortest ambiguous string by Dijkstra's algorithm. The nodes are the suffixes and the edges are the
    /// comparisons. The distance is the number of digits in the reading that is ahead.
    fn shortest_ambiguity(&self) -> Option<Ambiguity> {
        let (first_round, later) = self.comparisons.split_at(self.comparisons.partition_point(|one| one.round == 1));
        let start = |(index, one): (usize, &Comparison)| Reverse((self.words[one.against].len(), index));
        let mut queue: BinaryHeap<_> = first_round.iter().enumerate().map(start).collect();
        // `usize::MAX` marks a suffix that has not been reached.
        let mut reached_by = vec![usize::MAX; self.suffixes.len()];
        while let Some(Reverse((length, index))) = queue.pop() {
            let Some(suffix) = self.comparisons[index].leaves else {
                return Some(self.readings_by(index, |suffix| reached_by[suffix]));
            };
            if reached_by[suffix] == usize::MAX {
                reached_by[suffix] = index;
                // The later comparisons are sorted by their suffix, so those of this suffix are side by side.
                let first = later.partition_point(|next| next.against < suffix);
                for (next, one) in later.iter().enumerate().skip(first).take_while(|(_, one)| one.against == suffix) {
                    let added = self.words[one.word].len().saturating_sub(self.digits(suffix).len());
                    queue.push(Reverse((length + added, first_round.len() + next)));
                }
            }
        }
        None
    }
}
