//! The bits as they were sent and as they were received, each cut into words.

use std::ops::Range;

use super::drift_diagram::Drift;
use super::{FLIP, LESSON, SyncRun};
use crate::scene::extent;
use crate::scene::text::Chip;

impl SyncRun {
    pub(super) fn stream(&self, arrived: usize, is_over: bool) -> Drift {
        let digits = &self.sent.digits;
        let reach = extent::reach(Drift::REACH);
        let positions = arrived.saturating_sub(reach)..digits.len().min(arrived + reach);
        let bit = |position: usize| {
            // Each link holds the whole message, and a table has no use for them.
            if extent::is_widened() {
                return (digits[position], String::new());
            }
            let mut params = self.params.clone();
            params.set(FLIP.name, (position + 1).to_string());
            params.set("step", (position + 1).to_string());
            (digits[position], LESSON.link(&params))
        };
        let sent = self
            .sent
            .message
            .iter()
            .zip(self.sent.cursors.windows(2))
            .map(|(&symbol, ends)| (symbol, ends[0].position..ends[1].position));
        // Padding could go on giving empty words, so it decides no more symbols than it does without the error.
        let [right, wrong] = self.progress.each_ref().map(|progress| progress[arrived].symbols);
        let count = wrong + if is_over { self.sent.message.len().saturating_sub(right) } else { 0 };
        let decoded = self.outputs[1].iter().take(count).cloned();
        Drift {
            bits: positions.clone().map(bit).collect(),
            words: [self.words_near(sent, &positions), self.words_near(decoded, &positions)],
            positions,
            length: digits.len(),
            flipped: self.flipped,
            arrived,
            astray: self.flipped..self.recovery.unwrap_or(usize::MAX).min(arrived),
        }
    }

    fn words_near(
        &self,
        words: impl Iterator<Item = (usize, Range<usize>)>,
        near: &Range<usize>,
    ) -> Vec<(Range<usize>, Vec<Chip>)> {
        let (mut groups, mut chips) = (Vec::new(), Vec::new());
        for (symbol, word) in words.filter(|(_, word)| (near.start..=near.end).contains(&word.start)) {
            chips.push(self.alphabet.chips[symbol].clone());
            groups.extend((!word.is_empty()).then(|| (word, std::mem::take(&mut chips))));
        }
        // Empty words at the very end join the word before them.
        if let Some((_, last)) = groups.last_mut() {
            last.append(&mut chips);
        }
        groups
    }
}
