//! The lesson with FGK's rule in place of Vitter's. FGK's tree changes step by step, and Vitter's stands beside it for
//! comparison, where the usual view has the AIFV rewrite.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::run::DynamicRun;
use super::snapshot::{DynamicSnapshot, TreeChange};
use super::steps::DynamicStep;
use super::trees::zero_node_key;
use crate::coding::code::Radix;
use crate::coding::dynamic::vitter::{ROOT, VitterEvent, VitterNodeKind};
use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::narration::{Narration, mention};
use crate::lesson::number::{grouped, quantity};
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::symbol_table;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

/// One message, coded by both rules.
pub struct FgkRun {
    pub fgk: DynamicRun,
    pub vitter: DynamicRun,
}

impl FgkRun {
    /// FGK's state at this step, and Vitter's before the same symbol.
    fn snapshots(&self, number: usize) -> [DynamicSnapshot<'_>; 2] {
        let step = self.fgk.steps.at(number);
        let vitters_step =
            if let DynamicStep::Change { index, .. } = step { DynamicStep::Send { index } } else { step };
        [DynamicSnapshot::new(&self.fgk, step), DynamicSnapshot::new(&self.vitter, vitters_step)]
    }

    fn rows(fgk: &DynamicSnapshot, vitter: &DynamicSnapshot) -> Vec<Row> {
        // A dot runs down both trees once for each symbol, when it is sent.
        let trip = fgk.sent_count;
        let own_tree = Panel::tree("fgk", t!("dynamic-panel-fgk"), fgk.vitter_picture(trip));
        let is_changing = fgk.change.is_some();
        let beside = if fgk.is_before_first_leaf() {
            fgk.plain_bits_table()
        } else {
            let title = t!(if is_changing { "dynamic-panel-vitter-before" } else { "dynamic-panel-vitter" });
            let prominence = if vitter.is_before_first_leaf() { Prominence::OnRequest } else { Prominence::Minor };
            Panel::tree("vitter", title, vitter.vitter_picture(trip)).with_prominence(prominence)
        };
        let tapes = vec![
            Panel::tape("fgk-tape", t!("dynamic-panel-fgk-bits"), fgk.tape(&fgk.run.huffman)),
            Panel::tape("huffman-tape", t!("dynamic-panel-vitter-bits"), vitter.tape(&vitter.run.huffman)).minor(),
        ];
        let node_row = Panel::diagram("row", t!("dynamic-panel-fgk-row"), fgk.node_row());
        let explains_changes = fgk.run.steps.shows_changes && fgk.symbol.is_some() && !fgk.is_before_first_leaf();
        vec![
            Row::filling(vec![own_tree.with_legend(vec![zero_node_key()]).hero(), beside]),
            Row::fixed(92.0, tapes),
            Row::fixed(84.0, vec![if explains_changes { node_row.minor() } else { node_row.on_request() }]),
        ]
    }

    fn narration(&self, fgk: &DynamicSnapshot) -> (String, RangeInclusive<usize>) {
        match (fgk.step, &fgk.change) {
            (DynamicStep::Start, _) => (t!("dynamic-start"), 1..=1),
            (DynamicStep::Change { index, .. }, Some(change)) => describe_change(self.fgk.message[index], change),
            (DynamicStep::Send { index } | DynamicStep::Change { index, .. }, _) => {
                let theirs = self.vitter.huffman.codeword(index);
                let comparison = if theirs == self.fgk.huffman.codeword(index) {
                    t!("dynamic-vitter-same")
                } else {
                    let tree = self.vitter.code_after(index).tree;
                    t!("dynamic-vitter-other", word = self.vitter.written(&tree, self.vitter.message[index], theirs))
                };
                let last_line = if self.fgk.steps.shows_changes { 3 } else { 8 };
                (format!("{} {comparison}", fgk.narrate_huffman(index)), 2..=last_line)
            }
            (DynamicStep::Summary, _) if fgk.sent_count == 0 => (t!("coding-empty"), 1..=1),
            (DynamicStep::Summary, _) => {
                let [own, theirs] = [&self.fgk, &self.vitter].map(|run| run.huffman.bits_for(fgk.sent_count));
                let key = match own.cmp(&theirs) {
                    Ordering::Greater => "dynamic-fgk-end-longer",
                    Ordering::Equal => "dynamic-fgk-end-equal",
                    Ordering::Less => "dynamic-fgk-end-shorter",
                };
                (t!(key, total = quantity(own), vitter = quantity(theirs)), 1..=1)
            }
        }
    }
}

