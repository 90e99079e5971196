//! The player in a quiz.

use super::{finish, narration, open};
use crate::lesson::inputs::Edit;
use crate::lesson::question::spelt;
use crate::lesson::session::{Action, Bookmark, Session};
use crate::lesson::worksheet;
use crate::lessons::LESSONS;
use crate::wording::Language;

fn answer(session: &mut Session, rightly: bool) {
    let question = session.run().unwrap().question(session.step()).unwrap();
    session.apply(Action::Answer(question.choices.iter().position(|choice| choice.is_right == rightly).unwrap()));
}

#[test]
fn the_next_step_stays_hidden_until_it_is_predicted() {
    let mut session = open("huffman", "");
    session.apply(Action::Quiz(true));
    for action in [Action::Move(1), Action::Seek(usize::MAX), Action::TogglePlay, Action::Answer(99)] {
        session.apply(action);
        assert!(session.step() == 0 && !session.is_playing());
    }
    answer(&mut session, false);
    assert_eq!((session.step(), session.quiz().unwrap().reviewed), (1, Some(0)));
    session.apply(Action::Seek(usize::MAX));
    assert_eq!(session.step(), 3);
    answer(&mut session, true);
    session.apply(Action::Seek(0));
    answer(&mut session, true);
    assert_eq!(session.quiz().unwrap().score(), (1, 2));
    session.apply(Action::Quiz(false));
    session.apply(Action::Seek(usize::MAX));
    assert_eq!(session.step(), session.last_step());
}

#[test]
fn an_exercise_is_named_by_its_seed_until_it_is_edited() {
    let mut session = open("huffman", "");
    session.apply(Action::Edit(Edit::Exercise(7)));
    finish(&mut session);
    for link in ["exercise=7".to_owned(), session.params().to_string()] {
        assert!(open("huffman", &link).inputs() == session.inputs());
    }
    session.apply(Action::Edit(Edit::Typed("radix", "3".to_owned())));
    assert_eq!(session.inputs().exercise(), None);
}

#[test]
fn a_change_of_language_keeps_the_step_and_rewords_the_problem() {
    let mut session = open("huffman", "step=4");
    session.apply(Action::Edit(Edit::Typed("source", "a:-1".to_owned())));
    Language::Japanese.choose();
    session.apply(Action::Reword);
    assert!(
        session.step() == 4 && narration(&session).ends_with('。') && session.problem().unwrap().text.ends_with('。')
    );
}

#[test]
fn a_sorted_list_does_not_give_the_answer_away() {
    let cases = [("partition", "", "OPEN", 1, 12), ("tunstall", "words=16", "Phrases", 0, 6)];
    for (lesson, query, title, column, questions) in cases {
        let mut session = open(lesson, query);
        session.apply(Action::Quiz(true));
        let (mut firsts, mut others) = (0, 0);
        for _ in 0..questions {
            let question = session.run().unwrap().question(session.step()).unwrap();
            if ["leaves OPEN", "is expanded"].iter().any(|words| spelt(&question.prompt).contains(words)) {
                let frame = session.frame().unwrap();
                assert!(!spelt(&frame.narration).contains("place"));
                let list = frame.sheets().into_iter().find(|sheet| sheet.title.starts_with(title)).unwrap();
                // Over OPEN stands the node in hand.
                let head = list.rows[column..].iter().take(5).map(|row| row[column].replace(' ', "\u{200a}"));
                let is_right = |label: &String| {
                    question.choices.iter().any(|choice| choice.is_right && spelt(&choice.label) == *label)
                };
                let place = head.collect::<Vec<_>>().iter().position(is_right).unwrap();
                *(if place == 0 { &mut firsts } else { &mut others }) += 1;
            }
            answer(&mut session, true);
            session.apply(Action::NextQuestion);
        }
        assert!(firsts > 0 && others > 0, "{lesson}: {firsts}, {others}");
    }
}

#[test]
fn the_answers_come_back_with_their_inputs() {
    let mut session = open("huffman", "");
    session.apply(Action::Quiz(true));
    answer(&mut session, true);
    session.apply(Action::NextQuestion);
    answer(&mut session, false);
    let (inputs, step) = (session.inputs().clone(), session.step());
    let standing = |session: &Session| (session.quiz().unwrap().score(), session.step());

    let mut reloaded = open("huffman", &session.params().to_string());
    reloaded.set_scorebook(session.scorebook().clone());
    reloaded.apply(Action::Quiz(true));
    assert_eq!(standing(&reloaded), ((1, 2), step));

    session.apply(Action::Edit(Edit::Typed("source", "1 2 3 4".to_owned())));
    assert_eq!(standing(&session), ((0, 0), 0));
    session.apply(Action::Restore(Bookmark { inputs, last_good: None, step }));
    assert_eq!(standing(&session), ((1, 2), step));
    session.apply(Action::Retake);
    assert_eq!(standing(&session), ((0, 0), 0));
}

#[test]
fn a_clicker_shows_each_answer_and_scores_none() {
    let mut session = open("huffman", "step=1");
    session.apply(Action::QuizInPlace);
    for step in 1..=session.last_step() {
        assert_eq!(session.step(), step);
        session.apply(Action::Reveal);
    }
    assert_eq!(session.quiz().unwrap().score(), (0, 0));
}

#[test]
fn each_question_of_a_worksheet_has_a_run_of_its_own() {
    for lesson in LESSONS {
        let first = open(lesson.id, "exercise=7");
        let further = worksheet::further_inputs(first.inputs());
        // There are only four samples to ask about.
        assert_eq!(1 + further.len(), if lesson.id == "files" { 4 } else { worksheet::QUESTIONS }, "{}", lesson.id);
        let (mut links, mut asked) = (vec![lesson.exercise(7).to_string()], 1);
        for (index, inputs) in (1..).zip(further) {
            let link = inputs.params.to_string();
            let run = open(lesson.id, &link).shown().unwrap().run.clone();
            assert!(!links.contains(&link), "{link}");
            asked += usize::from(worksheet::question(run.as_ref(), index).is_some());
            links.push(link);
        }
        assert!(asked >= 4, "{} asks {asked}", lesson.id);
    }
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
