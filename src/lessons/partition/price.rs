//! The setting for the price of a master node, which the lesson on the optimal AIFV code has too.

use crate::coding::aifv::STARTING_PRICE;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};

/// The viewer drags it to watch the first step change, so it leads back there.
pub const PRICE: Setting =
    Setting::new("price", SettingKind::Share).derived(|_| Some(format!("{STARTING_PRICE:.6}"))).restarting();

/// The price that the viewer gave, or else the usual one. Its box shows that rounded, but the search needs it whole.
pub fn read_price(inputs: &Inputs) -> Result<f64, Problem> {
    if inputs.params.get(PRICE.name).is_some() { inputs.share(&PRICE) } else { Ok(STARTING_PRICE) }
}
