//! Every lesson's quiz covers its ideas evenly, keeps its answers out of sight, and points at things that are there.

use std::collections::{BTreeMap, BTreeSet};

use crate::lesson::frame::Frame;
use crate::lesson::question::{Question, spelt};
use crate::lesson::repeats::MOST_REPEATS;
use crate::lesson::session::{Action, Session};
use crate::lessons::tests::fluent_files::{messages, plain_pieces};
use crate::lessons::tests::{assert_none, choice_labels, examples, link_of, open, question_at};
use crate::scene::bounds::Bounds;
use crate::scene::drawing::Shape;
use crate::scene::tape::TapeState;
use crate::scene::{Figure, stage};
use crate::wording::Language;

/// No question is asked more often than this, even where the others keep up with it.
const MOST_OF_A_KIND: usize = 6;

/// The first example of each lesson and its first exercises, by the lesson's route.
fn quizzes() -> impl Iterator<Item = (&'static str, Vec<Session>)> {
    examples().filter(|(_, query)| query.is_empty()).map(|(lesson, _)| {
        // An exercise on a file is slow.
        let seeds = if lesson == "files" { 1 } else { 12 };
        let exercises = (1..=seeds).map(|seed| open(lesson, &format!("exercise={seed}")));
        (lesson, exercises.chain([open(lesson, "")]).collect())
    })
}

/// Tells the kind of a question, which is the id of the message that its prompt was made from.
struct PromptKinds(Vec<(String, String)>);

impl PromptKinds {
    fn new() -> Self {
        let mut pieces = Vec::new();
        for message in messages(Language::English).iter().filter(|message| message.id.starts_with("quiz-")) {
            pieces.extend(plain_pieces(&message.pattern).map(|piece| (piece.to_owned(), message.id.clone())));
        }
        Self(pieces)
    }

    /// The questions of a run, with their steps and kinds. A kind is found by the longest piece of text that fits.
    fn questions(&self, session: &Session) -> Vec<(usize, &str, Question)> {
        let with_kind = |step: usize| {
            let question = question_at(session, step)?;
            let prompt = spelt(&question.prompt);
            let fitting = self.0.iter().filter(|(piece, _)| prompt.contains(piece));
            let (_, kind) = fitting.max_by_key(|(piece, _)| piece.len()).unwrap();
            Some((step, kind.as_str(), question))
        };
        (0..session.last_step()).filter_map(with_kind).collect()
    }

    fn counts(&self, session: &Session) -> BTreeMap<&str, usize> {
        let mut counts = BTreeMap::new();
        for (_, kind, _) in self.questions(session) {
            *counts.entry(kind).or_default() += 1;
        }
        counts
    }
}

