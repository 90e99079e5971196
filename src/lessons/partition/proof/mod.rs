//! The proof that the first complete node to leave OPEN is optimal.
//!
//! Take any other partition, the [`rival`]. At every moment some node of OPEN is its *ancestor*: at first the root, and
//! whenever that node is expanded, one of its two children. A node's f is never more than the cost of a partition that
//! descends from it. When the goal leaves OPEN, it has the least f there, and its f is its cost. So
//!
//! ```text
//! cost of the goal = f(goal) ≤ f(ancestor) ≤ cost of the rival.
//! ```
//!
//! The proof replays the search of [0, 4), with the simple heuristic and at the usual price.

mod line_diagram;
mod rival;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::bar::spans_of_symbols;
use super::job::RecordSearches;
use super::settings::BUDGET;
use crate::coding::aifv::STARTING_PRICE;
use crate::coding::limits::THESIS_SEARCH_SYMBOLS;
use crate::coding::partition::candidate::{Candidate, FreeSpace};
use crate::coding::partition::passes::Pass;
use crate::coding::partition::replay::Replay;
use crate::coding::partition::search::{Heuristic, SearchSettings};
use crate::coding::source::Ranked;
use crate::lesson::Opened;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::{Narration, mention};
use crate::lesson::number::{precise, quantity};
use crate::lesson::shared::proof::check_size;
use crate::lesson::solver::Solver;
use crate::lesson::working::Working;
use crate::scene::bar_stack::{BarStack, StackedBar, Upright};
use crate::scene::drawing::{Align, Colour};
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row, extent};
use crate::wording::{self, t};
use line_diagram::OpenLineDiagram;
use rival::RivalPartition;

const THEOREM: &str = r"c(G) \le c(R)";
const ESTIMATE: &str = r"f(n) = g(n) + h(n) \le c(R)";
const COVER: &str = r"\exists\, n \in \text{OPEN} : n \to R";
const CHAIN: &str = r"c(G) = f(G) \le f(n) \le c(R)";

/// No line has room for more dots.
const MOST_DOTS: usize = 60;

pub fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    wording::learn([include_str!("en.ftl"), include_str!("ja.ftl")]);
    let source = inputs.source()?;
    check_size(inputs.source_field(), source.len(), 2..=THESIS_SEARCH_SYMBOLS)?;
    let budget = inputs.value(&BUDGET)? as usize;
    let settings = SearchSettings { price: STARTING_PRICE, heuristic: Heuristic::Thesis, budget };
    let passes = solver.solve(RecordSearches { source: source.ranked(), settings, repeats: false })??;
    let search = &passes[0].replays[0].search;
    let Some(goal) = search.goal else {
        return Err(Problem {
            field: BUDGET.name,
            text: t!("proof-partition-error-budget", budget = quantity(budget)),
        }
        .into());
    };
    let rival = RivalPartition::new(&source, search, goal);
    Ok(Rc::new(SearchProof { ranked: source.ranked(), alphabet: Alphabet::new(source), passes, goal, rival }))
}

struct SearchProof {
    alphabet: Alphabet,
    ranked: Ranked,
    passes: Rc<Vec<Pass>>,
    goal: usize,
    rival: RivalPartition,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum SearchProofStep {
    Claim,
    /// The root's f is held against the rival's cost.
    Estimate,
    /// The ancestor with this index has just entered OPEN.
    HandDown(usize),
    /// The goal leaves OPEN.
    Goal,
    Conclusion,
}

impl SearchProof {
    fn replay(&self) -> &Replay {
        &self.passes[0].replays[0]
    }

    fn step(&self, number: usize) -> SearchProofStep {
        match number {
            0 => SearchProofStep::Claim,
            1 => SearchProofStep::Estimate,
            _ if number <= self.rival.ancestors.len() => SearchProofStep::HandDown(number - 1),
            _ if number + 1 < self.steps() => SearchProofStep::Goal,
            _ => SearchProofStep::Conclusion,
        }
    }

