//! Links, edits and playback.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::mpsc;

use super::{finish, narration, open, type_in};
use crate::jobs::answer;
use crate::jobs::message::{self, Reply};
use crate::lesson::inputs::Edit;
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Halt, Session, Status};
use crate::lessons::JOB_LISTS;
use crate::lessons::{LESSONS, find};

#[test]
fn a_link_restores_the_step_and_the_speed() {
    for lesson in LESSONS {
        let mut session = open(lesson.id, "lang=en");
        session.apply(Action::Edit(Edit::Example(1)));
        finish(&mut session);
        session.apply(Action::Seek(3));
        session.apply(Action::Speed(0.5));
        let again = open(lesson.id, &session.params().to_string());
        assert_eq!((again.step(), narration(&again), again.params()), (3, narration(&session), session.params()));
    }
}

#[test]
fn any_text_survives_a_link() {
    let mut params = Params::default();
    params.set("text", "a+b & c=%20 #/?\n\"あ😀\":");
    assert_eq!(Params::parse(&params.to_string()), params);
}

#[test]
fn a_step_past_the_end_is_the_last() {
    for step in ["end", "99999", "99999999999999999999999999"] {
        let session = open("huffman", &format!("step={step}"));
        assert_eq!(session.step(), session.last_step());
    }
}

#[test]
fn bad_input_keeps_the_picture_and_the_text() {
    let mut session = open("huffman", "source=x:3 y:1&step=2");
    let before = narration(&session);
    type_in(&mut session, "source", "x:3 y:-1");
    assert_eq!(
        session.problem().map(|problem| (problem.field, problem.text)),
        Some(("source", "The weight -1 is negative.".into()))
    );
    assert_eq!((narration(&session), session.inputs().source_text()), (before, "x:3 y:-1".to_owned()));
    type_in(&mut session, "source", "x:3 y:1");
    assert_eq!(session.problem(), None);
}

#[test]
fn a_message_left_from_another_source_does_not_hold_up_the_new_one() {
    let mut typed = open("huffman", "source=x:1 y:1&message=xyx");
    type_in(&mut typed, "source", "p:1 q:2 r:3");
    for mut session in [typed, open("huffman", "source=p:1 q:2 r:3&message=xyx")] {
        assert!(narration(&session).starts_with("Each of the 3 symbols"));
        assert_eq!(
            (session.problem().unwrap().field, session.inputs().message_text()),
            ("message", Some("xyx".into()))
        );
        type_in(&mut session, "message", "pq");
        assert!(session.status() == &Status::Current);
    }
}

#[test]
fn each_error_names_its_own_field() {
    let cases = [
        ("huffman", "message=abz", "message"),
        ("huffman", "length=100001", "length"),
        ("aifv", "seed=-1", "seed"),
        ("aifv", "text=", "text"),
        ("partition", "budget=5", "budget"),
        ("huffman", "radix=17", "radix"),
        ("fano", "ties=merged", "ties"),
        ("radix", "number=-1", "number"),
        ("radix", "numeral=12", "numeral"),
        ("kraft", "code=0 12", "code"),
        ("tunstall", "words=2", "words"),
        ("tunstall", "text=aaa", "text"),
        ("arithmetic", "length=1001", "length"),
        ("arithmetic", "point=1.0", "point"),
        ("arithmetic", "precision=5", "precision"),
        ("arithmetic", "grouping=a b", "grouping"),
        ("aifv", "trees=4&radix=3", "trees"),
        ("aifv", "trees=2&radix=5", "trees"),
        ("aifv", "table=a=0", "table"),
        ("aifv-optimal", "price=2", "price"),
        ("aifv-optimal", "solver=ip&source=1 1 1 1 1 1 1 1 1 1 1 1 1", "source"),
        ("aifv-simple", "source=1", "source"),
        ("aifv-shapes", "path=DD", "path"),
        ("aifv-shapes", "symbols=4&rank=22", "rank"),
        ("aifv-sync", "flip=0", "flip"),
        ("ctw", "depth=17", "depth"),
        ("ctw", "past=012", "past"),
        ("ctw", "by=byte", "by"),
        ("ctw", "source=0.3", "source"),
        ("ctw", "source=00:0.5 1:0.5", "source"),
    ];
    for (lesson, query, field) in cases {
        let session = open(lesson, query);
        assert_eq!(session.problem().map(|problem| problem.field), Some(field), "{query}");
        assert!(session.shown().is_some());
    }
}

#[test]
fn the_player_follows_typing_wherever_it_is_in_the_message() {
    let mut session = open("aifv", "message=");
    for (message, typed) in [("a", 'a'), ("ab", 'b'), ("abc", 'c'), ("adbc", 'd'), ("adb", 'b')] {
        type_in(&mut session, "message", message);
        assert!(narration(&session).contains(&format!("the path to {typed} ")), "{}", narration(&session));
    }
}

#[test]
fn playback_stops_at_the_end_and_starts_again_from_the_beginning() {
    let mut session = open("huffman", "");
    session.apply(Action::TogglePlay);
    assert_eq!((session.step(), session.is_playing()), (1, true));
    session.apply(Action::Advance(1000));
    assert_eq!((session.step(), session.is_playing()), (session.last_step(), false));
    session.apply(Action::TogglePlay);
    assert_eq!((session.step(), session.is_playing()), (0, true));
}

#[test]
fn a_long_job_can_be_cancelled_and_its_late_answer_is_ignored() {
    let mut session = Session::open(find("ctw").unwrap(), Params::parse("length=50000&step=end"));
    let Status::Solving(job) = session.status().clone() else { panic!("the job was done on the spot") };
    session.apply(Action::Halt(Halt::Cancelled));
    session.apply(Action::Solved(job.clone(), super::solve_as_worker(&job)));
    assert!(session.status() == &Status::Halted(Halt::Cancelled));
    assert_eq!(session.params().get("step"), Some("end"));
    session.apply(Action::Resume);
    finish(&mut session);
    assert_eq!(session.step(), 5 * 50_000 + 1);
}

#[test]
fn a_lesson_and_its_exercises_open_without_the_full_reader() {
    for lesson in LESSONS {
        for params in (0..50).map(|seed| lesson.exercise(seed)).chain([Params::default()]) {
            assert!(!Inputs::new(lesson, params.clone()).needs_reader(), "{} {params}", lesson.id);
        }
    }
}

#[test]
fn each_job_has_a_name_of_its_own_and_the_worker_refuses_any_other() {
    let names: Vec<&str> = JOB_LISTS.iter().copied().flatten().map(|handler| handler.name).collect();
    assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len(), "{names:?}");
    // A name with nothing after it is a job that was cut short.
    for name in names.into_iter().chain(["no-such-job"]) {
        let (sender, receiver) = mpsc::channel();
        answer(JOB_LISTS, message::encode(&name), &mut |_| (), Rc::new(move |reply| sender.send(reply).unwrap()));
        assert!(matches!(Reply::read(&receiver.try_recv().unwrap()).0, Reply::Failed), "{name}");
    }
}
