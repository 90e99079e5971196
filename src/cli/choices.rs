//! `--column` and `--reading`, for a source that can be read in more than one way.

use anyhow::{anyhow, bail};
use clap::Args;
use clap::builder::PossibleValuesParser;

use super::tell;
use crate::Source;
use crate::coding::limits;
use crate::coding::source::{ChoiceOffer, Choices, Findings, SourceReading, excerpt};

#[derive(Args)]
#[group(skip)]
pub struct Flags {
    /// The column of a table that has the weights: its heading, or its number from 1
    #[arg(long, value_name = "NAME", conflicts_with = "from_text", allow_hyphen_values = true)]
    column: Option<String>,
    /// How to read a source that is ambiguous; its error or note lists the values that apply
    #[arg(long, value_name = "VALUE", conflicts_with = "from_text", value_delimiter = ',', hide_possible_values = true,
        value_parser = PossibleValuesParser::new(SourceReading::words()))]
    reading: Vec<String>,
}

impl Flags {
    pub fn read(&self, text: &str) -> anyhow::Result<Source> {
        let choices = Choices { column: self.column.clone(), reading: Some(self.reading.join(",")) };
        let Findings { source, offers, columns_instead } = Findings::of(text, &choices);
        if let (Some(wanted), Some(columns)) = (&self.column, columns_instead) {
            bail!("no column of numbers is named “{}”; {}", excerpt(wanted), listed(&columns));
        }
        let questions = offers.chunk_by(|first, second| first.question == second.question);
        let source = source.map_err(|error| {
            match questions.clone().find(|answers| answers.iter().all(|offer| !offer.is_taken)) {
                Some(answers) => {
                    let lines: Vec<String> = answers.iter().map(|offer| format!("  {}", with_flag(offer))).collect();
                    anyhow!("{error}\nOr choose how to read it:\n{}", lines.join("\n"))
                }
                None => error.into(),
            }
        })?;
        for answers in questions {
            self.tell_default(answers);
        }
        Ok(source)
    }

    /// Says which reading was taken without being asked for. A column already has the note on those not used.
    fn tell_default(&self, answers: &[ChoiceOffer]) {
        let is_default = |offer: &&ChoiceOffer| {
            offer.is_taken
                && offer.reading.is_some_and(|reading| self.reading.iter().all(|word| word != reading.word()))
        };
        if let Some(taken) = answers.iter().find(is_default) {
            let others: Vec<String> = answers.iter().filter(|offer| !offer.is_taken).map(with_flag).collect();
            tell(&format!("note: assumed that {taken}; otherwise use {}", others.join(" or ")));
        }
    }
}

fn listed(columns: &[String]) -> String {
    if columns.is_empty() {
        return "this source is not a table with columns, so leave out --column".to_owned();
    }
    let mut names: Vec<String> =
        columns.iter().take(limits::OFFERED_COLUMNS).map(|name| format!("“{}”", excerpt(name))).collect();
    names.extend((columns.len() > limits::OFFERED_COLUMNS).then(|| "…".to_owned()));
    format!("the table has {}", names.join(", "))
}

/// The flag as a shell needs it typed, and what it does.
fn with_flag(offer: &ChoiceOffer) -> String {
    let ChoiceOffer { parameter, value, .. } = offer;
    if value.chars().all(|character| character.is_alphanumeric() || "-_,.".contains(character)) {
        format!("--{parameter} {value} ({offer})")
    } else {
        format!("--{parameter} '{}' ({offer})", value.replace('\'', r"'\''"))
    }
}
