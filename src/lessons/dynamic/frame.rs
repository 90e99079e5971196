//! Puts each step's frame together: the two trees, the two tapes of bits, and the row of nodes.

use super::run::DynamicRun;
use super::sent::SentBits;
use super::snapshot::DynamicSnapshot;
use super::steps::DynamicStep;
use super::trees::zero_node_key;
use crate::coding::dynamic::vitter::VitterTree;
use crate::lesson::frame::{Frame, Listing, Run, SideTable, Stat, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::question::Question;
use crate::lesson::shared::code_view::{symbol_table, tree_name, word};
use crate::lesson::working::Working;
use crate::scene::drawing::Align;
use crate::scene::legend::Key;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tape::{Bit, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Prominence, Row};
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

    fn workings(&self, number: usize) -> Vec<Working> {
        DynamicSnapshot::new(self, self.steps.at(number)).workings()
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
        let aifv_title = t!("dynamic-panel-aifv", tree = tree_name(self.aifv_tree_number()));
        let vitter = Panel::tree("vitter", t!("dynamic-panel-vitter"), self.vitter_picture(step_number));
        let aifv = Panel::tree("aifv", aifv_title, self.aifv_picture(step_number))
            .with_legend(vec![Key::master(t!("key-master")), Key::slave()]);
        let huffman_tape = Panel::tape("huffman-tape", t!("dynamic-panel-huffman-bits"), self.tape(&self.run.huffman));
        let aifv_tape = Panel::tape("aifv-tape", t!("dynamic-panel-aifv-bits"), self.tape(&self.run.aifv));
        let node_row = Panel::diagram("row", t!("dynamic-panel-row"), self.node_row());

        let [for_aifv, for_huffman_tape, for_aifv_tape, for_row] = self.prominences();
        let beside = if self.is_before_first_leaf() { self.plain_bits_table() } else { aifv.with_prominence(for_aifv) };
        let trees = vec![vitter.with_legend(vec![zero_node_key()]).hero(), beside];
        let tapes = vec![huffman_tape.with_prominence(for_huffman_tape), aifv_tape.with_prominence(for_aifv_tape)];
        vec![Row::filling(trees), Row::fixed(92.0, tapes), Row::fixed(84.0, vec![node_row.with_prominence(for_row)])]
    }

    /// How much the AIFV tree, Huffman's tape, AIFV's tape and the row of nodes matter at this step.
    fn prominences(&self) -> [Prominence; 4] {
        use Prominence::{Minor, OnRequest, Usual};
        if self.is_before_first_leaf() {
            // The tree is one node, so only the plain bits and the message have something to show.
            return [OnRequest, Usual, OnRequest, OnRequest];
        }
        // The AIFV tree does not follow the changes, so it stays one node until the second symbol.
        let for_aifv = if self.code.tree.size() == 1 { OnRequest } else { Minor };
        // The row explains the changes. Where a step is a whole symbol, or the summary, the two codes are compared.
        if self.run.steps.shows_changes && !matches!(self.step, DynamicStep::Summary) {
            [for_aifv, Minor, OnRequest, Usual]
        } else {
            [for_aifv, Usual, Usual, OnRequest]
        }
    }

    /// The plain bits of each symbol, which are all that an empty tree sends for it.
    pub fn plain_bits_table(&self) -> Panel {
        let alphabet = &self.run.alphabet;
        let empty_tree = VitterTree::new(alphabet.len());
        let row = |symbol: usize| {
            let bits = self.run.escape.bits(&empty_tree, symbol);
            let cells = vec![Cell::Symbol(alphabet.chips[symbol].clone()), Cell::Strong(word(&bits))];
            TableRow::new(symbol, cells, Emphasis::lit_if(self.symbol == Some(symbol)))
        };
        let columns = vec![alphabet.symbol_column(), Column::new(t!("dynamic-column-plain"), 6.5, Align::Middle)];
        Panel::table("plain", t!("dynamic-panel-plain"), Table::windowed(columns, alphabet.len(), self.symbol, row))
    }

    /// The message, with the bits that one code has sent for it so far.
    pub fn tape(&self, sent: &SentBits) -> Tape {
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

    /// A symbol's codeword in this AIFV tree, or with `None` in Huffman's, as it was when the current symbol was sent.
    pub fn word_of(&self, symbol: usize, aifv_tree: Option<usize>) -> String {
        let codeword = self.run.escape.spell(&self.code.tree, aifv_tree, symbol);
        let written = self.run.written(&self.code.tree, symbol, &codeword.digits);
        if codeword.next == 0 { written } else { format!("{written} →{}", tree_name(codeword.next)) }
    }

    /// Every symbol's codeword in both codes.
    fn code_table(&self) -> SideTable {
        let headers = vec![t!("method-huffman"), tree_name(self.aifv_tree_number())];
        let table = symbol_table(&self.run.alphabet, headers, |symbol| {
            vec![self.word_of(symbol, None), self.word_of(symbol, self.code.state)]
        });
        if self.symbol.is_some() { SideTable { title: t!("dynamic-table"), ..table } } else { table }
    }
}
