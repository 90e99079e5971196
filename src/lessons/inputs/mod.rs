//! A lesson's inputs, read from its parameters.
//!
//! The source is `source`, or else is counted from `text`. The message is `message`, or else
//! `text`, or else `length` symbols drawn from the source with `seed`.

mod carried;
mod edit;
mod link;
mod offer;
mod problem;
mod reading;
mod setting;
mod shown;
mod source_file;
mod upload;
mod values;

use std::rc::Rc;

pub use carried::Carried;
pub use edit::Edit;
pub use offer::Offer;
pub use problem::Problem;
pub use reading::READER;
pub use setting::{Kind, Setting};
pub use shown::{Bar, Bars};
pub use source_file::SourceFile;
pub use upload::{Upload, UploadFault};

use super::Lesson;
use super::params::Params;
use crate::coding::aifv::STARTING_PRICE;
use crate::coding::arithmetic::bits::bits_of;
use crate::coding::code::Radix;
use crate::coding::ctw::tree_source::TreeSource;
use crate::coding::source::parse::number::narrow;
use crate::coding::source::{Source, visible};
use crate::wording::t;

/// The site draws every symbol, so it takes fewer than the command does.
pub const MOST_SYMBOLS: usize = 512;
pub const LONGEST_MESSAGE: usize = 100_000;

/// Every edit encodes and decodes the whole message again.
const MOST_DIGITS: usize = 2_000_000;

pub const LENGTH: Setting = Setting::new("length", Kind::Number(0..=LONGEST_MESSAGE as u64));
pub const PRICE: Setting = Setting::new("price", Kind::Share).derived(|_| Some(format!("{STARTING_PRICE:.6}")));
pub const SEED: Setting = Setting::new("seed", Kind::Number(0..=u32::MAX as u64));
pub const RADIX: Setting = Setting::new("radix", Kind::Number(2..=Radix::GREATEST.get() as u64));

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SourceKind {
    Memoryless,
    /// Contexts with their probabilities of a 1. Its messages are bits.
    Tree,
    /// The lesson has only its settings.
    None,
}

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
        let is_setting = |setting: &Setting| setting.name == name && matches!(setting.kind, Kind::Text);
        ["source", "text", "message"].contains(&name) || self.lesson.settings.iter().any(is_setting)
    }

    fn counted_text(&self) -> Option<&str> {
        self.params
            .get("text")
            .filter(|_| self.lesson.source_kind == SourceKind::Memoryless && self.params.get("source").is_none())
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
        params.retain(|name| reading::CHOICES.contains(&name));
        params.set("source", self.source_text());
        self.withhold_file(&mut params);
        params
    }

    pub fn source(&self) -> Result<Source, Problem> {
        let field = self.source_field();
        let source = self.counted_text().map_or_else(|| self.findings().source.clone(), Source::from_text);
        let source = source.map_err(|error| Problem { field, text: problem::source_error(&error) })?;
        if source.len() > MOST_SYMBOLS {
            return Err(Problem { field, text: t!("error-site-limit", symbols = source.len(), limit = MOST_SYMBOLS) });
        }
        Ok(source)
    }

    pub fn tree_source(&self) -> Result<TreeSource, Problem> {
        self.tree_findings()
            .source
            .map_err(|error| Problem { field: "source", text: problem::tree_source_error(&error) })
    }

    /// The message, if it was typed or is the text, and the field that it is in.
    fn given_message(&self) -> Option<(&'static str, &str)> {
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

    pub fn message(&self, source: &Source) -> Result<Vec<usize>, Problem> {
        let Some((field, text)) = self.given_message() else {
            return Ok(source.sample(self.value(&SEED)?, self.value(&LENGTH)? as usize));
        };
        let message = source.read_message(text).map_err(|unknown| {
            let key = if source.names_are_graphemes() { "error-unknown-symbol" } else { "error-unknown-word" };
            // A text that is not counted is only the message, and the Message box shows it.
            Problem { field: "message", text: t!(key, name = unknown.name, position = unknown.position) }
        })?;
        within_limit(field, message, LONGEST_MESSAGE)
    }

    pub fn bits(&self, source: &TreeSource) -> Result<Vec<u8>, Problem> {
        let (field, bits) = match self.given_message() {
            None => return Ok(source.sample(self.value(&SEED)?, self.value(&LENGTH)? as usize, self.past()?.bits)),
            Some((field @ "text", text)) => (field, bits_of(text.as_bytes()).collect()),
            Some((field, text)) => {
                let bit = |(index, character): (usize, char)| match narrow(character).to_digit(2) {
                    Some(bit) => Ok(bit as u8),
                    None => Err(Problem {
                        field,
                        text: t!("error-not-a-bit", name = visible(&character.to_string()), position = index + 1),
                    }),
                };
                let characters = text.chars().filter(|character| !character.is_whitespace());
                (field, characters.enumerate().map(bit).collect::<Result<_, _>>()?)
            }
        };
        within_limit(field, bits, LONGEST_MESSAGE)
    }

    /// For a lesson whose models are too large to go back and forth in a longer message.
    pub fn few_bits(&self, source: &TreeSource) -> Result<Vec<u8>, Problem> {
        within_limit(self.message_field(), self.bits(source)?, LONGEST_MESSAGE / 5)
    }

    /// Whether the source and the message are in use.
    pub fn has_source(&self) -> bool {
        self.lesson.source_kind != SourceKind::None && !self.settings().any(|setting| setting.replaces_source)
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

fn within_limit<Symbol>(field: &'static str, message: Vec<Symbol>, limit: usize) -> Result<Vec<Symbol>, Problem> {
    if message.len() > limit {
        return Err(Problem { field, text: t!("error-message-limit", symbols = message.len(), limit = limit) });
    }
    Ok(message)
}
