//! The page that every lesson shares: inputs, stage, pseudocode and figures, narration and controls.

mod aside;
mod edits;
mod extras;
mod keys;
mod player;
mod quiz;
mod spotlight;
mod state;
mod status;
mod tools;
mod worksheet;

use std::rc::Rc;

use yew::prelude::*;

use super::editors::{Editors, use_dropped_files};
use super::header::Header;
use super::icon::Icon;
use super::lectures::bar::{Found, restore_focus};
use super::loading::{use_prefetch, with_part};
use super::shell::{Change, Mode, Options, Shell, use_shell};
use super::undo::use_undo_keys;
use super::view::{Stage, narration};
use super::{address, tab};
use crate::lesson::Lesson;
use crate::lesson::history::UndoDirection;
use crate::lesson::inputs::Edit;
use crate::lesson::params::Params;
use crate::lesson::session::Action;
use crate::wording::t;
use aside::Aside;
use extras::Extras;
pub use extras::{EXTRAS, use_extras};
use keys::Command;
use player::Player;
use spotlight::Spotlight;
use state::{State, use_playback, use_rested};
use status::StatusView;
use tools::Tool;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lesson: &'static Lesson,
    /// Those that the page opens with.
    pub params: Params,
}

/// What the parts of the page are drawn from.
#[derive(Clone)]
struct Page {
    state: UseReducerHandle<State>,
    is_rested: bool,
    shell: Shell,
    extras: Option<&'static Extras>,
    playing: Rc<Option<Found>>,
    tool: UseStateHandle<Option<Tool>>,
    on_action: Callback<Action>,
}

#[component]
pub fn LessonPage(props: &Props) -> Html {
    let shell = use_shell();
    let state = use_reducer(|| State::new(props.lesson, props.params.clone(), shell.options.lecture.clone()));
    let on_action = use_callback(state.dispatcher(), |action: Action, dispatcher| dispatcher.dispatch(action));
    let on_edit =
        use_callback((on_action.clone(), state.session.inputs().clone()), |edit: Edit, (on_action, inputs)| {
            let (on_action, inputs) = (on_action.clone(), inputs.clone());
            with_part(inputs.full_reader(), move || {
                if inputs.would_lose_text(&edit) {
                    address::push();
                }
                on_action.emit(Action::Edit(edit));
            });
        });
    let on_undo = use_callback(
        (on_action.clone(), state.session.inputs().clone(), shell.options.clone()),
        |way: UndoDirection, (on_action, inputs, options)| {
            if options.mode != Mode::Worksheet
                && let Some(action) = edits::go(way, inputs, options)
            {
                on_action.emit(action);
            }
        },
    );
    use_undo_keys(on_undo.clone());
    let (tool, Options { mode, is_quiz, lecture, .. }) = (use_state(|| None), &shell.options);
    let extras = use_extras(tool.is_some() || *is_quiz || lecture.is_some() || *mode == Mode::Worksheet);
    let playing = use_memo((lecture.clone(), shell.language, extras.is_some()), |(lecture, ..)| {
        lecture
            .clone()
            .zip(extras)
            .map(|((token, index), extras)| (extras.find_slide)(&token, index, props.lesson, &props.params))
    });
    use_effect_with(playing.is_some(), |_| restore_focus());
    let worded_in = use_mut_ref(|| shell.language);
    use_effect_with((shell.language, on_action.clone()), move |(language, on_action)| {
        if worded_in.replace(*language) != *language {
            on_action.emit(Action::Reword);
        }
    });
    // Questions need their words.
    use_effect_with((*is_quiz && extras.is_some(), on_action.clone()), {
        let was_quiz = state.session.quiz().is_some();
        let counts_steps = matches!(playing.as_ref(), Some(Ok(playing)) if playing.has_further_steps());
        move |&(is_quiz, ref on_action)| {
            if is_quiz != was_quiz {
                on_action.emit(if is_quiz && counts_steps { Action::QuizInPlace } else { Action::Quiz(is_quiz) });
            }
        }
    });
    use_dropped_files(props.lesson, on_edit.clone());
    use_prefetch(state.session.shown().is_some());
    use_playback(&state.session, on_action.clone());
    // Not in an effect: once the page has changed, a write would have to lay it out first.
    let has_file = state.session.inputs().holds_private_file();
    use_memo(
        (props.lesson, state.session.params(), shell.options.clone(), has_file),
        |(lesson, params, options, _)| {
            address::note_file(has_file);
            address::replace(options.link(lesson.id, params.clone()));
        },
    );
    let is_rested = use_rested(&state);
    let page = Page { state, is_rested, shell, extras, playing, tool, on_action };
    keys::use_keys(page.commands());
    if page.shell.options.mode == Mode::Worksheet { page.worksheet() } else { page.view(on_edit, on_undo) }
}

