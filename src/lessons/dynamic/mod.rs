//! One-pass codes: Vitter's dynamic Huffman tree following a message, and beside it the AIFV rewrite of that tree.
//!
//! After an opening step, each symbol has one step in which it is sent, and then one for each change that it makes to
//! the tree. The viewer can leave the changes out. The last step compares the two codes.
//!
//! - `run` codes the message, `sent` holds a code's output, and `steps` numbers the steps.
//! - `snapshot` finds the state of the code at one step.
//! - `frame` puts a step together from `trees`, `node_row_diagram` and `narration`.
//! - `fgk` is the view of the older algorithm, beside Vitter's.
//! - `question` has the quiz, and `working` the formulas behind a step's numbers.
//! - `guide` has the tour and the terms, and `tour_pictures` draws what only the tour shows.
//! - `game` is "Do it yourself": the viewer makes the swaps and the slides.

pub mod game;
pub mod guide;
mod fgk;
mod frame;
mod narration;
mod node_row_diagram;
mod question;
mod run;
mod sent;
mod snapshot;
mod steps;
mod tour_pictures;
mod trees;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::dynamic::UpdateRule;
use crate::coding::dynamic::escape::{EscapeKind, NewSymbolCode};
use crate::coding::source::{excerpt, visible};
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::{BOOK, LAYOUT};
use crate::lesson::inputs::{Inputs, Memoryless, Problem, Setting, SettingKind};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::wording::t;
use fgk::FgkRun;
use run::DynamicRun;

/// Whether a step is one change to the tree, or a whole symbol.
const BY: Setting = Setting::new("by", SettingKind::Choice(&["change", "symbol"]));
const ALGORITHM: Setting = Setting::new("algorithm", SettingKind::Choice(&["vitter", "fgk"]))
    .convention()
    .restarting()
    .derived(|inputs| inputs.books_value("algorithm"));
const ESCAPE: Setting = Setting::new("escape", SettingKind::Choice(&["plain", "truncated", "unseen", "ascii"]))
    .folded_convention()
    .derived(|inputs| inputs.books_value("escape"));

pub static LESSON: Lesson = Lesson {
    id: "dynamic",
    course: Course::new(CoursePart::Learning, &["huffman", "aifv"]),
    defaults: "source=a:0.7 b:0.1 c:0.1 d:0.05 e:0.05&length=30&seed=10&by=change",
    examples: &[
        ("five", ""),
        ("word", "text=abracadabra"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05&length=200&by=symbol"),
        ("shift", "source=a:1 b:1 c:1 d:1&message=aaaaaaaabcdddddddddddddddddddd&by=symbol"),
        ("fgk", "text=ppqrst&algorithm=fgk"),
        (
            "aardvark",
            "source=a:1 b:1 c:1 d:1 e:1 f:1 g:1 h:1 i:1 j:1 k:1 l:1 m:1 n:1 o:1 p:1 q:1 r:1 s:1 t:1 u:1 v:1 w:1 x:1 y:1 \
             z:1&message=aardvark&book=sayood",
        ),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[BY, ALGORITHM, BOOK, ESCAPE, LAYOUT],
    poster: ("by=symbol&step=16", "vitter"),
    content: content!(dynamic),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.source(dice.symbols, 10), dice.drawn_message(8))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let shows_changes = inputs.value(&BY)? == 0;
    let kind = EscapeKind::NAMED[inputs.value(&ESCAPE)? as usize].1;
    let escape = NewSymbolCode::new(kind, source.names()).map_err(|name| Problem {
        field: ESCAPE.name,
        text: t!("dynamic-error-ascii", name = excerpt(&visible(name))),
    })?;
    let run = |rule: UpdateRule| DynamicRun::new(source.clone(), message.clone(), shows_changes, rule, escape.clone());
    Ok(match UpdateRule::NAMED[inputs.value(&ALGORITHM)? as usize].1 {
        UpdateRule::Vitter => Rc::new(run(UpdateRule::Vitter)),
        UpdateRule::Fgk => Rc::new(FgkRun { fgk: run(UpdateRule::Fgk), vitter: run(UpdateRule::Vitter) }),
    })
}
