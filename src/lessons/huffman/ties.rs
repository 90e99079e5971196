//! The two rules for ties side by side: other lengths, and the same mean.

use crate::coding::code::TreeCode;
use crate::coding::prefix::huffman::{HuffmanTies, construct};
use crate::lesson::frame::{Frame, Listing, SideTable};
use crate::lesson::shared::code_view;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::number::{decimals, side_by_side};
use crate::lesson::shared::panels::tree_panel;
use crate::scene::formula::Formula;
use crate::scene::tree::Tree;
use crate::scene::{Panel, Row};
use crate::wording::t;

pub struct Rival {
    lengths: Vec<usize>,
    tree: Tree,
}

fn lengths(code: &TreeCode) -> Vec<usize> {
    code.trees()[0].iter().map(|word| word.digits().len()).collect()
}

impl Rival {
    pub fn new(built: &FinishedCode, chosen: HuffmanTies) -> Option<Self> {
        let (radix, other) = (
            built.code.radix(),
            if chosen == HuffmanTies::Symbols { HuffmanTies::Merged } else { HuffmanTies::Symbols },
        );
        let forest = construct(&built.alphabet.source, radix, other);
        let other_lengths = lengths(&forest.code(radix));
        // Lengths that only change places among equal symbols are no other code to speak of.
        let [mut own, mut others] = [lengths(&built.code), other_lengths.clone()];
        own.sort_unstable();
        others.sort_unstable();
        (own != others)
            .then(|| Self { lengths: other_lengths, tree: ForestView::new(forest, &built.alphabet).finished_tree() })
    }

    pub fn frame(&self, built: &FinishedCode, chosen: HuffmanTies, block: usize, listing: Listing) -> Frame {
        let both = [lengths(&built.code), self.lengths.clone()];
        let variances = both.each_ref().map(|lengths| {
            let terms = lengths.iter().zip(built.alphabet.source.probabilities());
            terms.map(|(&length, p)| p * (length as f64 - built.length).powi(2)).sum()
        });
        let variances = side_by_side(variances, decimals);
        let mut rules = [t!("huffman-rule-symbols"), t!("huffman-rule-merged")];
        let even = usize::from(chosen == HuffmanTies::Merged);
        rules.rotate_left(even);

        let mut trees = [built.tree.clone(), self.tree.clone()];
        let levels = trees[0].reserve.levels.max(trees[1].reserve.levels);
        let (mut panels, mut sums) = (Vec::new(), Vec::new());
        for (side, (id, sum_id)) in [("tree", "sum"), ("rival", "rival-sum")].into_iter().enumerate() {
            (trees[side].reserve.levels, trees[side].is_grounded) = (levels, false);
            let title = t!("huffman-panel-rule", rule = &rules[side], variance = &variances[side]);
            panels.push(tree_panel(id, title, std::mem::take(&mut trees[side])));
            let listed: Vec<String> = both[side].iter().map(ToString::to_string).collect();
            let title = t!("huffman-panel-lengths", rule = &rules[side], length = decimals(built.length));
            sums.push(Panel::diagram(sum_id, title, Formula(listed.join(", "))));
        }
        let narration = t!(
            if variances[0] == variances[1] { "huffman-ties-level" } else { "huffman-ties" },
            block = block,
            length = decimals(built.length),
            least = &variances[even],
            most = &variances[1 - even]
        );
        let table = code_view::symbol_table(&built.alphabet, rules.into(), |symbol| {
            both.iter().map(|lengths| lengths[symbol].to_string()).collect()
        });
        let rows = vec![Row::filling(panels), Row::fixed(92.0, sums)];
        built.frame(rows, &narration, listing).with_table(SideTable { title: t!("huffman-table-lengths"), ..table })
    }
}
