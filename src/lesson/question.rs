//! What a quiz asks about the next step.

use super::alphabet::Alphabet;
use super::narration::Narration;
use crate::coding::source::sample::uniform;
use crate::scene::Place;

/// Any screen shows at least this many rows of a list, so a question may name them.
pub const ROWS_IN_SIGHT: usize = 5;
const MOST_CHOICES: usize = 5;
/// If more choices than this tie for the right answer, the rest are left out, to leave room for wrong ones.
const MOST_RIGHT: usize = 3;
/// These three are the most characters that the quiz's panel has room for.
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
    /// The things in the picture that it stands for, if any. To pick them all is to choose it.
    pub places: Vec<Place>,
}

impl Question {
    /// Whether any choice can be made on the picture.
    pub fn has_places(&self) -> bool {
        self.choices.iter().any(|choice| !choice.places.is_empty())
    }
}

impl Choice {
    /// What the label calls each of the places.
    pub fn place_names(&self) -> Vec<String> {
        let mut names = vec![String::new()];
        for phrase in &self.label.0 {
            // A plus sign in a symbol's own name separates nothing.
            let most_pieces = if phrase.symbol.is_some() { 1 } else { self.places.len().max(1) };
            for (index, piece) in phrase.text.splitn(most_pieces, " + ").enumerate() {
                match names.last_mut() {
                    Some(name) if index == 0 => name.push_str(piece),
                    _ => names.push(piece.to_owned()),
                }
            }
        }
        names
    }
}

/// A question as a lesson writes it: a prompt, and every choice that it can think of, right or wrong.
///
/// [`Draft::finish`] picks those that are shown. A typical mistake may happen to give the right answer, or the same
/// answer as another mistake. Of choices with the same label the right one is kept, or else the first. Where several
/// are right, offer the one that the run itself takes first.
pub struct Draft {
    prompt: String,
    choices: Vec<DraftChoice>,
    is_shuffled: bool,
}

struct DraftChoice {
    label: String,
    is_right: bool,
    why: String,
    places: Vec<Place>,
}

impl Draft {
    /// Starts a question whose choices are shuffled.
    pub fn new(prompt: String) -> Self {
        Self { prompt, choices: Vec::new(), is_shuffled: true }
    }

    /// Starts a question whose choices stay in the order in which they are offered.
    pub fn in_order(prompt: String) -> Self {
        Self { is_shuffled: false, ..Self::new(prompt) }
    }

    /// Adds a choice. `why` is shown to a viewer who picks it.
    pub fn offer(&mut self, label: String, is_right: bool, why: String) {
        self.offer_at(Vec::new(), label, is_right, why);
    }

    /// Adds a choice that can also be made on the picture, by picking each of these places. If there are several,
    /// the label names them in order, with a plus sign between.
    pub fn offer_at(&mut self, places: Vec<Place>, label: String, is_right: bool, why: String) {
        self.choices.push(DraftChoice { label, is_right, why, places });
    }

    /// Makes the question, or returns `None` if it lacks a right or a wrong choice, or if long names or numbers would
    /// not fit. `step` seeds the shuffle. `alphabet` is needed if any text mentions a symbol.
    pub fn finish(self, step: usize, alphabet: Option<&Alphabet>) -> Option<Question> {
        let prompt = fitted(&self.prompt, alphabet, LONGEST_PROMPT)?;
        let mut kept = self.kept_choices(alphabet)?;
        if !self.is_shuffled {
            kept.sort_by_key(|&(place, _)| place);
            return Some(Question { prompt, choices: kept.into_iter().map(|(_, choice)| choice).collect() });
        }
        // Only the digits of the labels go into the seed, so that the order is the same in every language.
        let digits = self.choices.iter().flat_map(|choice| choice.label.bytes()).filter(u8::is_ascii_digit);
        let seed = digits.fold(step as u64, |seed, digit| seed.wrapping_mul(31) ^ u64::from(digit));
        let mut choices = Vec::new();
        for ((_, choice), random) in kept.into_iter().zip(uniform(seed)) {
            choices.insert((random * (choices.len() + 1) as f64) as usize, choice);
        }
        Some(Question { prompt, choices })
    }

    /// The right choices to show and then the wrong ones, each with its place in the draft.
    fn kept_choices(&self, alphabet: Option<&Alphabet>) -> Option<Vec<(usize, Choice)>> {
        let mut kept = Vec::new();
        let mut seen_labels = Vec::new();
        for (is_right, most_in_all) in [(true, MOST_RIGHT), (false, MOST_CHOICES)] {
            let kept_before = kept.len();
            for (place, draft) in self.choices.iter().enumerate().filter(|(_, draft)| draft.is_right == is_right) {
                let label = fitted(&draft.label, alphabet, LONGEST_LABEL);
                let why = fitted(&draft.why, alphabet, LONGEST_WHY);
                let (Some(label), Some(why)) = (label, why) else {
                    // A wrong choice that does not fit can be left out, but a right one cannot.
                    if is_right {
                        return None;
                    }
                    continue;
                };
                let text = spelt(&label);
                if !seen_labels.contains(&text) && kept.len() < most_in_all {
                    kept.push((place, Choice { label, is_right, why, places: draft.places.clone() }));
                }
                seen_labels.push(text);
            }
            if kept.len() == kept_before {
                return None;
            }
        }
        Some(kept)
    }
}

/// The text with its symbols named, or `None` if it then has more than `longest` characters.
fn fitted(text: &str, alphabet: Option<&Alphabet>, longest: usize) -> Option<Narration> {
    let narration = match alphabet {
        Some(alphabet) => Narration::naming(alphabet, text),
        None => Narration::plain(text.to_owned()),
    };
    (spelt(&narration).chars().count() <= longest).then_some(narration)
}

/// A narration as plain text.
pub fn spelt(narration: &Narration) -> String {
    narration.0.iter().map(|phrase| phrase.text.as_str()).collect()
}

/// The argument `$kind` of a message that explains a choice: `own` if the run itself takes it, `tie` if it is just as
/// good, and otherwise `wrong`.
pub fn choice_kind(is_own: bool, is_right: bool) -> &'static str {
    match (is_own, is_right) {
        (true, _) => "own",
        (_, true) => "tie",
        _ => "wrong",
    }
}

/// Reorders the first rows of a sorted list of nodes by their indices, so that the top row is not always the answer.
pub fn mix_head(nodes: &mut [usize]) {
    let head = nodes.len().min(ROWS_IN_SIGHT);
    nodes[..head].sort_unstable();
}

/// Shuffles the last nodes of a sorted forest, so that the two on the right are not always those that merge.
pub fn mix_tail(nodes: &mut [usize]) {
    let start = nodes.len().saturating_sub(ROWS_IN_SIGHT + 1);
    let tail = &mut nodes[start..];
    let seed = tail.iter().fold(0_u64, |seed, &node| seed.wrapping_mul(31) ^ node as u64);
    for (index, random) in (1..tail.len()).zip(uniform(seed)) {
        tail.swap(index, (random * (index + 1) as f64) as usize);
    }
}
