//! The view that runs one of the three exhaustive searches, with a step for each tree that it visits.
//!
//! `run` records the search and numbers its steps. `frame` puts a step together from `pictures`, `work_chart` and
//! `narration`, and `working` shows how its numbers come about.

mod frame;
mod narration;
mod pictures;
mod run;
mod work_chart;
mod working;

use std::rc::Rc;

use super::code_pair::CodePair;
use super::settings::{SEARCH, read_search};
use crate::coding::poisson::count::TreeCount;
use crate::lesson::Opened;
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::number::{grouped, significant};
use crate::wording::t;
use run::TreeSearchRun;

/// A larger search is refused, because every tree is a step, and all are recorded again at each edit.
const MOST_TREES: usize = 6000;

pub fn open(inputs: &Inputs, codes: CodePair) -> Opened {
    let search = read_search(inputs)?;
    let symbols = codes.alphabet.len();
    if symbols < 2 {
        return Err(Problem { field: inputs.source_field(), text: t!("error-two-symbols") }.into());
    }
    let count = search.count(symbols);
    if count.trees > MOST_TREES as f64 {
        return Err(too_many_trees(count, symbols).into());
    }
    Ok(Rc::new(TreeSearchRun::new(codes, search)))
}

fn too_many_trees(TreeCount { trees, is_lower_bound }: TreeCount, symbols: usize) -> Problem {
    let (kind, trees) = if is_lower_bound {
        ("floor", trees.log10().floor().to_string())
    } else if trees < 1e9 {
        ("exact", grouped(trees as usize))
    } else {
        ("about", significant(trees))
    };
    let text = t!("error-search-limit", symbols = symbols, kind = kind, trees = trees, limit = grouped(MOST_TREES));
    Problem { field: SEARCH.name, text }
}
