//! A request's values as its method reads them. Each reader checks the type and the range, and names the key if
//! they are wrong. A reader that returns an `Option` gives `None` for a key that the request does not have.

use std::ops::RangeInclusive;

use serde_json::{Map, Value};

use super::caller::Caller;
use super::error::{RequestError, refuse};
use super::limits;
use super::source::read_source;
use crate::coding::books::{BOOK_NAMES, convention};
use crate::coding::code::Radix;
use crate::coding::limits::NAME_CHARACTERS;
use crate::coding::source::parse::number::weight;
use crate::coding::source::{Choices, Source, SourceReading, excerpt, ratio_to_f64};

/// The keys that [`Arguments::source`] reads.
pub const SOURCE_KEYS: &[&str] = &["source", "text", "column", "reading"];

type Checked<Type> = Result<Type, RequestError>;

pub struct Arguments<'request> {
    method: &'static str,
    values: &'request Map<String, Value>,
    pub caller: Caller,
    /// The source, if the command has already read it.
    given_source: Option<Source>,
    notes: Vec<String>,
}

impl<'request> Arguments<'request> {
    pub fn new(
        method: &'static str,
        values: &'request Map<String, Value>,
        caller: Caller,
        given_source: Option<Source>,
    ) -> Self {
        Self { method, values, caller, given_source, notes: Vec::new() }
    }

    /// What was assumed or changed while the source was read.
    pub fn into_notes(self) -> Vec<String> {
        self.notes
    }

    pub fn has(&self, key: &str) -> bool {
        self.values.contains_key(key)
    }

    /// The error for a request that has none of these keys, and needs one.
    pub fn missing(&self, keys: &[&str]) -> RequestError {
        RequestError::new(format!("{} needs \"{}\"", self.method, keys.join("\" or \"")))
    }

    /// Refuses a request that has `key` together with one of `others`.
    pub fn forbid_together(&self, key: &str, others: &[&str]) -> Checked<()> {
        match others.iter().find(|other| self.has(key) && self.has(other)) {
            Some(other) => refuse!("\"{key}\" cannot be used with \"{other}\""),
            None => Ok(()),
        }
    }

    /// Refuses a request that has `key` without `needed`.
    pub fn require_with(&self, key: &str, needed: &str) -> Checked<()> {
        if self.has(key) && !self.has(needed) {
            refuse!("\"{key}\" needs \"{needed}\" as well");
        }
        Ok(())
    }

    /// Reads a value with `convert`. If that gives `None`, the error says that the value must be `expected`.
    pub fn read<Type>(
        &self,
        key: &str,
        expected: &str,
        convert: impl FnOnce(&'request Value) -> Option<Type>,
    ) -> Checked<Option<Type>> {
        let Some(value) = self.values.get(key) else { return Ok(None) };
        if value.as_str().is_some_and(|text| text.len() > limits::STRING_BYTES) {
            refuse!("\"{key}\" is past the limit of {} MiB", limits::STRING_BYTES >> 20);
        }
        match convert(value) {
            Some(converted) => Ok(Some(converted)),
            None => refuse!("\"{key}\" must be {expected}, and is {}", excerpt(&value.to_string())),
        }
    }

    pub fn string(&self, key: &str) -> Checked<Option<&'request str>> {
        self.read(key, "a string", Value::as_str)
    }

    /// A switch that is off unless the request turns it on.
    pub fn switch(&self, key: &str) -> Checked<bool> {
        Ok(self.read(key, "true or false", Value::as_bool)?.unwrap_or(false))
    }

    pub fn whole_number(&self, key: &str, range: RangeInclusive<usize>) -> Checked<Option<usize>> {
        let expected = format!("a whole number from {} to {}", range.start(), range.end());
        self.read(key, &expected, |value| as_whole_number(value, &range))
    }

    /// A number within `range`: a JSON number, or a string in any form of a weight, such as `"1/3"`.
    pub fn real_number(&self, key: &str, expected: &str, range: RangeInclusive<f64>) -> Checked<Option<f64>> {
        self.read(key, expected, |value| {
            let number = match value {
                Value::String(text) => weight(text).ok().map(|exact| ratio_to_f64(exact.numer(), exact.denom())),
                other => other.as_f64(),
            };
            // Adding zero turns −0 into 0.
            number.filter(|number| range.contains(number)).map(|number| number + 0.0)
        })
    }

    /// The text of a number that must not be rounded. A JSON number will do only if it is a 64-bit whole number,
    /// as the JSON reader has already rounded any other.
    pub fn exact_number(&self, key: &str) -> Checked<Option<String>> {
        self.read(key, "a string, which keeps it exact, or a small whole number", |value| match value {
            Value::String(text) => Some(text.clone()),
            other => other.as_u64().map(|number| number.to_string()),
        })
    }

    /// The meaning of one of the named options. The first is the default.
    pub fn choice<Meaning: Copy>(&self, key: &str, options: &[(&str, Meaning)]) -> Checked<Meaning> {
        let names: Vec<String> = options.iter().map(|(name, _)| format!("\"{name}\"")).collect();
        let chosen = self.read(key, &names.join(" or "), |value| options.iter().find(|(name, _)| value == name))?;
        Ok(chosen.unwrap_or(&options[0]).1)
    }

