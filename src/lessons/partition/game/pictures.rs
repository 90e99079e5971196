//! The games' pictures, and their targets: the table of OPEN, and the bar with its rows of candidates.

use std::ops::Range;

use super::searching::{HandSearch, SearchTurn};
use super::{PartitionTask, STATE, id_of};
use crate::coding::partition::candidate::{Candidate, FULL, FreeSpace};
use crate::coding::partition::search::ROOT;
use crate::lesson::shared::code_view::word;
use crate::lesson::target::Target;
use crate::lessons::partition::bar::{on_bar, rounded_cost, spans_of_symbols, within};
use crate::lessons::partition::bar_diagram::{CostSum, PartitionDiagram};
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Span, SpanStyle};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// The first three expansions need no candidate that is narrower than those of the words with three digits.
const CLASSES_ON_SHOW: u8 = 8;

pub fn given_spans(task: &PartitionTask, taken: &[Candidate]) -> Vec<Span> {
    spans_of_symbols(&task.alphabet, &task.ranked.symbols, taken)
}

fn span_id(candidate: Candidate) -> String {
    format!("candidate{}", id_of(candidate))
}

/// A candidate in a row that shows this `window` of the bar.
pub fn candidate_span(candidate: Candidate, window: &Range<u128>, style: SpanStyle) -> Span {
    let labels = vec![candidate.to_string(), word(&candidate.digits().collect::<Vec<_>>())];
    Span::new(span_id(candidate), within(&candidate.span(), window), labels, style)
}

pub fn candidate_target(candidate: Candidate) -> Target {
    Target::at(id_of(candidate), candidate.to_string(), Place::mark("bar", span_id(candidate))).without_ring()
}

/// The bar with the intervals that are `taken`, above `rows` of candidates in a `window` of it, and the sums.
pub fn bar_panel(
    task: &PartitionTask,
    title: String,
    taken: &[Candidate],
    rows: Option<(Range<u128>, Vec<Vec<Span>>)>,
    sums: Vec<CostSum>,
) -> Panel {
    let detail = rows.map(|(window, rows)| Detail { window: on_bar(&window), rows });
    Panel::diagram("bar", title, PartitionDiagram::new(given_spans(task, taken), detail, sums)).hero()
}

/// A sum with a term for each of these ranks. `cost` writes a term's cost, or what stands for it.
pub fn cost_sum(
    task: &PartitionTask,
    name: &str,
    ranks: Range<usize>,
    style: fn(usize) -> SpanStyle,
    cost: impl Fn(usize) -> String,
) -> CostSum {
    let term = |rank: usize| (format!("{} × {}", task.probability(rank), cost(rank)), style(task.ranked.symbols[rank]));
    CostSum { start: format!("{name} = "), terms: ranks.map(term).collect(), end: String::new() }
}

fn all_candidates() -> Vec<Candidate> {
    let whole = FreeSpace::new(STATE, &[]);
    whole.candidates(Candidate::default()).take_while(|candidate| candidate.width_class < CLASSES_ON_SHOW).collect()
}

pub fn targets_of_search(game: &HandSearch) -> Vec<Target> {
    if game.now() != SearchTurn::Pop {
        return all_candidates().into_iter().map(candidate_target).collect();
    }
    let target = |node: usize| {
        let f = game.search.nodes[node].f;
        Target::at(node, format!("#{node}, f = {f:.4}"), Place::row("open", node))
    };
    game.rows().0.into_iter().map(target).collect()
}

pub fn of_search(game: &HandSearch) -> Scene {
    let task = &game.task;
    let placed = |node: usize| usize::from(game.search.nodes[node].placed);
    let unknown = |_| "?".to_owned();
    let sum_of_h =
        |node: usize| vec![cost_sum(task, "h", placed(node)..task.alphabet.len(), SpanStyle::Tentative, unknown)];
    let panel = match game.now() {
        // The root alone would be a table of one row, which does not show what the search is about.
        SearchTurn::Pop if game.search.expanded.is_empty() => {
            let bar = node_panel(game, ROOT, 0, Vec::new());
            return Scene::new(vec![Row::fixed(90.0, vec![open_panel(game)]), Row::filling(vec![bar])]);
        }
        SearchTurn::Pop => open_panel(game),
        SearchTurn::Take(parent) => node_panel(game, parent, 0, Vec::new()),
        SearchTurn::G(child) => {
            node_panel(game, child, 0, vec![cost_sum(task, "g", 0..placed(child), SpanStyle::Symbol, unknown)])
        }
        SearchTurn::Hope(child, count) => node_panel(game, child, count, sum_of_h(child)),
        SearchTurn::H(child) => node_panel(game, child, task.alphabet.len(), sum_of_h(child)),
        SearchTurn::Over(goal) => {
            let taken = game.search.taken(goal);
            bar_panel(task, t!("partition-panel-bar", node = goal), &taken, None, vec![priced_sum(task, "g", &taken)])
        }
    };
    Scene::new(vec![Row::filling(vec![panel])])
}

