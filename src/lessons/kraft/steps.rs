//! The lesson's steps, and the number of each.
//!
//! A large code can need a great many comparisons, so the steps are not kept in a list. [`KraftSteps`] holds only the
//! number at which each chapter starts, and works out a step from its number.

/// What one step shows. There is a variant for each chapter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KraftStep {
    Sum(KraftSumStep),
    SuffixTest(SuffixTestStep),
    Verdict,
}

/// A step in adding up Kraft's sum.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KraftSumStep {
    Start,
    /// This symbol's codeword claims its part of the unit interval.
    AddCodeword {
        symbol: usize,
    },
    /// The sum is compared with 1.
    Finish,
}

/// A step of the Sardinas-Patterson test.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SuffixTestStep {
    Start,
    /// A codeword is matched against another codeword or a dangling suffix. `index` counts the test's comparisons.
    Compare {
        index: usize,
    },
    /// The test has found a string with two readings, or has run out of new suffixes.
    Finish,
}

/// The number of the first step of each chapter after the first.
pub struct KraftSteps {
    pub suffix_test: usize,
    pub verdict: usize,
}

impl KraftSteps {
    pub fn new(codewords: usize, comparisons: usize) -> Self {
        // Each of the first two chapters also has a step to start and a step to finish.
        let suffix_test = codewords + 2;
        Self { suffix_test, verdict: suffix_test + comparisons + 2 }
    }

    pub fn count(&self) -> usize {
        self.verdict + 1
    }

    /// The step with this number, which must be below [`Self::count`].
    pub fn get(&self, number: usize) -> KraftStep {
        if number == 0 {
            KraftStep::Sum(KraftSumStep::Start)
        } else if number + 1 < self.suffix_test {
            KraftStep::Sum(KraftSumStep::AddCodeword { symbol: number - 1 })
        } else if number < self.suffix_test {
            KraftStep::Sum(KraftSumStep::Finish)
        } else if number == self.suffix_test {
            KraftStep::SuffixTest(SuffixTestStep::Start)
        } else if number + 1 < self.verdict {
            KraftStep::SuffixTest(SuffixTestStep::Compare { index: number - self.suffix_test - 1 })
        } else if number < self.verdict {
            KraftStep::SuffixTest(SuffixTestStep::Finish)
        } else {
            KraftStep::Verdict
        }
    }
}
