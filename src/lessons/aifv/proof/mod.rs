//! The proof that a binary AIFV code can be decoded with at most two bits of look-ahead.
//!
//! Read the bits from a codeword on as a binary fraction. After a leaf anything may follow, so the fraction can be anywhere
//! in the word's interval. After a master comes the output of T₁, which never starts with 00, so it is in the last three
//! quarters. Every longer codeword lies in the first quarter. So the symbols of one tree have *regions* that do not
//! overlap, and a region is decided by its word and two more bits. The symbol names the next tree, and so the argument
//! repeats along the message.

use std::ops::Range;
use std::rc::Rc;

use super::run::AifvRun;
use super::run_of;
use super::settings::{ORIGIN, RADIX, TABLE, TREES};
use super::tally_diagram::TALLY_HEIGHT;
use crate::coding::code::{Codeword, Radix, spell};
use crate::lesson::Opened;
use crate::lesson::frame::{Frame, Listing, Run};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::{Narration, mention};
use crate::lesson::number::interval_of;
use crate::lesson::shared::code_view::{TREE_PANELS, tree_name, word};
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::proof::check_size;
use crate::lesson::shared::transmission::{DecoderStep, light_path};
use crate::lesson::shared::workings;
use crate::lesson::solver::Solver;
use crate::lesson::working::Working;
use crate::scene::bar_stack::{BarStack, StackedBar, Upright};
use crate::scene::drawing::Colour;
use crate::scene::intervals::{Span, SpanStyle};
use crate::scene::stage::TITLE_HEIGHT;
use crate::scene::tree::{Emphasis, Tree};
use crate::scene::{Panel, Row};
use crate::wording::{self, t};

const THEOREM: &str = r"\text{delay} \le 2";
const SECOND_TREE: &str = r"T_1 \subseteq [\,0.01_2,\; 1\,)";
const LEAF: &str = r"R(x) = I(w)";
const MASTER: &str = r"R(x) = I(w) \setminus I(w00)";
const DISJOINT: &str = r"x \ne y \implies R(x) \cap R(y) = \emptyset";
const DECODE: &str = r"0.b_1 b_2 b_3 \ldots \in R(x)";

/// So many symbols of the message are decoded.
const MOST_DECODED: usize = 6;

pub fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    wording::learn([include_str!("en.ftl"), include_str!("ja.ftl")]);
    check_size(inputs.source_field(), inputs.source()?.len(), 2..=16)?;
    let run = run_of(inputs, solver)?;
    let code = &run.transmission.code;
    if code.radix() != Radix::BINARY || code.is_alphabetic() || code.trees().len() != 2 {
        let field = match () {
            () if code.is_alphabetic() => ORIGIN.name,
            () if code.radix() != Radix::BINARY => RADIX.name,
            () if inputs.uses_setting(&TREES) => TREES.name,
            () => TABLE.name,
        };
        return Err(Problem { field, text: t!("proof-aifv-error-kind") }.into());
    }

    // The likeliest symbols have the widest intervals, so they make the clearest examples.
    let ranked = run.alphabet.source.ranked().symbols;
    let first_that_leads_to = |next: usize| {
        let mut places = (0..2).flat_map(|tree| ranked.iter().map(move |&symbol| (tree, symbol)));
        places.find(|&(tree, symbol)| code.trees()[tree][symbol].next_tree() == next)
    };
    let mut steps = vec![DelayProofStep::Claim, DelayProofStep::SecondTree];
    steps.extend(
        [0, 1]
            .into_iter()
            .filter_map(first_that_leads_to)
            .map(|(tree, symbol)| DelayProofStep::Region { tree, symbol }),
    );
    steps.push(DelayProofStep::Disjoint);
    steps.extend((0..run.message_length().min(MOST_DECODED)).map(DelayProofStep::Decode));
    steps.push(DelayProofStep::Conclusion);
    Ok(Rc::new(DelayProof { run, steps }))
}

struct DelayProof {
    run: AifvRun,
    steps: Vec<DelayProofStep>,
}

#[derive(Clone, Copy)]
enum DelayProofStep {
    Claim,
    /// The output of T₁ never starts with 00.
    SecondTree,
    /// What may follow this symbol's word in this tree. There is one such step for a leaf, and one for a master.
    Region {
        tree: usize,
        symbol: usize,
    },
    Disjoint,
    /// The symbol at this position in the message is decoded.
    Decode(usize),
    Conclusion,
}

/// Where the bits from this codeword on can lie.
fn region(codeword: &Codeword) -> Range<f64> {
    let Range { start, end } = interval_of(codeword.digits(), Radix::BINARY);
    if codeword.next_tree() == 0 { start..end } else { start + (end - start) / 4.0..end }
}

impl DelayProof {
    fn words(&self, tree: usize) -> &[Codeword] {
        &self.run.transmission.code.trees()[tree]
    }

