//! What the stepped proofs share.
//!
//! A lesson's proof is its view `proof`: a run of its own in the folder `proof`, with its own words. It is the lesson's
//! later part, so a visitor who does not ask for it never waits for it. Each of its frames has three voices. The
//! [`Statement`] says what holds in general, the picture and a [`calculation`] show it on the viewer's numbers, and the
//! narration says why.

use std::ops::RangeInclusive;

use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{Frame, Statement};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::number::WeightFormat;
use crate::lesson::params::Params;
use crate::lesson::solver::Solver;
use crate::lesson::{Opened, Stall};
use crate::part::LazyPart;
use crate::scene::formula::Calculation;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// The function `open` of a proof.
pub type OpenProof = fn(&Inputs, &mut Solver) -> Opened;

/// Whether a link asks for the proof.
pub fn is_asked_for(params: &Params) -> bool {
    params.get("view").is_some_and(|view| view.trim() == "proof")
}

/// Opens the proof that is in this part.
pub fn open(part: &LazyPart<OpenProof>, inputs: &Inputs, solver: &mut Solver) -> Opened {
    part.get().ok_or_else(Stall::not_downloaded)?(inputs, solver)
}

/// Refuses a source that is too small to show the argument, or too large to follow it.
pub fn check_size(field: &'static str, symbols: usize, allowed: RangeInclusive<usize>) -> Result<(), Problem> {
    if allowed.contains(&symbols) {
        return Ok(());
    }
    let text = t!("error-proof-size", symbols = symbols, least = allowed.start(), most = allowed.end());
    Err(Problem { field, text })
}

/// The row under a proof's picture, with the statement worked out on the viewer's numbers.
pub fn calculation(lines: Vec<String>) -> Row {
    Row::fixed(Calculation::HEIGHT, vec![Panel::diagram("calculation", String::new(), Calculation(lines))])
}

/// The sign between a sum of probabilities and its value as a decimal: "=" if that is exact, and otherwise "≈".
pub fn equals(alphabet: &Alphabet) -> &'static str {
    let is_decimal = alphabet.probabilities.iter().all(|p| !p.contains('/'));
    if is_decimal { WeightFormat::new(&alphabet.source).relation() } else { "≈" }
}

impl Frame {
    /// Adds the general statement. The message `key` has its name on the first line, and its words on the second.
    pub fn stating(self, key: &str, formula: &'static str) -> Self {
        let message = t!(key);
        let (name, words) = message.split_once('\n').unwrap_or((&message, ""));
        Self { statement: Some(Statement { name: name.to_owned(), words: words.to_owned(), formula }), ..self }
    }
}
