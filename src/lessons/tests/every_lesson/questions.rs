//! Every lesson has a quiz, exercises and a worksheet.

use std::collections::BTreeSet;

use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::{Lesson, worksheet};
use crate::lessons::LESSONS;
use crate::lessons::tests::{assert_question_rules, examples, link_of, memoryless_lessons, open};

/// Whether the lesson works on a file. Its exercises are then slow, and only as many as the sample files.
fn takes_file(lesson: &'static Lesson) -> bool {
    Inputs::new(lesson, Params::default()).takes_file()
}

#[test]
fn every_example_keeps_the_rules_and_the_first_has_questions() {
    for (lesson, query) in examples() {
        let questions = assert_question_rules(&open(lesson, &query));
        if query.is_empty() {
            assert!(!questions.is_empty(), "{lesson}: the first example should ask a question at some step");
        }
    }
}

#[test]
fn exercises_differ_and_their_right_answers_change_places() {
    for lesson in LESSONS {
        let seeds = if takes_file(lesson) { 3 } else { 19 };
        let mut links = Vec::new();
        let mut is_first_right = Vec::new();
        for seed in (0..seeds).chain([u32::MAX]) {
            let session = open(lesson.id, &lesson.exercise(seed).to_string());
            let link = link_of(&session);
            assert_eq!(session.problem(), None, "the exercise {link} should be accepted");
            let questions = assert_question_rules(&session);
            assert!(!questions.is_empty(), "the exercise {link} should ask a question");
            assert!(
                session.inputs().bars().is_none_or(|bars| bars.notes.is_empty()),
                "the source of the exercise {link} should need no note, such as that it was normalised"
            );
            is_first_right.extend(questions.iter().map(|question| question.choices[0].is_right));
            links.push(link);
        }
        assert!(
            is_first_right.contains(&true) && is_first_right.contains(&false),
            "{}: the first choice should be right in some questions and wrong in others",
            lesson.id
        );
        let distinct = links.iter().collect::<BTreeSet<_>>().len();
        assert!(4 * distinct >= 3 * links.len(), "at least three in four exercises should differ: {links:?}");
    }
}

#[test]
fn odd_sources_keep_the_rules() {
    let many = "1 ".repeat(256);
    let sources =
        ["a:1", "1 1", "1 1 1 1 1 1 1", "1 1e-30 1e-60", "a-very-long-name-indeed:2 a-very-long-name-too:1 c:1", &many];
    for lesson in memoryless_lessons() {
        for source in sources {
            assert_question_rules(&open(lesson.id, &format!("source={source}")));
        }
        assert_question_rules(&open(lesson.id, "message="));
    }
}

#[test]
fn each_question_of_a_worksheet_has_a_run_of_its_own() {
    for lesson in LESSONS {
        let further = worksheet::further_inputs(open(lesson.id, "exercise=7").inputs());
        if !takes_file(lesson) {
            assert_eq!(
                1 + further.len(),
                worksheet::QUESTIONS,
                "{}?exercise=7: the exercises should differ enough to fill a worksheet",
                lesson.id
            );
        }
        let mut queries = vec![lesson.exercise(7).to_string()];
        let mut asked = 1;
        for (index, inputs) in (1..).zip(further) {
            let query = inputs.params.to_string();
            assert!(!queries.contains(&query), "{}?{query} is on the worksheet twice", lesson.id);
            if worksheet::question(open(lesson.id, &query).run().unwrap(), index).is_some() {
                asked += 1;
            }
            queries.push(query);
        }
        assert!(
            asked >= 4,
            "{}?exercise=7: the worksheet should have at least 4 questions, but has {asked}",
            lesson.id
        );
    }
}
