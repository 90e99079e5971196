//! The stage: the code trees, the tape with its tally, the Markov chain of the trees, and the chart of digits per
//! symbol.

use super::many_states_diagram::ManyStatesDiagram;
use super::run::AifvRun;
use super::steps::{AifvStep, ChainPosition};
use super::tally_diagram::{TALLY_HEIGHT, TallyDiagram};
use super::titles::titled_trees;
use super::two_states_diagram::TwoStatesDiagram;
use crate::coding::code::trie::ROOT;
use crate::lesson::number;
use crate::lesson::shared::code_view::{self, tree_name};
use crate::scene::chart::{Chart, Guide};
use crate::scene::drawing::Colour;
use crate::scene::stage::TITLE_HEIGHT;
use crate::scene::tape::Tape;
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

/// `step_number` gives the decoder's dot that runs down a tree a new id at each step, so that it sets off again.
pub fn rows(run: &AifvRun, step: &AifvStep, step_number: usize) -> Vec<Row> {
    let mut trees = tree_panels(run, step, step_number);
    let mut tape = tape_panel(run, step, tape(run, step));
    let mut chain = chain_panel(run, run.chain_position(step)).on_request();
    let mut chart = chart_panel(run, step).with_share(1.3).on_request();
    let is_about_chart = matches!(step, AifvStep::Summary) && run.message_length() > 0;
    if is_about_chart {
        chart = chart.hero();
        trees = trees.into_iter().map(Panel::minor).collect();
    } else if matches!(step, AifvStep::Introduce { tree: 1.. }) {
        // The narration gives the tree's share, which the chain explains.
        chain.prominence = Prominence::Usual;
        tape = tape.on_request();
    } else if run.message_length() == 0 {
        tape = tape.on_request();
    }

    let mut rows = vec![Row::filling(trees)];
    if !is_about_chart {
        rows.push(code_view::node_legend(&run.transmission.code));
    }
    rows.push(Row::fixed(TITLE_HEIGHT + TALLY_HEIGHT, vec![tape]));
    rows.push(Row::fixed(if run.trees.len() == 2 { 146.0 } else { 160.0 }, vec![chain, chart]));
    rows
}

pub fn tree_panels(run: &AifvRun, step: &AifvStep, step_number: usize) -> Vec<Panel> {
    let mut trees = run.trees.clone();
    let mut active = run.chain_position(step).current;
    match *step {
        AifvStep::Introduce { tree } => trees[tree].focus = node_to_introduce(&trees[tree], tree),
        AifvStep::Send { index } | AifvStep::Switch { index } => {
            // The codeword stays lit in the tree that sent it while the root of the next tree lights up.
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
    let mut panels = titled_trees(trees, &run.analysis.tree_lengths);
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

/// The decoder's tape has no tally, because the decoder does not know the message yet.
pub fn tape_panel(run: &AifvRun, step: &AifvStep, tape: Tape) -> Panel {
    let radix = run.radix().get();
    if matches!(step, AifvStep::Decode { .. }) {
        return Panel::tape("tape", t!("aifv-panel-decoding", radix = radix), tape);
    }
    let sent = run.symbols_sent(step);
    let tally = TallyDiagram {
        scores: (tape.left_out[0]..sent).map(|index| (index, run.saved_by(index))).collect(),
        tape,
        own_total: run.transmission.cursors[sent].position,
        huffman_total: run.huffman_totals[sent],
    };
    Panel::diagram("tape", t!("aifv-panel-tally", radix = radix), tally)
}

pub fn tape(run: &AifvRun, step: &AifvStep) -> Tape {
    if let AifvStep::Decode { decoder } = step {
        return run.transmission.decoding_tape(&run.alphabet, decoder);
    }
    let is_sending = matches!(step, AifvStep::Send { .. });
    run.transmission.encoding_tape(&run.alphabet, run.symbols_sent(step), is_sending)
}

/// The Markov chain of the trees, with each state's stationary probability and each transition's probability.
pub fn chain_panel(run: &AifvRun, ChainPosition { current, came_from }: ChainPosition) -> Panel {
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
