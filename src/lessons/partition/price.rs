//! The setting for the price of a master node: the bits that a (1)w interval costs beyond the length of w.
//!
//! The lesson on the optimal AIFV code has this setting too.

use crate::coding::aifv::STARTING_PRICE;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};

/// The viewer drags the price to watch the first step change, so a change leads back to that step.
pub const PRICE: Setting =
    Setting::new("price", SettingKind::Share).derived(|_| Some(format!("{STARTING_PRICE:.6}"))).restarting();

/// The price that the viewer gave, or else the usual one.
///
/// The usual price is not read from its box, which shows it rounded, because the search needs it in full precision.
pub fn read_price(inputs: &Inputs) -> Result<f64, Problem> {
    if inputs.params.get(PRICE.name).is_some() { inputs.share(&PRICE) } else { Ok(STARTING_PRICE) }
}
