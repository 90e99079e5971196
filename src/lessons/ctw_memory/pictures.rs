//! The stage of the stream view: the tape, the tree of each method, the orders of last touch, and the chart.

use super::holdings_diagram::HoldingsDiagram;
use super::methods::{CURVE_STYLES, FULL_TREE, LRU, PANELS, RECENCY, chart_keys};
use super::narration::caption;
use super::node_box::{Holding, NodeBox};
use super::recency_diagram::RecencyDiagram;
use super::snapshot::{MemorySnapshot, PolicyState};
use super::steps::MemoryStep;
use crate::coding::ctw::limited::TouchOutcome;
use crate::coding::ctw::{Context, Tally};
use crate::lesson::number::quantity;
use crate::scene::chart::{Axis, Chart, Series, sampled};
use crate::scene::drawing::Colour;
use crate::scene::motion::{FlightPlan, Motion};
use crate::scene::tape::{Brace, Tape, TapeState};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row};
use crate::wording::t;

pub fn rows(snapshot: &MemorySnapshot) -> Vec<Row> {
    let bits = snapshot.run.code_lengths[snapshot.coded_bits()].map(|length| format!("{length:.1}"));
    let full = full_tree_panel(snapshot, &bits[FULL_TREE]);
    let lru = policy_tree_panel(snapshot, &snapshot.lru, "lru", t!("memory-panel-lru", bits = &bits[LRU]));
    let recency =
        policy_tree_panel(snapshot, &snapshot.recency, "recency", t!("memory-panel-recency", bits = &bits[RECENCY]));
    let chart = Panel::chart("chart", String::new(), chart(snapshot)).with_legend(chart_keys());
    let legend = Row::legend(vec![
        Holding::Memory.key(t!("memory-key-memory")),
        Holding::TimeStamp.key(t!("memory-key-stamp")),
        Holding::Nothing.key(t!("memory-key-nothing")),
    ]);
    match snapshot.step {
        // At the end no node is left to touch, so the chart gets most of the stage.
        MemoryStep::End if !snapshot.run.message.is_empty() => {
            let trees = [lru, recency, full].map(Panel::minor);
            vec![Row::filling(vec![chart.hero()]), Row::fixed(160.0, trees.into()), legend]
        }
        MemoryStep::Start | MemoryStep::End => {
            vec![Row::filling(vec![full.hero()]), Row::filling(vec![lru, recency]), legend]
        }
        MemoryStep::Touch { .. } | MemoryStep::Code { .. } => {
            let [lru_order, recency_order] =
                [ranking_panel("lru-order", &snapshot.lru), ranking_panel("recency-order", &snapshot.recency)];
            vec![
                Row::fixed(52.0, vec![Panel::tape("input", String::new(), tape(snapshot)).minor()]),
                Row::filling(vec![lru.hero(), lru_order, full.on_request()]),
                Row::filling(vec![recency.hero(), recency_order, chart.with_least_height(190.0).on_request()]),
                legend,
            ]
        }
    }
}

/// When a touch evicts a node, its memory flies across the tree to the node that takes it.
pub fn motions(snapshot: &MemorySnapshot) -> Vec<Motion> {
    let mut motions = Vec::new();
    for (method, state) in [(LRU, &snapshot.lru), (RECENCY, &snapshot.recency)] {
        if let Some(touch) = state.single_touch()
            && let TouchOutcome::Evicts(evicted) = touch.outcome
        {
            let stops = [evicted, touch.node].map(|node| Place::node(PANELS[method], node.heap_index()));
            motions.push(Motion::Fly(FlightPlan::new([Holding::Memory.body(26.0, 18.0)], stops, 0.0)));
        }
    }
    motions
}

/// The full tree is drawn as deep as the other two, with nothing in the levels that it has no memory for.
fn full_tree_panel(snapshot: &MemorySnapshot, bits: &str) -> Panel {
    let depth = snapshot.full.depth();
    let box_of = |node: Context| {
        if node.length > depth {
            return plain_box(node, Holding::Nothing, None);
        }
        let is_used = snapshot.is_coding() && snapshot.path_end.is_some_and(|end| node.is_suffix_of(end));
        NodeBox {
            emphasis: Emphasis::lit_if(is_used),
            ..plain_box(node, Holding::Memory, Some(snapshot.full.tally(node)))
        }
    };
    tree_panel(snapshot, "full", t!("memory-panel-full", depth = depth, bits = bits), depth, box_of)
}

fn policy_tree_panel(snapshot: &MemorySnapshot, state: &PolicyState, id: &'static str, title: String) -> Panel {
    tree_panel(snapshot, id, title, snapshot.run.depth, |node| policy_box(state, node))
}

/// A tree with a box for every node. The current bit's path is lit down to `path_depth`.
fn tree_panel(
    snapshot: &MemorySnapshot,
    id: &'static str,
    title: String,
    path_depth: usize,
    box_of: impl Fn(Context) -> NodeBox,
) -> Panel {
    let nodes = (0..snapshot.run.tree_size()).map(Context::from_heap_index).map(box_of).collect();
    let path_end = snapshot.path_end.map(|end| Context::of(end.bits, path_depth).heap_index());
    Panel::diagram(id, title, HoldingsDiagram { nodes, path_end }).with_share(1.15).with_least_height(130.0)
}

