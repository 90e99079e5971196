//! The quiz: the rules for every question, and answers that were worked out apart from the code that asks.

use std::collections::BTreeSet;

use super::{narration_at, open};
use crate::lesson::Lesson;
use crate::lesson::question::{Draft, Question, spelt};
use crate::lesson::session::Session;
use crate::lessons::{LESSONS, find};

fn question_at(session: &Session, step: usize) -> Option<Question> {
    session.run().unwrap().question(step)
}

/// Of a long run, those at its start, middle and end.
fn questions(session: &Session) -> Vec<(usize, Question)> {
    let last = session.last_step();
    let steps = (0..=last).filter(|step| step.min(&(last - step)) < &150 || step.abs_diff(last / 2) < 30);
    steps.filter_map(|step| Some((step, question_at(session, step)?))).collect()
}

fn labels(question: &Question, is_right: bool) -> Vec<String> {
    let chosen = question.choices.iter().filter(|choice| choice.is_right == is_right);
    chosen.map(|choice| spelt(&choice.label)).collect::<BTreeSet<_>>().into_iter().collect()
}

fn exercises(lesson: &'static Lesson) -> impl Iterator<Item = Session> {
    // Each of these compresses a file nine times.
    let seeds = if lesson.id == "files" { 3 } else { 19 };
    (0..seeds).chain([u32::MAX]).map(|seed| open(lesson.id, &lesson.exercise(seed).to_string()))
}

fn checked(session: &Session) -> Vec<(usize, Question)> {
    let all = questions(session);
    for (step, question) in &all {
        let context = format!("{} at {step}: {question:?}", session.inputs().lesson.link(&session.inputs().params));
        let [right, wrong] = [true, false].map(|is_right| labels(question, is_right));
        assert!(*step < session.last_step() && !right.is_empty() && !wrong.is_empty(), "{context}");
        let distinct: BTreeSet<_> = right.iter().chain(&wrong).collect();
        assert!(distinct.len() == question.choices.len() && distinct.len() <= 5, "{context}");
        let texts = question.choices.iter().flat_map(|choice| [(&choice.label, 30), (&choice.why, 170)]);
        for (text, most) in texts.chain([(&question.prompt, 140)]) {
            let text = spelt(text);
            assert!((1..=most).contains(&text.chars().count()), "{context}");
            assert!(!text.contains('\u{e000}') && !text.contains("NaN"), "{context}");
        }
        let ties = question.choices.iter().filter(|choice| choice.is_right && spelt(&choice.why).contains(" tie"));
        assert_eq!(ties.count(), right.len() - 1, "{context}");
        assert_eq!(question_at(session, *step).as_ref(), Some(question));
    }
    all
}

#[test]
fn every_example_keeps_the_rules_and_the_first_has_questions() {
    for lesson in LESSONS {
        for (_, query) in lesson.examples {
            assert!(!checked(&open(lesson.id, query)).is_empty() || !query.is_empty(), "{}", lesson.id);
        }
    }
}

#[test]
fn exercises_differ_and_open_with_questions_whose_answers_move() {
    for lesson in LESSONS {
        let (mut inputs, mut firsts) = (Vec::new(), Vec::new());
        for session in exercises(lesson) {
            let (link, all) = (lesson.link(&session.inputs().params), checked(&session));
            assert!(session.problem().is_none() && !all.is_empty(), "{link}");
            assert!(session.inputs().bars().is_none_or(|bars| bars.notes.is_empty()), "{link}");
            firsts.extend(all.iter().map(|(_, question)| question.choices[0].is_right));
            inputs.push(link);
        }
        assert!(firsts.contains(&true) && firsts.contains(&false), "{}", lesson.id);
        assert!(4 * inputs.iter().collect::<BTreeSet<_>>().len() >= 3 * inputs.len(), "{inputs:?}");
    }
}

/// A printed worksheet holds only its seed.
#[test]
fn a_seed_keeps_its_exercise() {
    assert_eq!(find("huffman").unwrap().exercise(1).get("source"), Some("a:0.15 b:0.05 c:0.35 d:0.1 e:0.05 f:0.3"));
}

