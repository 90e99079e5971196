//! A lesson's inputs, read from its parameters.
//!
//! The parameters are kept as the text that was typed or linked, right or wrong. A lesson reads each one when it opens,
//! and a wrong one becomes a [`Problem`] beside its control.
//!
//! The source is the parameter `source`, or else is counted from `text`. The message is `message`, or else `text`, or
//! else `length` symbols drawn from the source with `seed`. What those texts mean is up to the lesson's [`SourceKind`].
//! Any other parameter is a [`Setting`], which the methods in `values.rs` and `weights.rs` read.

mod carried;
pub mod conventions;
mod edit;
mod link;
mod memoryless;
mod offer;
pub mod problem;
mod setting;
mod shown;
mod source_file;
mod source_kind;
mod upload;
mod values;
mod weights;

use std::rc::Rc;

pub use carried::Carried;
pub use edit::Edit;
pub use memoryless::Memoryless;
pub use offer::Offer;
pub use problem::Problem;
pub use setting::{Setting, SettingKind, SettingPlace};
pub use source_file::SourceFile;
pub use source_kind::{SourceBar, SourceBars, SourceKind};
pub use upload::{Upload, UploadFault};

use super::Lesson;
use super::params::Params;
use crate::coding::code::Radix;
use crate::coding::source::Choices;
use crate::wording::t;

/// The site draws every symbol, so it takes fewer than the command does.
pub const MOST_SYMBOLS: usize = 512;
pub const LONGEST_MESSAGE: usize = 100_000;

/// The most digits that a coded message may have. Every edit encodes and decodes the whole of it again.
const MOST_DIGITS: usize = 2_000_000;

pub const LENGTH: Setting = Setting::new("length", SettingKind::Number(0..=LONGEST_MESSAGE as u64));
pub const SEED: Setting = Setting::new("seed", SettingKind::Number(0..=u32::MAX as u64));
pub const RADIX: Setting = Setting::new("radix", SettingKind::Number(2..=Radix::GREATEST.get() as u64));

/// The parameters that say how the source's text is read, where there is more than one way.
const CHOICES: [&str; 2] = ["column", "reading"];

#[derive(Clone, PartialEq)]
pub struct Inputs {
    pub lesson: &'static Lesson,
    pub params: Params,
    /// The viewer's own file, for a lesson that compresses one.
    pub upload: Option<Rc<Upload>>,
    /// Whether the Source box holds the text of a file, which may have private things beside the source. Typing in the
    /// box clears this only once nothing but a plain source is left.
    is_source_from_file: bool,
}

impl Inputs {
    pub fn new(lesson: &'static Lesson, params: Params) -> Self {
        Self { lesson, params, upload: None, is_source_from_file: false }
    }

    /// A parameter's text, or its default.
    pub fn text(&self, name: &str) -> String {
        if let Some(given) = self.params.get(name) {
            return given.to_owned();
        }
        let derive = self.setting_named(name).and_then(|setting| setting.derive);
        derive.and_then(|derive| derive(self)).unwrap_or_else(|| self.default_text(name))
    }

    /// What the lesson's `defaults` give for a parameter, or the empty text.
    pub fn default_text(&self, name: &str) -> String {
        match self.setting_named(name) {
            Some(setting @ Setting { kind: SettingKind::Choice(choices), .. }) if setting.is_convention() => {
                choices[0].to_owned()
            }
            _ => Params::parse(self.lesson.defaults).remove(name).unwrap_or_default(),
        }
    }

