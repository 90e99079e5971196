//! The position in which the viewer picks the widest binary interval inside the message's own. Its bits are the code.

use std::ops::Range;
use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::cells_diagram::{BinaryCell, BinaryCellsDiagram};
use crate::coding::arithmetic::exact::ExactInterval;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::{Game, Move, Outcome, Turn};
use crate::lesson::number::{decimals, precise};
use crate::lesson::target::Target;
use crate::lessons::arithmetic::exact::decimal::ends;
use crate::lessons::arithmetic::exact::pictures::binary_intervals_in_view;
use crate::lessons::arithmetic::exact::run::ExactRun;
use crate::scene::{Panel, Place, Row, Scene};
use crate::wording::t;

/// Whether enough of a binary interval is in view to pick it. One that could be the code is at least a quarter as wide
/// as the message's interval.
fn can_be_picked(range: &Range<f64>) -> bool {
    range.end - range.start >= 0.2
}

/// A string of bits, kept as the binary number that has a 1 and then those bits. That number is its target's id.
#[derive(Clone, Copy, PartialEq, Eq)]
struct BinaryName(usize);

impl BinaryName {
    fn length(self) -> usize {
        self.0.ilog2() as usize
    }

    fn bits(self) -> String {
        format!("{:b}", self.0).split_off(1)
    }

    /// Its low end and its high end, as numerators over 2 to the power of its length.
    fn numerators(self) -> [usize; 2] {
        let low = self.0 - (1 << self.length());
        [low, low + 1]
    }

    fn written_interval(self) -> String {
        let [low, high] = self.numerators().map(|end| precise(end as f64 / f64::from(1 << self.length())));
        format!("[{low}, {high})")
    }

    fn lies_within(self, interval: &ExactInterval) -> bool {
        let [low, high] = self.numerators().map(|end| &interval.scale * end);
        &interval.low << self.length() <= low && high <= interval.high() << self.length()
    }

    fn mark_id(self) -> String {
        format!("cell{}", self.0)
    }
}

pub struct HandNaming {
    run: Rc<ExactRun>,
    /// The code that she has picked, once she has.
    picked: Option<BinaryName>,
}

impl HandNaming {
    pub fn new(run: Rc<ExactRun>) -> Self {
        Self { run, picked: None }
    }

    fn interval(&self) -> &ExactInterval {
        &self.run.intervals[self.run.output.message.len()]
    }

    fn encoders_code(&self) -> BinaryName {
        BinaryName(self.run.output.bits.iter().fold(1, |number, &bit| 2 * number + usize::from(bit)))
    }

    /// A row of binary intervals for each length that the code could have. Each comes with its part of the message's.
    fn rows(&self) -> Vec<Vec<(BinaryName, Range<f64>)>> {
        let row = |length: usize| {
            let named = |(bits, range): (BigUint, _)| (BinaryName((1 << length) + bits.to_usize().unwrap_or(0)), range);
            binary_intervals_in_view(self.interval(), length).into_iter().map(named).collect()
        };
        // The code is less than two bits longer than the information.
        let information = self.interval().information() as usize;
        (information.max(1)..=information + 2).map(row).collect()
    }

    fn cell(&self, (name, range): (BinaryName, Range<f64>)) -> BinaryCell {
        BinaryCell {
            label_id: can_be_picked(&range).then(|| name.mark_id()),
            bits: name.bits(),
            interval: name.written_interval(),
            range,
            is_lit: self.picked == Some(name),
        }
    }
}

impl Game for HandNaming {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.run.alphabet)
    }

    fn scene(&self) -> Scene {
        let cells = |row: Vec<_>| row.into_iter().map(|named| self.cell(named)).collect();
        let diagram =
            BinaryCellsDiagram { ends: ends(self.interval()), rows: self.rows().into_iter().map(cells).collect() };
        Scene::new(vec![Row::filling(vec![Panel::diagram("cells", t!("arithmetic-grid"), diagram).hero()])])
    }

    fn turn(&self) -> Option<Turn> {
        let [low, high] = ends(self.interval());
        let prompt = t!("game-arithmetic-code", low = low, high = high);
        self.picked.is_none().then(|| Turn::pick(prompt, t!("game-arithmetic-code-hint"), [self.encoders_code().0]))
    }

    fn targets(&self, picked: &[usize]) -> Vec<Target> {
        let target = |(name, _): (BinaryName, _)| {
            let label = format!("{} {}", name.bits(), name.written_interval());
            Target::at(name.0, label, Place::mark("cells", name.mark_id()))
        };
        let cells = self.rows().into_iter().flatten();
        cells.filter(|(_, range)| picked.is_empty() && can_be_picked(range)).map(target).collect()
    }

    fn play(&self, made: &Move) -> Outcome {
        let name = BinaryName(made.picks()[0]);
        let [low, high] = ends(self.interval());
        let describe =
            |key: &str| t!(key, bits = name.bits(), interval = name.written_interval(), low = &low, high = &high);
        if !name.lies_within(self.interval()) {
            Outcome::wrong("mistake-arithmetic-sticks-out", describe("game-arithmetic-code-outside"))
        } else if name.length() > self.encoders_code().length() {
            Outcome::wrong("mistake-arithmetic-long", describe("game-arithmetic-code-long"))
        } else {
            Outcome::right(Self { run: self.run.clone(), picked: Some(name) }, describe("game-arithmetic-code-right"))
        }
    }

    fn conclusion(&self) -> String {
        let code = self.picked.unwrap_or_else(|| self.encoders_code());
        let information = decimals(self.interval().information());
        t!("game-arithmetic-conclusion", bits = code.bits(), length = code.length(), information = information)
    }
}
