//! The panels of the search view: the tree being tried, a list of the latest trees, the best so far, and the chart.

use super::run::{TreeSearchRun, TreeSearchStep, VisitRecord, written_lengths};
use super::work_chart::work_legend;
use crate::coding::code::trie::ROOT;
use crate::coding::poisson::search::{self, ExhaustiveSearch, VisitOutcome};
use crate::lesson::shared::panels::tree_panel;
use crate::lessons::poisson::code_pair::nats;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::{Emphasis, Look, Node, Reserve, Tree};
use crate::scene::{Figure, Panel, Row, extent};
use crate::wording::t;

/// The list of the latest trees has this many rows.
const LISTED_VISITS: usize = 8;

/// Follows `word` down from the root, adds the nodes that are missing, and returns the last.
///
/// A node's id is its path with a 1 in front, read as a binary number. So it is the same in every tree of the search.
fn add_path(tree: &mut Tree, word: &[u8]) -> usize {
    let mut node = ROOT;
    for digit in word.iter().map(|&digit| usize::from(digit)) {
        tree.nodes[node].children.resize(2, None);
        let child = tree.nodes[node].children[digit].unwrap_or_else(|| {
            let id = 2 * tree.nodes[node].id + digit;
            // Only the lengths matter here, and digits on the edges would be mistaken for them.
            tree.add(Node { edge_label: Some(String::new()), ..Node::new(id, Look::Complete) })
        });
        tree.nodes[node].children[digit] = Some(child);
        node = child;
    }
    node
}

fn visit_emphasis(visit: &VisitRecord) -> Emphasis {
    if visit.outcome == VisitOutcome::Pruned { Emphasis::Flagged } else { Emphasis::Lit }
}

fn visit_cells(visit: &VisitRecord) -> Vec<Cell> {
    let lengths = Cell::Text(written_lengths(&visit.lengths));
    match visit.outcome {
        VisitOutcome::Grown => vec![Cell::Empty, lengths, Cell::Empty, Cell::Text(t!("poisson-note-grown"))],
        VisitOutcome::Pruned => vec![Cell::Empty, lengths, Cell::Empty, Cell::Text(t!("poisson-note-pruned"))],
        VisitOutcome::Evaluated { information, is_best } => {
            let note = match visit.repeats {
                Some(first) => Cell::Text(t!("poisson-note-repeat", first = first)),
                None if is_best => Cell::Strong(t!("poisson-note-best")),
                None => Cell::Empty,
            };
            vec![Cell::text(visit.totals.evaluated), lengths, Cell::Text(nats(information)), note]
        }
    }
}

impl TreeSearchRun {
    pub fn rows(&self, step: TreeSearchStep) -> Vec<Row> {
        let (tried_title, tried) = match step {
            TreeSearchStep::Start => (t!("poisson-panel-first"), self.tree(&self.visits[0])),
            TreeSearchStep::Visit { index } => (t!("poisson-panel-tried"), self.tree_with_change(&self.visits[index])),
            TreeSearchStep::Summary => (t!("poisson-panel-last"), self.tree(&self.visits[self.visits.len() - 1])),
        };
        let (best_title, best) = match self.totals(step).best {
            Some(best) => {
                (t!("poisson-panel-best", nats = nats(best.information)), self.tree(&self.visits[best.index]))
            }
            None => (t!("poisson-panel-no-best"), self.root_alone(Look::Unused)),
        };
        let list = Panel::table("log", t!("poisson-panel-log"), self.latest_visits(step));
        let work = Panel::new("work", t!("poisson-panel-work"), Figure::Chart(self.work_chart.clone()))
            .with_legend(work_legend());
        let (tried, best) = (tree_panel("tried", tried_title, tried), tree_panel("best", best_title, best));
        let [list, work] = [list, work].map(|panel| panel.with_share(1.2).with_least_height(260.0));
        let [tried, list, best, work] = match step {
            TreeSearchStep::Start => [tried, list.on_request(), best.on_request(), work.hero()],
            TreeSearchStep::Visit { .. } if self.totals(step).best.is_none() => {
                [tried.hero(), list, best.on_request(), work.on_request()]
            }
            TreeSearchStep::Visit { .. } => [tried.hero(), list, best, work.on_request()],
            TreeSearchStep::Summary => [tried.on_request(), list.on_request(), best.hero(), work],
        };
        vec![Row::filling(vec![tried, list]), Row::filling(vec![best, work])]
    }

    fn root_alone(&self, look: Look) -> Tree {
        let symbols = self.codes.alphabet.len();
        let reserve = Reserve { leaves: symbols, levels: symbols.min(6) };
        let nodes = vec![Node::new(1, look)];
        Tree { nodes, roots: vec![ROOT], reserve, pitch: 36.0, captions_are_optional: true, ..Tree::default() }
    }

    /// The visited tree, with each leaf's depth under it. If the tree was evaluated, its leaves have their symbols.
    fn tree(&self, visit: &VisitRecord) -> Tree {
        let is_evaluated = matches!(visit.outcome, VisitOutcome::Evaluated { .. });
        let code = is_evaluated.then(|| search::code(&visit.lengths, &self.codes.weights));
        let mut tree = self.root_alone(Look::Complete);
        for word in search::words(&visit.lengths) {
            let leaf = add_path(&mut tree, &word);
            let symbol = code.as_ref().and_then(|code| code.trees()[0].iter().position(|own| own.digits() == word));
            tree.nodes[leaf].look = match symbol {
                Some(symbol) => Look::Leaf(self.codes.alphabet.chips[symbol].clone()),
                None => Look::Unused,
            };
            tree.nodes[leaf].caption = Some(word.len().to_string());
        }
        tree
    }

    /// The visited tree, with the left subtree of a join, or the two new leaves of a split, highlighted.
    fn tree_with_change(&self, visit: &VisitRecord) -> Tree {
        let mut tree = self.tree(visit);
        let words = search::words(&visit.lengths);
        let emphasis = visit_emphasis(visit);
        if self.search == ExhaustiveSearch::Recurrence {
            for word in &words[..visit.place] {
                tree.emphasise(ROOT, word, emphasis);
            }
        } else {
            for word in words.iter().skip(visit.place).take(2) {
                let leaf = add_path(&mut tree, word);
                tree.nodes[leaf].emphasis = emphasis;
                tree.focus = Some(leaf);
            }
        }
        tree
    }

    fn latest_visits(&self, step: TreeSearchStep) -> Table {
        let visits = self.visits_so_far(step);
        let first = visits.len().saturating_sub(extent::reach(LISTED_VISITS));
        let row = |index: usize| {
            let is_current = step == TreeSearchStep::Visit { index };
            let emphasis = if is_current { visit_emphasis(&visits[index]) } else { Emphasis::Plain };
            // A row keeps its id as it moves up the list.
            TableRow { id: index, ..TableRow::new(index - first, visit_cells(&visits[index]), emphasis) }
        };
        let lengths_width = (self.codes.alphabet.len() as f64 + 1.5).max(6.0);
        let columns = vec![
            Column::new(t!("poisson-column-tree"), 3.0, Align::End),
            Column::new(t!("poisson-column-lengths"), lengths_width, Align::Middle),
            Column::new("I".to_owned(), 5.4, Align::Start),
            Column::new(String::new(), 7.4, Align::Start),
        ];
        Table::new(columns, (first..visits.len()).map(row).collect()).reserving(LISTED_VISITS)
    }
}
