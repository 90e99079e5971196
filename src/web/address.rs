//! The address bar. `#/LESSON?QUERY` holds all of a page's state, so the address is rewritten at every step.
//!
//! Browsers refuse a page that writes its address too often: Safari allows 100 writes in 30 seconds. So the writes
//! pass through a leaky bucket. A burst of them is made at once. After that they are spaced out, and only the latest
//! waits its turn.

use std::cell::RefCell;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use super::shell::{DisplayMode, PageOptions};
use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lessons;

/// How many writes the bucket holds.
const BURST: f64 = 25.0;
/// The bucket leaks one write in this time.
const MILLISECONDS_PER_WRITE: u32 = 400;

/// The page that an address names.
#[derive(Clone, PartialEq)]
pub enum Route {
    Home,
    Lectures,
    /// A lecture's text slide. The options say which.
    TextSlide,
    Handout(Params),
    Glossary,
    Homework(Params),
    /// The address has this name, which is that of no page.
    Unknown(String),
    Lesson(&'static Lesson, Params),
}

impl Route {
    /// Whether it is a game's page. Outside a lecture, only the mode says so.
    pub fn is_game(&self, options: &PageOptions) -> bool {
        let Self::Lesson(_, params) = self else { return false };
        options.mode == DisplayMode::Solve || (options.lecture.is_some() && params.get("game").is_some())
    }

    pub fn current() -> (Self, PageOptions) {
        let hash = current_hash();
        let (path, query) = hash.split_once('?').unwrap_or((&hash, ""));
        let name = path.trim_matches(['#', '/']);
        let mut params = Params::parse(query);
        let options = PageOptions::take_from(&mut params);
        let route = match lessons::find(name) {
            Some(lesson) => Self::Lesson(lesson, params),
            None if name.is_empty() => Self::Home,
            None if name == "slide" && options.lecture.is_some() => Self::TextSlide,
            None if name == "handout" && options.lecture.is_some() => Self::Handout(params),
            None if ["lectures", "slide", "handout"].contains(&name) => Self::Lectures,
            None if name == "glossary" => Self::Glossary,
            None if name == "homework" => Self::Homework(params),
            None => Self::Unknown(js_sys::decode_uri_component(name).map_or_else(|_| name.to_owned(), String::from)),
        };
        (route, options)
    }
}

fn current_hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// The whole address of a link within the site.
pub fn absolute(hash: &str) -> String {
    let page = window().location().href().unwrap_or_default();
    [page.split('#').next().unwrap_or_default(), hash].concat()
}

/// Whether the site is served to this computer alone.
pub fn is_local() -> bool {
    matches!(window().location().hostname().as_deref(), Ok("" | "localhost" | "127.0.0.1" | "[::1]"))
}

/// What a lesson's page has put into the address.
#[derive(PartialEq)]
struct LessonAddress {
    lesson: &'static Lesson,
    params: Params,
    /// Whether the page shows a file of the viewer's, which the address leaves out.
    has_file: bool,
}

#[derive(Default)]
struct AddressWriter {
    /// How full the bucket was at the time `leaked_at`, in writes.
    level: f64,
    leaked_at: f64,
    /// The hash that waits its turn, and the timer that will write it.
    delayed: Option<(String, Timeout)>,
    visit: VisitId,
    /// The hash that this visit began with, or has written last.
    expected_hash: String,
    lesson: Option<LessonAddress>,
    lesson_options: PageOptions,
}

thread_local! {
    static WRITER: RefCell<AddressWriter> = RefCell::default();
}

/// Stands for the time from following one link to following the next.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct VisitId(usize);

/// Call it when the viewer has come to a new address. It forgets whatever the last page wanted to write.
pub fn start_visit() {
    WRITER.with_borrow_mut(|writer| {
        writer.visit.0 += 1;
        writer.delayed = None;
        writer.expected_hash = current_hash();
        writer.lesson = None;
    });
}

pub fn current_visit() -> VisitId {
    WRITER.with_borrow(|writer| writer.visit)
}

/// Puts a lesson's state into the address, unless it is there already.
///
/// `visit` is the one in which the lesson's page opened. A page can still hear from its timer or its worker just after
/// the viewer has left it, and must then not write over the next page's address.
pub fn set_lesson(visit: VisitId, lesson: &'static Lesson, params: Params, has_file: bool) {
    let address = Some(LessonAddress { lesson, params, has_file });
    WRITER.with_borrow_mut(|writer| {
        if writer.visit == visit && writer.lesson != address {
            writer.lesson = address;
            writer.replace_with_lesson();
        }
    });
}

/// Sets the options that the address has beside the lesson's own parameters.
pub fn set_lesson_options(options: PageOptions) {
    WRITER.with_borrow_mut(|writer| {
        if writer.lesson_options != options {
            writer.lesson_options = options;
            writer.replace_with_lesson();
        }
    });
}

/// Rewrites the address of a page that is not a lesson.
pub fn replace_if_changed(hash: &str) {
    if current_hash().trim_matches(['#', '/']) != hash.trim_matches(['#', '/']) {
        WRITER.with_borrow_mut(|writer| writer.replace(hash.to_owned()));
    }
}

/// Makes the delayed write now, if there is one. Call it before the viewer leaves this entry of the browser's history.
pub fn flush() {
    WRITER.with_borrow_mut(|writer| {
        if let Some((hash, _)) = writer.delayed.take() {
            writer.write(&hash);
        }
    });
}

/// Whether this entry of the browser's history showed a file of the viewer's, before a reload or before she left it.
pub fn had_file() -> bool {
    history().state().is_ok_and(|state| state.is_truthy())
}

/// Keeps the current entry of the browser's history for Back, and starts another.
pub fn push() {
    flush();
    // If the browser refuses, Back skips this state, and the page still works.
    history().push_state(&JsValue::NULL, "").ok();
}

/// Goes to another page, as a click on a link does.
pub fn follow_link(hash: &str) {
    flush();
    // If the browser refuses, the viewer stays on this page.
    window().location().set_hash(hash).ok();
}

impl AddressWriter {
    fn replace_with_lesson(&mut self) {
        if let Some(LessonAddress { lesson, params, .. }) = &self.lesson {
            self.replace(self.lesson_options.link(lesson.id, params.clone()));
        }
    }

    /// Rewrites the current entry of the browser's history: at once, or shortly if the bucket is full.
    fn replace(&mut self, hash: String) {
        let now = js_sys::Date::now();
        let leaked = (now - self.leaked_at) / f64::from(MILLISECONDS_PER_WRITE);
        self.level = (self.level - leaked).max(0.0);
        self.leaked_at = now;
        match &mut self.delayed {
            Some((delayed_hash, _)) => *delayed_hash = hash,
            None if self.level < BURST => self.write(&hash),
            None => self.delayed = Some((hash, Timeout::new(MILLISECONDS_PER_WRITE, flush))),
        }
    }

    fn write(&mut self, hash: &str) {
        // The browser reports a followed link a moment late, and its address must not be written over meanwhile.
        if self.expected_hash != current_hash() {
            return;
        }
        self.level += 1.0;
        let has_file = self.lesson.as_ref().is_some_and(|lesson| lesson.has_file);
        // A refusal leaves the address a step behind until the next write, and the page still works.
        history().replace_state_with_url(&has_file.into(), "", Some(hash)).ok();
        self.expected_hash = current_hash();
    }
}