    /// The regions of a tree's symbols, or of one of them. `id` tells the spans of two bars apart.
    fn regions_bar(&self, tree: usize, only: Option<usize>, id: usize) -> StackedBar {
        let span = |(symbol, codeword): (usize, &Codeword)| {
            let labels = self.run.alphabet.labels(symbol, |name| format!("{name}  {}", word(codeword.digits())));
            Span::new(format!("region{id}-{symbol}"), region(codeword), labels, SpanStyle::Symbol(symbol))
        };
        let shown = self.words(tree).iter().enumerate().filter(|&(symbol, _)| only.is_none_or(|only| only == symbol));
        let mut spans: Vec<Span> = shown.map(span).collect();
        if tree == 1 {
            spans.push(Span::new("barred", 0.0..0.25, vec!["00".to_owned()], SpanStyle::Struck));
        }
        StackedBar::new(tree_name(tree), spans)
    }

    /// The word's interval, magnified, with a quarter for each pair of bits that could come next.
    fn quarters_bar(&self, tree: usize, symbol: usize) -> StackedBar {
        let codeword = &self.words(tree)[symbol];
        let quarter = |index: u8| {
            let is_continuation = index == 0 && codeword.next_tree() == 1;
            let style = if is_continuation { SpanStyle::Flagged } else { SpanStyle::Symbol(symbol) };
            let extent = f64::from(index) / 4.0..f64::from(index + 1) / 4.0;
            Span::new(format!("quarter{index}"), extent, vec![format!("{index:02b}")], style)
        };
        StackedBar::new(t!("proof-aifv-bar-next"), (0..4).map(quarter).collect())
            .magnifying(interval_of(codeword.digits(), Radix::BINARY))
    }

    /// The picture of a tree, with the path to a symbol lit. Below a master, the way on is flagged.
    fn lit_tree(&self, tree: usize, symbol: usize, step: usize) -> Tree {
        let codeword = &self.words(tree)[symbol];
        let mut picture = self.run.trees[tree].clone();
        light_path(&mut picture, codeword.digits(), codeword.digits().len(), step);
        if let Some(node) = picture.focus.filter(|_| codeword.next_tree() == 1) {
            picture.emphasise(node, &[0, 0], Emphasis::Flagged);
        }
        picture
    }

    fn tree_panel(tree: usize, picture: Tree) -> Panel {
        Panel::tree(TREE_PANELS[tree], tree_name(tree), picture).with_least_height(230.0)
    }

    /// Both trees over both bars of regions.
    fn overview(&self, has_regions: bool) -> Vec<Row> {
        let trees = (0..2).map(|tree| Self::tree_panel(tree, self.run.trees[tree].clone()));
        let bars = BarStack {
            bars: (0..2).map(|tree| self.regions_bar(tree, None, tree)).collect(),
            uprights: Upright::unit_interval(1.0),
        };
        let bars = Panel::diagram("regions", t!("proof-aifv-panel-regions"), bars);
        if has_regions {
            vec![Row::filling(trees.map(Panel::minor).collect()), Row::fixed(130.0, vec![bars.hero()])]
        } else {
            vec![Row::filling(trees.map(Panel::hero).collect())]
        }
    }

    /// One tree beside some bars.
    fn close_up(tree: usize, picture: Tree, bars: Vec<StackedBar>, uprights: Vec<Upright>) -> Vec<Row> {
        let bars = Panel::diagram("regions", t!("proof-aifv-panel-regions"), BarStack { bars, uprights });
        vec![Row::filling(vec![Self::tree_panel(tree, picture), bars.with_least_height(190.0).with_share(1.3).hero()])]
    }

    fn decoding(&self, index: usize, step: usize) -> (Vec<Row>, String) {
        let transmission = &self.run.transmission;
        let (tree, symbol, codeword) =
            (self.run.tree_at(index), transmission.message[index], transmission.codeword(index));
        // The real decoder stops looking as soon as one bit settles the matter. The proof always grants it both.
        let look_ahead = 2 * codeword.next_tree();
        let end = transmission.cursors[index + 1].position;
        let peeked: Vec<u8> = (end..end + look_ahead).map(|position| transmission.digit(position)).collect();
        let emitting =
            DecoderStep { peeked, ..transmission.decoder_step(transmission.decoding_steps_before(index + 1) - 1) };
        let seen = [codeword.digits(), &emitting.peeked].concat();
        let interval = interval_of(&seen, Radix::BINARY);
        // The interval is often too narrow for a label. So a line carries that, and runs up into the symbol's region.
        let fraction = format!("0.{}…", spell(&seen));
        let pointer = Upright::new("seen", f64::midpoint(interval.start, interval.end), fraction, Colour::Accent);
        let uprights = [pointer].into_iter().chain(Upright::unit_interval(1.0)).collect();
        let span = Span::new("seen", interval, Vec::new(), SpanStyle::Lit);
        let bars = vec![self.regions_bar(tree, None, 0), StackedBar::new(t!("proof-aifv-bar-seen"), vec![span])];
        let mut rows = Self::close_up(tree, self.lit_tree(tree, symbol, step), bars, uprights);
        let tape = transmission.decoding_tape(&self.run.alphabet, &emitting);
        let tape = Panel::tape("tape", t!("aifv-panel-decoding", radix = 2), tape).minor();
        rows.push(Row::fixed(TITLE_HEIGHT + TALLY_HEIGHT, vec![tape]));
        let text = t!(
            if look_ahead == 0 { "proof-aifv-decode-leaf" } else { "proof-aifv-decode-master" },
            tree = tree_name(tree),
            name = mention(symbol),
            word = word(codeword.digits()),
            next = word(&emitting.peeked)
        );
        (rows, text)
    }
}