impl Page {
    fn commands(&self) -> Callback<Command> {
        let page = self.clone();
        Callback::from(move |command| page.obey(command))
    }

    fn obey(&self, command: Command) {
        let (options, playing) =
            (&self.shell.options, self.playing.as_ref().as_ref().and_then(|playing| playing.as_ref().ok()));
        match (command, playing.zip(self.extras)) {
            (Command::Player(action), _) => self.on_action.emit(action),
            (Command::Click(1), None) if options.mode == Mode::Present => self.on_action.emit(Action::Reveal),
            (Command::Click(by), None) => self.on_action.emit(Action::Move(by)),
            (Command::Click(by), Some((playing, extras))) => {
                if let Some(action) = (extras.click)(playing, options, &self.state.session, by) {
                    self.on_action.emit(action);
                }
            }
            (Command::Turn(by), Some((playing, extras))) => (extras.turn)(playing, options, by),
            (Command::TogglePresenting | Command::StopPresenting, _) if options.mode == Mode::Present => {
                self.shell.on_change.emit(Change::Mode(Mode::Usual));
            }
            (Command::TogglePresenting, _) if options.mode == Mode::Usual => {
                self.shell.on_change.emit(Change::Mode(Mode::Present));
            }
            (Command::Open(tool), _) => {
                self.on_action.emit(Action::Move(0));
                self.tool.set(Some(tool));
            }
            _ => {}
        }
    }

    /// To this very step, shown in another way.
    fn link(&self, mode: Mode, is_quiz: bool) -> String {
        let session = &self.state.session;
        Options { mode, is_quiz, ..self.shell.options.plain() }.link(session.inputs().lesson.id, session.params())
    }

    fn status(&self) -> Html {
        let session = &self.state.session;
        let filling = session.run().filter(|_| session.is_filling()).and_then(|run| Some(run.waits_for()?.label));
        html! { <StatusView status={session.status().clone()} {filling} on_action={&self.on_action} /> }
    }

    /// Where the inputs are not on show, their problem must be, and so must the way to them.
    fn problem(&self) -> Html {
        if self.shell.options.mode == Mode::Usual {
            return Html::default();
        }
        let session = &self.state.session;
        let closed = || tab::closed_file(session.inputs()).map(|name| t!("note-file-closed", name = name));
        let problem = session.problem().map(|problem| problem.text).or_else(closed);
        let way_to_inputs = match self.shell.options.mode {
            Mode::Present => t!("inputs-after-presenting").into(),
            mode => html! {
                <a href={self.link(Mode::Usual, self.shell.options.is_quiz)} target={(mode == Mode::Embed).then_some("_blank")}>
                    {t!("inputs-in-lesson")}
                </a>
            },
        };
        let alert = |text: String| html! { <p class="problem" role="alert">{text}<br />{way_to_inputs}</p> };
        problem.map(alert).unwrap_or_default()
    }

    /// Out of a worksheet, to the quiz as it was shown.
    fn link_back(&self) -> String {
        let (session, options) = (&self.state.session, &self.shell.options);
        let before = options.before_worksheet.as_deref().filter(|before| before.is_quiz).cloned();
        let options = before.unwrap_or_else(|| Options { is_quiz: true, ..options.plain() });
        options.link(session.inputs().lesson.id, session.params())
    }

    fn worksheet(&self) -> Html {
        let session = &self.state.session;
        let shown = session.shown().filter(|_| !session.is_stale());
        let sheet = shown
            .zip(self.extras)
            .map(|(shown, extras)| (extras.worksheet)(shown.run.clone(), shown.inputs.clone(), self.link_back()));
        html! { <main class="worksheet">{sheet}{self.status()}{self.problem()}</main> }
    }

