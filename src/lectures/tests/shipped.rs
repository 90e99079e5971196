//! The lectures that ship are whole in both languages, and their released links show what they did.

use crate::lectures::shipped::{SHIPPED, ShippedLecture};
use crate::lectures::storyboard::SlideTake;
use crate::lectures::{Slide, SlidePage};
use crate::lesson::prose;
use crate::lessons::games_of;
use crate::lessons::tests::finish_jobs;
use crate::wording::Language;

#[test]
fn each_slide_has_its_words_and_all_its_maths_can_be_typeset() {
    for language in Language::ALL {
        language.choose();
        for shipped in &SHIPPED {
            assert_eq!(shipped.parts().count(), shipped.slides.len() + 1, "{}", shipped.id);
            for (slide, (first_line, rest)) in shipped.lecture().slides.iter().zip(shipped.parts().skip(1)) {
                assert!(matches!(slide, Slide::Text(_)) || rest.is_empty(), "a caption is one line: {first_line}");
                assert_eq!([prose::faults(first_line), prose::faults(rest)].concat(), [""; 0]);
            }
        }
    }
}

#[test]
fn each_slide_opens_and_has_its_steps() {
    for slide in SHIPPED.iter().flat_map(|shipped| shipped.lecture().slides) {
        let Slide::Lesson(slide) = slide else { continue };
        let mut takes = SlideTake::all_of(slide.lesson().unwrap(), &slide);
        for take in &mut takes {
            finish_jobs(&mut take.session);
            assert!(take.session.problem().is_none(), "{slide:?}");
            assert!(!take.still(take.length() - 1).unwrap().narration.is_empty(), "{slide:?}");
        }
        assert_eq!(takes.iter().map(SlideTake::length).sum::<usize>(), slide.steps as usize + 1, "{slide:?}");
        let params = slide.params();
        if slide.page() == SlidePage::Game {
            assert!(games_of(&slide.lesson).unwrap().kinds.iter().any(|kind| Some(kind.id) == params.get("game")));
        } else if let Some(step) = params.get("step").and_then(|step| step.parse::<usize>().ok()) {
            assert_eq!(takes[0].session.step(), step, "{slide:?}");
        }
    }
}

#[test]
fn a_released_link_finds_the_slide_that_it_was_made_from() {
    for (token, lessons) in [
        ("huffman", "kraft kraft shannon shannon fano huffman huffman huffman huffman"),
        ("aifv", "huffman aifv aifv aifv aifv-optimal arithmetic arithmetic partition partition compare"),
        ("ctw", "dynamic ctw ctw ctw ctw ctw ctw-memory ctw-memory files files"),
    ] {
        let shipped = ShippedLecture::find(token).unwrap();
        let slides = shipped.lecture().slides;
        let found = (0..).map_while(|index| shipped.slide_index(token, index));
        let found: Vec<&str> = found.map(|index| slides[index].as_lesson().unwrap().lesson.as_str()).collect();
        assert_eq!(found.join(" "), lessons);
    }
}

#[test]
fn the_japanese_lecture_comes_first_in_japanese() {
    assert_eq!(Language::ALL.map(|language| ShippedLecture::in_order(language)[0].id), ["prefix-codes", "first-codes"]);
}
