//! Puts each step's frame together.

use super::run::SyncRun;
use super::steps::{DecodingStage, SyncStep, SynchronisingStage};
use crate::coding::code::spell;
use crate::coding::code::trie::ROOT;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::{self, word};
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::lessons::aifv::titles::titled_trees;
use crate::scene::Prominence;
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl SyncRun {
    fn decoding_frame(&self, stage: DecodingStage) -> Frame {
        let stream = Panel::diagram("stream", t!("sync-panel-stream"), self.drift_diagram(stage));
        let stream = stream.with_least_height(200.0).hero();
        let rows = vec![Row::filling(self.tree_panels(stage)), Row::filling(vec![stream])];
        let (narration, line) = self.narrate_decoding(stage);
        self.frame_of(rows, &narration, Listing::new(t!("sync-listing"), line..=line), false)
    }

    /// The code's trees. The decoder's undecided bits are lit as a path in the tree that it is using.
    fn tree_panels(&self, stage: DecodingStage) -> Vec<Panel> {
        let decoder_state = self.damaged.states[self.bits_arrived(stage)];
        let (active, undecided) = &self.automaton.states[decoder_state];
        let mut trees = self.trees.clone();
        let tree = &mut trees[*active];
        tree.nodes[ROOT].emphasis = Emphasis::Lit;
        tree.focus = Some(tree.emphasise(ROOT, undecided, Emphasis::Lit));

        let analysis = self.sent.code.analysis(self.alphabet.source.probabilities());
        let mut panels = titled_trees(trees, &analysis.tree_lengths);
        for (index, panel) in panels.iter_mut().enumerate() {
            panel.is_active = index == *active;
            panel.prominence = Prominence::Minor;
        }
        panels
    }

    fn synchronising_frame(&self, stage: SynchronisingStage) -> Frame {
        let rows = vec![Row::filling(vec![self.state_sets_panel(stage)])];
        let (narration, line) = self.narrate_synchronising(stage);
        let is_found = matches!(stage, SynchronisingStage::Summary);
        self.frame_of(rows, &narration, Listing::new(t!("sync-listing-string"), line..=line), is_found)
    }

    /// Adds what every step shows beside the stage. Until the synchronising string `is_found`, it is labelled as the
    /// goal.
    fn frame_of(&self, rows: Vec<Row>, narration: &str, listing: Listing, is_found: bool) -> Frame {
        let string = match &self.automaton.synchroniser {
            Some(string) if string.bits.is_empty() => word(&[]),
            // This figure is for copying, so a long string is not cut short.
            Some(string) => spell(&string.bits),
            None => t!("sync-none"),
        };
        let figures = vec![
            Stat::average_length(t!("figure-length"), Some(self.sent.code.length(&self.alphabet.source))),
            Stat::new(t!("figure-states"), self.automaton.states.len().to_string()),
            Stat::answer(t!(if is_found { "sync-figure-string" } else { "sync-figure-goal" }), string),
        ];
        let table = code_view::code_table(&self.sent.code, &self.alphabet);
        Frame::new(rows, Narration::naming(&self.alphabet, narration), listing, figures).with_table(table)
    }
}

impl Run for SyncRun {
    fn steps(&self) -> usize {
        self.numbering().count()
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.numbering().at(number);
        let frame = match step {
            SyncStep::Decoding { stage } => self.decoding_frame(stage),
            SyncStep::Synchronising { stage } => self.synchronising_frame(stage),
        };
        frame.with_motions(self.motions(step))
    }

    /// Of the code's numbers only the first, its mean length, is shown.
    fn workings(&self, _: usize) -> Vec<Working> {
        workings::of_code(&self.alphabet, &self.sent.code).into_iter().take(1).collect()
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next = self.numbering().at(number + 1);
        let SyncStep::Decoding { stage: DecodingStage::Bit { position } } = next else { return None };
        self.ask_about_bit(position)?.finish(number, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("sync-chapter-error"), 0), (t!("sync-chapter-string"), self.numbering().second_chapter_start())]
    }
}
