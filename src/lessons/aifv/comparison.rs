//! The rows of the AIFV codes in the lesson `compare`.

use super::job::OptimalAifv;
use crate::coding::aifv::AifvKind;
use crate::coding::comparison::{Measure, is_aifv_compared};
use crate::coding::source::Source;
use crate::lesson::Stall;
use crate::lesson::shared::method::ComparedMethod;
use crate::lesson::solver::Solver;

pub const METHODS: &[ComparedMethod] = &[
    ComparedMethod {
        id: "aifv",
        query: "",
        measure: |source, solver| measure(source, AifvKind::with_trees(2), solver),
    },
    ComparedMethod {
        id: "aifv-3",
        query: "trees=3",
        measure: |source, solver| measure(source, AifvKind::with_trees(3), solver),
    },
    ComparedMethod {
        id: "aifv-4",
        query: "trees=4",
        measure: |source, solver| measure(source, AifvKind::with_trees(4), solver),
    },
    ComparedMethod {
        id: "aifv-5",
        query: "trees=5",
        measure: |source, solver| measure(source, AifvKind::with_trees(5), solver),
    },
    ComparedMethod {
        id: "3-ary",
        query: "radix=3",
        measure: |source, solver| measure(source, AifvKind::with_radix(3), solver),
    },
    ComparedMethod {
        id: "4-ary",
        query: "radix=4",
        measure: |source, solver| measure(source, AifvKind::with_radix(4), solver),
    },
    ComparedMethod {
        id: "5-ary",
        query: "radix=5",
        measure: |source, solver| measure(source, AifvKind::with_radix(5), solver),
    },
    ComparedMethod {
        id: "alphabetic",
        query: "trees-from=alphabetic",
        measure: |source, _| Ok(Some(Measure::of(&crate::aifv_alphabetic(source), source))),
    },
];

/// Measures the optimal code of this kind. Returns `None` if the source is too large for it to be found soon.
fn measure(source: &Source, kind: Option<AifvKind>, solver: &mut Solver) -> Result<Option<Measure>, Stall> {
    let Some(kind) = kind else { return Ok(None) };
    if !is_aifv_compared(source, kind) {
        return Ok(None);
    }
    let code = solver.solve(OptimalAifv { source: source.ranked(), kind })??;
    Ok(Some(Measure::of(&code, source)))
}
