//! All the lectures that one browser stores, and which of them is being edited.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::{Lecture, LectureFile, MOST_SLIDES};
use crate::coding::source::excerpt;
use crate::wording::t;

const FORMAT: &str = "bitgrove-lectures";
const VERSION: u64 = 1;
pub const MOST_LECTURES: usize = 50;

/// It always has a lecture, though that may be an empty one.
#[derive(Debug, Clone, PartialEq)]
pub struct Shelf {
    lectures: Vec<Lecture>,
    current: usize,
}

/// Each lecture is kept as its own file would be, so that it has its own version.
#[derive(Serialize, Deserialize)]
struct ShelfFile<File> {
    format: String,
    version: u64,
    #[serde(default)]
    current: usize,
    #[serde(default = "Vec::new")]
    lectures: Vec<File>,
}

impl From<Lecture> for Shelf {
    fn from(lecture: Lecture) -> Self {
        Self { lectures: vec![lecture], current: 0 }
    }
}

impl Shelf {
    /// A single lecture's file is read as a shelf with just that lecture, as that is what the first release stored.
    pub fn from_json(json: &str) -> Result<Self, String> {
        let file = serde_json::from_str::<ShelfFile<&RawValue>>(json).ok().filter(|file| file.format == FORMAT);
        let Some(ShelfFile { version, current, lectures, .. }) = file else {
            return Lecture::from_json(json.as_bytes()).map(Self::from);
        };
        if version != VERSION {
            return Err(t!("error-lecture-version", version = excerpt(&version.to_string())));
        }
        let lectures: Vec<Lecture> =
            lectures.iter().map(|lecture| Lecture::from_json(lecture.get().as_bytes())).collect::<Result<_, _>>()?;
        let last = lectures.len().checked_sub(1).ok_or_else(|| t!("error-lecture-fields"))?;
        Ok(Self { lectures, current: current.min(last) })
    }

    pub fn to_json(&self) -> String {
        let lectures: Vec<LectureFile> = self.lectures.iter().map(Lecture::to_file).collect();
        let file = ShelfFile { format: FORMAT.to_owned(), version: VERSION, current: self.current, lectures };
        serde_json::to_string(&file).unwrap_or_default()
    }

    /// Refuses a shelf that is past its limits.
    pub fn check(&self) -> Result<(), String> {
        if self.lectures.len() > MOST_LECTURES {
            return Err(t!("error-lecture-count", limit = MOST_LECTURES));
        }
        if self.current().slides.len() > MOST_SLIDES {
            return Err(t!("error-lecture-slides", limit = MOST_SLIDES));
        }
        Ok(())
    }

    pub fn lectures(&self) -> &[Lecture] {
        &self.lectures
    }

    pub fn current_index(&self) -> usize {
        self.current
    }

    pub fn current(&self) -> &Lecture {
        &self.lectures[self.current]
    }

    pub fn current_mut(&mut self) -> &mut Lecture {
        &mut self.lectures[self.current]
    }

    /// The current lecture, and then all the others.
    pub fn current_first(&self) -> impl Iterator<Item = &Lecture> {
        self.lectures[self.current..].iter().chain(&self.lectures[..self.current])
    }

    pub fn choose(&mut self, index: usize) {
        self.current = index.min(self.lectures.len() - 1);
    }

    /// Makes this the current lecture. It takes the place of one that has nothing in it.
    pub fn add(&mut self, lecture: Lecture) {
        if *self.current() == Lecture::default() {
            *self.current_mut() = lecture;
        } else {
            self.lectures.push(lecture);
            self.current = self.lectures.len() - 1;
        }
    }

    pub fn remove_current(&mut self) {
        self.lectures.remove(self.current);
        if self.lectures.is_empty() {
            self.lectures.push(Lecture::default());
        }
        self.choose(self.current);
    }
}
