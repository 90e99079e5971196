//! What the player asks of the lesson: the frame of each step, the questions, the chapters and the streams.

use super::dictionary::Dictionary;
use super::run::TunstallRun;
use super::steps::{GrowthStep, ParseCodeKind, TunstallStep};
use super::{narration, pictures, question, tape, working};
use crate::lesson::frame::{Frame, Run, Stat, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::number::quantity;
use crate::lesson::question::Question;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::panels::tree_panel;
use crate::lesson::working::Working;
use crate::scene::tape::Tape;
use crate::scene::tree::Tree;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// The table on the stage has room for this many codewords. With more, a table that scrolls is put beside the stage.
const CODEWORDS_ON_STAGE: usize = 12;
const LEGEND_HEIGHT: f64 = 40.0;
const SENT_TAPE_HEIGHT: f64 = 128.0;

impl Run for TunstallRun {
    fn steps(&self) -> usize {
        self.steps.count()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.steps.get(number);
        match step {
            TunstallStep::Grow(growth) => self.assemble(step, self.growth_rows(growth, false)),
            TunstallStep::Parse { kind: ParseCodeKind::Tunstall, position } => {
                let frame = self.assemble(step, self.tunstall_parsing_rows(position, number));
                if self.codeword_count > CODEWORDS_ON_STAGE {
                    frame.with_table(pictures::side_table(self, &self.tunstall, 0))
                } else {
                    frame
                }
            }
            TunstallStep::IntroduceAivf { tree } => {
                let picture = pictures::tree_with_codewords(self, &self.aivf.code, tree);
                let rows = self.aivf_rows(tree, picture, 0, tape::before_parsing(self));
                self.assemble(step, rows).with_table(pictures::side_table(self, &self.aivf, tree))
            }
            TunstallStep::Parse { kind: ParseCodeKind::Aivf, position } => {
                let state = self.aivf.state_after(position);
                let picture = pictures::parsing_tree(self, &self.aivf, &state, number);
                let tape = tape::while_parsing(self, &self.aivf, &state);
                let rows = self.aivf_rows(state.phrase.tree, picture, state.next_tree(), tape);
                self.assemble(step, rows).with_table(pictures::side_table(self, &self.aivf, state.phrase.tree))
            }
            TunstallStep::CompareRates => self.assemble(step, self.rate_rows()),
        }
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, self.steps.get(number))
    }

    fn question(&self, number: usize) -> Option<Question> {
        let draft = question::answered_by(self, self.steps.get(number + 1))?;
        draft.finish(number, Some(&self.alphabet))
    }

    /// The table of phrases is sorted by probability, so its first row would give away which leaf is expanded next.
    fn asking_frame(&self, number: usize) -> Frame {
        match self.steps.get(number) {
            step @ TunstallStep::Grow(growth) if self.question(number).is_some() => {
                self.assemble(step, self.growth_rows(growth, true))
            }
            _ => self.frame(number).without_room_on_tapes(),
        }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("tunstall-chapter-grow"), 0),
            (t!("tunstall-chapter-parse"), self.steps.tunstall_parsing),
            (t!("method-aivf"), self.steps.aivf_introduction),
            (t!("tunstall-chapter-rates"), self.steps.rates),
        ]
    }

    /// Each code reads the message once, with one step for each symbol.
    fn streams(&self) -> Vec<Stream> {
        vec![
            Stream::even(self.message.clone(), self.steps.tunstall_parsing, 1, 0),
            Stream::even(self.message.clone(), self.steps.aivf_parsing, 1, 0),
        ]
    }
}

impl TunstallRun {
    /// Makes a frame of a step's rows, by adding its narration, its pseudocode and the figures of the code on show.
    fn assemble(&self, step: TunstallStep, rows: Vec<Row>) -> Frame {
        let dictionary = self.dictionary(step.code_kind());
        let mut figures = length_figures(&self.alphabet, Some(self.rate(dictionary)));
        // The first figure is the average codeword length of other lessons. Here it is called the rate.
        figures[0].label = t!("figure-rate");
        figures.push(Stat::number(t!("tunstall-figure-phrase"), dictionary.code.mean_length));
        // These are the finished tree's figures, so they are only goals while it grows.
        if matches!(step, TunstallStep::Grow(growth) if growth != GrowthStep::AssignCodewords) {
            figures[0].label = t!("tunstall-figure-goal-rate");
            figures[2].label = t!("tunstall-figure-goal-redundancy");
            figures[3].label = t!("tunstall-figure-goal-phrase");
        }

        let (text, listing) = narration::describe(self, step);
        Frame::new(rows, Narration::naming(&self.alphabet, &text), listing, figures)
    }

    fn growth_rows(&self, step: GrowthStep, hides_answer: bool) -> Vec<Row> {
        let tree = tree_panel("tree", t!("tunstall-panel-tree"), pictures::growing_tree(self, step)).hero();
        let table = pictures::growing_table(self, step, hides_answer);
        vec![Row::filling(vec![tree, table]), Row::strip(pictures::mean_length_bar(self, step))]
    }

    fn tunstall_parsing_rows(&self, position: usize, step_number: usize) -> Vec<Row> {
        let state = self.tunstall.state_after(position);
        let picture = pictures::parsing_tree(self, &self.tunstall, &state, step_number);
        let tree = tree_panel("tree", t!("tunstall-panel-tree"), picture).hero();
        let sent_node = if state.ends_phrase() { Some(state.node()) } else { None };
        let table = pictures::codeword_table(self, sent_node);
        vec![Row::filling(vec![tree, table]), tape_row(tape::while_parsing(self, &self.tunstall, &state))]
    }

    /// Two AIVF trees over the tape. `picture` shows `active_tree`, which is the one in use.
    ///
    /// T₀ is always on the left. While it is in use, the right shows `next_tree`, or T₁ if that is T₀ again.
    fn aivf_rows(&self, active_tree: usize, picture: Tree, next_tree: usize, tape: Tape) -> Vec<Row> {
        let code = &self.aivf.code;
        let active_panel = pictures::aivf_panel(self, active_tree, picture, true);
        let idle_panel =
            |tree: usize| pictures::aivf_panel(self, tree, pictures::tree_with_codewords(self, code, tree), false);
        let panels = if code.trees.len() == 1 {
            vec![active_panel]
        } else if active_tree == 0 {
            vec![active_panel, idle_panel(next_tree.max(1))]
        } else {
            vec![idle_panel(0), active_panel]
        };
        vec![Row::filling(panels), Row::fixed(LEGEND_HEIGHT, vec![pictures::aivf_legend()]), tape_row(tape)]
    }

    /// The two codes side by side: in the long run, and then on this message.
    fn rate_rows(&self) -> Vec<Row> {
        vec![
            Row::filling(vec![pictures::rate_table(self), pictures::rate_bars(self).hero()]),
            self.sent_tape_row("tunstall-tape", &self.tunstall),
            self.sent_tape_row("tape", &self.aivf),
        ]
    }

    fn sent_tape_row(&self, id: &'static str, dictionary: &Dictionary) -> Row {
        let phrase_count = dictionary.phrases.len();
        let title = t!(
            "tunstall-panel-sent",
            method = pictures::code_name(dictionary.kind),
            phrases = quantity(phrase_count),
            total = quantity(phrase_count * self.codeword_length()),
        );
        Row::fixed(SENT_TAPE_HEIGHT, vec![Panel::tape(id, title, tape::after_parsing(self, dictionary))])
    }
}

fn tape_row(tape: Tape) -> Row {
    Row::strip(Panel::tape("tape", t!("tunstall-panel-tape"), tape))
}
