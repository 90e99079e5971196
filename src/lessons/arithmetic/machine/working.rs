//! How the numbers of a step of the machine's view come about: a split's divergence, and the code's redundancy.

use super::run::MachineRun;
use super::steps::MachineStep;
use crate::coding::code::Radix;
use crate::lesson::number::precise;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &MachineRun, step: MachineStep) -> Vec<Working> {
    let machine = &run.machine;
    let mut all = match step {
        MachineStep::Grouping => {
            let whole = Working::new(t!("machine-working-whole"), f64::from(machine.states[0].interval.end));
            vec![whole.term(format!("2^{}", machine.precision), Place::Panel("split"))]
        }
        MachineStep::SplitState { state } => split(run, state),
        MachineStep::StationaryProbabilities => vec![waiting_share(run)],
        _ => Vec::new(),
    };
    let redundancy = Working::new(t!("machine-working-redundancy"), machine.redundancy())
        .text("(")
        .sum(machine.states.len(), |number| {
            let state = &machine.states[number];
            (format!("{} × {}", precise(state.share), precise(state.divergence)), Place::row("states", number))
        })
        .text(format!(") / {}", precise(machine.waiting_share())));
    let entropy = workings::entropy(&run.alphabet, Radix::BINARY);
    let length = Working::new(t!("machine-working-length"), run.mean_length()).text(format!(
        "{} + {}",
        precise(entropy.value),
        precise(redundancy.value)
    ));
    all.extend([redundancy, length, entropy]);
    all
}

/// The probability p and the share q of a state's lower side, and the divergence between the two.
fn split(run: &MachineRun, number: usize) -> Vec<Working> {
    let state = &run.machine.states[number];
    let lower = &state.branches[0];
    let width = state.interval.len();
    let part = |index: usize| Place::mark("split", format!("part{index}"));
    let of_side =
        |index: usize| run.alphabet.source.probability_of(&run.machine.grouping.weights[state.branches[index].side]);

    let probability = Working::new(t!("machine-working-side"), lower.probability)
        .number(of_side(0), part(0))
        .text(" / (")
        .sum(2, |index| (precise(of_side(index)), part(index)))
        .text(")");
    let share = Working::new(t!("machine-working-share"), lower.part.len() as f64 / width as f64)
        .term(format!("({} − {})", lower.part.end, lower.part.start), part(0))
        .text(" / ")
        .term(format!("({} − {})", state.interval.end, state.interval.start), Place::mark("split", "bar"));
    let divergence = Working::new(t!("machine-working-divergence"), state.divergence).sum(2, |index| {
        let branch = &state.branches[index];
        let p = precise(branch.probability);
        (format!("{p} × log₂({p} / ({}/{width}))", branch.part.len()), part(index))
    });
    vec![probability, share, divergence]
}

fn waiting_share(run: &MachineRun) -> Working {
    let machine = &run.machine;
    let waiting: Vec<usize> = (0..machine.states.len()).filter(|&state| machine.is_waiting(state)).collect();
    Working::new(t!("machine-working-waiting"), machine.waiting_share()).sum(waiting.len(), |index| {
        (precise(machine.states[waiting[index]].share), Place::row("states", waiting[index]))
    })
}
