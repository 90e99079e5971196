//! The lesson on Shannon's code, in which a codeword is the start of a symbol's cumulative probability in binary.
//!
//! The lesson shows the source and sorts it. Each symbol then takes four steps: its codeword length, its cumulative
//! probability, that probability in binary, and the cut that leaves the codeword. Last come the branches that the code
//! leaves unused, and the code table. [`PrefixRun`] adds the steps that encode and decode the message.
//!
//! The view of the Shannon-Fano-Elias code has the same steps, without the sorting and with the midpoint for F.
//!
//! The algorithm is in [`crate::coding::prefix::shannon`]. Each file here uses only those above it in this list:
//!
//! - `steps.rs` lists the steps.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `pictures.rs` draws the panels of a step.
//! - `narration.rs` says what happens in a step.
//! - `question.rs` asks the quiz's question about a step.
//! - `working.rs` says how the numbers of a step come about.
//! - `frame.rs` puts these together for the player.
//! - `tour_pictures.rs` draws the pictures that only the tour has.
//! - `guide.rs` lists the stops of the tour, and the terms for the glossary.
//!
//! `comparison.rs` stands apart. It gives the method its row in the lesson `compare`.
//!
//! `proof/` shows that the code is a prefix code.
//!
//! `game/` is "Do it yourself": the viewer finds each length and codeword.

pub mod game;
pub mod guide;
pub mod comparison;
mod frame;
mod narration;
mod pictures;
mod proof;
mod question;
mod run;
mod steps;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use crate::coding::code::Radix;
use crate::coding::prefix::huffman::huffman_with_radix;
use crate::coding::prefix::shannon::{self, ShannonRule};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::LAYOUT;
use crate::lesson::inputs::{Inputs, Memoryless, RADIX, Setting};
use crate::lesson::number::{WeightFormat, precise};
use crate::lesson::shared::code_view::tree_with_stubs;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::prefix_run::PrefixRun;
use crate::lesson::shared::{self, proof::OpenProof};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::part::{LazyPart, part};
use run::{CumulativeProbability, ShannonRun};

const VIEW: Setting = Setting::view(&["shannon", "elias", "proof"]).without_message_in(&["proof"]);

pub static LESSON: Lesson = Lesson {
    id: "shannon",
    course: Course::new(CoursePart::PrefixCodes, &["entropy", "kraft", "radix"]),
    defaults: "source=a:0.2 b:0.3 c:0.1 d:0.4&length=6&seed=5&view=shannon&radix=2",
    examples: &[
        ("four", ""),
        ("skewed", "source=a:0.15 b:0.25 c:0.05 d:0.55"),
        ("exact", "source=a:0.1 b:0.2 c:0.3"),
        ("dyadic", "source=a:1/2 b:1/4 c:1/8 d:1/16 e:1/16"),
        ("text", "text=abracadabra"),
        ("ternary", "source=a:5 b:3 c:1&radix=3"),
        ("elias", "source=a:0.25 b:0.25 c:0.2 d:0.15 e:0.15&view=elias"),
        ("proof", "view=proof"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[VIEW, RADIX.only_when("view", &["shannon", "proof"]), LAYOUT],
    poster: ("step=18", "tree"),
    content: content!(shannon, later: &OPEN_PROOF, shared::proof::is_asked_for),
};

static OPEN_PROOF: LazyPart<OpenProof> = part!(shannon_proof, open_shannon_proof: OpenProof = proof::open);

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let rule = match inputs.value(&VIEW)? {
        0 => ShannonRule::Sorted(inputs.radix()?),
        1 => ShannonRule::Midpoint,
        _ => return shared::proof::open(&OPEN_PROOF, inputs, solver),
    };
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let link_to_arithmetic = crate::lessons::arithmetic::LESSON.link(&inputs.source_params());
    PrefixRun::open(inputs, ShannonRun { link_to_arithmetic, ..build_with(source, rule) }, message)
}

/// Shannon's own binary code, which the tour and the game are about.
fn build(source: Source) -> ShannonRun {
    build_with(source, ShannonRule::Sorted(Radix::BINARY))
}

fn build_with(source: Source, rule: ShannonRule) -> ShannonRun {
    let rows = shannon::rows(&source, rule);
    let code = shannon::code(&source, rule);
    let weights = WeightFormat::new(&source);
    let point = |row: &shannon::ShannonRow| {
        let value = source.probability_of(&row.doubled_point(&source)) / 2.0;
        let text = if rule == ShannonRule::Midpoint { precise(value) } else { weights.of(&row.before) };
        CumulativeProbability { value, text }
    };
    let cumulative = rows.iter().map(point).collect();
    let huffman_length = huffman_with_radix(&source, rule.radix()).length(&source);
    let alphabet = Alphabet::new(source);
    let tree = tree_with_stubs(&code, &alphabet);
    let steps = steps::list(rows.len(), rule);
    let finished = FinishedCode::new(alphabet, code, tree);
    ShannonRun { finished, rule, rows, cumulative, steps, huffman_length, link_to_arithmetic: String::new() }
}
