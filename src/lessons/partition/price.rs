//! The setting for the price of a master node: the bits that a (1)w interval costs beyond the length of w.
//!
//! The lesson on the optimal AIFV code has this setting too, and shows the same workings for it.

use crate::coding::aifv::STARTING_PRICE;
use crate::coding::aifv::iteration::updated_prices;
use crate::coding::code::Analysis;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::working::Working;
use crate::scene::Place;

/// The viewer drags the price to watch the first step change, so a change leads back to that step.
pub const PRICE: Setting =
    Setting::new("price", SettingKind::Share).derived(|_| Some(format!("{STARTING_PRICE:.6}"))).restarting();

/// The price that the viewer gave, or else the usual one.
///
/// The usual price is not read from its box, which shows it rounded, because the search needs it in full precision.
pub fn read_price(inputs: &Inputs) -> Result<f64, Problem> {
    if inputs.params.get(PRICE.name).is_some() { inputs.share(&PRICE) } else { Ok(STARTING_PRICE) }
}

/// The working of the usual price, or `None` if `price` is one that the viewer gave. `place` shows three quarters.
pub fn starting_price(rule: String, price: f64, place: Place) -> Option<Working> {
    let is_usual = price.to_bits() == STARTING_PRICE.to_bits();
    is_usual.then(|| Working::new(rule, price).text("log₂(").term("4 / 3", place).text(")"))
}

/// The working of the price that a code's two trees imply, (L₁ − L₀) / (Q₀₁ + Q₁₀). `place` is called with 0 to 3, for
/// L₀, L₁, Q₀₁ and Q₁₀. There is none where that formula leaves [0, 1] or divides by zero, as it then gives no price.
pub fn fair_price(rule: String, analysis: &Analysis, place: impl Fn(usize) -> Place) -> Option<Working> {
    let (first, second) = (analysis.tree_lengths[0], analysis.tree_lengths[1]);
    let (leave, back) = (analysis.transitions[0][1], analysis.transitions[1][0]);
    let price = updated_prices(analysis)[1];
    let formula_holds = ((second - first) / (leave + back) - price).abs() < 1e-9;
    formula_holds.then(|| {
        let gap = Working::new(rule, price).text("(").number(second, place(1)).text(" − ").number(first, place(0));
        gap.text(") / (").number(leave, place(2)).text(" + ").number(back, place(3)).text(")")
    })
}
