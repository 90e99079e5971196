//! The quiz asks which state a bit takes the decoder to, and what it outputs after the error.

use super::run::SyncRun;
use crate::coding::code::decoder_trace::START_STATE;
use crate::lesson::narration::mention_each;
use crate::lesson::question::Draft;
use crate::lesson::repeats::{MOST_REPEATS, OCCASIONS_IN_REACH, is_early, is_fresh};
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl SyncRun {
    /// The question about the bit at `position`, before it arrives. Each move of the decoder is asked about once.
    pub fn ask_about_bit(&self, position: usize) -> Option<Draft> {
        let move_at = |position: usize| 2 * self.damaged.states[position] + usize::from(self.received[position]);
        let asks_output = |position: usize| {
            let (_, output) =
                &self.automaton.moves[self.damaged.states[position]][usize::from(self.received[position])];
            self.flipped.is_some_and(|flipped| position >= flipped) && !output.is_empty()
        };
        if !is_early(position, OCCASIONS_IN_REACH) {
            return None;
        }
        let is_output = asks_output(position);
        let case = |other: usize| (asks_output(other) == is_output).then(|| move_at(other));
        is_fresh(position, MOST_REPEATS, &case).then(|| self.ask_move(position, is_output))
    }

    /// Asks for the output of the move that a bit causes, or else for the state that it leads to.
    fn ask_move(&self, position: usize, asks_output: bool) -> Draft {
        let bit = self.received[position];
        let other_bit = 1 - bit;
        let state = self.damaged.states[position];
        let (next_state, output) = &self.automaton.moves[state][usize::from(bit)];
        let (state_after_other_bit, output_after_other_bit) = &self.automaton.moves[state][usize::from(other_bit)];
        let (_, undecided) = &self.automaton.states[state];
        let fact = t!(
            "quiz-aifv-sync-fact",
            count = output.len(),
            held = word(&[undecided.as_slice(), &[bit]].concat()),
            symbols = mention_each(output),
            own = self.state_name(*next_state),
        );
        if asks_output {
            let (_, intact_output) =
                &self.automaton.moves[self.intact.states[position]][usize::from(self.sent.digits[position])];
            let mut draft = Draft::new(t!("quiz-aifv-sync-output", state = self.state_name(state), bit = bit));
            for (kind, answer) in
                [("own", &output[..]), ("unharmed", intact_output), ("other", output_after_other_bit), ("wait", &[])]
            {
                let label = if answer.is_empty() { t!("quiz-nothing") } else { mention_each(answer) };
                let why = t!("quiz-aifv-sync-output-why", kind = kind, other = other_bit, fact = &fact);
                draft.offer(label, kind == "own", why);
            }
            return draft;
        }
        let mut draft = Draft::new(t!("quiz-aifv-sync-state", state = self.state_name(state), bit = bit));
        for (kind, answer) in [
            ("own", *next_state),
            ("unharmed", self.intact.states[position + 1]),
            ("other", *state_after_other_bit),
            ("root", START_STATE),
            ("same", state),
        ] {
            let why = t!("quiz-aifv-sync-state-why", kind = kind, other = other_bit, fact = &fact);
            draft.offer(self.state_name(answer), kind == "own", why);
        }
        draft
    }
}
