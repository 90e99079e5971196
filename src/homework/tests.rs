use std::collections::BTreeSet;
use std::fs;
use std::rc::Rc;

use super::markbook::{Markbook, ResultFile, assignments_in};
use super::marking::{MarkedExercise, MarkedWork};
use super::{Assignment, MOST_EXERCISES, Submission, learn_words, read_student_id};
use crate::lesson::document::Document;
use crate::lesson::game::Move;
use crate::lesson::game::moves::PlayEntry;
use crate::lessons::tests::{legal_picks, play_to_end, right_picks};
use crate::lessons::{LESSONS_WITH_GAMES, find};

fn assignment(title: &str, counts: &[(&str, usize)]) -> Assignment {
    learn_words();
    let mut assignment = Assignment { title: title.to_owned(), tasks: Vec::new() };
    for &(route, count) in counts {
        assignment.set_count(find(route).unwrap(), count);
    }
    assignment
}

fn week_three() -> Assignment {
    assignment("Week 3", &[("ctw", 1), ("huffman", 2)])
}

/// A student's work, in which the first `solved` exercises have the algorithm's own moves and the rest have none.
fn work(assignment: &Assignment, student: &str, solved: usize) -> Submission {
    let mut work = Submission::new(assignment.clone(), student.to_owned());
    for (exercise, moves) in assignment.exercises_for(student).iter().zip(&mut work.moves).take(solved) {
        let mut play = exercise.start();
        play_to_end(&mut play);
        *moves = play.moves();
    }
    work
}

fn file(name: &str, text: &str) -> Rc<ResultFile> {
    Rc::new(ResultFile { name: name.to_owned(), work: MarkedWork::of_file(text.as_bytes()) })
}

#[test]
fn the_algorithms_own_moves_earn_full_marks_in_every_lesson() {
    let counts: Vec<(&str, usize)> = LESSONS_WITH_GAMES.iter().map(|lesson| (lesson.id, 2)).collect();
    let everything = assignment("", &counts);
    for student in 0..20 {
        let marked =
            MarkedWork::of_file(work(&everything, &format!("s{student}"), usize::MAX).to_json().as_bytes()).unwrap();
        assert!((marked.total() - 1.0).abs() < 1e-12 && marked.finished_count() == 2 * counts.len());
    }
}

#[test]
fn each_student_and_each_title_has_other_exercises_and_none_shares_a_source() {
    let inputs_of = |assignment: &Assignment, student: &str| -> Vec<String> {
        assignment.exercises_for(student).iter().map(|exercise| exercise.inputs.params.to_string()).collect()
    };
    let variants: BTreeSet<Vec<String>> =
        (0..200).map(|student| inputs_of(&week_three(), &student.to_string())).collect();
    assert_eq!(variants.len(), 200);
    assert_ne!(inputs_of(&week_three(), "007"), inputs_of(&week_three(), "7"));
    assert_ne!(inputs_of(&week_three(), "7"), inputs_of(&Assignment { title: "Week 4".into(), ..week_three() }, "7"));
    let crowded = assignment("", &[("huffman", 10), ("aifv", 10), ("partition", 20)]);
    for student in 0..10 {
        let exercises = crowded.exercises_for(&student.to_string());
        let sources: BTreeSet<String> = exercises.iter().map(|exercise| exercise.inputs.text("source")).collect();
        assert_eq!(sources.len(), MOST_EXERCISES);
    }
}

