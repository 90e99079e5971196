//! Inputs that many tests share, and the lists of lessons and views that the registry gives.

use crate::lesson::Lesson;
use crate::lesson::guide::LessonGuide;
use crate::lesson::inputs::SourceKind;
use crate::lesson::inputs::{Inputs, Memoryless, SettingKind};
use crate::lesson::params::Params;
use crate::lessons::{GUIDES, LESSONS};

/// A source whose optimal AIFV code takes more than one round to find.
pub const TEN_SYMBOLS: &str = "source=.45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005";
/// The smallest source. A lesson that needs two symbols refuses it.
pub const ONE_SYMBOL: &str = "source=a:1";
/// A text that must get into no link. The tests look for the word "diary".
pub const SECRET: &str = "Dear diary, nobody must read this";

/// The query of a source with these weights.
pub fn source_with_weights(weights: impl Iterator<Item = u64>) -> String {
    format!("source={}", weights.map(|weight| weight.to_string()).collect::<Vec<_>>().join(" "))
}

/// A source with a symbol for each byte. A lesson that has a lower limit refuses it.
pub fn large_source() -> String {
    source_with_weights(1..=256)
}

/// Queries for sources that are hard to draw: wide, deep, tiny, or with long and unusual names. Each starts with
/// `settings`.
pub fn awkward_sources(settings: &str) -> Vec<String> {
    let fibonacci = std::iter::successors(Some((1, 1)), |&(first, second)| Some((second, first + second)));
    let sources = [
        ONE_SYMBOL,
        &large_source(),
        &source_with_weights(std::iter::repeat_n(1, 26)),
        &source_with_weights(fibonacci.map(|(first, _)| first).take(30)),
        "source=a:1 b:1e-30",
        "source=a:1 b:1&message=",
        "source=Wednesday:5 antidisestablishmentarianism:3 WWWWWWWW:2 x:1",
        "source=Wednesday_evening:5 b:2 c:1",
        "text=あ😀a いろは👨‍👩‍👧ああ",
    ];
    sources.iter().map(|source| format!("{settings}&{source}")).collect()
}

/// The queries of [`awkward_sources`], except those that have the source `left_out`.
pub fn awkward_sources_except(left_out: &str, settings: &str) -> Vec<String> {
    let mut queries = awkward_sources(settings);
    queries.retain(|query| !query.ends_with(left_out));
    queries
}

/// With `BITGROVE_LESSONS=fano,huffman`, the tests that run over all lessons take only those.
fn is_chosen(lesson: &Lesson) -> bool {
    std::env::var("BITGROVE_LESSONS").ok().is_none_or(|routes| routes.split(',').any(|route| route == lesson.id))
}

/// The guide of each lesson.
pub fn guides() -> impl Iterator<Item = &'static LessonGuide> {
    GUIDES.get().unwrap().iter().copied().filter(|guide| is_chosen(guide.lesson))
}

/// Each example of each lesson, as a route and a query.
pub fn examples() -> impl Iterator<Item = (&'static str, String)> {
    LESSONS
        .iter()
        .filter(|lesson| is_chosen(lesson))
        .flat_map(|lesson| lesson.examples.iter().map(|(_, query)| (lesson.id, (*query).to_owned())))
}

/// The lessons whose source is a list of symbols with their weights.
pub fn memoryless_lessons() -> impl Iterator<Item = &'static Lesson> {
    LESSONS
        .iter()
        .copied()
        .filter(|lesson| is_chosen(lesson) && lesson.source_kind.is_some_and(|kind| kind.name() == Memoryless.name()))
}

/// The names and the values of the choices that switch a lesson between its views.
pub fn view_switches(lesson: &Lesson) -> Vec<(&'static str, &'static [&'static str])> {
    let mut switches = Vec::new();
    for setting in lesson.settings {
        if let SettingKind::Choice(views) = setting.kind
            && lesson.restarts_on(setting.name)
        {
            switches.push((setting.name, views));
        }
    }
    switches
}

/// Each view of each lesson that shows a memoryless source, as a route and a query. A lesson's first view has the empty
/// query.
pub fn memoryless_views() -> Vec<(&'static str, String)> {
    let mut found = Vec::new();
    for lesson in memoryless_lessons() {
        found.push((lesson.id, String::new()));
        for (name, views) in view_switches(lesson) {
            for view in views {
                let query = format!("{name}={view}");
                let inputs = Inputs::new(lesson, Params::parse(&query));
                if inputs.has_source() && inputs.default_text(name) != *view {
                    found.push((lesson.id, query));
                }
            }
        }
    }
    found
}
