//! Building the automaton of a code's decoder, in which the lesson looks for a synchronising string.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::code::TreeCode;
use crate::coding::code::synchrony::Automaton;
use crate::jobs::{Job, JobHandler};

pub const JOBS: &[JobHandler] = &[JobHandler::of::<BuildAutomaton>()];

/// The automaton of a code for this many symbols is built in a few milliseconds.
const QUICK_SYMBOLS: usize = 6;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct BuildAutomaton {
    pub code: Rc<TreeCode>,
}

impl Job for BuildAutomaton {
    const NAME: &'static str = "decoder-automaton";
    type Solution = Rc<Automaton>;

    fn solve(&self, _: &mut dyn FnMut(usize, f64)) -> Self::Solution {
        Rc::new(Automaton::new(&self.code))
    }

    fn solve_quickly(&self) -> Option<Self::Solution> {
        let symbols = self.code.trees()[0].len();
        (symbols <= QUICK_SYMBOLS).then(|| self.solve(&mut |_, _| ()))
    }
}
