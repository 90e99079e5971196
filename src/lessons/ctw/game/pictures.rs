//! The games' pictures: the tape, the context tree, and the table that the viewer fills in.

use super::quantities::{PathQuantity, WorkedNode, WorkedPath};
use crate::coding::ctw::Context;
use crate::coding::ctw::tree::ContextTree;
use crate::lesson::number::decimals;
use crate::lessons::ctw::cards::card;
use crate::lessons::ctw::notation::counts;
use crate::scene::drawing::{Align, Colour};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tape::{Brace, Tape, TapeState};
use crate::scene::tree::{Emphasis, Node, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;

/// The last `past_length` bits of the past, and then the `known` bits of the message. The bit in hand is at `now`, and
/// the `context_length` bits before it are marked.
pub fn bit_tape(past: u64, past_length: usize, known: &[u8], now: usize, context_length: usize) -> Row {
    let now = now as isize;
    let context = now - context_length as isize..now;
    let bit = |position: isize| {
        let digit =
            usize::try_from(position).map_or_else(|_| (past >> (-position - 1) & 1) as u8, |index| known[index]);
        let state = match position {
            _ if position == now => TapeState::Current,
            _ if context.contains(&position) => TapeState::Traced,
            0.. => TapeState::Done,
            _ => TapeState::Ahead,
        };
        (digit, state)
    };
    let mut tape = Tape::of_bits(-(past_length as isize)..known.len() as isize, now, bit);
    tape.brace = Some(Brace { positions: context, label: t!("tape-context"), colour: Colour::Accent });
    let title = t!(if past_length > 0 { "game-ctw-panel-tape-past" } else { "game-ctw-panel-tape" });
    Row::fixed(76.0, vec![Panel::tape("input", title, tape)])
}

pub fn card_id(context: Context) -> usize {
    context.heap_index()
}

/// The whole tree, with the path lit as far as the node `walked`.
pub fn context_tree(tree: &ContextTree, walked: Option<Context>) -> Panel {
    let node = |index: usize| {
        let context = Context::from_heap_index(index);
        let is_leaf = context.length == tree.depth();
        let name = context.to_string();
        Node {
            children: if is_leaf { Vec::new() } else { vec![Some(2 * index + 1), Some(2 * index + 2)] },
            emphasis: Emphasis::lit_if(walked.is_some_and(|walked| context.is_suffix_of(walked))),
            // A card's tooltip has its estimate, which she is about to be asked for.
            tip: None,
            ..card(card_id(context), &name, name.clone(), tree.tally(context), is_leaf)
        }
    };
    let nodes = (0..(2 << tree.depth()) - 1).map(node).collect();
    Panel::tree("tree", t!("ctw-panel-tree"), Tree { nodes, roots: vec![0], pitch: 46.0, ..Tree::default() }).hero()
}

/// A row for each node of the path, with the answers to its first `answered` questions, and a "?" for the next.
pub fn path_table(path: &WorkedPath, answered: usize) -> Panel {
    let questions = path.questions();
    let row = |(level, node): (usize, &WorkedNode)| {
        let is_deepest = level + 1 == path.nodes.len();
        let cell = |quantity: PathQuantity| {
            // The deepest node's Pw is its Pe, and so is known with it.
            let asked = if is_deepest && quantity == PathQuantity::Mix { PathQuantity::Estimate } else { quantity };
            match questions.iter().position(|&question| question == (asked, level)) {
                Some(place) if place < answered => Cell::Strong(decimals(path.value(quantity, level))),
                Some(place) if place == answered && asked == quantity => Cell::Strong("?".to_owned()),
                _ => Cell::Empty,
            }
        };
        let beta = if is_deepest { Cell::Empty } else { Cell::Text(decimals(node.tally.beta)) };
        let mut cells = vec![Cell::text(node.context), Cell::Text(counts(&node.tally)), beta];
        cells.extend([PathQuantity::Estimate, PathQuantity::Mix, PathQuantity::NewBeta].map(cell));
        TableRow::new(level, cells, Emphasis::lit_if(questions[answered].1 == level))
    };
    let titles = [
        t!("ctw-column-context"),
        t!("ctw-column-counts"),
        "β".to_owned(),
        "Pe".to_owned(),
        "Pw".to_owned(),
        t!("game-ctw-column-beta"),
    ];
    let columns = titles
        .into_iter()
        .zip([3.6, 2.6, 4.0, 4.0, 4.0, 4.0])
        .map(|(title, ems)| Column::new(title, ems, Align::Middle));
    let table = Table::new(columns.collect(), path.nodes.iter().enumerate().map(row).collect());
    Panel::table("path", t!("game-ctw-panel-path"), table).hero()
}
