//! Codes for symbols that arrive at random: the channel, the searches, the exact merge and the bounds.

mod bounds;
mod channel;
mod merging;
mod question;
mod search;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::coding::code::{Radix, TreeCode};
use crate::coding::poisson::{Channel, lengths, merge, weights};
use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::huffman::huffman;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{SideTable, Stat};
use crate::lesson::inputs::{Inputs, Memoryless, SEED, Setting, SettingKind};
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::code_view::symbol_table;
use crate::lesson::shared::number::side_by_side;
use crate::lesson::shared::number::significant;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, Stall, content};
use crate::wording::t;

const VIEW: Setting = Setting::new("view", SettingKind::Choice(&["channel", "search", "merge", "bounds"]))
    .derived(|inputs| Some(if inputs.params.get("search")? == "exact" { "merge" } else { "search" }.to_owned()));
const ARRIVAL_RATE: Setting = Setting::new("arrival-rate", SettingKind::Rate);
const CHANNEL_RATE: Setting = Setting::new("channel-rate", SettingKind::Rate);
const ARRIVALS: Setting = Setting::new("arrivals", SettingKind::Number(1..=100_000)).only_when("view", &["channel"]);
const SEARCH: Setting =
    Setting::new("search", SettingKind::Choice(&["all", "sorted", "recurrence"])).only_when("view", &["search"]);
const ZERO: Setting =
    Setting::new("zero", SettingKind::Probability).only_when("view", &["bounds"]).in_place_of_source();

pub static LESSON: Lesson = Lesson {
    id: "poisson",
    defaults: "view=channel&source=a:9/29 b:9/29 c:9/29 d:2/29&arrival-rate=1&channel-rate=2&arrivals=100000&seed=1\
               &search=all&zero=0.6",
    examples: &[
        ("loses", ""),
        ("busy", "source=1/8 1/8 1/8 1/8 1/8 1/8 1/8 1/8&arrival-rate=2"),
        ("all", "view=search"),
        ("sorted", "search=sorted&source=a:0.3 b:0.2 c:0.18 d:0.14 e:0.1 f:0.08"),
        ("recurrence", "search=recurrence&source=a:0.25 b:0.2 c:0.15 d:0.13 e:0.12 f:0.1 g:0.05"),
        ("merge", "view=merge&source=a:0.3 b:0.2 c:0.18 d:0.14 e:0.1 f:0.08"),
        ("likely", "view=merge&source=a:0.81 b:0.09 c:0.09 d:0.01"),
        ("bounds", "view=bounds"),
        ("past", "view=bounds&zero=0.9&arrival-rate=1.6"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[VIEW, SEARCH, ARRIVAL_RATE, CHANNEL_RATE, ARRIVALS, SEED.only_when("view", &["channel"]), ZERO],
    poster: ("arrivals=50&step=6", "timeline"),
    content: content!(poisson),
};

fn exercise(dice: &mut Dice) -> String {
    format!("view=merge&source={}", dice.usual_source())
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let channel = Channel { arrival_rate: inputs.rate(&ARRIVAL_RATE)?, digit_rate: inputs.rate(&CHANNEL_RATE)? };
    match inputs.value(&VIEW)? {
        0 => channel::open(inputs, Rivals::new(inputs, channel)?),
        1 => search::open(inputs, Rivals::new(inputs, channel)?),
        2 => Ok(Rc::new(merging::Merging::new(Rivals::new(inputs, channel)?))),
        _ => bounds::open(inputs, channel),
    }
}

/// Huffman's code and the optimal one, for one source and channel. Pairs are in that order.
struct Rivals {
    alphabet: Alphabet,
    channel: Channel,
    weights: Vec<f64>,
    forest: Forest<f64>,
    codes: [TreeCode; 2],
    lengths: [Vec<usize>; 2],
    information: [f64; 2],
}

impl Rivals {
    fn new(inputs: &Inputs, channel: Channel) -> Result<Self, Stall> {
        let source = inputs.source()?;
        let weights = weights(source.probabilities());
        let forest = merge::construct(&weights, channel);
        let codes = [huffman(&source), forest.code(Radix::BINARY)];
        let lengths = codes.each_ref().map(lengths);
        let information = lengths.each_ref().map(|lengths| channel.information(&weights, lengths));
        Ok(Self { alphabet: Alphabet::new(source), channel, weights, forest, codes, lengths, information })
    }

    fn is_huffman_optimal(&self) -> bool {
        self.information[1] - self.information[0] <= 1e-12 * self.information[1]
    }

    /// Whether I is too small for a float to tell codes apart.
    fn is_flooded(&self) -> bool {
        self.alphabet.len() > 1 && self.information[1] < f64::MIN_POSITIVE
    }

    fn mean_lengths(&self) -> [f64; 2] {
        self.codes.each_ref().map(|code| code.length(&self.alphabet.source))
    }

    /// How much more the optimal code delivers than Huffman's, as a percentage.
    fn gain(&self) -> String {
        match 100.0 * (self.information[1] / self.information[0] - 1.0) {
            _ if self.is_huffman_optimal() => "0%".to_owned(),
            percent if percent.is_finite() => format!("{}%", significant(percent)),
            _ => "–".to_owned(),
        }
    }

    fn written_information(&self) -> [String; 2] {
        side_by_side(self.information, nats)
    }

    fn figures(&self) -> Vec<Stat> {
        let [huffman, optimal] = self.mean_lengths();
        vec![
            Stat::new(t!("poisson-figure-optimal"), nats(self.information[1])),
            Stat::new(t!("poisson-figure-huffman"), nats(self.information[0])),
            Stat::new(t!("poisson-figure-gain"), self.gain()),
            Stat::average_length(t!("poisson-figure-length"), Some(optimal)),
            Stat::number(t!("figure-huffman"), huffman),
        ]
    }

    fn table(&self) -> SideTable {
        symbol_table(&self.alphabet, vec![t!("method-huffman"), t!("poisson-optimal")], |symbol| {
            self.codes.iter().map(|code| code.trees()[0][symbol].to_string()).collect()
        })
    }
}

/// An amount of information, to six places unless that would hide it.
fn nats(value: f64) -> String {
    if value >= 1e-4 { format!("{value:.6}") } else { significant(value) }
}