/// The cost of the intervals that are `taken`, with all its numbers.
pub fn priced_sum(task: &PartitionTask, name: &str, taken: &[Candidate]) -> CostSum {
    let cost = |rank: usize| rounded_cost(taken[rank], task.settings.price).to_string();
    CostSum {
        end: format!(" = {:.4}", task.cost_of(0, taken)),
        ..cost_sum(task, name, 0..taken.len(), SpanStyle::Symbol, cost)
    }
}

/// A node's intervals above all the candidates, of which its h has so far been shown to count on `hoped_count`.
///
/// Only the candidates that were skipped are struck out. It is for the viewer to see which others overlap.
fn node_panel(game: &HandSearch, node: usize, hoped_count: usize, sums: Vec<CostSum>) -> Panel {
    let task = &game.task;
    let taken = game.search.taken(node);
    let hoped = game.hoped(node);
    let path: Vec<usize> = game.search.path_to_root(node).collect();
    let is_skip = |edge: &&[usize]| game.search.nodes[edge[0]].placed == game.search.nodes[edge[1]].placed;
    let skipped: Vec<Candidate> =
        path.windows(2).filter(is_skip).map(|edge| game.search.nodes[edge[1]].first_candidate).collect();
    let symbol_with = |intervals: &[Candidate], first: usize, candidate: Candidate| {
        Some(task.ranked.symbols[first + intervals.iter().position(|&other| other == candidate)?])
    };
    let span = |&candidate: &Candidate| {
        let hopeful = symbol_with(&hoped[..hoped_count.min(hoped.len())], taken.len(), candidate);
        let style = symbol_with(&taken, 0, candidate).map(SpanStyle::Symbol);
        let other_style = if skipped.contains(&candidate) { SpanStyle::Struck } else { SpanStyle::Free };
        let mut span = candidate_span(candidate, &(0..FULL), style.unwrap_or(other_style));
        if let Some(symbol) = hopeful {
            span.style = SpanStyle::Tentative(symbol);
            span.labels.insert(0, format!("{}  {candidate}", task.alphabet.chips[symbol].name));
        }
        span
    };
    let candidates = all_candidates();
    let rows =
        candidates.chunk_by(|one, next| one.width_class == next.width_class).map(|row| row.iter().map(span).collect());
    bar_panel(task, t!("game-partition-panel-node", node = node), &taken, Some((0..FULL, rows.collect())), sums)
}

fn open_panel(game: &HandSearch) -> Panel {
    let (nodes, others) = game.rows();
    let row = |(index, &node): (usize, &usize)| {
        let (g, f) = (game.search.nodes[node].g, game.search.nodes[node].f);
        let mut cells =
            vec![Cell::Strong(format!("#{node}")), Cell::Strip(given_spans(&game.task, &game.search.taken(node)))];
        cells.extend([g, f - g, f].map(|cost| Cell::Text(format!("{cost:.4}"))));
        TableRow { id: node, ..TableRow::new(index, cells, Emphasis::Plain) }
    };
    let mut columns = vec![
        Column::new(t!("partition-column-node"), 3.4, Align::End),
        Column::new(t!("partition-column-given"), 7.0, Align::Middle),
    ];
    columns.extend(["g", "h", "f"].map(|name| Column::new(name.to_owned(), 4.0, Align::End)));
    let table = Table::new(columns, nodes.iter().enumerate().map(row).collect());
    Panel::table("open", t!("game-partition-panel-open", others = others), table).hero()
}