    /// What stands in for the header, where there is none.
    fn corner(&self) -> Html {
        let button = |icon: Icon, label: &str, command: fn() -> Command| {
            icon.button(t!(label), None, self.commands().reform(move |_| command()))
        };
        match self.shell.options.mode {
            Mode::Present => html! {
                <div class="corner">
                    {button(Icon::Back, "step-back", || Command::Click(-1))}
                    {button(Icon::Forward, "step-forward", || Command::Click(1))}
                    {button(Icon::Close, "stop-presenting", || Command::StopPresenting)}
                </div>
            },
            Mode::Embed => html! {
                <a class="source-link" href={self.link(Mode::Usual, self.shell.options.is_quiz)} target="_blank">{t!("open-in-site")}</a>
            },
            Mode::Usual | Mode::Worksheet => Html::default(),
        }
    }

    fn view(&self, on_edit: Callback<Edit>, on_undo: Callback<UndoDirection>) -> Html {
        let Self { state, shell, on_action, .. } = self;
        let (session, mode) = (&state.session, shell.options.mode);
        let run = session.shown().map(|shown| shown.run.clone());
        let last_good = session.shown().map(|shown| shown.inputs.clone());
        let (mut scene, mut said, mut aside) = (None, Html::default(), html! { <div class="aside" /> });
        if let Some((frame, run)) = self.is_rested.then(|| session.frame()).flatten().zip(run.as_deref()) {
            aside = if let Some(quiz) = &session.quiz() {
                let worksheet = self.link(Mode::Worksheet, false);
                self.extras.map_or(aside, |extras| (extras.quiz)(session, quiz, run, worksheet, on_action))
            } else if shell.options.is_quiz {
                // The code table would give answers away while the quiz is on its way.
                aside
            } else {
                // The last file's results must not pass for those of one that was refused.
                let downloads = if session.is_stale() { Vec::new() } else { run.downloads(session.step()) };
                html! { <Aside listing={frame.listing} figures={frame.figures} table={frame.table}
                lit_row={frame.lit_row} {downloads} /> }
            };
            (scene, said) = (Some(Rc::new(frame.scene)), narration(&frame.narration));
        } else if let Some(problem) = session.problem().filter(|_| run.is_none()) {
            said = problem.text.into();
        }
        let on_click = self.commands().reform(Command::Click);
        let on_close = self.tool.setter().to_callback().reform(|()| None);
        html! {
            <>
                if mode == Mode::Usual {
                    <Header lesson={session.inputs().lesson} tools={tools::buttons(shell, &self.commands().reform(Command::Open))} />
                }
                if let Some((playing, extras)) = self.playing.as_ref().as_ref().zip(self.extras) {
                    {(extras.lecture_bar)(playing, shell, session, &on_click)}
                }
                <main key={shell.language.tag()} class={classes!("lesson", session.is_stale().then_some("stale"))}>
                    if mode != Mode::Usual {
                        <h1 class="unseen">{session.inputs().lesson.title()}</h1>
                    } else if self.is_rested {
                        <Editors inputs={session.inputs().clone()} {last_good} problem={session.problem()}
                            offers={session.offers().clone()} is_quiz={shell.options.is_quiz} reach={edits::reach()} {on_edit} {on_undo} />
                    } else {
                        <div class="editors" />
                    }
                    <div class="stage-frame">
                        <Stage {scene} milliseconds={state.move_milliseconds} />
                        {self.status()}
                        {self.problem()}
                    </div>
                    <div class="console">
                        <p class="narration" data-testid="narration" aria-atomic="true"
                            aria-live={if session.is_playing() { "off" } else { "polite" }}>{said}</p>
                        if mode != Mode::Present {
                            <Player step={session.step()} last_step={session.last_step()} is_playing={session.is_playing()}
                                speed={session.speed()} chapters={run.map(|run| run.chapters()).unwrap_or_default()} {on_action} />
                        }
                        {self.corner()}
                    </div>
                    if mode == Mode::Usual || session.quiz().is_some() {
                        {aside}
                    }
                    <Spotlight />
                </main>
                // A bare `Option` would change the number of children, and Yew would then build them all anew.
                if let Some((tool, extras)) = self.tool.zip(self.extras) {
                    {(extras.dialog)(tool, session, shell, on_close)}
                }
            </>
        }
    }
}
