//! Puts each step's frame together: the two trees, the two tapes of bits, and the row of nodes.

use super::run::DynamicRun;
use super::sent::{SentBits, written_codeword};
use super::snapshot::DynamicSnapshot;
use crate::coding::dynamic::rewrite::{self, DynamicCodeword};
use crate::lesson::frame::{Frame, Listing, Run, SideTable, Stat, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::{symbol_table, tree_name};
use crate::scene::drawing::{Colour, Part};
use crate::scene::legend::Key;
use crate::scene::tape::{Bit, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::{Panel, Row};
use crate::wording::t;

impl Run for DynamicRun {
    fn steps(&self) -> usize {
        self.steps.summary() + 1
    }

    fn frame(&self, number: usize) -> Frame {
        let snapshot = DynamicSnapshot::new(self, self.steps.at(number));
        let (narration, lines) = snapshot.narration();
        Frame::new(
            snapshot.rows(number),
            Narration::naming(&self.alphabet, &narration),
            Listing::new(t!("dynamic-listing"), lines),
            snapshot.figures(),
        )
        .with_table(snapshot.code_table())
    }

    fn question(&self, number: usize) -> Option<Question> {
        self.ask_between(self.steps.at(number), self.steps.at(number + 1))?.finish(number, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("dynamic-chapter-symbols"), 0), (t!("chapter-result"), self.steps.summary())]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream { symbols: self.message.clone(), starts: self.steps.starts.clone(), shown_step: 0 }]
    }
}

impl DynamicSnapshot<'_> {
    fn rows(&self, step_number: usize) -> Vec<Row> {
        let zero_node_key = Key {
            sample: vec![Part::rounded(14.0, 14.0, 3.0).stroke(Colour::Line, 1.5).dashed(true)],
            label: t!("dynamic-key-zero"),
        };
        let aifv_title = t!("dynamic-panel-aifv", tree = tree_name(self.aifv_tree_number()));
        let trees = vec![
            Panel::tree("vitter", t!("dynamic-panel-vitter"), self.vitter_picture(step_number))
                .with_legend(vec![zero_node_key]),
            Panel::tree("aifv", aifv_title, self.aifv_picture(step_number))
                .with_legend(vec![Key::master(t!("key-master")), Key::slave()])
                .minor(),
        ];
        let tapes = vec![
            Panel::tape("huffman-tape", t!("dynamic-panel-huffman-bits"), self.tape(&self.run.huffman)),
            Panel::tape("aifv-tape", t!("dynamic-panel-aifv-bits"), self.tape(&self.run.aifv)).minor(),
        ];
        let node_row = Panel::diagram("row", t!("dynamic-panel-row"), self.node_row());
        vec![Row::filling(trees), Row::fixed(92.0, tapes), Row::fixed(84.0, vec![node_row])]
    }

    /// The message, with the bits that one code has sent for it so far.
    fn tape(&self, sent: &SentBits) -> Tape {
        let group = |index: usize| {
            let state = if index >= self.sent_count {
                TapeState::Ahead
            } else if index + 1 == self.sent_count && self.symbol.is_some() {
                TapeState::Current
            } else {
                TapeState::Done
            };
            let bit = |(position, &digit): (usize, &u8)| Bit { position: position as isize, digit, state };
            let digits = if state == TapeState::Ahead { &[] } else { sent.codeword(index) };
            let chip = self.run.alphabet.chips[self.run.message[index]].clone();
            TapeGroup {
                symbols: vec![TapeSymbol { position: index, chip, state }],
                bits: (sent.bits_for(index)..).zip(digits).map(bit).collect(),
            }
        };
        Tape::of_message(self.run.message.len(), self.sent_count, group)
    }

    fn figures(&self) -> Vec<Stat> {
        let huffman = self.run.huffman.bits_for(self.sent_count);
        let aifv = self.run.aifv.bits_for(self.sent_count);
        let rate = |bits: usize| (self.sent_count > 0).then(|| bits as f64 / self.sent_count as f64);
        vec![
            Stat::average_length(t!("dynamic-figure-huffman"), rate(huffman)),
            Stat::number(t!("dynamic-figure-aifv"), rate(aifv)),
            Stat::number(t!("figure-entropy"), self.run.alphabet.source.entropy()),
            Stat::new(t!("dynamic-figure-bits"), format!("{} / {}", grouped(huffman), grouped(aifv))),
        ]
    }

    /// Every symbol's codeword in both codes, as they were when the current symbol was sent.
    fn code_table(&self) -> SideTable {
        let cell = |symbol: usize, aifv_tree: Option<usize>| {
            let mut codeword = DynamicCodeword::default();
            rewrite::spell(&self.code.tree, aifv_tree, symbol, &mut codeword);
            let written = written_codeword(&self.code.tree, symbol, &codeword.digits);
            if codeword.next == 0 { written } else { format!("{written} →{}", tree_name(codeword.next)) }
        };
        let headers = vec![t!("method-huffman"), tree_name(self.aifv_tree_number())];
        let table =
            symbol_table(&self.run.alphabet, headers, |symbol| vec![cell(symbol, None), cell(symbol, self.code.state)]);
        if self.symbol.is_some() { SideTable { title: t!("dynamic-table"), ..table } } else { table }
    }
}
