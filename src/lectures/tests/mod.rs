//! The format of a lecture and of the shelf, and the links into them.

mod exports;
mod shipped;

use super::shelf::{MOST_LECTURES, Shelf};
use super::{Lecture, LessonSlide, Slide, TextSlide};
use crate::lesson::params::Params;
use crate::lesson::prose::{self, ProseSpan};

const GOLDEN: &str = include_str!("../../../tests/golden/lecture-v1.json");
const GOLDEN_2: &str = include_str!("../../../tests/golden/lecture-v2.json");

fn slide(lesson: &str, query: &str, steps: u32, caption: &str) -> LessonSlide {
    LessonSlide { lesson: lesson.to_owned(), query: query.to_owned(), steps, caption: caption.to_owned() }
}

fn golden() -> Lecture {
    let slides = [
        slide("huffman", "source=a:0.5%20b:0.3%20c:0.2&step=1", 2, "Two <b>merges</b> & a \"quote\""),
        slide("aifv", "step=end", 0, "符号木 😀"),
    ];
    Lecture { title: "Golden".to_owned(), slides: slides.map(Slide::Lesson).into() }
}

fn golden_2() -> Lecture {
    let text = "> Theorem\n> $$\\sum_i 2^{-l_i} \\le 1$$\n- It costs \\$5.".to_owned();
    let slides = vec![
        Slide::Text(TextSlide { title: "Kraft’s <i>sum</i>".to_owned(), text }),
        Slide::Lesson(slide("huffman", "tour=2", 1, "Why $p_x + p_y$?")),
        Slide::Lesson(slide("huffman", "game=merge", 0, "符号木 😀")),
    ];
    Lecture { title: "Golden".to_owned(), slides }
}

#[test]
fn version_1_is_read_as_a_file_and_as_a_link() {
    assert_eq!(Lecture::from_token(include_str!("../../../tests/golden/lecture-v1.txt").trim()), Ok(golden()));
    for file in [GOLDEN.to_owned(), format!("\u{feff}{}", GOLDEN.replace('\n', "\r\n"))] {
        assert_eq!(Lecture::from_json(file.as_bytes()), Ok(golden()));
    }
}

#[test]
fn version_2_is_read_and_written_as_a_file_and_as_a_link() {
    let token = include_str!("../../../tests/golden/lecture-v2.txt").trim();
    assert_eq!((golden_2().to_json().as_str(), golden_2().to_token().as_str()), (GOLDEN_2, token));
    assert_eq!([Lecture::from_token(token), Lecture::from_json(GOLDEN_2.as_bytes())], [Ok(golden_2()), Ok(golden_2())]);
}

#[test]
fn an_old_caption_keeps_its_dollar_signs_and_its_links() {
    let caption = r"From $5 to $7, or \(x\) and \$ in C:\\";
    let file = GOLDEN.replace("符号木 😀", &caption.replace('\\', r"\\"));
    let saved_again = Lecture::from_json(file.as_bytes()).unwrap().to_json();
    let slide = Lecture::from_json(saved_again.as_bytes()).unwrap().slides.remove(1);
    assert_eq!(prose::spans(&slide.as_lesson().unwrap().caption), [ProseSpan::Words(caption.to_owned())]);
    let released_checksum = crc32fast::hash(format!("aifv\nstep=end\n{caption}").as_bytes());
    assert_eq!(slide.own_token(), format!("mine-{released_checksum:08x}"));
}

#[test]
fn the_shelf_is_read_and_written_and_takes_in_the_single_lecture_of_the_first_release() {
    let stored = include_str!("../../../tests/golden/lectures-v1.json").trim();
    let shelf = Shelf::from_json(stored).unwrap();
    assert_eq!((shelf.current(), shelf.lectures().len(), shelf.to_json().as_str()), (&golden_2(), 2, stored));
    assert_eq!(Shelf::from_json(GOLDEN), Ok(golden().into()));
    assert!(Shelf::from_json(&stored.replacen(":1,", ":8,", 1)).unwrap_err().contains("version 8"));
    assert!(Shelf::from_json(&stored[..99]).unwrap_err().contains("cut short"));
}

#[test]
fn the_shelf_always_has_a_lecture_and_refuses_too_many() {
    let mut shelf = Shelf::from(Lecture::default());
    for _ in 0..MOST_LECTURES {
        shelf.add(golden());
    }
    assert_eq!((shelf.lectures().len(), shelf.check()), (MOST_LECTURES, Ok(())));
    shelf.add(golden());
    assert!(shelf.check().unwrap_err().contains("at most 50 lectures"));
    for _ in 0..=MOST_LECTURES {
        shelf.remove_current();
    }
    assert_eq!(shelf, Lecture::default().into());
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
        (GOLDEN.replace("\"version\": 1", "\"version\": 3"), "version 3"),
        (GOLDEN_2.replace("\"title\": \"Kraft", "\"titel\": \"Kraft"), "Slide 1"),
        (GOLDEN_2.replace("\"version\": 2", "\"version\": 1"), "Slide 1"),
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
fn a_link_into_the_stored_lecture_fits_no_other_lecture() {
    let mut lecture = golden();
    let first = lecture.slides[0].as_lesson().unwrap().clone();
    let (token, lesson, params) = (lecture.slides[0].own_token(), first.lesson().unwrap(), first.params());
    let edited = Params::parse("source=1 2 3");
    assert_eq!(lecture.own_slide(&token, 0, Some((lesson, &edited))), Some(0));
    // A released link has no checksum.
    assert_eq!([&params, &edited].map(|params| lecture.own_slide("mine", 0, Some((lesson, params)))), [Some(0), None]);
    let linked = Some((lesson, &params));
    lecture.slides.reverse();
    assert_eq!([&token, "mine"].map(|token| lecture.own_slide(token, 0, linked)), [Some(1), None]);
    lecture.slides[1] = Slide::Lesson(LessonSlide { caption: "The same picture, elsewhere".to_owned(), ..first });
    assert_eq!(lecture.own_slide(&token, 0, linked), None);
    assert_eq!(Lecture::default().own_slide(&token, 0, linked), None);
    assert_eq!(golden_2().own_slide(&golden_2().slides[0].own_token(), 2, None), Some(0));
}
