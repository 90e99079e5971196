//! The quiz asks for a method's redundancy, and which method is the shortest.

use super::run::{CompareRun, MeasuredMethod};
use super::steps::CompareStep;
use crate::lesson::number::decimals;
use crate::lesson::question::{Draft, choice_kind};
use crate::wording::t;

/// The redundancy is worked out in the same way for every method, so the quiz asks about only one of each family.
const ASKED_METHODS: [&str; 4] = ["shannon", "huffman", "tunstall", "aifv"];

impl CompareRun {
    /// The question that the step `next` answers.
    pub fn ask_about(&self, next: CompareStep) -> Option<Draft> {
        match next {
            CompareStep::Method { index } if ASKED_METHODS.contains(&self.methods[index].id) => {
                self.ask_redundancy(&self.methods[index])
            }
            CompareStep::Shortest => self.ask_shortest(),
            _ => None,
        }
    }

    fn ask_redundancy(&self, method: &MeasuredMethod) -> Option<Draft> {
        let length = method.length()?;
        let redundancy = self.redundancy(length);
        let saving_on_fixed_length = (self.alphabet.len() as f64).log2() - length;
        let mut draft = Draft::new(t!("quiz-compare-redundancy", method = &method.name));
        for (kind, answer) in [
            ("own", redundancy),
            ("efficiency", self.entropy / length),
            ("share", redundancy / length),
            ("fixed", saving_on_fixed_length),
        ] {
            if answer >= 0.0 {
                let why = t!(
                    "quiz-compare-redundancy-why",
                    kind = kind,
                    length = decimals(length),
                    entropy = decimals(self.entropy)
                );
                draft.offer(decimals(answer), kind == "own", why);
            }
        }
        Some(draft)
    }

    fn ask_shortest(&self) -> Option<Draft> {
        let shortest = &self.methods[self.shortest()?];
        let least = shortest.length()?;
        // A question has room for only a few choices. So the run's own comes first, and the others follow by length.
        // Floats that are not negative sort as their bits do.
        let mut choices: Vec<(&MeasuredMethod, f64)> =
            self.methods.iter().filter_map(|method| Some((method, method.length()?))).collect();
        choices.sort_by_key(|(method, length)| (method.id != shortest.id, length.to_bits()));

        let mut draft = Draft::new(t!("quiz-compare-shortest"));
        for (method, length) in choices {
            let is_bounded = method.bounded_length().is_some();
            let is_right = method.ties_at(least);
            // It would be unfair to offer a method that loses by less than the digits show.
            if is_bounded && !is_right && decimals(length) == decimals(least) {
                continue;
            }
            let kind = if is_bounded { choice_kind(method.id == shortest.id, is_right) } else { "unbounded" };
            let why = t!(
                "quiz-compare-shortest-why",
                kind = kind,
                length = decimals(length),
                least = decimals(least),
                own = &shortest.name
            );
            draft.offer(method.name.clone(), is_right, why);
        }
        Some(draft)
    }
}
