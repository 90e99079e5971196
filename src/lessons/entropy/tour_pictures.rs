//! The tour's own pictures. They are the lesson's, with a chosen message or with the code that suits the model.

use super::pictures;
use super::run::{self, EntropyRun};
use super::steps::EntropyStep;
use crate::lesson::session::Session;
use crate::scene::{Panel, Row, Scene};

/// A message in which each symbol of the tour's source comes exactly as often as its probability says.
const MESSAGE: &str = "abacabad";

/// The lesson's run, with the tour's message.
fn run_of(session: &Session) -> Option<EntropyRun> {
    let run = super::read(session.inputs()).ok()?;
    Some(EntropyRun { message: run.alphabet.source.read_message(MESSAGE).ok()?, ..run })
}

/// The run with the best code for its model. For the usual model, all the codewords of four symbols have two bits.
fn with_even_code(run: EntropyRun) -> EntropyRun {
    EntropyRun { code: run::good_code(&run.model.source), ..run }
}

/// A scene of one panel without its title, or with no panel if the inputs are wrong.
fn scene(panel: Option<Panel>) -> Scene {
    let row = |panel: Panel| Row::filling(vec![Panel { title: String::new(), ..panel }.hero()]);
    Scene::new(panel.map(row).into_iter().collect())
}

pub fn message(session: &Session, _: usize) -> Scene {
    scene(run_of(session).map(|run| pictures::panel(&run, EntropyStep::Source)))
}

pub fn even_code(session: &Session, _: usize) -> Scene {
    scene(run_of(session).map(|run| pictures::panel(&with_even_code(run), EntropyStep::Code)))
}

pub fn good_code(session: &Session, _: usize) -> Scene {
    scene(run_of(session).map(|run| pictures::panel(&run, EntropyStep::Code)))
}

/// All the surprises, before their mean has a name.
pub fn surprises(session: &Session, _: usize) -> Scene {
    let blocks = run_of(session).map(|run| pictures::surprises(&run, run.alphabet.len()));
    scene(blocks.map(|blocks| Panel::diagram("blocks", String::new(), blocks)))
}

pub fn even_trade(session: &Session, _: usize) -> Scene {
    scene(run_of(session).map(|run| pictures::panel(&with_even_code(run), EntropyStep::Trade)))
}
