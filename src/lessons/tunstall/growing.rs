//! Tunstall's tree, two steps for each expansion: pick the likeliest leaf, and give it children.

use super::TunstallRun;
use super::dictionary::{leaves, worded};
use crate::coding::parsing::word_bits;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::question::mix_head;
use crate::lesson::shared::number::{decimals, probability, quantity};
use crate::lesson::shared::panels::tree_panel;
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl TunstallRun {
    pub(super) fn growing_frame(&self, step: usize, is_asking: bool) -> Frame {
        let (code, symbols) = (&self.tunstall.code, self.alphabet.len());
        let (tree, done) = (&code.trees[0], step / 2 + 1);
        let (reach, count) = (tree.node_probabilities(&self.ranked.probabilities), 1 + symbols * done);
        let mut leaves = leaves(tree, count);
        leaves.sort_by(|&one, &other| reach[other].total_cmp(&reach[one]));
        if is_asking {
            mix_head(&mut leaves);
        }
        let mean: f64 = reach[1..count].iter().sum();

        let mut picture = self.picture(code, 0, count, |node| probability(reach[node]));
        let mut marked = Vec::new();
        let (narration, line) = match self.expansions.get(step.div_ceil(2)) {
            _ if step == 0 => {
                (t!("tunstall-start", words = quantity(self.words), bits = word_bits(self.words), symbols = symbols), 1)
            }
            None => {
                (picture, leaves) = (self.worded_picture(code, 0), worded(tree));
                let key = if leaves.len() == self.words { "tunstall-words-all" } else { "tunstall-words-spare" };
                let (spare, rate) = (self.words - leaves.len(), decimals(self.rate(&self.tunstall)));
                (
                    t!(
                        key,
                        spare = spare,
                        more = symbols - 1,
                        bits = word_bits(self.words),
                        mean = decimals(mean),
                        rate = rate
                    ),
                    5,
                )
            }
            Some(&(leaf, rival)) => {
                let (phrase, p) = (self.phrase_name(tree, leaf), probability(reach[leaf]));
                picture.focus = Some(leaf);
                marked.push((leaf, Emphasis::Lit));
                if step.is_multiple_of(2) {
                    marked.splice(..0, tree.nodes[leaf].children().map(|child| (child, Emphasis::Flagged)));
                    (
                        t!(
                            "tunstall-expand",
                            phrase = phrase,
                            p = p,
                            mean = decimals(mean),
                            used = quantity(leaves.len()),
                            words = quantity(self.words)
                        ),
                        4,
                    )
                } else {
                    // Rounding may have put an equally likely leaf above it.
                    leaves.sort_by_key(|&node| node != leaf);
                    marked.extend(rival.map(|rival| (rival, Emphasis::Flagged)));
                    let reason = rival.map_or_else(
                        || t!("tunstall-why"),
                        |rival| t!("tunstall-tie", rival = self.phrase_name(tree, rival)),
                    );
                    (t!("tunstall-pick", phrase = phrase, p = p, reason = reason), 3)
                }
            }
        };
        for &(node, emphasis) in &marked {
            picture.nodes[node].emphasis = emphasis;
        }
        // Marked rows far down could crowd the answer out of sight.
        marked.retain(|_| !is_asking);
        let top = vec![
            tree_panel("tree", t!("tunstall-panel-tree"), picture),
            self.phrase_table(&leaves, &marked, line == 5),
        ];
        let rows = vec![Row::filling(top), Row::strip(self.length_bar(&reach, done, line == 4))];
        self.page(&self.tunstall, rows, &narration, Listing::new(t!("tunstall-listing"), line..=line))
    }

    /// The probabilities of the expanded nodes, which come to the mean phrase length.
    fn length_bar(&self, reach: &[f64], done: usize, is_fresh: bool) -> Panel {
        let (whole, mut sum) = (self.tunstall.code.mean_length, 0.0);
        let span = |(index, &(node, _)): (usize, &(usize, Option<usize>))| {
            let start = sum;
            sum += reach[node];
            let style = if is_fresh && index + 1 == done { SpanStyle::Lit } else { SpanStyle::Filled };
            Span::new(format!("node{node}"), start / whole..sum / whole, vec![probability(reach[node])], style)
        };
        let spans = self.expansions[..done].iter().enumerate().map(span).collect();
        let ticks = (0..=whole as usize)
            .step_by(1 + whole as usize / 12)
            .map(|count| (count as f64 / whole, count.to_string()));
        let intervals = Intervals { spans, ticks: ticks.collect(), detail: None };
        Panel::diagram("length", t!("tunstall-panel-length", mean = decimals(sum)), intervals)
    }
}
