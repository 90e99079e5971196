//! English says "1 bit", and never "1 bits".

use crate::lesson::question::spelt;
use crate::lesson::session::Session;
use crate::lessons::tests::helpers::{frame_at, link_of, narration_at, open, spread_of_steps, upload};

/// The nouns that the lessons count.
const PLURALS: &str = "arrivals bits blocks bytes characters children columns contexts digits dummies expansions \
                       files forks leaves lines merges models nats nodes ones others phrases questions rounds rows \
                       slides states steps symbols times trees words zeros";
/// These may stand between a number and its noun.
const ADJECTIVES: [&str; 8] = ["more", "source", "inner", "output", "leading", "random", "tree", "further"];

/// No text of the run has the number 1 before a plural.
#[track_caller]
pub fn assert_no_plural_after_one(session: &Session) {
    for step in spread_of_steps(session, 20) {
        for text in texts_at(session, step) {
            for (at, one) in text.match_indices("1 ") {
                let stands_alone = at == 0 || text[..at].ends_with([' ', '(']);
                assert!(
                    !(stands_alone && starts_with_plural(&text[at + one.len()..])),
                    "{} step {step} has a plural after 1; use COUNT in the message: {text}",
                    link_of(session)
                );
            }
        }
    }
}

/// As [`assert_no_plural_after_one`], for a file of one byte in the setting `file`.
#[track_caller]
pub fn assert_one_byte_is_singular(lesson: &str, query: &str) {
    let mut session = open(lesson, query);
    upload(&mut session, "file", "one.txt", Ok(b"x"));
    assert!(narration_at(&session, 0).contains("1 byte"), "{}", narration_at(&session, 0));
    assert_no_plural_after_one(&session);
}

/// Whether the text starts with something that is counted, in the plural.
pub fn starts_with_plural(text: &str) -> bool {
    let mut words = text.split(' ').skip_while(|word| ADJECTIVES.contains(word));
    let noun = words.next().unwrap_or_default().trim_end_matches(|letter: char| !letter.is_alphabetic());
    // In "node #1 leaves OPEN", the word is a verb.
    PLURALS.split(' ').any(|plural| plural == noun) && words.next().is_none_or(|next| !next.starts_with("OPEN"))
}

/// All the text of a step.
fn texts_at(session: &Session, step: usize) -> Vec<String> {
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
