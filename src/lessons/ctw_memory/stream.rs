//! The three models on one stream of bits.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{BY, NODES, STREAM_DEPTH};
use crate::coding::ctw::limited::{LimitedTree, Policy, TouchOutcome, full_depth};
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Context, Predictor, Tally, probability_of};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::inputs::Inputs;
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lessons::ctw::tree_kind::{read_few_bits, read_source};
use crate::wording::t;

const BITS_PER_CHECKPOINT: usize = 128;

#[derive(Clone)]
pub struct Models {
    pub full: ContextTree,
    /// `lru`, and then `recency`.
    pub limited: [LimitedTree; 2],
}

impl Models {
    /// Returns the bits that each of the three paid.
    fn code(&mut self, bit: u8) -> [f64; 3] {
        let [lru, recency] = &mut self.limited;
        [&mut self.full as &mut dyn Predictor, lru, recency].map(|model| {
            let probability = probability_of(bit, model.predict());
            model.update(bit);
            -probability.log2()
        })
    }
}

pub struct MemoryRun {
    pub bits: Rc<[usize]>,
    pub depth: usize,
    pub nodes: usize,
    pub steps_each: usize,
    /// What each model has paid after each number of bits.
    pub totals: Vec<[f64; 3]>,
    checkpoints: Vec<Models>,
}

/// One limited model at one step.
pub struct Standing {
    pub ranking: Vec<(Context, Option<Tally>)>,
    /// The touches that this step shows.
    pub touches: Vec<(Context, TouchOutcome)>,
    /// Over all the bit's touches.
    pub evictions: usize,
    pub refusals: usize,
}

pub struct Moment<'run> {
    pub run: &'run MemoryRun,
    /// The place of the bit in hand, or the number of bits at the end.
    pub index: usize,
    /// The deepest node of that bit's path.
    pub context: Option<Context>,
    pub is_coded: bool,
    pub full: ContextTree,
    pub standings: [Standing; 2],
}

pub fn open(inputs: &Inputs) -> Opened {
    let bits = read_few_bits(inputs, &read_source(inputs)?)?;
    let (depth, nodes) = (inputs.value(&STREAM_DEPTH)? as usize, inputs.value(&NODES)? as usize);
    let steps_each = if inputs.value(&BY)? == 0 { depth + 2 } else { 1 };
    let mut models = Models {
        full: ContextTree::new(full_depth(nodes).min(depth), 0),
        limited: [Policy::Lru, Policy::Recency].map(|policy| LimitedTree::new(depth, 0, policy, nodes)),
    };
    let (mut totals, mut checkpoints) = (vec![[0.0; 3]], Vec::new());
    for (index, &bit) in bits.iter().enumerate() {
        checkpoints.extend((index % BITS_PER_CHECKPOINT == 0).then(|| models.clone()));
        let costs = models.code(bit);
        totals.push([0, 1, 2].map(|model| totals[index][model] + costs[model]));
    }
    checkpoints.push(models);
    let bits = bits.into_iter().map(usize::from).collect();
    Ok(Rc::new(MemoryRun { bits, depth, nodes, steps_each, totals, checkpoints }))
}

impl Standing {
    /// `shown` are the lengths of the touches to show; with none, the bit is not begun.
    fn new(mut model: LimitedTree, shown: Option<RangeInclusive<usize>>, learnt: Option<u8>) -> Self {
        let mut standing =
            Self { ranking: model.recency_list().ranking().collect(), touches: Vec::new(), evictions: 0, refusals: 0 };
        let Some(shown) = shown else { return standing };
        model.predict_observed(|roster, context, outcome| {
            standing.evictions += usize::from(matches!(outcome, TouchOutcome::Evicts(_)));
            standing.refusals += usize::from(outcome == TouchOutcome::Refused);
            if shown.contains(&context.length) {
                standing.touches.push((context, outcome));
                standing.ranking = roster.ranking().collect();
            }
        });
        if let Some(bit) = learnt {
            model.update(bit);
            standing.ranking = model.recency_list().ranking().collect();
        }
        standing
    }

    pub fn oldest(&self) -> String {
        self.ranking.last().map(|(context, _)| context.to_string()).unwrap_or_default()
    }
}

impl MemoryRun {
    pub fn moment(&self, step: usize) -> Moment<'_> {
        let (index, turn) =
            step.checked_sub(1).map_or((0, 0), |since| (since / self.steps_each, since % self.steps_each));
        let latest = index / BITS_PER_CHECKPOINT;
        let mut models = self.checkpoints[latest].clone();
        for &bit in &self.bits[latest * BITS_PER_CHECKPOINT..index] {
            models.code(bit as u8);
        }
        let bit = self.bits.get(index).filter(|_| step > 0).map(|&bit| bit as u8);
        let learnt = bit.filter(|_| turn + 1 == self.steps_each);
        let shown = bit.map(|_| if learnt.is_some() { 0..=self.depth } else { self.depth - turn..=self.depth - turn });
        let Models { mut full, limited } = models;
        let context = bit.map(|_| Context::of(full.past(), self.depth));
        if let Some(bit) = learnt {
            full.predict();
            full.update(bit);
        }
        let standings = limited.map(|model| Standing::new(model, shown.clone(), learnt));
        Moment { run: self, index, context, is_coded: learnt.is_some(), full, standings }
    }
}

impl Moment<'_> {
    pub fn coded(&self) -> usize {
        self.index + usize::from(self.is_coded)
    }
}

/// A figure for each model; `recency`'s leads.
pub fn rate_figures(rates: Option<[f64; 3]>) -> Vec<Stat> {
    let labels = [t!("memory-figure-full"), t!("memory-figure-lru"), t!("memory-figure-recency")];
    let figure = |(model, label): (usize, String)| Stat {
        is_average_length: model == 2,
        ..Stat::number(label, rates.map(|rates| rates[model]))
    };
    labels.into_iter().enumerate().map(figure).collect()
}

impl Run for MemoryRun {
    fn steps(&self) -> usize {
        self.bits.len() * self.steps_each + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moment(step);
        let ((narration, lit), coded) = (moment.narration(step), moment.coded());
        let mut figures = rate_figures((coded > 0).then(|| self.totals[coded].map(|total| total / coded as f64)));
        let stamps = moment.standings[1].ranking.iter().filter(|(_, memory)| memory.is_none()).count();
        figures.push(Stat::new(t!("memory-figure-stamps"), stamps.to_string()));
        Frame::new(moment.rows(), Narration::plain(narration), Listing::new(t!("memory-listing"), lit), figures)
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-bits"), 0), (t!("chapter-result"), self.steps() - 1)]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.bits.clone(), 1, self.steps_each, usize::MAX)]
    }
}
