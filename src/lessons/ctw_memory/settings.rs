//! The settings of the stream and of the experiment.

use crate::coding::limits;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};

pub const VIEW: Setting = Setting::new("view", SettingKind::Choice(&["stream", "sweep"]));
pub const BY: Setting = Setting::new("by", SettingKind::Choice(&["touch", "bit"])).only_when("view", &["stream"]);
/// M, the number of nodes that can have memory. The deepest tree that the stream draws has 63 nodes.
pub const NODES: Setting = Setting::new("nodes", SettingKind::Number(1..=63)).only_when("view", &["stream"]);
pub const STREAM_DEPTH: Setting = Setting::new("depth", SettingKind::Number(1..=5)).only_when("view", &["stream"]);
pub const SWEEP_DEPTH: Setting =
    Setting::new("file-depth", SettingKind::Number(1..=limits::CTW_DEPTH as u64)).only_when("view", &["sweep"]);

pub enum MemoryView {
    /// Small trees code a message, touch by touch.
    Stream,
    /// The experiment, in which large trees compress a file.
    Sweep,
}

impl MemoryView {
    pub fn read(inputs: &Inputs) -> Result<Self, Problem> {
        Ok(match inputs.value(&VIEW)? {
            0 => Self::Stream,
            _ => Self::Sweep,
        })
    }
}

/// Whether each touch of a node is a step of its own. If not, a step is a whole bit.
pub fn read_by_touch(inputs: &Inputs) -> Result<bool, Problem> {
    Ok(inputs.value(&BY)? == 0)
}
