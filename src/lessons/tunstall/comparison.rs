//! The rows of this lesson's methods in the lesson `compare`.

use super::aivf;
use crate::coding::comparison::{Measure, usual_words};
use crate::coding::source::Source;
use crate::lesson::Stall;
use crate::lesson::shared::method::ComparedMethod;
use crate::lesson::solver::Solver;

pub const METHODS: &[ComparedMethod] = &[
    ComparedMethod { id: "tunstall", query: "", measure: |source, _| Ok(Measure::of_tunstall(source)) },
    ComparedMethod { id: "aivf", query: "step=end", measure: measure_aivf },
];

/// A lone symbol has no variable-to-fixed code.
fn measure_aivf(source: &Source, solver: &mut Solver) -> Result<Option<Measure>, Stall> {
    if source.len() == 1 {
        return Ok(None);
    }
    let words = usual_words(source);
    let code = aivf(source, words, solver)?;
    Ok(Some(Measure::of_parse_code(&code, words)))
}
