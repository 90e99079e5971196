//! The lesson's settings, and the code that they ask for: an optimal one, the alphabetic one, or a typed one.

use crate::coding::aifv::AifvKind;
use crate::coding::aifv::typed;
use crate::coding::code::Radix;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::wording::t;

pub const VIEW: Setting = Setting::view(&["lesson", "proof"]);

/// A link that gives a table, and does not say where the code comes from, means that table.
pub const ORIGIN: Setting = Setting::new("trees-from", SettingKind::Choice(&["optimal", "alphabetic", "table"]))
    .derived(|inputs| inputs.params.get(TABLE.name).map(|_| "table".to_owned()));
/// Unless the viewer chooses, a binary code has two trees, and a code with K > 2 digits has K − 1.
pub const TREES: Setting = Setting::new("trees", SettingKind::Number(2..=AifvKind::MOST as u64))
    .only_when("trees-from", &["optimal"])
    .derived(|inputs| Some((inputs.value(&RADIX).ok()? - 1).max(2).to_string()));
pub const RADIX: Setting = Setting::new("radix", SettingKind::Number(2..=AifvKind::MOST as u64))
    .only_when("trees-from", &["optimal", "table"]);
/// The code as the viewer types it, with one tree on each line.
pub const TABLE: Setting = Setting::new("table", SettingKind::Text)
    .fitting_one_source()
    .only_when("trees-from", &["table"])
    .derived(starting_table);

/// The table that the viewer is given to change. It spells a code that needs no search, so it is there at once.
fn starting_table(inputs: &Inputs) -> Option<String> {
    let source = inputs.source().ok()?;
    let radix = inputs.radix().ok()?;
    let code =
        if radix == Radix::BINARY { crate::aifv_simple(&source) } else { crate::huffman_with_radix(&source, radix) };
    Some(typed::spell(&code, &source))
}

/// Where the code comes from.
#[derive(Clone, Copy)]
pub enum CodeOrigin {
    Optimal,
    Alphabetic,
    Typed,
}

impl CodeOrigin {
    pub fn read(inputs: &Inputs) -> Result<Self, Problem> {
        Ok(match inputs.value(&ORIGIN)? {
            0 => Self::Optimal,
            1 => Self::Alphabetic,
            _ => Self::Typed,
        })
    }
}

/// The member of the AIFV family with the chosen radix and number of trees. Only a binary code has a choice of trees.
pub fn read_kind(inputs: &Inputs) -> Result<AifvKind, Problem> {
    let radix = inputs.value(&RADIX)? as usize;
    let trees = inputs.value(&TREES)? as usize;
    let kind = if radix == 2 {
        AifvKind::with_trees(trees)
    } else {
        AifvKind::with_radix(radix).filter(|kind| kind.trees == trees)
    };
    kind.ok_or_else(|| Problem { field: TREES.name, text: t!("aifv-error-both", radix = radix, trees = radix - 1) })
}
