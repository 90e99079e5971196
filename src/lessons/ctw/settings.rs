//! The lesson's settings: the view, the depth of the tree, and the size of a step.

use super::steps::BitPhase;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::wording::t;

pub const VIEW: Setting = Setting::new("view", SettingKind::Choice(&["encode", "decode", "models", "proof"]));
pub const DEPTH: Setting = Setting::new("depth", SettingKind::Number(0..=16)).or_word("unbounded");
/// Whether a step is one phase of a bit, or a whole bit.
pub const BY: Setting =
    Setting::new("by", SettingKind::Choice(&["phase", "bit"])).only_when("view", &["encode", "decode"]);

/// The greatest depth whose models can all be listed. It has 677, and the next has 458,330.
const GREATEST_LISTED_DEPTH: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CtwView {
    Encode,
    Decode,
    /// Every tree model is listed, with its share in the mix.
    Models,
}

impl CtwView {
    pub fn read(inputs: &Inputs) -> Result<Self, Problem> {
        Ok(match inputs.value(&VIEW)? {
            0 => Self::Encode,
            1 => Self::Decode,
            _ => Self::Models,
        })
    }
}

/// The depth of the context tree, or `None` if it is unbounded.
pub fn read_depth(inputs: &Inputs, view: CtwView) -> Result<Option<usize>, Problem> {
    let depth = if inputs.has_word(&DEPTH) { None } else { Some(inputs.value(&DEPTH)? as usize) };
    if view == CtwView::Models && depth.is_none_or(|depth| depth > GREATEST_LISTED_DEPTH) {
        return Err(Problem { field: DEPTH.name, text: t!("error-models-depth", limit = GREATEST_LISTED_DEPTH) });
    }
    Ok(depth)
}

/// The steps that each bit takes. The list of models always goes a whole bit at a time.
pub fn read_phases(inputs: &Inputs, view: CtwView) -> Result<&'static [BitPhase], Problem> {
    let is_by_phase = view != CtwView::Models && inputs.value(&BY)? == 0;
    Ok(if is_by_phase { &BitPhase::SEPARATE } else { &[BitPhase::WholeBit] })
}
