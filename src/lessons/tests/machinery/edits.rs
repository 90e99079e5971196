//! No edit loses what the viewer gave, and her source goes with her from lesson to lesson.

use crate::lesson::history::Gesture;
use crate::lesson::inputs::{Carried, Edit};
use crate::lesson::params::Params;
use crate::lesson::quiz::{Answer, Scorebook};
use crate::lesson::session::{Action, Session, Status};
use crate::lessons::tests::{address_and_shared_link, narration_at, open, type_in};
use crate::lessons::{find, source_kind_names};

/// The query of the menu's link to a lesson.
fn link_to(lesson: &str, carried: &Carried) -> String {
    carried.to(find(lesson).unwrap()).to_string()
}

#[test]
fn a_stray_key_in_the_source_keeps_the_counted_text() {
    let mut session = open("huffman", "");
    type_in(&mut session, "text", "hello");
    let counts = session.inputs().source_text();
    let stray = Edit::Typed("source", format!("{counts}x"));
    assert_eq!(session.inputs().gesture(&stray), Gesture::Typing("source".into()));
    for source in [format!("{counts}x"), "p:1 q:1".to_owned(), counts] {
        type_in(&mut session, "source", &source);
        assert_eq!(session.inputs().text("text"), "hello");
    }
    assert!(session.status() == &Status::Current && session.inputs().message_text().unwrap() == "hello");
}

#[test]
fn an_examples_text_gives_way_to_a_typed_source() {
    let mut session = open("huffman", "text=abracadabra");
    type_in(&mut session, "source", "p:1 q:1");
    assert!(session.status() == &Status::Current && session.inputs().is_drawn());
}

#[test]
fn draw_uses_the_seed_that_was_typed_and_then_the_next() {
    for query in ["", "message=abc"] {
        let mut session = open("huffman", query);
        type_in(&mut session, "seed", "42");
        type_in(&mut session, "length", "30");
        assert_eq!(session.inputs().is_drawn(), query.is_empty());
        for seed in [42, 43] {
            session.apply(Action::Edit(Edit::Draw));
            let drawn = open("huffman", &format!("length=30&seed={seed}")).inputs().message_text();
            assert_eq!((session.inputs().text("seed"), session.inputs().message_text()), (seed.to_string(), drawn));
        }
    }
}

#[test]
fn a_word_in_the_wrong_box_can_be_counted_in_one_click() {
    let offers = |session: &Session| {
        let mut offers = session.inputs().message_offers(session.problem().as_ref());
        offers.extend(session.inputs().source_offers().into_iter().flatten());
        offers
    };
    let cases = [
        ("huffman", "message", "hello", "Each of the 4 symbols"),
        ("huffman", "source", "hello world", "Each of the 8 symbols"),
        ("ctw", "message", "hi", "depth 3"),
    ];
    for (lesson, field, word, said) in cases {
        let mut session = open(lesson, "");
        assert_eq!(offers(&session), []);
        type_in(&mut session, field, word);
        session.apply(Action::Edit(offers(&session).remove(0).edit));
        assert!(session.status() == &Status::Current && session.inputs().text("text") == word);
        assert!(narration_at(&session, 0).contains(said) && offers(&session).is_empty());
    }
}

#[test]
fn a_chosen_column_is_kept_in_links_but_not_for_another_table() {
    let mut session = open("compare", "");
    type_in(&mut session, "source", "letter,english,french\ne,2,1\nt,1,1\na,1,6");
    let [columns] = &session.inputs().source_offers()[..] else { panic!("there is one question") };
    assert!(session.is_stale() && columns.iter().map(|offer| &offer.label).eq(["english", "french"]));
    session.apply(Action::Edit(columns[1].edit.clone()));
    let mut carried = Carried::default();
    carried.pick(session.inputs());
    let [address, shared] = address_and_shared_link(&session);
    for link in [address, shared, session.inputs().source_params().to_string(), link_to("huffman", &carried)] {
        assert_eq!(open("huffman", &link).inputs().source().unwrap().probabilities(), [0.125, 0.125, 0.75], "{link}");
    }
    type_in(&mut session, "source", "word,french,german\nx,1,2\ny,3,4");
    assert!(session.is_stale());
}

#[test]
fn the_source_stays_with_the_viewer_until_she_picks_another() {
    let mut carried = Carried::default();
    carried.arrive_at(open("huffman", "source=x:9 y:1&message=xxy&radix=3").inputs());
    for (lesson, query) in [("radix", ""), ("ctw", "source=0:0.2 1:0.7"), ("fano", ""), ("poisson", "view=bounds")] {
        carried.pick(open("kraft", "").inputs());
        carried.arrive_at(open(lesson, query).inputs());
    }
    assert_eq!(link_to("aifv", &carried), "source=x:9%20y:1&message=xxy");
    assert_eq!(link_to("partition", &carried), "source=x:9%20y:1");
    assert_eq!(link_to("ctw-memory", &carried), "source=0:0.2%201:0.7");
    assert_eq!(link_to("files", &carried), "");

    // Her message comes through a lesson that has none, for as long as it fits.
    for (source, link) in [("x:1 y:1", "source=x:1%20y:1&message=xxy"), ("1 2", "source=1%202")] {
        carried.pick(open("compare", &format!("source={source}")).inputs());
        assert_eq!(link_to("aifv", &carried), link);
    }
    carried.pick(open("huffman", "radix=3").inputs());
    assert_eq!(link_to("aifv", &carried), "");
}

#[test]
fn version_1_of_a_tabs_storage_is_read_and_written() {
    let golden = Params::parse(include_str!("../../../../tests/golden/tab-v1.txt").trim());
    let carried = Carried::read(&golden, &source_kind_names());
    let scorebook = Scorebook::read(&golden);
    assert_eq!(
        [link_to("fano", &carried), link_to("ctw", &carried)],
        ["source=x:9%20y:1&message=xxy", "source=0:0.2%201:0.7"]
    );
    let inputs = open("huffman", "").inputs().clone();
    let quiz = scorebook.quiz_on(&inputs);
    assert_eq!([0, 3, 6].map(|step| quiz.answer_at(step)), [Some(Answer::Chosen(1, false)), Some(Answer::Shown), None]);

    let mut written = Params::parse("version=1&memoryless&tree&file=notes.txt");
    let mut fresh = Scorebook::default();
    fresh.note(&inputs, &quiz);
    carried.write(&mut written, &["memoryless", "tree"]);
    fresh.write(&mut written);
    assert_eq!(written, golden);
}
