//! Vitter's tree following a stream of symbols, and the AIFV rewrite of each word beside it.

mod narration;
mod pictures;
mod question;
mod queue_diagram;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::dynamic::DynamicCode;
use crate::coding::dynamic::rewrite::{self, DynamicCodeword};
use crate::coding::dynamic::vitter::{VitterEvent, VitterTree};
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::inputs::{Inputs, Memoryless, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::number::grouped;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::wording::t;

const BY: Setting = Setting::new("by", SettingKind::Choice(&["change", "symbol"]));
const SYMBOLS_PER_CHECKPOINT: usize = 512;

pub static LESSON: Lesson = Lesson {
    id: "dynamic",
    defaults: "source=a:0.7 b:0.1 c:0.1 d:0.05 e:0.05&length=30&seed=10&by=change",
    examples: &[
        ("five", ""),
        ("word", "text=abracadabra"),
        ("skewed", "source=a:0.9 b:0.05 c:0.05&length=200&by=symbol"),
        ("shift", "source=a:1 b:1 c:1 d:1&message=aaaaaaaabcdddddddddddddddddddd&by=symbol"),
    ],
    source_kind: Some(&Memoryless),
    has_message: true,
    settings: &[BY],
    poster: ("by=symbol&step=16", "vitter"),
    content: content!(dynamic),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}&{}", dice.source(dice.symbols, 10), dice.drawn_message(8))
}

/// One code's output.
#[derive(Default)]
struct Sent {
    digits: Vec<u8>,
    /// Where each symbol's word starts, and then the end.
    starts: Vec<usize>,
}

impl Sent {
    fn word(&self, index: usize) -> &[u8] {
        &self.digits[self.starts[index]..self.starts[index + 1]]
    }
}

/// What is sent for a symbol: a path, and then plain bits if the symbol is new.
fn split_word<'word>(tree: &VitterTree, symbol: usize, digits: &'word [u8]) -> (&'word [u8], &'word [u8]) {
    digits.split_at(digits.len() - if tree.is_new(symbol) { tree.raw_bits() as usize } else { 0 })
}

fn written_word(tree: &VitterTree, symbol: usize, digits: &[u8]) -> String {
    match split_word(tree, symbol, digits) {
        (path, []) => word(path),
        (path, raw) => format!("{}+{}", word(path), word(raw)),
    }
}

struct DynamicRun {
    alphabet: Alphabet,
    message: Rc<[usize]>,
    /// Huffman's, and then AIFV's.
    sent: [Sent; 2],
    checkpoints: Vec<DynamicCode>,
    /// Each symbol's first step, and then the last step.
    starts: Vec<usize>,
}

/// One step.
struct Moment<'run> {
    run: &'run DynamicRun,
    /// The symbols sent, with the one in hand.
    count: usize,
    /// The symbol in hand.
    symbol: Option<usize>,
    /// The code as it sent that symbol, or as it is now.
    code: DynamicCode,
    /// The last change to the tree, and the tree that it left.
    change: Option<(VitterEvent, VitterTree)>,
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let (message, shows_changes) = (inputs.message(&source)?, inputs.value(&BY)? == 0);
    let (mut code, mut word) = (DynamicCode::new(source.len(), true), DynamicCodeword::default());
    let (mut sent, mut checkpoints, mut starts) = (<[Sent; 2]>::default(), Vec::new(), vec![1]);
    for (index, &symbol) in message.iter().enumerate() {
        checkpoints.extend((index % SYMBOLS_PER_CHECKPOINT == 0).then(|| code.clone()));
        for (sent, state) in sent.iter_mut().zip([None, code.state]) {
            rewrite::spell(&code.tree, state, symbol, &mut word);
            sent.starts.push(sent.digits.len());
            sent.digits.extend(&word.digits);
        }
        let mut changes = 0;
        code.learn(symbol, word.next, |_, _| changes += 1);
        starts.push(starts[index] + 1 + if shows_changes { changes } else { 0 });
    }
    checkpoints.push(code);
    for sent in &mut sent {
        sent.starts.push(sent.digits.len());
    }
    Ok(Rc::new(DynamicRun { alphabet: Alphabet::new(source), message: message.into(), sent, checkpoints, starts }))
}

impl DynamicRun {
    fn code_before(&self, index: usize) -> DynamicCode {
        let latest = index / SYMBOLS_PER_CHECKPOINT;
        let (mut code, mut word) = (self.checkpoints[latest].clone(), DynamicCodeword::default());
        for &symbol in &self.message[latest * SYMBOLS_PER_CHECKPOINT..index] {
            code.send(symbol, &mut word);
        }
        code
    }

    fn moment(&self, step: usize) -> Moment<'_> {
        let index = self.starts.partition_point(|&start| start <= step).saturating_sub(1);
        let (code, symbol) = (self.code_before(index), self.message.get(index).copied().filter(|_| step > 0));
        let (mut change, mut at) = (None, self.starts[index]);
        if let Some(symbol) = symbol {
            code.tree.clone().update(symbol, |tree, event| {
                at += 1;
                if at == step {
                    change = Some((event, tree.clone()));
                }
            });
        }
        Moment { run: self, count: index + usize::from(symbol.is_some()), symbol, code, change }
    }
}

impl Moment<'_> {
    fn figures(&self) -> Vec<Stat> {
        let [huffman, aifv] = self.run.sent.each_ref().map(|sent| sent.starts[self.count]);
        let rate = |bits: usize| (self.count > 0).then(|| bits as f64 / self.count as f64);
        vec![
            Stat::average_length(t!("dynamic-figure-huffman"), rate(huffman)),
            Stat::number(t!("dynamic-figure-aifv"), rate(aifv)),
            Stat::number(t!("figure-entropy"), self.run.alphabet.source.entropy()),
            Stat::new(t!("dynamic-figure-bits"), format!("{} / {}", grouped(huffman), grouped(aifv))),
        ]
    }
}

impl Run for DynamicRun {
    fn steps(&self) -> usize {
        self.starts[self.message.len()] + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moment(step);
        let (narration, lit) = moment.narration(step);
        Frame::new(
            moment.rows(step),
            Narration::naming(&self.alphabet, &narration),
            Listing::new(t!("dynamic-listing"), lit),
            moment.figures(),
        )
        .with_table(moment.table())
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("dynamic-chapter-symbols"), 0), (t!("chapter-result"), self.steps() - 1)]
    }

    fn streams(&self) -> Vec<Stream> {
        vec![Stream { symbols: self.message.clone(), starts: self.starts.clone(), shown_step: 0 }]
    }
}
