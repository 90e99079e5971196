//! The tour's own pictures. They show less than the lesson's panels do, and come from the same searches.

use std::ops::Range;

use super::bar::{self, partition_spans};
use super::bar_diagram::{CostSum, PartitionDiagram};
use super::close_up::CandidateCloseUp;
use super::costs::{NodeCosts, written_sum};
use super::job::RecordSearches;
use super::run::{PartitionRun, state_name};
use super::settings::read_search_settings;
use super::snapshot::SearchSnapshot;
use super::steps::PartitionStep;
use super::{motions, open_list, opening};
use crate::coding::code::spell;
use crate::coding::partition::candidate::{Candidate, WaitingState};
use crate::jobs::Job;
use crate::lesson::session::Session;
use crate::scene::intervals::{Detail, Span, SpanStyle};
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

/// A session does not give out its run's own type, so a stop's few expansions are made again.
fn run_of(session: &Session) -> PartitionRun {
    let inputs = session.inputs();
    let (Ok(source), Ok(settings)) = (inputs.source(), read_search_settings(inputs)) else {
        unreachable!("a stop is drawn only once its inputs have opened the lesson");
    };
    let job = RecordSearches { source: source.ranked(), settings, repeats: false };
    let passes = job.solve(&mut |_, _| ()).expect("the lesson has made the same searches");
    PartitionRun::new(source, settings, passes, None)
}

fn snapshot_at(run: &PartitionRun, step: usize) -> SearchSnapshot<'_> {
    let PartitionStep::Search { replay, time, .. } = run.step(step) else {
        unreachable!("a stop that shows a node names a step of a search");
    };
    SearchSnapshot::new(run, replay, time)
}

fn alone(diagram: PartitionDiagram) -> Scene {
    titled(String::new(), diagram)
}

fn titled(title: String, diagram: PartitionDiagram) -> Scene {
    Scene::new(vec![Row::filling(vec![Panel::diagram("bar", title, diagram).hero()])])
}

fn one_above_the_other(panels: [Panel; 2]) -> Scene {
    Scene::new(panels.map(|panel| Row::filling(vec![panel.with_least_height(170.0).hero()])).into())
}

/// The w of a candidate, for the stops that come before (0)w and (1)w are explained.
fn word_of(candidate: Candidate) -> String {
    let digits: Vec<u8> = candidate.digits().collect();
    if digits.is_empty() { "λ".to_owned() } else { spell(&digits) }
}

/// A partition whose intervals are labelled with their plain words.
fn coded_spans(run: &PartitionRun, state: WaitingState, partition: &[Candidate]) -> Vec<Span> {
    let mut spans = partition_spans(run, state, partition);
    for ((span, &candidate), &symbol) in spans.iter_mut().zip(partition).zip(&run.ranked.symbols) {
        span.labels = run.alphabet.labels(symbol, |name| format!("{name}  {}", word_of(candidate)));
    }
    spans
}

/// A partition of [0, 4), over the intervals of all the words that are no longer than its own.
fn over_words(run: &PartitionRun, partition: &[Candidate]) -> Scene {
    let row = |length: u8| {
        let span = |word: u128| {
            let whole = Candidate { width_class: 2 * length, word };
            Span::new(format!("candidate{whole}"), bar::on_bar(&whole.span()), vec![word_of(whole)], SpanStyle::Free)
        };
        (0..1 << length).map(span).collect()
    };
    let longest = partition.iter().map(|candidate| candidate.length()).max().unwrap_or(0);
    let words = Detail { window: 0.0..1.0, rows: (0..=longest).map(row).collect() };
    alone(PartitionDiagram::new(coded_spans(run, WaitingState::Whole, partition), Some(words), Vec::new()))
}

/// The best partition of the first state or the second.
fn best_partition(run: &PartitionRun, state: usize) -> Vec<Candidate> {
    let search = &run.passes[0].replays[state].search;
    search.taken(search.goal.unwrap_or_default())
}

