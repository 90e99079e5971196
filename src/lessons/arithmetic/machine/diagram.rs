//! The transition diagram.

use std::collections::HashMap;

use super::graph_diagram::{Edge, Graph, Vertex};
use super::narration::interval_name;
use super::{MachineRun, Moment};
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::number::quantity;
use crate::scene::Panel;
use crate::scene::drawing::{Colour, Part};
use crate::scene::extent;
use crate::scene::legend::Key;
use crate::scene::tree::Emphasis;
use crate::wording::t;

/// With more states than this, only the edges of the one in hand are labelled.
const MOST_LABELLED: usize = 5;

impl MachineRun {
    /// All the states found so far; or of a large machine, those within two moves of `centre`.
    fn shown_states(&self, centre: usize, done: usize) -> Vec<usize> {
        let states = &self.machine.states;
        let after =
            |state: usize| states[state].branches.iter().map(|branch| branch.next).filter(move |_| state < done);
        if states.len() <= extent::reach(Graph::MOST_VERTICES) {
            return (0..=(0..done).flat_map(after).max().unwrap_or(0)).collect();
        }
        let mut shown = vec![centre];
        for state in after(centre).flat_map(|next| std::iter::once(next).chain(after(next))) {
            if !shown.contains(&state) {
                shown.push(state);
            }
        }
        shown
    }

    pub(super) fn diagram(&self, moment: Moment) -> Panel {
        let ((current, taken, done), states) = (self.progress(moment), &self.machine.states);
        let shown = self.shown_states(current.unwrap_or(0), done);
        let places: HashMap<usize, usize> = shown.iter().copied().zip(0..).collect();
        let place = |state: usize| places.get(&state).copied();
        let vertex = |&state: &usize| Vertex {
            id: state,
            name: (state + 1).to_string(),
            caption: current.map_or_else(
                || format!("{:.1}%", 100.0 * states[state].share),
                |_| interval_name(&states[state].interval),
            ),
            is_square: !self.machine.is_waiting(state),
        };
        let mut edges = Vec::new();
        for (from, &state) in shown.iter().enumerate().filter(|&(_, &state)| state < done) {
            let branches = &states[state].branches;
            for (side, branch) in branches.iter().enumerate() {
                let emphasis = match taken {
                    _ if current != Some(state) => Emphasis::Plain,
                    Some(taken) if taken != side => Emphasis::Flagged,
                    None if !matches!(moment, Moment::Build(_)) => Emphasis::Flagged,
                    _ => Emphasis::Lit,
                };
                let label = (current == Some(state) || states.len() <= extent::reach(MOST_LABELLED))
                    .then(|| format!("{} / {}", self.side_label(branch.side), word(&branch.bits)));
                let is_second = side == 1 && branches[0].next == branch.next;
                edges.extend(place(branch.next).map(|to| Edge {
                    id: 2 * state + side,
                    from,
                    to,
                    is_second,
                    label,
                    emphasis,
                }));
            }
        }
        if states.len() > MOST_LABELLED {
            edges.sort_by_key(|edge| edge.emphasis != Emphasis::Lit);
        }
        let (is_whole, is_labelled) =
            (states.len() <= extent::reach(Graph::MOST_VERTICES), edges.iter().any(|edge| edge.label.is_some()));
        let marker = current.map(|state| taken.map_or(state, |side| states[state].branches[side].next));
        let graph = Graph {
            vertices: shown.iter().map(vertex).collect(),
            edges,
            reserve: if is_whole { states.len() } else { 7 },
            current: marker.and_then(place),
        };
        let title = if is_whole {
            t!(if is_labelled { "machine-panel-diagram" } else { "machine-panel-bare" })
        } else {
            t!("machine-panel-nearby", shown = shown.len(), states = quantity(states.len()))
        };
        let keys = vec![
            Key { sample: vec![Part::disc(7.0).stroke(Colour::Line, 1.5)], label: t!("machine-key-waiting") },
            Key {
                sample: vec![Part::rounded(13.0, 13.0, 2.0).stroke(Colour::Line, 1.5)],
                label: t!("machine-key-holding"),
            },
        ];
        let panel =
            Panel::diagram("diagram", title, graph).with_legend(keys).with_share(0.95).with_stacked_height(320.0);
        Panel { stacks_last: current.is_none(), ..panel }
    }
}
