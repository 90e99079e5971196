//! The lesson on Fano's method, which builds a prefix code from the root down.
//!
//! The lesson shows the source and sorts it. Each split of a group then takes two steps: one finds the cut, and one
//! gives the two sides their digits. Last come the code table and a comparison with Huffman's code. [`PrefixRun`] adds
//! the steps that encode and decode the message.
//!
//! The algorithm is in [`crate::coding::prefix::fano`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` lists the steps.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `pictures.rs` draws the panels of a step.
//! - `narration.rs` says what happens in a step.
//! - `question.rs` asks the quiz's question about a step.
//! - `working.rs` says how the numbers of a step come about.
//! - `frame.rs` puts these together for the player.
//! - `guide.rs` lists the stops of the tour, and the terms for the glossary.
//!
//! `comparison.rs` stands apart. It gives the method its row in the lesson `compare`.
//!
//! `game/` is "Do it yourself": the viewer makes the cuts.

pub mod game;
pub mod guide;
pub mod comparison;
mod frame;
mod narration;
mod pictures;
mod question;
mod run;
mod steps;
mod working;

#[cfg(test)]
mod tests;

use crate::coding::prefix::fano::{FanoConstruction, FanoTies};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::{BOOK, LABELS, LAYOUT};
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::shared::code_view::labelled;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::prefix_run::PrefixRun;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use run::FanoRun;

/// Which of two equally good cuts is taken.
const TIES: Setting = Setting::new("ties", SettingKind::Choice(&["earlier", "later"]));
/// The rule that each choice of [`TIES`] stands for.
const TIE_RULES: [FanoTies; 2] = [FanoTies::Earlier, FanoTies::Later];

pub static LESSON: Lesson = Lesson {
    id: "fano",
    course: Course::new(CoursePart::PrefixCodes, &["entropy"]),
    defaults: "source=a:0.17 b:0.35 c:0.1 d:0.2 e:0.05 f:0.13&length=6&seed=4&ties=earlier",
    examples: &[
        ("six", ""),
        ("tie", "source=a:3 b:1 c:1 d:1 e:1"),
        ("beaten", "source=a:15 b:7 c:6 d:6 e:5"),
        ("rarer", "source=a:0.3 b:0.1 c:0.1 d:0.09 e:0.09 f:0.08 g:0.08 h:0.08 i:0.08"),
        ("text", "text=abracadabra"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[TIES, BOOK, LABELS, LAYOUT],
    poster: ("source=0.4 0.25 0.2 0.15&step=7", "tree"),
    content: content!(fano),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

/// Reads the inputs and builds the code. An error in an input is shown beside its field.
fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let rule = TIE_RULES[inputs.value(&TIES)? as usize];
    let construction = FanoConstruction::new(&source, rule);

    // The last step compares the code with two others.
    let other_rule = match rule {
        FanoTies::Earlier => FanoTies::Later,
        FanoTies::Later => FanoTies::Earlier,
    };
    let other_rule_code = FanoConstruction::new(&source, other_rule).code();
    let huffman_length = huffman(&source).length(&source);

    let alphabet = Alphabet::new(source);
    let labels = inputs.labels()?;
    let tree = labelled(pictures::finished_tree(&construction, &alphabet), labels);
    let run = FanoRun {
        steps: steps::list(construction.splits.len()),
        finished: FinishedCode::new(alphabet, labels.relabel(construction.code()), tree),
        labels,
        construction,
        huffman_length,
        other_rule_code,
    };
    PrefixRun::open(inputs, run, message)
}
