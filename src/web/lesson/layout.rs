//! The lesson's markup in each display mode.

use std::rc::Rc;

use yew::prelude::*;

use super::column_buttons::ColumnButton;
use super::columns::COLUMNS;
use super::commands::{self, PageCommand};
use super::context::LessonContext;
use super::player::Player;
use super::spotlight::Spotlight;
use crate::lesson::frame::Statement;
use crate::lesson::history::UndoDirection;
use crate::lesson::inputs::Edit;
use crate::lesson::session::{Action, SideColumn, ViewChange};
use crate::lessons::LESSONS_WITH_GAMES;
use crate::scene::Scene;
use crate::scene::stage::PRESENTING_ZOOM;
use crate::web::course::TourOffer;
use crate::web::extras::use_extras;
use crate::web::header::Header;
use crate::web::icon::Icon;
use crate::web::lectures::bar::SlideProgress;
use crate::web::shell::DisplayMode;
use crate::web::status::StatusView;
use crate::web::view::{Stage, StageControls, narration};
use crate::web::{tab, tools};
use crate::wording::t;

/// The page in every mode but the worksheet.
pub fn lesson(page: &LessonContext, on_edit: Callback<Edit>, on_undo: Callback<UndoDirection>) -> Html {
    let LessonContext { shell, on_action, .. } = page;
    let session = page.session();
    let mode = page.mode();
    let chapters = session.shown().map(|shown| shown.run.chapters()).unwrap_or_default();
    let step = step_views(page);
    let on_command = commands::handler(page);
    let on_close = page.open_tool.setter().to_callback().reform(|()| None);
    let class = classes!(
        "lesson",
        session.is_stale().then_some("stale"),
        is_folded(page, SideColumn::Inputs).then_some("inputs-folded"),
        is_folded(page, SideColumn::Details).then_some("details-folded")
    );
    let keeps_pseudocode = mode == DisplayMode::Present && session.viewing().keeps_pseudocode;
    html! {
        <>
            if mode == DisplayMode::Usual {
                <Header lesson={session.inputs().lesson} tools={html! {
                    <div class="tools" role="group" aria-label={t!("tools")}>
                        <TourOffer lesson={session.inputs().lesson} link={page.link_to_tour()} />
                        if LESSONS_WITH_GAMES.contains(&session.inputs().lesson) {
                            <a class="button" href={page.link(DisplayMode::Solve, false)}>{t!("tool-solve")}</a>
                        }
                        {tools::buttons(shell, session.inputs(), &on_command.reform(PageCommand::OpenTool))}
                    </div>
                }} />
            }
            {page.slide.bar(shell, SlideProgress::of(session), &on_command.reform(PageCommand::Clicker))}
            <main key={shell.language.tag()} {class}>
                if mode != DisplayMode::Usual {
                    <h1 class="unseen">{session.inputs().lesson.title()}</h1>
                } else if let Some(columns) = COLUMNS.get().filter(|_| page.may_edit()) {
                    {(columns.inputs)(page, on_edit, on_undo)}
                } else {
                    <div class="editors" aria-busy="true" />
                }
                <div class="screen">
                    <div class="stage-frame">
                        if let Some(statement) = step.statement {
                            <StatementBand {statement} />
                        }
                        {stage(page, step.scene)}
                        {status(page)}
                        {input_problem(page)}
                    </div>
                    <div class="console">
                        <p class="narration" data-testid="narration" aria-atomic="true"
                            aria-live={if session.is_playing() { "off" } else { "polite" }}>{step.narration}</p>
                        <>{step.opened}</>
                        if mode != DisplayMode::Present {
                            <Player step={session.step()} last_step={session.last_step()} is_playing={session.is_playing()}
                                speed={session.speed()} {chapters} {on_action} />
                        }
                        {corner(page, &on_command)}
                    </div>
                </div>
                if mode == DisplayMode::Usual || session.quiz().is_some() || keeps_pseudocode {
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

/// A column stays open while it has something that the viewer must see: a fault in an input, or a question.
fn is_folded(page: &LessonContext, column: SideColumn) -> bool {
    let session = page.session();
    let is_needed = match column {
        SideColumn::Inputs => session.is_stale() && session.problem().is_some(),
        SideColumn::Details => session.quiz().is_some(),
    };
    page.mode() == DisplayMode::Usual && session.viewing().is_folded(column) && !is_needed
}

fn stage(page: &LessonContext, scene: Option<Rc<Scene>>) -> Html {
    let session = page.session();
    let ends = [SideColumn::Inputs, SideColumn::Details].map(|column| match page.mode() {
        DisplayMode::Usual => {
            html! { <ColumnButton {column} is_folded={is_folded(page, column)} on_change={&page.on_view} /> }
        }
        _ => Html::default(),
    });
    let controls = StageControls { on_change: page.on_view.clone(), ends };
    let mut choice = session.viewing().panels.clone();
    if let Some(id) = *page.pointed_panel {
        choice.hidden.retain(|hidden| hidden != id);
        if choice.focused.is_empty() { &mut choice.pinned } else { &mut choice.focused }.push(id.to_owned());
    }
    let least_zoom = if page.mode() == DisplayMode::Present { PRESENTING_ZOOM } else { 1.0 };
    let overlay = page.extras.and_then(|extras| (extras.picture_choices)(session, &page.on_action));
    html! {
        <Stage {scene} moment={session.step()} tempo={page.state.tempo} {choice} {least_zoom} {controls} {overlay}
            on_drawn={&page.on_stage_drawn} />
    }
}

#[derive(Properties, PartialEq)]
struct StatementProps {
    statement: Statement,
}

/// The band has its height from the start, so the stage does not move when the typesetter has been downloaded.
#[component]
fn StatementBand(StatementProps { statement }: &StatementProps) -> Html {
    let content = use_extras(true).map(|extras| (extras.statement)(statement));
    html! { <div class="statement" data-testid="statement" aria-busy={content.is_none().then_some("true")}>{content}</div> }
}

/// The parts of the page that are made from the frame of the current step.
struct StepViews {
    scene: Option<Rc<Scene>>,
    statement: Option<Statement>,
    narration: Html,
    /// The working and the definition that the viewer has opened.
    opened: Html,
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
        return StepViews { scene: None, statement: None, narration, opened: Html::default(), aside: empty_aside };
    };
    let explain = page.explainer.map(|explainer| {
        // A working could give the answer to a question away.
        let workings = if page.shell.options.is_quiz { Vec::new() } else { run.workings(session.step()) };
        explainer(session.inputs().lesson, workings)
    });
    let explain = explain.as_deref();
    let aside = if let Some((quiz, extras)) = session.quiz().zip(page.extras) {
        (extras.quiz)(session, quiz, run, page.link(DisplayMode::Worksheet, false), &page.on_action)
    } else if session.quiz().is_some() || page.shell.options.is_quiz {
        // The code table would give answers away while the quiz is being downloaded.
        empty_aside
    } else {
        COLUMNS.get().map_or(empty_aside, |columns| (columns.details)(page, &frame, explain))
    };
    StepViews {
        scene: Some(Rc::new(frame.scene)),
        statement: frame.statement,
        narration: explain.map_or_else(|| narration(&frame.narration), |explain| explain.narration(&frame.narration)),
        opened: explain.map(|explain| explain.opened(page.on_point.clone())).unwrap_or_default(),
        aside,
    }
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
    let on_pseudocode = on_command.reform(|_| PageCommand::Player(Action::View(ViewChange::TogglePseudocode)));
    match page.mode() {
        DisplayMode::Present => html! {
            <div class="corner">
                {Icon::Code.button(t!("pseudocode"), None, on_pseudocode)}
                {commands::presenter_buttons(on_command)}
            </div>
        },
        DisplayMode::Embed => html! {
            <a class="source-link" href={page.link(DisplayMode::Usual, page.shell.options.is_quiz)} target="_blank">{t!("open-in-site")}</a>
        },
        DisplayMode::Usual | DisplayMode::Worksheet | DisplayMode::Solve => Html::default(),
    }
}
