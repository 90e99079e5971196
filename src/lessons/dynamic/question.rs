//! The quiz asks what is sent for a symbol, and which leaf it swaps with.

use super::run::DynamicRun;
use super::steps::DynamicStep;
use crate::coding::code::spell;
use crate::coding::dynamic::vitter::VitterNodeKind;
use crate::lesson::narration::mention;
use crate::lesson::number::quantity;
use crate::lesson::question::Draft;
use crate::lesson::repeats::{MOST_REPEATS, asks_all_repeats, is_fresh};
use crate::lesson::shared::code_view::word;
use crate::scene::Place;
use crate::wording::t;

impl DynamicRun {
    /// The question to ask while `shown` is on the stage, which `next` answers.
    pub fn ask_between(&self, shown: DynamicStep, next: DynamicStep) -> Option<Draft> {
        // A lone symbol leaves nothing to ask, and a quiz would replay the code at every step to find that out.
        if self.alphabet.len() == 1 {
            return None;
        }
        // When the changes are left out, nothing is asked: the tree on the stage is then one symbol behind.
        let is_known = |index: usize| self.message[..index].contains(&self.message[index]);
        match (shown, next) {
            (DynamicStep::Send { index }, DynamicStep::Change { .. }) => {
                // Each symbol is asked about when it comes for the second time, and for the third.
                let case = |index: usize| {
                    let earlier = self.message[..index].iter().filter(|&&symbol| symbol == self.message[index]).count();
                    (1..=2).contains(&earlier).then_some(index)
                };
                if asks_all_repeats() || is_fresh(index, MOST_REPEATS, &case) { self.ask_swap(index) } else { None }
            }
            (DynamicStep::Change { .. }, DynamicStep::Send { index }) => {
                // New symbols and known ones share the questions.
                let case =
                    |other: usize| (other > 0 && is_known(other) == is_known(index)).then_some(self.message[other]);
                is_fresh(index, MOST_REPEATS / 2, &case).then(|| self.ask_codeword(index))
            }
            _ => None,
        }
    }

    fn ask_codeword(&self, index: usize) -> Draft {
        let tree = self.code_after(index).tree;
        let symbol = self.message[index];
        let sent = self.huffman.codeword(index);
        let (path, sent_plain) = self.split(&tree, symbol, sent);
        let plain = self.escape.bits(&tree, symbol);
        let key = if tree.is_new(symbol) { "quiz-dynamic-new" } else { "quiz-dynamic-known" };
        let fact = t!(key, name = mention(symbol), path = word(path), plain = spell(&plain));

        let mut draft = Draft::new(t!("quiz-dynamic-word", name = mention(symbol), plain = spell(&plain)));
        for (kind, digits) in [
            ("own", sent.to_vec()),
            ("plain", plain.clone()),
            ("path", path.to_vec()),
            ("both", [path, &plain].concat()),
            ("reversed", path.iter().rev().chain(sent_plain).copied().collect()),
        ] {
            draft.offer(word(&digits), kind == "own", t!("quiz-dynamic-word-why", kind = kind, fact = &fact));
        }
        draft
    }

    /// A symbol swaps with the *leader* of its block, which is the first leaf of its weight in the row.
    fn ask_swap(&self, index: usize) -> Option<Draft> {
        let tree = self.code_after(index).tree;
        let symbol = self.message[index];
        if tree.is_new(symbol) {
            return None;
        }
        let weight_of = |symbol: usize| tree.weight(tree.leaf(symbol));
        let weight = weight_of(symbol);
        let symbols_in_row: Vec<usize> = (0..tree.size())
            .filter_map(|place| match tree.kind(place) {
                VitterNodeKind::Symbol(symbol) => Some(symbol),
                _ => None,
            })
            .collect();
        let leader_index = symbols_in_row.iter().position(|&other| weight_of(other) == weight)?;
        let leader = symbols_in_row[leader_index];
        let near_leader = symbols_in_row.iter().copied().skip(leader_index.saturating_sub(1)).take(4);

        let mut draft = Draft::new(t!("quiz-dynamic-swap", name = mention(symbol)));
        // To choose the symbol itself is to say that there is no swap.
        for choice in std::iter::once(symbol).chain(near_leader) {
            let kind = match (choice == leader, choice == symbol) {
                (true, true) => "stays",
                (true, false) => "own",
                _ if weight_of(choice) == weight => "behind",
                _ => "weight",
            };
            let label = if choice == symbol { t!("quiz-dynamic-no-swap") } else { mention(choice) };
            let why = t!(
                "quiz-dynamic-swap-why",
                kind = kind,
                name = mention(symbol),
                own = mention(leader),
                weight = quantity(weight),
                its = quantity(weight_of(choice))
            );
            draft.offer_at(vec![Place::node("vitter", choice)], label, choice == leader, why);
        }
        Some(draft)
    }
}
