//! Where the code stands among the classes of codes, with the evidence.

use std::rc::Rc;

use super::KraftRun;
use super::classes_diagram::Classes;
use crate::coding::code::spell;
use crate::coding::decodability::{Ambiguity, Verdict};
use crate::lesson::frame::{Frame, Listing, SideTable};
use crate::lesson::narration::mention;
use crate::lesson::shared::code_view::word;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// The messages for each [`Verdict`]'s name and rule.
pub const CLASSES: [(&str, &str); 4] = [
    ("kraft-class-any", "kraft-class-any-rule"),
    ("kraft-class-distinct", "kraft-class-distinct-rule"),
    ("kraft-class-decodable", "kraft-class-decodable-rule"),
    ("kraft-class-instantaneous", "kraft-class-instantaneous-rule"),
];

impl KraftRun {
    fn digits_of(&self, reading: &[usize]) -> Vec<u8> {
        reading.iter().flat_map(|&symbol| self.list.words[symbol].iter().copied()).collect()
    }

    pub(super) fn say_readings(&self, key: &str, readings: &Ambiguity) -> String {
        let [first, second] = readings.each_ref().map(|reading| {
            let rest = (reading.len() > 7).then(|| "…".to_owned());
            reading.iter().take(7).copied().map(mention).chain(rest).collect::<Vec<_>>().join(" ")
        });
        t!(key, string = word(&self.digits_of(&readings[0])), first = first, second = second)
    }

    pub(super) fn verdict_frame(&self) -> Frame {
        let (test, verdict) = (&self.test, self.test.verdict());
        let (narration, evidence) = match (test.twins(), &test.ambiguity, test.comparisons.first()) {
            (Some([first, second]), ..) => {
                let narration = t!("kraft-singular", first = mention(first), second = mention(second));
                (narration, Some((t!("kraft-panel-twins"), [vec![first], vec![second]])))
            }
            (_, Some(readings), _) => {
                (self.say_readings("kraft-ambiguous", readings), Some((t!("kraft-panel-shortest"), readings.clone())))
            }
            (.., Some(first)) => {
                let narration = t!("kraft-decodable", short = mention(first.word), long = mention(first.against));
                (narration, Some((t!("kraft-panel-prefix"), test.readings(0))))
            }
            _ => (t!("kraft-instantaneous"), None),
        };

        let classes = Classes {
            nested: CLASSES.map(|(name, rule)| (t!(name), t!(rule))).into(),
            member_of: verdict as usize,
            member: t!("kraft-this-code"),
        };
        let below = match evidence {
            Some((title, readings)) => Panel::diagram("readings", title, self.readings(&readings)),
            None => self.word_table(usize::MAX, None, None),
        };
        let rows = vec![
            Row::filling(vec![Panel::diagram("classes", String::new(), classes)]),
            Row::fixed(if verdict == Verdict::Instantaneous { 200.0 } else { 162.0 }, vec![below]),
        ];
        let line = if verdict >= Verdict::UniquelyDecodable { 6 } else { 5 };
        let frame = self.page(rows, &narration, Listing::new(t!("kraft-listing-suffixes"), line..=line));
        Frame { table: test.ambiguity.as_ref().map(|readings| Rc::new(self.string_table(readings))), ..frame }
    }

    /// The whole string and both readings, which the stage may have to cut short.
    fn string_table(&self, readings: &Ambiguity) -> SideTable {
        let names = |reading: &[usize]| {
            reading.iter().map(|&symbol| self.alphabet.names[symbol].as_str()).collect::<Vec<_>>().join(" ")
        };
        let rows = readings.iter().map(|reading| (None, vec![t!("kraft-row-reading"), names(reading)]));
        let string = (None, vec![t!("kraft-row-string"), spell(&self.digits_of(&readings[0]))]);
        SideTable {
            title: t!("kraft-table-shortest"),
            headers: Vec::new(),
            rows: std::iter::once(string).chain(rows).collect(),
        }
    }
}
