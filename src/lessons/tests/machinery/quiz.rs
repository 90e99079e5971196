//! The player in a quiz, and how questions and worksheets are put together.

use crate::lesson::inputs::Edit;
use crate::lesson::question::Draft;
use crate::lesson::session::{Action, Bookmark, Session};
use crate::lesson::worksheet;
use crate::lessons::tests::{answer_question, choice_labels, finish_jobs, open};

#[test]
fn the_next_step_stays_hidden_until_it_is_predicted() {
    let mut session = open("huffman", "");
    session.apply(Action::Quiz(true));
    for action in [Action::Move(1), Action::Seek(usize::MAX), Action::TogglePlay, Action::Answer(99)] {
        session.apply(action);
        assert!(session.step() == 0 && !session.is_playing());
    }
    answer_question(&mut session, false);
    assert_eq!((session.step(), session.quiz().unwrap().reviewed), (1, Some(0)));
    session.apply(Action::Seek(usize::MAX));
    assert_eq!(session.step(), 1);
    answer_question(&mut session, true);
    session.apply(Action::Seek(usize::MAX));
    assert_eq!(session.step(), 3);
    answer_question(&mut session, true);
    session.apply(Action::Seek(0));
    answer_question(&mut session, true);
    assert_eq!(session.quiz().unwrap().score(), (2, 3));
    session.apply(Action::Quiz(false));
    session.apply(Action::Seek(usize::MAX));
    assert_eq!(session.step(), session.last_step());
}

#[test]
fn an_exercise_is_named_by_its_seed_until_it_is_edited() {
    let mut session = open("huffman", "");
    session.apply(Action::Edit(Edit::Exercise(7)));
    finish_jobs(&mut session);
    for link in ["exercise=7".to_owned(), session.params().to_string()] {
        assert!(open("huffman", &link).inputs() == session.inputs());
    }
    session.apply(Action::Edit(Edit::Typed("radix", "3".to_owned())));
    assert_eq!(session.inputs().exercise(), None);
}

#[test]
fn the_answers_come_back_with_their_inputs() {
    let mut session = open("huffman", "");
    session.apply(Action::Quiz(true));
    answer_question(&mut session, true);
    session.apply(Action::NextQuestion);
    answer_question(&mut session, false);
    let inputs = session.inputs().clone();
    let step = session.step();
    let score_and_step = |session: &Session| (session.quiz().unwrap().score(), session.step());

    let mut reloaded = open("huffman", &session.params().to_string());
    reloaded.set_scorebook(session.scorebook().clone());
    reloaded.apply(Action::Quiz(true));
    assert_eq!(score_and_step(&reloaded), ((1, 2), step));

    session.apply(Action::Edit(Edit::Typed("source", "1 2 3 4".to_owned())));
    assert_eq!(score_and_step(&session), ((0, 0), 0));
    session.apply(Action::Restore(Bookmark { inputs, last_good: None, step }));
    assert_eq!(score_and_step(&session), ((1, 2), step));
    session.apply(Action::Retake);
    assert_eq!(score_and_step(&session), ((0, 0), 0));
}

#[test]
fn revealing_shows_each_answer_and_scores_none() {
    let mut session = open("huffman", "step=1");
    session.apply(Action::QuizInPlace);
    for step in 1..=session.last_step() {
        assert_eq!(session.step(), step);
        session.apply(Action::Reveal);
    }
    assert_eq!(session.quiz().unwrap().score(), (0, 0));
}

#[test]
fn a_worksheet_keeps_to_the_view_and_the_variant_on_show() {
    for (lesson, name, value) in [("ctw", "view", "decode"), ("huffman", "radix", "3"), ("poisson", "view", "channel")]
    {
        let session = open(lesson, &format!("{name}={value}"));
        for inputs in worksheet::further_inputs(session.inputs()) {
            assert_eq!(inputs.text(name), value);
            assert!(!open(lesson, &inputs.params.to_string()).is_stale());
        }
    }
}

#[test]
fn a_mistake_that_gives_the_right_answer_is_not_listed() {
    let finished = |offers: &[(&str, bool)]| {
        let mut draft = Draft::in_order("?".to_owned());
        for &(label, is_right) in offers {
            draft.offer(label.to_owned(), is_right, "why".to_owned());
        }
        draft.finish(0, None).map(|question| [true, false].map(|is_right| choice_labels(&question, is_right).concat()))
    };
    assert_eq!(finished(&[("1", false), ("2", false), ("1", true)]), Some(["1", "2"].map(str::to_owned)));
    assert_eq!(finished(&[("1", false), ("1", true)]), None);
}
