//! The Fluent files and the code name the same messages, and a page has every message that it uses.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use super::fluent_files::{FluentMessage, folder_of, messages, parse, plain_text, references, variables, variants};
use crate::lesson::Lesson;
use crate::lesson::inputs::{LENGTH, SEED, SettingKind};
use crate::lessons::LESSONS;
use crate::lessons::compare::{NARRATED_METHODS, methods};
use crate::wording::{EXTRA_WORDS, Language, t};

/// All the Rust in and below a folder, except the tests.
fn code_under(path: &Path) -> String {
    if path.ends_with("tests") || path.ends_with("tests.rs") {
        String::new()
    } else if path.is_dir() {
        fs::read_dir(path).unwrap().map(|entry| code_under(&entry.unwrap().path())).collect()
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        fs::read_to_string(path).unwrap()
    } else {
        String::new()
    }
}

/// The ids that shared code puts together from a lesson's definition.
fn ids_made_for(lesson: &Lesson) -> Vec<String> {
    let route = lesson.id;
    let mut ids = vec![format!("idea-{route}"), format!("{route}-title"), format!("{route}-summary")];
    ids.extend(lesson.examples.iter().map(|(name, _)| format!("{route}-example-{name}")));
    for setting in lesson.settings.iter().chain(&[LENGTH, SEED]) {
        ids.push(format!("setting-{}", setting.name));
        let endings = match setting.kind {
            SettingKind::Choice(choices) => choices,
            SettingKind::Text | SettingKind::Weights | SettingKind::File => &["hint"],
            _ => setting.word.as_slice(),
        };
        ids.extend(endings.iter().map(|ending| format!("setting-{}-{ending}", setting.name)));
    }
    let methods = methods().filter(|(owner, _)| *owner == lesson).map(|(_, method)| method);
    for method in methods {
        ids.push(format!("method-{}", method.id));
        if NARRATED_METHODS.contains(&method.id) {
            ids.push(format!("method-{}-remark", method.id));
        }
    }
    ids
}

/// The ids of the messages that neither the code nor another message names.
pub fn ids_named_nowhere(is_of_interest: impl Fn(&FluentMessage) -> bool) -> BTreeSet<String> {
    let code = code_under(Path::new("src"));
    let english = messages(Language::English);
    let quoted: BTreeSet<&str> = english.iter().flat_map(|message| references(&message.pattern)).collect();
    let made: BTreeSet<String> = LESSONS.iter().flat_map(|lesson| ids_made_for(lesson)).collect();
    let is_named =
        |id: &String| made.contains(id) || quoted.contains(id.as_str()) || code.contains(&format!("\"{id}\""));
    let ids = english.iter().filter(|message| is_of_interest(message)).map(|message| message.id.clone());
    ids.filter(|id| !is_named(id)).collect()
}

/// The messages that are downloaded with a lesson, as the build script has sorted them.
fn download_of(lesson: &Lesson, language: Language) -> Vec<FluentMessage> {
    parse(lesson.content.main.get().unwrap().words[language as usize], lesson.id)
}

/// Each message in English and in Japanese. Both languages must have the same messages in the same files.
fn translations() -> Vec<(FluentMessage, FluentMessage)> {
    let [english, japanese] = Language::ALL.map(|language| {
        let by_place = |message: FluentMessage| ((message.owner.clone(), message.id.clone()), message);
        messages(language).into_iter().map(by_place).collect::<BTreeMap<_, _>>()
    });
    for (one, other, lacking) in [(&english, &japanese, "Japanese"), (&japanese, &english, "English")] {
        let missing: Vec<_> = one.keys().filter(|place| !other.contains_key(place)).collect();
        assert!(missing.is_empty(), "{lacking} lacks {missing:?}");
    }
    english.into_values().zip(japanese.into_values()).collect()
}

#[test]
fn japanese_has_every_message_with_no_other_variables_and_as_many_lines_of_code() {
    for (english, japanese) in translations() {
        let id = &english.id;
        assert!(variables(&japanese.pattern).is_subset(&variables(&english.pattern)), "{id}");
        if id.contains("listing") || id.ends_with("-captions") {
            let [english, japanese] = [&english, &japanese].map(|message| plain_text(&message.pattern));
            assert_eq!(english.matches('\n').count(), japanese.matches('\n').count(), "{id}");
        }
    }
}

