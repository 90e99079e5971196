//! What a spread of released links shows, held against the `links.jsonl` in each lesson's folder.
//!
//! A link names a lesson, its inputs and a step, and must show the same state of the same algorithm in every later
//! release. Its picture and its words are free to change, so the record keeps numbers only, and a frame passes if it
//! still shows them. It may show more, and to more places.
//!
//! To record another link, add the line `{"link":"#/…"}` to that file and run these tests with `BITGROVE_RECORD` set.
//! That fills in such lines and leaves the others as they are. For a new lesson it makes the file, from the examples.
//!
//! If a released link fails, mend the lesson. Only where its result has rightly changed, because it was wrong or because
//! `compare` has a new shortest method, cut its line back to the link and record that again.

use serde::{Deserialize, Serialize};

use super::fluent_files::folder_of;
use super::{frame_at, open};
use crate::lesson::Lesson;
use crate::lesson::frame::Frame;
use crate::lesson::inputs::SettingKind;
use crate::lesson::params::Params;
use crate::lesson::question::spelt;
use crate::lesson::session::Session;
use crate::lessons::LESSONS;

/// Of a long message, this many characters are kept.
const MESSAGE_START: usize = 40;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct LinkRecord {
    link: String,
    steps: usize,
    /// The step that the link opens at.
    opens_at: usize,
    /// An exercise's inputs, which the link gives only as a seed.
    #[serde(skip_serializing_if = "String::is_empty")]
    exercise: String,
    /// The start of the message, which the link may give only as a seed.
    #[serde(skip_serializing_if = "String::is_empty")]
    message: String,
    states: Vec<StepRecord>,
}

/// A step, the numbers among its figures, and the numbers in its narration.
#[derive(Serialize, Deserialize)]
struct StepRecord(usize, String, String);

fn records(lesson: &Lesson) -> Vec<LinkRecord> {
    let file = std::fs::read_to_string(folder_of(lesson).join("links.jsonl")).unwrap_or_default();
    file.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The links that every lesson's record must have: an exercise, and each value of each choice.
fn missing_links(lesson: &Lesson) -> Vec<String> {
    let queries: Vec<Params> =
        records(lesson).iter().map(|record| Params::parse(lesson_and_query(&record.link).1)).collect();
    let mut missing = Vec::new();
    if queries.iter().all(|query| query.get("exercise").is_none()) {
        missing.push("exercise=1".to_owned());
    }
    for setting in lesson.settings {
        let SettingKind::Choice(choices) = setting.kind else { continue };
        for &choice in choices {
            if queries.iter().all(|query| query.get(setting.name) != Some(choice)) {
                missing.push(format!("{}={choice}", setting.name));
            }
        }
    }
    missing.iter().map(|query| lesson.link(&Params::parse(query))).collect()
}

fn lesson_and_query(link: &str) -> (&str, &str) {
    let route = link.strip_prefix("#/").unwrap();
    route.split_once('?').unwrap_or((route, ""))
}

fn follow(link: &str) -> Session {
    let (lesson, query) = lesson_and_query(link);
    open(lesson, query)
}

/// Runs of digits, with any points inside them. Codewords are among them.
fn numbers(text: &str) -> Vec<&str> {
    let runs = text.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
    runs.map(|run| run.trim_matches('.')).filter(|run| !run.is_empty()).collect()
}

fn figures_of(frame: &Frame) -> String {
    frame.figures.iter().map(|figure| figure.value.as_str()).collect::<Vec<_>>().join(" ")
}

/// The narration, and every label of the picture and the tables.
fn all_text_of(frame: &Frame) -> String {
    let cells = frame.sheets().into_iter().flat_map(|sheet| sheet.rows).flatten();
    cells.chain([spelt(&frame.narration)]).collect::<Vec<_>>().join(" ")
}

fn is_same_number(recorded: &str, shown: &str) -> bool {
    match (recorded.split_once('.'), shown.parse::<f64>()) {
        (Some((_, places)), Ok(value)) if shown.len() > recorded.len() => {
            format!("{value:.0$}", places.len()) == recorded
        }
        _ => recorded == shown,
    }
}

/// The recorded numbers that the text does not show.
fn missing<'record>(recorded: &'record str, text: &str) -> Vec<&'record str> {
    let shown = numbers(text);
    recorded.split_whitespace().filter(|number| !shown.iter().any(|other| is_same_number(number, other))).collect()
}

