//! The merges, three steps each: pick, merge, sort back in.

use super::Huffman;
use super::columns_diagram::{Column, Columns, Weight};
use crate::coding::code::spell;
use crate::coding::prefix::huffman::{HuffmanTies, reduced_source};
use crate::lesson::frame::Frame;
use crate::lesson::shared::code_view;
use crate::lesson::shared::number::{WeightFormat, decimals};
use crate::lesson::shared::panels::tree_rows;
use crate::scene::{Panel, Row, extent};
use crate::wording::t;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Start,
    Pick,
    Merge,
    Sort,
}

impl Huffman {
    pub(super) fn merging_frame(&self, step: usize) -> Frame {
        let (built, view, forest) = (&self.built, &self.view, &self.view.forest);
        let (merge, phase) = step
            .checked_sub(1)
            .map_or((0, Phase::Start), |since| (since / 3, [Phase::Pick, Phase::Merge, Phase::Sort][since % 3]));
        let done = merge + usize::from(matches!(phase, Phase::Merge | Phase::Sort));
        let made = forest.leaves() + merge;

        let mut roots = reduced_source(forest, done);
        if phase == Phase::Merge {
            roots.retain(|&root| root != made);
            roots.push(made);
        }
        let mut tree = view.picture(done, roots);
        let (lit, line) = match phase {
            Phase::Start => (vec![], 1),
            Phase::Pick => (forest.merges[merge].clone(), 3),
            Phase::Merge => ([&forest.merges[merge][..], &[made]].concat(), 4),
            Phase::Sort => (vec![made], 5),
        };
        tree.focus = tree.roots.last().copied();
        tree.light(&lit);

        let columns =
            self.columns(merge + usize::from(phase == Phase::Sort), matches!(phase, Phase::Pick | Phase::Merge));
        let endings = forest.codeword_suffixes(done);
        let unknown_start = if done < view.merges() { "…" } else { "" };
        let table = code_view::symbol_table(&built.alphabet, vec![t!("column-codeword")], |symbol| {
            vec![format!("{unknown_start}{}", spell(&endings[symbol]))]
        });
        let beside = Panel::diagram("columns", t!("huffman-panel-columns"), columns);
        let rows = tree_rows(tree, Some(beside), Row::strip(view.length_bar(done, built.entropy)));
        built.frame(rows, &self.narration(merge, phase), self.listing(line)).with_table(table)
    }

    fn columns(&self, last: usize, is_picking: bool) -> Columns {
        let (forest, weights) = (&self.view.forest, &self.view.weights);
        let column = |number: usize| {
            let nodes = reduced_source(forest, number);
            let weight =
                |&node: &usize| Weight { text: weights[node].clone(), symbol: (node < forest.symbols).then_some(node) };
            let merged_row = nodes.iter().position(|&node| number > 0 && node == forest.leaves() + number - 1);
            Column { number, weights: nodes.iter().map(weight).collect(), merged_row }
        };
        Columns {
            symbols: self.built.alphabet.chips.clone(),
            latest: ((last + 1).saturating_sub(extent::columns(Columns::MOST))..=last).map(column).collect(),
            widest: weights.iter().max_by_key(|weight| weight.len()).cloned().unwrap_or_default(),
            radix: self.built.code.radix().get(),
            leaves: forest.leaves(),
            is_picking,
        }
    }

    fn narration(&self, merge: usize, phase: Phase) -> String {
        let (view, forest, radix) = (&self.view, &self.view.forest, self.built.code.radix().get());
        let Some(picked) = forest.merges.get(merge).filter(|_| phase != Phase::Start) else {
            let (symbols, dummies) = (forest.symbols, forest.leaves() - forest.symbols);
            return match &self.blocks {
                _ if dummies > 0 => t!("huffman-start-dummies", radix = radix, fewer = radix - 1, dummies = dummies),
                Some(blocks) if symbols > 1 => t!("huffman-start-blocks", symbols = symbols, block = blocks.length),
                _ => t!("huffman-start", symbols = symbols),
            };
        };
        let made = forest.leaves() + merge;
        // Of many nodes, the first two and the last stand for all.
        let listed = |nodes: &[usize], say: &dyn Fn(usize) -> String, separator: &str| {
            let texts: Vec<String> = nodes.iter().map(|&node| say(node)).collect();
            if texts.len() <= 3 {
                texts.join(separator)
            } else {
                [&texts[0], "…", &texts[texts.len() - 1]].join(separator)
            }
        };
        match phase {
            Phase::Pick => {
                let node = |node: usize| format!("{} ({})", view.name(node), view.weights[node]);
                let dummies = if merge == 0 { forest.leaves() - forest.symbols } else { 0 };
                let last = if dummies > 1 { t!("huffman-dummies", dummies = dummies) } else { node(picked[radix - 1]) };
                let others = listed(&picked[..radix - dummies.max(1)], &node, ", ");
                t!("huffman-pick", radix = radix, others = others, last = last, reason = self.reason(merge, picked))
            }
            Phase::Merge => t!(
                "huffman-merge",
                block = view.block,
                radix = radix,
                terms = listed(picked, &|node| view.weights[node].clone(), " + "),
                equals = WeightFormat::new(&self.built.alphabet.source).relation(),
                sum = &view.weights[made],
                length = decimals(view.lengths[merge + 1])
            ),
            _ => {
                let left = forest.leaves() - (merge + 1) * (radix - 1);
                t!("huffman-sort", name = view.name(made), sum = &view.weights[made], left = left)
            }
        }
    }

    /// Why these nodes are picked: by weight, or by the rule for a tie with the next.
    fn reason(&self, merge: usize, picked: &[usize]) -> String {
        let (forest, radix) = (&self.view.forest, self.built.code.radix().get());
        let next = reduced_source(forest, merge).into_iter().nth_back(radix);
        let Some(rival) = next.filter(|&next| forest.weights[next] == forest.weights[picked[0]]) else {
            return t!("huffman-why-lightest", radix = radix);
        };
        // A tie between a symbol and a merged node is the one that the viewer's rule decides.
        let is_other_kind = |&&node: &&usize| {
            forest.weights[node] == forest.weights[rival] && (node < forest.symbols) != (rival < forest.symbols)
        };
        let winner = *picked.iter().find(is_other_kind).unwrap_or(&picked[0]);
        let key = match (winner < forest.symbols, rival < forest.symbols, self.ties) {
            (true, true, _) => "huffman-tie-symbols",
            (true, false, _) => "huffman-tie-symbol-first",
            (false, true, _) => "huffman-tie-merged-first",
            (false, false, HuffmanTies::Symbols) => "huffman-tie-older",
            (false, false, HuffmanTies::Merged) => "huffman-tie-newer",
        };
        t!(key, rival = self.view.name(rival))
    }
}
