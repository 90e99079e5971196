//! Context-tree weighting, bit by bit, into a real arithmetic coder.

mod chain_tree;
mod coder_diagram;
mod context_tree;
mod figures;
mod instant;
pub mod job;
mod model_list;
mod model_table;
mod narration;
mod path_table;
mod question;
mod tapes;
pub mod tree_kind;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::ctw::Context;
use crate::coding::ctw::recording::Transcript;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Run, Stream};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::question::Question;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::wording::t;
use instant::Instant;
use job::{CtwRecord, RecordCtw};
use tree_kind::{PAST, TreeKind, read_bits, read_few_bits, read_past, read_source};

const DEPTH: Setting = Setting::new("depth", SettingKind::Number(0..=16)).or_word("unbounded");
const VIEW: Setting = Setting::new("view", SettingKind::Choice(&["encode", "decode", "models"]));
const BY: Setting = Setting::new("by", SettingKind::Choice(&["phase", "bit"])).only_when("view", &["encode", "decode"]);

pub static LESSON: Lesson = Lesson {
    id: "ctw",
    defaults: "source=00:0.1 10:0.85 1:0.4&length=200&seed=9&depth=3&by=phase&view=encode",
    examples: &[
        ("find", ""),
        ("worked", "message=0110100&past=010"),
        ("long", "source=00:0.5 10:0.3 1:0.1&length=10000&seed=1&depth=6&by=bit"),
        ("coin", "source=λ:0.2&by=bit"),
        ("text", "text=to be or not to be, to be or not to be&depth=8&by=bit"),
        ("models", "view=models&depth=2&length=120"),
        ("models-worked", "view=models&message=0110100&past=010"),
        ("decode", "view=decode&length=60"),
        ("unbounded", "depth=unbounded&message=0110 1101 0110 1101 0110 1101 0110 1101&past=1"),
    ],
    source_kind: Some(&TreeKind),
    has_message: true,
    settings: &[VIEW, BY, DEPTH, Setting::new(PAST, SettingKind::Line)],
    poster: ("by=bit&depth=2&step=180", "tree"),
    content: content!(ctw),
};

fn exercise(dice: &mut Dice) -> String {
    format!("message={}&past={}&depth=2", dice.bits(8), dice.bits(2))
}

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

#[derive(Clone, Copy, PartialEq, Eq)]
enum View {
    Encode,
    Decode,
    Models,
}

struct CtwRun {
    view: View,
    /// `None` if it is unbounded.
    depth: Option<usize>,
    record: CtwRecord,
    bits: Rc<[usize]>,
    past: u64,
    /// Of the past, the bits that stay on the tape when no context reaches them.
    past_length: usize,
    phases: &'static [Phase],
    /// Known only if the bits were drawn from the source.
    entropy_rate: Option<f64>,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = read_source(inputs)?;
    let view = [View::Encode, View::Decode, View::Models][inputs.value(&VIEW)? as usize];
    let depth = if inputs.has_word(&DEPTH) { None } else { Some(inputs.value(&DEPTH)? as usize) };
    if view == View::Models && depth.is_none_or(|depth| depth > model_list::GREATEST_DEPTH) {
        return Err(
            Problem { field: DEPTH.name, text: t!("error-models-depth", limit = model_list::GREATEST_DEPTH) }.into()
        );
    }
    let bits = if depth.is_some() { read_bits(inputs, &source)? } else { read_few_bits(inputs, &source)? };
    let Context { bits: past, length: given } = read_past(inputs)?;
    let past_length = if depth.is_none() { given.max(8) } else { 0 };
    let phases: &[Phase] = match view {
        View::Encode | View::Decode if inputs.value(&BY)? == 0 => {
            &[Phase::Context, Phase::Walk, Phase::Mix, Phase::Code, Phase::Update]
        }
        _ => &[Phase::WholeBit],
    };
    let symbols = bits.iter().map(|&bit| usize::from(bit)).collect();
    let record = solver.solve(RecordCtw { bits, depth, past })?;
    let entropy_rate = inputs.is_drawn().then(|| source.entropy_rate(past)).flatten();
    Ok(Rc::new(CtwRun { view, depth, record, bits: symbols, past, past_length, phases, entropy_rate }))
}

impl CtwRun {
    fn transcript(&self) -> &Transcript {
        match &self.record {
            CtwRecord::Bounded(recording) => &recording.transcript,
            CtwRecord::Unbounded(recording) => &recording.transcript,
        }
    }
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

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let last = if self.view == View::Encode { t!("chapter-flush") } else { t!("chapter-result") };
        vec![(t!("chapter-bits"), 0), (last, self.steps() - 1)]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.bits.clone(), 1, self.phases.len(), usize::MAX)]
    }
}
