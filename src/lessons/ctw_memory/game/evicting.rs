//! The positions in which the viewer picks the holder that a touch evicts.

use std::rc::Rc;

use super::contests::{MemoryContest, MemoryContests};
use super::times_diagram::TouchTimesDiagram;
use crate::coding::code::spell;
use crate::coding::ctw::Context;
use crate::coding::ctw::limited::{Policy, TouchOutcome};
use crate::lesson::game::interlude::Interlude;
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::target::Target;
use crate::lessons::ctw_memory::holdings_diagram::HoldingsDiagram;
use crate::lessons::ctw_memory::node_box::Holding;
use crate::lessons::ctw_memory::pictures::policy_box;
use crate::lessons::ctw_memory::settings::{BY, VIEW};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// A holder's id is its index in heap order. To pick the touched node's own is to say that it gets no memory.
#[derive(Clone)]
pub struct HandEvicting {
    contests: Rc<MemoryContests>,
    /// The index of the contest that she is at, and whether she has decided it.
    current: usize,
    is_decided: bool,
}

impl MemoryContest {
    fn policy_name(&self) -> String {
        t!(if self.policy == Policy::Lru { "memory-name-lru" } else { "memory-name-recency" })
    }

    /// The holders, from the newest.
    fn holders(&self) -> impl Iterator<Item = Context> {
        self.before.ranking.iter().filter(|(_, memory)| memory.is_some()).map(|&(node, _)| node)
    }

    /// The node that is left without memory.
    fn loser(&self) -> Context {
        if let TouchOutcome::Evicts(holder) = self.touch.outcome { holder } else { self.touch.node }
    }

    fn time_of(&self, node: Context) -> String {
        self.times[node.heap_index()].to_string().replace('-', "−")
    }

    /// A message about the touched node and one other.
    fn describe(&self, key: &str, other: Context) -> String {
        let node = self.touch.node;
        t!(key, node = node.to_string(), own = self.time_of(node), other = other.to_string(), its = self.time_of(other))
    }
}

impl HandEvicting {
    /// There must be at least one contest.
    pub fn new(contests: MemoryContests) -> Self {
        Self { contests: Rc::new(contests), current: 0, is_decided: false }
    }

    fn contest(&self) -> &MemoryContest {
        &self.contests.list[self.current]
    }

    fn accept(&self, text: String) -> Outcome {
        let decided = Self { is_decided: true, ..self.clone() };
        if self.current + 1 == self.contests.list.len() {
            return Outcome::right(decided, text);
        }
        let next = Self { current: self.current + 1, ..self.clone() };
        Outcome::right(Interlude { shown: Rc::new(decided), next: Rc::new(next) }, text)
    }
}

impl Game for HandEvicting {
    fn scene(&self) -> Scene {
        let contest = self.contest();
        let touched = contest.touch.node;
        let state = if self.is_decided { &contest.after } else { &contest.before };
        let mut nodes = Vec::new();
        let mut captions = Vec::new();
        for node in (0..contest.times.len()).map(Context::from_heap_index) {
            let mut node_box = policy_box(state, node);
            // Under `lru` it does not matter when the touched node was last used.
            let competes = node == touched && contest.policy == Policy::Recency;
            captions.push(match node_box.holding {
                _ if node == touched && self.is_decided => format!("t={}", contest.time),
                Holding::Nothing if !competes && !node_box.is_evicted => String::new(),
                _ => format!("t={}", contest.time_of(node)),
            });
            if node == touched {
                node_box.emphasis = Emphasis::Lit;
            }
            nodes.push(node_box);
        }
        let diagram = TouchTimesDiagram { tree: HoldingsDiagram { nodes, path_end: None }, captions };
        let mut legend = vec![Holding::Memory.key(t!("memory-key-memory"))];
        if contest.policy == Policy::Recency {
            legend.push(Holding::TimeStamp.key(t!("memory-key-stamp")));
        }
        let title = t!("game-ctw-memory-panel", policy = contest.policy_name());
        Scene::new(vec![Row::filling(vec![Panel::diagram("tree", title, diagram).with_legend(legend).hero()])])
    }

    fn turn(&self) -> Option<Turn> {
        let contest = self.contest();
        let (prompt, hint) = match contest.policy {
            _ if self.is_decided => return None,
            Policy::Lru => ("game-ctw-memory-lru", "game-ctw-memory-lru-hint"),
            Policy::Recency => ("game-ctw-memory-recency", "game-ctw-memory-recency-hint"),
        };
        let prompt = t!(prompt, time = contest.time, node = contest.touch.node.to_string());
        Some(Turn::pick(prompt, t!(hint), [contest.loser().heap_index()]))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        if !picked.is_empty() {
            return Vec::new();
        }
        let contest = self.contest();
        let target = |holder: Context| {
            let label = format!("{holder}, t={}", contest.time_of(holder));
            Target::at(holder.heap_index(), label, Place::node("tree", holder.heap_index()))
        };
        let mut targets: Vec<Target> = contest.holders().map(target).collect();
        // In the order of their last touch, the keyboard would always find the answer last.
        targets.sort_by_key(|target| target.id);
        targets.push(Target::button(contest.touch.node.heap_index(), t!("game-ctw-memory-no-memory")));
        targets
    }

    fn play(&self, made: &Move) -> Outcome {
        let contest = self.contest();
        let picked = Context::from_heap_index(made.picks()[0]);
        let (refuses, is_lru) = (picked == contest.touch.node, contest.policy == Policy::Lru);
        if picked == contest.loser() {
            let key = match (is_lru, refuses) {
                (true, _) => "game-ctw-memory-lru-right",
                (false, false) => "game-ctw-memory-recency-right",
                (false, true) => "game-ctw-memory-refused-right",
            };
            return self.accept(contest.describe(key, contest.holders().last().unwrap_or(picked)));
        }
        let (mistake, key) = match contest.touch.outcome {
            _ if refuses && is_lru => ("mistake-ctw-memory-lru-refused", "game-ctw-memory-lru-always"),
            _ if refuses => ("mistake-ctw-memory-refused", "game-ctw-memory-newer"),
            TouchOutcome::Refused => ("mistake-ctw-memory-evicted", "game-ctw-memory-older"),
            _ if contest.holders().next() == Some(picked) => ("mistake-ctw-memory-newest", "game-ctw-memory-newest"),
            _ => ("mistake-ctw-memory-not-oldest", "game-ctw-memory-not-oldest"),
        };
        Outcome::wrong(mistake, contest.describe(key, picked))
    }

    fn conclusion(&self) -> String {
        t!("game-ctw-memory-conclusion")
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let MemoryContests { bits, depth, nodes, list } = self.contests.as_ref();
        let line = |contest: &MemoryContest| {
            let is_refused = contest.touch.outcome == TouchOutcome::Refused;
            let key = if is_refused { "game-ctw-memory-key-refused" } else { "game-ctw-memory-key-evicts" };
            format!("{}, t={}: {}", contest.policy_name(), contest.time, contest.describe(key, contest.loser()))
        };
        let lru = list.iter().filter(|contest| contest.policy == Policy::Lru).count();
        let question = t!(
            "game-ctw-memory-paper",
            bits = spell(bits),
            depth = depth,
            nodes = nodes,
            lru = lru,
            recency = list.len() - lru
        );
        Some(PaperTask { question, key: list.iter().map(line).collect() })
    }

    fn unused_settings(&self) -> &'static [&'static str] {
        const UNUSED: [&str; 3] = [VIEW.name, BY.name, "source"];
        &UNUSED
    }
}
