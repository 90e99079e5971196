//! Random inputs for an exercise, small enough to work by hand.
//!
//! A link names an exercise by its seed alone. So neither these functions nor a released lesson's `exercise` may change
//! what they draw, or the order in which they draw it.

use crate::coding::source::automatic;
use crate::coding::source::sample::uniform;

/// The random numbers of one exercise.
pub struct Dice {
    pub seed: u32,
    /// The size of the alphabet for a lesson that has no other wish: 4, 5 or 6.
    pub symbols: usize,
    /// An endless stream of numbers from [0, 1).
    numbers: Box<dyn Iterator<Item = f64>>,
}

impl Dice {
    pub fn new(seed: u32) -> Self {
        // The exercise's message is drawn with the seed itself. The high bits keep this stream apart from that one.
        let numbers = Box::new(uniform(u64::from(seed) | 2 << 32));
        let mut dice = Self { seed, symbols: 0, numbers };
        dice.symbols = 4 + dice.below(3);
        dice
    }

    /// A whole number from 0 to `count - 1`.
    pub fn below(&mut self, count: usize) -> usize {
        (self.numbers.next().unwrap_or(0.0) * count as f64) as usize
    }

    /// A string of zeros and ones.
    pub fn bits(&mut self, count: usize) -> String {
        (0..count).map(|_| ['0', '1'][self.below(2)]).collect()
    }

    /// A source such as `a:0.15 b:0.85`, whose probabilities are multiples of 1 / `parts`.
    ///
    /// Each symbol starts with one part, and each further part goes to the owner of a random earlier one. This is
    /// Pólya's urn, which makes every way to share out the parts equally likely.
    pub fn source(&mut self, symbols: usize, parts: usize) -> String {
        let mut owners: Vec<usize> = (0..symbols).collect();
        while owners.len() < parts {
            owners.push(owners[self.below(owners.len())]);
        }
        let entry = |symbol: usize| {
            let count = owners.iter().filter(|&&owner| owner == symbol).count();
            format!("{}:{}", automatic(symbol), count as f64 / parts as f64)
        };
        (0..symbols).map(entry).collect::<Vec<_>>().join(" ")
    }

    /// A source of [`Self::symbols`] symbols, with probabilities in steps of 0.05.
    pub fn usual_source(&mut self) -> String {
        self.source(self.symbols, 20)
    }

    /// A message that has each symbol once, in a random order, and then one of them again.
    pub fn message_of_every_symbol(&mut self, symbols: usize) -> String {
        let mut names = Vec::new();
        for symbol in 0..symbols {
            names.insert(self.below(symbol + 1), automatic(symbol));
        }
        names.concat() + &automatic(self.below(symbols))
    }

    /// The parameters that draw a message of this length from the exercise's source.
    pub fn drawn_message(&self, length: usize) -> String {
        format!("length={length}&seed={}", self.seed)
    }
}
