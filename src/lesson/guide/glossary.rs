//! The glossary, which is made of the terms of all the lessons.
//!
//! A term's words are the message `term-ID-NAME`, which has three lines:
//!
//! ```text
//! Mean length L
//! mean length | mean lengths | L
//! Its definition.
//! ```
//!
//! The second line has the *forms* by which it is recognised in a text. A lesson recognises its own terms, and those of
//! the lessons that it needs. If two have the same form, the nearer lesson wins, so a letter has one meaning on a page.
//! A form that is also an everyday word is written as in `~move`, and only its own lesson recognises it.

use super::LessonGuide;
use crate::scene::Panel;

pub struct Term {
    pub name: &'static str,
    /// A query with a step, and the id of a panel at that step.
    picture: Option<(&'static str, &'static str)>,
}

impl Term {
    pub const fn new(name: &'static str) -> Self {
        Self { name, picture: None }
    }

    /// Illustrates it with a panel of its lesson, which must be clear at 270×240 and need no worker.
    pub const fn pictured(self, query: &'static str, panel: &'static str) -> Self {
        Self { picture: Some((query, panel)), ..self }
    }
}

/// A term in the viewer's language.
#[derive(Clone)]
pub struct Definition {
    pub guide: &'static LessonGuide,
    term: &'static Term,
    pub title: String,
    pub forms: Vec<String>,
    pub meaning: String,
}

impl PartialEq for Definition {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.term, other.term) && self.title == other.title
    }
}

impl Definition {
    pub fn has_picture(&self) -> bool {
        self.term.picture.is_some()
    }

    /// Its lesson's content must have been downloaded.
    pub fn picture(&self) -> Option<Panel> {
        let (query, panel) = self.term.picture?;
        self.guide.lesson.bare_panel(query, panel)
    }
}

/// The terms that one lesson defines.
pub fn defined_by(guide: &'static LessonGuide) -> Vec<Definition> {
    definitions(guide, true)
}

fn definitions(guide: &'static LessonGuide, has_everyday_forms: bool) -> Vec<Definition> {
    let read_form = |form: &str| match form.strip_prefix('~') {
        Some(everyday) => has_everyday_forms.then(|| everyday.to_owned()),
        None => Some(form.to_owned()),
    };
    let define = |term: &'static Term| {
        let text = guide.say("term", term.name);
        let mut lines = text.lines();
        let mut line = || lines.next().unwrap_or_default().to_owned();
        let title = line();
        let forms = line().split(" | ").filter_map(read_form).collect();
        Definition { guide, term, title, forms, meaning: line() }
    };
    guide.terms.iter().map(define).collect()
}

/// The terms that the lesson with this route recognises, from the nearest lesson to the furthest.
pub fn known_to(route: &'static str, guides: &[&'static LessonGuide]) -> Vec<Definition> {
    let mut routes = vec![route];
    let mut known = Vec::new();
    let mut next = 0;
    while let Some(&route) = routes.get(next) {
        next += 1;
        let Some(guide) = guides.iter().find(|guide| guide.lesson.id == route) else { continue };
        known.extend(definitions(guide, route == routes[0]));
        for needed in guide.lesson.course.needs {
            if !routes.contains(needed) {
                routes.push(needed);
            }
        }
    }
    known
}
