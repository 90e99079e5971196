//! The rules for a view that takes a memoryless source, each with the sources that are likeliest to break it.
//!
//! A view is given as the query that opens it. The shared tests find the views that a choice switches between. For any
//! other variant, such as `radix=3`, a lesson's own tests call [`assert_view_rules`].

use std::collections::BTreeSet;

use super::contrasts::assert_contrasted_numbers_differ;
use super::links::assert_narration_links_open;
use super::plurals::assert_no_plural_after_one;
use crate::lessons::tests::helpers::{frame_at, link_of, open, spread_of_steps};
use crate::scene::extent::widened;

/// All the rules of this file.
#[track_caller]
pub fn assert_view_rules(lesson: &str, view: &str) {
    assert_near_ties_look_different(lesson, view);
    assert_tiny_sources_are_singular(lesson, view);
    assert_long_name_is_whole_in_tables(lesson, view);
    assert_links_open_on_many_symbols(lesson, view, &mut BTreeSet::new());
}

/// Runs [`assert_contrasted_numbers_differ`] on sources whose codes are almost equally good. Returns how many pairs of
/// numbers there were.
#[track_caller]
pub fn assert_near_ties_look_different(lesson: &str, view: &str) -> usize {
    let mut pairs = 0;
    for source in [
        "source=1 1&length=3",
        "source=1 1e-30&length=3",
        "source=0.618 0.3 0.082&length=3",
        "source=0.618033 0.3 0.081967&length=3",
        "source=500001 250000 249999&length=3",
        "source=0.5 0.25 0.125 0.06251 0.06249&length=3",
        "source=99999 1 1 1 1 1&length=3",
        "source=1500000 700000 600000 600000 500000 1 9000000000&length=3",
        "source=0.5 0.3333 0.1666 0.0001&length=3",
    ] {
        pairs += assert_contrasted_numbers_differ(lesson, &format!("{view}&{source}"), 60);
    }
    pairs
}

/// Runs [`assert_no_plural_after_one`] on a message of one symbol, from sources of one and of two symbols.
#[track_caller]
pub fn assert_tiny_sources_are_singular(lesson: &str, view: &str) {
    for source in ["source=a:1&length=1", "source=1 1&length=1"] {
        assert_no_plural_after_one(&open(lesson, &format!("{view}&{source}")));
    }
}

/// No cell of an exported table cuts a long name.
#[track_caller]
pub fn assert_long_name_is_whole_in_tables(lesson: &str, view: &str) {
    let name = "Wednesday_evening_after_a_long_day";
    let session = open(lesson, &format!("{view}&source={name}:5 b:2 c:1&length=4"));
    for step in spread_of_steps(&session, 10) {
        let sheets = widened(100, || frame_at(&session, step)).sheets();
        for cell in sheets.iter().flat_map(|sheet| &sheet.rows).flatten() {
            assert!(
                !cell.contains("Wed") || cell.contains(name),
                "{} step {step}: an exported cell should have the whole name: {cell}",
                link_of(&session)
            );
        }
    }
}

/// Runs [`assert_narration_links_open`] on a source that has more symbols than some lessons take.
#[track_caller]
pub fn assert_links_open_on_many_symbols(lesson: &str, view: &str, followed: &mut BTreeSet<String>) {
    assert_narration_links_open(lesson, &format!("{view}&source={}&length=2", "1 ".repeat(60)), followed);
}