fn describe_change(symbol: usize, TreeChange { event, tree }: &TreeChange) -> (String, RangeInclusive<usize>) {
    let name = mention(symbol);
    let node_name = |place: usize| {
        if let VitterNodeKind::Symbol(symbol) = tree.kind(place) { mention(symbol) } else { t!("dynamic-fgk-inner") }
    };
    match *event {
        VitterEvent::NewLeaf(_) => (t!("dynamic-new-leaf", name = name), 4..=4),
        VitterEvent::LastLeaf(_) => (t!("dynamic-last-leaf", name = name), 4..=4),
        VitterEvent::Swap { from, to } | VitterEvent::Slide { from, to } => {
            let weight = quantity(tree.weight(to));
            (t!("dynamic-fgk-swap", node = node_name(to), other = node_name(from), weight = weight), 6..=7)
        }
        VitterEvent::Increment(place) => {
            let weight = tree.weight(place);
            let is_behind_parent = tree.parent(place).is_some_and(|parent| tree.weight(parent) < weight);
            let key = match place {
                ROOT => "dynamic-increment-root",
                _ if is_behind_parent && tree.children(place).is_none() => "dynamic-fgk-increment-under-parent",
                _ => "dynamic-fgk-increment",
            };
            (t!(key, node = node_name(place), old = quantity(weight - 1), new = quantity(weight)), 8..=8)
        }
    }
}

impl Run for FgkRun {
    fn steps(&self) -> usize {
        self.fgk.steps()
    }

    fn frame(&self, number: usize) -> Frame {
        let [fgk, vitter] = self.snapshots(number);
        let (text, lines) = self.narration(&fgk);
        let [own, theirs] = [&self.fgk, &self.vitter].map(|run| run.huffman.bits_for(fgk.sent_count));
        let rate = |bits: usize| (fgk.sent_count > 0).then(|| bits as f64 / fgk.sent_count as f64);
        let alphabet = &self.fgk.alphabet;
        let figures = vec![
            Stat::average_length(t!("dynamic-figure-fgk"), rate(own)),
            Stat::number(t!("dynamic-figure-vitter"), rate(theirs)),
            Stat::number(t!("figure-entropy"), alphabet.source.entropy()),
            Stat::new(t!("dynamic-figure-both-bits"), format!("{} / {}", grouped(own), grouped(theirs))),
        ];
        let headers = vec![t!("setting-algorithm-fgk"), t!("setting-algorithm-vitter")];
        let table =
            symbol_table(alphabet, headers, |symbol| vec![fgk.word_of(symbol, None), vitter.word_of(symbol, None)]);
        let listing = Listing::new(t!("dynamic-fgk-listing"), lines);
        Frame::new(Self::rows(&fgk, &vitter), Narration::naming(alphabet, &text), listing, figures).with_table(table)
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        let [fgk, vitter] = self.snapshots(number);
        let mut all = fgk.bits_workings(&self.fgk.huffman, "fgk-tape");
        all.extend(vitter.bits_workings(&self.vitter.huffman, "huffman-tape"));
        all.push(workings::entropy(&self.fgk.alphabet, Radix::BINARY));
        all
    }

    /// Only the questions on what is sent apply to both rules.
    fn question(&self, number: usize) -> Option<Question> {
        self.fgk.question(number).filter(|_| matches!(self.fgk.steps.at(number + 1), DynamicStep::Send { .. }))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        self.fgk.chapters()
    }

    fn streams(&self) -> Vec<Stream> {
        self.fgk.streams()
    }
}
