//! A slide as a row of stills, one for each click. A GIF, a Beamer frame and a handout are all made from those.
//!
//! A slide is opened as one or more [`SlideTake`]s. Each has a session, whose jobs must be done before it is drawn.

use super::{LessonSlide, SlidePage};
use crate::lesson::Lesson;
use crate::lesson::frame::{Frame, Statement};
use crate::lesson::game::LessonGames;
use crate::lesson::game::play::{self, Play};
use crate::lesson::guide::LessonGuide;
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::question::{Question, spelt};
use crate::lesson::session::{Action, Session, Status};
use crate::lessons::{self, GUIDES};
use crate::scene::export::Shot;
use crate::scene::stage::PanelChoice;
use crate::wording::t;

/// The most stills in a handout or a Beamer file.
pub const MOST_STILLS: usize = 300;

/// What the audience sees after one click.
pub struct Still {
    pub shot: Shot,
    pub narration: String,
    pub statement: Option<Statement>,
}

#[derive(Clone)]
pub struct SlideTake {
    pub session: Session,
    kind: TakeKind,
}

#[derive(Clone)]
enum TakeKind {
    /// The session's step, and so many after it.
    Steps(usize),
    /// The first question at or after the session's step.
    Question,
    /// The tour's stop with this index.
    Stop(&'static LessonGuide, usize),
    /// The start of the game with this index.
    Game(&'static LessonGames, usize),
}

/// The prompt, and the choices with their letters.
fn question_text(question: &Question) -> String {
    let choices =
        ('A'..).zip(&question.choices).map(|(letter, choice)| format!(" ({letter}) {}", spelt(&choice.label)));
    spelt(&question.prompt) + &choices.collect::<String>()
}

impl Still {
    pub fn of_frame(frame: Frame, choice: &PanelChoice) -> Self {
        Self { shot: Shot::new(&frame.scene, choice), narration: spelt(&frame.narration), statement: frame.statement }
    }

    pub fn without_words(self) -> Self {
        Self { narration: String::new(), statement: None, ..self }
    }
}

impl SlideTake {
    /// The lesson with its later part and its reader must have been downloaded, and so must the guides and the games.
    pub fn all_of(lesson: &'static Lesson, slide: &LessonSlide) -> Vec<Self> {
        let mut params = slide.params();
        let [game, _, _, quiz] = ["game", "moves", "tour", "quiz"].map(|name| params.remove(name));
        let guide = GUIDES.get().and_then(|guides| guides.iter().copied().find(|guide| guide.lesson == lesson));
        let take = |params: Params, kind: TakeKind| Self { session: Session::open(lesson, params), kind };
        match (slide.page(), guide, lessons::games_of(lesson.id)) {
            (SlidePage::Tour, Some(guide), _) => {
                let first = slide.first_step().min(guide.stops.len() - 1);
                let stops = guide.stops.iter().enumerate().skip(first).take(slide.further_steps().saturating_add(1));
                stops.map(|(index, stop)| take(stop.params(), TakeKind::Stop(guide, index))).collect()
            }
            (SlidePage::Game, _, Some(games)) => {
                let kind = games.kinds.iter().position(|kind| Some(kind.id) == game.as_deref());
                vec![take(params, TakeKind::Game(games, kind.unwrap_or(0)))]
            }
            _ if quiz.is_some_and(|quiz| quiz != "no") && slide.steps == 0 => vec![take(params, TakeKind::Question)],
            _ => vec![take(params, TakeKind::Steps(slide.further_steps()))],
        }
    }

    /// How many stills it has.
    pub fn length(&self) -> usize {
        match self.kind {
            TakeKind::Steps(further) => further.min(self.session.last_step() - self.session.step()) + 1,
            TakeKind::Question | TakeKind::Stop(..) | TakeKind::Game(..) => 1,
        }
    }

    /// The error says why there is no picture of the slide's own inputs.
    pub fn still(&self, index: usize) -> Result<Still, String> {
        let session = &self.session;
        let still = match (&self.kind, session.status()) {
            (&TakeKind::Game(games, kind), _) => return game_still(games, kind, session.inputs()),
            (_, Status::BadInput(problem) | Status::WithoutMessage(problem)) => return Err(problem.text.clone()),
            (_, Status::Solving(_) | Status::Halted(_)) => None,
            (TakeKind::Steps(_), Status::Current) => {
                session.frame_at(session.step() + index).map(|frame| Still::of_frame(frame, &session.viewing().panels))
            }
            (TakeKind::Question, Status::Current) => question_still(session.clone()),
            (&TakeKind::Stop(guide, index), Status::Current) => stop_still(guide, index, session),
        };
        still.ok_or_else(|| t!("error-worker"))
    }
}

fn question_still(mut session: Session) -> Option<Still> {
    session.apply(Action::Quiz(true));
    let mut still = Still::of_frame(session.frame()?, &session.viewing().panels);
    if let Some(question) = session.run()?.question(session.step()) {
        still.narration = question_text(&question);
    }
    Some(still)
}

fn stop_still(guide: &LessonGuide, index: usize, session: &Session) -> Option<Still> {
    let stop = &guide.stops[index];
    let scene = stop.scene(session, stop.ticks)?;
    let words = stop.words(guide, session);
    let narration = [words.spelt_paragraphs()].into_iter().chain(words.question.as_ref().map(question_text));
    let narration = narration.collect::<Vec<_>>().join(" ");
    Some(Still { shot: Shot::new(&scene, &PanelChoice::all_of(&scene)), narration, statement: None })
}

fn game_still(games: &'static LessonGames, kind: usize, inputs: &Inputs) -> Result<Still, String> {
    play::learn_words();
    games.learn_words();
    let play = Play::new(games.start(kind, inputs).map_err(|problem| problem.text)?);
    let mut scene = play.game().scene();
    scene.turn_trees(inputs.tree_direction());
    let narration = play.turn().map(|turn| spelt(&play.narrate(&turn.prompt))).unwrap_or_default();
    Ok(Still { shot: Shot::new(&scene, &PanelChoice::all_of(&scene)), narration, statement: None })
}