    fn cost_of(&self, intervals: &[Candidate]) -> f64 {
        intervals.iter().zip(&self.ranked.probabilities).map(|(interval, p)| p * interval.cost(STARTING_PRICE)).sum()
    }

    /// The rival's ancestor in OPEN at this step, and the time of the search.
    fn moment(&self, step: SearchProofStep) -> (usize, usize) {
        let (ancestors, replay) = (&self.rival.ancestors, self.replay());
        match step {
            SearchProofStep::Claim | SearchProofStep::Estimate => (ancestors[0], 0),
            SearchProofStep::HandDown(index) => {
                let is_parent = |&node: &u32| node as usize == ancestors[index - 1];
                let expansion = replay.search.expanded.iter().position(is_parent).unwrap_or_default();
                // Each expansion takes three times, and the last of them makes its second child.
                (ancestors[index], 3 * (expansion + 1))
            }
            SearchProofStep::Goal | SearchProofStep::Conclusion => {
                (ancestors[ancestors.len() - 1], replay.moments() - 1)
            }
        }
    }

    /// The intervals that a node's f counts: those that it has given out, and then the next candidates in turn.
    fn counted_intervals(&self, node: usize) -> Vec<Candidate> {
        let search = &self.replay().search;
        let mut intervals = search.taken(node);
        let space = FreeSpace::new(search.state, &intervals);
        let left = self.alphabet.len() - intervals.len();
        intervals.extend(space.candidates(search.nodes[node].first_candidate).take(left));
        intervals
    }

    fn line_panel(&self, step: SearchProofStep) -> Panel {
        let replay = self.replay();
        let (ancestor, time) = self.moment(step);
        let with_f = |node: usize| (node, replay.search.nodes[node].f);
        let (least, rival_cost) = (with_f(0).1, self.cost_of(&self.rival.intervals));
        let margin = 0.15 * (rival_cost - least).max(0.1);
        let diagram = OpenLineDiagram {
            costs: least - margin / 3.0..rival_cost + margin,
            nodes: replay.open(time).take(extent::reach(MOST_DOTS)).map(with_f).collect(),
            ancestor: with_f(ancestor),
            rival_cost,
            goal: matches!(step, SearchProofStep::Goal | SearchProofStep::Conclusion).then(|| with_f(self.goal)),
        };
        Panel::diagram("line", t!("proof-partition-panel-line"), diagram).with_least_height(190.0)
    }

    /// Each symbol's bits in the ancestor's f, beside its bits in the rival.
    fn costs_panel(&self, ancestor: usize) -> Panel {
        let placed = usize::from(self.replay().search.nodes[ancestor].placed);
        let counted = self.counted_intervals(ancestor);
        let bits =
            |interval: Candidate| format!("{:.3}", interval.cost(STARTING_PRICE)).trim_end_matches(".000").to_owned();
        let row = |rank: usize| {
            let relation = if rank < placed { "=" } else { "≤" };
            let cells =
                [Cell::Text(bits(counted[rank])), Cell::text(relation), Cell::Text(bits(self.rival.intervals[rank]))];
            TableRow::new(rank, self.alphabet.cells(self.ranked.symbols[rank], cells), Emphasis::lit_if(rank < placed))
        };
        let columns = self.alphabet.columns([
            Column::new("n".to_owned(), 3.6, Align::End),
            Column::new(String::new(), 1.8, Align::Middle),
            Column::new("R".to_owned(), 2.2, Align::Start),
        ]);
        let table = Table::new(columns, (0..counted.len()).map(row).collect());
        Panel::table("costs", t!("proof-partition-panel-costs"), table).with_least_height(190.0)
    }

