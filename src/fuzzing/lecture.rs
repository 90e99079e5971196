//! A lecture's file and its link.

use super::{FuzzTarget, assert_short, bytes_of};
use crate::lectures::{Lecture, MOST_SLIDES, Slide, beamer};

pub const TARGET: FuzzTarget = FuzzTarget { name: "lecture", seeds: || bytes_of(SEEDS), check };

const SEEDS: [&str; 4] = [
    include_str!("../../tests/golden/lecture-v1.json"),
    include_str!("../../tests/golden/lecture-v1.txt"),
    include_str!("../../tests/golden/lecture-v2.json"),
    include_str!("../../tests/golden/lecture-v2.txt"),
];

fn check(bytes: &[u8]) {
    for read in [Lecture::from_json(bytes), Lecture::from_token(String::from_utf8_lossy(bytes).trim())] {
        match &read {
            Ok(lecture) => {
                assert!(lecture.slides.len() <= MOST_SLIDES);
                assert!(lecture.slides.iter().filter_map(Slide::as_lesson).all(|slide| slide.lesson().is_some()));
                assert_eq!(Lecture::from_json(lecture.to_json().as_bytes()), read);
                assert_eq!(Lecture::from_token(&lecture.to_token()), read);
                for slide in &lecture.slides {
                    let frame = match slide {
                        Slide::Text(slide) => beamer::text_frame(slide),
                        Slide::Lesson(slide) => beamer::frame(&slide.caption, &[]),
                    };
                    assert_eq!(frame.matches("\\end{frame}").count(), 1, "{frame}");
                }
            }
            Err(cause) => assert_short(cause),
        }
    }
}
