//! Ranges of steps, and lectures, as Beamer frames.

use super::slide;
use crate::lectures::clip::{Clip, read_range};
use crate::lectures::storyboard::{SlideTake, Still};
use crate::lectures::{LessonSlide, TextSlide, beamer};
use crate::lessons::tests::{finish_jobs, narration_at, open};

fn stills_of(slide: &LessonSlide) -> Result<Vec<Still>, String> {
    let mut stills = Vec::new();
    for mut take in SlideTake::all_of(slide.lesson().unwrap(), slide) {
        finish_jobs(&mut take.session);
        stills.extend((0..take.length()).map(|index| take.still(index)));
    }
    stills.into_iter().collect()
}

#[test]
fn a_range_is_read_or_refused_with_its_cause() {
    assert_eq!(read_range([" ２", "9"], 9), Ok(2..=9));
    for (ends, cause) in
        [(["3", "2"], "after the last"), (["0", "10"], "0 to 9"), (["", "1"], "0 to 9"), (["1.5", "2"], "whole")]
    {
        assert!(read_range(ends, 9).unwrap_err().contains(cause), "{ends:?}");
    }
}

#[test]
fn a_clip_has_its_steps_and_its_handout_has_the_same() {
    let session = open("huffman", "step=20");
    let clip = Clip::new(&session, &(3..=5), Some("tree"), true);
    let handout = stills_of(clip.to_lecture().slides[0].as_lesson().unwrap()).unwrap();
    assert_eq!((clip.length, handout.len(), clip.file_stem().as_str()), (3, 3, "huffman-3-5"));
    for (index, printed) in handout.iter().enumerate() {
        let still = clip.still(index).unwrap();
        assert_eq!([&still.narration, &printed.narration], [&narration_at(&session, 3 + index); 2]);
        assert_eq!(still.shot.picture().to_svg(""), printed.shot.picture().to_svg(""));
    }
    assert_eq!(Clip::new(&session, &(3..=5), None, false).still(0).unwrap().narration, "");
}

#[test]
fn a_question_is_printed_with_its_choices_and_bad_inputs_are_not_drawn() {
    assert!(stills_of(&slide("huffman", "quiz=yes", 0, "")).unwrap()[0].narration.contains("(B) "));
    assert!(stills_of(&slide("huffman", "radix=99", 0, "")).is_err());
}

#[test]
fn words_and_faulty_maths_stay_text_in_tex() {
    let text = r"\input{a} 100% $\input{b}$ $x % \input{c}$ and $\alpha$".to_owned();
    let frame = beamer::text_frame(&TextSlide { title: r"\end{frame}".to_owned(), text });
    assert!(!frame.contains(r"\input") && frame.contains(r"\(\alpha\)") && frame.contains(r"100\%"), "{frame}");
    assert_eq!(frame.matches(r"\end{frame}").count(), 1);
}

#[test]
fn a_title_page_has_its_text_under_its_heading() {
    let frame_of = |title: &str, text: &str| beamer::text_frame(&TextSlide { title: title.into(), text: text.into() });
    let page = frame_of("# Codes", "Lecture 3");
    assert!(page.contains(r"\structure{Codes}") && page.contains("Lecture 3") && !page.contains('#'), "{page}");
    assert_eq!(frame_of("Codes", " "), frame_of("# Codes", ""));
    assert!(frame_of("#3", "Codes").contains(r"\frametitle{\#3}"));
}

#[test]
fn a_slide_that_cannot_be_drawn_says_why_in_tex() {
    let cause = stills_of(&slide("huffman", "radix=99", 0, "")).err().unwrap();
    let frame = beamer::frame_without_picture("Radix $K$", &cause);
    assert!(frame.contains(r"\(K\)") && frame.contains("2 to 16"), "{frame}");
}

#[cfg(feature = "cli")]
#[test]
#[ignore = "needs TeX Live, which need_tex in scripts/setup/tex.sh installs"]
fn beamer_sets_a_page_for_each_step_and_each_text_in_both_languages() {
    use crate::lectures::Slide;
    use crate::lectures::shipped::SHIPPED;
    use crate::lessons::tests::tex::compile;
    use crate::wording::Language;

    for language in Language::ALL {
        language.choose();
        let mut frames = vec![beamer::frame("Why $p_x$?", &stills_of(&slide("huffman", "step=1", 3, "")).unwrap())];
        let text = "1. **a**\n  - [b]\n    $c$".to_owned();
        frames.push(beamer::text_frame(&TextSlide { title: String::new(), text }));
        frames.push(beamer::frame_without_picture("", "100% wrong"));
        // Every statement of every proof is set once, and so are all the words of the lectures.
        for shipped in SHIPPED.iter().flat_map(|shipped| shipped.lecture().slides) {
            match shipped {
                Slide::Text(slide) => frames.push(beamer::text_frame(&slide)),
                Slide::Lesson(slide) if slide.query.contains("view=proof") && language == Language::English => {
                    let mut stills = stills_of(&slide).unwrap();
                    stills.dedup_by(|one, other| one.statement == other.statement);
                    frames.extend(stills.chunks(1).map(|still| beamer::frame(&slide.caption, still)));
                }
                Slide::Lesson(slide) => frames.push(beamer::frame(&slide.caption, &[])),
            }
        }
        assert_eq!(compile(&beamer::document(&frames.concat())), frames.len() + 3);
    }
}
