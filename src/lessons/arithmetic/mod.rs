//! Arithmetic coding in two views: exact intervals, and the finite-precision code as a state machine.

pub mod comparison;
mod exact;
mod machine;
mod question;
mod tape;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};

const VIEW: Setting = Setting::new("view", SettingKind::Choice(&["exact", "machine"])).derived(|inputs| {
    inputs
        .params
        .get(machine::PRECISION.name)
        .or(inputs.params.get(machine::GROUPING.name))
        .map(|_| "machine".to_owned())
});

pub static LESSON: Lesson = Lesson {
    id: "arithmetic",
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
    settings: &[VIEW, machine::PRECISION, machine::GROUPING, exact::POINT],
    poster: ("source=0.3 0.4 0.3&message=bca&step=16", "zoom"),
    content: content!(arithmetic),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.source(4, 10), dice.drawn_message(3))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    Ok(if inputs.value(&VIEW)? == 0 {
        Rc::new(exact::ExactRun::new(inputs)?)
    } else {
        Rc::new(machine::MachineRun::new(inputs)?)
    })
}