#[test]
fn odd_sources_keep_the_rules() {
    let sources =
        ["a:1", "1 1", "1 1 1 1 1 1 1", "1 1e-30 1e-60", "a-very-long-name-indeed:2 a-very-long-name-too:1 c:1"];
    for lesson in LESSONS.iter().filter(|lesson| lesson.defaults.contains("source=a:")) {
        for source in sources.into_iter().chain(["1 ".repeat(256).as_str()]) {
            checked(&open(lesson.id, &format!("source={source}")));
        }
        checked(&open(lesson.id, "message="));
    }
    for (lesson, query) in [
        ("huffman", "radix=16&text=the quick brown fox jumps over the lazy dog"),
        ("ctw", "depth=0"),
        ("ctw", "depth=16&message=1"),
        ("ctw", "message="),
        ("ctw-memory", "message="),
        ("ctw-memory", "nodes=1"),
        ("radix", "number=0"),
        ("radix", "number=1e40"),
        ("kraft", "code=0"),
        ("aifv-shapes", "symbols=1&rank=0"),
        ("partition", "budget=2"),
    ] {
        checked(&open(lesson, query));
    }
}

#[test]
fn answers_are_those_worked_by_hand() {
    let cases: &[(&str, &str, usize, &[&str])] = &[
        ("huffman", "source=4 3 2 1", 0, &["c + d"]),
        ("huffman", "source=4 3 2 1", 3, &["{c, d} + b"]),
        ("huffman", "source=7 1 1 1", 0, &["b + c", "b + d", "c + d"]),
        ("huffman", "source=4 2 2 1 1", 3, &["b + c", "{d, e} + b", "{d, e} + c"]),
        ("huffman", "source=5 2 2 2 1&radix=3", 0, &["b + c + e", "b + d + e", "c + d + e"]),
        ("fano", "source=3 1 1 1 1", 1, &["After a", "After b"]),
        ("hu-tucker", "source=1 6 1 2", 0, &["c + d"]),
        ("hu-tucker", "source=1 1 1 1", 0, &["a + b", "b + c", "c + d"]),
        ("hu-tucker", "source=1 1 1 1", 8, &["a + b", "c + d"]),
        ("shannon", "source=4 3 2 1", 9, &["3"]),
        ("shannon", "source=4 3 2 1", 10, &["0.7"]),
        ("shannon", "source=4 3 2 1", 11, &["101"]),
        ("tunstall", "source=2 1 1&words=9", 2, &["a\u{200a}a", "b", "c"]),
        ("arithmetic", "source=1 4 5&message=cb", 1, &["1"]),
        ("arithmetic", "source=1 4 5&message=cb", 3, &["[0.55, 0.75)"]),
        ("arithmetic", "source=1 4 5&message=cb", 4, &["0"]),
        ("radix", "number=13.75", 0, &["Digit 1, leaving 6"]),
        ("radix", "number=13.75", 4, &["Digit 1, leaving 0.5"]),
        ("radix", "numeral=72.3&radix=8", 2, &["0.375"]),
        ("kraft", "code=0 011 11", 1, &["1/8"]),
        ("kraft", "code=0 011 11", 5, &["11"]),
        ("kraft", "code=0 011 11", 6, &["Nothing"]),
        ("kraft", "code=0 10 11", 6, &["Instantaneous"]),
        ("aifv", "table=a=0 b=10 c=11/1 d=1100%0Aa=01 b=10 c=11/1 d=1100&message=cba", 2, &["T₁"]),
        ("aifv", "table=a=0 b=10 c=11/1 d=1100%0Aa=01 b=10 c=11/1 d=1100&message=cba", 4, &["T₀"]),
        ("aifv-simple", "source=9 6 4 1", 0, &["It rises"]),
        ("aifv-simple", "source=1 1 1 1", 0, &["It stays"]),
        ("ctw", "message=0110100&past=010", 10, &["001"]),
        ("ctw", "message=1110&depth=0", 16, &["7/8 (0.875)"]),
        ("dynamic", "source=1 1 1 1&message=ab", 4, &["001"]),
        ("poisson", "view=merge&source=0.9 0.05 0.05", 0, &["b + a", "c + a"]),
    ];
    for &(lesson, query, step, right) in cases {
        let question = question_at(&open(lesson, query), step);
        assert_eq!(
            question.map(|question| labels(&question, true)).unwrap_or_default(),
            right,
            "{lesson}?{query} at {step}"
        );
    }
}

