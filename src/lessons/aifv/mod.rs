//! Coding with the trees of any AIFV code.

mod chain_diagram;
mod choice;
pub mod comparison;
pub mod exercise;
pub mod job;
mod narration;
mod order;
mod pictures;
mod question;
mod states_diagram;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::code::decode::DecodeEvent;
use crate::coding::code::{Analysis, Radix};
use crate::coding::prefix::huffman::huffman_with_radix;
use crate::lesson::frame::{Frame, Listing, Run, SideTable, Stat, Stream};
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::code_view;
use crate::lesson::shared::figures::digit_figures;
use crate::lesson::shared::transmission::{DecoderStep, Transmission};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::tree::Tree;
use crate::wording::t;
use exercise::exercise;

pub static LESSON: Lesson = Lesson {
    id: "aifv",
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05&length=60&seed=196&trees-from=optimal&trees=2&radix=2",
    examples: &[
        ("four", ""),
        ("empty-word", "source=a:0.9 b:0.05 c:0.05&seed=68"),
        ("short", "source=a:0.9 b:0.05 c:0.05&message=aaab"),
        ("long", "source=a:0.9 b:0.05 c:0.05&length=5000&seed=4"),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("text", "text=mississippi"),
        ("three", "source=a:0.9 b:0.05 c:0.05&trees=3&seed=68"),
        ("five", "source=a:0.9 b:0.05 c:0.049 d:0.001&trees=5&seed=68"),
        ("ternary", "source=1 2 3 4 5 6 7&radix=3"),
        ("alphabetic", "source=a:0.1 b:0.6 c:0.05 d:0.25&trees-from=alphabetic"),
        ("table", "trees-from=table&table=a=0 b=10 c=11/1 d=1100%0Aa=01 b=10 c=11/1 d=1100&message=cbdca"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[choice::ORIGIN, choice::TREES, choice::RADIX, choice::TABLE],
    poster: ("message=d&step=2", "t0"),
    content: content!(aifv),
};

/// More trees than this are so deep and narrow that the chart waits for the last step, and the code table shows one.
const MOST_ROOMY: usize = 3;

struct AifvRun {
    alphabet: Alphabet,
    transmission: Transmission,
    analysis: Analysis,
    huffman_length: f64,
    why_no_masters: &'static str,
    trees: Vec<Tree>,
    /// One for all the trees, or one for each.
    tables: Vec<Rc<SideTable>>,
}

/// `usize`s are places in the message, but for `Introduce`'s tree.
enum Moment {
    Introduce(usize),
    /// An alphabetic code keeps the order.
    Order,
    Send(usize),
    Switch(usize),
    Decode(DecoderStep),
    End,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let code = choice::code(inputs, &source, solver)?;
    let alphabet = Alphabet::new(source);
    let probabilities = alphabet.source.probabilities();
    Ok(Rc::new(AifvRun {
        analysis: code.analysis(probabilities),
        huffman_length: huffman_with_radix(&alphabet.source, code.radix()).analysis(probabilities).average_length,
        why_no_masters: choice::why_no_masters(inputs),
        trees: code_view::trees(&code, &alphabet),
        tables: tables(code_view::code_table(&code, &alphabet)),
        transmission: Transmission::new(inputs, code, message)?,
        alphabet,
    }))
}

fn tables(whole: SideTable) -> Vec<Rc<SideTable>> {
    let trees = whole.headers.len() - 1;
    let of_tree = |tree: usize| {
        let kept = |cells: &[String]| vec![cells[0].clone(), cells[1 + tree].clone()];
        let rows = whole.rows.iter().map(|(symbol, cells)| (*symbol, kept(cells))).collect();
        Rc::new(SideTable { title: whole.title.clone(), headers: kept(&whole.headers), rows })
    };
    if trees > MOST_ROOMY { (0..trees).map(of_tree).collect() } else { vec![Rc::new(whole)] }
}

impl AifvRun {
    /// A step introduces each tree, and another shows that an alphabetic code keeps the order.
    fn first_encoding_step(&self) -> usize {
        self.trees.len() + usize::from(self.transmission.code.is_alphabetic())
    }

    fn radix(&self) -> Radix {
        self.transmission.code.radix()
    }

    /// In the code's digits.
    fn entropy(&self) -> f64 {
        self.alphabet.source.entropy() / self.radix().bits()
    }

    fn first_decoding_step(&self) -> usize {
        self.first_encoding_step() + 2 * self.transmission.message.len()
    }

    fn moment(&self, step: usize) -> Moment {
        match step.checked_sub(self.first_encoding_step()) {
            None if step == self.trees.len() => Moment::Order,
            None => Moment::Introduce(step),
            Some(_) if step + 1 == self.steps() => Moment::End,
            Some(_) if step >= self.first_decoding_step() => {
                Moment::Decode(self.transmission.decoder_step(step - self.first_decoding_step()))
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
            Moment::Order => (0, None),
            Moment::Switch(index) | Moment::Decode(DecoderStep { index, event: DecodeEvent::Emit { .. }, .. }) => {
                (tree_of(index + 1), Some(tree_of(index)))
            }
            Moment::Send(index) | Moment::Decode(DecoderStep { index, .. }) => (tree_of(index), None),
            Moment::End => (tree_of(self.transmission.message.len()), None),
        }
    }
}

impl Run for AifvRun {
    fn steps(&self) -> usize {
        self.first_decoding_step() + self.transmission.decoding_steps() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moment(step);
        let sent = match moment {
            Moment::Introduce(_) | Moment::Order => 0,
            Moment::Send(index) | Moment::Switch(index) => index + 1,
            Moment::Decode(_) | Moment::End => self.transmission.message.len(),
        };
        let tape = match &moment {
            Moment::Decode(reading) => self.transmission.decoding_tape(&self.alphabet, reading),
            _ => self.transmission.encoding_tape(&self.alphabet, sent, matches!(moment, Moment::Send(_))),
        };
        let rows =
            if matches!(moment, Moment::Order) { self.order_rows() } else { self.rows(&moment, step, tape, sent) };

        let (mut narration, lit) = self.narration(&moment);
        if step == self.first_decoding_step() && matches!(moment, Moment::Decode(_)) {
            narration = t!("aifv-decoder-starts", radix = self.radix().get(), then = narration);
        }
        let is_decoding = matches!(moment, Moment::Decode(_) | Moment::End);
        let text =
            t!(if is_decoding { "aifv-listing-decode" } else { "aifv-listing-encode" }, radix = self.radix().get());
        let mut figures = digit_figures(self.entropy(), self.analysis.average_length, self.radix());
        figures.push(Stat::number(t!("figure-huffman"), self.huffman_length));
        Frame::new(rows, Narration::naming(&self.alphabet, &narration), Listing::new(text, lit), figures)
            .with_table(self.tables[self.trees_at(&moment).0.min(self.tables.len() - 1)].clone())
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("aifv-chapter-trees"), 0),
            (t!("chapter-encode"), self.first_encoding_step()),
            (t!("chapter-decode"), self.first_decoding_step()),
        ]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream::even(self.transmission.message.clone(), self.first_encoding_step(), 2, 0)]
    }
}
