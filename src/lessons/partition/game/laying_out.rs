//! The viewer gives each symbol in turn any interval that is still free, and then sees what the search would have done.

use std::ops::Range;
use std::rc::Rc;

use super::pictures::{bar_panel, candidate_span, candidate_target, priced_sum};
use super::{PartitionTask, STATE, candidate_with, id_of};
use crate::coding::partition::candidate::{Candidate, FULL, FreeSpace};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, Started, Turn};
use crate::lesson::inputs::Inputs;
use crate::lesson::number::{apart, decimals};
use crate::lesson::target::Target;
use crate::scene::intervals::SpanStyle;
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

/// She chooses among the candidates of this many widths, from the widest that fits.
const WIDTHS_ON_OFFER: u8 = 6;

struct FreeLayout {
    task: Rc<PartitionTask>,
    /// The intervals that she has given, by rank.
    taken: Vec<Candidate>,
}

pub fn start(inputs: &Inputs) -> Started {
    Ok(Rc::new(FreeLayout { task: PartitionTask::read(inputs)?, taken: Vec::new() }))
}

impl FreeLayout {
    fn is_over(&self) -> bool {
        self.taken.len() == self.task.alphabet.len()
    }

    /// The candidates on offer, and the least part of the bar that holds them all.
    fn offer(&self) -> (Vec<Candidate>, Range<u128>) {
        let free = FreeSpace::new(STATE, &self.taken);
        let widest = free.candidates(Candidate::default()).next().unwrap_or_default().width_class;
        let fitting = free.candidates(Candidate::default());
        let offered: Vec<Candidate> = fitting.take_while(|next| next.width_class < widest + WIDTHS_ON_OFFER).collect();
        let start = offered.iter().map(|candidate| candidate.span().start).min().unwrap_or(0);
        let end = offered.iter().map(|candidate| candidate.span().end).max().unwrap_or(FULL);
        (offered, start..end)
    }

    fn leaves_room(&self, candidate: Candidate) -> bool {
        let taken = [self.taken.as_slice(), &[candidate]].concat();
        let is_last = taken.len() == self.task.alphabet.len();
        is_last || FreeSpace::new(STATE, &taken).candidates(Candidate::default()).next().is_some()
    }

    fn finished_panel(&self, id: &'static str, title: String, taken: &[Candidate]) -> Row {
        let panel = bar_panel(&self.task, title, taken, None, vec![priced_sum(&self.task, "g", taken)]);
        Row::filling(vec![Panel { id, ..panel }.with_least_height(150.0)])
    }
}

impl Game for FreeLayout {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.task.alphabet)
    }

    fn scene(&self) -> Scene {
        if self.is_over() {
            let own = self.finished_panel("bar", t!("game-partition-panel-own"), &self.taken);
            return Scene::new(vec![
                own,
                self.finished_panel("best", t!("game-partition-panel-best"), &self.task.best),
            ]);
        }
        let (offered, window) = self.offer();
        let row = |row: &[Candidate]| {
            row.iter().map(|&candidate| candidate_span(candidate, &window, SpanStyle::Free)).collect()
        };
        let rows = offered.chunk_by(|one, next| one.width_class == next.width_class).map(row).collect();
        let sums = if self.taken.is_empty() { Vec::new() } else { vec![priced_sum(&self.task, "g", &self.taken)] };
        let panel = bar_panel(&self.task, t!("game-partition-panel-own"), &self.taken, Some((window, rows)), sums);
        Scene::new(vec![Row::filling(vec![panel])])
    }

    fn turn(&self) -> Option<Turn> {
        let rank = self.taken.len();
        let best = *self.task.best.get(rank)?;
        let (offered, _) = self.offer();
        // Once she has left the search's partition, the widest interval that leaves room is a fair suggestion.
        let is_on_track = self.task.best.starts_with(&self.taken) && offered.contains(&best);
        let own =
            if is_on_track { best } else { offered.into_iter().find(|&candidate| self.leaves_room(candidate))? };
        let price = decimals(self.task.settings.price);
        let mut prompt =
            t!("game-partition-give", name = self.task.name(rank), p = self.task.probability(rank), price = price);
        let with_probability = |rank: usize| format!("{} ({})", self.task.name(rank), self.task.probability(rank));
        let others: Vec<String> = (rank + 1..self.task.alphabet.len()).map(with_probability).collect();
        if !others.is_empty() {
            prompt = t!("game-partition-to-come", prompt = prompt, others = others.join(", "));
        }
        Some(Turn::pick(prompt, t!("game-partition-give-hint"), [id_of(own)]))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if picked.is_empty() { self.offer().0.into_iter().map(candidate_target).collect() } else { Vec::new() }
    }

    fn play(&self, made: &Move) -> Outcome {
        let (rank, picked) = (self.taken.len(), candidate_with(made.picks()[0]));
        if !self.leaves_room(picked) {
            return Outcome::wrong(
                "mistake-partition-no-room",
                t!("game-partition-no-room", candidate = picked.to_string()),
            );
        }
        let text = t!(
            "game-partition-given",
            name = self.task.name(rank),
            candidate = picked.to_string(),
            sum = self.task.written_cost(rank, &[picked]),
            cost = decimals(self.task.cost_of(rank, &[picked]))
        );
        Outcome::followed(
            Self { task: self.task.clone(), taken: [self.taken.as_slice(), &[picked]].concat() },
            text,
            None,
        )
    }

    fn conclusion(&self) -> String {
        let costs = [&self.taken, &self.task.best].map(|taken| self.task.cost_of(0, taken));
        let expansions = self.task.expansions;
        let Some([cost, best]) = apart(costs, decimals) else {
            return t!("game-partition-as-good", cost = decimals(costs[0]), expansions = expansions);
        };
        t!("game-partition-dearer", cost = cost, best = best, expansions = expansions)
    }
}
