//! Huffman's code: the merges, the table, and a message coded along the tree.

mod building;

use std::rc::Rc;

use super::frame::{Frame, Listing, Run, SideTable, Stat, Stream};
use super::inputs::{Inputs, SourceKind};
use super::job::Solver;
use super::narration::{Narration, mention};
use super::shared::alphabet::Alphabet;
use super::shared::code_view::{self, word};
use super::shared::number;
use super::shared::transmission::{Transmission, light_path};
use super::{Lesson, Opened};
use crate::coding::code::decode::Event;
use crate::scene::drawing::Align;
use crate::scene::table::{self, Arrival, Cell, Column, Table};
use crate::scene::tape::Tape;
use crate::scene::tree::{Emphasis, Tree};
use crate::scene::{Figure, Panel, Row, Scene};
use crate::wording::t;
use building::Building;

pub static LESSON: Lesson = Lesson {
    id: "huffman",
    defaults: "source=a:0.35 b:0.2 c:0.17 d:0.13 e:0.1 f:0.05&length=8&seed=4",
    examples: &[
        ("six", ""),
        ("four", "source=a:0.2 b:0.3 c:0.1 d:0.4"),
        ("text", "text=abracadabra"),
        ("dyadic", "source=a:1/2 b:1/4 c:1/8 d:1/16 e:1/16"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05&length=16"),
        ("words", "source=sun:45%25 cloud:30%25 rain:20%25 snow:5%25"),
        ("pangram", "text=the quick brown fox jumps over the lazy dog"),
    ],
    source_kind: SourceKind::Memoryless,
    has_message: true,
    settings: &[],
    poster: ("source=a:0.4 b:0.3 c:0.2 d:0.1&message=c&step=10", "tree"),
    open,
};

/// The stage's table shows this many rows for sure; a longer one goes beside the stage, where it scrolls.
const ROWS_ON_STAGE: usize = 10;

struct HuffmanRun {
    building: Building,
    transmission: Transmission,
    tree: Tree,
    figures: Vec<Stat>,
    long_table: Option<Rc<SideTable>>,
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let building = Building::new(Alphabet::new(source));
    let (alphabet, code) = (&building.alphabet, building.construction.code());

    let mut figures = code_view::length_figures(alphabet, Some(building.length));
    figures.push(Stat::new(t!("figure-efficiency"), format!("{:.6}", building.efficiency())));
    let long_table = (alphabet.len() > ROWS_ON_STAGE).then(|| {
        Rc::new(code_view::symbol_table(alphabet, vec![t!("column-codeword")], |symbol| {
            vec![code.trees()[0][symbol].to_string()]
        }))
    });
    Ok(Rc::new(HuffmanRun {
        tree: building.finished_tree(),
        transmission: Transmission::new(Rc::new(code), message),
        building,
        figures,
        long_table,
    }))
}

impl HuffmanRun {
    fn first_encoding_step(&self) -> usize {
        self.building.steps() + 1
    }

    fn first_decoding_step(&self) -> usize {
        self.first_encoding_step() + self.transmission.message.len()
    }

    fn table(&self, lit: Option<usize>) -> Panel {
        let alphabet = &self.building.alphabet;
        let name_ems = alphabet.chips.iter().map(|chip| chip.width(1.5)).fold(3.2, f64::max) + 0.6;
        let words = &self.transmission.code.trees()[0];
        let word_ems = words.iter().map(|word| 0.62 * word.digits().len() as f64).fold(4.0, f64::max).min(9.0) + 1.0;
        let row = |(symbol, word): (usize, &crate::Codeword)| table::Row {
            id: symbol,
            index: symbol,
            cells: vec![
                Cell::Symbol(alphabet.chips[symbol].clone()),
                Cell::Text(alphabet.probabilities[symbol].clone()),
                Cell::Strong(word.to_string()),
                Cell::Text(number::probability(alphabet.source.probabilities()[symbol] * word.digits().len() as f64)),
            ],
            emphasis: if lit == Some(symbol) { Emphasis::Lit } else { Emphasis::Plain },
            arrival: Arrival::InPlace,
        };
        let columns = vec![
            Column::new(t!("column-symbol"), name_ems, Align::Middle),
            Column::new(t!("column-probability"), 4.2, Align::Start),
            Column::new(t!("column-codeword"), word_ems, Align::Start),
            Column::new(t!("column-contribution"), 4.2, Align::Start),
        ];
        let table =
            Table { columns, rows: words.iter().enumerate().map(row).collect(), length: words.len(), reserve: 0 };
        Panel::new("table", t!("panel-code-table"), Figure::Table(table))
    }

    fn coding_frame(&self, step: usize) -> Frame {
        let Self { building, transmission, .. } = self;
        let alphabet = &building.alphabet;
        let mut tree = self.tree.clone();
        let tape = |tape: Tape| Panel::new("tape", t!("panel-tape"), Figure::Tape(tape));
        let listing = |lit| Listing { text: t!("huffman-listing-coding"), lit };

        let (narration, listing, lit, bottom) = if step < self.first_encoding_step() {
            (
                building.conclusion(),
                Listing { text: t!("huffman-listing"), lit: 6..=6 },
                None,
                building.length_bar(usize::MAX),
            )
        } else if step < self.first_decoding_step() {
            let index = step - self.first_encoding_step();
            let (symbol, digits) = (transmission.message[index], transmission.codeword(index).digits());
            light_path(&mut tree, digits, digits.len(), step);
            let narration = t!(
                "huffman-encode",
                name = mention(symbol),
                p = &alphabet.probabilities[symbol],
                word = word(digits),
                length = digits.len(),
                bits = transmission.cursors[index + 1].position,
                symbols = index + 1,
            );
            (narration, listing(2..=2), Some(symbol), tape(transmission.sending_tape(alphabet, index + 1, true)))
        } else if step + 1 < self.steps() {
            let reading = transmission.reading(step - self.first_decoding_step());
            reading.light(&mut tree, step);
            let bit = reading.walked.last().copied().unwrap_or(0);
            let (narration, lines, lit) = match reading.event {
                Event::Emit { symbol } => (
                    t!("huffman-emit", bit = bit, name = mention(symbol), word = word(&reading.walked)),
                    5..=6,
                    Some(symbol),
                ),
                _ => (t!("coding-read", bit = bit, word = word(&reading.walked)), 4..=4, None),
            };
            (narration, listing(lines), lit, tape(transmission.reading_tape(alphabet, &reading)))
        } else {
            (
                transmission.summary(),
                listing(3..=3),
                None,
                tape(transmission.sending_tape(alphabet, transmission.message.len(), false)),
            )
        };
        Frame {
            scene: scene(tree, self.long_table.is_none().then(|| self.table(lit)), bottom),
            narration: Narration::naming(alphabet, &narration),
            listing,
            figures: self.figures.clone(),
            table: self.long_table.clone(),
        }
    }
}

fn scene(tree: Tree, beside: Option<Panel>, below: Panel) -> Scene {
    // A wide tree needs the room more than a list does.
    let share = if tree.reserve.leaves > ROWS_ON_STAGE { 1.7 } else { 1.1 };
    let beside =
        beside.map(|panel| panel.with_stacked_height((50.0 + 26.0 * tree.reserve.leaves as f64).clamp(130.0, 310.0)));
    let tree = Panel::new("tree", t!("huffman-panel-tree"), Figure::Tree(Rc::new(tree)))
        .with_share(share)
        .with_stacked_height(290.0);
    Scene { rows: vec![Row::filling(std::iter::once(tree).chain(beside).collect()), Row::fixed(92.0, vec![below])] }
}

impl Run for HuffmanRun {
    fn steps(&self) -> usize {
        self.first_decoding_step() + self.transmission.decoding_steps() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        if step < self.building.steps() {
            self.building.frame(step, self.figures.clone())
        } else {
            self.coding_frame(step)
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("huffman-chapter-build"), 0),
            (t!("huffman-chapter-table"), self.building.steps()),
            (t!("chapter-encode"), self.first_encoding_step()),
            (t!("chapter-decode"), self.first_decoding_step()),
        ]
    }

    fn stream(&self) -> Option<Stream> {
        Some(Stream {
            symbols: self.transmission.message.clone(),
            first_step: self.first_encoding_step(),
            steps_each: 1,
            shown_step: 0,
        })
    }
}
