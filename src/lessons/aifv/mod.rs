//! Coding with the optimal AIFV trees T0 and T1.

mod narration;

use std::rc::Rc;

use super::frame::{Frame, Listing, Run, SideTable, Stat, Stream};
use super::inputs::{Inputs, SourceKind};
use super::job::{Job, Solution, Solver};
use super::narration::Narration;
use super::shared::alphabet::Alphabet;
use super::shared::code_view::{self, tree_name};
use super::shared::method::{Measure, Method};
use super::shared::number;
use super::shared::transmission::{Reading, Transmission, light_path};
use super::{Lesson, Opened, Stall};
use crate::coding::code::decode::Event;
use crate::coding::code::trie::ROOT;
use crate::coding::code::{Analysis, TreeCode};
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;
use crate::scene::chart::{Chart, Guide};
use crate::scene::drawing::Colour;
use crate::scene::states::States;
use crate::scene::tree::{Emphasis, Look, Tree};
use crate::scene::{Figure, Panel, Row, Scene};
use crate::wording::t;

pub static LESSON: Lesson = Lesson {
    id: "aifv",
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&length=60&seed=196",
    examples: &[
        ("four", ""),
        ("empty-word", "source=a:0.9 b:0.05 c:0.05&seed=68"),
        ("short", "source=a:0.9 b:0.05 c:0.05&message=aaab"),
        ("long", "source=a:0.9 b:0.05 c:0.05&length=5000&seed=4"),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("text", "text=mississippi"),
    ],
    source_kind: SourceKind::Memoryless,
    has_message: true,
    settings: &[],
    poster: ("message=d&step=2", "t0"),
    methods: &[Method {
        id: "aifv",
        query: "",
        measure: |source, solver| Ok(Some(Measure::of(&*solve(source, solver)?, source))),
    }],
    open,
};

/// One step to introduce each tree.
const FIRST_ENCODING_STEP: usize = 2;

struct AifvRun {
    alphabet: Alphabet,
    transmission: Transmission,
    analysis: Analysis,
    huffman_length: f64,
    trees: Vec<Tree>,
    table: Rc<SideTable>,
}

/// `usize`s are places in the message, but for `Introduce`'s tree.
enum Moment {
    Introduce(usize),
    Send(usize),
    Switch(usize),
    Decode(Reading),
    End,
}

fn solve(source: &Source, solver: &mut Solver) -> Result<Rc<TreeCode>, Stall> {
    match solver.solve(Job::Aifv(source.ranked()))? {
        Solution::Code(code) => Ok(code),
        failure => Err(failure.into()),
    }
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let code = solve(&source, solver)?;
    let alphabet = Alphabet::new(source);
    let probabilities = alphabet.source.probabilities();
    Ok(Rc::new(AifvRun {
        analysis: code.analysis(probabilities),
        huffman_length: huffman(&alphabet.source).analysis(probabilities).average_length,
        trees: code_view::trees(&code, &alphabet),
        table: Rc::new(code_view::code_table(&code, &alphabet)),
        transmission: Transmission::new(inputs, code, message)?,
        alphabet,
    }))
}

impl AifvRun {
    fn first_decoding_step(&self) -> usize {
        FIRST_ENCODING_STEP + 2 * self.transmission.message.len()
    }

    fn moment(&self, step: usize) -> Moment {
        match step.checked_sub(FIRST_ENCODING_STEP) {
            None => Moment::Introduce(step),
            Some(_) if step + 1 == self.steps() => Moment::End,
            Some(_) if step >= self.first_decoding_step() => {
                Moment::Decode(self.transmission.reading(step - self.first_decoding_step()))
            }
            Some(since) if since % 2 == 0 => Moment::Send(since / 2),
            Some(since) => Moment::Switch(since / 2),
        }
    }

    /// The tree in use, and the one that was just left for it.
    fn trees_at(&self, moment: &Moment) -> (usize, Option<usize>) {
        let tree_of = |index: usize| self.transmission.cursors[index].tree;
        match *moment {
            Moment::Introduce(tree) => (tree, None),
            Moment::Switch(index) | Moment::Decode(Reading { index, event: Event::Emit { .. }, .. }) => {
                (tree_of(index + 1), Some(tree_of(index)))
            }
            Moment::Send(index) | Moment::Decode(Reading { index, .. }) => (tree_of(index), None),
            Moment::End => (tree_of(self.transmission.message.len()), None),
        }
    }