/// What the next step's narration must say if `label` is the run's own answer, where it names the answer at all.
fn echoes(prompt: &str, label: &str) -> Option<Vec<String>> {
    let has = |words: &str| prompt.contains(words);
    Some(vec![match label {
        _ if has("nodes merge") => return Some(label.split(" + ").map(|node| format!("{node} (")).collect()),
        _ if has("are joined") => format!("{} are the first", label.replace(" + ", " and ")),
        _ if has("is cut next") => label.replace("After", "after"),
        _ if has("leaves OPEN") => format!("Node {label} leaves"),
        _ if has("is expanded") => format!("leaf is {label} ("),
        _ if has("Which context") => format!(", {label}, is its context"),
        _ if has("its length l") => format!("l = {label}"),
        _ if has("binary digits of F") => format!("F is 0.{label}"),
        _ if has("Which tree") && label == "T₀" => "leaf".to_owned(),
        _ if has("Which tree") || has("interval become") || has("is it worth") || has("node weigh") => label.to_owned(),
        _ if has("does it claim") => format!("claims {label} "),
        _ if has("next price") => format!("= {label},"),
        _ if has("What is Q₀₁") => format!("probability {label}."),
        _ if has("its redundancy") => format!("is {label} above"),
        _ if has("add to the rank") => format!("number {label},"),
        _ if has("Which letter") => format!("and {label} has"),
        _ if has("under recency") && label.contains("evicts") => label.replace("It evicts", "later than that of"),
        _ if has("under lru") => label.replace("It evicts", "gets memory:"),
        "It gets no memory" => "only a stamp".to_owned(),
        "Read on down" => "further down.".to_owned(),
        _ if has("peeks") => label.replace("Output", "must be"),
        "Nothing" if has("next move") => "no bit goes out".to_owned(),
        _ if has("next move") => format!("so {label} goes out"),
        "Both" => "both get through".to_owned(),
        "Neither" => "both lose".to_owned(),
        "Only Huffman’s" => "that is the price".to_owned(),
        "Only the optimal code’s" => "is cut off, but".to_owned(),
        _ if has("next state") || has("cumulative") => format!(" {label}"),
        "None" => return None,
        _ if has("swap with") => format!("swaps with {label},"),
        _ => return None,
    }])
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    let mut echoed = 0;
    let drawn = LESSONS.iter().filter(|lesson| lesson.id != "files").flat_map(|lesson| exercises(lesson).take(8));
    for session in drawn.chain([open("arithmetic", "precision=3"), open("poisson", ""), open("aifv", "trees=3")]) {
        for (step, question) in questions(&session) {
            let (prompt, next) = (spelt(&question.prompt), narration_at(&session, step + 1));
            let is_said = |label: &String| Some(echoes(&prompt, label)?.iter().all(|words| next.contains(words)));
            let said: Vec<bool> = labels(&question, true).iter().filter_map(is_said).collect();
            assert!(said.is_empty() || said.contains(&true), "{prompt} {:?} {next}", labels(&question, true));
            echoed += usize::from(!said.is_empty());
        }
    }
    assert!(echoed > 500, "{echoed}");
}

#[test]
fn nodes_of_equal_f_are_all_right() {
    let (session, mut ties) = (open("partition", "source=1 1 1 1"), 0);
    for (_, question) in checked(&session).iter().filter(|(_, question)| spelt(&question.prompt).contains("OPEN")) {
        ties += labels(question, true).len() - 1;
    }
    assert!(ties > 0);
}

#[test]
fn a_mistake_that_gives_the_right_answer_is_not_listed() {
    let finished = |offers: &[(&str, bool)]| {
        let mut draft = Draft::in_order("?".to_owned());
        for &(label, is_right) in offers {
            draft.offer(label.to_owned(), is_right, "why".to_owned());
        }
        draft.finish(0, None).map(|question| [true, false].map(|is_right| labels(&question, is_right).concat()))
    };
    assert_eq!(finished(&[("1", false), ("2", false), ("1", true)]), Some(["1", "2"].map(str::to_owned)));
    assert_eq!(finished(&[("1", false), ("1", true)]), None);
}
