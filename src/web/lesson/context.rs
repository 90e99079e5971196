//! Everything that the lesson's layout and its commands need to know.

use yew::prelude::*;

use super::state::LessonState;
use crate::lesson::session::{Action, Session, ViewChange};
use crate::part::AnyPart;
use crate::web::extras::{Extras, LecturePlace};
use crate::web::guide::Explainer;
use crate::web::shell::{DisplayMode, PageOptions, Shell};
use crate::web::tools::Tool;

/// The page makes one for each draw.
#[derive(Clone)]
pub struct LessonContext {
    pub state: UseReducerHandle<LessonState>,
    /// While it is false, the picture and the inputs are left empty.
    pub is_ready_to_draw: bool,
    pub shell: Shell,
    /// It is `None` until the extras have been downloaded.
    pub extras: Option<&'static Extras>,
    pub slide: LecturePlace,
    /// The tool whose dialog is open.
    pub open_tool: UseStateHandle<Option<Tool>>,
    /// It is `None` until the guides have been downloaded.
    pub explainer: Option<Explainer>,
    /// The panel that a term of a formula is pointing at. It is shown meanwhile, even if it is put away.
    pub pointed_panel: UseStateHandle<Option<&'static str>>,
    pub on_point: Callback<Option<&'static str>>,
    pub on_stage_drawn: Callback<()>,
    pub on_action: Callback<Action>,
    pub on_view: Callback<ViewChange>,
}

impl LessonContext {
    pub fn session(&self) -> &Session {
        &self.state.session
    }

    pub fn mode(&self) -> DisplayMode {
        self.shell.options.mode
    }

    /// Whether the inputs may be shown. They wait for the full reader of sources and the lesson's later part, which any
    /// edit may need. If the edit waited instead, it could rewrite another box after the viewer had begun to type there.
    pub fn may_edit(&self) -> bool {
        let inputs = self.session().inputs();
        let mut parts = [inputs.full_reader(), inputs.lesson.later_part()].into_iter().flatten();
        self.is_ready_to_draw && parts.all(AnyPart::is_loaded)
    }

    /// A link to this step in another mode, outside any lecture.
    pub fn link(&self, mode: DisplayMode, is_quiz: bool) -> String {
        self.link_with(&PageOptions { mode, is_quiz, ..self.shell.options.language_only() })
    }

    /// The link from a worksheet back to its quiz. If the viewer came from that quiz, it is shown as it was then.
    pub fn link_back_to_quiz(&self) -> String {
        match &self.shell.options.before_worksheet {
            Some(before) if before.is_quiz => self.link_with(before),
            _ => self.link(DisplayMode::Usual, true),
        }
    }

    /// A link to the lesson's tour, which leads back to this step at its end.
    pub fn link_to_tour(&self) -> String {
        let mut params = self.session().params();
        params.set("tour", "0");
        self.shell.options.language_only().link(self.session().inputs().lesson.id, params)
    }

    fn link_with(&self, options: &PageOptions) -> String {
        options.link(self.session().inputs().lesson.id, self.session().params())
    }
}
