//! The messages of all the Fluent files, as `fluent-syntax` parses them.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, Variant};
use fluent_syntax::parser;

use crate::lesson::Lesson;
use crate::lessons::LESSONS;
use crate::wording::Language;

pub struct FluentMessage {
    pub id: String,
    pub pattern: Pattern<String>,
    /// The name of a shared file, or the route of the lesson whose file it is in.
    pub owner: String,
}

pub fn folder_of(lesson: &Lesson) -> PathBuf {
    Path::new("src/lessons").join(lesson.id.replace('-', "_"))
}

pub fn parse(text: &str, owner: &str) -> Vec<FluentMessage> {
    let resource = parser::parse_runtime(text.to_owned()).unwrap_or_else(|(_, errors)| panic!("{owner}: {errors:?}"));
    let message = |entry| match entry {
        Entry::Message(message) => {
            FluentMessage { id: message.id.name, pattern: message.value.unwrap(), owner: owner.to_owned() }
        }
        other => panic!("{owner} has something that is no message: {other:?}"),
    };
    resource.body.into_iter().map(message).collect()
}

/// The messages of the shared files and of every lesson.
pub fn messages(language: Language) -> Vec<FluentMessage> {
    let mut messages = Vec::new();
    for entry in fs::read_dir(Path::new("www/locales").join(language.tag())).unwrap() {
        let entry = entry.unwrap();
        messages.extend(parse(&fs::read_to_string(entry.path()).unwrap(), &entry.file_name().to_string_lossy()));
    }
    for lesson in LESSONS {
        let file = folder_of(lesson).join(format!("{}.ftl", language.tag()));
        messages.extend(parse(&fs::read_to_string(file).unwrap(), lesson.id));
        for part in ["game", "proof"] {
            if let Ok(text) = fs::read_to_string(folder_of(lesson).join(format!("{part}/{}.ftl", language.tag()))) {
                messages.extend(parse(&text, &format!("the {part} of {}", lesson.id)));
            }
        }
    }
    messages
}

/// The variants of each selection in a pattern, and of the selections inside those.
pub fn variants(pattern: &Pattern<String>) -> Vec<&Variant<String>> {
    let mut found = Vec::new();
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression: Expression::Select { variants: own, .. } } = element {
            for variant in own {
                found.push(variant);
                found.extend(variants(&variant.value));
            }
        }
    }
    found
}

/// The elements of a pattern, and those of all its variants.
fn all_elements(pattern: &Pattern<String>) -> impl Iterator<Item = &PatternElement<String>> {
    pattern.elements.iter().chain(variants(pattern).into_iter().flat_map(|variant| &variant.value.elements))
}

/// What stands in braces anywhere in a pattern. A function's arguments stand for the call.
fn expressions(pattern: &Pattern<String>) -> Vec<&InlineExpression<String>> {
    let mut found = Vec::new();
    for element in all_elements(pattern) {
        let PatternElement::Placeable { expression } = element else { continue };
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        match inline {
            InlineExpression::FunctionReference { arguments, .. } => found.extend(&arguments.positional),
            _ => found.push(inline),
        }
    }
    found
}

pub fn variables(pattern: &Pattern<String>) -> BTreeSet<&str> {
    let mut names = BTreeSet::new();
    for expression in expressions(pattern) {
        if let InlineExpression::VariableReference { id } = expression {
            names.insert(id.name.as_str());
        }
    }
    names
}

/// The other messages that a pattern quotes.
pub fn references(pattern: &Pattern<String>) -> BTreeSet<&str> {
    let mut names = BTreeSet::new();
    for expression in expressions(pattern) {
        if let InlineExpression::MessageReference { id, .. } = expression {
            names.insert(id.name.as_str());
        }
    }
    names
}

/// Each stretch of text in a pattern and its variants, without what stands in braces.
pub fn plain_pieces(pattern: &Pattern<String>) -> impl Iterator<Item = &str> {
    all_elements(pattern).filter_map(|element| match element {
        PatternElement::TextElement { value } => Some(value.as_str()),
        PatternElement::Placeable { .. } => None,
    })
}

/// All that text together.
pub fn plain_text(pattern: &Pattern<String>) -> String {
    plain_pieces(pattern).collect()
}
