//! Every lesson writes its numbers so that they can be read, and its plurals agree with them.

use fluent_syntax::ast::{Expression, InlineExpression, Pattern, PatternElement, VariantKey};

use crate::lessons::tests::fluent_files::{FluentMessage, messages, parse, plain_text, variants};
use crate::lessons::tests::{
    assert_contrasted_numbers_differ, assert_figures_can_be_read_whole, assert_near_ties_look_different,
    assert_no_plural_after_one, assert_tiny_sources_are_singular, examples, memoryless_views, open, starts_with_plural,
};
use crate::wording::Language;

#[test]
fn no_figure_loses_its_middle_unless_the_table_beside_it_has_it_all() {
    for (lesson, query) in examples() {
        assert_figures_can_be_read_whole(lesson, &query);
    }
}

#[test]
fn numbers_that_are_set_against_each_other_never_look_equal() {
    let mut pairs = 0;
    for (lesson, query) in examples() {
        pairs += assert_contrasted_numbers_differ(lesson, &query, 60);
    }
    for (lesson, view) in memoryless_views() {
        pairs += assert_near_ties_look_different(lesson, &view);
    }
    assert!(pairs > 1, "only {pairs} pairs were checked");
}

#[test]
fn no_lesson_puts_a_plural_after_one() {
    for (lesson, query) in examples() {
        assert_no_plural_after_one(&open(lesson, &query));
    }
    for (lesson, view) in memoryless_views() {
        assert_tiny_sources_are_singular(lesson, &view);
    }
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
    // In these messages the word is a verb, or the variable is a name or a constant.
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
    assert!(
        found.is_empty(),
        r#"{found:?} would say "1 bits" or the like; write {{ COUNT($n, "bit") }} in place of {{ $n }} bits"#
    );
}

#[test]
fn a_bare_number_before_a_plural_is_caught() {
    let text = r#"test = { $a } more bits, { COUNT($b, "bit") }, { $c } { unit-digits } and { $d } apples"#;
    assert_eq!(variables_before_plurals(&parse(text, "test")[0].pattern), ["a", "c"]);
}
