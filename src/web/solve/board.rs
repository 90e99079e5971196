//! One game on the page: its stage with the targets, and the state of a move that is half picked.

use std::rc::Rc;

use yew::prelude::*;

use super::keys::use_game_keys;
use super::words::{self, BoardWords};
use crate::lesson::game::moves::PlayEntry;
use crate::lesson::game::play::Play;
use crate::lesson::game::{LessonGames, Move};
use crate::lesson::history::UndoDirection;
use crate::lesson::inputs::Inputs;
use crate::lesson::target::Target;
use crate::scene::stage::PanelChoice;
use crate::web::lesson::Spotlight;
use crate::web::targets::TargetOffer;
use crate::web::undo::use_undo_keys;
use crate::web::view::{Stage, Tempo};

/// It is quicker than a lesson's step, because the viewer is waiting to make her next move.
const TEMPO: Tempo = Tempo { beat: 350, longest: 900 };

#[derive(Clone, Properties, PartialEq)]
pub struct GameViewProps {
    pub games: &'static LessonGames,
    /// The index of the game among the lesson's. These three are read once, when the view comes onto the page.
    pub kind: usize,
    pub inputs: Inputs,
    pub moves: String,
    /// It is called at once after each entry.
    pub on_change: Callback<Play>,
    pub heading: Html,
    /// Where to go once the game is over.
    pub onward: Html,
    pub footer: Html,
}

#[component]
pub fn GameView(props: &GameViewProps) -> Html {
    let started = use_memo((), |()| {
        let mut play = Play::new(props.games.start(props.kind, &props.inputs).map_err(|problem| problem.text)?);
        let faulty_entry = play.replay(&props.moves).err();
        Ok::<_, String>(BoardState { play, picked: Vec::new(), faulty_entry, on_change: props.on_change.clone() })
    });
    match started.as_ref() {
        Ok(first) => html! { <Board first={Rc::new(first.clone())} game={props.clone()} /> },
        Err(problem) => html! {
            <main class="glossary">
                {props.heading.clone()}
                <p class="problem" role="alert">{problem}</p>
                <div class="actions">{props.onward.clone()}</div>
            </main>
        },
    }
}

#[derive(Clone)]
struct BoardState {
    play: Play,
    /// The targets of a move that is not yet complete.
    picked: Vec<Target>,
    /// The number of the entry at which the link's moves could not be followed, until the viewer goes on.
    faulty_entry: Option<usize>,
    on_change: Callback<Play>,
}

enum BoardAction {
    Enter(PlayEntry),
    /// Picks a target, or lets go of one that is picked.
    Pick(usize),
    Drag([usize; 2]),
    /// Picks the target that has this key.
    Key(char),
    Undo(UndoDirection),
}

impl BoardState {
    fn picked_ids(&self) -> Vec<usize> {
        self.picked.iter().map(|target| target.id).collect()
    }

    fn offered(&self) -> Vec<Target> {
        match self.play.turn() {
            Some(turn) if matches!(turn.own_move, Move::Pick(_)) => self.play.game().targets(&self.picked_ids()),
            _ => Vec::new(),
        }
    }

    fn enter(&mut self, entry: PlayEntry) {
        self.picked.clear();
        if self.play.apply(entry) {
            self.faulty_entry = None;
            self.on_change.emit(self.play.clone());
        }
    }

    fn pick(&mut self, is_meant: impl Fn(&Target) -> bool) {
        if let Some(index) = self.picked.iter().position(&is_meant) {
            self.picked.truncate(index);
        } else if let Some(target) = self.offered().into_iter().find(is_meant) {
            self.picked.push(target);
            if self.offered().is_empty() {
                self.enter(PlayEntry::Move(Move::Pick(self.picked_ids())));
            }
        }
    }

    /// Whether a move here starts with more than one pick, so that it can be made by a drag.
    fn takes_several_picks(&self) -> bool {
        !self.picked.is_empty() || self.offered().iter().any(|first| !self.play.game().targets(&[first.id]).is_empty())
    }
}

impl Reducible for BoardState {
    type Action = BoardAction;

    fn reduce(self: Rc<Self>, action: BoardAction) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match action {
            BoardAction::Enter(entry) => state.enter(entry),
            BoardAction::Pick(id) => state.pick(|target| target.id == id),
            BoardAction::Key(key) => state.pick(|target| target.key == Some(key)),
            BoardAction::Drag([from, to]) => {
                state.picked.clear();
                state.pick(|target| target.id == from);
                if !state.picked.is_empty() {
                    state.pick(|target| target.id == to);
                }
            }
            BoardAction::Undo(UndoDirection::Undo) if !state.picked.is_empty() => state.picked.clear(),
            BoardAction::Undo(UndoDirection::Undo) => state.enter(PlayEntry::Undo),
            BoardAction::Undo(UndoDirection::Redo) => {
                if let Some(undone) = state.play.undone_move().cloned() {
                    state.enter(PlayEntry::Move(undone));
                }
            }
        }
        Rc::new(state)
    }
}

#[derive(Properties)]
struct BoardProps {
    first: Rc<BoardState>,
    game: GameViewProps,
}

impl PartialEq for BoardProps {
    /// The first state is read only once.
    fn eq(&self, other: &Self) -> bool {
        self.game == other.game
    }
}

#[component]
fn Board(BoardProps { first, game }: &BoardProps) -> Html {
    let state = use_reducer(|| (**first).clone());
    let on_action = use_callback(state.dispatcher(), |action: BoardAction, dispatcher| dispatcher.dispatch(action));
    let on_undo = on_action.reform(BoardAction::Undo);
    use_undo_keys(on_undo.clone());
    use_game_keys((state.play.entry_count(), state.picked.len()), on_action.reform(BoardAction::Key));
    let targets = [state.picked.clone(), state.offered()].concat();
    let offer = TargetOffer {
        targets,
        picked: state.picked_ids(),
        on_pick: on_action.reform(BoardAction::Pick),
        on_drag: state.takes_several_picks().then(|| on_action.reform(BoardAction::Drag)),
        lists_hidden: true,
    };
    let words = words::view(&BoardWords {
        play: &state.play,
        offer: &offer,
        is_marked: game.kind == 0,
        faulty_entry: state.faulty_entry,
        onward: &game.onward,
        on_entry: &on_action.reform(BoardAction::Enter),
        on_undo: &on_undo,
    });
    let mut scene = state.play.game().scene();
    scene.turn_trees(game.inputs.tree_direction());
    let scene = Rc::new(scene);
    let choice = PanelChoice::all_of(&scene);
    html! {
        <main class="tour solve">
            <div class="stage-frame">
                <Stage {scene} {choice} moment={state.play.depth()} tempo={TEMPO} overlay={offer.into_overlay()} />
            </div>
            <section class="tour-words">
                {game.heading.clone()}
                {words}
                <div class="actions footnote">{game.footer.clone()}</div>
            </section>
            <Spotlight />
        </main>
    }
}
