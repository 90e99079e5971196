//! The tour's component, which connects its state to the address, the keys and a timer.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::words;
use crate::lesson::Lesson;
use crate::lesson::guide::visit::TourVisit;
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, parse_step};
use crate::lessons::GUIDES;
use crate::scene::stage::PanelChoice;
use crate::web::address::{self, VisitId};
use crate::web::extras::{CollectButton, LecturePlace, use_slide};
use crate::web::guide::{EXPLAINER, learn_words};
use crate::web::header::Header;
use crate::web::icon::Icon;
use crate::web::lectures::bar::SlideProgress;
use crate::web::lesson::{PageCommand, Player, Spotlight, tempo_after, use_keys, use_language_switch};
use crate::web::shell::{DisplayMode, PageOptions, Shell, use_report_shown, use_shell};
use crate::web::status::StatusView;
use crate::web::view::{Stage, Tempo};
use crate::web::{course, dom, progress};
use crate::wording::t;

/// The share of a tick in which the marks move. They rest for the remainder.
const MOVING_SHARE: f64 = 0.9;
/// A move that had to be shorter than this many milliseconds would only flicker.
const SHORTEST_MOVE: u32 = 150;

#[derive(Properties, PartialEq)]
pub struct TourProps {
    pub lesson: &'static Lesson,
    pub params: Params,
}

#[derive(Clone)]
struct TourState {
    visit: TourVisit,
    tempo: Tempo,
    /// The link's other parameters. They are the viewer's own inputs, which she gets back at the end.
    own_params: Params,
    address_visit: VisitId,
}

impl TourState {
    fn open(lesson: &'static Lesson, mut own_params: Params) -> Self {
        let guides = GUIDES.get().expect("the page waits for the guides");
        let guide = guides.iter().find(|guide| guide.lesson == lesson).expect("every lesson has a guide");
        let visit = TourVisit::open(guide, parse_step(own_params.remove("tour").as_deref()));
        Self { visit, tempo: Tempo::default(), own_params, address_visit: address::current_visit() }.at_rest_if_wanted()
    }

    /// A viewer who wants less motion goes straight to the end of what a stop plays.
    fn at_rest_if_wanted(mut self) -> Self {
        if dom::wants_less_motion() {
            self.visit.tick = self.visit.stop().ticks;
        }
        self
    }

    fn write_address(&self) {
        let mut params = self.own_params.clone();
        params.set("tour", self.visit.index.to_string());
        address::set_lesson(self.address_visit, self.visit.guide.lesson, params, false);
    }
}

impl Reducible for TourState {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = (*self).clone();
        next.tempo = match (&action, self.visit.next_advance()) {
            (Action::Advance(_), Some(milliseconds)) => {
                let longest = (MOVING_SHARE * f64::from(milliseconds)) as u32;
                if longest < SHORTEST_MOVE {
                    Tempo::default()
                } else {
                    Tempo { longest, ..tempo_after(&Action::Move(1), 1.0) }
                }
            }
            _ => tempo_after(&action, 1.0),
        };
        next.visit.apply(action);
        next.write_address();
        Rc::new(next.at_rest_if_wanted())
    }
}

fn run(
    command: PageCommand,
    shell: &Shell,
    slide: &LecturePlace,
    progress: SlideProgress,
    on_action: &Callback<Action>,
) {
    match command {
        PageCommand::Player(action) => on_action.emit(action),
        PageCommand::Clicker(by) => {
            if slide.open().is_none() || slide.press_clicker(&shell.options, progress, by).is_some() {
                on_action.emit(Action::Move(by));
            }
        }
        PageCommand::TurnSlide(by) => slide.turn(&shell.options, by),
        PageCommand::TogglePresenting | PageCommand::StopPresenting => command.change_mode(shell),
        PageCommand::OpenTool(_) => {}
    }
}

