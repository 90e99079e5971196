//! The viewer types bits and tries to be unpredictable, while CTW bets on each.
//!
//! CTW's bet is its Pw, and it pays −log₂ of the share that it put on her bit. A fair coin would cost it about one bit
//! each time, so whatever it saves is a pattern that she could not help making.

use std::rc::Rc;

use super::pictures::bit_tape;
use super::read_depth_within;
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Predictor, probability_of};
use crate::lesson::game::{Game, Move, Outcome, Started, Turn};
use crate::lesson::inputs::Inputs;
use crate::lesson::target::Target;
use crate::scene::chart::{Axis, Chart, Series, Stroke};
use crate::scene::drawing::Colour;
use crate::scene::intervals::{Intervals, Span, SpanStyle};
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

const BITS: usize = 80;
const GREATEST_DEPTH: usize = 16;

#[derive(Clone)]
struct Betting {
    tree: ContextTree,
    bits: Vec<u8>,
    /// What CTW has paid after 0, 1, 2, … of her bits.
    totals: Vec<f64>,
    /// The probability that it gave to a 1 before her last bit. The next bet stays hidden.
    last_bet: Option<f64>,
}

pub fn start(inputs: &Inputs) -> Started {
    let tree = ContextTree::new(read_depth_within(inputs, 0..=GREATEST_DEPTH)?, 0);
    Ok(Rc::new(Betting { tree, bits: Vec::new(), totals: vec![0.0], last_bet: None }))
}

fn percent(probability: f64) -> String {
    format!("{:.0}", 100.0 * probability)
}

impl Betting {
    fn total(&self) -> String {
        format!("{:.1}", self.totals[self.bits.len()])
    }

    fn bet_panel(&self) -> Panel {
        let one = self.last_bet.unwrap_or(0.5);
        let span = |bit: u8, extent| {
            let labels = vec![format!("{bit}: {}%", percent(probability_of(bit, one))), bit.to_string()];
            let style = if self.bits.last() == Some(&bit) { SpanStyle::Lit } else { SpanStyle::Free };
            Span::new(format!("bit{bit}"), extent, labels, style)
        };
        let bar = Intervals {
            spans: vec![span(0, 0.0..1.0 - one), span(1, 1.0 - one..1.0)],
            ticks: Vec::new(),
            detail: None,
        };
        Panel::diagram("bet", t!("game-ctw-panel-bet", count = self.bits.len()), bar)
    }

    /// The bits that CTW has saved, against the one bit each that plain storage takes.
    fn score_panel(&self) -> Panel {
        let saved: Vec<(f64, f64)> =
            (0..).zip(&self.totals).map(|(count, total)| (f64::from(count), f64::from(count) - total)).collect();
        let reach = saved.iter().map(|(_, bits)| bits.abs()).fold(5.0, f64::max);
        let top = 5.0 * (reach / 5.0).ceil();
        let bottom = saved.iter().map(|(_, bits)| 5.0 * (bits / 5.0).floor()).fold(-5.0, f64::min);
        let series = vec![
            Series { points: vec![(0.0, 0.0), (BITS as f64, 0.0)], colour: Colour::Line, stroke: Stroke::Dashed },
            Series { points: saved[saved.len() - 1..].to_vec(), colour: Colour::Accent, stroke: Stroke::Spot },
            Series { points: saved, colour: Colour::Accent, stroke: Stroke::Solid },
        ];
        let chart = Chart::new(
            Axis::counting(t!("game-ctw-axis-typed"), BITS),
            Axis::linear(t!("game-ctw-axis-saved"), bottom..top),
            series,
        );
        Panel::chart("score", t!("game-ctw-panel-score", count = self.bits.len(), total = self.total()), chart)
            .with_least_height(190.0)
            .hero()
    }
}

impl Game for Betting {
    fn scene(&self) -> Scene {
        let tape = bit_tape(0, 0, &self.bits, self.bits.len(), 0);
        Scene::new(vec![tape, Row::fixed(78.0, vec![self.bet_panel()]), Row::filling(vec![self.score_panel()])])
    }

    fn turn(&self) -> Option<Turn> {
        let left = BITS.checked_sub(self.bits.len()).filter(|&left| left > 0)?;
        let one = self.tree.clone().predict();
        let prompt = t!("game-ctw-type", left = left, depth = self.tree.depth());
        Some(Turn::pick(prompt, t!("game-ctw-type-hint"), [usize::from(one < 0.5)]))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let target = |bit: usize| Target::button(bit, bit.to_string()).with_digit_key(bit);
        if picked.is_empty() { vec![target(0), target(1)] } else { Vec::new() }
    }

    fn play(&self, made: &Move) -> Outcome {
        let bit = made.picks()[0] as u8;
        let mut next = self.clone();
        let one = next.tree.predict();
        next.tree.update(bit);
        let share = probability_of(bit, one);
        next.totals.push(self.totals[self.bits.len()] - share.log2());
        next.bits.push(bit);
        next.last_bet = Some(one);
        let text = t!("game-ctw-paid", percent = percent(share), bit = bit, cost = format!("{:.2}", -share.log2()));
        Outcome::followed(next, text, None)
    }

    fn conclusion(&self) -> String {
        let is_predicted = self.totals[BITS] < BITS as f64;
        t!(if is_predicted { "game-ctw-won" } else { "game-ctw-lost" }, count = BITS, total = self.total())
    }
}
