//! What all lessons share. A [`Lesson`] turns inputs into a run, and a run turns a step into a frame.
//!
//! Nothing here knows any one lesson. The lessons themselves are in `crate::lessons`.

pub mod alphabet;
pub mod code_check;
pub mod course;
pub mod document;
pub mod exercise;
pub mod frame;
pub mod game;
pub mod guide;
mod hiding;
pub mod history;
pub mod inputs;
pub mod narration;
pub mod number;
pub mod params;
pub mod progress;
pub mod prose;
pub mod question;
pub mod quiz;
pub mod repeats;
pub mod session;
pub mod shared;
pub mod solver;
pub mod target;
pub mod working;
pub mod worksheet;

use std::rc::Rc;

use crate::coding::SolveError;
use crate::jobs::PendingJob;
use crate::part::{AnyPart, LazyPart};
use crate::scene::Panel;
use crate::wording::{self, Words, t};
use course::Course;
use exercise::Dice;
use frame::Run;
use inputs::{Inputs, Offer, Problem, Setting, SourceKind};
use params::Params;
use session::Session;
use solver::Solver;

/// A lesson's definition. Its folder has one, as `pub static LESSON`.
///
/// Everything that it points to outside [`Self::content`] is in every visitor's first download.
pub struct Lesson {
    /// Its route, which is its folder's name with `-` for `_`. Its title is the message `ID-title`, and the home page
    /// describes it with `ID-summary`.
    pub id: &'static str,
    /// Where it stands in the course.
    pub course: Course,
    /// A query with a value for each parameter that a link may leave out.
    pub defaults: &'static str,
    /// A name and a query for each example. The first has the empty query. The label is the message `ID-example-NAME`.
    pub examples: &'static [(&'static str, &'static str)],
    /// What the Source box holds. It is `None` for a lesson that has only its settings.
    pub source_kind: Option<&'static dyn SourceKind>,
    /// Whether the lesson codes a message, and so shows the Message box.
    pub has_message: bool,
    /// The lesson's own parameters. Each gets a control, and a place in links.
    pub settings: &'static [Setting],
    /// Its picture on the home page: a query with a step, and the id of a panel at that step.
    pub poster: (&'static str, &'static str),
    /// Made by [`content!`].
    pub content: LessonParts,
}

/// The downloads that hold a lesson's code.
pub struct LessonParts {
    pub main: LazyPart<LessonContent>,
    pub later: Option<LaterPart>,
}

/// Code that the lesson's plain address can be shown without, such as that of its other views. It comes with the side
/// columns, and the lesson is then opened again.
pub struct LaterPart {
    pub part: &'static dyn AnyPart,
    /// Whether a link with these parameters must wait for it.
    pub is_needed: fn(&Params) -> bool,
}

/// The part of a lesson that is downloaded only when the lesson is opened.
#[derive(Clone, Copy)]
pub struct LessonContent {
    /// Reads the inputs and runs the algorithm.
    pub open: fn(&Inputs, &mut Solver) -> Opened,
    /// Makes the query of a fresh exercise, small enough to work by hand.
    pub exercise: fn(&mut Dice) -> String,
    pub words: Words,
    /// A line of markup for each formula and each reference of the message `idea-ID`.
    pub idea: &'static str,
}

/// `content!(FOLDER)` gathers a lesson's [`LessonContent`]: the functions `open` and `exercise` that are in scope, and
/// the folder's `en.ftl`, `ja.ftl` and `idea.html`.
/// `content!(FOLDER, later: PART, IS_NEEDED)` adds a [`LaterPart`].
macro_rules! content {
    ($folder:ident) => {
        $crate::lesson::LessonParts { main: content!(main: $folder), later: None }
    };
    ($folder:ident, later: $part:expr, $is_needed:expr) => {
        $crate::lesson::LessonParts {
            main: content!(main: $folder),
            later: Some($crate::lesson::LaterPart { part: $part, is_needed: $is_needed }),
        }
    };
    (main: $folder:ident) => {
        $crate::part::part!(
            $folder,
            $folder: $crate::lesson::LessonContent = $crate::lesson::LessonContent {
                open,
                exercise,
                words: [
                    include_str!(concat!(env!("OUT_DIR"), "/", stringify!($folder), ".en.ftl")),
                    include_str!(concat!(env!("OUT_DIR"), "/", stringify!($folder), ".ja.ftl")),
                ],
                idea: include_str!(concat!(
                    env!("CARGO_MANIFEST_DIR"),
                    "/src/lessons/",
                    stringify!($folder),
                    "/idea.html"
                )),
            }
        )
    };
}
pub(crate) use content;

