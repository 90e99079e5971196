//! The flags that give `bitgrove code` its source: as text, as a file of weights, or as a text to count.

use std::path::PathBuf;

use anyhow::{Context, ensure};
use clap::builder::PossibleValuesParser;
use clap::{ArgGroup, Args};
use encoding_rs::Encoding;

use super::streams::print_note;
use super::{files, text};
use crate::api::{self, Caller};
use crate::coding::limits;
use crate::coding::source::{Choices, Source, SourceReading};

#[derive(Args)]
#[command(group = ArgGroup::new("origin").required(true))]
pub struct SourceFlags {
    /// Weights, such as "a:0.4 b:0.3 c:0.3" or "2/5 3/10 3/10"
    #[arg(long, value_name = "TEXT", group = "origin", allow_hyphen_values = true)]
    source: Option<String>,
    /// A file of weights: the same forms, or a spreadsheet saved as CSV
    #[arg(long, value_name = "FILE", group = "origin")]
    source_file: Option<PathBuf>,
    /// A text whose characters are counted
    #[arg(long, value_name = "FILE", group = "origin")]
    from_text: Option<PathBuf>,
    /// The file's encoding, such as shift-jis [default: detected]
    #[arg(long, value_name = "NAME", conflicts_with = "source", value_parser = text::encoding_named)]
    encoding: Option<&'static Encoding>,
    /// The column of a table that has the weights: its heading, or its number from 1
    #[arg(long, value_name = "NAME", conflicts_with = "from_text", allow_hyphen_values = true)]
    column: Option<String>,
    /// How to read a source that is ambiguous; its error or note lists the values that apply
    #[arg(long, value_name = "VALUE", conflicts_with = "from_text", value_delimiter = ',', hide_possible_values = true,
        value_parser = PossibleValuesParser::new(SourceReading::words()))]
    reading: Vec<String>,
}

impl SourceFlags {
    pub fn read(&self) -> anyhow::Result<Source> {
        if let Some(path) = &self.source_file {
            let text =
                text::read(path, self.encoding, limits::SOURCE_BYTES as u64, "to count a text, use --from-text")?;
            return self.read_weights(&text).with_context(|| files::name(path));
        }
        if let Some(path) = &self.from_text {
            let text = text::read(path, self.encoding, limits::FILE_BYTES, "count a part of it")?;
            ensure!(!text.is_empty(), "{} is empty, so there is nothing to count", files::name(path));
            return Source::from_text(&text).with_context(|| files::name(path));
        }
        self.read_weights(self.source.as_deref().unwrap_or_default())
    }

    fn read_weights(&self, text: &str) -> anyhow::Result<Source> {
        let choices = Choices { column: self.column.clone(), reading: Some(self.reading.join(",")) };
        let (source, assumptions) = api::read_source(text, &choices, Caller::Command)?;
        for note in &assumptions {
            print_note(note);
        }
        Ok(source)
    }
}
