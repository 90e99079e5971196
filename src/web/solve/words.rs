//! What stands beside a game's stage: the verdict on the last move, what to do now, and the ways to get help.

use yew::prelude::*;

use super::answer::AnswerBox;
use crate::lesson::game::moves::{MOST_ENTRIES, PlayEntry};
use crate::lesson::game::play::{Feedback, Play, Score};
use crate::lesson::game::{Move, MoveVerdict, Turn};
use crate::lesson::history::UndoDirection;
use crate::lesson::target::Target;
use crate::web::pointer::single_click;
use crate::web::targets::TargetOffer;
use crate::web::undo::{self, UndoAvailability};
use crate::web::view::narration;
use crate::wording::t;

pub struct BoardWords<'board> {
    pub play: &'board Play,
    pub offer: &'board TargetOffer,
    pub is_marked: bool,
    pub faulty_entry: Option<usize>,
    pub onward: &'board Html,
    pub on_entry: &'board Callback<PlayEntry>,
    pub on_undo: &'board Callback<UndoDirection>,
}

pub fn view(board: &BoardWords) -> Html {
    let play = board.play;
    let say = |text: &str| narration(&play.narrate(text));
    let prompt = play.turn().map_or_else(|| play.game().conclusion(), |turn| turn.prompt.clone());
    let hint = play.turn().filter(|_| play.shows_hint()).map(|turn| say(&turn.hint));
    let availability = UndoAvailability {
        can_undo: play.can_undo() || !board.offer.picked.is_empty(),
        can_redo: play.undone_move().is_some(),
    };
    html! {
        <>
            if let Some(number) = board.faulty_entry {
                <p class="problem" role="alert">{t!("solve-error-moves", number = number)}</p>
            }
            if play.is_full() {
                <p class="problem" role="alert">{t!("solve-error-full", limit = MOST_ENTRIES)}</p>
            }
            <div class="turn" aria-live="polite">
                {play.feedback().map(|feedback| verdict(feedback, say(&feedback.text))).unwrap_or_default()}
                <p id="prompt" tabindex="-1" data-testid="narration">{say(&prompt)}</p>
                if let Some(hint) = hint {
                    <p class="hint" data-testid="hint"><strong>{t!("solve-hint-label")}</strong>{" "}{hint}</p>
                }
            </div>
            <div class="move">{play.turn().map_or_else(|| result(board), |turn| controls(board, turn))}</div>
            <div class="actions help">
                if play.turn().is_some_and(|turn| !turn.hint.is_empty()) {
                    {help_button(play, board.on_entry)}
                }
                {undo::buttons(availability, board.on_undo)}
            </div>
        </>
    }
}

fn verdict(feedback: &Feedback, text: Html) -> Html {
    let (class, label) = match feedback.verdict {
        _ if feedback.text.is_empty() => return Html::default(),
        _ if feedback.was_shown => ("shown", t!("solve-shown")),
        MoveVerdict::Right => ("right", t!("quiz-right")),
        MoveVerdict::Wrong => ("wrong", t!("quiz-wrong")),
        MoveVerdict::Withheld => return html! { <p class="feedback" data-testid="verdict">{text}</p> },
    };
    html! { <p class={classes!("feedback", class)} data-testid="verdict"><strong>{label}</strong>{" "}{text}</p> }
}

/// One button gives the hint, and only after that the answer.
fn help_button(play: &Play, on_entry: &Callback<PlayEntry>) -> Html {
    let (label, entry) =
        if play.shows_hint() { (t!("solve-show"), PlayEntry::Answer) } else { (t!("solve-hint"), PlayEntry::Hint) };
    html! { <button type="button" onclick={single_click(on_entry.reform(move |()| entry.clone()))}>{label}</button> }
}

/// The box for a number, or the targets that have no place in the picture.
fn controls(board: &BoardWords, turn: &Turn) -> Html {
    if matches!(turn.own_move, Move::Number(_)) {
        let on_number = board.on_entry.reform(|value| PlayEntry::Move(Move::number(value)));
        return html! { <AnswerBox key={board.play.depth()} wants_whole_number={turn.wants_whole_number}
        tolerance={turn.tolerance} {on_number} /> };
    }
    let TargetOffer { targets, picked, on_pick, .. } = board.offer;
    let button = |&Target { id, ref label, key, .. }: &Target| {
        html! {
            <button type="button" key={id} aria-pressed={picked.contains(&id).then_some("true")}
                aria-keyshortcuts={key.map(String::from)} onclick={on_pick.reform(move |_| id)}>{label}</button>
        }
    };
    let (beside, on_picture): (Vec<&Target>, Vec<&Target>) = targets.iter().partition(|target| target.place.is_none());
    let has_keys = on_picture.iter().all(|target| target.key.is_some());
    html! {
        <>
            <div class="actions" role="group" aria-labelledby="prompt">{for beside.into_iter().map(button)}</div>
            if !on_picture.is_empty() {
                <p class="how">{t!(if has_keys { "solve-pick-keys" } else { "solve-pick-help" })}</p>
            }
        </>
    }
}

fn result(board: &BoardWords) -> Html {
    let Score { earned, possible } = board.play.score();
    let remark = t!(if board.play.is_solved_without_help() { "solve-unaided" } else { "solve-aided" });
    html! {
        <>
            if board.is_marked {
                <p data-testid="score"><strong>{t!("solve-score", earned = earned, possible = possible)}</strong>{" "}{remark}</p>
            }
            <div class="actions">{board.onward.clone()}</div>
        </>
    }
}
