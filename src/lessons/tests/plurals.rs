//! English says "1 bit", and never "1 bits".

use std::fs;

use super::adaptive::give;
use super::{examples, frame_at, in_every_view, narration_at, open, spread_of_steps};
use crate::lesson::question::spelt;
use crate::lesson::session::Session;
use crate::wording::t;

const PLURALS: &str = "arrivals bits blocks bytes characters children columns contexts digits dummies expansions \
                       files forks leaves lines merges models nats nodes ones others phrases questions rounds rows \
                       slides states steps symbols times trees words zeros";
/// These may stand between a number and its noun.
const ADJECTIVES: [&str; 8] = ["more", "source", "inner", "output", "leading", "random", "tree", "further"];

/// Whether the text starts with something that is counted, in the plural.
fn starts_with_plural(text: &str) -> bool {
    let mut words = text.split(' ').skip_while(|word| ADJECTIVES.contains(word));
    let noun = words.next().unwrap_or_default().trim_end_matches(|letter: char| !letter.is_alphabetic());
    // As in "node #1 leaves OPEN".
    PLURALS.split(' ').any(|plural| plural == noun) && words.next().is_none_or(|next| !next.starts_with("OPEN"))
}

#[test]
fn no_message_puts_a_bare_number_before_a_plural() {
    // A limit is never 1, and nor is what is past one.
    let is_never_one = |line: &str, variable: &str| {
        variable == "limit" || line.contains("error-") && (line.contains("at most") || line.contains("past the limit"))
    };
    let verbs = ["fano-cut ", "radix-start ", "shannon-length "];
    let names_and_constants = ["optimal-column-leaves ", "compare-redundancy "];
    let exceptions = [&verbs[..], &names_and_constants].concat();
    let mut found = Vec::new();
    for file in fs::read_dir("www/locales/en").unwrap() {
        let text = fs::read_to_string(file.unwrap().path()).unwrap();
        // The last arm of a choice comes after the one for 1.
        let lines = text.lines().filter(|line| !line.trim_start().starts_with("*[other]"));
        for line in lines.filter(|line| !exceptions.iter().any(|name| line.starts_with(name))) {
            for (variable, rest) in line.split("{ $").skip(1).filter_map(|piece| piece.split_once(" } ")) {
                if (starts_with_plural(rest) || rest.starts_with("{ unit-digits")) && !is_never_one(line, variable) {
                    found.push(line.to_owned());
                }
            }
        }
    }
    assert!(found.is_empty(), "use COUNT in:\n{}", found.join("\n"));
}

/// All the text of a step.
fn texts(session: &Session, step: usize) -> Vec<String> {
    let frame = frame_at(session, step);
    let mut texts = vec![narration_at(session, step)];
    for panel in frame.scene.rows.iter().flat_map(|row| &row.panels) {
        texts.extend(panel.legend.iter().map(|key| key.label.clone()));
        if let crate::scene::Figure::Tree(tree) = &panel.figure {
            texts.extend(tree.nodes.iter().filter_map(|node| node.tip.clone()));
        }
    }
    for sheet in frame.sheets() {
        texts.extend([sheet.title].into_iter().chain(sheet.headers).chain(sheet.rows.into_iter().flatten()));
    }
    if let Some(question) = session.run().unwrap().question(step) {
        texts.push(spelt(&question.prompt));
        texts.extend(question.choices.iter().map(|choice| spelt(&choice.why)));
    }
    texts.extend(session.problem().map(|problem| problem.text));
    texts
}

#[test]
fn no_lesson_says_one_of_a_plural() {
    let of_one = [
        ("partition", "budget=1"),
        ("poisson", "arrivals=1&channel-rate=1"),
        ("ctw", "message=1"),
        ("ctw", "message=1&view=decode"),
        ("ctw", "message=1&depth=unbounded"),
        ("ctw-memory", "message=1&nodes=1&depth=1"),
        ("files", "nodes=1&depth=1"),
        ("radix", "number=1"),
        ("kraft", "code=1"),
        ("aifv-shapes", "symbols=1&rank=0"),
    ];
    let small = in_every_view(&["source=a:1&length=1&arrivals=1", "source=1 1&length=1&arrivals=1"]);
    let cases = examples().chain(small).chain(of_one.map(|(lesson, query)| (lesson, query.to_owned())));
    let mut sessions: Vec<Session> = cases.map(|(lesson, query)| open(lesson, &query)).collect();
    for (lesson, query) in [("files", ""), ("ctw-memory", "view=sweep&file-depth=1")] {
        let mut session = open(lesson, query);
        give(&mut session, "file", "one.txt", Ok(b"x"));
        assert!(narration_at(&session, 0).contains("1 byte"));
        sessions.push(session);
    }
    for session in sessions {
        for text in spread_of_steps(&session, 20).flat_map(|step| texts(&session, step)) {
            for (at, _) in text.match_indices("1 ") {
                let stands_alone = text[..at].is_empty() || text[..at].ends_with([' ', '(']);
                assert!(
                    !(stands_alone && starts_with_plural(&text[at + 2..])),
                    "{}: {text}",
                    session.inputs().lesson.id
                );
            }
        }
    }
}

#[test]
fn a_count_goes_by_the_number_as_it_is_written() {
    assert_eq!(t!("sheet-after-merges", merges = 1), "after 1 merge");
    for (merges, said) in [("1", "1 merge"), ("0", "0 merges"), ("1,001", "1,001 merges"), ("1.0", "1.0 merges")] {
        assert_eq!(t!("sheet-after-merges", merges = merges), format!("after {said}"));
    }
}
