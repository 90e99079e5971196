//! A tree's shape as a lattice path, and the path as a number, its *rank*.
//!
//! The lesson goes from the path to the rank one letter at a time (ranking), and back again (unranking). If the viewer
//! gives a rank, unranking comes first. The last step shows how many shapes there are.
//!
//! - `input` reads a typed path or rank, `steps` numbers the steps, and `run` holds the path.
//! - `frame` puts a step together from `pictures`, `lattice_diagram`, `counts` and `narration`.
//! - `question` has the quiz, and `working` shows how a step's numbers come about.
//! - `guide` has the tour and the terms, and `tour_pictures` the tour's own lattices.

pub mod guide;
mod counts;
mod frame;
mod input;
mod lattice_diagram;
mod narration;
mod pictures;
mod question;
mod run;
mod steps;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::aifv::shapes::{self, PathCounts};
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use input::{FAMILY, GIVEN, PATH, RANK, SYMBOLS};
use run::ShapesRun;
use steps::RankDirection;

pub static LESSON: Lesson = Lesson {
    id: "aifv-shapes",
    course: Course::new(CoursePart::SeveralTrees, &["aifv"]),
    defaults: "family=aifv&given=path&path=DLDSL&symbols=5&rank=10",
    examples: &[
        ("four", ""),
        ("huffman", "family=huffman"),
        ("rank", "symbols=6&rank=200"),
        ("large", "symbols=32&rank=100000000000000000000"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[FAMILY.leading(), GIVEN, SYMBOLS, PATH, RANK],
    poster: ("step=5", "lattice"),
    content: content!(aifv_shapes),
};

fn exercise(dice: &mut Dice) -> String {
    // These are the numbers of shapes for 4, 5 and 6 symbols.
    let shapes = [22, 90, 394][dice.symbols - 4];
    let rank = dice.below(shapes);
    format!("symbols={}&rank={rank}", dice.symbols)
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    Ok(Rc::new(read_shape(inputs)?))
}

fn read_shape(inputs: &Inputs) -> Result<ShapesRun, Problem> {
    let has_masters = input::allows_masters(inputs)?;
    let run = if input::starts_from_rank(inputs)? {
        let symbols = inputs.value(&SYMBOLS)? as usize;
        let counts = PathCounts::new(symbols, has_masters);
        let rank = input::read_rank(inputs, symbols, counts.shapes(symbols))?;
        let path = counts.unrank(symbols, rank);
        ShapesRun::new(counts, path, RankDirection::Unranking)
    } else {
        let path = input::read_path(inputs, has_masters)?;
        let counts = PathCounts::new(shapes::symbols(&path), has_masters);
        ShapesRun::new(counts, path, RankDirection::Ranking)
    };
    Ok(run)
}
