//! The Sardinas-Patterson test. Two readings of one string that start differently leave a *dangling
//! suffix*: the digits by which one is ahead. The string is ambiguous if the other can catch up exactly.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use serde::{Deserialize, Serialize};

use super::Verdict;

/// The end of a word, from `start` on.
#[derive(Debug, Serialize, Deserialize)]
pub struct Suffix {
    word: usize,
    start: usize,
    /// The round that first found it, from 1.
    pub round: usize,
    /// The comparison that first found it.
    found_by: usize,
}

/// A word that starts what dangles, or is started by it.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Comparison {
    /// A suffix; or in the first round, a word that is no shorter than `word`.
    pub against: usize,
    pub round: usize,
    pub word: usize,
    /// The suffix that is left over; `None` if the two are equal.
    pub leaves: Option<usize>,
    /// Whether `word` is the longer, so that the other reading is now ahead.
    pub overtakes: bool,
}

/// Two lists of symbols that differ from the first on.
pub type Ambiguity = [Vec<usize>; 2];

#[derive(Debug, Serialize, Deserialize)]
pub struct SuffixTest {
    pub words: Vec<Vec<u8>>,
    /// In the order found.
    pub suffixes: Vec<Suffix>,
    /// Round by round, up to the first that leaves nothing over.
    pub comparisons: Vec<Comparison>,
    /// The readings of a shortest string that has two.
    pub ambiguity: Option<Ambiguity>,
}

impl SuffixTest {
    pub fn new(words: &[Vec<u8>]) -> Self {
        let (mut suffixes, mut comparisons) = (Vec::<Suffix>::new(), Vec::new());
        let mut known: HashMap<&[u8], usize> = HashMap::new();
        // Each word in turn, and then each suffix, of which there come to be more.
        let mut turn = 0;
        while turn < words.len() + suffixes.len() {
            let (against, owner, start, round) = match turn.checked_sub(words.len()) {
                None => (turn, turn, 0, 1),
                Some(index) => (index, suffixes[index].word, suffixes[index].start, suffixes[index].round + 1),
            };
            let dangling = &words[owner][start..];
            for (word, digits) in words.iter().enumerate() {
                let overtakes = digits.len() > dangling.len();
                let is_counted = round > 1 || (digits.len(), word) < (dangling.len(), owner);
                if !is_counted || digits.iter().zip(dangling).any(|(one, other)| one != other) {
                    continue;
                }
                let (longer, start) = if overtakes { (word, dangling.len()) } else { (owner, start + digits.len()) };
                let leaves = Some(&words[longer][start..]).filter(|left| !left.is_empty()).map(|left| {
                    *known.entry(left).or_insert_with(|| {
                        suffixes.push(Suffix { word: longer, start, round, found_by: comparisons.len() });
                        suffixes.len() - 1
                    })
                });
                comparisons.push(Comparison { against, round, word, leaves, overtakes });
            }
            turn += 1;
        }

        let mut test = Self { words: words.to_vec(), suffixes, comparisons, ambiguity: None };
        test.ambiguity = test.shortest_ambiguity();
        if let Some(last) = test.comparisons.iter().position(|comparison| comparison.leaves.is_none()) {
            test.comparisons.truncate(last + 1);
            test.suffixes.retain(|suffix| suffix.found_by < last);
        }
        test
    }

    pub fn digits(&self, suffix: usize) -> &[u8] {
        &self.words[self.suffixes[suffix].word][self.suffixes[suffix].start..]
    }

    /// How many suffixes the first `count` comparisons find.
    pub fn found_after(&self, count: usize) -> usize {
        self.suffixes.partition_point(|suffix| suffix.found_by < count)
    }

    /// Two symbols with the same word.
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

    /// The two readings that lead to a comparison, with its word included.
    pub fn readings(&self, comparison: usize) -> Ambiguity {
        self.readings_by(comparison, |suffix| self.suffixes[suffix].found_by)
    }

    fn readings_by(&self, last: usize, reached_by: impl Fn(usize) -> usize) -> Ambiguity {
        let earlier =
            |comparison: &Comparison| (comparison.round > 1).then(|| self.comparisons[reached_by(comparison.against)]);
        let chain: Vec<Comparison> = std::iter::successors(Some(self.comparisons[last]), earlier).collect();
        let (mut readings, mut behind) = ([vec![chain[chain.len() - 1].against], Vec::new()], 1);
        for comparison in chain.iter().rev() {
            readings[behind].push(comparison.word);
            behind ^= usize::from(comparison.overtakes);
        }
        readings
    }

    /// Dijkstra's search over the suffixes, by the length of the reading that is ahead.
    fn shortest_ambiguity(&self) -> Option<Ambiguity> {
        let (first_round, later) = self.comparisons.split_at(self.comparisons.partition_point(|one| one.round == 1));
        let start = |(index, one): (usize, &Comparison)| Reverse((self.words[one.against].len(), index));
        let mut queue: BinaryHeap<_> = first_round.iter().enumerate().map(start).collect();
        let mut reached_by = vec![usize::MAX; self.suffixes.len()];
        while let Some(Reverse((length, index))) = queue.pop() {
            let Some(suffix) = self.comparisons[index].leaves else {
                return Some(self.readings_by(index, |suffix| reached_by[suffix]));
            };
            if reached_by[suffix] == usize::MAX {
                reached_by[suffix] = index;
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
