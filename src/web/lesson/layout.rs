//! The lesson's markup in each display mode.

use std::rc::Rc;

use yew::prelude::*;

use super::aside::Aside;
use super::commands::{self, PageCommand};
use super::context::LessonContext;
use super::edit_history;
use super::player::Player;
use super::spotlight::Spotlight;
use crate::lesson::history::UndoDirection;
use crate::lesson::inputs::Edit;
use crate::scene::Scene;
use crate::web::editors::Editors;
use crate::web::header::Header;
use crate::web::icon::Icon;
use crate::web::shell::DisplayMode;
use crate::web::status::StatusView;
use crate::web::view::{Stage, narration};
use crate::web::{tab, tools};
use crate::wording::t;

/// The page in every mode but the worksheet.
pub fn lesson(page: &LessonContext, on_edit: Callback<Edit>, on_undo: Callback<UndoDirection>) -> Html {
    let LessonContext { shell, on_action, .. } = page;
    let session = page.session();
    let mode = page.mode();
    let last_good = session.shown().map(|shown| shown.inputs.clone());
    let chapters = session.shown().map(|shown| shown.run.chapters()).unwrap_or_default();
    let step = step_views(page);
    let on_command = commands::handler(page);
    let on_close = page.open_tool.setter().to_callback().reform(|()| None);
    html! {
        <>
            if mode == DisplayMode::Usual {
                <Header lesson={session.inputs().lesson} tools={tools::buttons(shell, &on_command.reform(PageCommand::OpenTool))} />
            }
            if let Some((lookup, extras)) = page.slide_lookup.as_ref().as_ref().zip(page.extras) {
                {(extras.lecture_bar)(lookup, shell, session, &on_command.reform(PageCommand::Clicker))}
            }
            <main key={shell.language.tag()} class={classes!("lesson", session.is_stale().then_some("stale"))}>
                if mode != DisplayMode::Usual {
                    <h1 class="unseen">{session.inputs().lesson.title()}</h1>
                } else if page.is_ready_to_draw {
                    <Editors inputs={session.inputs().clone()} {last_good} problem={session.problem()}
                        offers={session.offers().clone()} is_quiz={shell.options.is_quiz}
                        undo_availability={edit_history::availability()} {on_edit} {on_undo} />
                } else {
                    <div class="editors" />
                }
                <div class="stage-frame">
                    <Stage scene={step.scene} milliseconds={page.state.move_milliseconds} />
                    {status(page)}
                    {input_problem(page)}
                </div>
                <div class="console">
                    <p class="narration" data-testid="narration" aria-atomic="true"
                        aria-live={if session.is_playing() { "off" } else { "polite" }}>{step.narration}</p>
                    if mode != DisplayMode::Present {
                        <Player step={session.step()} last_step={session.last_step()} is_playing={session.is_playing()}
                            speed={session.speed()} {chapters} {on_action} />
                    }
                    {corner(page, &on_command)}
                </div>
                if mode == DisplayMode::Usual || session.quiz().is_some() {
                    {step.aside}
                }
                <Spotlight />
            </main>
            // A bare `Option` would change the number of children, and Yew would then build them all anew.
            if let Some((tool, extras)) = page.open_tool.zip(page.extras) {
                {(extras.dialog)(tool, session, shell, on_close)}
            }
        </>
    }
}

pub fn worksheet(page: &LessonContext) -> Html {
    let session = page.session();
    let shown = session.shown().filter(|_| !session.is_stale());
    let sheet = shown
        .zip(page.extras)
        .map(|(shown, extras)| (extras.worksheet)(shown.run.clone(), shown.inputs.clone(), page.link_back_to_quiz()));
    html! { <main class="worksheet">{sheet}{status(page)}{input_problem(page)}</main> }
}

/// The parts of the page that are made from the frame of the current step.
struct StepViews {
    scene: Option<Rc<Scene>>,
    narration: Html,
    aside: Html,
}

fn step_views(page: &LessonContext) -> StepViews {
    let session = page.session();
    let empty_aside = html! { <div class="aside" /> };
    let frame = if page.is_ready_to_draw { session.frame() } else { None };
    let Some((frame, run)) = frame.zip(session.run()) else {
        // If the inputs give no run at all, the narration says what is wrong with them.
        let problem = session.problem().filter(|_| session.run().is_none());
        let narration = problem.map(|problem| problem.text.into()).unwrap_or_default();
        return StepViews { scene: None, narration, aside: empty_aside };
    };
    let aside = if let Some((quiz, extras)) = session.quiz().zip(page.extras) {
        (extras.quiz)(session, quiz, run, page.link(DisplayMode::Worksheet, false), &page.on_action)
    } else if session.quiz().is_some() || page.shell.options.is_quiz {
        // The code table would give answers away while the quiz is being downloaded.
        empty_aside
    } else {
        // If the viewer's new file was refused, the results of the previous file must not be offered as its results.
        let downloads = if session.is_stale() { Vec::new() } else { run.downloads(session.step()) };
        html! { <Aside listing={frame.listing} figures={frame.figures} table={frame.table} lit_row={frame.lit_row} {downloads} /> }
    };
    StepViews { scene: Some(Rc::new(frame.scene)), narration: narration(&frame.narration), aside }
}

fn status(page: &LessonContext) -> Html {
    let session = page.session();
    let filling = session.run().filter(|_| session.is_filling()).and_then(|run| Some(run.waits_for()?.label));
    html! { <StatusView status={session.status().clone()} {filling} on_action={&page.on_action} /> }
}

/// In a mode that hides the inputs, this says what is wrong with them and how to get to them.
fn input_problem(page: &LessonContext) -> Html {
    if page.mode() == DisplayMode::Usual {
        return Html::default();
    }
    let session = page.session();
    let closed_file = || tab::closed_file(session.inputs()).map(|name| t!("note-file-closed", name = name));
    let Some(text) = session.problem().map(|problem| problem.text).or_else(closed_file) else { return Html::default() };
    let way_to_inputs: Html = match page.mode() {
        DisplayMode::Present => t!("inputs-after-presenting").into(),
        mode => html! {
            <a href={page.link(DisplayMode::Usual, page.shell.options.is_quiz)} target={(mode == DisplayMode::Embed).then_some("_blank")}>
                {t!("inputs-in-lesson")}
            </a>
        },
    };
    html! { <p class="problem" role="alert">{text}<br />{way_to_inputs}</p> }
}

/// The controls of the modes that have no header: a presenter's buttons, or an embedded lesson's link to the site.
fn corner(page: &LessonContext, on_command: &Callback<PageCommand>) -> Html {
    let button = |icon: Icon, label: &str, command: fn() -> PageCommand| {
        icon.button(t!(label), None, on_command.reform(move |_| command()))
    };
    match page.mode() {
        DisplayMode::Present => html! {
            <div class="corner">
                {button(Icon::Back, "step-back", || PageCommand::Clicker(-1))}
                {button(Icon::Forward, "step-forward", || PageCommand::Clicker(1))}
                {button(Icon::Close, "stop-presenting", || PageCommand::StopPresenting)}
            </div>
        },
        DisplayMode::Embed => html! {
            <a class="source-link" href={page.link(DisplayMode::Usual, page.shell.options.is_quiz)} target="_blank">{t!("open-in-site")}</a>
        },
        DisplayMode::Usual | DisplayMode::Worksheet => Html::default(),
    }
}
