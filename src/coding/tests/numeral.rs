//! Base conversion, against textbook examples and its own invariant.

use proptest::prelude::*;

use super::seeded;
use crate::coding::code::Radix;
use crate::coding::numeral::{Conversion, Ending, Number, NumeralError, RadixNumeral};

fn radix(digits: usize) -> Radix {
    Radix::new(digits).unwrap()
}

#[test]
fn textbook_conversions_hold_both_ways() {
    for (number, base, numeral) in [
        ("54", 2, "110110"),
        ("9/16", 2, "0.1001"),
        ("3/10", 2, "0.0(1001)"),
        ("109/4", 2, "11011.01"),
        ("197/3", 3, "2102.2"),
        ("2344/100", 5, "43.21"),
        ("58375/1000", 8, "72.3"),
        ("0", 7, "0"),
        ("511/2", 16, "FF.8"),
        ("1/7", 10, "0.(142857)"),
    ] {
        let number: Number = number.parse().unwrap();
        assert_eq!(Conversion::new(&number, radix(base)).numeral.to_string(), numeral);
        assert_eq!(RadixNumeral::parse(&numeral.to_lowercase(), radix(base)).unwrap().value(), number);
    }
    assert_eq!(RadixNumeral::parse(".(9)", radix(10)).unwrap().value(), "1".parse().unwrap());
}

#[test]
fn a_long_cycle_is_cut_and_a_bad_numeral_refused() {
    assert_eq!(Conversion::new(&"314159/100000".parse().unwrap(), radix(2)).numeral.ending, Ending::Cut);
    assert_eq!(RadixNumeral::parse("102", radix(2)), Err(NumeralError::NotADigit('2')));
    assert_eq!(RadixNumeral::parse(&"1".repeat(513), radix(2)), Err(NumeralError::TooLong));
    for text in ["", ".", "1.0.1", "(1)", "0.()", "0.(1", "0.(1)1"] {
        assert_eq!(RadixNumeral::parse(text, radix(2)), Err(NumeralError::Malformed), "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_invariants_hold_and_the_number_comes_back(numerator in 0..100_000_u32, denominator in 1..250_u32, base in 2..=16_usize) {
        let number = Number::new(numerator.into(), denominator.into());
        let Conversion { numeral, quotients, .. } = Conversion::new(&number, radix(base));
        prop_assert_eq!(RadixNumeral::parse(&numeral.to_string(), radix(base)).unwrap().value(), number);
        for (done, quotient) in quotients.iter().enumerate().take(numeral.whole.len()) {
            prop_assert_eq!(&quotient.to_radix_be(base as u32), &numeral.whole[..numeral.whole.len() - done]);
        }
    }
}
