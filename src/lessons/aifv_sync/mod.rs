//! One bit is flipped: the decoder drifts, and usually recovers. Then a string that always brings it back.

mod drift_diagram;
pub mod job;
mod merging;
mod narration;
mod question;
mod stream;

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::rc::Rc;

use crate::coding::aifv::AifvKind;
use crate::coding::code::spell;
use crate::coding::code::synchrony::Automaton;
use crate::coding::code::trie::ROOT;
use crate::coding::prefix::huffman::huffman;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Memoryless, Problem, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::code_view::{self, tree_name, word};
use crate::lesson::shared::number::quantity;
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::lessons::aifv::exercise::source_with_masters;
use crate::lessons::aifv::job::OptimalAifv;
use crate::scene::tree::{Emphasis, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;
use job::BuildAutomaton;

const METHOD: Setting = Setting::new("method", SettingKind::Choice(&["aifv", "huffman"]));
const FLIP: Setting = Setting::new("flip", SettingKind::Number(1..=2_000_000));
/// The search for a string looks at every pair of the decoder's states.
const MOST_SYMBOLS: usize = 64;
/// Each bit on the stage has a link that holds the whole message.
const LONGEST_MESSAGE: usize = 1000;
const PADDING: [u8; 2] = [1, 1];

pub static LESSON: Lesson = Lesson {
    id: "aifv-sync",
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&length=14&seed=16&method=aifv&flip=2",
    examples: &[
        ("aifv", ""),
        ("huffman", "method=huffman"),
        ("empty-word", "source=a:0.9 b:0.05 c:0.05&length=24&seed=1"),
        ("never", "source=a:1 b:1 c:1 d:1&method=huffman&length=10"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[METHOD, FLIP],
    poster: ("method=huffman&step=8", "stream"),
    content: content!(aifv_sync),
};

fn exercise(dice: &mut Dice) -> String {
    let source = source_with_masters(dice, 4);
    let message = dice.message_of_every_symbol(4);
    format!("source={source}&message={message}&flip={}", 1 + dice.below(4))
}

/// The decoder after some bits.
struct Progress {
    state: usize,
    /// How many symbols it has put out.
    symbols: usize,
}

struct SyncRun {
    alphabet: Alphabet,
    sent: Transmission,
    automaton: Rc<Automaton>,
    trees: Vec<Tree>,
    flipped: usize,
    /// After each number of bits: as they were sent, and as they were received.
    progress: [Vec<Progress>; 2],
    /// What comes out in those two cases, each symbol with its word's positions.
    outputs: [Vec<(usize, Range<usize>)>; 2],
    /// The fewest bits, past the flip, after which the two are in one state.
    recovery: Option<usize>,
    /// The sets of states that the synchronising string passes.
    sets: Vec<Vec<usize>>,
    params: Params,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    if !(2..=MOST_SYMBOLS).contains(&source.len()) {
        return Err(Problem {
            field: inputs.source_field(),
            text: t!("sync-error-symbols", limit = quantity(MOST_SYMBOLS)),
        }
        .into());
    }
    let (message, flip) = (inputs.message(&source)?, inputs.value(&FLIP)? as usize);
    if message.len() > LONGEST_MESSAGE {
        return Err(Problem {
            field: inputs.message_field(),
            text: t!("sync-error-length", limit = quantity(LONGEST_MESSAGE)),
        }
        .into());
    }
    let code = if inputs.value(&METHOD)? == 0 {
        solver.solve(OptimalAifv { source: source.ranked(), kind: AifvKind::PLAIN })??
    } else {
        Rc::new(huffman(&source))
    };
    let automaton = solver.solve(BuildAutomaton { code: code.clone() })?;
    let sent = Transmission::new(inputs, code, message)?;
    let flipped = if flip <= sent.digits.len() { flip - 1 } else { usize::MAX };
    let [right, wrong] = [usize::MAX, flipped].map(|flipped| receive(&automaton, &sent, flipped));
    let recovery = (flip..=sent.digits.len()).find(|&count| right.0[count].state == wrong.0[count].state);
    let mut sets = vec![automaton.all_states()];
    for &bit in automaton.synchroniser.iter().flat_map(|string| &string.bits) {
        sets.push(automaton.image(&sets[sets.len() - 1], bit));
    }
    let alphabet = Alphabet::new(source);
    let (trees, params) = (code_view::trees(&sent.code, &alphabet), inputs.link_params());
    Ok(Rc::new(SyncRun {
        alphabet,
        sent,
        automaton,
        trees,
        flipped,
        progress: [right.0, wrong.0],
        outputs: [right.1, wrong.1],
        recovery,
        sets,
        params,
    }))
}

fn receive(automaton: &Automaton, sent: &Transmission, flipped: usize) -> (Vec<Progress>, Vec<(usize, Range<usize>)>) {
    let (mut progress, mut output) = (vec![Progress { state: 0, symbols: 0 }], Vec::new());
    let (mut tree, mut end) = (0, 0);
    // The padding decides a last symbol that sits on a master.
    for (position, &bit) in sent.digits.iter().chain(&PADDING).enumerate() {
        let (state, symbols) =
            &automaton.moves[progress[position].state][usize::from(bit ^ u8::from(position == flipped))];
        for &symbol in symbols {
            let word = &sent.code.trees()[tree][symbol];
            output.push((symbol, end..end + word.digits().len()));
            (tree, end) = (word.next_tree(), end + word.digits().len());
        }
        (tree, end) = (automaton.states[*state].0, position + 1 - automaton.states[*state].1.len());
        progress.push(Progress { state: *state, symbols: output.len() });
    }
    (progress, output)
}

impl SyncRun {
    fn state_name(&self, state: usize) -> String {
        let (tree, bits) = &self.automaton.states[state];
        if self.trees.len() == 1 { word(bits) } else { format!("{} {}", tree_name(*tree), word(bits)) }
    }

    fn page(&self, rows: Vec<Row>, narration: &str, listing: Listing) -> Frame {
        let string = self.automaton.synchroniser.as_ref().map_or_else(
            || t!("sync-none"),
            |string| if string.bits.is_empty() { word(&[]) } else { spell(&string.bits) },
        );
        let figures = vec![
            Stat::average_length(t!("figure-length"), Some(self.sent.code.length(&self.alphabet.source))),
            Stat::new(t!("figure-states"), self.automaton.states.len().to_string()),
            Stat::answer(t!("sync-figure-string"), string),
        ];
        let table = code_view::code_table(&self.sent.code, &self.alphabet);
        Frame::new(rows, Narration::naming(&self.alphabet, narration), listing, figures).with_table(table)
    }

    /// After the opening, a step for each bit and one to sum up.
    fn first_merging_step(&self) -> usize {
        self.sent.digits.len() + 2
    }
}

impl Run for SyncRun {
    fn steps(&self) -> usize {
        self.first_merging_step() + self.sets.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        if let Some(since) = step.checked_sub(self.first_merging_step()) {
            return self.merging_frame(since);
        }
        let arrived = step.min(self.sent.digits.len());
        let (active, pending) = &self.automaton.states[self.progress[1][arrived].state];
        let mut trees = self.trees.clone();
        let tree = &mut trees[*active];
        tree.nodes[ROOT].emphasis = Emphasis::Lit;
        tree.focus = Some(tree.emphasise(ROOT, pending, Emphasis::Lit));
        let mut panels =
            code_view::tree_panels(trees, &self.sent.code.analysis(self.alphabet.source.probabilities()).tree_lengths);
        for (index, panel) in panels.iter_mut().enumerate() {
            (panel.is_active, panel.stacks_last) = (index == *active, true);
        }
        let rows = vec![
            Row::filling(panels),
            Row::fixed(
                200.0,
                vec![Panel::diagram("stream", t!("sync-panel-stream"), self.stream(arrived, step > arrived))],
            ),
        ];
        let (narration, line) = self.narration(step);
        self.page(rows, &narration, Listing::new(t!("sync-listing"), line..=line))
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("sync-chapter-error"), 0), (t!("sync-chapter-string"), self.first_merging_step())]
    }
}
