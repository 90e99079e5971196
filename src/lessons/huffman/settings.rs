//! The lesson's views, and the conventions that decide its codewords.

use super::ties::TIES;
use crate::coding::code::Radix;
use crate::coding::limits::LENGTH_LIMIT;
use crate::coding::prefix::huffman::{HuffmanStyle, HuffmanTies};
use crate::coding::prefix::package_merge::least_limit;
use crate::coding::source::parse::number::half_width;
use crate::lesson::inputs::{self, Inputs, Problem, Setting, SettingKind, conventions};
use crate::wording::t;

pub const VIEW: Setting = Setting::view(&["tree", "reduced", "proof"]).without_message_in(&["proof"]);
/// The proof is about binary codes for single symbols, with no limit on their length.
pub const BUILDING_VIEWS: &[&str] = &["tree", "reduced"];

pub const RADIX: Setting = inputs::RADIX.only_when("view", BUILDING_VIEWS);
/// The seed of the tree that the proof starts from.
pub const RIVAL: Setting = Setting::new("rival", SettingKind::Number(0..=999)).only_when("view", &["proof"]);
pub const LAYOUT: Setting = conventions::LAYOUT.derived(|inputs| inputs.books_value("layout"));
pub const CANONICAL: Setting = Setting::new("canonical", SettingKind::Choice(&["no", "yes"]))
    .only_when("view", BUILDING_VIEWS)
    .folded_convention()
    .derived(|inputs| inputs.books_value("canonical"));
/// It is empty if there is no limit. A book's limit is in bits, so another radix does not get it.
pub const MAX_LENGTH: Setting = Setting::new("max-length", SettingKind::Line)
    .only_when("view", BUILDING_VIEWS)
    .folded_convention()
    .derived(|inputs| inputs.books_value("max-length").filter(|_| inputs.text("radix").trim() == "2"));

/// How the code is built on the page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BuildingView {
    /// Trees merge into one.
    Tree,
    /// Columns of reduced sources are written from left to right, and their codewords from right to left.
    ReducedSources,
}

/// The choices that the proof shares with the other views.
pub fn read_binary_style(inputs: &Inputs) -> Result<HuffmanStyle, Problem> {
    Ok(HuffmanStyle {
        radix: Radix::BINARY,
        ties: HuffmanTies::NAMED[inputs.value(&TIES)? as usize].1,
        labels: inputs.labels()?,
        is_canonical: false,
        max_length: None,
    })
}

/// All the choices, for a code of so many symbols.
pub fn read_style(inputs: &Inputs, symbols: usize) -> Result<HuffmanStyle, Problem> {
    Ok(HuffmanStyle {
        radix: inputs.radix()?,
        is_canonical: inputs.value(&CANONICAL)? == 1,
        max_length: read_max_length(inputs, symbols)?,
        ..read_binary_style(inputs)?
    })
}

fn read_max_length(inputs: &Inputs, symbols: usize) -> Result<Option<usize>, Problem> {
    let typed: String = inputs.text(MAX_LENGTH.name).trim().chars().map(half_width).collect();
    if typed.is_empty() {
        return Ok(None);
    }
    let least = least_limit(symbols);
    let text = match typed.parse() {
        _ if inputs.radix()? != Radix::BINARY => t!("huffman-error-limit-radix"),
        Ok(limit) if (least..=LENGTH_LIMIT).contains(&limit) => return Ok(Some(limit)),
        _ => t!("huffman-error-limit", symbols = symbols, least = least, most = LENGTH_LIMIT),
    };
    Err(Problem { field: MAX_LENGTH.name, text })
}