#[test]
fn no_kind_of_question_dominates() {
    let kinds = PromptKinds::new();
    let mut faults = Vec::new();
    for session in quizzes().flat_map(|(_, sessions)| sessions) {
        let counts = kinds.counts(&session);
        let total: usize = counts.values().sum();
        if counts.values().any(|&count| count > MOST_OF_A_KIND || (count > MOST_REPEATS && 2 * count > total)) {
            faults.push(format!("{}: {counts:?}", link_of(&session)));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_main_lessons_ask_about_each_of_their_ideas() {
    let kinds = PromptKinds::new();
    let prefix = ["coding-entropy", "coding-length", "coding-word", "coding-symbol"];
    for (lesson, shared, own) in [
        ("huffman", &prefix[..], &["huffman-merge"][..]),
        ("fano", &prefix, &["fano-cut"]),
        ("aifv", &[], &["aifv-share", "aifv-length", "aifv-word", "aifv-tree", "aifv-peek"]),
        ("partition", &[], &["partition-open", "partition-take", "partition-skip"]),
        ("ctw", &[], &["ctw-context", "ctw-estimate", "ctw-mix", "ctw-cost", "ctw-beta"]),
    ] {
        let expected: BTreeSet<String> = shared.iter().chain(own).map(|kind| format!("quiz-{kind}")).collect();
        for query in ["", "exercise=1", "exercise=2", "exercise=3"] {
            let asked: BTreeSet<String> = kinds.counts(&open(lesson, query)).into_keys().map(str::to_owned).collect();
            assert_eq!(asked, expected, "{lesson}?{query}");
        }
    }
}

/// All that a frame says in a quiz, which hides the figures and the table beside the stage.
fn printed_texts(frame: &Frame) -> Vec<String> {
    let mut texts = vec![spelt(&frame.narration)];
    for panel in frame.scene.panels() {
        texts.push(panel.title.clone());
        if let Figure::Tree(tree) = &panel.figure {
            texts.extend(tree.nodes.iter().filter_map(|node| node.tip.clone()));
        }
    }
    for panel in stage::arrange(&frame.scene) {
        for part in panel.content.marks().iter().flat_map(|mark| &mark.parts) {
            if let Shape::Text { text, .. } = &part.shape {
                texts.push(text.clone());
            }
        }
    }
    texts
}

/// The numbers with a decimal point in a text.
fn decimals_in(text: &str) -> impl Iterator<Item = f64> {
    let words = text.split(|character: char| !character.is_ascii_digit() && character != '.');
    words.map(|word| word.trim_end_matches('.')).filter(|word| word.contains('.')).filter_map(|word| word.parse().ok())
}

/// A run's numbers repeat by chance, as when two nodes have the same g. A picture that gives answers away does so
/// nearly every time.
#[test]
fn a_right_number_is_in_sight_only_by_chance() {
    let kinds = PromptKinds::new();
    let mut tallies: BTreeMap<(&str, &str), (usize, Vec<String>)> = BTreeMap::new();
    for (lesson, sessions) in quizzes() {
        for session in &sessions {
            for (step, kind, question) in kinds.questions(session) {
                let right: Vec<f64> = decimals_in(&choice_labels(&question, true)[0]).collect();
                if right.is_empty() {
                    continue;
                }
                let texts = printed_texts(&session.run().unwrap().asking_frame(step));
                let is_printed = |right: &f64| {
                    texts.iter().flat_map(|text| decimals_in(text)).any(|shown| (shown - right).abs() < 1e-9)
                };
                let (asked, in_sight) = tallies.entry((lesson, kind)).or_default();
                *asked += 1;
                if right.iter().all(is_printed) {
                    in_sight.push(format!("{} step {step}", link_of(session)));
                }
            }
        }
    }
    assert!(!tallies.is_empty());
    tallies.retain(|_, (asked, in_sight)| 2 * in_sight.len() > *asked);
    assert!(tallies.is_empty(), "{tallies:#?}");
}

#[test]
fn no_step_before_the_question_on_h_or_l_has_told_the_answer() {
    let kinds = PromptKinds::new();
    for lesson in ["shannon", "fano", "huffman", "hu-tucker", "aifv"] {
        let session = open(lesson, "");
        let mut questions = kinds.questions(&session);
        questions
            .retain(|(_, kind, _)| ["quiz-coding-entropy", "quiz-coding-length", "quiz-aifv-length"].contains(kind));
        assert!(!questions.is_empty(), "{lesson}");
        for (asked_at, _, question) in questions {
            let right = &choice_labels(&question, true)[0];
            for step in 0..=asked_at {
                let texts = printed_texts(&session.run().unwrap().asking_frame(step));
                let told = texts.iter().find(|text| decimals_in(text).any(|shown| shown.to_string() == *right));
                assert_eq!(told, None, "{lesson} step {step}");
            }
        }
    }
}

#[test]
fn a_codeword_that_is_asked_for_is_not_written_out_and_has_no_room_kept() {
    let kinds = PromptKinds::new();
    let mut checked = 0;
    for session in ["shannon", "fano", "huffman", "hu-tucker", "aifv"].map(|lesson| open(lesson, "")) {
        for (step, kind, _) in kinds.questions(&session) {
            if !["quiz-coding-word", "quiz-aifv-word"].contains(&kind) {
                continue;
            }
            for panel in session.run().unwrap().asking_frame(step).scene.panels() {
                let tells = match &panel.figure {
                    Figure::Table(_) => true,
                    Figure::Tree(tree) => tree.nodes.iter().any(|node| node.caption.is_some() || node.tip.is_some()),
                    Figure::Tape(tape) => {
                        tape.groups.iter().flat_map(|group| &group.bits).any(|bit| bit.state == TapeState::Absent)
                    }
                    _ => false,
                };
                assert!(!tells, "{} step {step}: the panel {}", link_of(&session), panel.id);
            }
            checked += 1;
        }
    }
    assert!(checked >= 8, "only {checked} questions were checked");
}

#[test]
fn every_place_of_a_choice_is_in_the_picture_and_no_two_choices_have_the_same() {
    let kinds = PromptKinds::new();
    let mut faults = Vec::new();
    for session in quizzes().flat_map(|(_, sessions)| sessions) {
        for (step, kind, question) in kinds.questions(&session) {
            let placed: Vec<_> = question.choices.iter().filter(|choice| !choice.places.is_empty()).collect();
            let panels = stage::arrange(&session.run().unwrap().asking_frame(step).scene);
            for (index, choice) in placed.iter().enumerate() {
                let is_drawn =
                    choice.places.iter().all(|place| panels.iter().any(|panel| Bounds::of(place, panel).is_some()));
                if !is_drawn || placed[..index].iter().any(|other| other.places == choice.places) {
                    faults.push(format!("{} step {step}, {kind}: {:?}", link_of(&session), choice.places));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// The file has the steps, below 400, at which each example had a question when quizzes asked every repeat. It
/// leaves out step 0 of `ctw-memory`, whose question could not be answered from its picture.
#[test]
fn a_released_link_to_a_question_still_opens_on_a_question_at_that_step() {
    let mut faults = Vec::new();
    for line in std::fs::read_to_string("tests/golden/quiz-steps.txt").unwrap().lines() {
        let (link, steps) = line.rsplit_once(" |").unwrap();
        let (lesson, query) = link.split_once('?').unwrap();
        let opened = open(lesson, query);
        let is_lost = |&step: &usize| {
            let mut session = opened.clone();
            session.apply(Action::Seek(step));
            session.apply(Action::Quiz(true));
            session.step() != step || session.quiz().unwrap().question_at(session.run().unwrap(), step).is_none()
        };
        let lost: Vec<usize> = steps.split_whitespace().map(|step| step.parse().unwrap()).filter(is_lost).collect();
        if !lost.is_empty() {
            faults.push(format!("{link} has lost the questions at {lost:?}"));
        }
    }
    assert_none(faults);
}
