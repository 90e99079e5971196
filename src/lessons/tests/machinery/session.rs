//! Playback, bad inputs and jobs.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::mpsc;

use crate::jobs::message::Reply;
use crate::jobs::{answer, message};
use crate::lesson::inputs::Edit;
use crate::lesson::session::{Action, Halt, Status};
use crate::lessons::JOB_LISTS;
use crate::lessons::tests::{
    SECRET, finish_jobs, narration, open, open_without_jobs, solve_as_worker, type_in, upload,
};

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
    let mut session = open_without_jobs("ctw", "length=50000&step=end");
    let Status::Solving(job) = session.status().clone() else { panic!("the job was done on the spot") };
    session.apply(Action::Halt(Halt::Cancelled));
    session.apply(Action::Solved(job.clone(), solve_as_worker(&job)));
    assert!(session.status() == &Status::Halted(Halt::Cancelled));
    assert_eq!(session.params().get("step"), Some("end"));
    session.apply(Action::Resume);
    finish_jobs(&mut session);
    assert_eq!(session.step(), 5 * 50_000 + 1);
}

#[test]
fn results_fill_in_while_the_player_stays_where_it_is() {
    let mut session = open_without_jobs("files", "step=3");
    assert!(session.is_filling() && !session.is_stale() && narration(&session).ends_with("not in yet."));
    session.apply(Action::Move(1));
    session.apply(Action::Halt(Halt::Cancelled));
    assert!(session.is_filling() && session.params().get("step") == Some("4"));
    session.apply(Action::Edit(Edit::Typed("position", "0.5".to_owned())));
    assert!(session.status() == &Status::Halted(Halt::Cancelled));
    session.apply(Action::Resume);
    finish_jobs(&mut session);
    assert!(
        session.status() == &Status::Current && session.step() == 4 && narration(&session).ends_with("bits per byte.")
    );
}

#[test]
fn nothing_of_the_last_file_is_shown_for_one_that_is_refused() {
    let good = crate::compress(SECRET.as_bytes(), crate::Method::HUFFMAN).unwrap().bytes;
    let mut session = open_without_jobs("files", "");
    for (bytes, is_shown) in [(good.clone(), true), (good[..good.len() - 2].to_vec(), false), (good, true)] {
        upload(&mut session, "restore", "a.bgv", Ok(&bytes));
        assert_eq!((session.frame().is_some(), session.problem().is_none()), (is_shown, is_shown));
    }
}

#[test]
fn each_job_has_a_name_of_its_own_and_the_worker_refuses_any_other() {
    let names: Vec<&str> = JOB_LISTS.iter().copied().flatten().map(|handler| handler.name).collect();
    assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len(), "each job needs a name of its own: {names:?}");
    // A name with nothing after it is a job that was cut short.
    for name in names.into_iter().chain(["no-such-job"]) {
        let (sender, receiver) = mpsc::channel();
        answer(JOB_LISTS, message::encode(&name), &mut |_| (), Rc::new(move |reply| sender.send(reply).unwrap()));
        assert!(matches!(Reply::read(&receiver.try_recv().unwrap()).0, Reply::Failed), "{name}");
    }
}