    fn setting_named(&self, name: &str) -> Option<&'static Setting> {
        self.lesson.settings.iter().find(|setting| setting.name == name)
    }

    /// The lesson's settings that apply to these inputs.
    pub fn settings(&self) -> impl Iterator<Item = &'static Setting> {
        self.lesson.settings.iter().filter(|setting| self.applies(setting))
    }

    /// A setting that depends on another applies only while that one does too.
    fn applies(&self, setting: &Setting) -> bool {
        setting.when.is_none_or(|(other, values)| {
            values.contains(&self.text(other).trim())
                && self.setting_named(other).is_none_or(|other| self.applies(other))
        })
    }

    /// Whether the parameter is one that is typed into a box of the full width.
    fn is_text(&self, name: &str) -> bool {
        let is_text_setting = self
            .setting_named(name)
            .is_some_and(|setting| matches!(setting.kind, SettingKind::Text | SettingKind::Weights));
        is_text_setting || ["source", "text", "message"].contains(&name)
    }

    /// Whether a text can be counted to give this lesson's source.
    pub fn counts_text(&self) -> bool {
        self.lesson.source_kind.is_some_and(SourceKind::counts_text)
    }

    /// Whether a file goes into this lesson's Source box whole.
    fn keeps_file_text(&self) -> bool {
        self.lesson.source_kind.is_some_and(SourceKind::keeps_file_text)
    }

    /// How the viewer has chosen to read the source's text.
    pub fn choices(&self) -> Choices {
        let [column, reading] = CHOICES.map(|name| self.params.get(name).map(str::to_owned));
        Choices { column, reading }
    }

    /// The text whose counts are the source, if the source comes from one.
    fn counted_text(&self) -> Option<&str> {
        self.params.get("text").filter(|_| self.counts_text() && self.params.get("source").is_none())
    }

    /// Whether the message is drawn at random from the source, because none was given.
    pub fn is_drawn(&self) -> bool {
        self.given_message().is_none()
    }

    /// The parameter that the source comes from.
    pub fn source_field(&self) -> &'static str {
        if self.counted_text().is_some() { "text" } else { "source" }
    }

    /// The parameters with which another lesson opens on this source.
    pub fn source_params(&self) -> Params {
        let mut params = self.params.clone();
        params.retain(|name| CHOICES.contains(&name));
        params.set("source", self.source_text());
        self.withhold_file(&mut params);
        params
    }

    /// The parameter that gives the message, and its text. It is `None` if the message is drawn.
    pub fn given_message(&self) -> Option<(&'static str, &str)> {
        ["message", "text"].into_iter().find_map(|field| Some((field, self.params.get(field)?)))
    }

    /// The parameter that the message comes from.
    pub fn message_field(&self) -> &'static str {
        self.given_message().map_or(LENGTH.name, |(field, _)| field)
    }

    /// Refuses a message whose symbols are few enough, but whose codewords add up to too many digits.
    pub fn check_digits(&self, digits: usize) -> Result<(), Problem> {
        if digits <= MOST_DIGITS {
            return Ok(());
        }
        Err(Problem {
            field: self.message_field(),
            text: t!("error-digit-limit", digits = digits, limit = MOST_DIGITS),
        })
    }

    /// Whether the source and the message are in use.
    pub fn has_source(&self) -> bool {
        self.lesson.source_kind.is_some() && !self.settings().any(|setting| setting.replaces_source)
    }

    /// Whether the view on show codes a message.
    pub fn has_message(&self) -> bool {
        let is_without = |setting: &Setting| setting.without_message.contains(&self.text(setting.name).trim());
        self.has_source() && self.lesson.has_message && !self.settings().any(is_without)
    }

    /// Whether this setting is in use. One that is not may hold anything, and is in no link.
    pub fn uses_setting(&self, setting: &Setting) -> bool {
        self.settings().any(|used| used.name == setting.name)
    }

    /// The index of the lesson's example that these inputs are, if they are one.
    pub fn example(&self) -> Option<usize> {
        let shows_own_file = self.upload.is_some() && !self.has_source();
        if shows_own_file {
            return None;
        }
        // An example stays the same one in the viewer's own conventions.
        let is_shown = |example: Params| {
            let names = self.params.names().filter(|name| !self.is_convention(name) || example.get(name).is_some());
            names.eq(example.names()) && example.names().all(|name| example.get(name) == self.params.get(name))
        };
        self.lesson.examples.iter().position(|(_, query)| is_shown(Params::parse(query)))
    }
}

/// Refuses a message of more than `limit` symbols.
pub fn within_limit<Symbol>(field: &'static str, message: Vec<Symbol>, limit: usize) -> Result<Vec<Symbol>, Problem> {
    if message.len() > limit {
        return Err(Problem { field, text: t!("error-message-limit", symbols = message.len(), limit = limit) });
    }
    Ok(message)
}
