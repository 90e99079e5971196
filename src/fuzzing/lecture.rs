//! A lecture's file and its link.

use super::{FuzzTarget, assert_short, bytes_of};
use crate::lectures::{Lecture, MOST_SLIDES};

pub const TARGET: FuzzTarget = FuzzTarget { name: "lecture", seeds: || bytes_of(SEEDS), check };

const SEEDS: [&str; 2] =
    [include_str!("../../tests/golden/lecture-v1.json"), include_str!("../../tests/golden/lecture-v1.txt")];

fn check(bytes: &[u8]) {
    for read in [Lecture::from_json(bytes), Lecture::from_token(String::from_utf8_lossy(bytes).trim())] {
        match &read {
            Ok(lecture) => {
                assert!(lecture.slides.len() <= MOST_SLIDES);
                assert!(lecture.slides.iter().all(|slide| slide.lesson().is_some()));
                assert_eq!(Lecture::from_json(lecture.to_json().as_bytes()), read);
                assert_eq!(Lecture::from_token(&lecture.to_token()), read);
            }
            Err(cause) => assert_short(cause),
        }
    }
}
