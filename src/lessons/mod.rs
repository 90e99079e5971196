//! A lesson turns inputs into a run, and a run turns a step into a frame.

/// `content!(FOLDER, "ID")`: the folder's `open`, the messages of `ID.ftl`, and the markup of `ID.html`.
macro_rules! content {
    ($folder:ident, $id:literal) => {
        crate::part::part!(
            $folder,
            $folder: crate::lessons::Content = crate::lessons::Content {
                open,
                words: crate::wording::words!($id),
                idea: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/www/ideas/", $id, ".html")),
            }
        )
    };
}

mod aifv;
mod aifv_optimal;
mod aifv_shapes;
mod aifv_simple;
mod aifv_sync;
mod arithmetic;
pub mod compare;
mod ctw;
mod ctw_memory;
mod dynamic;
mod exercise;
mod fano;
mod files;
mod hu_tucker;
mod huffman;
mod kraft;
mod partition;
mod poisson;
mod radix;
mod shannon;
mod tunstall;

pub mod frame;
pub mod history;
pub mod inputs;
pub mod narration;
pub mod params;
pub mod question;
pub mod quiz;
pub mod session;
pub mod shared;
pub mod solver;
pub mod worksheet;

#[cfg(test)]
pub mod tests;

use std::rc::Rc;

use frame::Run;
use inputs::{Inputs, Offer, PRICE, Problem, Setting, SourceKind};
use params::Params;
use session::Session;
use solver::Solver;

use crate::jobs::Job;
use crate::part::Part;
use crate::scene::Panel;
use crate::wording::{self, Words, t};

/// In the order of the menu.
pub static LESSONS: &[&Lesson] = &[
    &radix::LESSON,
    &kraft::LESSON,
    &shannon::LESSON,
    &fano::LESSON,
    &huffman::LESSON,
    &hu_tucker::LESSON,
    &tunstall::LESSON,
    &arithmetic::LESSON,
    &partition::LESSON,
    &aifv::LESSON,
    &aifv_optimal::LESSON,
    &aifv_simple::LESSON,
    &aifv_shapes::LESSON,
    &aifv_sync::LESSON,
    &dynamic::LESSON,
    &ctw::LESSON,
    &ctw_memory::LESSON,
    &poisson::LESSON,
    &compare::LESSON,
    &files::LESSON,
];

pub type Opened = Result<Rc<dyn Run>, Stall>;

/// Its wording is under `ID-title`, `ID-summary` and `ID-example-NAME`.
pub struct Lesson {
    /// Its route.
    pub id: &'static str,
    /// A query with a value for each parameter that a link may leave out.
    pub defaults: &'static str,
    /// A name and a query each. The first has the empty query.
    pub examples: &'static [(&'static str, &'static str)],
    pub source_kind: SourceKind,
    pub has_message: bool,
    pub settings: &'static [Setting],
    /// Its picture on the home page: a query with a step, and the id of a panel.
    pub poster: (&'static str, &'static str),
    pub content: Part<Content>,
}

/// What is downloaded only when the lesson is opened.
#[derive(Clone, Copy)]
pub struct Content {
    open: fn(&Inputs, &mut Solver) -> Opened,
    words: Words,
    idea: &'static str,
}

impl Lesson {
    pub fn title(&self) -> String {
        t!(format!("{}-title", self.id))
    }

    pub fn summary(&self) -> String {
        t!(format!("{}-summary", self.id))
    }

    /// A line of markup for each formula and each reference of the message `idea-ID`.
    pub fn idea(&self) -> &'static str {
        self.content.get().expect("a page waits for its lesson").idea
    }

    pub fn link(&self, params: &Params) -> String {
        format!("#/{}?{params}", self.id).trim_end_matches('?').to_owned()
    }

    /// Whether changing this setting leads back to the first step: it switches views, or is the price, which is
    /// dragged to be watched.
    pub fn restarts_on(&self, name: &str) -> bool {
        name == PRICE.name || self.settings.iter().any(|setting| setting.when.is_some_and(|(other, _)| other == name))
    }

    fn open(&self, inputs: &Inputs, solver: &mut Solver) -> Opened {
        let content = self.content.get().expect("a page waits for its lesson");
        wording::learn(content.words);
        (content.open)(inputs, solver)
    }

    pub fn poster_panel(&'static self) -> Option<Panel> {
        let (query, id) = self.poster;
        let session = Session::open(self, Params::parse(query));
        let scene = session.shown?.0.frame(session.step).scene;
        let panel = scene.rows.into_iter().flat_map(|row| row.panels).find(|panel| panel.id == id)?;
        Some(Panel::new(id, String::new(), panel.figure))
    }
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

pub fn find(id: &str) -> Option<&'static Lesson> {
    LESSONS.iter().copied().find(|lesson| lesson.id == id)
}

/// Why there is no run yet.
pub enum Stall {
    BadInput(Problem),
    /// A setting has several readings, and the viewer is to choose.
    Ambiguous(Problem, Vec<Offer>),
    /// This job takes longer than a frame: have it solved, and open the lesson again.
    Needs(Rc<Job>),
}

impl From<Problem> for Stall {
    fn from(problem: Problem) -> Self {
        Self::BadInput(problem)
    }
}
