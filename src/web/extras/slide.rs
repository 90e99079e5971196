//! A page's place in a lecture. Any page that can be a slide gets its bar and its clicker from here.

use std::rc::Rc;

use yew::prelude::*;

use super::{Extras, use_extras};
use crate::lectures::own::LinkedLesson;
use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lesson::session::Action;
use crate::web::lectures::bar::{OpenSlide, SlideLookup, SlideProgress, restore_focus};
use crate::web::shell::{PageOptions, Shell};
use crate::wording::t;

/// It is empty if the link names no lecture, and until the extras have been downloaded.
#[derive(Clone)]
pub struct LecturePlace(Rc<Option<(SlideLookup, &'static Extras)>>);

#[hook]
pub fn use_slide(shell: &Shell, linked: LinkedLesson<'_>) -> LecturePlace {
    let lecture = &shell.options.lecture;
    let extras = use_extras(lecture.is_some());
    let found = use_memo((lecture.clone(), shell.language, extras.is_some()), |(lecture, ..)| {
        let (token, index) = lecture.as_ref()?;
        Some(((extras?.find_slide)(token, *index, linked), extras?))
    });
    use_effect_with(found.is_some(), |_| restore_focus());
    LecturePlace(found)
}

impl LecturePlace {
    fn playing(&self) -> Option<(&OpenSlide, &Extras)> {
        let (lookup, extras) = self.0.as_ref().as_ref()?;
        Some((lookup.as_ref().ok()?, extras))
    }

    /// The slide on show, if a lecture is being played.
    pub fn open(&self) -> Option<&OpenSlide> {
        self.playing().map(|(slide, _)| slide)
    }

    /// The lecture's bar. Its buttons give `on_click` 1 for forward and -1 for back.
    pub fn bar(&self, shell: &Shell, progress: SlideProgress, on_click: &Callback<isize>) -> Html {
        html! {
            if let Some((lookup, extras)) = self.0.as_ref() {
                {(extras.lecture_bar)(lookup, shell, progress, on_click)}
            }
        }
    }

    /// As [`OpenSlide::press_clicker`]. Outside a lecture it does nothing.
    pub fn press_clicker(&self, options: &PageOptions, progress: SlideProgress, by: isize) -> Option<Action> {
        let (slide, extras) = self.playing()?;
        (extras.press_clicker)(slide, options, progress, by)
    }

    pub fn turn(&self, options: &PageOptions, by: isize) {
        if let Some((slide, extras)) = self.playing() {
            (extras.turn_slide)(slide, options, by);
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct CollectButtonProps {
    pub lesson: &'static Lesson,
    /// The query of the slide.
    pub params: Params,
}

/// "Add to lecture", for a page that has no menu of tools.
#[component]
pub fn CollectButton(&CollectButtonProps { lesson, ref params }: &CollectButtonProps) -> Html {
    let is_open = use_state(|| false);
    let extras = use_extras(*is_open).filter(|_| *is_open);
    let set_open = is_open.setter().to_callback();
    html! {
        <>
            <button type="button" class="collect" onclick={set_open.reform(|_| true)}>{t!("tool-collect")}</button>
            if let Some(extras) = extras {
                {(extras.collect_dialog)(lesson, params.clone(), set_open.reform(|()| false))}
            }
        </>
    }
}
