//! What is said at each moment, and the lines of pseudocode that go with it.

use super::SyncRun;
use crate::lesson::narration::mention;
use crate::lesson::shared::number::quantity;
use crate::wording::t;

impl SyncRun {
    pub(super) fn narration(&self, step: usize) -> (String, usize) {
        let (bits, [right, wrong]) = (self.sent.digits.len(), &self.progress);
        let Some(position) = step.checked_sub(1).filter(|&position| position < bits) else {
            let text = match self.recovery {
                _ if self.flipped >= bits => t!("sync-no-flip", total = quantity(bits)),
                _ if step == 0 => t!("sync-start", flip = quantity(self.flipped + 1)),
                None => t!("sync-never"),
                Some(count) => {
                    let [lost, gained] =
                        [right, wrong].map(|progress| progress[count].symbols - progress[self.flipped].symbols);
                    t!(
                        "sync-summary",
                        total = quantity(count - self.flipped),
                        lost = quantity(lost),
                        gained = quantity(gained)
                    )
                }
            };
            return (text, if step == 0 { 1 } else { 5 });
        };
        let output: Vec<String> = self.outputs[1][wrong[position].symbols..wrong[step].symbols]
            .iter()
            .map(|(symbol, _)| mention(*symbol))
            .collect();
        let (key, line) = match self.recovery {
            Some(count) if step == count && position == self.flipped => ("sync-flipped-only", 5),
            Some(count) if step == count => ("sync-recovered", 5),
            _ if position == self.flipped => ("sync-flipped", 4),
            _ if position > self.flipped && self.recovery.is_none_or(|count| step < count) => ("sync-astray", 4),
            _ => ("sync-in-step", 3),
        };
        let action = if output.is_empty() { t!("sync-waits") } else { t!("sync-outputs", symbols = output.join(" ")) };
        let bit = self.sent.digits[position] ^ u8::from(position == self.flipped);
        (
            t!(
                key,
                bit = bit,
                action = action,
                state = self.state_name(wrong[step].state),
                right = self.state_name(right[step].state)
            ),
            line,
        )
    }
}
