//! Huffman's code, in any radix and on blocks of symbols.

mod blocks;
mod columns_diagram;
pub mod comparison;
mod merging;
mod question;
mod ties;

#[cfg(test)]
mod tests;

use crate::coding::code::spell;
use crate::coding::prefix::huffman::{HuffmanTies, construct};
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Stat};
use crate::lesson::inputs::{Inputs, Memoryless, RADIX, Setting, SettingKind};
use crate::lesson::question::Draft;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::figures::digit_figures;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::prefix_run::{PrefixConstruction, PrefixRun};
use crate::lesson::shared::transmission::Transmission;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::Row;
use crate::wording::t;
use blocks::Blocks;
use ties::Rival;

const TIES: Setting = Setting::new("ties", SettingKind::Choice(&["symbols", "merged"]));

pub static LESSON: Lesson = Lesson {
    id: "huffman",
    defaults: "source=a:0.35 b:0.2 c:0.17 d:0.13 e:0.1 f:0.05&length=8&seed=4&radix=2&block=1&ties=symbols",
    examples: &[
        ("six", ""),
        ("four", "source=a:0.2 b:0.3 c:0.1 d:0.4"),
        ("ties", "source=a:0.4 b:0.2 c:0.2 d:0.1 e:0.1&ties=merged"),
        ("ternary", "radix=3"),
        ("blocks", "source=a:0.9 b:0.1&block=3&length=24&seed=1"),
        ("text", "text=abracadabra"),
        ("dyadic", "source=a:1/2 b:1/4 c:1/8 d:1/16 e:1/16"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05&length=16"),
        ("words", "source=sun:45%25 cloud:30%25 rain:20%25 snow:5%25"),
        ("pangram", "text=the quick brown fox jumps over the lazy dog"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[RADIX, blocks::LENGTH, TIES],
    poster: ("source=a:0.4 b:0.3 c:0.2 d:0.1&message=c&step=10", "tree"),
    content: content!(huffman),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

struct Huffman {
    built: FinishedCode,
    view: ForestView,
    ties: HuffmanTies,
    /// The other rule's code, if its lengths differ.
    rival: Option<Rival>,
    blocks: Option<Blocks>,
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let (source, radix) = (inputs.source()?, inputs.radix()?);
    let ties = [HuffmanTies::Symbols, HuffmanTies::Merged][inputs.value(&TIES)? as usize];
    let message = inputs.message(&source)?;
    let blocks = Blocks::new(inputs, &source, radix, message.len())?;
    let (source, message) = match &blocks {
        Some(blocks) => (source.extension(blocks.length), source.in_blocks(&message, blocks.length)),
        None => (source, message),
    };

    let (forest, alphabet) = (construct(&source, radix, ties), Alphabet::new(source));
    let (code, mut view) = (forest.code(radix), ForestView::new(forest, &alphabet));
    view.block = blocks.as_ref().map_or(1, |blocks| blocks.length);
    let mut built = FinishedCode::new(alphabet, code, view.finished_tree());
    if let Some(blocks) = &blocks {
        let each = blocks.length as f64;
        built.figures.splice(..3, digit_figures(built.entropy / each, built.length / each, radix));
        built.figures.push(Stat::number(t!("huffman-figure-block"), built.length));
    }

    let rival = Rival::new(&built, ties);
    PrefixRun::open(inputs, Huffman { built, view, ties, rival, blocks }, message)
}

impl Huffman {
    /// The last merge leaves nothing to sort.
    fn table_step(&self) -> usize {
        (3 * self.view.merges()).max(1)
    }

    fn listing(&self, line: usize) -> Listing {
        let radix = self.built.code.radix().get();
        Listing::new(t!("huffman-listing", radix = radix, last = spell(&[radix as u8 - 1])), line..=line)
    }
}

impl PrefixConstruction for Huffman {
    fn finished_code(&self) -> &FinishedCode {
        &self.built
    }

    fn steps(&self) -> usize {
        self.table_step() + 1 + usize::from(self.rival.is_some()) + usize::from(self.blocks.is_some())
    }

    fn frame(&self, step: usize) -> Frame {
        let built = &self.built;
        match (step.checked_sub(self.table_step()), &self.rival, &self.blocks) {
            (None, ..) => self.merging_frame(step),
            (Some(1), Some(rival), _) => rival.frame(built, self.ties, self.view.block, self.listing(3)),
            (Some(1..), _, Some(blocks)) => blocks.frame(built, self.listing(6)),
            _ => {
                let below = Row::strip(self.view.length_bar(usize::MAX, built.entropy));
                let narration =
                    self.blocks.as_ref().map_or_else(|| built.conclusion(), |blocks| blocks.conclusion(built));
                built.table_frame(built.tree.clone(), &[], below, &narration, self.listing(6))
            }
        }
    }

    fn question(&self, step: usize) -> Option<Draft> {
        self.ask(step)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-build"), 0), (t!("chapter-table"), self.table_step())]
    }

    fn summary(&self, transmission: &Transmission) -> String {
        self.blocks.as_ref().map_or_else(|| transmission.summary(), |blocks| blocks.summary(transmission))
    }
}
