//! Context-tree weighting, bit by bit, into a real arithmetic coder.

mod context_tree;
mod figures;
mod instant;
mod model_table;
mod narration;
mod path_table;
mod tapes;

use std::rc::Rc;

use super::frame::{Frame, Run, Stream};
use super::inputs::{Inputs, Kind, Setting, SourceKind};
use super::job::{Job, Solution, Solver};
use super::{Lesson, Opened};
use crate::coding::ctw::recording::Recording;
use crate::wording::t;
use instant::Instant;

const DEPTH: Setting = Setting::new("depth", Kind::Number(0..=16));
const BY: Setting = Setting::new("by", Kind::Choice(&["phase", "bit"]));

pub static LESSON: Lesson = Lesson {
    id: "ctw",
    defaults: "source=00:0.1 10:0.85 1:0.4&length=200&seed=9&depth=3&by=phase",
    examples: &[
        ("find", ""),
        ("worked", "message=0110100&past=010"),
        ("long", "source=00:0.5 10:0.3 1:0.1&length=10000&seed=1&depth=6&by=bit"),
        ("coin", "source=λ:0.2&by=bit"),
        ("text", "text=to be or not to be, to be or not to be&depth=8&by=bit"),
    ],
    source_kind: SourceKind::Tree,
    has_message: true,
    settings: &[DEPTH, Setting::new("past", Kind::Line), BY],
    poster: ("by=bit&depth=2&step=180", "tree"),
    methods: &[],
    open,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    Start,
    Context,
    Walk,
    Mix,
    Code,
    Update,
    /// All five in one step.
    WholeBit,
    Flush,
}

struct CtwRun {
    recording: Rc<Recording>,
    bits: Rc<[usize]>,
    past: u64,
    phases: &'static [Phase],
    /// Known only if the bits were drawn from the source.
    entropy_rate: Option<f64>,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.tree_source()?;
    let (bits, depth, past) = (inputs.bits(&source)?, inputs.value(&DEPTH)? as usize, inputs.past()?.bits);
    let phases: &[Phase] = match inputs.value(&BY)? {
        0 => &[Phase::Context, Phase::Walk, Phase::Mix, Phase::Code, Phase::Update],
        _ => &[Phase::WholeBit],
    };
    let symbols = bits.iter().map(|&bit| usize::from(bit)).collect();
    let recording = match solver.solve(Job::Ctw { bits, depth, past })? {
        Solution::Recording(recording) => recording,
        failure => return Err(failure.into()),
    };
    let entropy_rate = inputs.is_drawn().then(|| source.entropy_rate(past)).flatten();
    Ok(Rc::new(CtwRun { recording, bits: symbols, past, phases, entropy_rate }))
}

impl Run for CtwRun {
    fn steps(&self) -> usize {
        self.bits.len() * self.phases.len() + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let (index, phase) = match step.checked_sub(1) {
            None => (0, Phase::Start),
            Some(_) if step + 1 == self.steps() => (self.bits.len(), Phase::Flush),
            Some(since) => (since / self.phases.len(), self.phases[since % self.phases.len()]),
        };
        Instant::new(self, index, phase).frame(step)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("ctw-chapter-bits"), 0), (t!("ctw-chapter-flush"), self.steps() - 1)]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.bits.clone(), 1, self.phases.len(), usize::MAX)]
    }
}
