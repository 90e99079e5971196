//! The pictures of the tour. Each is drawn from the lesson's own run, with less in it than the lesson's panels have.

use super::ladder;
use super::ladder_diagram::LadderDiagram;
use super::notation::counts;
use super::run::CtwRun;
use super::snapshot::{CtwSnapshot, LearntTree};
use super::steps::BitPhase;
use super::tour_diagrams::{DepthCostsDiagram, GuessDiagram, NarrowingDiagram};
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Context, probability_of};
use crate::lesson::session::Session;
use crate::scene::drawing::Colour;
use crate::scene::tree::{Emphasis, Look, Node, Tree};
use crate::scene::{Diagram, Panel, Row, Scene};

/// Calls `draw` with the state after `tick` steps of a stop. At unbounded depth, the scene is empty.
fn drawn(session: &Session, tick: usize, draw: fn(&CtwSnapshot, &ContextTree) -> Scene) -> Scene {
    let Ok(run) = CtwRun::read(session.inputs(), &mut session.solver().clone()) else { return Scene::new(Vec::new()) };
    let snapshot = CtwSnapshot::new(&run, run.steps.at(session.step() + tick));
    match &snapshot.tree {
        LearntTree::Bounded { tree, .. } => draw(&snapshot, tree),
        LearntTree::Unbounded { .. } => Scene::new(Vec::new()),
    }
}

/// The tape up to the step's own bit, which stays hidden until it is coded.
fn tape(snapshot: &CtwSnapshot) -> GuessDiagram {
    GuessDiagram {
        bits: (0..snapshot.index).map(|index| snapshot.run.bit_at(index)).collect(),
        next: snapshot.step.has_reached(BitPhase::Code).then_some(snapshot.bit),
        context_length: snapshot.context_length(),
        counted: None,
    }
}

fn alone(id: &'static str, diagram: impl Diagram + 'static) -> Scene {
    Scene::new(vec![Row::filling(vec![Panel::diagram(id, String::new(), diagram).hero()])])
}

fn under_tape(snapshot: &CtwSnapshot, panel: Panel) -> Scene {
    let tape = Panel::diagram("guess", String::new(), tape(snapshot));
    Scene::new(vec![Row::fixed(58.0, vec![tape]), Row::filling(vec![panel.hero()])])
}

/// The bits so far, and a question mark.
pub fn guess(session: &Session, tick: usize) -> Scene {
    drawn(session, tick, |snapshot, _| alone("guess", tape(snapshot)))
}

/// The same, with the counts and the estimate of the next bit's whole context.
pub fn counting(session: &Session, tick: usize) -> Scene {
    drawn(session, tick, |snapshot, tree| {
        let context = Context::of(tree.past(), tree.depth());
        alone("guess", GuessDiagram { counted: Some((context, tree.tally(context))), ..tape(snapshot) })
    })
}

/// The context tree with its counts and the next bit's path, but with nothing yet of the mix.
pub fn plain_tree(session: &Session, tick: usize) -> Scene {
    drawn(session, tick, |snapshot, tree| {
        let mut picture = Tree { roots: vec![0], pitch: 46.0, ..Tree::default() };
        for index in 0..(2 << tree.depth()) - 1 {
            let context = Context::from_heap_index(index);
            let value = counts(&tree.tally(context));
            let is_on_path = Context::of(tree.past(), context.length) == context;
            let fill = if is_on_path { Colour::AccentWash } else { Colour::Paper };
            let mut node = Node::new(index, Look::Card { heading: context.to_string(), value, fill, is_dashed: false });
            node.emphasis = Emphasis::lit_if(is_on_path);
            if context.length < tree.depth() {
                node.children = vec![Some(2 * index + 1), Some(2 * index + 2)];
            }
            picture.add(node);
        }
        under_tape(snapshot, Panel::tree("tree", String::new(), picture.without_digits()))
    })
}

/// What the message costs with the estimates of one length of context alone, for each length up to the depth.
pub fn costs_by_length(session: &Session, tick: usize) -> Scene {
    drawn(session, tick, |snapshot, tree| {
        let cost =
            |length: usize| (0..1 << length).map(|bits| tree.tally(Context::of(bits, length)).code_length()).sum();
        let mixed = snapshot.run.ideal_bits(snapshot.index);
        alone("costs", DepthCostsDiagram { costs: (0..=tree.depth()).map(cost).collect(), mixed })
    })
}

/// The lesson's ladder with its motion. No node is singled out, because the tour speaks of them all.
pub fn plain_ladder(session: &Session, tick: usize) -> Scene {
    drawn(session, tick, |snapshot, _| {
        let mut diagram = LadderDiagram { focus: None, ..ladder::diagram(snapshot) };
        // A newcomer checks each Pe against the counts beside it, so they must be those from before the bit.
        for (rung, node) in diagram.rungs.iter_mut().zip(&snapshot.path) {
            rung.counts = counts(&node.tally);
        }
        let panel = Panel::diagram(ladder::PANEL, String::new(), diagram);
        Scene { motions: ladder::motions(snapshot), ..under_tape(snapshot, panel) }
    })
}

/// The interval of an arithmetic coder, as each bit so far narrows it.
pub fn narrowing(session: &Session, tick: usize) -> Scene {
    drawn(session, tick, |snapshot, _| {
        let run = snapshot.run;
        let cut = |index: usize| {
            let bit = run.bit_at(index);
            let given = (run.ideal_bits(index) - run.ideal_bits(index + 1)).exp2();
            // For a 0, this takes the probability that it was given away from 1, which leaves that of a 1.
            (bit, probability_of(bit, given))
        };
        let output = &run.transcript().output;
        let code = (0..output.len()).map(|index| output.get(index).to_string()).collect();
        alone("narrowing", NarrowingDiagram { cuts: (0..snapshot.index).map(cut).collect(), code })
    })
}