impl Lesson {
    pub fn title(&self) -> String {
        t!(format!("{}-title", self.id))
    }

    pub fn summary(&self) -> String {
        t!(format!("{}-summary", self.id))
    }

    /// The lines of its `idea.html`.
    pub fn idea(&self) -> &'static str {
        self.loaded_content().idea
    }

    pub fn later_part(&self) -> Option<&'static dyn AnyPart> {
        self.content.later.as_ref().map(|later| later.part)
    }

    /// The address of the lesson with these parameters.
    pub fn link(&self, params: &Params) -> String {
        format!("#/{}?{params}", self.id).trim_end_matches('?').to_owned()
    }

    /// The address of the first stop of its tour.
    pub fn tour_link(&self) -> String {
        self.link(&Params::parse("tour=0"))
    }

    /// The inputs of the exercise with this seed. They are the same on every platform and in every release.
    pub fn exercise(&self, seed: u32) -> Params {
        Params::parse(&(self.loaded_content().exercise)(&mut Dice::new(seed)))
    }

    /// Whether a change of this setting leads back to the first step. A setting that others depend on always does,
    /// because it switches between views.
    pub fn restarts_on(&self, name: &str) -> bool {
        self.settings.iter().any(|setting| {
            let asks_to_restart = setting.name == name && setting.restarts;
            let depends_on_it = setting.when.is_some_and(|(other, _)| other == name);
            asks_to_restart || depends_on_it
        })
    }

    /// The picture on its card on the home page, without a title or a legend.
    pub fn poster_panel(&'static self) -> Option<Panel> {
        self.bare_panel(self.poster.0, self.poster.1)
    }

    /// The panel with this id, as the link with this query shows it, without a title or a legend.
    pub fn bare_panel(&'static self, query: &str, id: &'static str) -> Option<Panel> {
        let scene = Session::open(self, Params::parse(query)).frame()?.scene;
        let panel = scene.rows.into_iter().flat_map(|row| row.panels).find(|panel| panel.id == id)?;
        Some(Panel::new(id, String::new(), panel.figure))
    }

    fn open(&self, inputs: &Inputs, solver: &mut Solver) -> Opened {
        let open = self.loaded_content().open;
        inputs.check_conventions()?;
        open(inputs, solver)
    }

    /// Also makes the lesson's messages known to `t!`.
    fn loaded_content(&self) -> LessonContent {
        let content = self.content.main.get().expect("a page waits for its lesson");
        wording::learn(content.words);
        content
    }
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// What a lesson's `open` returns.
pub type Opened = Result<Rc<dyn Run>, Stall>;

/// Why there is no run yet.
pub enum Stall {
    BadInput(Problem),
    /// A setting can be read in several ways, and the viewer is to choose one.
    Ambiguous(Problem, Vec<Offer>),
    /// This job takes longer than a frame. The lesson is opened again when the worker has solved it.
    Needs(PendingJob),
}

impl Stall {
    /// For a view whose [`LaterPart`] has not come. The page waits for that, so this is seen for a moment at most.
    pub fn not_downloaded() -> Self {
        Self::BadInput(Problem { field: "source", text: t!("error-not-downloaded") })
    }
}

impl From<Problem> for Stall {
    fn from(problem: Problem) -> Self {
        Self::BadInput(problem)
    }
}

/// A solver that gives up is reported beside the source, which is what the viewer can change.
impl From<SolveError> for Stall {
    fn from(error: SolveError) -> Self {
        let text = match error {
            SolveError::TooManySymbols { symbols, limit, instead } => {
                t!("error-solver-limit", symbols = symbols, limit = limit, instead = t!(format!("method-{instead}")))
            }
            SolveError::OverBudget { .. } | SolveError::ProgramFailed | SolveError::Unsettled { .. } => {
                t!("error-solver-gave-up")
            }
            // The site refuses a bad rate beside its field, before any solver sees it.
            SolveError::BadRate { .. } | SolveError::BadDelay { .. } => t!("error-worker"),
        };
        Problem { field: "source", text }.into()
    }
}
