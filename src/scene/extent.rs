//! How much of a long list a scene holds.
//!
//! A frame is made at every step, so a lesson gives only the part of a tape, a table or a curve that a screen could
//! show. An export wants the rest too. It has the same frame made again inside [`widened`], so that no lesson needs a
//! second way to describe its pictures.

use std::cell::Cell;

thread_local! {
    /// 0 while scenes are made for the stage.
    static REACH: Cell<usize> = const { Cell::new(0) };
}

/// More than a message has symbols, a search has expansions, or a source has pairs of symbols.
pub const WHOLE: usize = 300_000;

/// What `make` gives when every list reaches so many items either way, and no text is cut short.
pub fn widened<Made>(reach: usize, make: impl FnOnce() -> Made) -> Made {
    let before = REACH.replace(reach);
    let result = make();
    REACH.set(before);
    result
}

/// How many items of a list to give, where the stage needs only `on_stage`.
pub fn reach(on_stage: usize) -> usize {
    REACH.get().max(on_stage)
}

/// As [`reach`], for a list whose items are themselves long columns.
pub fn columns(on_stage: usize) -> usize {
    (REACH.get() / 20).max(on_stage)
}

pub fn is_widened() -> bool {
    REACH.get() > 0
}