    /// What the request's `book` gives for a key that the request itself leaves out.
    pub fn books_value(&self, key: &str) -> Checked<Option<&'static str>> {
        let book = self.choice("book", &BOOK_NAMES.map(|name| (name, name)))?;
        Ok(convention(book, key).filter(|_| !self.has(key)))
    }

    /// As [`Self::choice`], for a key whose default depends on the `book`.
    pub fn convention<Meaning: Copy>(&self, key: &str, options: &[(&str, Meaning)]) -> Checked<Meaning> {
        let value = self.books_value(key)?;
        match options.iter().find(|(name, _)| Some(*name) == value) {
            Some(&(_, meaning)) => Ok(meaning),
            None => self.choice(key, options),
        }
    }

    /// The key `radix`, which is 2 by default.
    pub fn radix(&self) -> Checked<Radix> {
        let digits = self.whole_number("radix", 2..=Radix::GREATEST.get())?;
        Ok(digits.and_then(Radix::new).unwrap_or(Radix::BINARY))
    }

    /// A string of zeros and ones, which may have spaces among them.
    pub fn bits(&self, key: &str, most: usize) -> Checked<Option<Vec<u8>>> {
        let Some(text) = self.string(key)? else { return Ok(None) };
        let mut bits = Vec::new();
        for character in text.chars().filter(|character| !character.is_whitespace()) {
            match character.to_digit(2) {
                Some(bit) => bits.push(bit as u8),
                None => refuse!("“{}” in \"{key}\" is not a bit", excerpt(&character.to_string())),
            }
        }
        if bits.len() > most {
            refuse!("\"{key}\" has {} bits, and the limit is {most}", bits.len());
        }
        Ok(Some(bits))
    }

    /// The weights in `source`, or the counts of the characters in `text`.
    pub fn source(&mut self) -> Checked<Source> {
        self.forbid_together("text", &["source", "column", "reading"])?;
        let source = if let Some(source) = self.given_source.take() {
            source
        } else if let Some(text) = self.string("text")? {
            count_characters(text)?
        } else {
            let text = self.string("source")?.ok_or_else(|| self.missing(&["source", "text"]))?;
            let (source, assumptions) = read_source(text, &self.choices()?, self.caller)?;
            self.notes.extend(assumptions);
            source
        };
        self.notes.extend(source.notes().iter().map(ToString::to_string));
        Ok(source)
    }

    /// The same, for a method that takes only some numbers of symbols.
    pub fn source_of_size(&mut self, sizes: RangeInclusive<usize>) -> Checked<Source> {
        let source = self.source()?;
        if !sizes.contains(&source.len()) {
            let (least, most) = sizes.into_inner();
            refuse!("{} is limited to {least} to {most} symbols, and the source has {}", self.method, source.len());
        }
        Ok(source)
    }

    fn choices(&self) -> Checked<Choices> {
        let column = self.read("column", "a heading, or a number from 1", |value| match value {
            Value::String(heading) => Some(heading.clone()),
            other => as_whole_number(other, &(1..=usize::MAX)).map(|number| number.to_string()),
        })?;
        let known: Vec<&str> = SourceReading::words().collect();
        let expected = format!("one or more of {}, with commas between them", known.join(", "));
        let reading = self.read("reading", &expected, |value| {
            let words: Vec<&str> = value.as_str()?.split(',').map(str::trim).collect();
            words.iter().all(|word| known.contains(word)).then(|| words.join(","))
        })?;
        Ok(Choices { column, reading })
    }

    /// The symbols of `message`, as indices into the source.
    pub fn message(&self, source: &Source) -> Checked<Option<Vec<usize>>> {
        self.symbols("message", source)
    }

    /// The same for a method that has little to report without a message. It takes `text` if there is no `message`.
    pub fn message_or_text(&self, source: &Source) -> Checked<Option<Vec<usize>>> {
        self.symbols(if self.has("message") { "message" } else { "text" }, source)
    }

    fn symbols(&self, key: &str, source: &Source) -> Checked<Option<Vec<usize>>> {
        let Some(text) = self.string(key)? else { return Ok(None) };
        let symbols = source.read_message(text)?;
        // The length of a command line is the only limit on the command's message.
        if self.caller == Caller::Request && symbols.len() > limits::MESSAGE_SYMBOLS {
            refuse!("\"{key}\" has {} symbols, and the limit is {}", symbols.len(), limits::MESSAGE_SYMBOLS);
        }
        Ok(Some(symbols))
    }

    /// Refuses a message that would take too many digits once it is encoded.
    pub fn check_encoded_length(&self, digits: usize) -> Checked<()> {
        if self.caller == Caller::Request && digits > limits::ENCODED_DIGITS {
            refuse!("the message would take {digits} digits, and the limit is {}", limits::ENCODED_DIGITS);
        }
        Ok(())
    }
}

/// `3.0` counts as 3, since some languages write every number in that way.
pub fn as_whole_number(value: &Value, range: &RangeInclusive<usize>) -> Option<usize> {
    let number = value.as_f64()?;
    let is_in_range = (*range.start() as f64..=*range.end() as f64).contains(&number);
    (is_in_range && number.fract() == 0.0).then_some(number as usize)
}

fn count_characters(text: &str) -> Checked<Source> {
    if text.is_empty() {
        refuse!("\"text\" is empty, so there is nothing to count");
    }
    let source = Source::from_text(text)?;
    // A letter can carry any number of accents, and a report repeats its name many times.
    if source.names().iter().any(|name| name.chars().count() > NAME_CHARACTERS) {
        refuse!("a character in \"text\" is past the limit of {NAME_CHARACTERS} code points");
    }
    Ok(source)
}
