//! The way from decimal: a division for each digit before the point, and a multiplication for each digit after it.

use num_traits::Zero;

use super::notation::{briefly, digit_name, exactly, shortened};
use super::numeral_diagram::NumeralDiagram;
use super::page::{RadixExplanation, RadixPage};
use super::run::RadixRun;
use super::steps::FromDecimalStep;
use crate::coding::code::spell;
use crate::coding::numeral::Ending;
use crate::lesson::frame::Listing;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Prominence};
use crate::wording::t;

pub fn page(run: &RadixRun, step: FromDecimalStep) -> RadixPage {
    let (explanation, lines) = match step {
        FromDecimalStep::Start => (explain_start(run), 1..=1),
        FromDecimalStep::Divide { index } => (explain_division(run, index), 2..=3),
        FromDecimalStep::Multiply { index } => (explain_multiplication(run, index), 5..=6),
        FromDecimalStep::Finish => (explain_result(run), 7..=7),
    };
    let formula_title =
        if step == FromDecimalStep::Finish { t!("radix-panel-result") } else { t!("radix-panel-invariant") };
    RadixPage {
        numeral: numeral_so_far(run, step),
        tables: tables(run, step),
        table_rows: table_rows(run, step),
        formula_title,
        explanation,
        listing: Listing::new(t!("radix-listing", base = run.base()), lines),
    }
}

fn divisions_done(run: &RadixRun, step: FromDecimalStep) -> usize {
    match step {
        FromDecimalStep::Start => 0,
        FromDecimalStep::Divide { index } => index + 1,
        FromDecimalStep::Multiply { .. } | FromDecimalStep::Finish => run.numeral.whole.len(),
    }
}

fn multiplications_done(run: &RadixRun, step: FromDecimalStep) -> usize {
    match step {
        FromDecimalStep::Start | FromDecimalStep::Divide { .. } => 0,
        FromDecimalStep::Multiply { index } => index + 1,
        FromDecimalStep::Finish => run.numeral.fraction.len(),
    }
}

/// The numeral with only the digits that have been found. They spread outwards from the point.
fn numeral_so_far(run: &RadixRun, step: FromDecimalStep) -> NumeralDiagram {
    let point = run.numeral.whole.len();
    let found = point - divisions_done(run, step)..point + multiplications_done(run, step);
    let newest_digit = match step {
        FromDecimalStep::Divide { .. } => Some(found.start),
        FromDecimalStep::Multiply { .. } => Some(found.end - 1),
        FromDecimalStep::Start | FromDecimalStep::Finish => None,
    };
    let mut diagram = run.diagram(newest_digit);
    diagram.digits[..found.start].fill(None);
    diagram.digits[found.end..].fill(None);
    // A cycle is known only once its last digit has been found.
    if found.end < diagram.digits.len() {
        diagram.cycle_start = None;
    }
    diagram
}

fn explain_start(run: &RadixRun) -> RadixExplanation {
    RadixExplanation {
        narration: t!("radix-start", number = briefly(&run.number), base = run.base()),
        formula: quotient_equation(run, 0),
    }
}

/// The formula is the loop's invariant: the integer part is the quotient, shifted left, plus the digits found.
fn explain_division(run: &RadixRun, index: usize) -> RadixExplanation {
    let digits_left = run.numeral.whole.len() - 1 - index;
    let found = &run.numeral.whole[digits_left..];
    let narration = t!(
        "radix-divide",
        dividend = quotient_after(run, index),
        base = run.base(),
        quotient = quotient_after(run, index + 1),
        digit = digit_name(found[0]),
        left = digits_left,
    );
    let formula = format!("{} + {}", quotient_equation(run, index + 1), run.with_subscript(&spell(found)));
    RadixExplanation { narration, formula }
}

fn quotient_after(run: &RadixRun, divisions: usize) -> String {
    shortened(&run.conversion().quotients[divisions].to_string())
}

/// The start of the divisions' invariant, such as `54 = 13 × 2²`.
fn quotient_equation(run: &RadixRun, divisions: usize) -> String {
    let shift = run.base_to_the(divisions as isize);
    format!("{} = {} × {shift}", quotient_after(run, 0), quotient_after(run, divisions))
}

/// The formula is the loop's invariant: the fraction is the digits found, plus what is left, shifted right.
fn explain_multiplication(run: &RadixRun, index: usize) -> RadixExplanation {
    let found = &run.numeral.fraction[..=index];
    let is_last = found.len() == run.numeral.fraction.len();
    let left = run.fraction_after(index + 1);
    let outlook = match run.numeral.ending {
        Ending::RepeatsFrom(first) if is_last => {
            t!("radix-then-cycle", left = briefly(&left), digits = found.len() - first)
        }
        _ if left.is_zero() => t!("radix-then-done"),
        _ => t!("radix-then-more", left = briefly(&left)),
    };
    let narration = t!(
        "radix-multiply",
        before = briefly(&run.fraction_after(index)),
        base = run.base(),
        product = briefly(&run.product(index)),
        digit = digit_name(found[index]),
        then = outlook,
    );
    let formula = format!(
        "{} = {} + {} × {}",
        briefly(&run.fraction_after(0)),
        run.with_subscript(&format!("0.{}", spell(found))),
        briefly(&left),
        run.base_to_the(-(found.len() as isize)),
    );
    RadixExplanation { narration, formula }
}

