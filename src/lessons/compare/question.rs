//! A method's redundancy, and which method is the shortest.

use super::CompareRun;
use crate::lesson::question::{Draft, standing};
use crate::lesson::shared::method::Delay;
use crate::lesson::shared::number::decimals;
use crate::wording::t;

/// The sum is the same for every method, so one of each family will do.
const ASKED: [&str; 4] = ["shannon", "huffman", "tunstall", "aifv"];

impl CompareRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        if step + 1 == self.best_step() {
            return self.which_shortest();
        }
        let entry = self.entries.get(step).filter(|entry| ASKED.contains(&entry.id))?;
        let (length, entropy) = (entry.measure.as_ref()?.length, self.entropy);
        let own = (length - entropy).max(0.0);
        let mut draft = Draft::new(t!("quiz-compare-redundancy", method = &entry.name));
        let fixed = (self.symbols as f64).log2() - length;
        for (kind, value) in [("own", own), ("efficiency", entropy / length), ("share", own / length), ("fixed", fixed)]
        {
            if value >= 0.0 {
                let why = t!(
                    "quiz-compare-redundancy-why",
                    kind = kind,
                    length = decimals(length),
                    entropy = decimals(entropy)
                );
                draft.offer(decimals(value), kind == "own", why);
            }
        }
        Some(draft)
    }

    fn which_shortest(&self) -> Option<Draft> {
        let own = &self.entries[self.best()?];
        let least = own.measure.as_ref()?.length;
        let mut measured: Vec<_> =
            self.entries.iter().filter_map(|entry| Some((entry, entry.measure.as_ref()?))).collect();
        measured.sort_by_key(|(entry, measure)| (entry.id != own.id, measure.length.to_bits()));
        let (mut draft, shown) = (Draft::new(t!("quiz-compare-shortest")), decimals(least));
        for (entry, measure) in measured {
            let (is_bounded, length) = (measure.delay != Delay::Unbounded, decimals(measure.length));
            let is_right = is_bounded && (measure.length - least).abs() < 1e-9;
            if is_right || !is_bounded || length != shown {
                let kind = if is_bounded { standing(entry.id == own.id, is_right) } else { "unbounded" };
                let why =
                    t!("quiz-compare-shortest-why", kind = kind, length = length, least = &shown, own = &own.name);
                draft.offer(entry.name.clone(), is_right, why);
            }
        }
        Some(draft)
    }
}
