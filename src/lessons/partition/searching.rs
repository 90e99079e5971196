//! The frame of one event of a search: OPEN and the search tree above, and the intervals below. A chart is on request.

use super::run::{listing, state_name};
use super::snapshot::SearchSnapshot;
use super::{close_up, motions, narration, open_list, search_tree};
use crate::coding::partition::search::ROOT;
use crate::lesson::frame::{Frame, SideTable, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::shared::code_view;
use crate::scene::chart::{Axis, Chart, Curve, sampled};
use crate::scene::drawing::Colour;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// The least heights of OPEN and of the intervals. Together they just fit on a projector.
const OPEN_HEIGHT: f64 = 194.0;
const INTERVALS_HEIGHT: f64 = 181.0;
/// While the quiz asks which node leaves next, OPEN must have room for all the choices.
const ASKING_OPEN_HEIGHT: f64 = 230.0;

pub fn frame(snapshot: &SearchSnapshot, pass: usize) -> Frame {
    let open_height = if snapshot.hides_order { ASKING_OPEN_HEIGHT } else { OPEN_HEIGHT };
    let top =
        vec![open_list::panel(snapshot).with_least_height(open_height).hero(), search_tree::panel(snapshot).minor()];
    let bottom = vec![
        close_up::panel(snapshot).with_share(1.3).with_least_height(INTERVALS_HEIGHT),
        Panel::chart("chart", t!("partition-panel-chart"), chart(snapshot)).with_least_height(214.0).on_request(),
    ];
    let rows = vec![Row::filling(top), Row::filling(bottom)];

    // The redundancy makes way for the search's own figures.
    let mut figures = snapshot.run.figures(pass, false);
    figures.retain(|figure| figure.label != t!("partition-figure-goal-redundancy"));
    figures.push(Stat::new(t!("partition-figure-state"), state_name(snapshot.search.state).to_owned()));
    figures.push(Stat::new(t!("partition-figure-expansions"), grouped(snapshot.expansions())));

    let (text, line) = narration::of_event(snapshot);
    let narration = Narration::naming(&snapshot.run.alphabet, &text);
    Frame::new(rows, narration, listing(line), figures)
        .with_table(interval_table(snapshot))
        .with_motions(motions::of_event(snapshot))
}

/// The interval that each symbol has so far, in the node on show.
fn interval_table(snapshot: &SearchSnapshot) -> SideTable {
    let node = snapshot.shown_node();
    let taken = snapshot.search.taken(node);
    let by_symbol: Vec<String> = snapshot.run.ranked.in_input_order(taken.iter().map(ToString::to_string));
    let table = code_view::symbol_table(&snapshot.run.alphabet, vec![t!("partition-column-interval")], |symbol| {
        vec![by_symbol[symbol].clone()]
    });
    SideTable { title: t!("partition-table", node = node), ..table }
}

/// Two curves against the number of expansions: the f of the node that was expanded last, and the size of OPEN.
fn chart(snapshot: &SearchSnapshot) -> Chart {
    let SearchSnapshot { search, replay, .. } = snapshot;
    let now = snapshot.expansions();
    let total = search.expanded.len();
    let f_after = |expansions: usize| {
        let latest = search.expanded.get(expansions.saturating_sub(1)).map_or(ROOT, |&node| node as usize);
        search.nodes[latest].f
    };
    // The present expansion may be only partly done, so its recorded size does not apply yet.
    let size_after = |expansions: usize| {
        if expansions == now { snapshot.open.len() as f64 } else { f64::from(replay.open_sizes[expansions]) }
    };
    let size_axis_end = replay.open_sizes.iter().max().map_or(1, |&largest| largest as usize + 1);
    Chart {
        x: Axis::counting(t!("partition-axis-expansions"), total),
        curve: Curve {
            axis: Axis::around(t!("partition-axis-f"), [f_after(0), f_after(total)].into_iter()),
            points: sampled(0, now, total, f_after),
            colour: Colour::Accent,
        },
        second: Some(Curve {
            axis: Axis::counting(t!("partition-axis-open"), size_axis_end),
            points: sampled(0, now, total, size_after),
            colour: Colour::Flag,
        }),
        guides: Vec::new(),
        series: Vec::new(),
    }
}
