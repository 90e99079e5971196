//! The workings of the numbers in each step's narration and figures.

use super::bar::given_id;
use super::costs::{EstimateBasis, NodeCosts};
use super::open_list::{F_COLUMN, G_COLUMN, H_COLUMN};
use super::price::{fair_price, starting_price};
use super::run::PartitionRun;
use super::snapshot::SearchSnapshot;
use super::steps::PartitionStep;
use crate::coding::aifv::AifvKind;
use crate::coding::aifv::bound::WidthBound;
use crate::coding::code::{Analysis, Radix};
use crate::coding::partition::candidate::Candidate;
use crate::coding::partition::replay::SearchEvent;
use crate::lesson::number::precise;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

const TREES: [Place; 2] = [Place::Panel("t0"), Place::Panel("t1")];

pub fn of_step(run: &PartitionRun, step: PartitionStep) -> Vec<Working> {
    let (pass, mut all) = match step {
        PartitionStep::HuffmanPartition => (0, vec![workings::huffman_length(&run.alphabet, Radix::BINARY)]),
        PartitionStep::Candidates => (0, Vec::new()),
        PartitionStep::Search { pass, replay, time } => (pass, of_event(&SearchSnapshot::new(run, replay, time))),
        PartitionStep::CompareHeuristics { pass } | PartitionStep::Trees { pass, .. } => (pass, Vec::new()),
        PartitionStep::MeanLength { pass, found } => {
            let mut own = Vec::new();
            if pass + 1 < run.passes.len() {
                own.extend(corrected_price(&found.analysis));
            }
            own.extend(workings::of_code(&run.alphabet, &found.code));
            (pass, own)
        }
    };
    let three_quarters = match step {
        PartitionStep::HuffmanPartition => Place::Panel("candidates"),
        PartitionStep::Candidates => Place::mark("candidates", "candidate(1)λ"),
        PartitionStep::Search { .. } => Place::mark("bar", "tick3"),
        _ => Place::Panel("bar1"),
    };
    all.extend(match pass.checked_sub(1) {
        None => starting_price(t!("partition-working-price"), run.price(0), three_quarters),
        Some(before) => run.codes[before].as_ref().and_then(|found| corrected_price(&found.analysis)),
    });
    if !matches!(step, PartitionStep::MeanLength { .. }) {
        all.extend(of_goal(run, pass, !matches!(step, PartitionStep::Search { .. })));
    }
    if matches!(
        step,
        PartitionStep::CompareHeuristics { .. } | PartitionStep::Trees { .. } | PartitionStep::MeanLength { .. }
    ) {
        all.extend(run.optimal.iter().map(|optimal| code_length(t!("partition-working-optimal"), optimal, false)));
    }
    all
}

/// The entropy, and the mean length and the redundancy that the pass will reach.
fn of_goal(run: &PartitionRun, pass: usize, shows_redundancy: bool) -> Vec<Working> {
    let entropy = workings::entropy(&run.alphabet, Radix::BINARY);
    let mut all = Vec::new();
    if let Some(found) = &run.codes[pass] {
        all.push(code_length(t!("working-length-of-trees"), &found.analysis, true));
        if shows_redundancy {
            all.push(workings::redundancy(found.analysis.average_length, entropy.value));
        }
    }
    all.push(entropy);
    all
}

/// The mean length of a code of two trees. `is_drawn` says whether they are the trees that the lesson ends with.
fn code_length(rule: String, analysis: &Analysis, is_drawn: bool) -> Working {
    let working = Working::new(rule, analysis.average_length);
    let product =
        |tree: usize| format!("{} × {}", precise(analysis.shares[tree]), precise(analysis.tree_lengths[tree]));
    if is_drawn {
        working.sum(2, |tree| (product(tree), TREES[tree].clone()))
    } else {
        working.text(format!("{} + {}", product(0), product(1)))
    }
}

fn corrected_price(analysis: &Analysis) -> Option<Working> {
    fair_price(t!("partition-working-fair"), analysis, |index| TREES[index % 2].clone())
}