#[component]
pub fn TourPage(&TourProps { lesson, ref params }: &TourProps) -> Html {
    learn_words();
    let shell = use_shell();
    let state = use_reducer(|| TourState::open(lesson, params.clone()));
    let visit = &state.visit;
    let on_action = use_callback(state.dispatcher(), |action: Action, dispatcher| dispatcher.dispatch(action));
    use_effect_with((), {
        let state = state.clone();
        move |()| {
            state.write_address();
            course::note_offered(lesson);
        }
    });
    use_effect_with((visit.index, visit.tick, visit.next_advance()), {
        let on_action = on_action.clone();
        move |&(.., wait)| {
            let timer = wait.map(|milliseconds| Timeout::new(milliseconds, move || on_action.emit(Action::Advance(1))));
            move || drop(timer)
        }
    });
    use_effect_with(visit.index == visit.last_index(), move |&is_at_end| {
        if is_at_end {
            progress::change(|progress| progress.note_tour(lesson));
        }
    });
    use_language_switch(shell.language, on_action.clone());
    use_report_shown(&shell, true);
    let slide = use_slide(&shell, Some((lesson, params)));
    let slide_progress = SlideProgress { step: visit.index, last_step: visit.last_index(), ..SlideProgress::default() };
    let on_command = Callback::from({
        let (shell, slide, on_action) = (shell.clone(), slide.clone(), on_action.clone());
        // In a lecture the clicker shows the answer to a prediction before it goes on.
        let open_question = visit.words().question.filter(|_| slide.open().is_some() && visit.answer().is_none());
        let right_choice =
            open_question.and_then(|question| question.choices.iter().position(|choice| choice.is_right));
        move |command| match (command, right_choice) {
            (PageCommand::Clicker(1), Some(choice)) => on_action.emit(Action::Answer(choice)),
            (command, _) => run(command, &shell, &slide, slide_progress, &on_action),
        }
    });
    use_keys(on_command.clone());

    let explain = EXPLAINER.get().expect("the page waits for the explainer")(lesson, Vec::new());
    let scene = visit.scene().map(Rc::new);
    let choice = scene.as_deref().map(PanelChoice::all_of).unwrap_or_default();
    let mode = shell.options.mode;
    let lesson_link = PageOptions { lecture: None, ..shell.options.clone() }.link(lesson.id, state.own_params.clone());
    let has_conventions = !Inputs::new(lesson, state.own_params.clone()).conventions().is_empty();
    let tools = html! {
        <div class="tools" role="group" aria-label={t!("tools")}>
            <a class="button" href={lesson_link.clone()}>{t!("tour-leave")}</a>
            <button type="button" onclick={on_command.reform(|_| PageCommand::TogglePresenting)}>{t!("tool-present")}</button>
            <CollectButton {lesson} params={Params::parse(&format!("tour={}", visit.index))} />
        </div>
    };
    html! {
        <>
            if mode == DisplayMode::Usual {
                <Header {lesson} {tools} />
            }
            {slide.bar(&shell, slide_progress, &on_command.reform(PageCommand::Clicker))}
            <main key={shell.language.tag()} class="tour">
                if mode != DisplayMode::Usual {
                    <h1 class="unseen">{lesson.title()}</h1>
                }
                <div class="stage-frame">
                    <Stage {scene} {choice} moment={(visit.index << 16) + visit.tick} tempo={state.tempo} />
                    <StatusView status={visit.session.status().clone()} filling={None::<String>} on_action={&on_action} />
                </div>
                {words::view(visit, explain.as_ref(), lesson_link, has_conventions, &on_action)}
                <div class="console">
                    <Player step={visit.index} last_step={visit.last_index()} is_playing={visit.is_playing} speed={visit.speed}
                        chapters={Vec::new()} on_action={&on_action} />
                    if mode == DisplayMode::Present {
                        {Icon::Close.button(t!("stop-presenting"), None, on_command.reform(|_| PageCommand::StopPresenting))}
                    }
                    {explain.opened(Callback::noop())}
                </div>
                <Spotlight />
            </main>
        </>
    }
}
