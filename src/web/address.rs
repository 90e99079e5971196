//! The address bar: `#/LESSON?QUERY` holds all of a page's state.

use std::cell::RefCell;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use super::shell::Options;
use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lessons;

// Browsers refuse a page that writes its address too often: Safari, more than 100 times in 30 seconds.
const BURST: f64 = 25.0;
const MILLISECONDS_PER_WRITE: u32 = 400;

#[derive(Clone, PartialEq)]
pub enum Route {
    Home,
    Lectures,
    Unknown(String),
    Lesson(&'static Lesson, Params),
}

impl Route {
    pub fn current() -> (Self, Options) {
        let hash = present_hash();
        let (path, query) = hash.split_once('?').unwrap_or((&hash, ""));
        let (name, mut params) = (path.trim_matches(['#', '/']), Params::parse(query));
        let options = Options::take_from(&mut params);
        let route = match lessons::find(name) {
            Some(lesson) => Self::Lesson(lesson, params),
            None if name.is_empty() => Self::Home,
            None if name == "lectures" => Self::Lectures,
            None => Self::Unknown(js_sys::decode_uri_component(name).map_or_else(|_| name.to_owned(), String::from)),
        };
        (route, options)
    }
}

fn present_hash() -> String {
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

#[derive(Default)]
struct Writer {
    /// Writes made lately; it drains as time passes.
    debt: f64,
    drained_at: f64,
    waiting: Option<(String, Timeout)>,
    /// The hash that the page on show came with, or last wrote.
    own: Option<String>,
    has_file: bool,
}

thread_local! {
    static WRITER: RefCell<Writer> = RefCell::default();
}

/// Rewrites the present history entry: at once, or shortly if there has been a run of writes.
pub fn replace(hash: String) {
    WRITER.with_borrow_mut(|writer| {
        let now = js_sys::Date::now();
        writer.debt = (writer.debt - (now - writer.drained_at) / f64::from(MILLISECONDS_PER_WRITE)).max(0.0);
        writer.drained_at = now;
        match &mut writer.waiting {
            Some((waiting, _)) => *waiting = hash,
            None if writer.debt < BURST => writer.write(&hash),
            None => writer.waiting = Some((hash, Timeout::new(MILLISECONDS_PER_WRITE, flush))),
        }
    });
}

pub fn replace_if_changed(hash: &str) {
    if present_hash().trim_matches(['#', '/']) != hash.trim_matches(['#', '/']) {
        replace(hash.to_owned());
    }
}

/// Makes the write that is waiting, before the viewer leaves this entry.
pub fn flush() {
    WRITER.with_borrow_mut(|writer| {
        if let Some((hash, _)) = writer.waiting.take() {
            writer.write(&hash);
        }
    });
}

/// The viewer has come to the present address. A write that is waiting was for another.
pub fn arrive() {
    WRITER.with_borrow_mut(|writer| {
        writer.waiting = None;
        writer.own = Some(present_hash());
        writer.has_file = false;
    });
}

/// From the next write on, notes in the history entry whether the page has a file that the address leaves out.
pub fn note_file(has_file: bool) {
    WRITER.with_borrow_mut(|writer| writer.has_file = has_file);
}

/// Whether Back or Forward has led to such an entry.
pub fn had_file() -> bool {
    history().state().is_ok_and(|state| state.is_truthy())
}

/// Keeps the present entry for Back, and starts another.
pub fn push() {
    flush();
    history().push_state(&JsValue::NULL, "").ok();
}

impl Writer {
    fn write(&mut self, hash: &str) {
        // The page hears of a link that was followed only later, and must not write over it meanwhile.
        if self.own.as_ref().is_some_and(|own| *own != present_hash()) {
            return;
        }
        self.debt += 1.0;
        // A refusal leaves the address a step behind until the next write, and the page still works.
        history().replace_state_with_url(&self.has_file.into(), "", Some(hash)).ok();
        self.own = Some(present_hash());
    }
}
