//! The Sardinas-Patterson test, which takes a while for a long list of codewords.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::decodability::SuffixTest;
use crate::jobs::{Job, JobHandler};

pub const JOBS: &[JobHandler] = &[JobHandler::of::<TestSuffixes>()];

/// This many comparisons of a suffix with a codeword take a few milliseconds, so a job of this size needs no worker.
const QUICK_COMPARISONS: usize = 200_000;

/// The job of listing the dangling suffixes of a code.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct TestSuffixes {
    /// The digits of each codeword.
    pub words: Vec<Vec<u8>>,
}

impl Job for TestSuffixes {
    const NAME: &'static str = "sardinas-patterson";
    type Solution = Rc<SuffixTest>;

    fn solve(&self, _: &mut dyn FnMut(usize, f64)) -> Self::Solution {
        Rc::new(SuffixTest::new(&self.words))
    }

    fn solve_quickly(&self) -> Option<Self::Solution> {
        // A codeword has as many suffixes as digits, and each may be compared with every codeword.
        let suffixes: usize = self.words.iter().map(Vec::len).sum();
        (suffixes * self.words.len() <= QUICK_COMPARISONS).then(|| self.solve(&mut |_, _| ()))
    }
}
