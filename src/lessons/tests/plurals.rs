//! English says "1 bit", and never "1 bits".

use fluent_syntax::ast::{Expression, InlineExpression, Pattern, PatternElement, VariantKey};

use super::adaptive::give;
use super::fluent_files::{FluentMessage, messages, parse, plain_text, variants};
use super::{examples, frame_at, in_every_view, narration_at, open, spread_of_steps};
use crate::lesson::question::spelt;
use crate::lesson::session::Session;
use crate::wording::{Language, t};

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

/// The variables that stand directly before a plural in a pattern, not counting its variants.
fn variables_before_plurals(pattern: &Pattern<String>) -> Vec<&str> {
    let inline = |index: usize| match pattern.elements.get(index)? {
        PatternElement::Placeable { expression: Expression::Inline(inline) } => Some(inline),
        _ => None,
    };
    let mut found = Vec::new();
    for (index, element) in pattern.elements.iter().enumerate().skip(1) {
        let PatternElement::TextElement { value: text } = element else { continue };
        let Some(InlineExpression::VariableReference { id: variable }) = inline(index - 1) else { continue };
        let is_before_digits = text == " "
            && matches!(inline(index + 1), Some(InlineExpression::MessageReference { id, .. }) if id.name == "unit-digits");
        if is_before_digits || text.strip_prefix(' ').is_some_and(starts_with_plural) {
            found.push(variable.name.as_str());
        }
    }
    found
}

#[test]
fn no_message_puts_a_bare_number_before_a_plural() {
    let verbs = ["fano-cut", "radix-start", "shannon-length"];
    let names_and_constants = ["optimal-column-leaves", "compare-redundancy"];
    let exceptions = [&verbs[..], &names_and_constants].concat();
    let mut found = Vec::new();
    for FluentMessage { id, pattern, .. } in messages(Language::English) {
        // A limit is never 1, and nor is a number that is past one.
        let text = plain_text(&pattern);
        let is_past_limit = id.contains("error-") && (text.contains("at most") || text.contains("past the limit"));
        // The variant `other` comes after the one for 1.
        let other = VariantKey::Identifier { name: "other".to_owned() };
        let singular_variants = variants(&pattern).into_iter().filter(|variant| variant.key != other);
        let patterns = singular_variants.map(|variant| &variant.value).chain([&pattern]);
        let has_bare_number = patterns.flat_map(variables_before_plurals).any(|variable| variable != "limit");
        if has_bare_number && !is_past_limit && !exceptions.contains(&id.as_str()) {
            found.push(id);
        }
    }
    assert!(found.is_empty(), "use COUNT in {found:?}");
}

#[test]
fn a_bare_number_before_a_plural_is_caught() {
    let text = r#"test = { $a } more bits, { COUNT($b, "bit") }, { $c } { unit-digits } and { $d } apples"#;
    assert_eq!(variables_before_plurals(&parse(text, "test")[0].pattern), ["a", "c"]);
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
    crate::wording::learn([r#"test-merges = after { COUNT($merges, "merge") }"#, ""]);
    assert_eq!(t!("test-merges", merges = 1), "after 1 merge");
    for (merges, said) in [("1", "1 merge"), ("0", "0 merges"), ("1,001", "1,001 merges"), ("1.0", "1.0 merges")] {
        assert_eq!(t!("test-merges", merges = merges), format!("after {said}"));
    }
}
