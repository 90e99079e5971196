//! The page of `mode=solve`. It keeps the viewer's moves in the address, and notes what she has solved.

use std::cell::RefCell;
use std::collections::BTreeMap;

use yew::prelude::*;

use super::board::GameView;
use super::keys::use_presenter_keys;
use crate::coding::source::excerpt;
use crate::lesson::Lesson;
use crate::lesson::game::play::{self, Play};
use crate::lesson::game::{GameKind, LessonGames};
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lessons;
use crate::part::{LazyPart, part};
use crate::web::extras::{CollectButton, use_slide};
use crate::web::header::Header;
use crate::web::lectures::bar::SlideProgress;
use crate::web::lesson::{PageCommand, presenter_buttons};
use crate::web::shell::{DisplayMode, PageOptions, use_report_shown, use_shell};
use crate::web::{address, progress};
use crate::wording::t;

/// Draws a lesson's game, from the parameters of its link.
type SolveView = fn(&'static Lesson, Params) -> Html;

/// The lesson, its reader of sources and the games must have been downloaded too.
pub static PAGE: LazyPart<SolveView> =
    part!(games, solve: SolveView = |lesson, params| html! { <SolvePage {lesson} {params} /> });

thread_local! {
    /// The moves of each game that has been played, by its link without them. A tab leads back to them.
    static PLAYED: RefCell<BTreeMap<String, String>> = RefCell::default();
}

#[derive(Properties, PartialEq)]
struct SolveProps {
    lesson: &'static Lesson,
    params: Params,
}

#[component]
fn SolvePage(&SolveProps { lesson, ref params }: &SolveProps) -> Html {
    play::learn_words();
    let shell = use_shell();
    use_report_shown(&shell, true);
    // The rest are the lesson's own parameters, which the viewer gets back when she leaves.
    let mut own_params = params.clone();
    let [game, linked_moves] = ["game", "moves"].map(|name| own_params.remove(name));
    let moves = use_mut_ref(|| linked_moves.unwrap_or_default());
    let visit = *use_state(address::current_visit);
    use_effect_with((), {
        let params = params.clone();
        move |()| address::set_lesson(visit, lesson, params, false)
    });
    let slide = use_slide(&shell, Some((lesson, params)));
    // A game has no steps, so a clicker always turns the slide.
    let on_command = Callback::from({
        let (shell, slide) = (shell.clone(), slide.clone());
        move |command| match command {
            PageCommand::Clicker(by) => {
                slide.press_clicker(&shell.options, SlideProgress::default(), by);
            }
            _ => command.change_mode(&shell),
        }
    });
    use_presenter_keys(slide.open().is_some(), on_command.clone());
    let options = shell.options.language_only();
    let first_game = lessons::games_of(lesson.id).map(|games| games.kinds[0].id.to_owned());
    let mut slide_params = Inputs::new(lesson, own_params.clone()).shared_params();
    slide_params.set("game", game.clone().or(first_game.clone()).unwrap_or_default());
    let tools = html! {
        <div class="tools" role="group" aria-label={t!("tools")}>
            <a class="button" href={options.link(lesson.id, own_params.clone())}>{t!("solve-leave")}</a>
            if first_game.is_some() {
                <CollectButton {lesson} params={slide_params} />
            }
        </div>
    };
    let Some(games) = lessons::games_of(lesson.id) else {
        let quiz = PageOptions { is_quiz: true, ..options }.link(lesson.id, own_params);
        return html! {
            <>
                <Header {lesson} {tools} />
                <main class="glossary"><p>{t!("solve-none")}</p><p><a class="button main" href={quiz}>{t!("tool-quiz")}</a></p></main>
            </>
        };
    };
    games.learn_words();
    let named_kind = games.kinds.iter().position(|kind| Some(kind.id) == game.as_deref());
    let links = GameLinks { games, kind: named_kind.unwrap_or(0), options: shell.options.clone(), own_params };
    let inputs = Inputs::new(lesson, Inputs::new(lesson, links.own_params.clone()).link_params()).with_whole_exercise();
    let bare_link = links.to_game(links.kind, links.own_params.clone());
    PLAYED.with_borrow_mut(|played| played.insert(bare_link.clone(), moves.borrow().clone()));
    let on_change = Callback::from({
        let bare_link = bare_link.clone();
        let (params, moves, inputs, is_marked) = (params.clone(), moves.clone(), inputs.clone(), links.kind == 0);
        move |play: Play| {
            let mut params = params.clone();
            params.set("moves", play.moves());
            address::set_lesson(visit, lesson, params, false);
            moves.replace(play.moves());
            PLAYED.with_borrow_mut(|played| played.insert(bare_link.clone(), play.moves()));
            if is_marked && play.is_solved_without_help() {
                progress::change(|progress| progress.note_solved(&inputs));
            }
        }
    });
    let heading = html! {
        <>
            {links.tabs()}
            if let Some(name) = game.filter(|_| named_kind.is_none()) {
                <p class="problem" role="alert">{t!("solve-error-game", name = excerpt(&name))}</p>
            }
        </>
    };
    let another = links.to_exercise_after(inputs.exercise());
    let onward = html! { <a class="button main" href={another.clone()}>{t!("quiz-another")}</a> };
    let footer = html! {
        <>
            <a href={bare_link}>{t!("quiz-retake")}</a>
            <a href={another}>{t!("quiz-another")}</a>
            if shell.options.mode == DisplayMode::Present {
                {presenter_buttons(&on_command)}
            }
        </>
    };
    html! {
        <>
            if shell.options.mode == DisplayMode::Present {
                <h1 class="unseen">{lesson.title()}</h1>
            } else {
                <Header {lesson} {tools} />
            }
            {slide.bar(&shell, SlideProgress::default(), &on_command.reform(PageCommand::Clicker))}
            // A game holds finished sentences, so it is played again from its moves when the language changes.
            <GameView key={shell.language.tag()} {games} kind={links.kind} {inputs} moves={moves.borrow().clone()}
                {on_change} {heading} {onward} {footer} />
        </>
    }
}

/// The links from one of a lesson's games to the others, and to other inputs.
struct GameLinks {
    games: &'static LessonGames,
    kind: usize,
    options: PageOptions,
    own_params: Params,
}

impl GameLinks {
    fn to_game(&self, kind: usize, mut params: Params) -> String {
        // In a lecture it is `game` that makes a link a game's, so that the mode is free to be that of a presentation.
        let is_slide = self.options.lecture.is_some();
        if kind > 0 || is_slide {
            params.set("game", self.games.kinds[kind].id);
        }
        let options = if is_slide {
            self.options.clone()
        } else {
            PageOptions { mode: DisplayMode::Solve, ..self.options.language_only() }
        };
        options.link(self.games.lesson.id, params)
    }

    fn to_exercise_after(&self, seed: Option<u32>) -> String {
        self.to_game(self.kind, Params::parse(&format!("exercise={}", seed.map_or(1, |seed| seed.wrapping_add(1)))))
    }

    fn tabs(&self) -> Html {
        if let [only] = self.games.kinds {
            return html! { <h2 class="game-title">{t!(only.title)}</h2> };
        }
        let tab = |(index, kind): (usize, &GameKind)| {
            if index == self.kind {
                return html! { <a aria-current="page">{t!(kind.title)}</a> };
            }
            let mut params = self.own_params.clone();
            let moves = PLAYED.with_borrow(|played| played.get(&self.to_game(index, params.clone())).cloned());
            if let Some(moves) = moves.filter(|moves| !moves.is_empty()) {
                params.set("moves", moves);
            }
            html! { <a href={self.to_game(index, params)}>{t!(kind.title)}</a> }
        };
        html! { <nav class="tabs" aria-label={t!("solve-games")}>{for self.games.kinds.iter().enumerate().map(tab)}</nav> }
    }
}
