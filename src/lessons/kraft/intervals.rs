//! The pictures of the chapter on Kraft's sum. Each codeword is the interval of the numbers that start with its digits,
//! and the widths of those intervals are laid end to end.

use super::ruler_diagram::RulerDiagram;
use super::run::KraftRun;
use super::steps::KraftSumStep;
use crate::coding::code::{TreeCode, spell};
use crate::lesson::number::interval_of;
use crate::lesson::shared::code_view;
use crate::lesson::shared::panels::{list_height, tree_panel};
use crate::lesson::shared::transmission::light_path;
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle, even_ticks};
use crate::scene::legend::Key;
use crate::scene::table::{Cell, Column, Table, TableRow, rows_near};
use crate::scene::tree::{Emphasis, Look};
use crate::scene::{Panel, Row};
use crate::wording::t;

const SUM_BAR_HEIGHT: f64 = 124.0;
/// The ruler has rows for words of up to this many digits.
const RULER_DIGITS: usize = 4;

/// The ruler at the start, and then the table and the tree over the bar of the sum. The step's number identifies its
/// trip down the tree.
pub fn rows(run: &KraftRun, step: KraftSumStep, step_number: usize) -> Vec<Row> {
    let table = codeword_table(run, step);
    if step == KraftSumStep::Start {
        return vec![Row::filling(vec![ruler(run).hero()]), Row::filling(vec![table.on_request()])];
    }
    vec![
        Row::filling(vec![code_tree(run, step, step_number).on_request(), table.hero()]),
        Row::fixed(SUM_BAR_HEIGHT, vec![sum_bar(run, step)]),
    ]
}

/// All the short words on the unit interval, with the code's own in colour. The quiz is about to ask for a width, so
/// none is written.
fn ruler(run: &KraftRun) -> Panel {
    let codewords = run.alphabet.chips.iter().cloned().zip(run.code.words.iter().cloned()).collect();
    let ruler = RulerDiagram { radix: run.code.radix, most_digits: RULER_DIGITS, codewords, has_widths: false };
    Panel::diagram("ruler", t!("kraft-panel-ruler"), ruler)
}

/// How many codewords have been added to the sum by the end of this step.
fn codewords_added(run: &KraftRun, step: KraftSumStep) -> usize {
    match step {
        KraftSumStep::Start => 0,
        KraftSumStep::AddCodeword { symbol } => symbol + 1,
        KraftSumStep::Finish => run.code.words.len(),
    }
}

/// Each codeword beside its interval. The newest is lit, and an earlier one that it overlaps is flagged.
pub fn codeword_table(run: &KraftRun, step: KraftSumStep) -> Panel {
    let codewords = &run.code.words;
    let added = codewords_added(run, step);
    let newest = match step {
        KraftSumStep::AddCodeword { symbol } => Some(symbol),
        KraftSumStep::Start | KraftSumStep::Finish => None,
    };
    let overlapped = newest.and_then(|symbol| run.first_overlap(symbol));

    let row = |symbol: usize| {
        let bar = if symbol < added {
            let interval = interval_of(&codewords[symbol], run.code.radix);
            Cell::Bar(vec![Span::new("", interval, vec![run.width_text(symbol)], SpanStyle::Symbol(symbol))])
        } else {
            Cell::Empty
        };
        let cells =
            vec![Cell::Symbol(run.alphabet.chips[symbol].clone()), Cell::Strong(spell(&codewords[symbol])), bar];
        let emphasis =
            if overlapped == Some(symbol) { Emphasis::Flagged } else { Emphasis::lit_if(newest == Some(symbol)) };
        TableRow::new(symbol, cells, emphasis)
    };
    // The overlapped codeword must have a row, however far it is from the newest.
    let mut shown: Vec<usize> = rows_near(codewords.len(), newest).chain(overlapped).collect();
    shown.sort_unstable();
    shown.dedup();

    let tick_labels: &[&str] = match run.code.radix.get() {
        2 => &["0", "¼", "½", "¾", "1"],
        3 => &["0", "⅓", "⅔", "1"],
        _ => &["0", "1"],
    };
    let longest = codewords.iter().map(Vec::len).max().unwrap_or(0);
    let columns = vec![
        Column { title: String::new(), ..run.alphabet.symbol_column() },
        Column::new(t!("column-codeword"), (0.65 * longest as f64 + 0.8).clamp(5.0, 9.0), Align::Start),
        Column::axis(even_ticks(tick_labels), 16.0),
        // This empty column leaves a margin after the axis.
        Column::new(String::new(), 0.3, Align::End),
    ];
    let table = Table { columns, rows: shown.into_iter().map(row).collect(), length: codewords.len(), reserve: 0 };
    Panel::table("words", t!("kraft-panel-words"), table).with_least_height(list_height(codewords.len()))
}

/// The codewords so far, as paths from one root. One that is a prefix of another ends at a diamond.
fn code_tree(run: &KraftRun, step: KraftSumStep, step_number: usize) -> Panel {
    let codewords = &run.code.words;
    let added = &codewords[..codewords_added(run, step)];
    let mut tree = code_view::trees(&TreeCode::prefix(added.to_vec(), run.code.radix), &run.alphabet).remove(0);
    for node in &mut tree.nodes {
        node.tip = None;
        let has_children = node.children.iter().any(Option::is_some);
        match &node.look {
            Look::Leaf(chip) if has_children => node.look = Look::Master(chip.clone()),
            // A node with one child is special only in an AIFV code.
            Look::Slave => node.look = Look::Complete,
            _ => {}
        }
    }
    tree.pitch = 62.0;
    tree.reserve.levels = codewords.iter().map(|codeword| codeword.len() + 1).max().unwrap_or(1);
    if let KraftSumStep::AddCodeword { symbol } = step {
        light_path(&mut tree, &codewords[symbol], codewords[symbol].len(), step_number);
    }
    let has_diamond = tree.nodes.iter().any(|node| matches!(node.look, Look::Master(_)));
    let legend = if has_diamond { vec![Key::master(t!("kraft-key-prefix"))] } else { Vec::new() };
    tree_panel("tree", t!("panel-code-tree"), tree).with_share(0.55).with_legend(legend)
}

/// The widths so far, end to end, over the limit of 1 that a decodable code must keep to.
fn sum_bar(run: &KraftRun, step: KraftSumStep) -> Panel {
    let added = codewords_added(run, step);
    let width = |symbol: usize| run.width(symbol);
    // The bar is long enough for the final sum, and for 1.
    let bar_length = (0..run.code.words.len()).map(width).sum::<f64>().max(1.0);
    let position_of_one = 1.0 / bar_length;

    let mut spans = Vec::new();
    let mut end = 0.0;
    for symbol in 0..added {
        let start = end;
        end += width(symbol) / bar_length;
        spans.push(Span::new(
            format!("word{symbol}"),
            start..end,
            vec![run.width_text(symbol)],
            SpanStyle::Symbol(symbol),
        ));
    }
    let mut limit_row = vec![Span::new("room", 0.0..position_of_one, vec![t!("kraft-room")], SpanStyle::Free)];
    let sum = run.code.kraft_sum(added);
    if sum.numer() > sum.denom() {
        limit_row.push(Span::new("excess", position_of_one..end, vec![t!("kraft-excess")], SpanStyle::Flagged));
    }
    let ticks = vec![(position_of_one, "1".to_owned()), (0.0, "0".to_owned())];
    let intervals = Intervals { spans, ticks, detail: Some(Detail { window: 0.0..1.0, rows: vec![limit_row] }) };
    Panel::diagram("sum", t!("kraft-panel-sum", sum = run.sum_text(added)), intervals)
}