fn exercise_of(session: &Session) -> String {
    session.inputs().exercise().map(|_| session.inputs().params.to_string()).unwrap_or_default()
}

fn message_of(session: &Session) -> String {
    let is_in_use = session.inputs().lesson.has_message && session.inputs().has_source();
    let message = session.inputs().message_text().filter(|_| is_in_use).unwrap_or_default();
    message.chars().take(MESSAGE_START).collect()
}

fn record(link: &str) -> LinkRecord {
    let session = follow(link);
    assert!(!session.is_stale(), "{link} has a bad input");
    let last = session.last_step();
    let mut steps = vec![session.step(), last.min(1), last.min(2), last / 5, last / 2, last * 4 / 5, last];
    steps.sort_unstable();
    steps.dedup();
    let state = |step: usize| {
        let frame = frame_at(&session, step);
        StepRecord(step, numbers(&figures_of(&frame)).join(" "), numbers(&spelt(&frame.narration)).join(" "))
    };
    LinkRecord {
        link: link.to_owned(),
        steps: last + 1,
        opens_at: session.step(),
        exercise: exercise_of(&session),
        message: message_of(&session),
        states: steps.into_iter().map(state).collect(),
    }
}

fn record_new_links(lesson: &Lesson) {
    let mut records = records(lesson);
    let mut new_links = missing_links(lesson);
    if records.is_empty() {
        new_links.extend(lesson.examples.iter().map(|(_, query)| lesson.link(&Params::parse(query))));
    }
    records.extend(new_links.into_iter().map(|link| LinkRecord { link, ..LinkRecord::default() }));
    let line = |old: LinkRecord| {
        let filled = if old.steps == 0 { record(&old.link) } else { old };
        serde_json::to_string(&filled).unwrap() + "\n"
    };
    std::fs::write(folder_of(lesson).join("links.jsonl"), records.into_iter().map(line).collect::<String>()).unwrap();
}

/// How the link differs from its record.
fn differences(record: &LinkRecord) -> Vec<String> {
    let session = follow(&record.link);
    let now =
        (session.is_stale(), session.last_step() + 1, session.step(), exercise_of(&session), message_of(&session));
    let then = (false, record.steps, record.opens_at, record.exercise.clone(), record.message.clone());
    if now != then {
        let fields = "(has a bad input, steps, opens at, exercise, message)";
        return vec![format!("{}: {fields} was {then:?} and is now {now:?}", record.link)];
    }
    let mut differences = Vec::new();
    for StepRecord(step, figures, narrated) in &record.states {
        let frame = frame_at(&session, *step);
        let mut lost = missing(figures, &figures_of(&frame));
        // Laying out the picture takes a while, and is needed only for a number that has left the narration.
        if !missing(narrated, &spelt(&frame.narration)).is_empty() {
            lost.extend(missing(narrated, &all_text_of(&frame)));
        }
        if !lost.is_empty() {
            differences.push(format!("{} no longer shows {lost:?} at step {step}", record.link));
        }
    }
    differences
}

#[test]
fn released_links_show_what_they_showed_and_cover_every_lesson_view_and_exercise() {
    let mut all_differences = Vec::new();
    for lesson in LESSONS {
        if std::env::var_os("BITGROVE_RECORD").is_some() {
            record_new_links(lesson);
        }
        let missing = missing_links(lesson);
        assert!(missing.is_empty(), "{missing:?} have no record: run `BITGROVE_RECORD=1 cargo test --lib released`");
        all_differences.extend(records(lesson).iter().flat_map(differences));
    }
    assert!(all_differences.is_empty(), "{}\nThe top of {} says what to do.", all_differences.join("\n"), file!());
}

#[test]
fn a_number_may_gain_places_but_not_change() {
    assert!(missing("0.413 011", "0.4131 against 011.").is_empty());
    assert_eq!(missing("0.413 011 2", "0.414, 11 and 2.5"), ["0.413", "011", "2"]);
}
