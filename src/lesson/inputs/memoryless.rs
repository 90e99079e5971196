//! The usual kind of source: a list of symbols with their weights. A message is a string of those symbols.

use std::cell::RefCell;
use std::rc::Rc;

use super::{
    CHOICES, Edit, Inputs, LENGTH, LONGEST_MESSAGE, MOST_SYMBOLS, Offer, Problem, SEED, SourceBar, SourceBars,
    SourceFile, SourceKind, problem, within_limit,
};
use crate::coding::source::{Choices, Fault, Findings, Note, Source, visible};
use crate::lesson::number::WeightFormat;
use crate::lesson::params::Params;
use crate::part::{AnyPart, LazyPart, part};
use crate::wording::t;

type ReadSource = fn(&str, &Choices) -> Findings;

/// The reader of tables and print-outs. It would add a tenth to the first download, and a plain list does without it.
static FULL_READER: LazyPart<ReadSource> = part!(reader, reader: ReadSource = Findings::of);

thread_local! {
    /// The last text that was read, how it was read, and the result. The lesson and each editor ask for the same in
    /// turn.
    static LAST_READ: RefCell<Option<(String, Choices, Rc<Findings>)>> = const { RefCell::new(None) };
}

pub struct Memoryless;

impl SourceKind for Memoryless {
    fn name(&self) -> &'static str {
        "memoryless"
    }

    fn hint(&self, _: &Inputs) -> String {
        t!("source-hint")
    }

    fn text_box_label(&self) -> String {
        t!("count-text")
    }

    fn message_text(&self, inputs: &Inputs) -> Option<String> {
        if let Some((_, text)) = inputs.given_message() {
            return Some(text.to_owned());
        }
        let source = inputs.source().ok()?;
        Some(source.write_message(&inputs.message(&source).ok()?))
    }

    fn source_text(&self, inputs: &Inputs) -> String {
        match inputs.counted_text() {
            Some(_) => inputs.source().map(|source| source.spell_counts()).unwrap_or_default(),
            None => inputs.text("source"),
        }
    }

    fn counts_text(&self) -> bool {
        true
    }

    fn bars(&self, inputs: &Inputs) -> Option<SourceBars> {
        let source = inputs.source().ok()?;
        Some(SourceBars { bars: SourceBar::all_of(&source), notes: source.notes().iter().map(problem::note).collect() })
    }

    fn with_bar_at(&self, inputs: &Inputs, bar: usize, percent: u64) -> Option<String> {
        let source = inputs.source().ok().filter(|source| bar < source.len())?;
        Some(source.spell_with_share(bar, percent.clamp(1, 99)))
    }

    fn source_offers(&self, inputs: &Inputs, typed: &str) -> Vec<Vec<Offer>> {
        let findings = findings(inputs);
        // A source that is being typed has no digit either until its first weight, but it is short.
        let is_prose = !typed.chars().any(char::is_numeric) && typed.chars().count() > 8;
        if findings.source.is_err() && findings.offers.is_empty() && (is_prose || inputs.is_source_from_file) {
            let edit = if inputs.is_source_from_file { Edit::CountFile } else { Edit::Typed("text", typed.to_owned()) };
            return vec![vec![Offer { label: t!("offer-count-source"), edit, is_taken: None }]];
        }
        Offer::by_question(&findings.offers)
    }

    fn message_offer(&self, inputs: &Inputs, typed: &str) -> Option<Offer> {
        let has_unknown_symbols = inputs.source().is_ok_and(|source| source.read_message(typed).is_err());
        has_unknown_symbols.then(|| Offer::of_text(t!("offer-count-message"), typed))
    }

    fn full_reader(&self) -> Option<&'static dyn AnyPart> {
        Some(&FULL_READER)
    }

    fn needs_full_reader(&self, text: &str) -> bool {
        Source::from_plain(text).is_none()
    }

    fn accept_file(&self, _: &Inputs, _name: &str, file: Result<SourceFile, String>) -> Result<SourceFile, String> {
        file
    }

    fn keeps_file_text(&self) -> bool {
        true
    }

    /// Where only the counts of a text are used, or only some columns of a table, the link gets the counts alone.
    fn trim_shared_params(&self, inputs: &Inputs, params: &mut Params) {
        let Ok(source) = inputs.source() else { return };
        let has_unused_text = inputs.counted_text().is_some() && !inputs.is_text_the_message();
        let has_unused_cells =
            source.notes().iter().any(|note| matches!(note, Note::UnusedColumns { .. } | Note::Skipped { .. }));
        if has_unused_text || has_unused_cells {
            params.set("source", source.spell_counts());
            params.retain(|name| !CHOICES.contains(&name) && (name != "text" || inputs.is_text_the_message()));
        }
    }
}

impl SourceBar {
    /// A bar for each of the source's symbols.
    pub(super) fn all_of(source: &Source) -> Vec<Self> {
        let weights = WeightFormat::new(source);
        let bar = |symbol: usize| Self {
            name: visible(&source.names()[symbol]),
            symbol: Some(symbol),
            probability: source.probabilities()[symbol],
            value: weights.of_symbol(symbol),
        };
        (0..source.len()).map(bar).collect()
    }
}

impl Inputs {
    /// The source of a lesson whose kind is [`Memoryless`].
    pub fn source(&self) -> Result<Source, Problem> {
        let field = self.source_field();
        let source = match self.counted_text() {
            Some(text) => Source::from_text(text),
            None => findings(self).source.clone(),
        };
        let source = source.map_err(|error| Problem { field, text: problem::source_error(&error) })?;
        if source.len() > MOST_SYMBOLS {
            return Err(Problem { field, text: t!("error-site-limit", symbols = source.len(), limit = MOST_SYMBOLS) });
        }
        Ok(source)
    }

    /// The message, as indices into the source's symbols.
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
}

/// What the text in the Source box gives.
fn findings(inputs: &Inputs) -> Rc<Findings> {
    let text = inputs.text("source");
    let Some(read) = FULL_READER.get() else {
        let source = Source::from_plain(&text).ok_or(Fault::Empty.into());
        return Rc::new(Findings { source, offers: Vec::new(), columns_instead: None });
    };
    let choices = inputs.choices();
    let findings = match LAST_READ.take() {
        Some((last_text, last_choices, findings)) if last_text == text && last_choices == choices => findings,
        _ => Rc::new(read(&text, &choices)),
    };
    LAST_READ.set(Some((text, choices, findings.clone())));
    findings
}