    fn tree_panels(&self, moment: &Moment, step: usize) -> Vec<Panel> {
        let mut trees = self.trees.clone();
        let (mut active, came_from) = self.trees_at(moment);
        match moment {
            Moment::Introduce(tree) => {
                let is_subject =
                    |look: &Look| if *tree == 0 { matches!(look, Look::Master(_)) } else { *look == Look::Slave };
                let shown = &mut trees[*tree];
                shown.focus =
                    shown.descendants(shown.roots[0]).into_iter().find(|&node| is_subject(&shown.nodes[node].look));
            }
            Moment::Send(index) => {
                let digits = self.transmission.codeword(*index).digits();
                light_path(&mut trees[active], digits, digits.len(), step);
            }
            Moment::Switch(index) => {
                let left = &mut trees[came_from.unwrap_or(active)];
                left.focus = Some(left.emphasise(ROOT, self.transmission.codeword(*index).digits(), Emphasis::Lit));
                trees[active].nodes[ROOT].emphasis = Emphasis::Lit;
            }
            Moment::Decode(reading) => {
                active = reading.tree;
                reading.light(&mut trees[active], step);
            }
            Moment::End => {}
        }
        let mut panels = code_view::tree_panels(trees, &self.analysis.tree_lengths);
        panels[active].is_active = !matches!(moment, Moment::End);
        panels
    }

    fn states(&self, moment: &Moment) -> States {
        let (current, came_from) = self.trees_at(moment);
        let label = |from: usize, to: usize| {
            Some(self.analysis.transitions[from][to]).filter(|&p| p > 0.0).map(number::probability)
        };
        States {
            names: [0, 1].map(tree_name),
            captions: [0, 1].map(|tree| format!("{:.1}%", 100.0 * self.analysis.shares[tree])),
            labels: [0, 1].map(|from| [0, 1].map(|to| label(from, to))),
            current,
            came_from,
        }
    }

    fn chart(&self, sent: usize) -> Chart {
        let guide = |key: &str, value: f64, colour: Colour| Guide {
            label: t!(key, value = format!("{value:.3}")),
            value,
            colour,
        };
        let guides = vec![
            guide("guide-huffman", self.huffman_length, Colour::Flag),
            guide("guide-length", self.analysis.average_length, Colour::Accent),
            guide("guide-entropy", self.alphabet.source.entropy(), Colour::Ink),
        ];
        let bits_after = |count: usize| self.transmission.cursors[count].position as f64;
        Chart::running_mean(
            [t!("axis-symbols"), t!("axis-rate", radix = 2)],
            sent,
            self.transmission.message.len(),
            bits_after,
            guides,
        )
    }
}

impl Run for AifvRun {
    fn steps(&self) -> usize {
        self.first_decoding_step() + self.transmission.decoding_steps() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moment(step);
        let sent = match moment {
            Moment::Introduce(_) => 0,
            Moment::Send(index) | Moment::Switch(index) => index + 1,
            Moment::Decode(_) | Moment::End => self.transmission.message.len(),
        };
        let tape = match &moment {
            Moment::Decode(reading) => self.transmission.reading_tape(&self.alphabet, reading),
            _ => self.transmission.sending_tape(&self.alphabet, sent, matches!(moment, Moment::Send(_))),
        };
        let rows = vec![
            Row::filling(self.tree_panels(&moment, step)),
            code_view::node_legend(),
            Row::fixed(84.0, vec![Panel::new("tape", String::new(), Figure::Tape(tape))]),
            Row::fixed(
                146.0,
                vec![
                    Panel::diagram("states", t!("aifv-panel-states"), self.states(&moment)),
                    Panel::new("chart", t!("panel-rate"), Figure::Chart(Rc::new(self.chart(sent)))).with_share(1.3),
                ],
            ),
        ];

        let (mut narration, lit) = self.narration(&moment);
        if step == self.first_decoding_step() && matches!(moment, Moment::Decode(_)) {
            narration = t!("aifv-decoder-starts", then = narration);
        }
        let is_decoding = matches!(moment, Moment::Decode(_) | Moment::End);
        let text = if is_decoding { t!("aifv-listing-decode") } else { t!("aifv-listing-encode") };
        let mut figures = code_view::length_figures(&self.alphabet, Some(self.analysis.average_length));
        figures.push(Stat::new(t!("figure-huffman"), format!("{:.6}", self.huffman_length)));
        Frame {
            scene: Scene { rows },
            narration: Narration::naming(&self.alphabet, &narration),
            listing: Listing { text, lit },
            figures,
            table: Some(self.table.clone()),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("aifv-chapter-trees"), 0),
            (t!("chapter-encode"), FIRST_ENCODING_STEP),
            (t!("chapter-decode"), self.first_decoding_step()),
        ]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.transmission.message.clone(), FIRST_ENCODING_STEP, 2, 0)]
    }
}