#[test]
fn marks_come_from_the_moves_and_never_from_the_file() {
    let boasting = work(&week_three(), "a", 1).to_json().replacen('{', r#"{"score": 100, "total": 100,"#, 1);
    assert!((MarkedWork::of_file(boasting.as_bytes()).unwrap().total() - 1.0 / 3.0).abs() < 1e-12);
    // Another student's moves are for other exercises.
    for student in 0..30 {
        let copied = Submission { student: student.to_string(), ..work(&week_three(), "a", 3) };
        assert!(MarkedWork::of(copied).ok().is_none_or(|marked| marked.total() < 0.7));
    }
}

#[test]
fn bad_files_are_named_and_the_others_are_still_marked() {
    let good = work(&week_three(), "007", 3).to_json();
    let mut illegal = work(&week_three(), "x", 0);
    illegal.moves[1] = "hint_0-0".to_owned();
    let mut files = vec![
        file("good.json", &format!("\u{feff}{}", good.replace('\n', "\r\n"))),
        file("good (1).json", &good),
        file("early.json", &work(&week_three(), "007", 1).to_json()),
        file("formula.json", &work(&week_three(), "=1+1", 2).to_json()),
        file("other.json", &work(&assignment("Week 2", &[("ctw", 1)]), "7", 1).to_json()),
        file("cut.json", &good[..good.len() / 2]),
        file("empty.json", ""),
        file("essay.txt", "Dear professor"),
        file("lecture.json", &fs::read_to_string("tests/golden/lecture-v1.json").unwrap()),
        file("newer.json", &good.replace(r#""version": 1"#, r#""version": 2"#)),
        file("illegal.json", &illegal.to_json()),
        file("lesson.json", &good.replace("ctw", "zip")),
        file("many.json", &good.replace(r#""exercises": 2"#, r#""exercises": 4000000000"#)),
        file("short.json", &good.replace(r#""exercises": 2"#, r#""exercises": 3"#)),
        file("typed.json", &good.replace(r#""007""#, "7")),
        file("unnamed.json", &good.replace("007", "")),
    ];
    let expected = [
        ("cut.json", "cut short"),
        ("early.json", "second, different file from 007. good.json has"),
        ("empty.json", "empty"),
        ("essay.txt", "not a Bitgrove result"),
        ("good (1).json", "duplicate of good.json"),
        ("illegal.json", "move 2 of exercise 2"),
        ("lecture.json", "not a Bitgrove result"),
        ("lesson.json", "“zip”"),
        ("many.json", "at most 40"),
        ("newer.json", "version 2"),
        ("other.json", "another assignment, “Week 2”"),
        ("short.json", "moves for 3 exercises"),
        ("typed.json", "damaged at line"),
        ("unnamed.json", "student ID"),
    ];
    for _ in 0..2 {
        let book = Markbook::new(&files, assignments_in(&files)[0].0);
        assert_eq!(book.left_out.len(), expected.len());
        for ((name, cause), (expected_name, piece)) in book.left_out.iter().zip(expected) {
            assert!(*name == expected_name && cause.contains(piece), "{name}: {cause}");
        }
        let csv = String::from_utf8(book.marks().to_csv()).unwrap();
        let rows: Vec<&str> = csv.lines().skip(1).collect();
        assert_eq!(rows, ["007,100,3,100,100,100,good.json", "'=1+1,66.7,2,100,100,0,formula.json"]);
        files.reverse();
    }
}

#[test]
fn mistakes_are_ranked_by_how_many_students_made_them() {
    let one_merge = assignment("", &[("huffman", 1), ("ctw", 1)]);
    let mistaken = |student: &str, exercise: usize, times: usize| {
        let mut work = work(&one_merge, student, 0);
        let mut play = one_merge.exercises_for(student)[exercise].start();
        let right = right_picks(play.game());
        let wrong = legal_picks(play.game()).into_iter().find(|picked| !right.contains(picked)).unwrap();
        for _ in 0..times {
            play.apply(PlayEntry::Move(Move::Pick(wrong.clone())));
            play.apply(PlayEntry::Undo);
        }
        work.moves[exercise] = play.moves();
        file(student, &work.to_json())
    };
    let files = [mistaken("a", 0, 5), mistaken("b", 1, 1), mistaken("c", 1, 2)];
    let rows: Vec<String> = Markbook::new(&files, &one_merge)
        .mistakes()
        .rows
        .iter()
        .map(|row| format!("{} {} {}", row[0], row[2], row[3]))
        .collect();
    assert_eq!(rows, ["Walked down the wrong context 2 3", "Merged other nodes than the lightest 1 5"]);
}

#[test]
fn resuming_keeps_the_further_record_of_each_exercise() {
    let whole = work(&week_three(), "a", 3);
    let (mut here, mut there) = (whole.clone(), whole.clone());
    here.moves[0].clear();
    there.moves[2] = "hint".to_owned();
    here.catch_up_with(there);
    assert_eq!(here, whole);
}

#[test]
fn capitals_make_no_other_student() {
    let assignment = week_three();
    let [small, capital] = [("s12", 1), ("S12", 2)].map(|(student, solved)| work(&assignment, student, solved));
    assert!(assignment.exercises_for("s12") == assignment.exercises_for("S12"));
    let files = [file("early.json", &small.to_json()), file("late.json", &capital.to_json())];
    let book = Markbook::new(&files, &assignment);
    assert_eq!(book.marks().rows.iter().map(|row| row[0].as_str()).collect::<Vec<_>>(), ["S12"]);
    assert_eq!(book.left_out[0].0, "early.json");
}

#[test]
fn every_exercise_of_vitters_algorithm_moves_a_node() {
    for exercise in assignment("", &[("dynamic", MOST_EXERCISES)]).exercises_for("1") {
        let message = exercise.inputs.message(&exercise.inputs.source().unwrap()).unwrap();
        assert!(message.iter().any(|&symbol| symbol != message[0]), "{message:?}");
    }
}

#[test]
fn an_id_is_text() {
    assert_eq!(read_student_id("\u{3000}００７ａ "), Ok("007a".to_owned()));
    assert_eq!(read_student_id("<b>山田</b>"), Ok("<b>山田</b>".to_owned()));
    for refused in [" ", "a\nb", &"x".repeat(65)] {
        assert!(read_student_id(refused).unwrap_err().contains("at most 64"));
    }
}

#[test]
fn a_link_that_was_cut_or_changed_is_refused() {
    let token = week_three().to_token();
    assert_eq!(Assignment::from_token(&format!("{token}).")), Ok(week_three()));
    for length in 0..token.len() {
        assert!(Assignment::from_token(&token[..length]).unwrap_err().contains("cut short or changed"));
    }
    assert!(Assignment::from_token(&Assignment::default().to_token()).unwrap_err().contains("no exercises"));
}

/// The result has an exercise of every lesson that had a game in version 1, with mistakes, hints and undos. If this
/// fails, a game or an exercise has changed, and students' files would no longer be marked as they were played.
#[test]
fn the_golden_files_open_and_earn_the_same_marks() {
    let golden = |name: &str| fs::read_to_string(format!("tests/golden/{name}")).unwrap();
    let assignment = Assignment::from_json(golden("assignment-v1.json").as_bytes()).unwrap();
    assert_eq!(Assignment::from_token(golden("assignment-v1.txt").trim()).as_ref(), Ok(&assignment));
    let marked = MarkedWork::of_file(golden("result-v1.json").as_bytes()).unwrap();
    assert_eq!(marked.submission.assignment, assignment);
    let line = |exercise: &MarkedExercise| {
        format!(
            "{} {}/{} {}\n",
            exercise.lesson.id,
            exercise.score.earned,
            exercise.score.possible,
            exercise.mistakes.join(" ")
        )
    };
    assert_eq!(marked.exercises.iter().map(line).collect::<String>(), golden("result-v1-marks.txt"));
}
