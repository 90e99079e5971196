//! The settings' values, each within its range.

use std::ops::RangeInclusive;

use super::{Inputs, Problem, RADIX, Setting, SettingKind};
use crate::coding::code::Radix;
use crate::coding::source::parse::number::{half_width, positive, weight};
use crate::coding::source::ratio_to_f64;
use crate::wording::t;

/// The rates that a setting takes. Outside them, a time axis has no readable labels.
const RATES: RangeInclusive<f64> = 0.001..=1000.0;

impl Inputs {
    /// A number from 0 to 1, written as a decimal, a fraction or a percentage.
    pub fn share(&self, setting: &Setting) -> Result<f64, Problem> {
        let field = setting.name;
        let typed = self.text(field);
        // A link from another lesson may have a float with more digits than a weight may have, so that is tried first.
        let share = typed
            .trim()
            .parse()
            .ok()
            .or_else(|| weight(&typed).ok().map(|share| ratio_to_f64(share.numer(), share.denom())));
        let problem = || Problem { field, text: t!("error-share", name = t!(format!("setting-{field}"))) };
        share.filter(|share| (0.0..=1.0).contains(share)).map(f64::abs).ok_or_else(problem)
    }

    pub fn rate(&self, setting: &Setting) -> Result<f64, Problem> {
        let field = setting.name;
        let (least, most) = RATES.into_inner();
        let text = || t!("error-rate", name = t!(format!("setting-{field}")), least = least, most = most);
        positive(&self.text(field)).filter(|rate| RATES.contains(rate)).ok_or_else(|| Problem { field, text: text() })
    }

    pub fn radix(&self) -> Result<Radix, Problem> {
        Ok(Radix::new(self.value(&RADIX)? as usize).unwrap_or(Radix::BINARY))
    }

    /// The value of a `Number`, or the index of a `Choice`.
    pub fn value(&self, setting: &Setting) -> Result<u64, Problem> {
        let field = setting.name;
        let typed: String = self.text(field).trim().chars().map(half_width).collect();
        let label = || t!(format!("setting-{field}"));
        match &setting.kind {
            SettingKind::Number(range) => typed.parse().ok().filter(|value| range.contains(value)).ok_or_else(|| {
                Problem { field, text: t!("error-range", name = label(), least = range.start(), most = range.end()) }
            }),
            SettingKind::Choice(choices) => choices
                .iter()
                .position(|&choice| choice == typed)
                .map(|index| index as u64)
                .ok_or_else(|| Problem { field, text: t!("error-choice", name = field, choices = choices.join(", ")) }),
            SettingKind::Line
            | SettingKind::Share
            | SettingKind::Probability
            | SettingKind::Rate
            | SettingKind::Text
            | SettingKind::Weights
            | SettingKind::File => Ok(0),
        }
    }

    /// Whether the setting holds its `word` in place of a number.
    pub fn has_word(&self, setting: &Setting) -> bool {
        setting.word == Some(self.text(setting.name).trim())
    }
}
