//! A synchronising string at work: the set of states that the decoder could be in shrinks to one.

use super::SyncRun;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::shared::code_view::word;
use crate::scene::extent;
use crate::scene::rounds::{Card, Round, Rounds};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// More of either would not fit on a screen.
const MOST_SETS: usize = 8;
const MOST_CARDS: usize = 26;

impl SyncRun {
    pub(super) fn merging_frame(&self, step: usize) -> Frame {
        let (automaton, done) = (&self.automaton, step.min(self.sets.len() - 1));
        let bits = automaton.synchroniser.as_ref().map_or(&[][..], |string| &string.bits);
        let id = |count: usize, state: usize| format!("state{count}-{state}");
        let column = |count: usize| {
            let states = &self.sets[count];
            let emphasis = Emphasis::lit_if(count == done && states.len() == 1);
            let card =
                |&state: &usize| Card { id: id(count, state), text: self.state_name(state), symbol: None, emphasis };
            let title = count
                .checked_sub(1)
                .map_or_else(|| t!("sync-any-state"), |last| t!("sync-after", count = count, bit = bits[last]));
            Round {
                title,
                cards: states.iter().take(extent::reach(MOST_CARDS)).map(card).collect(),
                length: states.len(),
            }
        };
        let moves = done.checked_sub(1).into_iter().flat_map(|last| {
            self.sets[last]
                .iter()
                .take(MOST_CARDS)
                .map(move |&state| (id(last, state), id(done, automaton.moves[state][usize::from(bits[last])].0)))
        });
        let rounds = Rounds {
            columns: std::iter::once(0)
                .chain(done.saturating_sub(extent::columns(MOST_SETS)) + 1..=done)
                .map(column)
                .collect(),
            reserve: (self.sets.len(), automaton.states.len()),
            widest: self.state_name(automaton.states.len() - 1) + "0000",
            arrows: moves.collect(),
        };
        let (narration, line) = match &automaton.synchroniser {
            _ if step == 0 => (t!("sync-states", states = automaton.states.len()), 1),
            None => (t!("sync-no-string"), 5),
            Some(_) if step == done => (
                t!(
                    "sync-merge",
                    bit = bits[done - 1],
                    before = self.sets[done - 1].len(),
                    after = self.sets[done].len()
                ),
                3,
            ),
            Some(string) => {
                let key = if string.is_shortest { "sync-shortest" } else { "sync-some-string" };
                (t!(key, string = word(bits), state = self.state_name(self.sets[done][0])), 4)
            }
        };
        let panel = Panel::diagram("states", t!("sync-panel-states"), rounds).with_stacked_height(480.0);
        self.page(vec![Row::filling(vec![panel])], &narration, Listing::new(t!("sync-listing-string"), line..=line))
    }
}
