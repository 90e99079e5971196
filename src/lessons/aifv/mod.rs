//! The lesson on coding with an AIFV code (Yamamoto, Tsuchihashi and Honda, 2015).
//!
//! An almost instantaneous fixed-to-variable code has several code trees, T0, T1 and so on. A symbol may sit on a leaf,
//! as in a prefix code, or on an inner node, which is then called a *master*. Coding starts in T0, and returns there
//! after each leaf. In the usual binary code, every longer codeword goes on from a master with 00, through a *slave*
//! node. The next symbol after a master is coded with T1, whose output never starts with 00. So a decoder that reaches
//! a master can *peek* at the next two bits, and tell whether to stop or to read on. Other codes of the family have
//! more trees or more digits. What they have in place of 00 is here called the master's *continuation*.
//!
//! The steps come in this order:
//!
//! 1. Each tree is introduced.
//! 2. If the code is alphabetic, a table shows that it keeps messages in order.
//! 3. For each symbol of the message, the encoder sends its codeword, and then goes to the next tree.
//! 4. The decoder reads, peeks and outputs, with a step for each.
//! 5. A summary.
//!
//! | file | job |
//! | --- | --- |
//! | `settings.rs`, `job.rs`, `typed_code.rs` | Read the settings, and find the code that they ask for |
//! | `run.rs` | Holds the code, the coded message and all else that the frames are made from |
//! | `steps.rs` | Turns a step number into a typed step |
//! | `frame.rs` | Puts a frame together from `pictures.rs`, `order.rs`, `motions.rs` and `narration.rs` |
//! | `hiding.rs` | Takes out of a frame what would give the quiz's answers away |
//! | `titles.rs` | Gives the trees' panels their titles |
//! | `tally_diagram.rs` | Draws the encoder's tape, with the digits saved and lost against Huffman's code |
//! | `two_states_diagram.rs`, `many_states_diagram.rs` | Draw the Markov chain of the trees |
//! | `working.rs` | The formulas behind a step's numbers |
//! | `guide.rs`, `tour_pictures.rs` | The tour and the terms, and the pictures that only the tour has |
//! | `question.rs`, `exercise.rs` | The quiz |
//! | `proof/` | Why two bits of look-ahead are enough |
//! | `game/` | Encoding and decoding by hand, and the workshop |
//! | `comparison.rs` | The rows in the lesson `compare` |

pub mod game;
pub mod guide;
pub mod comparison;
pub mod exercise;
mod frame;
mod hiding;
pub mod job;
mod many_states_diagram;
mod motions;
mod narration;
mod order;
mod pictures;
mod proof;
mod question;
mod run;
mod settings;
mod steps;
mod tally_diagram;
pub mod titles;
mod tour_pictures;
mod two_states_diagram;
mod typed_code;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::aifv::grafting::aifv_alphabetic;
use crate::coding::code::TreeCode;
use crate::coding::source::Source;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::inputs::conventions::LAYOUT;
use crate::lesson::inputs::{Inputs, Memoryless, Problem};
use crate::lesson::params::Params;
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::shared::{self, proof::OpenProof};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::part::{LazyPart, part};
use exercise::exercise;
use job::OptimalAifv;
use run::AifvRun;
use settings::CodeOrigin;

pub static LESSON: Lesson = Lesson {
    id: "aifv",
    course: Course::new(CoursePart::SeveralTrees, &["huffman"]).main(),
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&length=60&seed=196&trees-from=optimal&trees=2&radix=2&view=lesson",
    examples: &[
        ("four", ""),
        ("empty-word", "source=a:0.9 b:0.05 c:0.05&seed=68"),
        ("short", "source=a:0.9 b:0.05 c:0.05&message=aaab"),
        ("long", "source=a:0.9 b:0.05 c:0.05&length=5000&seed=4"),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("text", "text=mississippi"),
        ("three", "source=a:0.9 b:0.05 c:0.05&trees=3&seed=68"),
        ("five", "source=a:0.9 b:0.05 c:0.049 d:0.001&trees=5&seed=68"),
        ("ternary", "source=1 2 3 4 5 6 7&radix=3"),
        ("alphabetic", "source=a:0.1 b:0.6 c:0.05 d:0.25&trees-from=alphabetic"),
        ("table", "trees-from=table&table=a=0 b=10 c=11/1 d=1100%0Aa=01 b=10 c=11/1 d=1100&message=cbdca"),
        ("proof", "view=proof&message=cbdcab"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[settings::VIEW, settings::ORIGIN.leading(), settings::TREES, settings::RADIX, settings::TABLE, LAYOUT],
    poster: ("message=d&step=2", "t0"),
    content: content!(aifv, later: &LATER, needs_later_part),
};

/// What the first example can do without: the proof, and the codes that are not the optimal one.
#[derive(Clone, Copy)]
struct LaterAifv {
    open_proof: OpenProof,
    alphabetic_code: fn(&Source) -> TreeCode,
    typed_code: fn(&Inputs, &Source) -> Result<TreeCode, Problem>,
}

static LATER: LazyPart<LaterAifv> = part!(aifv_later, later_aifv: LaterAifv = LaterAifv {
    open_proof: proof::open,
    alphabetic_code: aifv_alphabetic,
    typed_code: typed_code::read_typed_code,
});

fn needs_later_part(params: &Params) -> bool {
    let names_origin = [settings::ORIGIN.name, settings::TABLE.name].iter().any(|name| params.get(name).is_some());
    names_origin || shared::proof::is_asked_for(params)
}

fn later() -> Result<LaterAifv, Stall> {
    LATER.get().ok_or_else(Stall::not_downloaded)
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    if inputs.value(&settings::VIEW)? == 1 {
        return (later()?.open_proof)(inputs, solver);
    }
    Ok(Rc::new(run_of(inputs, solver)?))
}

/// Finds, builds or reads the code.
fn code_of(origin: CodeOrigin, inputs: &Inputs, source: &Source, solver: &mut Solver) -> Result<Rc<TreeCode>, Stall> {
    Ok(match origin {
        CodeOrigin::Optimal => {
            solver.solve(OptimalAifv { source: source.ranked(), kind: settings::read_kind(inputs)? })??
        }
        CodeOrigin::Alphabetic => Rc::new((later()?.alphabetic_code)(source)),
        CodeOrigin::Typed => Rc::new((later()?.typed_code)(inputs, source)?),
    })
}

fn run_of(inputs: &Inputs, solver: &mut Solver) -> Result<AifvRun, Stall> {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let origin = CodeOrigin::read(inputs)?;
    let code = code_of(origin, inputs, &source, solver)?;
    let transmission = Transmission::new(inputs, code, message)?;
    Ok(AifvRun::new(source, origin, transmission))
}
