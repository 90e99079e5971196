//! What is said at each moment, and the lines of pseudocode that go with it.

use super::{Moment, Phase, SPARE_DIGITS, Shannon};
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::number::{WeightFormat, decimals, short_of_one, side_by_side};
use crate::scene::formula::power;
use crate::scene::tree::Look;
use crate::wording::t;

impl Shannon {
    /// −log₂ p, kept strictly between l − 1 and l, as it is where it gets rounded up.
    fn information(&self, rank: usize) -> String {
        let (row, probabilities) = (&self.rows[rank], self.built.alphabet.source.probabilities());
        let length = row.length as f64;
        format!("{:.3}", (-probabilities[row.symbol].log2()).clamp(length - 0.999, length - 0.001))
    }

    /// L without the digits that choose between a word and an unused branch.
    fn pruned_length(&self) -> f64 {
        let (tree, probabilities) = (&self.built.tree, self.built.alphabet.source.probabilities());
        let forks = tree.nodes.iter().enumerate().filter(|(_, node)| {
            node.children.iter().flatten().filter(|&&child| tree.nodes[child].look != Look::Unused).count() == 2
        });
        let below =
            forks.flat_map(|(fork, _)| tree.descendants(fork)).filter_map(|node| tree.nodes[node].look.symbol());
        below.map(|symbol| probabilities[symbol]).sum()
    }

    pub(super) fn narration(&self, moment: Moment) -> (String, usize) {
        let (built, source) = (&self.built, &self.built.alphabet.source);
        let (rank, phase) = match moment {
            Moment::Start => return (t!("shannon-start"), 1),
            Moment::Sorted => return (t!("shannon-sorted"), 1),
            Moment::Symbol(rank, phase) => (rank, phase),
            Moment::Unused => {
                let used: f64 = self.rows.iter().map(|row| 0.5_f64.powi(row.length as i32)).sum();
                let is_full = built.tree.nodes.iter().all(|node| node.look != Look::Unused);
                let [length, pruned] = side_by_side([built.length, self.pruned_length()], decimals);
                let key = if is_full {
                    "shannon-full"
                } else if source.len() == 1 {
                    "shannon-unused-lone"
                } else if length == pruned {
                    "shannon-unused-slight"
                } else {
                    "shannon-unused"
                };
                let huffman = decimals(self.huffman_length);
                return (t!(key, used = short_of_one(used), length = length, pruned = pruned, huffman = huffman), 6);
            }
            Moment::Table => return (built.conclusion(), 6),
        };
        let row = &self.rows[rank];
        let key = match phase {
            Phase::Length if source.len() == 1 => "shannon-length-lone",
            Phase::Length if &source.weights()[row.symbol] << row.length == *source.total() => "shannon-length-exact",
            Phase::Length => "shannon-length",
            Phase::Cumulative if rank == 0 => "shannon-cumulative-first",
            Phase::Cumulative => "shannon-cumulative",
            Phase::Digits => "shannon-digits",
            Phase::Cut if rank + 1 == self.rows.len() => "shannon-cut-last",
            Phase::Cut => "shannon-cut",
        };
        let text = t!(
            key,
            name = mention(row.symbol),
            p = &built.alphabet.probabilities[row.symbol],
            information = self.information(rank),
            length = row.length,
            width = power(2, -(row.length as isize)),
            equals = WeightFormat::new(source).relation(),
            sum = &self.cumulative[rank].1,
            digits = word(&row.digits(source, row.length + SPARE_DIGITS)),
            word = word(built.word(row.symbol)),
        );
        (text, 3 + phase as usize)
    }
}
