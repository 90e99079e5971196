//! What a key or a button asks of the page. Its effect depends on the mode, and on whether a lecture is playing.

use yew::prelude::*;

use super::context::LessonContext;
use crate::lesson::session::Action;
use crate::web::icon::Icon;
use crate::web::lectures::bar::SlideProgress;
use crate::web::shell::{DisplayMode, Shell, ShellChange};
use crate::web::tools::Tool;
use crate::wording::t;

pub enum PageCommand {
    Player(Action),
    /// A press on a presenter's remote control: 1 is forward, and -1 is back.
    Clicker(isize),
    /// Goes to a lecture's next slide with 1, and to its previous slide with -1.
    TurnSlide(isize),
    TogglePresenting,
    StopPresenting,
    /// Pauses the player, and opens the tool's dialog.
    OpenTool(Tool),
}

impl PageCommand {
    /// Starts or ends a presentation, if that is what the command asks.
    pub fn change_mode(&self, shell: &Shell) {
        let mode = match (self, shell.options.mode) {
            (Self::TogglePresenting, DisplayMode::Usual) => DisplayMode::Present,
            (Self::TogglePresenting | Self::StopPresenting, DisplayMode::Present) => DisplayMode::Usual,
            _ => return,
        };
        shell.on_change.emit(ShellChange::Mode(mode));
    }
}

/// Back, forward and stop, for a presenter who has no keys at hand.
pub fn presenter_buttons(on_command: &Callback<PageCommand>) -> Html {
    html! {
        <>
            {Icon::Back.button(t!("step-back"), None, on_command.reform(|_| PageCommand::Clicker(-1)))}
            {Icon::Forward.button(t!("step-forward"), None, on_command.reform(|_| PageCommand::Clicker(1)))}
            {Icon::Close.button(t!("stop-presenting"), None, on_command.reform(|_| PageCommand::StopPresenting))}
        </>
    }
}

/// A callback that carries out commands on this page.
pub fn handler(page: &LessonContext) -> Callback<PageCommand> {
    let page = page.clone();
    Callback::from(move |command| run(&page, command))
}

fn run(page: &LessonContext, command: PageCommand) {
    match command {
        PageCommand::Player(action) => page.on_action.emit(action),
        PageCommand::Clicker(by) => press_clicker(page, by),
        PageCommand::TurnSlide(by) => page.slide.turn(&page.shell.options, by),
        PageCommand::TogglePresenting | PageCommand::StopPresenting => command.change_mode(&page.shell),
        PageCommand::OpenTool(tool) => {
            // Any move pauses the player, even one of no steps.
            page.on_action.emit(Action::Move(0));
            page.open_tool.set(Some(tool));
        }
    }
}

fn press_clicker(page: &LessonContext, by: isize) {
    if page.slide.open().is_some() {
        if let Some(action) = page.slide.press_clicker(&page.shell.options, SlideProgress::of(page.session()), by) {
            page.on_action.emit(action);
        }
    } else if by == 1 && page.mode() == DisplayMode::Present {
        // A presenter must be able to go past a question without answering it.
        page.on_action.emit(Action::Reveal);
    } else {
        page.on_action.emit(Action::Move(by));
    }
}
