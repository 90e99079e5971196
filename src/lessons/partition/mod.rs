//! The lesson on the A* search for the best partition of an interval, after Uchida (2018).
//!
//! Each digit of a binary word picks a half of the bar [0, 4). A *partition* gives each symbol a part of that bar. The
//! parts that it may use are called *candidates*: (0)w is the whole interval of a word w, and (1)w is its first three
//! quarters. After a (1)w the next symbol has only [0, 3), which is the second *state*. So a (0)w costs as many bits as
//! w has, and a (1)w costs a *price* more. The thesis reaches the same two states from an arithmetic coder with two
//! bits of precision, which the lesson does not assume.
//!
//! The search goes through the candidates from the widest down. A node of the search tree has two children: one *takes*
//! the next candidate for the next symbol, and the other *skips* it. OPEN is the list of nodes that wait to be
//! expanded. The best partitions of the two states are the two trees of an AIFV code. The algorithm is in
//! [`crate::coding::partition`], and this lesson replays what it recorded.
//!
//! The steps come in this order:
//!
//! 1. Huffman's code as a partition, and then the candidates.
//! 2. The search for [0, 4), and then that for [0, 3). Each expansion takes three steps: pop, take and skip.
//! 3. The work that each heuristic needs, the two trees, and the code's mean length.
//!
//! Items 2 and 3 make one *pass*. With Search = Repeat, more passes follow, each at a corrected price. A search that
//! runs out of budget ends the lesson.
//!
//! | file | job |
//! | --- | --- |
//! | `settings.rs`, `price.rs`, `job.rs` | Read the settings, and run the searches |
//! | `run.rs` | Holds the recorded searches and their codes |
//! | `goal.rs` | Labels the figures that are not reached yet |
//! | `steps.rs` | Turns a step number into a typed step |
//! | `frame.rs` | Chooses among the frames of `opening.rs`, `searching.rs` and `closing.rs` |
//! | `snapshot.rs` | The state of a search at one step |
//! | `open_list.rs`, `search_tree.rs`, `close_up.rs`, `narration.rs` | The parts of a search's frame |
//! | `costs.rs` | Where a node's g and h come from |
//! | `motions.rs` | How nodes leave OPEN, are born, and are dropped |
//! | `bar.rs`, `bar_diagram.rs` | Place intervals on the bar [0, 4), and draw it with its candidates and sums |
//! | `working.rs` | The formula behind each number |
//! | `guide.rs`, `tour_pictures.rs` | The tour and the glossary's terms |
//! | `question.rs` | The quiz |
//! | `proof/` | Why the first complete node is optimal |
//! | `game/` | The search by hand, and a free partition |
//! | `merging/` | The lesson at a higher precision, or with equivalent nodes merged |
//! | `comparison.rs`, `later_comparison.rs` | The rows in the lesson `compare` |

pub mod game;
pub mod guide;
mod bar;
mod bar_diagram;
mod costs;
mod motions;
mod tour_pictures;
mod working;
mod close_up;
mod closing;
pub mod comparison;
mod frame;
pub mod goal;
pub mod job;
pub mod later_comparison;
mod merging;
mod narration;
mod open_list;
mod opening;
pub mod price;
mod proof;
mod question;
mod run;
mod search_tree;
mod searching;
mod settings;
mod snapshot;
mod steps;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::partition::merging::states::MergingSettings;
use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::shared::proof::{OpenProof, is_asked_for};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::part::{LazyPart, part};
use job::RecordSearches;
use merging::MergingRun;
use run::PartitionRun;
use settings::{
    BUDGET, FIRST_PRICE, HEURISTIC, PRECISION, REPEAT, VIEW, read_merging_settings, read_repeats, read_search_settings,
};

pub static LESSON: Lesson = Lesson {
    id: "partition",
    course: Course::new(CoursePart::SeveralTrees, &["aifv"]).main(),
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&budget=50000&heuristic=thesis&repeat=no&precision=2&view=lesson",
    examples: &[
        ("four", ""),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("stronger", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005&heuristic=width"),
        ("repeated", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005&heuristic=width&repeat=yes"),
        ("three", "source=a:0.1 b:0.4 c:0.5"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05"),
        ("merging", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005&heuristic=merging"),
        ("precision", "precision=3&repeat=yes"),
        ("proof", "view=proof"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[VIEW, HEURISTIC, REPEAT, BUDGET, FIRST_PRICE, PRECISION],
    poster: ("step=40", "open"),
    content: content!(partition, later: &LATER_VIEWS, |params| settings::may_merge(params) || is_asked_for(params)),
};

/// The ways to open the views that the first download leaves out.
#[derive(Clone, Copy)]
struct LaterViews {
    merging: fn(&Inputs, &mut Solver, MergingSettings, Option<String>) -> Opened,
    proof: OpenProof,
}

static LATER_VIEWS: LazyPart<LaterViews> =
    part!(merging, later_views: LaterViews = LaterViews { merging: MergingRun::open, proof: proof::open });

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&heuristic=width", dice.source(4, 20))
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let later_views = || LATER_VIEWS.get().ok_or_else(Stall::not_downloaded);
    if inputs.value(&VIEW)? == 1 {
        return (later_views()?.proof)(inputs, solver);
    }
    let source = inputs.source()?;
    let repeats = read_repeats(inputs)?;
    let link_to_repeat = if repeats { None } else { Some(link_to_repeat(inputs)) };
    if let Some(settings) = read_merging_settings(inputs)? {
        return (later_views()?.merging)(inputs, solver, settings, link_to_repeat);
    }
    let settings = read_search_settings(inputs)?;
    let passes = solver.solve(RecordSearches { source: source.ranked(), settings, repeats })??;
    Ok(Rc::new(PartitionRun::new(source, settings, passes, link_to_repeat)))
}

/// The address of the last step with these same inputs, but with Search = Repeat.
fn link_to_repeat(inputs: &Inputs) -> String {
    let mut params = inputs.link_params();
    params.set(REPEAT.name, "yes");
    params.set("step", "end");
    LESSON.link(&params)
}
