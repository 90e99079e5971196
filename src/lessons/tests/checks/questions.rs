//! The rules for every question of the quiz, and ways to check its answers apart from the code that asks.

use std::collections::BTreeSet;

use crate::lesson::question::{Question, spelt};
use crate::lesson::session::{Action, Session};
use crate::lessons::find;
use crate::lessons::tests::helpers::{answer_question, choice_labels, link_of, narration_at, open, question_at};

/// The most characters that fit in each part of a question.
const LONGEST_PROMPT: usize = 140;
const LONGEST_LABEL: usize = 30;
const LONGEST_REASON: usize = 170;
const MOST_CHOICES: usize = 5;

/// The questions of a run, with their steps. A long run gives only those near its start, its middle and its end.
fn questions(session: &Session) -> Vec<(usize, Question)> {
    let last = session.last_step();
    let steps = (0..=last).filter(|&step| step < 150 || last - step < 150 || step.abs_diff(last / 2) < 30);
    steps.filter_map(|step| Some((step, question_at(session, step)?))).collect()
}

/// Each question has a right and a wrong choice, has texts that fit, and explains any tie. Returns the questions.
#[track_caller]
pub fn assert_question_rules(session: &Session) -> Vec<Question> {
    let mut checked = Vec::new();
    for (step, question) in questions(session) {
        let place = format!("{} step {step}: {question:?}", link_of(session));
        assert!(step < session.last_step(), "the last step has no next step to ask about. {place}");

        let right = choice_labels(&question, true);
        let wrong = choice_labels(&question, false);
        assert!(!right.is_empty() && !wrong.is_empty(), "a question needs a right choice and a wrong one. {place}");
        let distinct: BTreeSet<_> = right.iter().chain(&wrong).collect();
        assert_eq!(distinct.len(), question.choices.len(), "the choices need different labels. {place}");
        assert!(distinct.len() <= MOST_CHOICES, "a question has at most {MOST_CHOICES} choices. {place}");

        let of_choices =
            question.choices.iter().flat_map(|choice| [(&choice.label, LONGEST_LABEL), (&choice.why, LONGEST_REASON)]);
        for (text, longest) in of_choices.chain([(&question.prompt, LONGEST_PROMPT)]) {
            let text = spelt(text);
            assert!(
                (1..=longest).contains(&text.chars().count()),
                "“{text}” should have 1 to {longest} characters. {place}"
            );
            // U+E000 marks the mention of a symbol, and is gone once the symbol's name has been filled in.
            assert!(!text.contains('\u{e000}') && !text.contains("NaN"), "“{text}” has a raw marker or NaN. {place}");
        }

        let ties = question.choices.iter().filter(|choice| choice.is_right && spelt(&choice.why).contains(" tie"));
        assert_eq!(
            ties.count(),
            right.len() - 1,
            "the reasons of all right choices but one should speak of a tie. {place}"
        );
        assert_eq!(question_at(session, step).as_ref(), Some(&question), "a step should always ask the same. {place}");
        checked.push(question);
    }
    checked
}

/// The question at `step` has exactly these right choices, which are given in sorted order.
#[track_caller]
pub fn assert_right_answers(lesson: &str, query: &str, step: usize, right: &[&str]) {
    let question = question_at(&open(lesson, query), step);
    let question = question.unwrap_or_else(|| panic!("{lesson}?{query} should ask a question at step {step}"));
    assert_eq!(choice_labels(&question, true), right, "the right choices of {lesson}?{query} at step {step}");
}

/// The next step's narration confirms a right answer, in the lesson's first eight exercises and in `more_queries`.
///
/// `expected_words` takes a question's prompt and the label of a right choice. It returns the pieces of text that the
/// next step has if the run takes that choice, or none if the narration does not name the answer. `at_least` questions
/// must have such pieces, so that a reworded prompt cannot turn the check off unnoticed.
#[track_caller]
pub fn assert_next_step_confirms_answers(
    lesson: &str,
    more_queries: &[&str],
    at_least: usize,
    expected_words: impl Fn(&str, &str) -> Vec<String>,
) {
    let mut queries: Vec<String> = (0..8).map(|seed| find(lesson).unwrap().exercise(seed).to_string()).collect();
    queries.extend(more_queries.iter().map(|&query| query.to_owned()));
    let mut confirmed = 0;
    for query in queries {
        let session = open(lesson, &query);
        for (step, question) in questions(&session) {
            let prompt = spelt(&question.prompt);
            // If several choices tie, the run takes only one of them.
            let mut alternatives: Vec<Vec<String>> =
                choice_labels(&question, true).iter().map(|label| expected_words(&prompt, label)).collect();
            alternatives.retain(|pieces| !pieces.is_empty());
            if alternatives.is_empty() {
                continue;
            }
            let next = narration_at(&session, step + 1);
            assert!(
                alternatives.iter().any(|pieces| pieces.iter().all(|piece| next.contains(piece))),
                "{lesson}?{query} step {step} asks “{prompt}”, so the next step should say one of {alternatives:?}: {next}"
            );
            confirmed += 1;
        }
    }
    assert!(confirmed >= at_least, "{lesson}: only {confirmed} answers were checked");
}

/// A table that is sorted by what the quiz asks about must not give the answer away by its order.
pub struct SortedTable {
    /// The start of its title.
    pub title: &'static str,
    /// How many rows stand above the sorted ones.
    pub rows_above: usize,
    /// The column that has the labels of the choices.
    pub label_column: usize,
    /// Words that are in the prompt of each question about the table.
    pub prompt: &'static str,
}

/// Over the first `questions` questions of the quiz, the answer is sometimes the table's first row and sometimes not.
#[track_caller]
pub fn assert_order_hides_the_answer(lesson: &str, query: &str, questions: usize, table: &SortedTable) {
    let mut session = open(lesson, query);
    session.apply(Action::Quiz(true));
    let mut answer_rows = Vec::new();
    for _ in 0..questions {
        let question = question_at(&session, session.step()).unwrap();
        if spelt(&question.prompt).contains(table.prompt) {
            let frame = session.frame().unwrap();
            assert!(!spelt(&frame.narration).contains("place"), "the narration names a place in the order");
            let sheet = frame.sheets().into_iter().find(|sheet| sheet.title.starts_with(table.title)).unwrap();
            let right = choice_labels(&question, true);
            let is_right = |row: &Vec<String>| right.contains(&row[table.label_column].replace(' ', "\u{200a}"));
            let row = sheet.rows[table.rows_above..].iter().take(5).position(is_right);
            answer_rows.push(row.expect("the answer is in the first five rows"));
        }
        answer_question(&mut session, true);
        session.apply(Action::NextQuestion);
    }
    assert!(
        answer_rows.contains(&0) && answer_rows.iter().any(|&row| row > 0),
        "{lesson}?{query}: the answers are in the rows {answer_rows:?}"
    );
}
