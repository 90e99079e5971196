//! The frames that give out the canonical codewords, one symbol at a time.

use super::Rewriting;
use crate::coding::code::spell;
use crate::coding::prefix::canonical::successor;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::narration::mention;
use crate::lesson::number::interval_of;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::{grown_to, word};
use crate::lesson::shared::panels::tree_rows;
use crate::lesson::shared::transmission::light_path;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Intervals, Span, SpanStyle, even_ticks};
use crate::scene::table::{Cell, Column, Table, TableRow, Tone};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

impl Rewriting {
    fn word_at(&self, place: usize) -> &[u8] {
        self.finished.word(self.order[place])
    }

    /// How many zeros the word at this place has got at its end, to reach its length.
    fn added_zeros(&self, place: usize) -> usize {
        self.word_at(place).len() - place.checked_sub(1).map_or(0, |before| self.word_at(before).len())
    }
}

fn listing(line: usize) -> Listing {
    Listing::new(t!("huffman-canonical-listing"), line..=line)
}

/// The frame in which the first `given` symbols have their words.
pub fn frame(rewriting: &Rewriting, given: usize) -> Frame {
    let finished = &rewriting.finished;
    let mut tree = grown_to(&finished.tree, (0..given).map(|place| rewriting.word_at(place)));
    let (text, line) = match given.checked_sub(1) {
        None if rewriting.levels.is_empty() => (t!("huffman-canonical-sort"), 1),
        None => (t!("huffman-canonical-sort-limited"), 1),
        Some(place) => {
            let digits = rewriting.word_at(place);
            light_path(&mut tree, digits, digits.len(), given);
            describe_word(rewriting, place)
        }
    };
    let table = Panel::table("words", t!("huffman-panel-canonical"), table(rewriting, given)).hero();
    let mut rows = tree_rows(tree, Some(table), intervals(rewriting, given));
    rows[0].panels[0].prominence = if given == 0 { Prominence::OnRequest } else { Prominence::Usual };
    finished.frame(rows, &text, listing(line))
}

pub fn table_frame(rewriting: &Rewriting) -> Frame {
    let finished = &rewriting.finished;
    let below = intervals(rewriting, rewriting.order.len());
    finished.table_frame(finished.tree.clone(), &[], below, &t!("huffman-canonical-table"), listing(5))
}

/// The narration, and the line of the pseudocode.
fn describe_word(rewriting: &Rewriting, place: usize) -> (String, usize) {
    let zeros = rewriting.added_zeros(place);
    let (key, line) = match (place, zeros) {
        (0, _) => ("huffman-canonical-first", 2),
        (_, 0) => ("huffman-canonical-next", 4),
        _ => ("huffman-canonical-longer", 5),
    };
    let digits = rewriting.word_at(place);
    let text = t!(
        key,
        name = mention(rewriting.order[place]),
        before = word(rewriting.word_at(place.saturating_sub(1))),
        sum = word(&digits[..digits.len() - zeros]),
        length = digits.len(),
        word = word(digits)
    );
    (text, line)
}

fn table(rewriting: &Rewriting, given: usize) -> Table {
    let alphabet = &rewriting.finished.alphabet;
    let row = |place: usize| {
        let digits = spell(rewriting.word_at(place));
        let is_current = place + 1 == given;
        let (counted, zeros) = digits.split_at(digits.len() - rewriting.added_zeros(place));
        let tone = if is_current { Tone::Lit } else { Tone::Strong };
        let written = Cell::Digits(vec![(counted.to_owned(), Tone::Strong), (zeros.to_owned(), tone)]);
        let cells = vec![
            Cell::Symbol(alphabet.chips[rewriting.order[place]].clone()),
            Cell::text(digits.len()),
            if place < given { written } else { Cell::Awaited },
        ];
        TableRow { id: rewriting.order[place], ..TableRow::new(place, cells, Emphasis::lit_if(is_current)) }
    };
    let columns = vec![
        alphabet.symbol_column(),
        Column::new(t!("huffman-column-length"), 4.0, Align::Middle),
        Column::new(t!("column-codeword"), 8.0, Align::Start),
    ];
    Table::windowed(columns, rewriting.order.len(), given.checked_sub(1), row)
}

/// The words' intervals, which lie end to end.
fn intervals(rewriting: &Rewriting, given: usize) -> Row {
    let span = |place: usize| {
        let digits = rewriting.word_at(place);
        let extent = interval_of(digits, rewriting.finished.code.radix());
        Span::new(format!("word{place}"), extent, vec![spell(digits)], SpanStyle::Symbol(rewriting.order[place]))
    };
    let bar = Intervals { spans: (0..given).map(span).collect(), ticks: even_ticks(&["0", "1"]), detail: None };
    let panel = Panel::diagram("intervals", t!("huffman-panel-intervals"), bar);
    Row::strip(if given == 0 { panel.on_request() } else { panel.minor() })
}

/// Asks for the word at this place, which is not the first.
pub fn question(rewriting: &Rewriting, place: usize) -> Draft {
    let radix = rewriting.finished.code.radix();
    let (before, right) = (rewriting.word_at(place - 1), rewriting.word_at(place));
    let zeros = vec![0; rewriting.added_zeros(place)];
    let name = mention(rewriting.order[place]);
    let mut draft = Draft::new(t!("quiz-huffman-canonical", name = name, length = right.len(), before = word(before)));
    let (rule, _) = describe_word(rewriting, place);
    // The mistakes are to leave out either half of the rule, to take them in the wrong order, and to skip a word.
    let extended = [before, &zeros].concat();
    let wrong = [successor(before, radix), successor(&extended, radix), Some(extended), successor(right, radix)];
    for digits in [right.to_vec()].into_iter().chain(wrong.into_iter().flatten()) {
        draft.offer(word(&digits), digits == right, rule.clone());
    }
    draft
}
