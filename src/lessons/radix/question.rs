//! Which digit comes next, and what a digit is worth.

use super::{RadixRun, briefly};
use crate::coding::numeral::{Conversion, Number};
use crate::lesson::question::{Draft, standing};
use crate::scene::formula::superscript;
use crate::wording::t;

fn whole(value: usize) -> Number {
    Number::from_integer(value.into())
}

impl RadixRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match step.checked_sub(self.first_step_back()) {
            None => self.which_digit(self.conversion.as_ref()?, step),
            Some(index) => self.what_worth(index),
        }
    }

    fn which_digit(&self, conversion: &Conversion, step: usize) -> Option<Draft> {
        let (numeral, base) = (&self.numeral, whole(self.base()));
        let multiplied = step.checked_sub(numeral.whole.len());
        let (digit, [before, left]) = match multiplied {
            None => (
                numeral.whole[numeral.whole.len() - 1 - step],
                [step, step + 1].map(|done| Number::from_integer(conversion.quotients[done].clone())),
            ),
            Some(done) => {
                (*numeral.fraction.get(done)?, [done, done + 1].map(|done| self.fraction_after(conversion, done)))
            }
        };
        let (own, other) = (whole(digit.into()), whole((usize::from(digit) + 1) % self.base()));
        let (keys, target, slips) = if multiplied.is_some() {
            let slips = [(whole(0), &before / &base), (own.clone(), &before * &base)];
            (["quiz-radix-multiply", "quiz-radix-multiply-why"], &before * &base, slips)
        } else {
            let slips = [(left.clone(), own.clone()), (own.clone(), &left + whole(1))];
            (["quiz-radix-divide", "quiz-radix-divide-why"], before.clone(), slips)
        };
        let mut draft = Draft::new(t!(keys[0], before = briefly(&before), base = self.base()));
        for (digit, left) in [(own, left.clone()), (other, left)].into_iter().chain(slips) {
            let total = &digit + if multiplied.is_some() { left.clone() } else { &left * &base };
            let is_right = total == target;
            let [digit, left, total, before, target] = [&digit, &left, &total, &before, &target].map(briefly);
            let label = t!("quiz-radix-digit", digit = &digit, left = &left);
            let (kind, base) = (standing(is_right, false), self.base());
            let why = t!(
                keys[1],
                kind = kind,
                digit = digit,
                left = left,
                total = total,
                before = before,
                target = target,
                base = base
            );
            draft.offer(label, is_right, why);
        }
        Some(draft)
    }

    fn what_worth(&self, index: usize) -> Option<Draft> {
        let digit = self.numeral.digits().nth(index).filter(|&digit| digit > 0)?;
        let own = self.numeral.whole.len() as isize - 1 - index as isize;
        let place = |power: isize| format!("{}{}", self.base(), superscript(power));
        let mut draft = Draft::new(t!("quiz-radix-worth", number = index + 1, digit = digit, numeral = self.written()));
        for power in [own, own + 1, -own, own - 1] {
            let worth = whole(digit.into()) * whole(self.base()).pow(power as i32);
            let kind = standing(power == own, false);
            let why = t!(
                "quiz-radix-worth-why",
                kind = kind,
                digit = digit,
                place = place(power),
                own = place(own),
                unit = place(0)
            );
            draft.offer(briefly(&worth), power == own, why);
        }
        Some(draft)
    }
}
