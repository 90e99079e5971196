//! How often a quiz repeats a question that a run could ask at every symbol or bit.
//!
//! It asks only a few times, so that one kind of question does not crowd out the rest. But a link or a lecture's slide
//! may start a quiz at any step, and means the question there. The quiz gets that from inside [`with_all_repeats`],
//! where nothing is left out, so that no lesson needs a second way to make its questions.

use std::cell::Cell;

pub const MOST_REPEATS: usize = 4;
/// [`is_fresh`] looks no further into a run than this many occasions.
pub const OCCASIONS_IN_REACH: usize = 100;

thread_local! {
    static ASKS_ALL: Cell<bool> = const { Cell::new(false) };
}

/// Calls `ask`. Meanwhile a run asks on every occasion if `asks_all`, and otherwise on the usual few.
pub fn with_all_repeats<Asked>(asks_all: bool, ask: impl FnOnce() -> Asked) -> Asked {
    let before = ASKS_ALL.replace(asks_all);
    let asked = ask();
    ASKS_ALL.set(before);
    asked
}

pub fn asks_all_repeats() -> bool {
    ASKS_ALL.get()
}

/// Whether to ask a question that is usually asked only on its first `most` occasions, which count from 0.
pub fn is_early(occasion: usize, most: usize) -> bool {
    occasion < most || asks_all_repeats()
}

/// Whether to ask a question that is usually asked only on occasions that differ.
///
/// `case_of` gives a number that is the same for occasions that would teach the same, or `None` for one that has no
/// question. The first occasion of each case is asked about, until there have been `most`.
pub fn is_fresh(occasion: usize, most: usize, case_of: &dyn Fn(usize) -> Option<usize>) -> bool {
    if asks_all_repeats() {
        return case_of(occasion).is_some();
    }
    if occasion >= OCCASIONS_IN_REACH {
        return false;
    }
    let mut seen = Vec::new();
    for case in (0..occasion).filter_map(case_of) {
        if !seen.contains(&case) {
            seen.push(case);
        }
        if seen.len() == most {
            return false;
        }
    }
    most > 0 && case_of(occasion).is_some_and(|case| !seen.contains(&case))
}