/// One policy's nodes in the order of their last touch.
fn ranking_panel(id: &'static str, state: &PolicyState) -> Panel {
    let mut nodes: Vec<NodeBox> = state.ranking.iter().map(|&(node, _)| policy_box(state, node)).collect();
    // A node that has just lost its memory is shown once more, as it drops off the end.
    if let Some(touch) = state.single_touch()
        && let TouchOutcome::Evicts(evicted) = touch.outcome
    {
        nodes.push(policy_box(state, evicted));
    }
    let is_caption_flagged = state.evictions() + state.refusals() > 0;
    let diagram = RecencyDiagram { nodes, caption: caption(state), is_caption_flagged };
    Panel::diagram(id, t!("memory-panel-order"), diagram).with_least_height(116.0)
}

/// A node's box under `lru` or `recency`. A touched node is lit, and a node that it competed with is flagged.
pub fn policy_box(state: &PolicyState, node: Context) -> NodeBox {
    let (holding, memory) = match state.ranking.iter().find(|&&(ranked, _)| ranked == node) {
        Some(&(_, Some(tally))) => (Holding::Memory, Some(tally)),
        Some((_, None)) => (Holding::TimeStamp, None),
        None => (Holding::Nothing, None),
    };
    let is_touched = state.touches.iter().any(|touch| touch.node == node);
    // A node that was evicted may have got memory again later in the same path.
    let is_evicted = memory.is_none() && state.touches.iter().any(|touch| touch.outcome == TouchOutcome::Evicts(node));
    let is_oldest_holder = state.ranking.last().is_some_and(|&(oldest, _)| oldest == node);
    let is_touch_refused = state.single_touch().is_some_and(|touch| touch.outcome == TouchOutcome::Refused);
    let has_competed = is_evicted || (is_oldest_holder && is_touch_refused);
    let emphasis = if has_competed { Emphasis::Flagged } else { Emphasis::lit_if(is_touched) };
    NodeBox { emphasis, is_evicted, ..plain_box(node, holding, memory) }
}

fn plain_box(node: Context, holding: Holding, memory: Option<Tally>) -> NodeBox {
    let label = node.to_string();
    let tip = if let Some(tally) = memory {
        t!("memory-tip", node = &label, zeros = quantity(tally.counts[0]), ones = quantity(tally.counts[1]))
    } else {
        t!("memory-tip-none", node = &label)
    };
    NodeBox { heap_index: node.heap_index(), label, tip, holding, emphasis: Emphasis::Plain, is_evicted: false }
}

/// The message, with a brace under the context in use. The zeros before the message are at negative positions.
fn tape(snapshot: &MemorySnapshot) -> Tape {
    let run = snapshot.run;
    let now = snapshot.index as isize;
    let context_length = match snapshot.step {
        MemoryStep::Start | MemoryStep::End => 0,
        MemoryStep::Touch { depth, .. } => depth,
        MemoryStep::Code { .. } => run.depth,
    };
    let context = now - context_length as isize..now;
    let cell = |position: isize| {
        let bit = if position < 0 { 0 } else { run.message[position as usize] as u8 };
        let state = if position == now && snapshot.is_coding() {
            TapeState::Current
        } else if context.contains(&position) {
            TapeState::Traced
        } else if (0..now).contains(&position) {
            TapeState::Done
        } else {
            TapeState::Ahead
        };
        (bit, state)
    };
    let tape = Tape::of_bits(-(run.depth as isize)..run.message.len() as isize, now, cell);
    Tape { brace: Some(Brace { positions: context, label: t!("tape-context"), colour: Colour::Accent }), ..tape }
}

/// Each method's code length per bit of the message so far.
fn chart(snapshot: &MemorySnapshot) -> Chart {
    let run = snapshot.run;
    let length = run.message.len();
    // The rates swing widely over the first few bits. Those are left out, so that they do not stretch the axis.
    let first_count = 1 + length / 20;
    let rates_up_to = |method: usize, last_count: usize| {
        sampled(first_count, last_count, length, |count| run.code_lengths[count][method] / count as f64)
    };
    // The axis fits the whole run, so that it stays still while the curves grow.
    let all_points = [FULL_TREE, LRU, RECENCY].into_iter().flat_map(|method| rates_up_to(method, length));
    let rate_axis = Axis::around(t!("axis-rate", radix = 2), all_points.map(|(_, rate)| rate));
    let mut series = Vec::new();
    for (method, (colour, stroke)) in CURVE_STYLES.into_iter().enumerate() {
        series.push(Series { points: rates_up_to(method, snapshot.coded_bits()), colour, stroke });
    }
    Chart::new(Axis::counting(t!("axis-bits-coded"), length), rate_axis, series)
}
