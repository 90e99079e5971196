//! The stage: the code trees, the tape, the Markov chain of the trees, and the chart of digits per symbol.

use super::many_states_diagram::ManyStatesDiagram;
use super::run::{AifvRun, MOST_TREES_UNCROWDED};
use super::steps::{AifvStep, ChainPosition};
use super::two_states_diagram::TwoStatesDiagram;
use crate::coding::code::trie::ROOT;
use crate::lesson::number;
use crate::lesson::shared::code_view::{self, tree_name};
use crate::lesson::shared::transmission::light_path;
use crate::scene::chart::{Chart, Guide};
use crate::scene::drawing::Colour;
use crate::scene::tape::Tape;
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;

/// `step_number` gives the dot that runs down a tree a new id at each step, so that it sets off again.
pub fn rows(run: &AifvRun, step: &AifvStep, step_number: usize) -> Vec<Row> {
    let mut rows =
        vec![Row::filling(tree_panels(run, step, step_number)), code_view::node_legend(&run.transmission.code)];
    let chain = chain_panel(run, run.chain_position(step));
    if run.trees.len() <= MOST_TREES_UNCROWDED {
        let chain_height = if run.trees.len() == 2 { 146.0 } else { 160.0 };
        rows.push(Row::fixed(84.0, vec![Panel::tape("tape", String::new(), tape(run, step))]));
        rows.push(Row::fixed(chain_height, vec![chain, chart_panel(run, step).with_share(1.3)]));
    } else if matches!(step, AifvStep::Summary) {
        rows.push(Row::fixed(160.0, vec![chart_panel(run, step), chain]));
    } else {
        let title = t!("panel-tape", radix = run.radix().get());
        rows.push(Row::fixed(160.0, vec![Panel::tape("tape", title, tape(run, step)), chain]));
    }
    rows
}

fn tree_panels(run: &AifvRun, step: &AifvStep, step_number: usize) -> Vec<Panel> {
    let mut trees = run.trees.clone();
    let mut active = run.chain_position(step).current;
    match *step {
        AifvStep::Introduce { tree } => trees[tree].focus = node_to_introduce(&trees[tree], tree),
        AifvStep::Send { index } => {
            let digits = run.transmission.codeword(index).digits();
            light_path(&mut trees[active], digits, digits.len(), step_number);
        }
        AifvStep::Switch { index } => {
            // The codeword stays lit in the tree that sent it, and the root of the next tree lights up.
            let sender = &mut trees[run.tree_at(index)];
            sender.focus = Some(sender.emphasise(ROOT, run.transmission.codeword(index).digits(), Emphasis::Lit));
            trees[active].nodes[ROOT].emphasis = Emphasis::Lit;
        }
        AifvStep::Decode { ref decoder } => {
            // When a symbol is output, the chain has moved on, but the picture stays with the tree that gave it.
            active = decoder.tree;
            decoder.light(&mut trees[active], step_number);
        }
        AifvStep::ShowOrder | AifvStep::Summary => {}
    }
    let mut panels = code_view::tree_panels(trees, &run.analysis.tree_lengths);
    panels[active].is_active = !matches!(step, AifvStep::Summary);
    panels
}

/// The node to keep in view while a tree is introduced: a master in T0, and a slave in any later tree.
fn node_to_introduce(picture: &Tree, tree: usize) -> Option<usize> {
    picture.descendants(picture.roots[0]).into_iter().find(|&node| match picture.nodes[node].look {
        Look::Master(_) => tree == 0,
        Look::Slave => tree > 0,
        _ => false,
    })
}

fn tape(run: &AifvRun, step: &AifvStep) -> Tape {
    if let AifvStep::Decode { decoder } = step {
        return run.transmission.decoding_tape(&run.alphabet, decoder);
    }
    let is_sending = matches!(step, AifvStep::Send { .. });
    run.transmission.encoding_tape(&run.alphabet, run.symbols_sent(step), is_sending)
}

/// The Markov chain of the trees, with each state's stationary probability and each transition's probability.
fn chain_panel(run: &AifvRun, ChainPosition { current, came_from }: ChainPosition) -> Panel {
    let label = |from: usize, to: usize| {
        let probability = run.analysis.transitions[from][to];
        (probability > 0.0).then(|| number::probability(probability))
    };
    let caption = |tree: usize| format!("{:.1}%", 100.0 * run.analysis.shares[tree]);
    let title = t!("aifv-panel-states");
    let count = run.trees.len();
    if count == 2 {
        let diagram = TwoStatesDiagram {
            names: [tree_name(0), tree_name(1)],
            captions: [caption(0), caption(1)],
            labels: [[label(0, 0), label(0, 1)], [label(1, 0), label(1, 1)]],
            current,
            came_from,
        };
        Panel::diagram("states", title, diagram)
    } else {
        let diagram = ManyStatesDiagram {
            names: (0..count).map(tree_name).collect(),
            captions: (0..count).map(caption).collect(),
            labels: (0..count).map(|from| (0..count).map(|to| label(from, to)).collect()).collect(),
            current,
            came_from,
        };
        Panel::diagram("states", title, diagram)
    }
}

/// The digits per symbol that the message has taken so far, against the mean lengths and the entropy.
fn chart_panel(run: &AifvRun, step: &AifvStep) -> Panel {
    let guides = vec![
        Guide::named("guide-huffman", run.huffman_length, Colour::Flag),
        Guide::named("guide-length", run.analysis.average_length, Colour::Accent),
        Guide::entropy(run.entropy()),
    ];
    let axis_labels = [t!("axis-symbols"), t!("axis-rate", radix = run.radix().get())];
    let digits_after = |symbols: usize| run.transmission.cursors[symbols].position as f64;
    let chart = Chart::running_mean(axis_labels, run.symbols_sent(step), run.message_length(), digits_after, guides);
    Panel::chart("chart", t!("panel-rate"), chart)
}
