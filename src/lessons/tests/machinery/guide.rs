//! Finding terms and results in a text, going through a tour, and the home page's demonstration.

use crate::lesson::guide::glossary::known_to;
use crate::lesson::guide::marking;
use crate::lesson::guide::visit::TourVisit;
use crate::lesson::session::Action;
use crate::lesson::working::Working;
use crate::lessons::{Demonstration, GUIDES};
use crate::wording::Language;

fn terms_in(lesson: &'static str, text: &'static str) -> Vec<&'static str> {
    let definitions = known_to(lesson, GUIDES.get().unwrap());
    marking::terms(text, &definitions).into_iter().map(|(range, _)| &text[range]).collect()
}

#[test]
fn a_term_is_found_as_a_whole_word_and_only_where_its_lesson_is_needed() {
    assert_eq!(terms_in("aifv", "Entropy, the prefix code, a master."), ["Entropy", "prefix code", "master"]);
    assert_eq!(terms_in("huffman", "A master, HL, unrooted and entropy2."), [""; 0]);
    Language::Japanese.choose();
    assert_eq!(terms_in("huffman", "そのエントロピーはLより小さい"), ["エントロピー", "L"]);
}

#[test]
fn a_result_is_found_however_it_is_rounded_but_not_in_a_name_or_a_codeword() {
    let found = |text: &'static str, value: f64| -> Vec<&str> {
        let results = marking::results(text, &[Working::new(String::new(), value)]);
        results.into_iter().map(|(range, _)| &text[range]).collect()
    };
    assert_eq!(found("0.5556, 0.556, 55.6%, 5/9, 0.6 and 0.5557.", 5.0 / 9.0), ["0.5556", "0.556", "55.6%", "5/9"]);
    assert_eq!(found("It is 2.5e−7, not 2.6e−7.", 2.51e-7), ["2.5e−7"]);
    assert_eq!(found("#3, T3 and (0)3 take 3 bits.", 3.0), ["3"]);
    assert_eq!(found("The word is 10.", 10.0), [""; 0]);
    assert_eq!(found("1,024 nodes", 1024.0), ["1,024"]);
}

#[test]
fn a_tour_that_plays_waits_at_each_prediction_and_stops_at_its_end() {
    let guide = GUIDES.get().unwrap().iter().find(|guide| guide.lesson.id == "huffman").unwrap();
    let mut visit = TourVisit::open(guide, 0);
    visit.apply(Action::TogglePlay);
    let mut predictions = 0;
    while visit.is_playing {
        if visit.next_advance().is_some() {
            visit.apply(Action::Advance(1));
        } else {
            assert!(visit.words().question.is_some() && visit.answer().is_none());
            predictions += 1;
            visit.apply(Action::Answer(0));
        }
    }
    assert!(predictions > 0);
    assert_eq!(visit.index, guide.stops.len() - 1);
    assert_eq!(TourVisit::open(guide, usize::MAX).index, visit.index);
}

#[test]
fn the_demonstration_counts_bits_as_huffmans_code_does() {
    let sizes = |text: &str| Demonstration::of(text).map(|shown| (shown.plain_bits, shown.coded_bits));
    // The counts are 5, 2, 2, 1 and 1, whose merges weigh 2 + 4 + 6 + 11.
    assert_eq!(sizes("abracadabra"), Some((88, 23)));
    assert_eq!(sizes("a a"), Some((24, 3)));
    assert_eq!(sizes("ああい"), Some((72, 3)));
    assert_eq!(sizes("z"), Some((8, 1)));
    assert_eq!(sizes(""), None);
}
