//! The frames of package-merge: the words that are too long, the coins at each depth, and the lengths that they give.

use num_bigint::BigUint;

use super::coins_diagram::{CoinCard, CoinRow, CoinsDiagram};
use super::{Rewriting, RewritingStep};
use crate::coding::prefix::package_merge::{CoinItem, CoinLevel};
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::number::{WeightFormat, decimals, side_by_side};
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::panels::{list_height, tree_panel};
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, extent};
use crate::wording::t;

/// No stage has room for more items in a row.
const MOST_ITEMS: usize = 40;

fn listing(first: usize, last: usize) -> Listing {
    Listing::new(t!("huffman-limit-listing"), first..=last)
}

pub fn check_frame(own: &FinishedCode, rewriting: &Rewriting) -> Frame {
    let limit = rewriting.max_length.unwrap_or_default();
    let lengths = own.code.word_lengths();
    let mut tree = own.tree.clone();
    tree.is_grounded = false;
    // A symbol's leaf has the symbol's index.
    for symbol in (0..lengths.len()).filter(|&symbol| lengths[symbol] > limit) {
        tree.nodes[symbol].emphasis = Emphasis::Flagged;
        tree.focus = Some(symbol);
    }
    let key = if rewriting.levels.is_empty() { "huffman-limit-kept" } else { "huffman-limit-broken" };
    let text = t!(key, limit = limit, longest = lengths.iter().max().copied().unwrap_or_default());
    let rows = vec![Row::filling(vec![tree_panel("tree", t!("panel-code-tree"), tree).hero()])];
    own.frame(rows, &text, listing(1, 1))
}

pub fn coins_frame(own: &FinishedCode, rewriting: &Rewriting, step: RewritingStep) -> Frame {
    let depths = rewriting.levels.len();
    let (text, lines) = match step {
        RewritingStep::Merge { level: 0 } => (t!("huffman-limit-coins", depth = depths), listing(2, 2)),
        RewritingStep::Package { level } => {
            let is_odd = rewriting.levels[level - 1].items.len() % 2;
            (
                t!("huffman-limit-package", depth = depths - level, below = depths - level + 1, odd = is_odd),
                listing(4, 4),
            )
        }
        RewritingStep::Choose { level } if level + 1 == depths => {
            let symbols = rewriting.order.len();
            (t!("huffman-limit-choose", symbols = symbols, count = rewriting.levels[level].chosen), listing(6, 6))
        }
        RewritingStep::Choose { level } => {
            let count = rewriting.levels[level].chosen;
            (t!("huffman-limit-unpack", depth = depths - level, packages = count / 2, count = count), listing(7, 7))
        }
        _ => (t!("huffman-limit-merge", depth = depths - focus_of(rewriting, step)), listing(5, 5)),
    };
    own.frame(vec![Row::filling(vec![coins_panel(rewriting, step).hero()])], &text, lines)
}

pub fn count_frame(own: &FinishedCode, rewriting: &Rewriting) -> Frame {
    let finished = &rewriting.finished;
    let alphabet = &finished.alphabet;
    let row = |symbol: usize| {
        let [before, after] = [own, finished].map(|code| code.word(symbol).len());
        let cells =
            vec![Cell::Symbol(alphabet.chips[symbol].clone()), Cell::text(before), Cell::Strong(after.to_string())];
        TableRow::new(symbol, cells, Emphasis::Plain)
    };
    let columns = vec![
        alphabet.symbol_column(),
        Column::new(t!("method-huffman"), 5.0, Align::Middle),
        Column::new(t!("huffman-column-coins"), 5.0, Align::Middle),
    ];
    let table =
        Panel::table("lengths", t!("huffman-table-lengths"), Table::windowed(columns, alphabet.len(), None, row))
            .with_least_height(list_height(alphabet.len()));
    let coins = coins_panel(rewriting, RewritingStep::CountCoins).with_share(2.2).hero();
    let [length, own_length] = side_by_side([finished.length, own.length], decimals);
    let key = if length == own_length { "huffman-limit-count-level" } else { "huffman-limit-count" };
    let text = t!(key, block = rewriting.block_length, length = length, own = own_length);
    finished.frame(vec![Row::filling(vec![coins, table])], &text, listing(8, 8))
}

/// The level that a step is about.
fn focus_of(rewriting: &Rewriting, step: RewritingStep) -> usize {
    match step {
        RewritingStep::Package { level } | RewritingStep::Merge { level } | RewritingStep::Choose { level } => level,
        _ => rewriting.levels.len() - 1,
    }
}

fn coins_panel(rewriting: &Rewriting, step: RewritingStep) -> Panel {
    let alphabet = &rewriting.finished.alphabet;
    let source = &alphabet.source;
    let format = WeightFormat::new(source);
    // Fractions would all have one denominator, and a row has no room to repeat it.
    let has_counts = format.of_symbol(0).contains('/');
    let written = |weight: &BigUint| if has_counts { weight.to_string() } else { format.of(weight) };
    let depths = rewriting.levels.len();
    let focus = focus_of(rewriting, step);
    let (made, first_chosen) = match step {
        RewritingStep::Choose { level } => (depths, level),
        RewritingStep::CountCoins => (depths, 0),
        _ => (focus + 1, depths),
    };
    // When the coins are counted, it matters only whose they are. Names are mostly shorter too, so more of a row fits.
    let is_counting = step == RewritingStep::CountCoins;
    let card = |item: &&CoinItem| {
        let cost = written(&item.weight);
        let name = item.symbol.map(|symbol| alphabet.chips[symbol].name.to_string());
        let text = if is_counting { name.unwrap_or_default() } else { cost.clone() };
        CoinCard { cost, text, symbol: item.symbol }
    };
    let row = |(level, CoinLevel { items, chosen }): (usize, &CoinLevel)| {
        let is_unmerged = step == RewritingStep::Package { level };
        let shown: Vec<&CoinItem> = items.iter().filter(|item| !is_unmerged || item.symbol.is_none()).collect();
        CoinRow {
            depth: depths - level,
            cards: shown.iter().take(extent::reach(MOST_ITEMS)).map(card).collect(),
            length: shown.len(),
            chosen: (level >= first_chosen).then_some(*chosen),
            is_unmerged,
        }
    };
    let rows = rewriting.levels[..made].iter().enumerate().map(row).collect();
    let diagram = CoinsDiagram { rows, focus, depths, longest_row: rewriting.levels[depths - 1].items.len() };
    let title = if is_counting {
        t!("huffman-panel-coins-taken")
    } else if has_counts {
        t!("huffman-panel-coins-counted", total = source.total().to_string())
    } else {
        t!("huffman-panel-coins")
    };
    Panel::diagram("coins", title, diagram)
}
