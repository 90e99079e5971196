//! Reads a source's text, and explains the choices where it can be read in more than one way.

use super::caller::Caller;
use super::error::{RequestError, refuse};
use crate::coding::limits;
use crate::coding::source::{ChoiceOffer, Choices, Findings, Source, excerpt};

/// Returns the source, and a note for each reading that was assumed without being asked for.
pub fn read_source(text: &str, choices: &Choices, caller: Caller) -> Result<(Source, Vec<String>), RequestError> {
    let Findings { source, offers, columns_instead } = Findings::of(text, choices);
    if let (Some(wanted), Some(columns)) = (&choices.column, columns_instead) {
        refuse!("no column of numbers is named “{}”; {}", excerpt(wanted), list_columns(&columns, caller));
    }
    // Each group holds the possible answers to one question about the text.
    let mut questions = offers.chunk_by(|first, second| first.question == second.question);
    let error = match source {
        Ok(source) => {
            let notes = questions.filter_map(|answers| note_on_assumption(answers, choices, caller)).collect();
            return Ok((source, notes));
        }
        Err(error) => error,
    };
    let Some(unanswered) = questions.find(|answers| answers.iter().all(|offer| !offer.is_taken)) else {
        return Err(error.into());
    };
    let answers: Vec<String> = unanswered.iter().map(|offer| describe(offer, caller)).collect();
    match caller {
        Caller::Command => refuse!("{error}\nOr choose how to read it:\n  {}", answers.join("\n  ")),
        Caller::Request => refuse!("{error}; or choose how to read it: {}", answers.join(" or ")),
    }
}

/// A column gets no note here, as the source has one of its own that names the columns left unused.
fn note_on_assumption(answers: &[ChoiceOffer], choices: &Choices, caller: Caller) -> Option<String> {
    let was_chosen = |word: &str| choices.reading.as_deref().unwrap_or_default().split(',').any(|one| one == word);
    let assumed = answers
        .iter()
        .find(|offer| offer.is_taken && offer.reading.is_some_and(|reading| !was_chosen(reading.word())))?;
    let others: Vec<String> =
        answers.iter().filter(|offer| !offer.is_taken).map(|offer| describe(offer, caller)).collect();
    Some(format!("assumed that {assumed}; otherwise use {}", others.join(" or ")))
}

fn list_columns(columns: &[String], caller: Caller) -> String {
    if columns.is_empty() {
        return format!("this source is not a table with columns, so leave out {}", caller.key("column"));
    }
    let mut names: Vec<String> =
        columns.iter().take(limits::OFFERED_COLUMNS).map(|name| format!("“{}”", excerpt(name))).collect();
    if columns.len() > limits::OFFERED_COLUMNS {
        names.push("…".to_owned());
    }
    format!("the table has {}", names.join(", "))
}

/// The setting that takes an offer, and what it does.
fn describe(offer: &ChoiceOffer, caller: Caller) -> String {
    format!("{} ({offer})", caller.setting(offer.parameter, &offer.value))
}
