//! One of the three searches, a step for each tree that it visits.

mod pictures;

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{Rivals, SEARCH, nats};
use crate::coding::poisson::count::TreeCount;
use crate::coding::poisson::search::{self, ExhaustiveSearch, TreeVisit, VisitOutcome};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::shared::number::{grouped, quantity, significant};
use crate::scene::chart::Chart;
use crate::wording::t;

const SEARCHES: [ExhaustiveSearch; 3] = [ExhaustiveSearch::All, ExhaustiveSearch::Sorted, ExhaustiveSearch::Recurrence];
/// Every tree is a step, and all are recorded at each edit.
const MOST_TREES: usize = 6000;

struct Record {
    lengths: Vec<u8>,
    place: usize,
    fate: VisitOutcome,
    /// The number of the first tree that had these lengths, if this one repeats them.
    repeats: Option<usize>,
    so_far: Totals,
}

#[derive(Clone, Copy, Default)]
struct Totals {
    evaluated: usize,
    repeated: usize,
    pruned: usize,
    /// The index of the best record, and its I.
    best: Option<(usize, f64)>,
}

struct SearchRun {
    rivals: Rivals,
    search: ExhaustiveSearch,
    records: Vec<Record>,
    work: Rc<Chart>,
}

fn refusal(TreeCount { trees, is_lower_bound }: TreeCount, symbols: usize) -> Problem {
    let (kind, trees) = match trees {
        _ if is_lower_bound => ("floor", trees.log10().floor().to_string()),
        ..1e9 => ("exact", grouped(trees as usize)),
        _ => ("about", significant(trees)),
    };
    let text = t!("error-search-limit", symbols = symbols, kind = kind, trees = trees, limit = grouped(MOST_TREES));
    Problem { field: SEARCH.name, text }
}

pub fn open(inputs: &Inputs, rivals: Rivals) -> Opened {
    let (search, symbols) = (SEARCHES[inputs.value(&SEARCH)? as usize], rivals.alphabet.len());
    if symbols < 2 {
        return Err(Problem { field: inputs.source_field(), text: t!("error-two-symbols") }.into());
    }
    let count = search.count(symbols);
    if count.trees > MOST_TREES as f64 {
        return Err(refusal(count, symbols).into());
    }
    let (mut records, mut so_far, mut firsts) = (Vec::new(), Totals::default(), HashMap::new());
    search.run(&rivals.weights, rivals.channel, |TreeVisit { lengths, place, fate }| {
        let mut repeats = None;
        so_far.pruned += usize::from(fate == VisitOutcome::Pruned);
        if let VisitOutcome::Evaluated { information, is_best } = fate {
            so_far.evaluated += 1;
            let first = *firsts.entry(ascending(lengths)).or_insert(so_far.evaluated);
            repeats = Some(first).filter(|&first| first < so_far.evaluated);
            so_far.repeated += usize::from(repeats.is_some());
            so_far.best = is_best.then_some((records.len(), information)).or(so_far.best);
        }
        records.push(Record { lengths: lengths.to_vec(), place, fate, repeats, so_far });
    });
    Ok(Rc::new(SearchRun { work: Rc::new(pictures::work_chart(search, symbols)), rivals, search, records }))
}

fn ascending(lengths: &[u8]) -> Vec<u8> {
    let mut sorted = lengths.to_vec();
    sorted.sort_unstable();
    sorted
}

fn listed(lengths: &[u8]) -> String {
    lengths.iter().map(u8::to_string).collect::<Vec<_>>().join(" ")
}

impl SearchRun {
    fn totals(&self, step: usize) -> Totals {
        self.records[..step.min(self.records.len())].last().map(|record| record.so_far).unwrap_or_default()
    }

    fn narration(&self, step: usize) -> (String, RangeInclusive<usize>) {
        let (symbols, totals) = (self.rivals.alphabet.len(), self.totals(step));
        let (opening, evaluation) = match self.search {
            ExhaustiveSearch::All => ("poisson-all-start", 2..=3),
            ExhaustiveSearch::Sorted => ("poisson-sorted-start", 3..=4),
            ExhaustiveSearch::Recurrence => ("poisson-recurrence-start", 3..=7),
        };
        let Some(index) = step.checked_sub(1) else {
            let trees = self.totals(usize::MAX).evaluated;
            return (t!(opening, symbols = symbols, trees = quantity(trees)), 1..=1);
        };
        let (best, information) = totals.best.map_or_else(Default::default, |(best, information)| {
            (listed(&ascending(&self.records[best].lengths)), nats(information))
        });
        let Some(Record { lengths, place, fate, repeats, .. }) = self.records.get(index) else {
            let (trees, lists) = (totals.evaluated, totals.evaluated - totals.repeated);
            return (
                t!(
                    "poisson-search-end",
                    lengths = best,
                    nats = information,
                    trees = quantity(trees),
                    lists = quantity(lists)
                ),
                1..=1,
            );
        };
        let origin = match self.search {
            _ if lengths.len() <= 2 => t!("poisson-first-tree", lengths = listed(lengths)),
            ExhaustiveSearch::Recurrence => {
                t!("poisson-joined", left = place, right = symbols - place, lengths = listed(lengths))
            }
            _ => t!("poisson-split", leaf = place + 1, lengths = listed(lengths)),
        };
        let after_evaluation = evaluation.end() + 1;
        let (outcome, lines) = match (*fate, repeats) {
            (VisitOutcome::Grown, _) => (
                t!("poisson-grown", leaves = lengths.len(), symbols = symbols),
                after_evaluation..=after_evaluation + 2,
            ),
            (VisitOutcome::Pruned, _) => (t!("poisson-pruned"), 2..=2),
            (_, Some(first)) => (t!("poisson-repeat", first = first), evaluation),
            (VisitOutcome::Evaluated { is_best: true, .. }, _) => (t!("poisson-best", nats = information), evaluation),
            (VisitOutcome::Evaluated { information: own, .. }, _) => {
                (t!("poisson-worse", nats = nats(own), best = information), evaluation)
            }
        };
        (format!("{origin} {outcome}"), lines)
    }
}

impl Run for SearchRun {
    fn steps(&self) -> usize {
        self.records.len() + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let ((narration, lit), totals) = (self.narration(step), self.totals(step));
        let listing = t!(match self.search {
            ExhaustiveSearch::All => "poisson-all-listing",
            ExhaustiveSearch::Sorted => "poisson-sorted-listing",
            ExhaustiveSearch::Recurrence => "poisson-recurrence-listing",
        });
        let best = totals.best.map(|(best, _)| search::code(&self.records[best].lengths, &self.rivals.weights));
        let figures = vec![
            Stat::new(t!("poisson-figure-best"), totals.best.map_or_else(|| "–".to_owned(), |(_, best)| nats(best))),
            Stat::new(t!("poisson-figure-huffman"), nats(self.rivals.information[0])),
            Stat::average_length(
                t!("poisson-figure-best-length"),
                best.map(|code| code.length(&self.rivals.alphabet.source)),
            ),
            Stat::new(t!("poisson-figure-evaluated"), grouped(totals.evaluated)),
            Stat::new(t!("poisson-figure-repeats"), grouped(totals.repeated)),
            Stat::new(t!("poisson-figure-pruned"), grouped(totals.pruned)),
        ];
        Frame::new(self.rows(step), Narration::plain(narration), Listing::new(listing, lit), figures)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("poisson-chapter-search"), 0), (t!("chapter-result"), self.steps() - 1)]
    }
}
