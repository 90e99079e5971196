//! Puts each step's frame together.

use super::run::SyncRun;
use super::steps::{DecodingStage, SyncStep, SynchronisingStage};
use crate::coding::code::spell;
use crate::coding::code::trie::ROOT;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::{self, word};
use crate::scene::Prominence;
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl SyncRun {
    fn decoding_frame(&self, stage: DecodingStage) -> Frame {
        let stream = Panel::diagram("stream", t!("sync-panel-stream"), self.drift_diagram(stage));
        let rows = vec![Row::filling(self.tree_panels(stage)), Row::fixed(200.0, vec![stream])];
        let (narration, line) = self.narrate_decoding(stage);
        self.frame_of(rows, &narration, Listing::new(t!("sync-listing"), line..=line))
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
        let mut panels = code_view::tree_panels(trees, &analysis.tree_lengths);
        for (index, panel) in panels.iter_mut().enumerate() {
            panel.is_active = index == *active;
            panel.prominence = Prominence::Minor;
        }
        panels
    }

    fn synchronising_frame(&self, stage: SynchronisingStage) -> Frame {
        let rows = vec![Row::filling(vec![self.state_sets_panel(stage)])];
        let (narration, line) = self.narrate_synchronising(stage);
        self.frame_of(rows, &narration, Listing::new(t!("sync-listing-string"), line..=line))
    }

    /// Adds what every step shows beside the stage.
    fn frame_of(&self, rows: Vec<Row>, narration: &str, listing: Listing) -> Frame {
        let string = match &self.automaton.synchroniser {
            Some(string) if string.bits.is_empty() => word(&[]),
            // This figure is for copying, so a long string is not cut short.
            Some(string) => spell(&string.bits),
            None => t!("sync-none"),
        };
        let figures = vec![
            Stat::average_length(t!("figure-length"), Some(self.sent.code.length(&self.alphabet.source))),
            Stat::new(t!("figure-states"), self.automaton.states.len().to_string()),
            Stat::answer(t!("sync-figure-string"), string),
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
        match self.numbering().at(number) {
            SyncStep::Decoding { stage } => self.decoding_frame(stage),
            SyncStep::Synchronising { stage } => self.synchronising_frame(stage),
        }
    }

    fn question(&self, number: usize) -> Option<Question> {
        let next = self.numbering().at(number + 1);
        let SyncStep::Decoding { stage: DecodingStage::Bit { position } } = next else { return None };
        self.ask_next_state(position).finish(number, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("sync-chapter-error"), 0), (t!("sync-chapter-string"), self.numbering().second_chapter_start())]
    }
}
