//! How far the viewer has come: the tours that she has seen, and the exercises that she has solved without help.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::Lesson;
use super::document::Document;
use super::inputs::Inputs;

/// A lesson's count of exercises stops here, which keeps the record far below its limit in bytes.
const MOST_SOLVED: usize = 999;

/// Lessons are known by their routes. A route that this release lacks is kept, as a later release may have written it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    tours: BTreeSet<String>,
    /// The checksum of each exercise's link, so that one which is solved twice counts once.
    solved: BTreeMap<String, BTreeSet<u32>>,
}

impl Document for Progress {
    const FORMAT: &'static str = "bitgrove-progress";
    const FOREIGN: &'static str = "error-progress-foreign";
}

impl Progress {
    pub fn note_tour(&mut self, lesson: &Lesson) {
        self.tours.insert(lesson.id.to_owned());
    }

    pub fn note_solved(&mut self, inputs: &Inputs) {
        let mut params = inputs.link_params();
        params.remove("exercise");
        self.add_solved(inputs.lesson.id, crc32fast::hash(params.to_string().as_bytes()));
    }

    fn add_solved(&mut self, route: &str, checksum: u32) {
        let solved = self.solved.entry(route.to_owned()).or_default();
        if solved.len() < MOST_SOLVED {
            solved.insert(checksum);
        }
    }

    /// Adds all that another record has, so that opening a file loses nothing.
    pub fn add(&mut self, other: Self) {
        self.tours.extend(other.tours);
        for (route, checksums) in other.solved {
            for checksum in checksums {
                self.add_solved(&route, checksum);
            }
        }
    }

    pub fn has_seen_tour(&self, lesson: &Lesson) -> bool {
        self.tours.contains(lesson.id)
    }

    pub fn solved_count(&self, lesson: &Lesson) -> usize {
        self.solved.get(lesson.id).map_or(0, BTreeSet::len)
    }
}
