//! The conventions of the viewer's book stay with her.

use crate::lesson::inputs::{Carried, Edit};
use crate::lesson::params::Params;
use crate::lesson::session::Action;
use crate::lessons::tests::{assert_drawn_cleanly, assert_problem_at, open, type_in};
use crate::lessons::{find, source_kind_names};

fn link_to(lesson: &str, carried: &Carried) -> String {
    carried.link_params(find(lesson).unwrap(), &Carried::default()).to_string()
}

#[test]
fn each_lesson_gets_the_conventions_that_it_has() {
    let mut carried = Carried::default();
    carried.arrive_at(open("huffman", "labels=lighter-0&layout=right").inputs());
    carried.arrive_at(open("radix", "").inputs());
    assert_eq!(link_to("fano", &carried), "labels=lighter-0&layout=right");
    assert_eq!(link_to("ctw", &carried), "layout=right");
    assert_eq!(link_to("radix", &carried), "");

    let mut record = Params::default();
    carried.write(&mut record, &source_kind_names());
    assert_eq!(link_to("fano", &Carried::read(&record, &source_kind_names())), "labels=lighter-0&layout=right");
}

#[test]
fn a_lesson_without_a_convention_does_not_make_her_lose_it() {
    let mut carried = Carried::default();
    carried.pick_conventions(open("huffman", "labels=lighter-0&layout=right").inputs());
    carried.pick_conventions(open("ctw", "layout=left").inputs());
    assert_eq!(link_to("huffman", &carried), "labels=lighter-0&layout=left");
}

#[test]
fn her_conventions_stay_when_she_picks_another_example() {
    let mut session = open("huffman", "");
    type_in(&mut session, "labels", "lighter-0");
    session.apply(Action::Edit(Edit::Example(1)));
    assert_eq!(session.inputs().text("labels"), "lighter-0");
}

#[test]
fn an_unknown_convention_is_refused_at_its_field() {
    for (query, field) in [("book=mine", "book"), ("layout=up", "layout"), ("labels=1", "labels")] {
        assert_problem_at("huffman", query, field);
    }
}

#[test]
fn trees_are_drawn_cleanly_on_their_sides() {
    for lesson in ["huffman", "fano", "shannon", "hu-tucker", "aifv", "tunstall", "dynamic", "ctw"] {
        assert_drawn_cleanly(lesson, &["layout=right", "layout=left"]);
    }
}
