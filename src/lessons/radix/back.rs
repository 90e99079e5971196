//! To decimal: each digit times its place's value, and a geometric series for a cycle.

use super::forth::digit_name;
use super::{Page, RadixRun, briefly, exactly, short};
use crate::coding::code::Radix;
use crate::coding::numeral::{Conversion, Ending, Number};
use crate::lesson::frame::Listing;
use crate::lesson::shared::panels::list_height;
use crate::scene::Panel;
use crate::scene::drawing::Align;
use crate::scene::formula::{power, superscript};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::wording::t;

impl RadixRun {
    /// One for each digit, and one for a cycle's repeats.
    fn terms(&self) -> usize {
        self.digit_count() + usize::from(matches!(self.numeral.ending, Ending::RepeatsFrom(_)))
    }

    pub(super) fn steps_back(&self) -> usize {
        self.terms() + 2
    }

    /// How a term is worked out, what it comes to, and the sum up to it.
    fn term(&self, index: usize) -> (String, Number, Number) {
        let (numeral, base) = (&self.numeral, self.base());
        match (numeral.digits().nth(index), numeral.ending) {
            (None, Ending::RepeatsFrom(first)) => {
                let once = numeral.value_of_digits(numeral.whole.len() + first..index);
                let working = format!(
                    "{} ÷ ({base}{} − 1)",
                    briefly(&once),
                    superscript((numeral.fraction.len() - first) as isize)
                );
                (working, numeral.value_of_repeats(), numeral.value())
            }
            (digit, _) => {
                let working = format!(
                    "{} × {base}{}",
                    digit.unwrap_or(0),
                    superscript(numeral.whole.len() as isize - 1 - index as isize)
                );
                (working, numeral.value_of_digits(index..index + 1), numeral.value_of_digits(0..index + 1))
            }
        }
    }

    pub(super) fn page_back(&self, step: usize) -> Page {
        let (done, base) = (step.min(self.terms()), self.base());
        let current = step.checked_sub(1).filter(|&index| index < self.terms());
        let row = |index: usize| {
            let (working, term, sum) = self.term(index);
            let cells = vec![Cell::Text(working), Cell::Text(exactly(&term)), Cell::Strong(exactly(&sum))];
            table::TableRow::new(index, cells, Emphasis::lit_if(current == Some(index)))
        };
        let titles = [t!("radix-column-place"), t!("radix-column-worth"), t!("radix-column-sum")];
        let columns = titles.map(|title| Column::new(title, 7.0, Align::Middle)).into();
        let table = Table::windowed(columns, done, Some(done), row).reserving(self.terms());

        let (narration, formula, lines) = match current {
            None if step == 0 => (t!("radix-back-start", numeral = self.written(), base = base), "0".to_owned(), 1..=1),
            None => self.result_back(),
            Some(index) => {
                let (working, term, sum) = self.term(index);
                let formula = format!("{} + {working} = {}", briefly(&(&sum - &term)), briefly(&sum));
                let (term, sum) = (briefly(&term), briefly(&sum));
                match self.numeral.digits().nth(index) {
                    Some(digit) => (
                        t!("radix-add", digit = digit_name(digit), working = working, term = term, sum = sum),
                        formula,
                        2..=3,
                    ),
                    None => (t!("radix-add-repeats", working = working, term = term), formula, 4..=5),
                }
            }
        };
        let title = if step > self.terms() { t!("radix-panel-result") } else { t!("radix-panel-sum") };
        let panel = Panel::table("places", t!("radix-panel-places"), table);
        Page {
            numeral: self.picture(current.filter(|&index| index < self.digit_count())),
            tables: vec![panel.with_stacked_height(list_height(self.terms()))],
            formula: (title, formula),
            narration,
            listing: Listing::new(t!("radix-listing-back", base = base), lines),
        }
    }

    fn result_back(&self) -> (String, String, std::ops::RangeInclusive<usize>) {
        let (value, numeral) = (self.numeral.value(), self.as_answer());
        if self.numeral.ending == Ending::Cut {
            let (number, digits) = (briefly(&self.number), self.numeral.fraction.len());
            let bound = power(self.base(), -(digits as isize));
            return (
                t!("radix-back-cut", number = &number, digits = digits, bound = bound),
                format!("{} ≈ {number}", self.in_full()),
                6..=6,
            );
        }
        let mut forms = vec![exactly(&value)];
        if forms[0].contains('/') {
            let decimal = Conversion::new(&value, Radix::DECIMAL).numeral;
            if value.numer() > value.denom() {
                forms = vec![exactly(&value.trunc()), "+".to_owned(), exactly(&value.fract())];
            }
            let rest = if decimal.ending == Ending::Cut { "…" } else { "" };
            forms.extend(["=".to_owned(), format!("{decimal}{rest}")]);
        }
        let written = forms.iter().map(|form| short(form)).collect::<Vec<_>>().join(" ");
        let key = if self.conversion.is_some() { "radix-back-again" } else { "radix-back-result" };
        (t!(key, numeral = &numeral, value = &written), format!("{} = {}", self.in_full(), forms.join(" ")), 6..=6)
    }
}
