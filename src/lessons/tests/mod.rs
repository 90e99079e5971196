//! The tests that the lessons share, and the tools for a lesson's own tests. None of them needs a browser.
//!
//! A test of what one lesson says, draws or asks belongs in that lesson's `tests.rs`. Such a test imports what it needs
//! from here:
//!
//! - [`helpers`] opens a link and reads what it shows, with [`open`], [`narration`], [`figure`] and the like.
//! - [`checks`] has rules to call with the lesson's own cases, such as [`assert_says`], [`assert_right_answers`],
//!   [`assert_problem_at`] and [`assert_drawn_cleanly`].
//!
//! A new lesson gets these tests just by being in the registry:
//!
//! - [`every_lesson`] checks the pictures, sentences, questions, links and exports of its examples, exercises and
//!   views.
//! - [`fit`] checks that its texts fit on the page.
//! - [`released`] holds its links against its `links.jsonl`.
//! - [`words`] checks its messages in both languages, which [`fluent_files`] reads.
//! - `tex` compiles its exports, where TeX is installed.
//!
//! Lastly, [`machinery`] tests what the lessons are built on: the session, edits, links, the quiz and exports.

mod checks;
mod every_lesson;
mod fit;
mod fluent_files;
mod helpers;
mod machinery;
mod released;
#[cfg(feature = "cli")]
pub mod tex;
pub mod words;

pub use checks::*;
pub use helpers::*;
