//! What must hold of every game: it can be won, it survives any moves, and it can be read.

use std::collections::BTreeSet;

use crate::lesson::exercise::Dice;
use crate::lesson::game::moves::PlayEntry;
use crate::lesson::game::play::Play;
use crate::lesson::game::{LessonGames, Move};
use crate::lesson::question::spelt;
use crate::lessons::GAMES;
use crate::lessons::tests::{
    assert_none, awkward_sources, guides, legal_picks, make_own_move, play, play_to_end, position_faults, prompt_of,
    right_picks, try_to_play,
};
use crate::wording::{Language, t};

/// The most characters that a prompt, a hint or a verdict may have.
const LONGEST_TEXT: usize = 280;

fn chosen_games() -> impl Iterator<Item = &'static LessonGames> {
    GAMES.get().unwrap().iter().copied().filter(|games| guides().any(|guide| guide.lesson == games.lesson))
}

/// The lesson and the query of each game, on the first example and on so many exercises.
fn links(exercises: u32) -> Vec<(&'static str, String)> {
    let mut links = Vec::new();
    for games in chosen_games() {
        for kind in games.kinds {
            links.push((games.lesson.id, format!("game={}", kind.id)));
            links.extend((1..=exercises).map(|seed| (games.lesson.id, format!("game={}&exercise={seed}", kind.id))));
        }
    }
    links
}

/// Each game on its lesson's other examples and on awkward sources, where it accepts them.
fn harder_links() -> Vec<(&'static str, String)> {
    let mut links = Vec::new();
    for games in chosen_games() {
        let examples = games.lesson.examples.iter().map(|(_, query)| (*query).to_owned());
        for query in examples.chain(awkward_sources("")) {
            links.extend(games.kinds.iter().map(|kind| (games.lesson.id, format!("game={}&{query}", kind.id))));
        }
    }
    links.retain(|(lesson, query)| try_to_play(lesson, query).is_ok());
    links
}

fn random_entry(play: &Play, dice: &mut Dice) -> PlayEntry {
    let Some(turn) = play.turn() else { return PlayEntry::Undo };
    match (dice.below(10), &turn.own_move) {
        (0, _) => PlayEntry::Undo,
        (1, _) if play.shows_hint() => PlayEntry::Answer,
        (1, _) => PlayEntry::Hint,
        (2..=5, own) => PlayEntry::Move(own.clone()),
        (_, Move::Number(own)) => {
            PlayEntry::Move(Move::number([0.0, 1.0, 1e9, 2.0 * own, own + 1.0, (1.0 - own).abs()][dice.below(6)]))
        }
        (_, Move::Pick(_)) => {
            let mut picks = legal_picks(play.game());
            PlayEntry::Move(Move::Pick(picks.swap_remove(dice.below(picks.len()))))
        }
    }
}

#[test]
fn the_algorithms_own_moves_earn_full_marks() {
    for (lesson, query) in links(60).into_iter().chain(harder_links()) {
        let mut play = play(lesson, &query);
        let before = play.score();
        assert!(!play_to_end(&mut play).is_empty(), "{lesson}?{query} has no move");
        assert!(play.is_solved_without_help(), "{lesson}?{query}");
        assert_eq!((before.earned, play.score().earned), (0, before.possible), "{lesson}?{query}");
    }
}

/// Each lesson's own tests say which moves tie. This checks that the game can go on after any of them.
#[test]
fn any_way_through_the_right_moves_earns_full_marks() {
    for (lesson, query) in links(12) {
        let is_marked = chosen_games().any(|games| {
            games.lesson.id == lesson && query.split('&').next() == Some(&format!("game={}", games.kinds[0].id))
        });
        for seed in (0..3).filter(|_| is_marked) {
            let (mut play, mut dice) = (play(lesson, &query), Dice::new(seed));
            while let Some(turn) = play.turn() {
                if matches!(turn.own_move, Move::Number(_)) {
                    make_own_move(&mut play);
                    continue;
                }
                let mut picks = right_picks(play.game());
                assert!(play.apply(PlayEntry::Move(Move::Pick(picks.swap_remove(dice.below(picks.len()))))));
            }
            assert!((play.score().share() - 1.0).abs() < 1e-12, "{lesson}?{query}&moves={}", play.moves());
        }
    }
}

#[test]
fn random_moves_never_panic_and_their_link_leads_to_the_same_place() {
    for (index, (lesson, query)) in links(6).into_iter().chain(harder_links()).enumerate() {
        Language::ALL[index % 2].choose();
        let (mut played, mut dice) = (play(lesson, &query), Dice::new(index as u32));
        for _ in 0..70 {
            played.apply(random_entry(&played, &mut dice));
            played.game().scene();
            prompt_of(&played);
        }
        let link = format!("{query}&moves={}", played.moves());
        let mut replayed = play(lesson, &link);
        assert_eq!((prompt_of(&replayed), replayed.score()), (prompt_of(&played), played.score()), "{lesson}?{link}");
        assert!(played.mistakes().iter().all(|&mistake| t!(mistake) != mistake), "{lesson}?{link}");
        play_to_end(&mut replayed);
        let score = replayed.score();
        assert!(played.mistakes().is_empty() || score.earned < score.possible, "{lesson}?{link} hides a mistake");
    }
}

#[test]
fn every_position_is_drawn_cleanly_and_says_little() {
    let mut faults = Vec::new();
    for language in Language::ALL {
        language.choose();
        for (lesson, query) in links(5) {
            let mut play = play(lesson, &query);
            let mut own_faults = Vec::new();
            loop {
                own_faults.extend(position_faults(&play));
                let others = [play.turn().map(|turn| &turn.hint), play.feedback().map(|feedback| &feedback.text)];
                let texts = others.into_iter().flatten().map(|text| spelt(&play.narrate(text)));
                let prompt = prompt_of(&play);
                assert!(!prompt.is_empty(), "{lesson}?{query}&moves={}", play.moves());
                let is_too_long = |text: &String| text.chars().count() > LONGEST_TEXT;
                own_faults.extend(texts.chain([prompt]).filter(is_too_long).map(|text| format!("too long: {text}")));
                if make_own_move(&mut play).is_none() {
                    break;
                }
            }
            faults.extend(own_faults.iter().take(2).map(|fault| format!("{lesson}?{query} {fault}")));
        }
    }
    assert_none(faults);
}

#[test]
fn every_exercise_can_be_printed_with_a_key_and_they_differ() {
    for games in chosen_games() {
        let mut keys = BTreeSet::new();
        for seed in 1..=20 {
            Language::ALL[seed % 2].choose();
            let task = play(games.lesson.id, &format!("exercise={seed}")).game().on_paper().expect(games.lesson.id);
            assert!(!task.question.is_empty() && !task.key.is_empty(), "{}", games.lesson.id);
            keys.insert(task.key);
        }
        assert!(keys.len() >= 10, "{} has only {} different keys", games.lesson.id, keys.len());
    }
}
