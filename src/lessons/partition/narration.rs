//! What is said at each moment of a search, and the line of pseudocode that goes with it.

use super::instant::Instant;
use crate::coding::partition::candidate::WaitingState;
use crate::coding::partition::replay::SearchEvent;
use crate::coding::partition::search::Heuristic;
use crate::lesson::narration::mention;
use crate::lesson::shared::number::quantity;
use crate::wording::t;

impl Instant<'_> {
    pub fn narration(&self) -> (String, usize) {
        let node = &self.search.nodes[self.node];
        let is_stronger = self.search.settings.heuristic == Heuristic::Width;
        let (key, line) = match (self.moment, self.child) {
            (SearchEvent::Start, _) if is_stronger && self.search.state == WaitingState::Whole => {
                ("partition-start-stronger", 1)
            }
            (SearchEvent::Skip, Some(_)) if is_stronger => ("partition-skip-alike", 6),
            (SearchEvent::Start, _) if self.search.state == WaitingState::Whole => ("partition-start-whole", 1),
            (SearchEvent::Start, _) => ("partition-start-three-quarters", 1),
            (SearchEvent::Pop, _) => ("partition-pop", 3),
            (SearchEvent::Take, Some(_)) => ("partition-take-child", 5),
            (SearchEvent::Take, None) => ("partition-take-dropped", 5),
            (SearchEvent::Skip, Some(_)) => ("partition-skip-child", 6),
            (SearchEvent::Skip, None) => ("partition-skip-dropped", 6),
            (SearchEvent::End, _) if self.search.goal.is_some() => ("partition-goal", 4),
            (SearchEvent::End, _) => ("partition-stopped", 2),
        };
        let next_symbol = self.run.ranked.symbols.get(usize::from(node.placed));
        let shown = self.child.unwrap_or(self.node);
        let (g, f) = (self.search.nodes[shown].g, self.search.nodes[shown].f);
        let text = t!(
            key,
            node = shown,
            name = next_symbol.copied().map(mention).unwrap_or_default(),
            candidate = if next_symbol.is_some() { node.first.to_string() } else { String::new() },
            p = next_symbol.map_or("", |&symbol| &self.run.alphabet.probabilities[symbol]),
            cost = if next_symbol.is_some() {
                (node.first.cost(self.search.settings.price) * 1e3).round() / 1e3
            } else {
                0.0
            },
            g = format!("{g:.4}"),
            h = format!("{:.4}", f - g),
            f = format!("{f:.4}"),
            rank = quantity(self.rank_of(shown).filter(|_| !self.is_mixed).unwrap_or(0)),
            open = quantity(self.open.len()),
            expansions = quantity(self.search.expanded.len())
        );
        (text, line)
    }
}
