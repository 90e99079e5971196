//! The search by hand as a [`Game`], which joins its turns, its verdicts and its pictures.

use std::rc::Rc;

use super::searching::{EXPANSIONS_IN_FULL, HandSearch, SearchTurn};
use super::{PartitionTask, judging, pictures};
use crate::coding::partition::search::ROOT;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Started, Turn};
use crate::lesson::inputs::Inputs;
use crate::lesson::number::decimals;
use crate::lesson::target::Target;
use crate::lessons::partition::price::PRICE;
use crate::lessons::partition::settings::{BUDGET, HEURISTIC, REPEAT};
use crate::scene::Scene;
use crate::wording::t;

pub fn start(inputs: &Inputs) -> Started {
    Ok(Rc::new(HandSearch::new(PartitionTask::read(inputs)?)))
}

impl Game for HandSearch {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.task.alphabet)
    }

    fn scene(&self) -> Scene {
        pictures::of_search(self)
    }

    fn turn(&self) -> Option<Turn> {
        judging::turn(self)
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if picked.is_empty() { pictures::targets_of_search(self) } else { Vec::new() }
    }

    fn play(&self, made: &Move) -> Outcome {
        judging::judge(self, made)
    }

    fn conclusion(&self) -> String {
        let SearchTurn::Over(goal) = self.now() else { return String::new() };
        let cost = self.search.nodes[goal].g;
        t!("game-partition-found", node = goal, cost = decimals(cost), expansions = self.search.expanded.len())
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let mut worked = self.clone();
        worked.run_alone(EXPANSIONS_IN_FULL);
        let line = |node: usize| {
            let (g, f) = (worked.search.nodes[node].g, worked.search.nodes[node].f);
            let taken = worked.search.taken(node);
            let given: Vec<String> = taken
                .iter()
                .enumerate()
                .map(|(rank, interval)| format!("{} {interval}", self.task.name(rank)))
                .collect();
            t!(
                "game-partition-key",
                node = node,
                parent = worked.parent(node),
                given = if given.is_empty() { "–".to_owned() } else { given.join(", ") },
                g = decimals(g),
                h = decimals(f - g),
                f = decimals(f)
            )
        };
        let price = decimals(self.task.settings.price);
        Some(PaperTask {
            question: t!("game-partition-paper", count = worked.search.expanded.len(), price = price),
            key: (ROOT + 1..worked.search.nodes.len()).map(line).collect(),
        })
    }

    fn unused_settings(&self) -> &'static [&'static str] {
        const UNUSED: [&str; 4] = [HEURISTIC.name, REPEAT.name, BUDGET.name, PRICE.name];
        &UNUSED
    }
}
