//! The lesson's buttons in the header, and the dialogs that they open.

mod animation;
mod canvas;
mod check;
mod collect;
mod export;
mod idea;
mod recording;
mod share;
mod tables;

use std::rc::Rc;

use yew::prelude::*;

use super::dialog::Dialog;
use super::dom;
use super::icon::Icon;
use super::shell::{DisplayMode, Shell, ShellChange};
use crate::lesson::Lesson;
use crate::lesson::inputs::{Inputs, Memoryless, SourceKind};
use crate::lesson::params::Params;
use crate::lesson::session::{Session, Status};
use crate::wording::t;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    Idea,
    Check,
    Tables,
    Export,
    Animation,
    Share,
    Collect,
    Keys,
}

impl Tool {
    fn title(self) -> String {
        t!(match self {
            Self::Idea => "tool-idea",
            Self::Check => "tool-check",
            Self::Tables => "tool-tables",
            Self::Export => "tool-export",
            Self::Animation => "tool-animation",
            Self::Share => "tool-share",
            Self::Collect => "tool-collect",
            Self::Keys => "tool-keys",
        })
    }

    /// The tool's dialog for the current step. A page calls this through the extras.
    pub fn dialog(self, session: &Session, shell: &Shell, on_close: Callback<()>) -> Html {
        let lesson = session.inputs().lesson;
        let params = session.shared_params();
        // The names of saved files start with this.
        let name = format!("{}-{}", lesson.id, session.step());
        let body = match (self, session.frame()) {
            (Self::Idea, _) => idea::view(lesson),
            (Self::Check, _) => html! { <check::CheckCode inputs={session.inputs().clone()} /> },
            (Self::Keys, _) => key_list(),
            (Self::Share, _) => share::view(lesson, &params, &shell.options, left_out_note(session)),
            (Self::Collect, _) => {
                let rest_of_chapter = (session.end_of_chapter(session.step()) - session.step()) as u32;
                html! { <collect::Collect {lesson} {params} {rest_of_chapter} left_out={left_out_note(session)} is_quiz={shell.options.is_quiz} /> }
            }
            (Self::Tables, Some(_)) if !session.is_stale() => tables::view(session, &name),
            (Self::Export, Some(frame)) if !session.is_stale() => {
                html! { <export::Export scene={Rc::new(frame.scene)} session={session.clone()} title={lesson.title()} {name} /> }
            }
            (Self::Animation, Some(_)) if !session.is_stale() && !session.is_filling() => {
                html! { <animation::Animation session={session.clone()} left_out={left_out_note(session)} /> }
            }
            (Self::Tables | Self::Export | Self::Animation, _) => {
                html! { <p class="problem" role="alert">{t!("nothing-to-export")}</p> }
            }
        };
        html! { <Dialog title={self.title()} {on_close}>{body}</Dialog> }
    }
}

/// The dialog that makes a slide of a tour's stop or of a game.
pub fn collect_dialog(lesson: &'static Lesson, params: Params, on_close: Callback<()>) -> Html {
    html! {
        <Dialog title={Tool::Collect.title()} {on_close}>
            <collect::Collect {lesson} {params} left_out={Html::default()} is_quiz=false />
        </Dialog>
    }
}

/// A note for the viewer, if a link to this step cannot hold all of her inputs.
fn left_out_note(session: &Session) -> Html {
    let inputs = session.inputs();
    let warning = if inputs.upload.is_some() && inputs.takes_file() {
        t!("file-not-in-link")
    } else if matches!(session.status(), Status::BadInput(_) | Status::WithoutMessage(_)) {
        t!("problem-not-in-link")
    } else if inputs.holds_private_file() || inputs.shared_params() != inputs.link_params() {
        t!("only-counts-in-link")
    } else {
        return Html::default();
    };
    html! { <p class="note">{warning}</p> }
}

/// The quiz's button, and a menu with all the tools that a first visitor does not need.
pub fn buttons(shell: &Shell, inputs: &Inputs, on_open: &Callback<Tool>) -> Html {
    let entry = |label: String, onclick: Callback<MouseEvent>| {
        html! { <button type="button" popovertarget="tools" popovertargetaction="hide" {onclick}>{label}</button> }
    };
    let tool_entry = |tool: Tool| {
        let open = on_open.reform(move |_| {
            // A dialog gives the focus back to where it was, which cannot be an entry of a menu that has closed.
            if let Some(menu_button) = dom::find(".menu-button[popovertarget=tools]") {
                dom::focus(&menu_button);
            }
            tool
        });
        entry(tool.title(), open)
    };
    let has_symbols =
        inputs.has_source() && inputs.lesson.source_kind.is_some_and(|kind| kind.name() == Memoryless.name());
    let is_quiz = shell.options.is_quiz;
    html! {
        <>
            <button type="button" aria-pressed={is_quiz.to_string()} onclick={shell.on_change.reform(move |_| ShellChange::Quiz(!is_quiz))}>
                {t!("tool-quiz")}
            </button>
            <button type="button" class="menu-button" popovertarget="tools">{t!("tools")}{Icon::Down.view()}</button>
            <div id="tools" class="menu" popover="auto">
                {tool_entry(Tool::Idea)}
                <a href="#/glossary">{t!("glossary")}</a>
                if has_symbols {
                    {tool_entry(Tool::Check)}
                }
                {entry(t!("tool-present"), shell.on_change.reform(|_| ShellChange::Mode(DisplayMode::Present)))}
                {for [Tool::Share, Tool::Export, Tool::Animation, Tool::Tables, Tool::Collect, Tool::Keys].map(tool_entry)}
            </div>
        </>
    }
}

/// Each line of the message `key-list` has some keys with commas between them, then `|`, and then what they do.
fn key_list() -> Html {
    let row = |(keys, meaning): (&str, &str)| {
        let keys = keys.split(',').map(|key| html! { <kbd>{key.trim()}</kbd> });
        html! { <div><dt>{for keys}</dt><dd>{meaning.trim()}</dd></div> }
    };
    html! { <dl class="keys">{for t!("key-list").lines().filter_map(|line| line.split_once('|')).map(row)}</dl> }
}
