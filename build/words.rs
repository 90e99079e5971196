//! Sorts each lesson's messages by the download that needs them.
//!
//! A lesson has one Fluent file for each language. Most of its messages are downloaded with the lesson, but the menu
//! shows every lesson's title on every page, and the lesson `compare` remarks on the methods of the others. Its
//! questions and its idea are needed only with the extras.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{Entry, Resource};
use fluent_syntax::{parser, serializer};

use crate::registry::LessonFolder;

/// The download that every page has. No module can have this name.
const EVERY_PAGE: &str = "every-page";
const EXTRAS: &str = "with-extras";

/// Writes `DOWNLOAD.LANGUAGE.ftl` for each download, without the comments.
pub fn write(lessons: &[LessonFolder], out: &Path) -> Result<(), Box<dyn Error>> {
    for language in ["en", "ja"] {
        let mut downloads: BTreeMap<&str, Vec<Entry<String>>> = BTreeMap::new();
        for lesson in lessons {
            downloads.entry(&lesson.name).or_default();
            for entry in read_entries(&lesson.path.join(format!("{language}.ftl")))? {
                downloads.entry(download_of(&entry, lesson)).or_default().push(entry);
            }
        }
        for (download, body) in downloads {
            fs::write(out.join(format!("{download}.{language}.ftl")), serializer::serialize(&Resource { body }))?;
        }
    }
    Ok(())
}

fn download_of<'lesson>(entry: &Entry<String>, lesson: &'lesson LessonFolder) -> &'lesson str {
    let Entry::Message(message) = entry else { return &lesson.name };
    let id = message.id.name.as_str();
    let route = lesson.name.replace('_', "-");
    if id.starts_with("method-") && id.ends_with("-remark") {
        "compare"
    } else if id.starts_with("method-") || id == format!("{route}-title") || id == format!("{route}-summary") {
        EVERY_PAGE
    } else if id.starts_with("quiz-") || id.starts_with("idea-") {
        EXTRAS
    } else {
        &lesson.name
    }
}

fn read_entries(file: &Path) -> Result<Vec<Entry<String>>, String> {
    let text = fs::read_to_string(file).map_err(|error| format!("{}: {error}", file.display()))?;
    match parser::parse_runtime(text.clone()) {
        Ok(resource) => Ok(resource.body),
        Err((_, errors)) => {
            let line = 1 + text.bytes().take(errors[0].pos.start).filter(|&byte| byte == b'\n').count();
            Err(format!("{}:{line}: {}", file.display(), errors[0]))
        }
    }
}
