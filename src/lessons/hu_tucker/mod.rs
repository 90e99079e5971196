//! Hu and Tucker's three phases: combine, read off the levels, and rebuild in order.

mod combining;
pub mod comparison;
mod question;

#[cfg(test)]
mod tests;

use crate::coding::code::Radix;
use crate::coding::prefix::hu_tucker::{HuTuckerConstruction, row_after};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::question::Draft;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::number::{decimals, side_by_side};
use crate::lesson::shared::panels::tree_rows;
use crate::lesson::shared::prefix_run::{PrefixConstruction, PrefixRun};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;

pub static LESSON: Lesson = Lesson {
    id: "hu-tucker",
    defaults: "source=a:0.2 b:0.12 c:0.1 d:0.13 e:0.21 f:0.24&length=6&seed=6",
    examples: &[
        ("six", ""),
        ("price", "source=a:0.1 b:0.6 c:0.1 d:0.2"),
        ("sorted", "source=a:0.4 b:0.3 c:0.2 d:0.1"),
        ("words", "source=ant:4 bee:3 cat:2 dog:3 elk:5 fox:9"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[],
    poster: ("source=0.1 0.6 0.1 0.2&step=12", "tree"),
    content: content!(hu_tucker),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

struct HuTucker {
    built: FinishedCode,
    combined: ForestView,
    rebuilt: ForestView,
    /// The depth of each node of the rebuilt tree, from the symbols on.
    levels: Vec<usize>,
    huffman_length: f64,
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let HuTuckerConstruction { combined, mut levels, rebuilt } = HuTuckerConstruction::new(&source);
    for children in &rebuilt.merges {
        levels.push(levels[children[0]] - 1);
    }
    let (code, huffman_length) = (rebuilt.code(Radix::BINARY), huffman(&source).length(&source));
    let alphabet = Alphabet::new(source);
    let [combined, rebuilt] = [combined, rebuilt].map(|forest| ForestView::new(forest, &alphabet));
    let built = FinishedCode::new(alphabet, code, apart(rebuilt.finished_tree()));
    PrefixRun::open(inputs, HuTucker { built, combined, rebuilt, levels, huffman_length }, message)
}

/// Gives the rebuilt tree's inner nodes ids of their own, as they are not those of the first tree.
fn apart(mut tree: Tree) -> Tree {
    for node in tree.nodes.iter_mut().filter(|node| node.look.symbol().is_none()) {
        node.id += tree.reserve.leaves;
    }
    tree
}

fn of_first_phase(mut frame: Frame) -> Frame {
    frame.scene.rows[0].panels[0].title = t!("hu-tucker-panel-first");
    frame
}

fn listing(lines: std::ops::RangeInclusive<usize>) -> Listing {
    Listing::new(t!("hu-tucker-listing"), lines)
}

impl HuTucker {
    fn levels_step(&self) -> usize {
        1 + 2 * self.combined.merges()
    }

    fn table_step(&self) -> usize {
        self.levels_step() + 2 + self.rebuilt.merges()
    }

    /// The first phase settles L, as the rebuilding keeps every level.
    fn whole_length(&self) -> Row {
        Row::strip(self.combined.length_bar(usize::MAX, self.built.entropy))
    }

    /// `tree`, with its leaves captioned by level, beside a table of the levels.
    fn with_levels(&self, mut tree: Tree, lit: &[usize], narration: &str, listing: Listing) -> Frame {
        let alphabet = &self.built.alphabet;
        for (node, level) in tree.nodes.iter_mut().zip(&self.levels).take(alphabet.len()) {
            node.caption = Some(level.to_string());
        }
        let row = |symbol: usize| {
            let cells = alphabet.cells(symbol, [Cell::Strong(self.levels[symbol].to_string())]);
            table::TableRow::new(symbol, cells, Emphasis::lit_if(lit.contains(&symbol)))
        };
        let columns = alphabet.columns([Column::new(t!("column-level"), 4.0, Align::Middle)]);
        let table = Table::windowed(columns, alphabet.len(), lit.first().copied(), row);
        let beside = Panel::table("levels", t!("hu-tucker-panel-levels"), table).with_share(0.7);
        self.built.frame(tree_rows(tree, Some(beside), self.whole_length()), narration, listing)
    }

    fn levels_frame(&self) -> Frame {
        let root = self.combined.weights.len() - 1;
        let key =
            if self.combined.symbols_in(root).is_sorted() { "hu-tucker-levels-ordered" } else { "hu-tucker-levels" };
        of_first_phase(self.with_levels(self.combined.finished_tree().without_digits(), &[], &t!(key), listing(4..=4)))
    }

    fn rebuilding_frame(&self, done: usize) -> Frame {
        let (view, symbols) = (&self.rebuilt, self.built.alphabet.len());
        let mut tree = apart(view.picture(done, row_after(&view.forest, done)));
        for (node, level) in tree.nodes.iter_mut().zip(&self.levels).skip(symbols) {
            node.look = Look::Weight(level.to_string());
        }
        let Some(merge) = done.checked_sub(1) else {
            return self.with_levels(tree, &[], &t!("hu-tucker-back-in-order"), listing(5..=5));
        };
        let (children, made) = (&view.forest.merges[merge], symbols + merge);
        tree.light(&[children[0], children[1], made]);
        let (left, right, above) = (view.name(children[0]), view.name(children[1]), self.levels[made]);
        let narration = t!("hu-tucker-join", left = left, right = right, level = above + 1, above = above);
        self.with_levels(tree, children, &narration, listing(6..=7))
    }
}

impl PrefixConstruction for HuTucker {
    fn finished_code(&self) -> &FinishedCode {
        &self.built
    }

    fn steps(&self) -> usize {
        self.table_step() + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let built = &self.built;
        match step.checked_sub(self.levels_step()) {
            None => self.combining_frame(step),
            Some(0) => self.levels_frame(),
            Some(since) if step < self.table_step() => self.rebuilding_frame(since - 1),
            Some(_) => {
                let narration = match built.length - self.huffman_length {
                    _ if step == self.table_step() => built.conclusion(),
                    ..1e-12 => t!("hu-tucker-free", length = decimals(built.length)),
                    price => {
                        let [price, _] = side_by_side([price, 0.0], decimals);
                        t!("hu-tucker-price", price = price, huffman = decimals(self.huffman_length))
                    }
                };
                built.table_frame(built.tree.clone(), &[], self.whole_length(), &narration, listing(8..=8))
            }
        }
    }

    fn question(&self, step: usize) -> Option<Draft> {
        self.ask(step)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("hu-tucker-chapter-combine"), 0), (t!("hu-tucker-chapter-rebuild"), self.levels_step())]
    }
}
