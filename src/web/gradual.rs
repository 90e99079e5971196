//! A long list goes onto the page a few rows at a time, so that the page never freezes while it is laid out.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// This is more than a list's box shows without scrolling.
pub const ROWS_AT_A_TIME: usize = 24;
/// The browser has this long to lay out one batch of rows.
const PAUSE_MILLISECONDS: u32 = 30;

/// How many of the rows to show by now. A long list starts with none, so that the rest of the page is drawn first.
#[hook]
pub fn use_gradual_rows(rows: usize) -> usize {
    let shown = use_state_eq(|| if rows > ROWS_AT_A_TIME { 0 } else { ROWS_AT_A_TIME });
    use_effect_with((*shown, rows), {
        let setter = shown.setter();
        move |&(shown, rows)| {
            let next = (shown + ROWS_AT_A_TIME).min(rows).max(ROWS_AT_A_TIME);
            let timer = (next != shown).then(|| Timeout::new(PAUSE_MILLISECONDS, move || setter.set(next)));
            move || drop(timer)
        }
    });
    *shown
}
