//! The translation files and the code name the same messages.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::lectures::shipped::SHIPPED;
use crate::lesson::inputs::{LENGTH, SEED, SettingKind};
use crate::lessons::LESSONS;
use crate::lessons::compare::METHODS;
use crate::wording::{Language, t};

fn text_under(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(_) if path.ends_with("tests") => String::new(),
        Ok(entries) => entries.map(|entry| text_under(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

/// The names that the code puts together from parts.
fn built_names() -> Vec<String> {
    let mut names = Vec::new();
    for lesson in LESSONS {
        names.push(format!("idea-{}", lesson.id));
        names.extend(["title", "summary"].map(|part| format!("{}-{part}", lesson.id)));
        names.extend(lesson.examples.iter().map(|(name, _)| format!("{}-example-{name}", lesson.id)));
        for setting in lesson.settings.iter().chain(&[LENGTH, SEED]) {
            names.push(format!("setting-{}", setting.name));
            let parts = match setting.kind {
                SettingKind::Choice(choices) => choices,
                SettingKind::Text | SettingKind::File => &["hint"],
                _ => setting.word.as_slice(),
            };
            names.extend(parts.iter().map(|part| format!("setting-{}-{part}", setting.name)));
        }
    }
    for method in METHODS.iter().flat_map(|&(_, methods)| methods) {
        names.extend(["", "-remark"].map(|part| format!("method-{}{part}", method.id)));
    }
    for shipped in &SHIPPED {
        names.extend(["", "-summary", "-captions"].map(|part| format!("lecture-{}{part}", shipped.id)));
    }
    names
}

/// Each message's text, by name.
fn messages(language: Language) -> BTreeMap<String, String> {
    let (mut messages, mut name) = (BTreeMap::<String, String>::new(), String::new());
    for line in text_under(&Path::new("www/locales").join(language.tag())).lines().filter(|line| !line.starts_with('#'))
    {
        let start = line.split_once(" =").filter(|_| line.starts_with(char::is_alphabetic));
        name = start.map_or(name, |(name, _)| name.to_owned());
        *messages.entry(name.clone()).or_default() += &[start.map_or(line, |(_, text)| text), "\n"].concat();
    }
    messages
}

#[test]
fn japanese_has_every_message_with_no_other_variables_and_as_many_lines_of_code() {
    let [english, japanese] = Language::ALL.map(messages);
    assert_eq!(english.keys().filter(|name| !japanese.contains_key(*name)).collect::<Vec<_>>(), [""; 0]);
    let variables = |text: &str| -> BTreeSet<String> {
        text.split('$')
            .skip(1)
            .map(|rest| rest.chars().take_while(|letter| letter.is_ascii_lowercase() || *letter == '_').collect())
            .collect()
    };
    for (name, text) in &japanese {
        assert!(variables(text).is_subset(&variables(&english[name])), "{name}");
        if name.contains("listing") || name.ends_with("-captions") {
            assert_eq!(text.trim().lines().count(), english[name].trim().lines().count(), "{name}");
        }
    }
}

#[test]
fn every_idea_shows_each_of_its_formulas_and_has_a_reference() {
    for language in Language::ALL {
        language.choose();
        for lesson in LESSONS {
            let text = t!(format!("idea-{}", lesson.id));
            let shown: Vec<usize> = text.lines().filter_map(|line| line.strip_prefix('#')?.parse().ok()).collect();
            assert_eq!(shown, (1..=lesson.idea().matches("<math").count()).collect::<Vec<_>>(), "{}", lesson.id);
            assert!(!shown.is_empty() && lesson.idea().contains("<li>"), "{}", lesson.id);
        }
    }
}

#[test]
fn every_message_is_defined_once_and_used() {
    let (code, files) = (text_under(Path::new("src")), text_under(Path::new("www/locales/en")));
    let definitions = files.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let mut defined = BTreeSet::new();
    for name in definitions.map(|line| line.split(' ').next().unwrap()) {
        assert!(defined.insert(name), "{name} is defined twice");
        assert!(
            code.contains(&format!("\"{name}\""))
                || files.contains(&format!("{{ {name} }}"))
                || built_names().iter().any(|built| built == name),
            "{name} is unused"
        );
    }
    let calls = code.match_indices("t!(").filter(|&(at, _)| !code[..at].ends_with(char::is_alphabetic));
    let written =
        calls.filter_map(|(at, call)| code[at + call.len()..].trim_start().strip_prefix('"')?.split('"').next());
    for name in written.map(str::to_owned).chain(built_names()) {
        assert!(defined.contains(name.as_str()), "{name} is not defined");
    }
}

/// A lesson's file is downloaded with that lesson alone.
#[test]
fn a_message_is_used_only_where_its_file_has_come() {
    let (code, english) = (text_under(Path::new("src")), Path::new("www/locales/en"));
    let names = |file: &str| -> Vec<String> {
        let text = text_under(&english.join(format!("{file}.ftl")));
        let definitions = text.lines().filter(|line| line.starts_with(char::is_alphabetic));
        definitions.map(|line| line.split(' ').next().unwrap().to_owned()).collect()
    };
    let check = |files: &[&str], users: &str| {
        for name in files.iter().flat_map(|file| names(file)) {
            let literal = format!("\"{name}\"");
            assert_eq!(users.matches(&literal).count(), code.matches(&literal).count(), "{name} is used elsewhere");
            assert!(!name.starts_with("setting-") && !name.ends_with("-title") || users.contains(&literal), "{name}");
            for language in Language::ALL {
                let folder = Path::new("www/locales").join(language.tag());
                let own: String = files.iter().map(|file| text_under(&folder.join(format!("{file}.ftl")))).collect();
                let count = |text: &str| text.matches(&format!("{{ {name} }}")).count();
                assert_eq!(count(&own), count(&text_under(&folder)), "{name} is quoted elsewhere");
            }
        }
    };
    for lesson in LESSONS {
        check(&[lesson.id], &text_under(&Path::new("src/lessons").join(lesson.id.replace('-', "_"))));
    }
}
