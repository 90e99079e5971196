//! The position in which the viewer's tree is finished, and is held against Huffman's.

use std::rc::Rc;

use super::HuffmanTask;
use crate::coding::prefix::huffman::{HuffmanTies, construct};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, Turn};
use crate::lesson::number::{decimals, side_by_side};
use crate::lesson::shared::code_walk::{CodeWalk, WalkSetting};
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::target::Target;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

/// How one of the viewer's merges compares with the one that Huffman's algorithm would have made in its place.
#[derive(Clone)]
pub struct MergeRecord {
    pub is_lightest: bool,
    /// Whether the best tree that can still be built has become worse. A merge of other nodes than the lightest
    /// usually does that, but not always.
    pub loses_length: bool,
    pub lightest_weights: String,
}

pub struct TreeComparison {
    task: Rc<HuffmanTask>,
    own: ForestView,
    best: ForestView,
    /// The first merge that made the tree worse, or else the first that was not of the lightest nodes.
    faulty_merge: Option<usize>,
    verdict: String,
}

fn length_of(view: &ForestView) -> f64 {
    view.lengths[view.merges()]
}

impl TreeComparison {
    pub fn new(task: Rc<HuffmanTask>, own: ForestView, records: &[MergeRecord]) -> Self {
        let best = ForestView::new(construct(&task.alphabet.source, task.radix, HuffmanTies::Symbols), &task.alphabet);
        let losing_merge = records.iter().position(|record| record.loses_length);
        let faulty_merge = losing_merge.or(records.iter().position(|record| !record.is_lightest));
        let [length, least] = side_by_side([length_of(&own), length_of(&best)], decimals);
        let verdict = match faulty_merge {
            None => t!("game-huffman-optimal", length = length),
            Some(merge) => t!(
                if losing_merge.is_some() { "game-huffman-lost" } else { "game-huffman-lucky" },
                length = length,
                best = least,
                number = merge + 1,
                weights = own.weights_of(&own.forest.merges[merge]),
                lightest = &records[merge].lightest_weights
            ),
        };
        Self { task, own, best, faulty_merge, verdict }
    }

    /// A bar on which a tree's merged weights lie end to end, so that it is as long as the tree's L.
    fn length_row(&self, index: usize, label: String, view: &ForestView, flagged: Option<usize>) -> TableRow {
        let span = |merge: usize| {
            let extent = view.lengths[merge] / length_of(&self.own)..view.lengths[merge + 1] / length_of(&self.own);
            let style = if flagged == Some(merge) { SpanStyle::Flagged } else { SpanStyle::Filled };
            Span::new(format!("merge{merge}"), extent, vec![view.weights[view.forest.leaves() + merge].clone()], style)
        };
        let bar = Cell::Bar((0..view.merges()).map(span).collect());
        TableRow::new(index, vec![Cell::Text(label), bar, Cell::Strong(decimals(length_of(view)))], Emphasis::Plain)
    }

    fn walk(&self) -> CodeWalk {
        let HuffmanTask { inputs, alphabet, radix, message, .. } = self.task.as_ref();
        let code = Rc::new(self.own.forest.code(*radix));
        // She must not know the message that she decodes, so it is another than the one that she has just encoded.
        let secret = message.iter().rev().map(|symbol| (symbol + 1) % alphabet.len()).collect();
        let send =
            |message| Transmission::new(inputs, code.clone(), message).expect("a few symbols are within any limit");
        CodeWalk::new(WalkSetting {
            alphabet: alphabet.clone(),
            trees: vec![self.own.finished_tree()],
            legend: Vec::new(),
            encoded: send(message.clone()),
            decoded: send(secret),
            conclusion: self.verdict.clone(),
        })
    }
}

impl Game for TreeComparison {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.task.alphabet)
    }

    fn scene(&self) -> Scene {
        let mut tree = self.own.finished_tree();
        if let Some(merge) = self.faulty_merge {
            for &node in self.own.forest.merges[merge].iter().chain([&(self.own.forest.leaves() + merge)]) {
                tree.nodes[node].emphasis = Emphasis::Flagged;
            }
        }
        let columns = vec![
            Column::new(String::new(), 5.6, Align::Start),
            Column::new(t!("game-huffman-column-merges"), 16.0, Align::Middle),
            Column::new("L".to_owned(), 4.0, Align::Start),
        ];
        let rows = vec![
            self.length_row(0, t!("solve-yours"), &self.own, self.faulty_merge),
            self.length_row(1, t!("solve-best"), &self.best, None),
        ];
        Scene::new(vec![
            Row::filling(vec![tree_panel("tree", t!("walk-panel-tree"), tree).hero()]),
            Row::fixed(92.0, vec![Panel::table("lengths", String::new(), Table::new(columns, rows))]),
        ])
    }

    fn turn(&self) -> Option<Turn> {
        Some(Turn::pick(self.verdict.clone(), String::new(), [0]).sharing_mark_if(true))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if picked.is_empty() { vec![Target::button(0, t!("game-huffman-go-on"))] } else { Vec::new() }
    }

    fn play(&self, _: &Move) -> Outcome {
        Outcome::followed(self.walk(), String::new(), None)
    }
}
