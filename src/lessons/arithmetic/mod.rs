//! The lesson on arithmetic coding. It has two views, each with its own steps in a folder of its own.
//!
//! - `exact` narrows an interval in exact fractions, sends the bits that this settles, and decodes them again.
//! - `machine` limits the interval to a few bits of precision, which makes the encoder a finite state machine.
//!
//! Both views use `output.rs`, which draws the encoder's bits on a tape, and `question.rs`, which asks which bits go
//! out. `comparison.rs` gives the methods their rows in the lesson `compare`. `guide.rs` has the tour and the
//! terms. The algorithms are in [`crate::coding::arithmetic`].
//!
//! `game/` is "Do it yourself": the viewer narrows the exact interval.

pub mod game;
pub mod guide;
pub mod comparison;
mod exact;
mod machine;
mod output;
mod question;

#[cfg(test)]
mod tests;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};

/// A link that gives one of the machine's settings opens the machine, unless it says otherwise.
const VIEW: Setting = Setting::new("view", SettingKind::Choice(&["exact", "machine"])).derived(|inputs| {
    let is_given = |setting: &Setting| inputs.params.get(setting.name).is_some();
    (is_given(&machine::PRECISION) || is_given(&machine::GROUPING)).then(|| "machine".to_owned())
});
/// The index of `exact` among the choices of [`VIEW`].
const EXACT_VIEW: u64 = 0;

pub static LESSON: Lesson = Lesson {
    id: "arithmetic",
    course: Course::new(CoursePart::WholeMessages, &["entropy", "radix"]),
    defaults: "source=a:0.1 b:0.4 c:0.5&length=6&seed=5&view=exact&precision=2",
    examples: &[
        ("zoom", ""),
        ("flush", "source=a:10 b:20 c:30&message=abc"),
        ("straddle", "source=a:1 b:1 c:1&message=bbbbac"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05&length=24"),
        ("text", "text=abracadabra"),
        ("machine", "view=machine&length=12"),
        ("regrouped", "view=machine&grouping=a {b c}&length=12"),
        ("finer", "view=machine&precision=3&length=12"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[VIEW.leading(), machine::PRECISION, machine::GROUPING, exact::POINT],
    poster: ("source=0.3 0.4 0.3&message=bca&step=16", "zoom"),
    content: content!(arithmetic),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.source(4, 10), dice.drawn_message(3))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let is_exact = inputs.value(&VIEW)? == EXACT_VIEW;
    if is_exact { exact::open(inputs) } else { machine::open(inputs) }
}
