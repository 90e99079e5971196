//! Three ways of spending M nodes of memory: touch by touch on a stream, and as an experiment on a file.

mod holdings_diagram;
pub mod job;
mod narration;
mod pictures;
mod question;
mod stream;
mod sweep;

#[cfg(test)]
mod tests;

use crate::coding::limits;
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Setting, SettingKind};
use crate::lesson::shared::sample::FILE;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::ctw::tree_kind::TreeKind;

const VIEW: Setting = Setting::new("view", SettingKind::Choice(&["stream", "sweep"]));
const BY: Setting = Setting::new("by", SettingKind::Choice(&["touch", "bit"])).only_when("view", &["stream"]);
const NODES: Setting = Setting::new("nodes", SettingKind::Number(1..=63)).only_when("view", &["stream"]);
const STREAM_DEPTH: Setting = Setting::new("depth", SettingKind::Number(1..=5)).only_when("view", &["stream"]);
const SWEEP_DEPTH: Setting =
    Setting::new("file-depth", SettingKind::Number(1..=limits::CTW_DEPTH as u64)).only_when("view", &["sweep"]);

pub static LESSON: Lesson = Lesson {
    id: "ctw-memory",
    defaults: "view=stream&source=000:0.03 100:0.9 10:0.05 1:0.05&length=60&seed=1&depth=3&nodes=6&by=touch\
               &file-depth=25&sample=essay",
    examples: &[
        ("six", ""),
        ("long", "length=3000&by=bit"),
        ("deep", "source=0:0.2 1:0.3&depth=4&nodes=10&length=1000&by=bit"),
        ("essay", "view=sweep"),
        ("readings", "view=sweep&sample=readings"),
    ],
    source_kind: Some(&TreeKind),
    has_message: true,
    settings: &[VIEW, BY, STREAM_DEPTH, NODES, SWEEP_DEPTH, FILE.only_when("view", &["sweep"])],
    poster: ("by=bit&step=22", "recency"),
    content: content!(ctw_memory),
};

fn exercise(dice: &mut Dice) -> String {
    // The message always has the bits 01, because that context starts without memory.
    format!("message={}01{}&depth=2&nodes={}", dice.bits(2), dice.bits(3), 4 + dice.below(2))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    if inputs.value(&VIEW)? == 0 { stream::open(inputs) } else { sweep::open(inputs, solver) }
}
