//! The setting for ties, and the step that shows the codes of its two rules side by side.
//!
//! When a symbol and a merged node have the same weight, either may be merged first. Both choices give an optimal code,
//! so the mean length is the same, but the codeword lengths can differ. Merging symbols first gives the lengths with
//! the least variance.

use crate::coding::prefix::huffman::{HuffmanStyle, HuffmanTies, construct};
use crate::lesson::frame::{Frame, Listing, SideTable};
use crate::lesson::inputs::{Setting, SettingKind};
use crate::lesson::number::{decimals, precise, side_by_side};
use crate::lesson::shared::code_view;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::working::Working;
use crate::scene::formula::Formula;
use crate::scene::tree::Tree;
use crate::scene::{Panel, Place, Row};
use crate::wording::t;

pub const TIES: Setting = Setting::new("ties", SettingKind::Choice(&["symbols", "merged"]))
    .convention()
    .derived(|inputs| inputs.books_value("ties"));

/// The code that comes from the rule that the viewer did not choose.
pub struct OtherTieCode {
    rule: HuffmanTies,
    /// The length of each symbol's codeword.
    lengths: Vec<usize>,
    tree: Tree,
}

impl OtherTieCode {
    /// Returns `None` if the other rule gives the same lengths as `chosen_code` has, in whatever order. Such a code
    /// only exchanges the codewords of equally probable symbols, so there is nothing to compare.
    pub fn new(chosen_code: &FinishedCode, style: HuffmanStyle) -> Option<Self> {
        let rule = opposite(style.ties);
        let radix = chosen_code.code.radix();
        let forest = construct(&chosen_code.alphabet.source, radix, rule);
        let lengths = forest.code(radix).word_lengths();
        if sorted(lengths.clone()) == sorted(chosen_code.code.word_lengths()) {
            return None;
        }
        let tree = code_view::labelled(ForestView::new(forest, &chosen_code.alphabet).finished_tree(), style.labels);
        Some(Self { rule, lengths, tree })
    }

    /// The frame with the viewer's code on the left, and this one on the right.
    pub fn frame(&self, chosen_code: &FinishedCode, block_length: usize, listing: Listing) -> Frame {
        let chosen_name = rule_name(opposite(self.rule));
        let other_name = rule_name(self.rule);
        let chosen_lengths = chosen_code.code.word_lengths();
        let mean = decimals(chosen_code.length);
        let variances = [variance(&chosen_lengths, chosen_code), variance(&self.lengths, chosen_code)];
        let [chosen_variance, other_variance] = side_by_side(variances, decimals);

        // Both trees get room for the same number of levels, so that equal depths line up.
        let levels = chosen_code.tree.reserve.levels.max(self.tree.reserve.levels);
        let panel_of_tree = |id: &'static str, tree: &Tree, name: &str, variance: &str| {
            let mut tree = tree.clone();
            tree.reserve.levels = levels;
            tree.is_grounded = false;
            tree_panel(id, t!("huffman-panel-rule", rule = name, variance = variance), tree).hero()
        };
        let panel_of_lengths = |id: &'static str, lengths: &[usize], name: &str| {
            let lengths: Vec<String> = lengths.iter().map(ToString::to_string).collect();
            Panel::diagram(id, t!("huffman-panel-lengths", rule = name, length = &mean), Formula(lengths.join(", ")))
        };
        let trees = vec![
            panel_of_tree("tree", &chosen_code.tree, &chosen_name, &chosen_variance),
            panel_of_tree("rival", &self.tree, &other_name, &other_variance),
        ];
        let lengths = vec![
            panel_of_lengths("sum", &chosen_lengths, &chosen_name),
            panel_of_lengths("rival-sum", &self.lengths, &other_name),
        ];

        let (least, most) = match self.rule {
            HuffmanTies::Symbols => (other_variance, chosen_variance),
            HuffmanTies::Merged => (chosen_variance, other_variance),
        };
        let key = if least == most { "huffman-ties-level" } else { "huffman-ties" };
        let narration = t!(key, block = block_length, length = mean, least = least, most = most);
        let table = code_view::symbol_table(&chosen_code.alphabet, vec![chosen_name, other_name], |symbol| {
            vec![chosen_lengths[symbol].to_string(), self.lengths[symbol].to_string()]
        });
        let frame = chosen_code.frame(vec![Row::filling(trees), Row::fixed(92.0, lengths)], &narration, listing);
        frame.with_table(SideTable { title: t!("huffman-table-lengths"), ..table })
    }

    /// The variance of the viewer's code, and then that of this one.
    pub fn variance_workings(&self, chosen_code: &FinishedCode) -> Vec<Working> {
        let probabilities = chosen_code.alphabet.source.probabilities();
        let mean = precise(chosen_code.length);
        let working = |lengths: &[usize], panel: &'static str| {
            Working::new(t!("huffman-working-variance"), variance(lengths, chosen_code)).sum(lengths.len(), |symbol| {
                let term = format!("{} × ({} − {mean})^2", precise(probabilities[symbol]), lengths[symbol]);
                (term, Place::node(panel, symbol))
            })
        };
        vec![working(&chosen_code.code.word_lengths(), "tree"), working(&self.lengths, "rival")]
    }
}

fn opposite(rule: HuffmanTies) -> HuffmanTies {
    match rule {
        HuffmanTies::Symbols => HuffmanTies::Merged,
        HuffmanTies::Merged => HuffmanTies::Symbols,
    }
}

fn rule_name(rule: HuffmanTies) -> String {
    match rule {
        HuffmanTies::Symbols => t!("huffman-rule-symbols"),
        HuffmanTies::Merged => t!("huffman-rule-merged"),
    }
}

fn sorted(mut lengths: Vec<usize>) -> Vec<usize> {
    lengths.sort_unstable();
    lengths
}

/// The variance of the codeword lengths of any code that has the same source and mean length as `code`.
fn variance(lengths: &[usize], code: &FinishedCode) -> f64 {
    let terms = lengths.iter().zip(code.alphabet.source.probabilities());
    terms.map(|(&length, probability)| probability * (length as f64 - code.length).powi(2)).sum()
}
