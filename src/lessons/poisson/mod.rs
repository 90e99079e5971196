//! Codes for symbols that arrive at random, where each arrival cuts off the codeword that is being sent.
//!
//! The best code is the one that delivers the most information I, and it need not be Huffman's. The lesson has four
//! views, each with steps of its own:
//!
//! - `channel` sends the same arrivals in Huffman's code and in the optimal one.
//! - `search` finds the optimal code by trying trees.
//! - `merging` builds it directly, by merges like Huffman's.
//! - `bounds` compares it with what real-valued lengths could deliver.
//!
//! The views share `settings`, the two codes in `code_pair`, and the formulas in `working`. `guide` has the tour and
//! the terms. The tour's tables are in `tour_pictures`, and its timelines in `channel`.
//!
//! `game/` is "Do it yourself": the viewer makes the exact merges.

pub mod game;
pub mod guide;
mod bounds;
mod channel;
mod code_pair;
mod merging;
mod search;
mod settings;
mod tour_pictures;
mod working;

#[cfg(test)]
mod tests;

use crate::lesson::course::{Course, CoursePart};
use crate::lesson::exercise::Dice;
use crate::lesson::inputs::{Inputs, Memoryless, SEED};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use code_pair::CodePair;
use settings::{ARRIVAL_RATE, ARRIVALS, CHANNEL_RATE, PoissonView, SEARCH, VIEW, ZERO, read_channel};

pub static LESSON: Lesson = Lesson {
    id: "poisson",
    course: Course::new(CoursePart::InPractice, &["huffman"]),
    defaults: "view=channel&source=a:9/29 b:9/29 c:9/29 d:2/29&arrival-rate=1&channel-rate=2&arrivals=100000&seed=1\
               &search=all&zero=0.6",
    examples: &[
        ("loses", ""),
        ("busy", "source=1/8 1/8 1/8 1/8 1/8 1/8 1/8 1/8&arrival-rate=2"),
        ("all", "view=search"),
        ("sorted", "search=sorted&source=a:0.3 b:0.2 c:0.18 d:0.14 e:0.1 f:0.08"),
        ("recurrence", "search=recurrence&source=a:0.25 b:0.2 c:0.15 d:0.13 e:0.12 f:0.1 g:0.05"),
        ("merge", "view=merge&source=a:0.3 b:0.2 c:0.18 d:0.14 e:0.1 f:0.08"),
        ("likely", "view=merge&source=a:0.81 b:0.09 c:0.09 d:0.01"),
        ("bounds", "view=bounds"),
        ("past", "view=bounds&zero=0.9&arrival-rate=1.6"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[
        VIEW.leading(),
        SEARCH,
        ARRIVAL_RATE,
        CHANNEL_RATE,
        ARRIVALS,
        SEED.only_when("view", &["channel"]),
        ZERO,
    ],
    poster: ("arrivals=50&step=6", "timeline"),
    content: content!(poisson),
};

fn exercise(dice: &mut Dice) -> String {
    format!("view=merge&source={}", dice.usual_source())
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let channel = read_channel(inputs)?;
    let codes = || inputs.source().map(|source| CodePair::new(source, channel));
    match PoissonView::read(inputs)? {
        PoissonView::Channel => channel::open(inputs, codes()?),
        PoissonView::Search => search::open(inputs, codes()?),
        PoissonView::Merge => Ok(merging::open(codes()?)),
        PoissonView::Bounds => bounds::open(inputs, channel),
    }
}
