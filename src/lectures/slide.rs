//! One slide: a text, or a state of a lesson with a caption.

use serde::{Deserialize, Serialize};

use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lesson::session::parse_step;
use crate::lesson::shared::proof;
use crate::lessons;
use crate::wording::t;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Slide {
    Text(TextSlide),
    Lesson(LessonSlide),
}

/// A title that starts with this is that of a title page.
const TITLE_PAGE_MARK: &str = "# ";

/// Both fields are [prose](crate::lesson::prose).
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct TextSlide {
    pub title: String,
    #[serde(default)]
    pub text: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LessonSlide {
    /// The lesson's id.
    pub lesson: String,
    /// The query of the lesson's link. Its `step`, or its `tour`, is where the slide starts.
    pub query: String,
    /// How many further steps, or stops of a tour, the presenter goes through before the next slide.
    #[serde(default)]
    pub steps: u32,
    /// It is [prose](crate::lesson::prose).
    #[serde(default)]
    pub caption: String,
}

/// Which of a lesson's pages a slide shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlidePage {
    Steps,
    Tour,
    Game,
}

impl SlidePage {
    pub fn of(params: &Params) -> Self {
        match (params.get("game"), params.get("tour")) {
            (Some(_), _) => Self::Game,
            (None, Some(_)) => Self::Tour,
            (None, None) => Self::Steps,
        }
    }

    /// The parameter that holds the player's place.
    pub fn step_parameter(self) -> &'static str {
        if self == Self::Tour { "tour" } else { "step" }
    }
}

impl TextSlide {
    /// The title as it is shown.
    pub fn heading(&self) -> &str {
        self.title.strip_prefix(TITLE_PAGE_MARK).unwrap_or(&self.title)
    }

    /// Whether the heading and the text are set large, in the middle of the slide.
    pub fn is_title_page(&self) -> bool {
        self.title.starts_with(TITLE_PAGE_MARK) || self.text.trim().is_empty()
    }
}

impl LessonSlide {
    pub fn lesson(&self) -> Option<&'static Lesson> {
        lessons::find(&self.lesson)
    }

    pub fn params(&self) -> Params {
        Params::parse(&self.query)
    }

    pub fn page(&self) -> SlidePage {
        SlidePage::of(&self.params())
    }

    pub fn first_step(&self) -> usize {
        parse_step(self.params().get(self.page().step_parameter()))
    }

    /// A game has no steps that a clicker could take.
    pub fn further_steps(&self) -> usize {
        if self.page() == SlidePage::Game { 0 } else { self.steps as usize }
    }

    /// What the slide is, for a list of slides.
    pub fn heading(&self) -> String {
        let params = self.params();
        let key = match self.page() {
            SlidePage::Game => "slide-of-game",
            SlidePage::Tour => "slide-of-tour",
            SlidePage::Steps if params.get("quiz").is_some() => "slide-of-quiz",
            SlidePage::Steps if proof::is_asked_for(&params) => "slide-of-proof",
            SlidePage::Steps => return self.lesson().map(Lesson::title).unwrap_or_default(),
        };
        t!(key, lesson = self.lesson().map(Lesson::title).unwrap_or_default())
    }
}

impl Slide {
    pub fn as_lesson(&self) -> Option<&LessonSlide> {
        match self {
            Self::Lesson(slide) => Some(slide),
            Self::Text(_) => None,
        }
    }
}
