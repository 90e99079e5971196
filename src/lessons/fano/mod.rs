//! Fano's method: two steps for each split, to find the cut and to hand out its digits.

pub mod comparison;
mod pictures;
mod question;

#[cfg(test)]
mod tests;

use std::ops::Range;

use crate::coding::prefix::fano::{FanoConstruction, FanoTies, Split};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::narration::{mention, mention_all};
use crate::lesson::question::Draft;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::number::{WeightFormat, apart, decimals, side_by_side};
use crate::lesson::shared::panels::tree_rows;
use crate::lesson::shared::prefix_run::{PrefixConstruction, PrefixRun};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::Row;
use crate::wording::t;

const TIES: Setting = Setting::new("ties", SettingKind::Choice(&["earlier", "later"]));

pub static LESSON: Lesson = Lesson {
    id: "fano",
    defaults: "source=a:0.17 b:0.35 c:0.1 d:0.2 e:0.05 f:0.13&length=6&seed=4&ties=earlier",
    examples: &[
        ("six", ""),
        ("tie", "source=a:3 b:1 c:1 d:1 e:1"),
        ("beaten", "source=a:15 b:7 c:6 d:6 e:5"),
        ("rarer", "source=a:0.3 b:0.1 c:0.1 d:0.09 e:0.09 f:0.08 g:0.08 h:0.08 i:0.08"),
        ("text", "text=abracadabra"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[TIES],
    poster: ("source=0.4 0.25 0.2 0.15&step=7", "tree"),
    content: content!(fano),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.usual_source(), dice.drawn_message(3))
}

/// One to show the source, and one to sort it.
const OPENING_STEPS: usize = 2;

/// `usize`s count the splits before this one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Start,
    Sorted,
    Cut(usize),
    Assign(usize),
    Table,
    Remark,
}

struct Fano {
    built: FinishedCode,
    construction: FanoConstruction,
    huffman_length: f64,
    /// With the other rule for ties.
    other_length: f64,
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let message = inputs.message(&source)?;
    let mut rules = [FanoTies::Earlier, FanoTies::Later];
    rules.rotate_left(inputs.value(&TIES)? as usize);
    let [construction, other] = rules.map(|ties| FanoConstruction::new(&source, ties));
    let (huffman_length, other_length) = (huffman(&source).length(&source), other.code().length(&source));
    let alphabet = Alphabet::new(source);
    let tree = pictures::tree(&construction, &alphabet);
    let built = FinishedCode::new(alphabet, construction.code(), tree);
    PrefixRun::open(inputs, Fano { built, construction, huffman_length, other_length }, message)
}

impl Fano {
    fn table_step(&self) -> usize {
        OPENING_STEPS + 2 * self.construction.splits.len()
    }

    fn moment(&self, step: usize) -> Moment {
        match step.checked_sub(OPENING_STEPS) {
            None => [Moment::Start, Moment::Sorted][step],
            Some(_) if step >= self.table_step() => [Moment::Table, Moment::Remark][step - self.table_step()],
            Some(since) if since % 2 == 0 => Moment::Cut(since / 2),
            Some(since) => Moment::Assign(since / 2),
        }
    }

    fn name(&self, ranks: Range<usize>) -> String {
        mention_all(self.construction.symbols[ranks].iter().copied())
    }

    /// A symbol, and a rarer one that has a shorter word.
    fn inversion(&self) -> Option<[usize; 2]> {
        let (symbols, weights) = (&self.construction.symbols, self.built.alphabet.source.weights());
        let is_inverted = |&[likelier, rarer]: &[usize; 2]| {
            self.built.word(rarer).len() < self.built.word(likelier).len() && weights[rarer] < weights[likelier]
        };
        let pairs =
            (0..symbols.len()).flat_map(|rank| symbols[rank..].iter().map(move |&rarer| [symbols[rank], rarer]));
        pairs.into_iter().find(is_inverted)
    }

    fn split_narration(&self, split: &Split, is_cutting: bool) -> String {
        let (Split { group, cut, tied_cut: rival }, weights) = (split, WeightFormat::new(&self.built.alphabet.source));
        let (upper, lower) = (group.start..*cut, *cut..group.end);
        let key = match rival {
            _ if !is_cutting && group.len() == 2 => "fano-assign-both",
            _ if !is_cutting => "fano-assign",
            _ if group.len() == 2 => "fano-cut-pair",
            Some(rival) if rival > cut => "fano-cut-earlier",
            Some(_) => "fano-cut-later",
            None => "fano-cut",
        };
        t!(
            key,
            upper = self.name(upper.clone()),
            lower = self.name(lower.clone()),
            last = mention(self.construction.symbols[cut - 1]),
            rival = mention(self.construction.symbols[rival.unwrap_or(*cut) - 1]),
            p = weights.of(&self.construction.weight(upper)),
            q = weights.of(&self.construction.weight(lower)),
            difference = weights.of(&self.construction.difference(group, *cut)),
        )
    }

    fn remark(&self) -> String {
        let [length, huffman] = side_by_side([self.built.length, self.huffman_length], decimals);
        let is_optimal = length == huffman;
        let against_huffman =
            t!(if is_optimal { "fano-optimal" } else { "fano-beaten" }, length = &length, huffman = huffman);
        match self.inversion() {
            Some([likelier, rarer]) => {
                t!("fano-rarer", rarer = mention(rarer), likelier = mention(likelier), then = against_huffman)
            }
            None if let Some([other, _]) = apart([self.other_length, self.built.length], decimals) => {
                t!("fano-other-rule", other = other, then = against_huffman)
            }
            None => t!("fano-greedy", then = against_huffman),
        }
    }
}

impl PrefixConstruction for Fano {
    fn finished_code(&self) -> &FinishedCode {
        &self.built
    }

    fn steps(&self) -> usize {
        self.table_step() + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let (built, splits, moment) = (&self.built, &self.construction.splits, self.moment(step));
        let (narration, lines) = match moment {
            Moment::Start => (t!("fano-start"), 1..=1),
            Moment::Sorted => (t!("fano-sorted"), 1..=1),
            Moment::Cut(split) => (self.split_narration(&splits[split], true), 3..=4),
            Moment::Assign(split) => (self.split_narration(&splits[split], false), 5..=6),
            Moment::Table => (built.conclusion(), 2..=2),
            Moment::Remark => (self.remark(), 3..=4),
        };
        let (listing, below) = (Listing::new(t!("fano-listing"), lines), Row::fixed(152.0, vec![self.balance(moment)]));
        if matches!(moment, Moment::Table | Moment::Remark) {
            let lit = self.inversion().filter(|_| moment == Moment::Remark);
            return built.table_frame(built.tree.clone(), lit.as_slice().as_flattened(), below, &narration, listing);
        }
        let mut rows = tree_rows(self.growing_tree(moment), Some(self.table(moment)), below);
        rows[0].panels[0].stacks_last = true;
        built.frame(rows, &narration, listing)
    }

    fn question(&self, step: usize) -> Option<Draft> {
        self.ask(step)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("chapter-build"), 0), (t!("chapter-table"), self.table_step())]
    }
}
