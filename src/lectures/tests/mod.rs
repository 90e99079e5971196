//! The format of a lecture, and the lectures that ship.

mod wording;

use super::shipped::SHIPPED;
use super::{Lecture, Slide};
use crate::lesson::params::Params;

const GOLDEN: &str = include_str!("../../../tests/golden/lecture-v1.json");

fn golden() -> Lecture {
    let slide = |lesson: &str, query: &str, steps, caption: &str| Slide {
        lesson: lesson.to_owned(),
        query: query.to_owned(),
        steps,
        caption: caption.to_owned(),
    };
    let slides = vec![
        slide("huffman", "source=a:0.5%20b:0.3%20c:0.2&step=1", 2, "Two <b>merges</b> & a \"quote\""),
        slide("aifv", "step=end", 0, "符号木 😀"),
    ];
    Lecture { title: "Golden".to_owned(), slides }
}

#[test]
fn version_1_is_read_and_written_as_a_file_and_as_a_link() {
    let token = include_str!("../../../tests/golden/lecture-v1.txt").trim();
    assert_eq!((golden().to_json().as_str(), golden().to_token().as_str()), (GOLDEN, token));
    assert_eq!(Lecture::from_token(token), Ok(golden()));
    for file in [GOLDEN.to_owned(), format!("\u{feff}{}", GOLDEN.replace('\n', "\r\n"))] {
        assert_eq!(Lecture::from_json(file.as_bytes()), Ok(golden()));
    }
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let many = Lecture { slides: vec![golden().slides.remove(0); 201], ..golden() };
    for (file, cause) in [
        (GOLDEN[..90].to_owned(), "cut short"),
        (String::new(), "not a Bitgrove lecture"),
        ("%PDF".to_owned(), "not a Bitgrove lecture"),
        ("{}".to_owned(), "not a Bitgrove lecture"),
        (GOLDEN.replace("\"Golden\",", "\"Golden\""), "line 5"),
        (GOLDEN.replace("\"version\": 1", "\"version\": 2"), "version 2"),
        (GOLDEN.replace("slides", "slids"), "list of slides"),
        (GOLDEN.replace("\"steps\": 2", "\"steps\": -2"), "Slide 1"),
        (GOLDEN.replace("\"aifv\"", "\"aivf\""), "“aivf”"),
        (many.to_json(), "200"),
        (GOLDEN.replace("\"slides\": [", &format!("\"slides\": [{}", "{\"\":0},".repeat(2_000_000))), "200"),
        (GOLDEN.replace("Golden", &"G".repeat(super::MOST_BYTES)), "16 MiB"),
    ] {
        let error = Lecture::from_json(file.as_bytes()).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_link_that_is_cut_or_changed_anywhere_is_refused() {
    let token = golden().to_token();
    for place in 0..token.len() {
        let other = if token[place..].starts_with('0') { "1" } else { "0" };
        for damaged in [token[..place].to_owned(), [&token[..place], other, &token[place + 1..]].concat()] {
            assert!(Lecture::from_token(&damaged).unwrap_err().contains("link"), "{damaged}");
        }
    }
    assert!(Lecture::from_token("ああああ").is_err());
}

#[test]
fn every_shipped_slide_opens_and_has_its_steps() {
    assert!(SHIPPED.iter().all(|shipped| shipped.lecture().slides.len() == shipped.slides.len()));
    for slide in SHIPPED.iter().flat_map(|shipped| shipped.lecture().slides) {
        let session = crate::lessons::tests::open(&slide.lesson, &slide.query);
        let first = slide.params().get("step").and_then(|step| step.parse().ok()).unwrap_or(session.step());
        assert!(session.problem().is_none() && first + slide.steps as usize <= session.last_step(), "{slide:?}");
    }
}

#[test]
fn a_link_into_the_stored_lecture_fits_no_other_lecture() {
    let mut lecture = Lecture::from_json(GOLDEN.as_bytes()).unwrap();
    let first = lecture.slides[0].clone();
    let (token, lesson, params) = (first.own_token(), first.lesson().unwrap(), first.params());
    let edited = Params::parse("source=1 2 3");
    assert_eq!(lecture.own_slide(&token, 0, lesson, &edited), Some(0));
    // A released link has no checksum.
    assert_eq!([&params, &edited].map(|params| lecture.own_slide("mine", 0, lesson, params)), [Some(0), None]);
    lecture.slides.reverse();
    assert_eq!([&token, "mine"].map(|token| lecture.own_slide(token, 0, lesson, &params)), [Some(1), None]);
    lecture.slides[1].caption = "The same picture, in another lecture".to_owned();
    assert_eq!(lecture.own_slide(&token, 0, lesson, &params), None);
    assert_eq!(Lecture::default().own_slide(&token, 0, lesson, &params), None);
}
