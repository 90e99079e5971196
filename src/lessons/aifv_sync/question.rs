//! The quiz asks which state a bit takes the decoder to.

use super::run::SyncRun;
use crate::coding::code::decoder_trace::START_STATE;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl SyncRun {
    /// Asks about the bit at `position`, before it arrives.
    pub fn ask_next_state(&self, position: usize) -> Draft {
        let bit = self.received[position];
        let other_bit = 1 - bit;
        let state = self.damaged.states[position];
        let (next_state, output) = &self.automaton.moves[state][usize::from(bit)];
        let (state_after_other_bit, _) = &self.automaton.moves[state][usize::from(other_bit)];
        let (_, undecided) = &self.automaton.states[state];
        let fact = t!(
            "quiz-aifv-sync-fact",
            count = output.len(),
            held = word(&[undecided.as_slice(), &[bit]].concat()),
            symbols = output.iter().copied().map(mention).collect::<Vec<_>>().join(" "),
            own = self.state_name(*next_state),
        );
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