fn explain_result(run: &RadixRun) -> RadixExplanation {
    let fraction = &run.numeral.fraction;
    let key = match run.numeral.ending {
        Ending::Exact if fraction.is_empty() => "radix-result-whole",
        Ending::Exact => "radix-result",
        Ending::RepeatsFrom(_) => "radix-result-cycle",
        Ending::Cut => "radix-result-cut",
    };
    let narration = t!(
        key,
        number = briefly(&run.number),
        numeral = run.answer_numeral(),
        base = run.base(),
        digits = fraction.len(),
    );
    RadixExplanation { narration, formula: format!("{} = {}", exactly(&run.number), run.full_numeral()) }
}

/// The table of divisions, and the table of multiplications if there is a fraction. While one of them is being filled
/// in, the other is put away.
fn tables(run: &RadixRun, step: FromDecimalStep) -> Vec<Panel> {
    let [of_divisions, of_multiplications] = match step {
        FromDecimalStep::Start => [Prominence::Usual, Prominence::OnRequest],
        FromDecimalStep::Divide { .. } => [Prominence::Hero, Prominence::OnRequest],
        FromDecimalStep::Multiply { .. } => [Prominence::OnRequest, Prominence::Hero],
        FromDecimalStep::Finish => [Prominence::Usual, Prominence::Usual],
    };
    let mut tables = vec![division_table(run, step).with_prominence(of_divisions)];
    if !run.numeral.fraction.is_empty() {
        tables.push(multiplication_table(run, step).with_prominence(of_multiplications));
    }
    tables
}

/// How many rows the longest table on show has. One that is being filled in shows the next calculation too.
fn table_rows(run: &RadixRun, step: FromDecimalStep) -> usize {
    let divisions = run.numeral.whole.len().min(divisions_done(run, step) + 1);
    let multiplications = run.numeral.fraction.len().min(multiplications_done(run, step) + 1);
    match step {
        FromDecimalStep::Start | FromDecimalStep::Divide { .. } => divisions,
        FromDecimalStep::Multiply { .. } => multiplications,
        FromDecimalStep::Finish => divisions.max(multiplications),
    }
}

fn division_table(run: &RadixRun, step: FromDecimalStep) -> Panel {
    let digits = &run.numeral.whole;
    let quotients = &run.conversion().quotients;
    let row = |index: usize| {
        let cells = vec![
            Cell::Text(format!("{} ÷ {}", quotients[index], run.base())),
            Cell::text(&quotients[index + 1]),
            Cell::Strong(digit_name(digits[digits.len() - 1 - index])),
        ];
        TableRow::new(index, cells, Emphasis::lit_if(step == FromDecimalStep::Divide { index }))
    };
    let headers = [t!("radix-column-quotient"), t!("radix-column-remainder")];
    let table = working_table(headers, &row, divisions_done(run, step), digits.len());
    Panel::table("divisions", t!("radix-panel-divisions", whole = quotient_after(run, 0)), table)
}

fn multiplication_table(run: &RadixRun, step: FromDecimalStep) -> Panel {
    let digits = &run.numeral.fraction;
    let done = multiplications_done(run, step);
    let row = |index: usize| {
        let cells = vec![
            Cell::Text(format!("{} × {}", exactly(&run.fraction_after(index)), run.base())),
            Cell::Text(exactly(&run.product(index))),
            Cell::Strong(digit_name(digits[index])),
        ];
        let starts_known_cycle = done == digits.len() && run.numeral.ending == Ending::RepeatsFrom(index);
        let emphasis = if starts_known_cycle {
            Emphasis::Flagged
        } else {
            Emphasis::lit_if(step == FromDecimalStep::Multiply { index })
        };
        TableRow::new(index, cells, emphasis)
    };
    let headers = [t!("radix-column-product"), t!("radix-column-integer")];
    let table = working_table(headers, &row, done, digits.len());
    Panel::table(
        "multiplications",
        t!("radix-panel-multiplications", fraction = briefly(&run.fraction_after(0))),
        table,
    )
}

/// A table of calculations, each with two results under these headers. It shows the `done` rows that have been worked
/// out, and the next calculation without its results. There will be `total` rows in the end.
fn working_table(result_headers: [String; 2], row: &dyn Fn(usize) -> TableRow, done: usize, total: usize) -> Table {
    let row_so_far = |index: usize| {
        let mut row = row(index);
        if index == done {
            row.cells[1..].fill_with(|| Cell::Awaited);
        }
        row
    };
    let mut columns = vec![Column::new(String::new(), 6.0, Align::Middle)];
    columns.extend(result_headers.map(|header| Column::new(header, 5.0, Align::Middle)));
    let length = total.min(done + 1);
    Table::windowed(columns, length, Some(length), row_so_far)
}
