//! A lower bound on what the symbols left must cost, from the width that they must share.
//!
//! Charge a rent λ for width, and let each symbol take the depth and degree that cost it least. For any λ,
//! those costs less the rent of all the room are a bound. With depths of any fraction it would be the
//! entropy bound; whole depths make it tighter, and true at any prices.

use std::collections::HashMap;

use super::AifvKind;
use crate::coding::sums::suffix_sums;

/// Rents are the floats with five bits of mantissa, so that every platform tries the same ones.
const RENT_SHIFT: u32 = 47;

pub struct WidthBound {
    probabilities: Vec<f64>,
    pub tails: Vec<f64>,
    radix: f64,
    /// Each degree's price and width.
    degrees: Vec<(f64, f64)>,
    /// For each rent that has been tried, the cost of the symbols from each rank on.
    costs: HashMap<u64, Vec<f64>>,
}

impl WidthBound {
    /// `probabilities` are in falling order.
    pub fn new(probabilities: &[f64], kind: AifvKind, prices: &[f64]) -> Self {
        Self {
            probabilities: probabilities.to_vec(),
            tails: suffix_sums(probabilities),
            radix: kind.radix.get() as f64,
            degrees: prices.iter().enumerate().map(|(degree, &price)| (price, kind.width(degree))).collect(),
            costs: HashMap::new(),
        }
    }

    /// For the symbols from rank `placed` on, in `room` nodes of one level, with depths counted from that level.
    pub fn least(&mut self, placed: usize, room: f64) -> f64 {
        if placed == self.probabilities.len() {
            return 0.0;
        }
        let mut rent = ((self.tails[placed] / room).clamp(1e-300, 1e300).to_bits() >> RENT_SHIFT) as i64;
        let mut best = self.at(rent, placed, room);
        // The bound is concave in the rent, so climbing finds its top, or near enough.
        for stride in [16, 16, 16, 8, 4, 2, 1] {
            for next in [rent + stride, rent - stride] {
                let value = self.at(next, placed, room);
                if value > best {
                    (rent, best) = (next, value);
                    break;
                }
            }
        }
        best.max(0.0)
    }

    fn at(&mut self, index: i64, placed: usize, room: f64) -> f64 {
        let rent = f64::from_bits((index as u64) << RENT_SHIFT);
        let cheapest = |p: f64, (price, width): (f64, f64)| {
            let (mut depth, mut charge) = (0.0, rent * width);
            while charge - charge / self.radix > p {
                (depth, charge) = (depth + 1.0, charge / self.radix);
            }
            p * (depth + price) + charge
        };
        let cost = |&p: &f64| self.degrees.iter().map(|&degree| cheapest(p, degree)).fold(f64::INFINITY, f64::min);
        let costs = self
            .costs
            .entry(index as u64)
            .or_insert_with(|| suffix_sums(&self.probabilities.iter().map(cost).collect::<Vec<_>>()));
        costs[placed] - rent * room
    }
}
