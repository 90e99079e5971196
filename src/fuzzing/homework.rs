//! An assignment's link, a result file with its moves, and a progress file.

use super::{FuzzTarget, assert_short, bytes_of};
use crate::homework::marking::MarkedWork;
use crate::homework::{Assignment, MOST_EXERCISES};
use crate::lesson::document::Document;
use crate::lesson::progress::Progress;

pub const TARGET: FuzzTarget = FuzzTarget { name: "homework", seeds: || bytes_of(SEEDS), check };

const SEEDS: [&str; 3] = [
    include_str!("../../tests/golden/assignment-v1.txt"),
    include_str!("../../tests/golden/result-v1.json"),
    include_str!("../../tests/golden/progress-v1.json"),
];

fn check(bytes: &[u8]) {
    match Assignment::from_token(String::from_utf8_lossy(bytes).trim()) {
        Ok(assignment) => assert!((1..=MOST_EXERCISES).contains(&assignment.exercises_for("1").len())),
        Err(cause) => assert_short(&cause),
    }
    match MarkedWork::of_file(bytes) {
        Ok(marked) => assert!((0.0..=1.0).contains(&marked.total())),
        Err(cause) => assert_short(&cause),
    }
    match Progress::from_json(bytes) {
        Ok(progress) => assert_eq!(Progress::from_json(progress.to_json().as_bytes()), Ok(progress)),
        Err(cause) => assert_short(&cause),
    }
}
