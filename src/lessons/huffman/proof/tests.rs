//! The proof's claims hold for every tree that can be drawn by lot.

use super::rival::{RivalTree, code_of};
use crate::coding::prefix::forest::Forest;
use crate::coding::source::Source;
use crate::lessons::tests::{open, panel_labels};

#[test]
fn the_exchanges_never_lengthen_a_code_and_leave_the_rarest_as_deepest_siblings() {
    for weights in ["5 3 1 1", "35 20 17 13 10 5", "9 8 7 6 5 4 3 2 1", "1 1 1"] {
        let source: Source = weights.parse().unwrap();
        let rarest = [source.len() - 1, source.len() - 2];
        for seed in 0..200 {
            let rival = RivalTree::new(&source, seed, rarest);
            let [drawn, once, twice] = rival.stages.each_ref().map(Forest::merged_weight);
            assert!(drawn >= once && once >= twice, "{weights}, seed {seed}");

            let mut pair = rival.stages[2].children(rival.deepest_parent).to_vec();
            pair.sort_unstable_by(|one, other| other.cmp(one));
            assert_eq!(pair, rarest);
            let lengths = code_of(&rival.stages[2]).word_lengths();
            assert_eq!(Some(&lengths[rarest[0]]), lengths.iter().max());
        }
    }
}

#[test]
fn the_induction_adds_each_merged_weight_on_the_way_back() {
    let results = [6, 7, 8].map(|step| {
        let session = open("huffman", &format!("view=proof&source=.2 .3 .1 .4&step={step}"));
        panel_labels(&session, "calculation").pop().unwrap()
    });
    assert_eq!(results, ["L*(S₂) = 1", "L*(S₁) = 1.6", "L*(S₀) = 1.9"]);
}

#[test]
fn the_first_tree_needs_both_exchanges() {
    for query in ["view=proof", "view=proof&source=45 13 12 16 9 5"] {
        crate::lessons::tests::assert_says("huffman", query, &["Swap the rarest symbol", "swap the second rarest"]);
    }
}
