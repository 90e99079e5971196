//! What a quiz asks about the next step.

use super::narration::Narration;
use super::shared::alphabet::Alphabet;
use crate::coding::source::sample::uniform;

/// So many of a list's first rows are on show on any screen.
pub const ROWS_IN_SIGHT: usize = 5;
const MOST_CHOICES: usize = 5;
/// Of many that tie, only these are listed, to leave room for mistakes.
const MOST_RIGHT: usize = 3;
/// In characters: what the panel has room for.
const LONGEST_PROMPT: usize = 140;
const LONGEST_LABEL: usize = 30;
const LONGEST_WHY: usize = 170;

#[derive(Debug, PartialEq)]
pub struct Question {
    pub prompt: Narration,
    pub choices: Vec<Choice>,
}

#[derive(Debug, PartialEq)]
pub struct Choice {
    pub label: Narration,
    pub is_right: bool,
    pub why: Narration,
}

/// A question as a lesson writes it. A mistake may happen to give the right answer, or another mistake's: of equal
/// labels the right one stands, or else the first. Of right choices, the run's own should come first.
pub struct Draft {
    prompt: String,
    offers: Vec<(String, bool, String)>,
    is_shuffled: bool,
}

impl Draft {
    pub fn new(prompt: String) -> Self {
        Self { prompt, offers: Vec::new(), is_shuffled: true }
    }

    /// For choices that have an order of their own, whichever is right.
    pub fn in_order(prompt: String) -> Self {
        Self { is_shuffled: false, ..Self::new(prompt) }
    }

    pub fn offer(&mut self, label: String, is_right: bool, why: String) {
        self.offers.push((label, is_right, why));
    }

    /// `None` if there is nothing to get wrong, or if long names or numbers would not fit.
    pub fn finish(self, step: usize, alphabet: Option<&Alphabet>) -> Option<Question> {
        let fitted = |text: &str, longest: usize| {
            let named = alphabet.map_or_else(|| Narration::plain(text.to_owned()), |all| Narration::naming(all, text));
            (spelt(&named).chars().count() <= longest).then_some(named)
        };
        // Only digits count, so that the order is the same in every language.
        let digits = self.offers.iter().flat_map(|(label, ..)| label.bytes()).filter(u8::is_ascii_digit);
        let mut shares = uniform(digits.fold(step as u64, |seed, digit| seed.wrapping_mul(31) ^ u64::from(digit)));
        let (mut choices, mut places, mut labels) = (Vec::new(), Vec::new(), Vec::new());
        for (wanted, most) in [(true, MOST_RIGHT), (false, MOST_CHOICES)] {
            let before = choices.len();
            for (place, (label, _, why)) in self.offers.iter().enumerate().filter(|(_, offer)| offer.1 == wanted) {
                let (Some(label), Some(why)) = (fitted(label, LONGEST_LABEL), fitted(why, LONGEST_WHY)) else {
                    if wanted {
                        return None;
                    }
                    continue;
                };
                let is_new = !labels.contains(&spelt(&label));
                labels.push(spelt(&label));
                if !is_new || choices.len() == most {
                    continue;
                }
                let index = if self.is_shuffled {
                    (shares.next()? * (choices.len() + 1) as f64) as usize
                } else {
                    places.iter().filter(|&&other| other < place).count()
                };
                choices.insert(index, Choice { label, is_right: wanted, why });
                places.push(place);
            }
            if choices.len() == before {
                return None;
            }
        }
        Some(Question { prompt: fitted(&self.prompt, LONGEST_PROMPT)?, choices })
    }
}

pub fn spelt(narration: &Narration) -> String {
    narration.0.iter().map(|phrase| phrase.text.as_str()).collect()
}

/// The `kind` by which a message explains a choice.
pub fn standing(is_own: bool, is_right: bool) -> &'static str {
    match (is_own, is_right) {
        (true, _) => "own",
        (_, true) => "tie",
        _ => "wrong",
    }
}

/// Puts the head of a sorted list of nodes in the order of their age, so that the first is not always the answer.
pub fn mix_head(nodes: &mut [usize]) {
    let head = nodes.len().min(ROWS_IN_SIGHT);
    nodes[..head].sort_unstable();
}
