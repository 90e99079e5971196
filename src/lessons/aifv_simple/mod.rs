//! An AIFV code made from Huffman's tree, with no search.
//!
//! The first step splits the tree at its root into the heavier half V and the lighter half U. Then each lower pair of
//! siblings is tested, and where it pays, the heavier one rises onto its parent as a master. That move is a *graft*.
//! Last, V and U are hung from new roots to make T1 and then T0.
//!
//! - `steps` lists the steps, and `run` holds the construction.
//! - `frame` puts a step together from `trees`, `table` and `narration`, and `working` has its formulas.
//! - `guide` has the tour and the terms, and `tour_pictures` the picture that only the tour has.
//! - `question` has the quiz, and `comparison` the method's row in the lesson `compare`.

pub mod guide;
pub mod comparison;
mod frame;
mod narration;
mod question;
mod run;
mod steps;
mod table;
mod tour_pictures;
mod trees;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::conventions::LAYOUT;
use crate::lesson::inputs::{Inputs, Memoryless, Problem};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::aifv::exercise::source_with_masters;
use crate::wording::t;
use run::SimpleRun;

pub static LESSON: Lesson = Lesson {
    id: "aifv-simple",
    course: Course::new(CoursePart::SeveralTrees, &["aifv"]),
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05",
    examples: &[
        ("four", ""),
        ("golden", "source=a:0.9 b:0.05 c:0.05"),
        ("below", "source=a:0.61 b:0.3 c:0.09"),
        ("seven", "source=a:0.34 b:0.26 c:0.2 d:0.12 e:0.04 f:0.03 g:0.01"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[LAYOUT],
    poster: ("source=0.7 0.25 0.05&step=end", "t1"),
    content: content!(aifv_simple),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}", source_with_masters(dice, dice.symbols))
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    if source.len() == 1 {
        return Err(Problem { field: inputs.source_field(), text: t!("error-two-symbols") }.into());
    }
    Ok(Rc::new(SimpleRun::new(source, inputs.source_params())))
}