    /// The rival's intervals, under those of the node that the step is about.
    fn bars_panel(&self, label: String, node: usize) -> Panel {
        let bar = |label: String, intervals: &[Candidate], id: &str| {
            let mut spans = spans_of_symbols(&self.alphabet, &self.ranked.symbols, intervals);
            for span in &mut spans {
                span.id.insert_str(0, id);
            }
            StackedBar::new(label, spans)
        };
        let bars = vec![
            bar(label, &self.replay().search.taken(node), "node-"),
            bar(t!("proof-partition-bar-rival"), &self.rival.intervals, "rival-"),
        ];
        let uprights =
            vec![Upright::new("end", 1.0, "4", Colour::Muted), Upright::new("zero", 0.0, "0", Colour::Muted)];
        Panel::diagram("bars", String::new(), BarStack { bars, uprights })
    }

    fn describe_hand_down(&self, index: usize) -> String {
        let [parent, child] = [index - 1, index].map(|index| self.rival.ancestors[index]);
        let nodes = &self.replay().search.nodes;
        let key =
            if nodes[child].placed > nodes[parent].placed { "proof-partition-takes" } else { "proof-partition-skips" };
        t!(
            key,
            parent = parent,
            child = child,
            interval = { nodes[parent].first_candidate }.to_string(),
            name = mention(self.ranked.symbols[usize::from(nodes[parent].placed)])
        )
    }
}

impl Run for SearchProof {
    fn steps(&self) -> usize {
        self.rival.ancestors.len() + 3
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.step(number);
        let (ancestor, _) = self.moment(step);
        let (text, line, statement, formula) = match step {
            SearchProofStep::Claim => (t!("proof-partition-claim"), 1, "proof-partition-states-theorem", THEOREM),
            SearchProofStep::Estimate => {
                (t!("proof-partition-estimate"), 2, "proof-partition-states-estimate", ESTIMATE)
            }
            SearchProofStep::HandDown(index) => {
                (self.describe_hand_down(index), 3, "proof-partition-states-cover", COVER)
            }
            SearchProofStep::Goal => {
                (t!("proof-partition-goal", goal = self.goal, node = ancestor), 4, "proof-partition-states-goal", CHAIN)
            }
            SearchProofStep::Conclusion => {
                (t!("proof-partition-conclusion"), 5, "proof-partition-states-theorem", CHAIN)
            }
        };
        let (line_panel, costs) = (self.line_panel(step), self.costs_panel(ancestor));
        let above = match step {
            SearchProofStep::Claim => vec![line_panel.hero(), costs.on_request()],
            SearchProofStep::Estimate => vec![line_panel.minor(), costs.hero()],
            _ => vec![line_panel.hero(), costs.minor()],
        };
        let bars = match step {
            SearchProofStep::Estimate | SearchProofStep::HandDown(_) => {
                self.bars_panel(t!("proof-partition-bar-node"), ancestor)
            }
            _ => self.bars_panel(t!("proof-partition-bar-goal"), self.goal),
        };
        let figures = vec![
            Stat::number(t!("proof-partition-figure-goal"), self.replay().search.nodes[self.goal].g),
            Stat::number(t!("proof-partition-figure-rival"), self.cost_of(&self.rival.intervals)),
        ];
        let rows = vec![Row::filling(above), Row::fixed(100.0, vec![bars])];
        let outline = Listing::new(t!("proof-partition-listing"), line..=line);
        Frame::new(rows, Narration::naming(&self.alphabet, &text), outline, figures).stating(statement, formula)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("setting-view-proof"), 0), (t!("chapter-result"), self.steps() - 2)]
    }

    fn workings(&self, _: usize) -> Vec<Working> {
        let working = |intervals: &[Candidate]| {
            Working::new(t!("proof-partition-working-cost"), self.cost_of(intervals)).sum(intervals.len(), |rank| {
                let [p, bits] = [self.ranked.probabilities[rank], intervals[rank].cost(STARTING_PRICE)].map(precise);
                (format!("{p} × {bits}"), Place::Symbol(self.ranked.symbols[rank]))
            })
        };
        vec![working(&self.replay().search.taken(self.goal)), working(&self.rival.intervals)]
    }
}
