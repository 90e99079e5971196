//! A lesson's inputs, read from its parameters.
//!
//! The source is `source`, or else is counted from `text`. The message is `message`, or else
//! `text`, or else `length` symbols drawn from the source with `seed`.

mod carried;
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

use std::rc::Rc;

pub use carried::Carried;
pub use edit::Edit;
pub use memoryless::Memoryless;
pub use offer::Offer;
pub use problem::Problem;
pub use setting::{Setting, SettingKind};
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

/// Every edit encodes and decodes the whole message again.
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
    pub upload: Option<Rc<Upload>>,
    /// Whether the source box was filled from a file, and has not been typed in since it held nothing but a source.
    is_source_from_file: bool,
}

impl Inputs {
    pub fn new(lesson: &'static Lesson, params: Params) -> Self {
        Self { lesson, params, upload: None, is_source_from_file: false }
    }

    /// A parameter's text, or its default.
    pub fn text(&self, name: &str) -> String {
        let given = self.params.get(name).map(str::to_owned);
        let derived = || self.lesson.settings.iter().find(|setting| setting.name == name)?.derive?(self);
        given.or_else(derived).unwrap_or_else(|| self.default_text(name))
    }

    pub fn default_text(&self, name: &str) -> String {
        Params::parse(self.lesson.defaults).remove(name).unwrap_or_default()
    }

    /// The lesson's settings that apply to these inputs.
    pub fn settings(&self) -> impl Iterator<Item = &'static Setting> {
        self.lesson
            .settings
            .iter()
            .filter(|setting| setting.when.is_none_or(|(other, values)| values.contains(&self.text(other).trim())))
    }

    /// Whether the parameter is one that is typed into a box of the full width.
    fn is_text(&self, name: &str) -> bool {
        let is_setting = |setting: &Setting| setting.name == name && matches!(setting.kind, SettingKind::Text);
        ["source", "text", "message"].contains(&name) || self.lesson.settings.iter().any(is_setting)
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

    pub fn is_drawn(&self) -> bool {
        self.params.get("message").or(self.params.get("text")).is_none()
    }

    /// The parameter that the source comes from.
    pub fn source_field(&self) -> &'static str {
        if self.counted_text().is_some() { "text" } else { "source" }
    }

    /// What a link to another lesson needs, to open on this source.
    pub fn source_params(&self) -> Params {
        let mut params = self.params.clone();
        params.retain(|name| CHOICES.contains(&name));
        params.set("source", self.source_text());
        self.withhold_file(&mut params);
        params
    }

    /// The message, if it was typed or is the text, and the field that it is in.
    pub fn given_message(&self) -> Option<(&'static str, &str)> {
        ["message", "text"].into_iter().find_map(|field| Some((field, self.params.get(field)?)))
    }

    /// The parameter that the message comes from.
    pub fn message_field(&self) -> &'static str {
        self.given_message().map_or(LENGTH.name, |(field, _)| field)
    }

    /// Refuses a message whose symbols are few enough, but whose words are very long.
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

    /// The index of the example that these inputs are.
    pub fn example(&self) -> Option<usize> {
        self.lesson
            .examples
            .iter()
            .position(|(_, query)| Params::parse(query) == self.params)
            .filter(|_| self.upload.is_none() || self.has_source())
    }
}

/// Refuses a message of more than `limit` symbols.
pub fn within_limit<Symbol>(field: &'static str, message: Vec<Symbol>, limit: usize) -> Result<Vec<Symbol>, Problem> {
    if message.len() > limit {
        return Err(Problem { field, text: t!("error-message-limit", symbols = message.len(), limit = limit) });
    }
    Ok(message)
}
