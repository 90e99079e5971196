//! The pictures that only the tour shows. It builds T0 out of Huffman's tree, and at first shows no tally.

use super::pictures;
use super::run::AifvRun;
use super::steps::{AifvStep, ChainPosition};
use crate::coding::code::{Codeword, TreeCode, spell};
use crate::lesson::session::Session;
use crate::lesson::shared::code_view::{self, tree_name};
use crate::scene::drawing::Align;
use crate::scene::motion::Motion;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::{Emphasis, Tree};
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// The tour's source lists its likeliest symbol first.
const LIKELIEST: usize = 0;

fn run_of(session: &Session) -> AifvRun {
    let Ok(run) = super::run_of(session.inputs(), &mut session.solver().clone()) else {
        unreachable!("a stop is drawn only when its session has a run");
    };
    run
}

/// Huffman's codewords, after the likeliest symbol has moved up onto the root and the rest have moved up behind it.
/// They cannot be decoded.
fn raised_words(run: &AifvRun) -> Vec<Codeword> {
    let raise = |word: &Codeword| Codeword { digits: word.digits()[1..].to_vec(), next: 0 };
    let mut words: Vec<Codeword> = run.huffman_words.iter().map(raise).collect();
    // This draws it as a master. With only one tree, it must not be coded so.
    words[LIKELIEST].next = 1;
    words
}

/// One tree, in which a symbol's node has the same id whatever its codeword is, so that it is seen to move.
fn lone_tree(run: &AifvRun, words: Vec<Codeword>) -> Panel {
    let mut tree: Tree = code_view::trees(&TreeCode::new(vec![words]), &run.alphabet).remove(0);
    for node in &mut tree.nodes {
        node.id = node.look.symbol().unwrap_or(run.alphabet.len() + node.id);
    }
    Panel::tree("t0", String::new(), tree).hero()
}

fn scene_of(panels: Vec<Panel>) -> Scene {
    Scene::new(vec![Row::filling(panels)])
}

/// Huffman's tree, whose likeliest symbol rises at the first tick.
pub fn raising(session: &Session, tick: usize) -> Scene {
    let run = run_of(session);
    let words = if tick == 0 { run.huffman_words.clone() } else { raised_words(&run) };
    scene_of(vec![lone_tree(&run, words)])
}

/// The raised tree, beside some messages to which it gives the same bits.
pub fn confusion(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    let words = raised_words(&run);
    let row = |(index, message): (usize, &[usize])| {
        let digits: Vec<u8> = message.iter().flat_map(|&symbol| words[symbol].digits()).copied().collect();
        let chips = message.iter().map(|&symbol| run.alphabet.chips[symbol].clone()).collect();
        TableRow::new(index, vec![Cell::Phrase(chips), Cell::Strong(spell(&digits))], Emphasis::Plain)
    };
    let messages: [&[usize]; 3] = [&[1], &[LIKELIEST, 1], &[LIKELIEST, LIKELIEST, 1]];
    let columns = vec![
        Column::new(t!("aifv-column-message"), 6.0, Align::Start),
        Column::new(t!("unit-digits", radix = 2), 4.0, Align::Middle),
    ];
    let table = Table::new(columns, messages.into_iter().enumerate().map(row).collect());
    scene_of(vec![lone_tree(&run, words.clone()), Panel::table("messages", String::new(), table).with_share(0.6)])
}

/// The raised tree, which becomes T0 at the first tick: the other symbols sink under 00.
pub fn sinking(session: &Session, tick: usize) -> Scene {
    let run = run_of(session);
    let words = if tick == 0 { raised_words(&run) } else { run.transmission.code.trees()[0].clone() };
    scene_of(vec![lone_tree(&run, words)])
}

/// The trees of a step with only their names over them, and the legend.
fn named_trees(run: &AifvRun, step: &AifvStep, number: usize) -> Vec<Row> {
    let mut panels = pictures::tree_panels(run, step, number);
    for (tree, panel) in panels.iter_mut().enumerate() {
        panel.title = tree_name(tree);
    }
    vec![Row::filling(panels), code_view::node_legend(&run.transmission.code)]
}

/// Both trees, with nothing lit.
pub fn trees(session: &Session, _: usize) -> Scene {
    Scene::new(named_trees(&run_of(session), &AifvStep::Summary, 0))
}

/// A step of the encoder or the decoder, with a tape that has no tally.
pub fn coding(session: &Session, tick: usize) -> Scene {
    let run = run_of(session);
    let number = session.step() + tick;
    let step = run.step(number);
    let mut rows = named_trees(&run, &step, number);
    rows.push(Row::fixed(84.0, vec![Panel::tape("tape", String::new(), pictures::tape(&run, &step))]));
    let mut motions = super::motions::of_step(&run, &step);
    let total = Place::mark("tape", "total");
    motions.retain(|motion| !matches!(motion, Motion::Fly(plan) if plan.stops.contains(&total)));
    Scene { motions, ..Scene::new(rows) }
}

/// Both trees, with this caption for each symbol in place of its codeword.
fn captioned_trees(mut run: AifvRun, caption: fn(&str, &Codeword) -> String) -> AifvRun {
    for (tree, words) in run.trees.iter_mut().zip(run.transmission.code.trees()) {
        for node in &mut tree.nodes {
            node.caption =
                node.look.symbol().map(|symbol| caption(&run.alphabet.probabilities[symbol], &words[symbol]));
        }
    }
    run
}

/// The trees with their symbols' probabilities, over the chain that those make.
pub fn shares(session: &Session, _: usize) -> Scene {
    let run = captioned_trees(run_of(session), |probability, _| probability.to_owned());
    let mut rows = named_trees(&run, &AifvStep::Summary, 0);
    rows.truncate(1);
    rows.push(Row::fixed(140.0, vec![pictures::chain_panel(&run, ChainPosition { current: 0, came_from: None })]));
    Scene::new(rows)
}

/// The trees with the terms of their mean lengths.
pub fn lengths(session: &Session, _: usize) -> Scene {
    let run = captioned_trees(run_of(session), |probability, word| format!("{probability} × {}", word.digits().len()));
    scene_of(pictures::tree_panels(&run, &AifvStep::Summary, 0))
}
