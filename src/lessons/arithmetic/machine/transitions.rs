//! Chooses the states and the transitions that the state diagram shows at a step.

use std::collections::HashMap;

use super::run::{MachineRun, interval_name};
use super::state_diagram::{DiagramState, StateDiagram, TransitionArrow};
use super::steps::MachineStep;
use crate::lesson::number::quantity;
use crate::lesson::shared::code_view::word;
use crate::scene::drawing::{Colour, Part};
use crate::scene::legend::Key;
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, extent};
use crate::wording::t;

/// With more states than this, only the arrows from the current state are labelled.
const MOST_LABELLED_STATES: usize = 5;
/// The most states that can lie within two moves of one: itself, two after one move, and four after two.
const MOST_NEARBY_STATES: usize = 7;

/// The state diagram. Of a large machine, it shows only the states near the current one.
pub fn panel(run: &MachineRun, step: MachineStep) -> Panel {
    let states = &run.machine.states;
    let current_state = step.current_state(run);
    let is_whole = states.len() <= extent::reach(StateDiagram::MOST_STATES);
    let shown = if is_whole { states_found(run, step) } else { states_near(run, step, current_state.unwrap_or(0)) };
    let ring_indices: HashMap<usize, usize> = shown.iter().copied().zip(0..).collect();

    let diagram_state = |&state: &usize| DiagramState {
        id: state,
        name: (state + 1).to_string(),
        // The steps that are about no one state show the stationary probabilities.
        caption: match current_state {
            Some(_) => interval_name(&states[state].interval),
            None => format!("{:.1}%", 100.0 * states[state].share),
        },
        is_square: !run.machine.is_waiting(state),
    };
    // A move is shown at its end, so the highlight is on the state that it leads to.
    let highlighted_state = match step {
        MachineStep::Move(taken) => Some(taken.branch(&run.machine).next),
        _ => current_state,
    };
    let diagram = StateDiagram {
        states: shown.iter().map(diagram_state).collect(),
        arrows: arrows(run, step, &shown, &ring_indices),
        ring_size: if is_whole { states.len() } else { MOST_NEARBY_STATES },
        highlighted: highlighted_state.and_then(|state| ring_indices.get(&state).copied()),
    };

    let title = if !is_whole {
        t!("machine-panel-nearby", shown = shown.len(), states = quantity(states.len()))
    } else if diagram.arrows.iter().any(|arrow| arrow.label.is_some()) {
        t!("machine-panel-diagram")
    } else {
        t!("machine-panel-bare")
    };
    let keys = vec![
        Key { sample: vec![Part::disc(7.0).stroke(Colour::Line, 1.5)], label: t!("machine-key-waiting") },
        Key {
            sample: vec![Part::rounded(13.0, 13.0, 2.0).stroke(Colour::Line, 1.5)],
            label: t!("machine-key-holding"),
        },
    ];
    Panel::diagram("diagram", title, diagram).with_legend(keys).with_share(0.95).with_least_height(284.0)
}

/// The states that a state is known to lead to. There are none until it has been split.
fn successors(run: &MachineRun, step: MachineStep, state: usize) -> Vec<usize> {
    if state < step.states_split(run) {
        run.machine.states[state].branches.iter().map(|branch| branch.next).collect()
    } else {
        Vec::new()
    }
}

/// All the states that have been found by this step. They are numbered in the order in which they are found.
fn states_found(run: &MachineRun, step: MachineStep) -> Vec<usize> {
    let newest = (0..step.states_split(run)).flat_map(|state| successors(run, step, state)).max();
    (0..=newest.unwrap_or(0)).collect()
}

/// The states within two moves of `centre`.
fn states_near(run: &MachineRun, step: MachineStep, centre: usize) -> Vec<usize> {
    let mut nearby = vec![centre];
    for next in successors(run, step, centre) {
        for state in std::iter::once(next).chain(successors(run, step, next)) {
            if !nearby.contains(&state) {
                nearby.push(state);
            }
        }
    }
    nearby
}

/// The known transitions between the `shown` states. `ring_indices` gives the index in `shown` of each of them.
fn arrows(
    run: &MachineRun,
    step: MachineStep,
    shown: &[usize],
    ring_indices: &HashMap<usize, usize>,
) -> Vec<TransitionArrow> {
    let states = &run.machine.states;
    let labels_all = states.len() <= extent::reach(MOST_LABELLED_STATES);
    let mut arrows = Vec::new();
    for (from, &state) in shown.iter().enumerate().filter(|&(_, &state)| state < step.states_split(run)) {
        let is_current = step.current_state(run) == Some(state);
        let branches = &states[state].branches;
        for (branch_index, branch) in branches.iter().enumerate() {
            let Some(&to) = ring_indices.get(&branch.next) else { continue };
            let emphasis = if step == (MachineStep::SplitState { state }) || step.takes_branch(state, branch_index) {
                Emphasis::Lit
            } else if is_current {
                Emphasis::Flagged
            } else {
                Emphasis::Plain
            };
            let label =
                (is_current || labels_all).then(|| format!("{} / {}", run.side_label(branch.side), word(&branch.bits)));
            let is_parallel = branch_index == 1 && branches[0].next == branch.next;
            arrows.push(TransitionArrow { id: 2 * state + branch_index, from, to, is_parallel, label, emphasis });
        }
    }
    // In a crowded diagram, the lit arrows get the first choice of a place for their labels.
    if states.len() > MOST_LABELLED_STATES {
        arrows.sort_by_key(|arrow| arrow.emphasis != Emphasis::Lit);
    }
    arrows
}
