//! How many items of a long list a scene holds.
//!
//! A frame is made at every step, so a lesson gives only the part of a tape, a table or a curve that a screen could
//! show. An export needs the rest too. It makes the same frame again inside [`widened`], where [`reach`] returns a
//! larger number, so that no lesson needs a second way to describe its pictures.

use std::cell::Cell;

thread_local! {
    /// The reach that [`widened`] has set. It is 0 while scenes are made for the stage.
    static REACH: Cell<usize> = const { Cell::new(0) };
}

/// A reach that leaves nothing out. No message has this many symbols, no search this many expansions, and no source
/// this many pairs of symbols.
pub const WHOLE: usize = 300_000;

/// Calls `make`. Meanwhile every list includes `reach` items on each side of its current one, and no text is shortened.
pub fn widened<Made>(reach: usize, make: impl FnOnce() -> Made) -> Made {
    let before = REACH.replace(reach);
    let result = make();
    REACH.set(before);
    result
}

/// How many items of a list to include, given that the stage can show at most `on_stage` of them.
pub fn reach(on_stage: usize) -> usize {
    REACH.get().max(on_stage)
}

/// Like [`reach`], for a list whose items are themselves long columns. It grows only a twentieth as much.
pub fn columns(on_stage: usize) -> usize {
    (REACH.get() / 20).max(on_stage)
}

/// Whether the scene is being made inside [`widened`].
pub fn is_widened() -> bool {
    REACH.get() > 0
}