/// A choice whose label fell back to another variant could become the same as another choice.
#[test]
fn a_question_has_the_same_variants_and_variables_in_japanese() {
    for (english, japanese) in translations().iter().filter(|(english, _)| english.id.starts_with("quiz-")) {
        let [one, other] = [english, japanese].map(|message| {
            let outline = variants(&message.pattern).into_iter();
            outline.map(|variant| (&variant.key, variant.default, variables(&variant.value))).collect::<Vec<_>>()
        });
        // The quiz's own buttons and score have plurals, which Japanese does without.
        if english.owner != "tools.ftl" {
            assert_eq!(one, other, "{}", english.id);
            assert_eq!(variables(&english.pattern), variables(&japanese.pattern), "{}", english.id);
        }
    }
}

#[test]
fn every_idea_shows_each_of_its_formulas_and_has_a_reference() {
    for language in Language::ALL {
        language.choose();
        for lesson in LESSONS {
            let formulas = lesson.idea().matches("<math").count();
            let text = t!(format!("idea-{}", lesson.id));
            let shown: Vec<usize> = text.lines().filter_map(|line| line.strip_prefix('#')?.parse().ok()).collect();
            assert_eq!(shown, (1..=formulas).collect::<Vec<_>>(), "{}", lesson.id);
            assert!(formulas > 0 && lesson.idea().contains("<li>"), "{} needs a formula and a reference", lesson.id);
        }
    }
}

#[test]
fn no_message_is_defined_twice() {
    for language in Language::ALL {
        let mut owners = BTreeMap::new();
        for FluentMessage { id, owner, .. } in messages(language) {
            if let Some(other) = owners.insert(id.clone(), owner.clone()) {
                panic!("{id} is defined by {other} and by {owner}. A message that both need belongs in www/locales");
            }
        }
    }
}

#[test]
fn every_message_that_the_code_names_is_defined() {
    let code = code_under(Path::new("src"));
    let defined: BTreeSet<String> = messages(Language::English).into_iter().map(|message| message.id).collect();
    let calls = code.match_indices("t!(").filter(|&(at, _)| !code[..at].ends_with(char::is_alphabetic));
    let written =
        calls.filter_map(|(at, call)| code[at + call.len()..].trim_start().strip_prefix('"')?.split('"').next());
    let made = LESSONS.iter().flat_map(|lesson| ids_made_for(lesson));
    let missing: Vec<String> = written.map(str::to_owned).chain(made).filter(|id| !defined.contains(id)).collect();
    assert!(missing.is_empty(), "these messages are not defined: {missing:?}");
}

#[test]
fn every_message_is_used() {
    let unused = ids_named_nowhere(|_| true);
    assert!(unused.is_empty(), "these messages are not used: {unused:?}");
}

/// Most of a lesson's messages are downloaded with that lesson alone, so no other page can use them.
#[test]
fn a_lessons_message_is_used_by_that_lesson_alone() {
    let all_code = code_under(Path::new("src"));
    let all_messages = Language::ALL.map(messages);
    for lesson in LESSONS {
        let own_code = code_under(&folder_of(lesson));
        let others = LESSONS.iter().filter(|other| *other != lesson);
        let other_settings: BTreeSet<String> =
            others.flat_map(|other| ids_made_for(other)).filter(|id| id.starts_with("setting-")).collect();
        let other_messages = all_messages.iter().flatten().filter(|message| !message.owner.ends_with(lesson.id));
        let quoted_elsewhere: BTreeSet<&str> =
            other_messages.flat_map(|message| references(&message.pattern)).collect();
        for FluentMessage { id, .. } in download_of(lesson, Language::English) {
            let literal = format!("\"{id}\"");
            let is_used_elsewhere = all_code.matches(&literal).count() > own_code.matches(&literal).count()
                || other_settings.contains(&id)
                || quoted_elsewhere.contains(id.as_str());
            assert!(!is_used_elsewhere, "{id} is used outside {}, and so belongs in www/locales", lesson.id);
        }
    }
}

#[test]
fn the_build_script_passes_on_every_message_of_a_lesson_unchanged() {
    for language in Language::ALL {
        let mut built = parse(language.words().get().unwrap(), "every page");
        built.extend(parse(EXTRA_WORDS.get().unwrap()[language as usize], "the extras"));
        built.extend(LESSONS.iter().flat_map(|lesson| download_of(lesson, language)));
        let built: BTreeMap<_, _> = built.into_iter().map(|message| (message.id, message.pattern)).collect();
        for message in messages(language).iter().filter(|message| crate::lessons::find(&message.owner).is_some()) {
            assert_eq!(built.get(&message.id), Some(&message.pattern));
        }
    }
}