pub fn huffman_words(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    over_words(&run, &opening::huffman_partition(&run))
}

pub fn best_words(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    over_words(&run, &best_partition(&run, 0))
}

pub fn two_states(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    one_above_the_other([(0, "bar"), (1, "bar1")].map(|(index, id)| {
        let state = run.passes[0].replays[index].search.state;
        let spans = coded_spans(&run, state, &best_partition(&run, index));
        let title = format!("{} {}", t!("partition-figure-state"), state_name(state));
        Panel::diagram(id, title, PartitionDiagram::new(spans, None, Vec::new()))
    }))
}

pub fn candidates(session: &Session, _: usize) -> Scene {
    alone(PartitionDiagram::new(Vec::new(), Some(opening::widest_candidates(&run_of(session))), Vec::new()))
}

/// The lines for g, h and f.
fn sums(snapshot: &SearchSnapshot) -> Vec<CostSum> {
    let costs = NodeCosts::new(snapshot);
    let NodeCosts { g, h, f, .. } = costs;
    vec![
        written_sum(snapshot, "g", &costs.placed, SpanStyle::Symbol, g),
        costs.sum_of_h(snapshot),
        CostSum::note(format!("f = {g:.4} + {h:.4} = {f:.4}")),
    ]
}

/// The node that the stop's step has made, over the widest candidates, with its g alone.
pub fn node_with_g(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    let snapshot = snapshot_at(&run, session.step());
    let close_up = CandidateCloseUp::new(&snapshot).settled().without_hopes();
    let mut sums = sums(&snapshot);
    sums.truncate(1);
    let rows = close_up.rows_within(Candidate::default(), 0..opening::WIDTHS_SHOWN);
    titled(close_up.title(), close_up.diagram(Some(rows), sums))
}

pub fn node_with_h(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    let snapshot = snapshot_at(&run, session.step());
    let close_up = CandidateCloseUp::new(&snapshot).settled();
    let rows = close_up.rows_within(Candidate::default(), 0..opening::WIDTHS_SHOWN);
    titled(close_up.title(), close_up.diagram(Some(rows), sums(&snapshot)))
}

/// A child, over the candidates of these widths in the bar's last quarter.
fn in_last_quarter(snapshot: &SearchSnapshot, width_classes: Range<u8>, sums: Vec<CostSum>) -> PartitionDiagram {
    let close_up = CandidateCloseUp::new(snapshot).settled();
    close_up.diagram(Some(close_up.rows_within(Candidate { width_class: 4, word: 0b11 }, width_classes)), sums)
}

/// The take child of the stop's step, and the skip child of the step after it.
pub fn two_children(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    one_above_the_other([(0, "bar", "partition-take"), (1, "skip", "partition-skip")].map(|(offset, id, title)| {
        let snapshot = snapshot_at(&run, session.step() + offset);
        let close_up = CandidateCloseUp::new(&snapshot);
        let title = format!("{}: {}", t!(title), close_up.title());
        Panel::diagram(id, title, in_last_quarter(&snapshot, 4..7, vec![close_up.sum_of_h()]))
    }))
}

pub fn take_child(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    let snapshot = snapshot_at(&run, session.step());
    titled(CandidateCloseUp::new(&snapshot).title(), in_last_quarter(&snapshot, 4..9, sums(&snapshot)))
}

/// OPEN in motion, over the bar without its close-up.
pub fn search(session: &Session, tick: usize) -> Scene {
    let run = run_of(session);
    let snapshot = snapshot_at(&run, session.step() + tick);
    let close_up = CandidateCloseUp::new(&snapshot);
    let bar = Panel::diagram("bar", close_up.title(), close_up.diagram(None, vec![close_up.sum_of_h()]));
    let rows = vec![
        Row::filling(vec![open_list::panel(&snapshot).with_least_height(250.0).hero()]),
        Row::fixed(112.0, vec![bar]),
    ];
    Scene { motions: motions::of_event(&snapshot), ..Scene::new(rows) }
}
