//! From decimal: a division for each digit before the point, and a multiplication for each one after.

use num_traits::Zero;

use super::{Page, RadixRun, briefly, exactly, short};
use crate::coding::code::spell;
use crate::coding::numeral::{Conversion, Ending, Number};
use crate::lesson::frame::Listing;
use crate::lesson::shared::panels::list_height;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::formula::superscript;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::wording::t;

/// A digit's value, and its letter if it has one.
pub fn digit_name(digit: u8) -> String {
    if digit < 10 { digit.to_string() } else { format!("{digit} = {}", spell(&[digit])) }
}

impl RadixRun {
    pub(super) fn page_forth(&self, conversion: &Conversion, step: usize) -> Page {
        let (whole, fraction) = (&self.numeral.whole, &self.numeral.fraction);
        let (divided, multiplied) = (step.min(whole.len()), step.saturating_sub(whole.len()).min(fraction.len()));
        let is_over = step > self.digit_count();
        let lit = match step {
            _ if step == 0 || is_over => None,
            _ if multiplied == 0 => Some(whole.len() - divided),
            _ => Some(whole.len() + multiplied - 1),
        };
        let mut numeral = self.picture(lit);
        for (index, digit) in numeral.digits.iter_mut().enumerate() {
            *digit = digit.filter(|_| (whole.len() - divided..whole.len() + multiplied).contains(&index));
        }
        numeral.cycle = numeral.cycle.filter(|_| multiplied == fraction.len());

        let mut tables = vec![self.divisions(conversion, divided, lit.is_some() && multiplied == 0)];
        tables.extend((!fraction.is_empty()).then(|| self.multiplications(conversion, multiplied, lit.is_some())));
        if let [divisions, multiplications] = &mut tables[..] {
            (divisions.stacks_last, multiplications.stacks_last) = (multiplied > 0, multiplied == 0);
        }
        let (number, base) = (briefly(&self.number), self.base());
        let (narration, formula, lines) = if is_over {
            let key = match self.numeral.ending {
                Ending::Exact if fraction.is_empty() => "radix-result-whole",
                Ending::Exact => "radix-result",
                Ending::RepeatsFrom(_) => "radix-result-cycle",
                Ending::Cut => "radix-result-cut",
            };
            let narration = t!(key, number = &number, numeral = self.as_answer(), base = base, digits = fraction.len());
            (narration, format!("{} = {}", exactly(&self.number), self.in_full()), 7..=7)
        } else if multiplied > 0 {
            let (narration, formula) = self.multiplication(conversion, multiplied);
            (narration, formula, 5..=6)
        } else {
            let (narration, formula) = self.division(conversion, divided);
            (narration, formula, if step == 0 { 1..=1 } else { 2..=3 })
        };
        let title = if is_over { t!("radix-panel-result") } else { t!("radix-panel-invariant") };
        Page {
            numeral,
            tables,
            formula: (title, formula),
            narration,
            listing: Listing::new(t!("radix-listing", base = base), lines),
        }
    }

    /// The narration and the invariant after `done` divisions.
    fn division(&self, conversion: &Conversion, done: usize) -> (String, String) {
        let (whole, base) = (&self.numeral.whole, self.base());
        let quotient = |done: usize| short(&conversion.quotients[done].to_string());
        let found = &whole[whole.len() - done..];
        let formula = format!("{} = {} × {base}{}", quotient(0), quotient(done), superscript(done as isize));
        let Some(&digit) = found.first() else {
            return (t!("radix-start", number = briefly(&self.number), base = base), formula);
        };
        let narration = t!(
            "radix-divide",
            dividend = quotient(done - 1),
            base = base,
            quotient = quotient(done),
            digit = digit_name(digit),
            left = whole.len() - done,
        );
        (narration, format!("{formula} + {}", self.in_base(&spell(found))))
    }

    pub(super) fn fraction_after(&self, conversion: &Conversion, done: usize) -> Number {
        Number::new(conversion.remainders[done].clone(), self.number.denom().clone())
    }

    fn multiplication(&self, conversion: &Conversion, done: usize) -> (String, String) {
        let (fraction, base) = (&self.numeral.fraction, self.base());
        let (before, left) = (self.fraction_after(conversion, done - 1), self.fraction_after(conversion, done));
        let then = match self.numeral.ending {
            Ending::RepeatsFrom(first) if done == fraction.len() => {
                t!("radix-then-cycle", left = briefly(&left), digits = done - first)
            }
            _ if left.is_zero() => t!("radix-then-done"),
            _ => t!("radix-then-more", left = briefly(&left)),
        };
        let product = briefly(&(&before * Number::from_integer(base.into())));
        let digit = digit_name(fraction[done - 1]);
        let narration =
            t!("radix-multiply", before = briefly(&before), base = base, product = product, digit = digit, then = then);
        let (start, found) =
            (briefly(&self.fraction_after(conversion, 0)), self.in_base(&format!("0.{}", spell(&fraction[..done]))));
        (narration, format!("{start} = {found} + {} × {base}{}", briefly(&left), superscript(-(done as isize))))
    }

    fn divisions(&self, conversion: &Conversion, done: usize, is_active: bool) -> Panel {
        let whole = &self.numeral.whole;
        let row = |index: usize| {
            let cells = vec![
                Cell::Text(format!("{} ÷ {}", conversion.quotients[index], self.base())),
                Cell::text(&conversion.quotients[index + 1]),
                Cell::Strong(digit_name(whole[whole.len() - 1 - index])),
            ];
            table::TableRow::new(index, cells, Emphasis::lit_if(is_active && index + 1 == done))
        };
        let titles = [String::new(), t!("radix-column-quotient"), t!("radix-column-remainder")];
        let title = t!("radix-panel-divisions", whole = short(&conversion.quotients[0].to_string()));
        working("divisions", title, titles, &row, [done, whole.len()])
    }

    fn multiplications(&self, conversion: &Conversion, done: usize, is_active: bool) -> Panel {
        let (fraction, base) = (&self.numeral.fraction, self.base());
        let row = |index: usize| {
            let before = self.fraction_after(conversion, index);
            let cells = vec![
                Cell::Text(format!("{} × {base}", exactly(&before))),
                Cell::Text(exactly(&(before * Number::from_integer(base.into())))),
                Cell::Strong(digit_name(fraction[index])),
            ];
            let emphasis = match self.numeral.ending {
                Ending::RepeatsFrom(first) if done == fraction.len() && index == first => Emphasis::Flagged,
                _ => Emphasis::lit_if(is_active && index + 1 == done),
            };
            table::TableRow::new(index, cells, emphasis)
        };
        let titles = [String::new(), t!("radix-column-product"), t!("radix-column-integer")];
        let title = t!("radix-panel-multiplications", fraction = briefly(&self.fraction_after(conversion, 0)));
        working("multiplications", title, titles, &row, [done, fraction.len()])
    }
}

fn working(
    id: &'static str,
    title: String,
    titles: [String; 3],
    row: &dyn Fn(usize) -> table::TableRow,
    [done, reserve]: [usize; 2],
) -> Panel {
    // The next sum is set, and waits for its answers.
    let length = reserve.min(done + 1);
    let row = |index: usize| {
        let mut row = row(index);
        if index == done {
            row.cells[1..].fill_with(|| Cell::Awaited);
        }
        row
    };
    let columns = titles.into_iter().zip([6.0, 5.0, 5.0]).map(|(title, ems)| Column::new(title, ems, Align::Middle));
    let table = Table::windowed(columns.collect(), length, Some(length), row).reserving(reserve);
    Panel::table(id, title, table).with_stacked_height(list_height(reserve))
}
