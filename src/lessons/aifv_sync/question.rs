//! Which state a bit takes the decoder to.

use super::SyncRun;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl SyncRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let bit = self.sent.digits.get(step)? ^ u8::from(step == self.flipped);
        let (from, automaton) = (self.progress[1][step].state, &self.automaton);
        let (own, symbols) = &automaton.moves[from][usize::from(bit)];
        let fact = t!(
            "quiz-aifv-sync-fact",
            count = symbols.len(),
            held = word(&[&automaton.states[from].1[..], &[bit]].concat()),
            symbols = symbols.iter().copied().map(mention).collect::<Vec<_>>().join(" "),
            own = self.state_name(*own),
        );
        let mut draft = Draft::new(t!("quiz-aifv-sync-state", state = self.state_name(from), bit = bit));
        for (kind, state) in [
            ("own", *own),
            ("unharmed", self.progress[0][step + 1].state),
            ("other", automaton.moves[from][usize::from(1 - bit)].0),
            ("root", 0),
            ("same", from),
        ] {
            let why = t!("quiz-aifv-sync-state-why", kind = kind, other = 1 - bit, fact = &fact);
            draft.offer(self.state_name(state), kind == "own", why);
        }
        Some(draft)
    }
}
