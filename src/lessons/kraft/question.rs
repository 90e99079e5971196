//! How wide a word is, what is left dangling, and which class the code is in.

use super::KraftRun;
use super::verdict::CLASSES;
use crate::coding::decodability::Comparison;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, standing};
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl KraftRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match step.checked_sub(self.first_suffix_step()) {
            None => self.what_width(self.list.words.get(step)?),
            Some(_) if step + 1 == self.verdict_step() => Some(self.which_class()),
            Some(index) => Some(self.what_suffix(*self.test.comparisons.get(index)?)),
        }
    }

    fn what_width(&self, digits: &[u8]) -> Option<Draft> {
        let (base, length) = (self.list.radix.get() as u32, digits.len() as u32);
        let own = base.checked_pow(length + 1)? / base;
        let mut draft = Draft::new(t!("quiz-kraft-width", word = word(digits), base = base));
        for parts in [own, own / base, own * base, length, base * length] {
            let why = t!(
                "quiz-kraft-width-why",
                kind = standing(parts == own, false),
                base = base,
                length = length,
                own = own
            );
            draft.offer(if parts == 1 { "1".to_owned() } else { format!("1/{parts}") }, parts == own, why);
        }
        Some(draft)
    }

    fn what_suffix(&self, Comparison { against, round, word: symbol, .. }: Comparison) -> Draft {
        let added = &self.list.words[symbol][..];
        let ahead = if round == 1 { &self.list.words[against] } else { self.test.digits(against) };
        let (short, long) = if added.len() < ahead.len() { (added, ahead) } else { (ahead, added) };
        let own = &long[short.len()..];
        let mut draft = Draft::new(t!("quiz-kraft-suffix", round = round, word = word(added), ahead = word(ahead)));
        for digits in [own, short, long, &long[..own.len()], &[]] {
            let kind = if own.is_empty() { "equal" } else { standing(digits == own, false) };
            let why = t!("quiz-kraft-suffix-why", kind = kind, short = word(short), long = word(long), own = word(own));
            draft.offer(if digits.is_empty() { t!("quiz-nothing") } else { word(digits) }, digits == own, why);
        }
        draft
    }

    fn which_class(&self) -> Draft {
        let (test, own) = (&self.test, self.test.verdict() as usize);
        let fact = match (test.twins(), &test.ambiguity, test.comparisons.first()) {
            (Some([first, second]), ..) => t!("kraft-singular", first = mention(first), second = mention(second)),
            (_, Some(readings), _) => self.say_readings("kraft-ambiguous", readings),
            (.., Some(first)) => t!("quiz-kraft-decodable", short = mention(first.word), long = mention(first.against)),
            _ => t!("quiz-kraft-instantaneous"),
        };
        let mut draft = Draft::in_order(t!("quiz-kraft-class"));
        for (class, (key, _)) in CLASSES.into_iter().enumerate() {
            let why = if class < own { t!("quiz-kraft-narrower", fact = &fact) } else { fact.clone() };
            draft.offer(t!(key), class == own, why);
        }
        draft
    }
}
