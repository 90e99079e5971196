//! The lesson's component, which connects its state to the shell, the keyboard and the timers.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::column_buttons::use_docking;
use super::columns::COLUMNS;
use super::context::LessonContext;
use super::keys::use_keys;
use super::playback::use_playback;
use super::state::LessonState;
use super::{commands, edit_history, layout};
use crate::lesson::Lesson;
use crate::lesson::history::UndoDirection;
use crate::lesson::inputs::{Edit, Inputs};
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session};
use crate::part::AnyPart;
use crate::web::address;
use crate::web::editors::use_dropped_files;
use crate::web::extras::{use_extras, use_slide};
use crate::web::guide::use_explainer;
use crate::web::lectures::bar::OpenSlide;
use crate::web::loading::{use_download, use_part};
use crate::web::shell::{DisplayMode, PageOptions, use_report_shown, use_shell};
use crate::web::undo::use_undo_keys;
use crate::wording::Language;

#[derive(Properties, PartialEq)]
pub struct LessonPageProps {
    pub lesson: &'static Lesson,
    /// The parameters of the link that opened the page. They do not follow the viewer's edits.
    pub params: Params,
}

#[component]
pub fn LessonPage(props: &LessonPageProps) -> Html {
    let shell = use_shell();
    let options = &shell.options;
    let state = use_reducer(|| LessonState::open(props.lesson, props.params.clone(), options.lecture.clone()));
    // Each action writes the address as it is applied. This first write only completes the link that opened the page,
    // which leads here already, so it can wait for an effect.
    use_effect_with((), {
        let state = state.clone();
        move |()| state.write_address()
    });
    let on_action = use_callback(state.dispatcher(), |action: Action, dispatcher| dispatcher.dispatch(action));
    let on_edit = use_edit_handler(&state.session, &on_action);
    let on_undo = use_undo_handler(&state.session, options, &on_action);
    use_undo_keys(on_undo.clone());

    let open_tool = use_state(|| None);
    let needs_extras =
        open_tool.is_some() || options.is_quiz || options.lecture.is_some() || options.mode == DisplayMode::Worksheet;
    let extras = use_extras(needs_extras);
    let slide = use_slide(&shell, Some((props.lesson, &props.params)));

    use_language_switch(shell.language, on_action.clone());
    let slide_has_steps = slide.open().is_some_and(OpenSlide::has_further_steps);
    // The words of the questions are among the extras, so a quiz starts only once those have come.
    use_quiz_switch(&state.session, options.is_quiz && extras.is_some(), slide_has_steps, on_action.clone());
    use_dropped_files(props.lesson, on_edit.clone());
    let is_painted = use_report_shown(&shell, state.session.shown().is_some());
    use_playback(&state.session, on_action.clone());
    let is_ready_to_draw = use_deferred_draw(state.was_slow_to_open);
    let on_stage_drawn = use_columns(state.session.inputs(), is_ready_to_draw, on_action.clone());
    use_docking();

    let explainer = use_explainer(is_painted);
    let pointed_panel = use_state_eq(|| None);
    let on_point = use_callback(pointed_panel.setter(), |panel, setter| setter.set(panel));
    let on_view = use_callback(on_action.clone(), |change, on_action| on_action.emit(Action::View(change)));
    let context = LessonContext {
        state,
        is_ready_to_draw,
        shell,
        extras,
        slide,
        open_tool,
        explainer,
        pointed_panel,
        on_point,
        on_stage_drawn,
        on_action,
        on_view,
    };
    use_keys(commands::handler(&context));
    if context.mode() == DisplayMode::Worksheet {
        layout::worksheet(&context)
    } else {
        layout::lesson(&context, on_edit, on_undo)
    }
}

/// The handler for an edit of the inputs. Back keeps any text that the edit replaces.
#[hook]
fn use_edit_handler(session: &Session, on_action: &Callback<Action>) -> Callback<Edit> {
    use_callback((on_action.clone(), session.inputs().clone()), |edit: Edit, (on_action, inputs)| {
        if inputs.would_lose_text(&edit) {
            address::push();
        }
        on_action.emit(Action::Edit(edit));
    })
}

/// The handler for Undo and Redo. It does nothing on a worksheet, which shows no inputs.
#[hook]
fn use_undo_handler(session: &Session, options: &PageOptions, on_action: &Callback<Action>) -> Callback<UndoDirection> {
    let dependencies = (on_action.clone(), session.inputs().clone(), options.clone());
    use_callback(dependencies, |direction, (on_action, inputs, options)| {
        if options.mode != DisplayMode::Worksheet
            && let Some(action) = edit_history::undo_or_redo(direction, inputs, options)
        {
            on_action.emit(action);
        }
    })
}

/// Tells the session when the language has changed, because its run and its errors hold finished sentences.
#[hook]
pub fn use_language_switch(language: Language, on_action: Callback<Action>) {
    let session_language = use_mut_ref(|| language);
    use_effect_with(language, move |&language| {
        if session_language.replace(language) != language {
            on_action.emit(Action::Reword);
        }
    });
}

/// Starts or ends the session's quiz whenever `wants_quiz` changes. With `stays_at_step`, the quiz starts at the step
/// on show, and not at its first question.
#[hook]
fn use_quiz_switch(session: &Session, wants_quiz: bool, stays_at_step: bool, on_action: Callback<Action>) {
    let has_quiz = session.quiz().is_some();
    use_effect_with(wants_quiz, move |&wants_quiz| {
        if wants_quiz != has_quiz {
            on_action.emit(if wants_quiz && stays_at_step { Action::QuizInPlace } else { Action::Quiz(wants_quiz) });
        }
    });
}

/// Downloads the side columns, the full reader of sources and the lesson's later part once the returned callback has
/// been told that the stage is drawn, so that they do not hold up the first picture.
#[hook]
fn use_columns(inputs: &Inputs, is_ready_to_draw: bool, on_action: Callback<Action>) -> Callback<()> {
    let may_download = use_state_eq(|| COLUMNS.get().is_some());
    let should_download = is_ready_to_draw && *may_download;
    use_part(&COLUMNS, should_download);
    use_download(inputs.full_reader().filter(|_| should_download));
    let later_part = inputs.lesson.later_part();
    let was_opened_whole = *use_state(|| later_part.is_none_or(AnyPart::is_loaded));
    use_download(later_part.filter(|_| should_download));
    use_effect_with(later_part.is_none_or(AnyPart::is_loaded), move |&is_loaded| {
        if is_loaded && !was_opened_whole {
            on_action.emit(Action::PartLoaded);
        }
    });
    use_callback(may_download.setter(), |(), setter| setter.set(true))
}

/// Whether to draw the picture and the inputs yet. If opening the lesson was slow, they are drawn in a later task, so
/// that the browser can respond in between.
#[hook]
fn use_deferred_draw(was_slow_to_open: bool) -> bool {
    let is_ready = use_state(|| !was_slow_to_open);
    let setter = is_ready.setter();
    use_effect_with((), move |()| {
        let timer = was_slow_to_open.then(|| Timeout::new(0, move || setter.set(true)));
        move || drop(timer)
    });
    *is_ready
}