/// The g, h and f of the node on show, and the cost of a candidate that has just been taken.
fn of_event(snapshot: &SearchSnapshot) -> Vec<Working> {
    if snapshot.is_child_dropped() {
        return Vec::new();
    }
    let costs = NodeCosts::new(snapshot);
    let node = snapshot.shown_node();
    let cell = |column: usize| Place::cell("open", node, column);
    let given = |symbol: usize, candidate: Candidate| Place::mark("bar", given_id(symbol, candidate));

    let g = sum_of_costs(Working::new(t!("partition-working-g"), costs.g), snapshot, &costs.placed, given);
    let h = match costs.basis {
        EstimateBasis::NextCandidates => {
            let working = Working::new(t!("partition-working-h"), costs.h);
            sum_of_costs(working, snapshot, &costs.hoped, |symbol, _| Place::Symbol(symbol))
        }
        EstimateBasis::FreeWidth => width_bound(snapshot, &costs),
        EstimateBasis::Parent(parent) => Working::new(t!("partition-working-h-parent"), costs.h)
            .number(snapshot.search.nodes[parent].f, Place::cell("open", parent, F_COLUMN))
            .text(" − ")
            .number(costs.g, cell(G_COLUMN)),
    };
    let f = Working::new(t!("partition-working-f"), costs.f);
    // Where g or h is 0, f is the same number as the other, whose sum says more and so comes first.
    let mut all = vec![g, h, f.number(costs.g, cell(G_COLUMN)).text(" + ").number(costs.h, cell(H_COLUMN))];

    if snapshot.event == SearchEvent::Take
        && let Some(&(symbol, candidate)) = costs.placed.last()
        && candidate.is_master()
    {
        let price = snapshot.search.settings.price;
        let cost = Working::new(t!("partition-working-cost"), candidate.cost(price));
        let length = candidate.length().to_string();
        all.push(cost.term(length, given(symbol, candidate)).text(format!(" + {}", precise(price))));
    }
    all
}

/// Adds p × cost for each of these symbols.
fn sum_of_costs(
    working: Working,
    snapshot: &SearchSnapshot,
    intervals: &[(usize, Candidate)],
    place: impl Fn(usize, Candidate) -> Place,
) -> Working {
    let probabilities = snapshot.run.alphabet.source.probabilities();
    working.sum(intervals.len(), |index| {
        let (symbol, candidate) = intervals[index];
        let cost = candidate.cost(snapshot.search.settings.price);
        (format!("{} × {}", precise(probabilities[symbol]), precise(cost)), place(symbol, candidate))
    })
}

/// The stronger h, where it comes from the free width. Widths are written on the scale of the bar.
fn width_bound(snapshot: &SearchSnapshot, costs: &NodeCosts) -> Working {
    let ranked = &snapshot.run.ranked;
    let placed = costs.placed.len();
    // The bound counts depths from the first remaining candidate's word, and widths in units of that word's interval.
    let (_, first) = costs.hoped[0];
    let unit = 4.0 / f64::from(first.length()).exp2();
    let room = costs.free.in_units_of(first);
    let mut bound = WidthBound::new(&ranked.probabilities, AifvKind::PLAIN, &[0.0, snapshot.search.settings.price]);
    let (multiplier, choices) = bound.relaxed_choices(placed, room);
    let chosen_width: f64 = choices.iter().map(|choice| choice.width).sum();
    Working::new(t!("partition-working-h-width"), costs.h)
        .sum(choices.len(), |index| {
            let rank = placed + index;
            let cost = f64::from(first.length()) + choices[index].cost;
            let product = format!("{} × {}", precise(ranked.probabilities[rank]), precise(cost));
            (product, Place::Symbol(ranked.symbols[rank]))
        })
        .text(format!(" + {} × ({} − ", precise(multiplier / unit), precise(chosen_width * unit)))
        .number(room * unit, Place::mark("bar", "bar"))
        .text(")")
}
