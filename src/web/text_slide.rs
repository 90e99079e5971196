//! The page of a lecture's text slide.

use yew::prelude::*;

use super::extras::use_slide;
use super::header::Header;
use super::lectures::bar::SlideProgress;
use super::lesson::{PageCommand, presenter_buttons, use_keys};
use super::shell::{DisplayMode, ShellChange, use_report_shown, use_shell};
use super::{dom, prose};
use crate::lesson::session::Action;
use crate::part::{LazyPart, part};
use crate::wording::t;

/// A text takes the first of these sizes at which it fits. If it fits at none, it scrolls.
const SCALES: [f64; 8] = [1.2, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5];

/// The extras must have been downloaded too.
pub static PAGE: LazyPart<fn() -> Html> = part!(extras, text_slide: fn() -> Html = || html! { <TextSlidePage /> });

fn fit_text() {
    let Some(text) = dom::find(".text-slide .prose") else { return };
    // On a phone the page grows with its text, which would then fit at any size.
    for scale in SCALES.into_iter().filter(|&scale| scale <= 1.0 || dom::matches("(width >= 62rem)")) {
        // This fails only for a name that is not valid.
        text.set_attribute("style", &format!("--scale:{scale}")).ok();
        if text.scroll_height() <= text.client_height() && text.scroll_width() <= text.client_width() {
            break;
        }
    }
}

#[component]
fn TextSlidePage() -> Html {
    let shell = use_shell();
    use_report_shown(&shell, true);
    let slide = use_slide(&shell, None);
    let mode = shell.options.mode;
    let on_command = Callback::from({
        let (shell, slide) = (shell.clone(), slide.clone());
        move |command| match command {
            PageCommand::Clicker(by) | PageCommand::Player(Action::Move(by)) => {
                slide.press_clicker(&shell.options, SlideProgress::default(), by);
            }
            PageCommand::Player(Action::TogglePlay) => slide.turn(&shell.options, 1),
            PageCommand::TurnSlide(by) => slide.turn(&shell.options, by),
            PageCommand::TogglePresenting | PageCommand::StopPresenting => command.change_mode(&shell),
            PageCommand::Player(_) | PageCommand::OpenTool(_) => {}
        }
    });
    use_keys(on_command.clone());
    use_effect(fit_text);
    dom::use_window_event("resize", Callback::from(|_| fit_text()));

    let tools = html! {
        <div class="tools" role="group" aria-label={t!("tools")}>
            <button type="button" onclick={shell.on_change.reform(|_| ShellChange::Mode(DisplayMode::Present))}>{t!("tool-present")}</button>
        </div>
    };
    html! {
        <>
            if mode == DisplayMode::Usual {
                <Header {tools} />
            }
            {slide.bar(&shell, SlideProgress::default(), &on_command.reform(PageCommand::Clicker))}
            <main class="text-slide" data-testid="text-slide">
                if let Some(slide) = slide.open().and_then(|slide| slide.text()) {
                    <div class={classes!("prose", slide.is_title_page().then_some("title-page"))} tabindex="0" role="group"
                        aria-labelledby="slide-title">
                        <h1 id="slide-title">{prose::inline(slide.heading())}</h1>
                        {prose::text(&slide.text)}
                    </div>
                }
                if mode == DisplayMode::Present {
                    <div class="corner">{presenter_buttons(&on_command)}</div>
                }
            </main>
        </>
    }
}
