//! The exact construction, two steps for each merge, and then the code that it gives.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{Rivals, nats};
use crate::coding::code::spell;
use crate::coding::poisson::bounds::Unit;
use crate::coding::poisson::merge::nodes_left;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::{Narration, mention};
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::number::significant;
use crate::lesson::shared::panels::tree_rows;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

pub struct Merging {
    rivals: Rivals,
    view: ForestView<f64>,
    /// The weight left after each number of merges: H at first, and I at the end.
    left: Vec<f64>,
}

impl Merging {
    pub(super) fn new(rivals: Rivals) -> Self {
        let forest = rivals.forest.clone();
        // Summed from the end, so that a tiny I is not lost in the rounding of H.
        let mut left = vec![forest.weights[forest.weights.len() - 1]];
        for (merge, children) in forest.merges.iter().enumerate().rev() {
            let before: f64 = children.iter().map(|&child| forest.weights[child]).sum();
            left.push(left[left.len() - 1] + before - forest.weights[forest.symbols + merge]);
        }
        left.reverse();
        let labels = forest.weights.iter().copied().map(significant).collect();
        Self { view: ForestView::labelled(forest, labels, &rivals.alphabet), rivals, left }
    }

    /// H, with what each merge has cost taken off its end.
    fn bar(&self, done: usize) -> Panel {
        let share = |weight: f64| weight / self.left[0].max(f64::MIN_POSITIVE);
        let cost = |merge: usize| {
            let (after, before) = (self.left[merge + 1], self.left[merge]);
            let style = if merge + 1 == done { SpanStyle::Flagged } else { SpanStyle::Free };
            let label = format!("−{}", significant(before - after));
            Span::new(format!("merge{merge}"), share(after)..share(before), vec![label], style)
        };
        let name = t!(if done == self.view.merges() { "poisson-bar-delivered" } else { "poisson-bar-left" });
        let value = significant(self.left[done]);
        let kept =
            Span::new("kept", 0.0..share(self.left[done]), vec![format!("{name} {value}"), value], SpanStyle::Lit);
        let spans = std::iter::once(kept).chain((0..done).map(cost)).collect();
        let ticks = vec![(1.0, t!("poisson-tick-entropy", nats = significant(self.left[0])))];
        Panel::diagram("left", t!("poisson-panel-left"), Intervals { spans, ticks, detail: None })
    }

    fn table(&self, done: usize, lit: &[usize]) -> Panel {
        let (alphabet, endings) = (&self.rivals.alphabet, self.view.forest.codeword_suffixes(done));
        let lit: Vec<usize> = lit.iter().flat_map(|&node| self.view.symbols_in(node)).collect();
        let row = |symbol: usize| {
            let digits = if done == self.view.merges() {
                word(self.rivals.codes[1].trees()[0][symbol].digits())
            } else {
                format!("…{}", spell(&endings[symbol]))
            };
            let cells = alphabet.cells(symbol, [Cell::text(&self.view.weights[symbol]), Cell::Strong(digits)]);
            table::TableRow::new(symbol, cells, Emphasis::lit_if(lit.contains(&symbol)))
        };
        let columns = alphabet.columns([
            Column::new(t!("poisson-column-weight"), 5.2, Align::Start),
            Column::new(t!("column-codeword"), 6.0, Align::Start),
        ]);
        let table = Table::new(columns, (0..alphabet.len()).map(row).collect());
        Panel::table("table", t!("panel-code-table"), table)
    }

    fn conclusion(&self) -> String {
        let Rivals { alphabet, lengths: [_, lengths], .. } = &self.rivals;
        if alphabet.len() == 1 {
            return t!("poisson-one-symbol");
        }
        let probabilities = alphabet.source.probabilities();
        let likeliest = (0..alphabet.len()).max_by(|&one, &other| probabilities[one].total_cmp(&probabilities[other]));
        let passed = likeliest.and_then(|likeliest| {
            let passes =
                |&other: &usize| probabilities[other] < probabilities[likeliest] && lengths[other] < lengths[likeliest];
            Some([likeliest, (0..alphabet.len()).find(passes)?].map(mention))
        });
        let reason = match passed {
            _ if self.rivals.is_flooded() => t!("poisson-flooded"),
            _ if self.rivals.is_huffman_optimal() => t!("poisson-merged-equal"),
            Some([likeliest, other]) => t!("poisson-merged-passed", likeliest = likeliest, other = other),
            None => t!("poisson-merged-differs"),
        };
        let [huffman, optimal] = self.rivals.written_information();
        format!("{} {reason}", t!("poisson-merged", optimal = optimal, huffman = huffman))
    }

    /// The nodes to light, the narration and the lines of pseudocode.
    fn moment(&self, step: usize) -> (Vec<usize>, String, RangeInclusive<usize>) {
        let (view, survival) = (&self.view, significant(self.rivals.channel.survival(1)));
        let Some(merge) = step.checked_sub(1).map(|since| since / 2) else {
            return (Vec::new(), t!("poisson-merge-start", survival = survival), 1..=2);
        };
        let Some(&[heavier, lighter]) = view.forest.merges.get(merge).map(Vec::as_slice) else {
            return (Vec::new(), self.conclusion(), 7..=7);
        };
        let ([first, second], made) = ([heavier, lighter].map(|node| &view.weights[node]), view.forest.symbols + merge);
        if step % 2 == 1 {
            let (one, other) = (view.name(heavier), view.name(lighter));
            let text = t!("poisson-pick", one = one, first = first, other = other, second = second);
            return (vec![heavier, lighter], text, 4..=4);
        }
        let text =
            t!("poisson-join", survival = survival, first = first, second = second, merged = &view.weights[made]);
        (vec![heavier, lighter, made], text, 5..=6)
    }
}

impl Run for Merging {
    fn steps(&self) -> usize {
        2 * self.view.merges() + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let (done, is_finished) = (step / 2, step + 1 == self.steps());
        let (lit, narration, lines) = self.moment(step);
        let mut tree = if is_finished {
            self.view.finished_tree()
        } else {
            self.view.picture(done, nodes_left(&self.view.forest, done))
        };
        tree.focus = tree.roots.last().copied();
        tree.light(&lit);
        let mut figures = self.rivals.figures();
        for (unit, key) in [(Unit::Bits, "poisson-figure-bits"), (Unit::Nats, "poisson-figure-nats")] {
            figures.push(Stat::new(t!(key), nats(unit.bound(&self.rivals.weights, self.rivals.channel).information)));
        }
        Frame {
            table: is_finished.then(|| Rc::new(self.rivals.table())),
            ..Frame::new(
                tree_rows(tree, Some(self.table(done, &lit)), Row::strip(self.bar(done))),
                Narration::naming(&self.rivals.alphabet, &narration),
                Listing::new(t!("poisson-merge-listing"), lines),
                figures,
            )
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.rivals.ask_merge(&self.view, step)?.finish(step, Some(&self.rivals.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-build"), 0), (t!("chapter-table"), self.steps() - 1)]
    }
}
