//! Playing a lesson's games, and what must hold at every position of one.

use crate::lesson::game::moves::PlayEntry;
use crate::lesson::game::play::Play;
use crate::lesson::game::{Game, Move, MoveVerdict};
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::question::spelt;
use crate::lessons::games_of;
use crate::lessons::tests::checks::panel_faults;
use crate::lessons::tests::helpers::TOUR_STAGES;
use crate::scene::bounds::Bounds;
use crate::scene::stage::{self, PanelChoice};

/// Starts the game that a link's query names, and makes the moves in it.
#[track_caller]
pub fn play(lesson: &str, query: &str) -> Play {
    try_to_play(lesson, query).unwrap_or_else(|problem| panic!("{lesson}?{query} is refused: {problem}"))
}

/// As [`play`]. The error says why the inputs are no game.
#[track_caller]
pub fn try_to_play(lesson: &str, query: &str) -> Result<Play, String> {
    let games = games_of(lesson).unwrap();
    let mut params = Params::parse(query);
    let moves = params.remove("moves").unwrap_or_default();
    let kind = params.remove("game").map_or(0, |id| games.kinds.iter().position(|kind| kind.id == id).unwrap());
    if let Some(seed) = params.remove("exercise") {
        params.set_all(&games.lesson.exercise(seed.parse().unwrap()));
    }
    let mut play = Play::new(games.start(kind, &Inputs::new(games.lesson, params)).map_err(|problem| problem.text)?);
    assert_eq!(play.replay(&moves), Ok(()), "{lesson}?{query}");
    Ok(play)
}

/// Every legal pick at this position.
pub fn legal_picks(game: &dyn Game) -> Vec<Vec<usize>> {
    let mut complete = Vec::new();
    let mut partial = vec![Vec::new()];
    while let Some(picked) = partial.pop() {
        let targets = game.targets(&picked);
        partial.extend(targets.iter().map(|target| [picked.as_slice(), &[target.id]].concat()));
        if targets.is_empty() {
            complete.push(picked);
        }
    }
    complete
}

/// The legal picks at this position that are not mistakes.
pub fn right_picks(game: &dyn Game) -> Vec<Vec<usize>> {
    legal_picks(game).into_iter().filter(|ids| game.play(&Move::Pick(ids.clone())).mistake.is_none()).collect()
}

/// Makes the algorithm's own move, and returns it. Returns `None` if the game is over.
#[track_caller]
pub fn make_own_move(play: &mut Play) -> Option<Move> {
    let own = play.turn()?.own_move.clone();
    assert!(play.apply(PlayEntry::Move(own.clone())), "the own move {own:?} is not legal after {}", play.moves());
    assert_ne!(play.feedback().unwrap().verdict, MoveVerdict::Wrong, "after {}", play.moves());
    Some(own)
}

/// Makes the algorithm's own moves to the end, and returns them.
#[track_caller]
pub fn play_to_end(play: &mut Play) -> Vec<Move> {
    std::iter::from_fn(|| make_own_move(play)).collect()
}

/// What the viewer is told of her last move, as plain text.
pub fn feedback_of(play: &Play) -> String {
    spelt(&play.narrate(&play.feedback().unwrap().text))
}

/// The present prompt as plain text, or the conclusion once the game is over.
pub fn prompt_of(play: &Play) -> String {
    spelt(&play.narrate(&play.turn().map_or_else(|| play.game().conclusion(), |turn| turn.prompt.clone())))
}

/// The faults in the picture of the present position, on a laptop and on a phone. Each target must be on show, and no
/// target may have its middle inside another, where a click would miss it.
pub fn position_faults(play: &Play) -> Vec<String> {
    let scene = play.game().scene();
    let asks_for_pick = play.turn().is_some_and(|turn| matches!(turn.own_move, Move::Pick(_)));
    let targets = if asks_for_pick { play.game().targets(&[]) } else { Vec::new() };
    let mut faults = Vec::new();
    for room in TOUR_STAGES {
        let panels = stage::show(&scene, room, 1.0, &PanelChoice::all_of(&scene)).panels;
        faults.extend(panels.iter().flat_map(panel_faults));
        let mut taken: Vec<Bounds> = Vec::new();
        for (target, place) in targets.iter().filter_map(|target| Some((target, target.place.as_ref()?))) {
            let Some(bounds) = panels.iter().find_map(|panel| Bounds::of(place, panel)) else {
                faults.push(format!("the target “{}” is not on show at {room:?}", target.label));
                continue;
            };
            let covers = |one: Bounds, other: Bounds| {
                let (away, reach) = (other.centre() - one.centre(), one.size().centre());
                away.x.abs() < reach.x && away.y.abs() < reach.y
            };
            if taken.iter().any(|&other| covers(other, bounds) || covers(bounds, other)) {
                faults.push(format!("the target “{}” lies on another at {room:?}", target.label));
            }
            taken.push(bounds);
        }
    }
    faults.into_iter().map(|fault| format!("after “{}”: {fault}", play.moves())).collect()
}
