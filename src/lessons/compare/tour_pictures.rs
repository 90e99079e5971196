//! The tour's pictures: a source, the trees of three codes for it, and the lesson's table and bars cut down to four
//! rows.

use super::measure_every_method;
use crate::coding::aifv::aifv;
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::number::decimals;
use crate::lesson::session::Session;
use crate::lesson::shared::code_view::{tree_name, tree_panels, trees};
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row, Scene};

/// The methods that the tour introduces, in its order.
const TOURED_METHODS: [&str; 4] = ["huffman", "pairs", "aifv", "arithmetic"];

fn source_of(session: &Session) -> Source {
    session.inputs().source().expect("a stop has a valid source")
}

fn alone(panel: Panel) -> Scene {
    Scene::new(vec![Row::filling(vec![panel])])
}

/// Each symbol with its probability and its surprise.
pub fn source(session: &Session, _: usize) -> Scene {
    let alphabet = Alphabet::new(source_of(session));
    let row = |symbol: usize| {
        let surprise = -alphabet.source.probabilities()[symbol].log2();
        TableRow::new(symbol, alphabet.cells(symbol, [Cell::Text(decimals(surprise))]), Emphasis::Plain)
    };
    let columns = alphabet.columns([Column::new("log₂(1 / p)".to_owned(), 5.0, Align::Start)]);
    alone(Panel::table("source", String::new(), Table::new(columns, (0..alphabet.len()).map(row).collect())))
}

/// The lesson's table and its bars, with only the first `count` of the tour's methods.
fn first_methods(session: &Session, count: usize, lit: Option<usize>) -> Vec<Panel> {
    let Ok(mut run) = measure_every_method(session.inputs(), &mut session.solver().clone()) else {
        unreachable!("a stop is drawn only when its jobs are done")
    };
    let place = |id: &str| TOURED_METHODS[..count].iter().position(|&toured| toured == id);
    run.methods.retain(|method| place(method.id).is_some());
    run.methods.sort_by_key(|method| place(method.id));
    let mut panels = run.method_panels(lit);
    if let Figure::Table(table) = &mut panels[0].figure {
        table.reserve = 0;
        // A link would lead out of the tour.
        for row in &mut table.rows {
            row.cells[0] = Cell::Text(row.cells[0].plain());
        }
    }
    panels
}

fn huffman_tree(source: Source) -> Panel {
    let tree = trees(&huffman(&source), &Alphabet::new(source)).remove(0);
    Panel::tree("tree", String::new(), tree).hero()
}

/// A tree, and under it the table as far as that tree's method.
fn tree_over_table(session: &Session, tree: Panel, count: usize) -> Scene {
    let table = first_methods(session, count, Some(count - 1)).remove(0);
    Scene::new(vec![Row::filling(vec![tree]), Row::fixed(30.0 + 32.0 * count as f64, vec![table])])
}

pub fn huffman_code(session: &Session, _: usize) -> Scene {
    alone(huffman_tree(source_of(session)))
}

pub fn huffman_row(session: &Session, _: usize) -> Scene {
    tree_over_table(session, huffman_tree(source_of(session)), 1)
}

pub fn pairs_row(session: &Session, _: usize) -> Scene {
    tree_over_table(session, huffman_tree(source_of(session).extension(2)), 2)
}

pub fn aifv_trees(session: &Session, _: usize) -> Scene {
    let alphabet = Alphabet::new(source_of(session));
    let code = aifv(&alphabet.source).expect("a stop's source is small");
    let lengths = code.analysis(alphabet.source.probabilities()).tree_lengths;
    let mut panels = tree_panels(trees(&code, &alphabet), &lengths);
    // Without the mean lengths in their titles, the trees stand side by side on a phone too.
    for (tree, panel) in panels.iter_mut().enumerate() {
        panel.title = tree_name(tree);
    }
    Scene::new(vec![Row::filling(panels)])
}

pub fn aifv_row(session: &Session, _: usize) -> Scene {
    alone(first_methods(session, 3, Some(2)).remove(0))
}

pub fn arithmetic_row(session: &Session, _: usize) -> Scene {
    alone(first_methods(session, 4, Some(3)).remove(0))
}

pub fn table(session: &Session, _: usize) -> Scene {
    alone(first_methods(session, TOURED_METHODS.len(), None).remove(0))
}

pub fn bars(session: &Session, _: usize) -> Scene {
    alone(first_methods(session, TOURED_METHODS.len(), None).remove(1).with_least_height(260.0))
}