impl Run for DelayProof {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn frame(&self, number: usize) -> Frame {
        let ((rows, text), line, statement, formula) = match self.steps[number] {
            DelayProofStep::Claim => {
                ((self.overview(false), t!("proof-aifv-claim")), 1, "proof-aifv-states-theorem", THEOREM)
            }
            DelayProofStep::SecondTree => {
                let rows = Self::close_up(
                    1,
                    self.run.trees[1].clone(),
                    vec![self.regions_bar(1, None, 0)],
                    Upright::unit_interval(1.0),
                );
                ((rows, t!("proof-aifv-second-tree")), 2, "proof-aifv-states-second-tree", SECOND_TREE)
            }
            DelayProofStep::Region { tree, symbol } => {
                let codeword = &self.words(tree)[symbol];
                let bars = vec![self.regions_bar(tree, Some(symbol), 0), self.quarters_bar(tree, symbol)];
                let rows = Self::close_up(tree, self.lit_tree(tree, symbol, number), bars, Vec::new());
                let (key, line, statement, formula) = if codeword.next_tree() == 0 {
                    ("proof-aifv-leaf", 3, "proof-aifv-states-leaf", LEAF)
                } else {
                    ("proof-aifv-master", 4, "proof-aifv-states-master", MASTER)
                };
                (
                    (rows, t!(key, name = mention(symbol), word = word(codeword.digits()), tree = tree_name(tree))),
                    line,
                    statement,
                    formula,
                )
            }
            DelayProofStep::Disjoint => {
                ((self.overview(true), t!("proof-aifv-disjoint")), 5, "proof-aifv-states-disjoint", DISJOINT)
            }
            DelayProofStep::Decode(index) => (self.decoding(index, number), 6, "proof-aifv-states-decode", DECODE),
            DelayProofStep::Conclusion => {
                ((self.overview(true), t!("proof-aifv-conclusion")), 7, "proof-aifv-states-theorem", THEOREM)
            }
        };
        let figures = length_figures(&self.run.alphabet, Some(self.run.analysis.average_length));
        let outline = Listing::new(t!("proof-aifv-listing"), line..=line);
        Frame::new(rows, Narration::naming(&self.run.alphabet, &text), outline, figures).stating(statement, formula)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut chapters = vec![(t!("proof-aifv-chapter-regions"), 0)];
        let decoding = self.steps.iter().position(|step| matches!(step, DelayProofStep::Decode(_)));
        chapters.extend(decoding.map(|number| (t!("chapter-decode"), number)));
        chapters
    }

    fn workings(&self, _: usize) -> Vec<Working> {
        workings::of_code(&self.run.alphabet, &self.run.transmission.code)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lessons::tests::{narration, open, panel_labels};

    #[test]
    fn the_tape_has_the_bits_that_the_decoder_looks_ahead_at() {
        // The message is sent as 11 01, and c is on a master of T₀.
        let session = open("aifv", "view=proof&source=a:0.45 b:0.3 c:0.2 d:0.05&message=cb&step=5");
        assert!(narration(&session).contains("at the master 11. It looks at two more bits, 01,"));
        let mut bits = panel_labels(&session, "tape");
        bits.retain(|label| ["0", "1"].contains(&label.as_str()));
        assert_eq!(bits.concat(), "1101");
        assert!(panel_labels(&session, "regions").contains(&"0.1101…".to_owned()));
    }

    #[test]
    fn the_regions_of_real_codes_do_not_overlap_and_hold_the_bits_that_are_sent() {
        for weights in ["9 6 4 1", "18 1 1", "9 1", "1 1", "50 20 10 8 5 4 2 1"] {
            let source = weights.parse().unwrap();
            let code = crate::aifv(&source).unwrap();
            for (tree, words) in code.trees().iter().enumerate() {
                let mut regions: Vec<_> = words.iter().map(region).collect();
                regions.sort_by(|one, other| one.start.total_cmp(&other.start));
                assert!(regions.windows(2).all(|pair| pair[0].end <= pair[1].start), "{weights}");
                assert!(tree == 0 || regions[0].start >= 0.25, "{weights}");
            }
            for seed in 0..20 {
                let message = source.sample(seed, 12);
                let bits = [code.encode(&message).unwrap(), vec![1, 1]].concat();
                assert!(region(&code.trees()[0][message[0]]).contains(&interval_of(&bits, Radix::BINARY).start));
            }
        }
    }
}
