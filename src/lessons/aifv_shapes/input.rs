//! The lesson's settings, and how a typed path or rank is read.

use num_bigint::BigUint;

use crate::coding::aifv::shapes::{self, PathStep};
use crate::coding::source::parse::number::half_width;
use crate::coding::source::visible;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::wording::t;

const MOST_SYMBOLS: usize = 128;
/// Each symbol adds less than one decimal digit to the number of shapes, so no rank is longer than this.
const MOST_RANK_DIGITS: usize = MOST_SYMBOLS;

pub const FAMILY: Setting = Setting::new("family", SettingKind::Choice(&["aifv", "huffman"]));
/// A link that has a rank or a number of symbols starts from the rank, unless it says otherwise.
pub const GIVEN: Setting = Setting::new("given", SettingKind::Choice(&["path", "rank"]))
    .derived(|inputs| inputs.params.get(RANK.name).or(inputs.params.get(SYMBOLS.name)).map(|_| "rank".to_owned()));
/// The lesson's default path has a master, so Huffman trees need a default of their own.
pub const PATH: Setting = Setting::new("path", SettingKind::Text)
    .only_when("given", &["path"])
    .derived(|inputs| (inputs.text(FAMILY.name) == "huffman").then(|| "DLDDLL".to_owned()));
pub const SYMBOLS: Setting =
    Setting::new("symbols", SettingKind::Number(1..=MOST_SYMBOLS as u64)).only_when("given", &["rank"]);
pub const RANK: Setting = Setting::new("rank", SettingKind::Text).only_when("given", &["rank"]);

/// Whether [`FAMILY`] is `aifv`.
pub fn allows_masters(inputs: &Inputs) -> Result<bool, Problem> {
    Ok(inputs.value(&FAMILY)? == 0)
}

/// Whether [`GIVEN`] is `rank`.
pub fn starts_from_rank(inputs: &Inputs) -> Result<bool, Problem> {
    Ok(inputs.value(&GIVEN)? == 1)
}

/// The typed rank. It must be below `shape_count`, the number of shapes with so many symbols.
pub fn read_rank(inputs: &Inputs, symbols: usize, shape_count: &BigUint) -> Result<BigUint, Problem> {
    let typed: String = inputs.text(RANK.name).trim().chars().map(half_width).collect();
    if typed.len() <= MOST_RANK_DIGITS
        && let Ok(rank) = typed.parse::<BigUint>()
        && rank < *shape_count
    {
        return Ok(rank);
    }
    let most = (shape_count - 1_u8).to_string();
    Err(Problem { field: RANK.name, text: t!("shapes-error-rank", symbols = symbols, most = most) })
}

/// The typed path. It must spell a whole tree, without the last leaf.
pub fn read_path(inputs: &Inputs, has_masters: bool) -> Result<Vec<PathStep>, Problem> {
    let refuse = |text: String| Err(Problem { field: PATH.name, text });
    let mut path = Vec::new();
    for typed in inputs.text(PATH.name).chars().filter(|typed| !typed.is_whitespace()) {
        let letter = half_width(typed).to_ascii_uppercase();
        match PathStep::ALL.into_iter().find(|step| step.letter() == letter) {
            None => return refuse(t!("shapes-error-letter", letter = visible(&typed.to_string()))),
            Some(PathStep::Master) if !has_masters => return refuse(t!("shapes-error-master")),
            Some(step) => path.push(step),
        }
    }
    if path.len() >= 2 * MOST_SYMBOLS || shapes::symbols(&path) > MOST_SYMBOLS {
        return refuse(t!("shapes-error-long", limit = MOST_SYMBOLS));
    }
    match shapes::words(&path) {
        Ok(_) => Ok(path),
        Err(0) => refuse(t!("shapes-error-over")),
        Err(open) => refuse(t!("shapes-error-open", open = open)),
    }
}
