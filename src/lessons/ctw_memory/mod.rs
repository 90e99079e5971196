//! Three ways of spending M nodes of memory: touch by touch on a stream, and as an experiment on a file.

mod narration;
mod pictures;
mod question;
mod stream;
mod sweep;

use super::inputs::{Inputs, Kind, Setting, SourceKind};
use super::shared::sample::FILE;
use super::solver::Solver;
use super::{Lesson, Opened};
use crate::coding::limits;

const VIEW: Setting = Setting::new("view", Kind::Choice(&["stream", "sweep"]));
const BY: Setting = Setting::new("by", Kind::Choice(&["touch", "bit"])).only_when("view", &["stream"]);
const NODES: Setting = Setting::new("nodes", Kind::Number(1..=63)).only_when("view", &["stream"]);
const STREAM_DEPTH: Setting = Setting::new("depth", Kind::Number(1..=5)).only_when("view", &["stream"]);
const SWEEP_DEPTH: Setting =
    Setting::new("file-depth", Kind::Number(1..=limits::CTW_DEPTH as u64)).only_when("view", &["sweep"]);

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
    source_kind: SourceKind::Tree,
    has_message: true,
    settings: &[VIEW, BY, STREAM_DEPTH, NODES, SWEEP_DEPTH, FILE.only_when("view", &["sweep"])],
    poster: ("by=bit&step=22", "recency"),
    content: content!(ctw_memory, "ctw-memory"),
};

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    if inputs.value(&VIEW)? == 0 { stream::open(inputs) } else { sweep::open(inputs, solver) }
}
