//! What the stages of the parser share: the user's choices, the questions that the text raises, and the notes.

use crate::coding::source::choices::{ChoiceOffer, Choices, SourceReading};
use crate::coding::source::error::{Note, excerpt};

/// One answer to a question about the text. The subject and the preview become those of a [`ChoiceOffer`].
#[derive(Clone)]
pub struct ParseAnswer {
    reading: SourceReading,
    subject: String,
    preview: String,
}

impl ParseAnswer {
    pub fn new(reading: SourceReading, subject: &str, preview: &str) -> Self {
        Self { reading, subject: excerpt(subject), preview: excerpt(preview) }
    }
}

/// A place where the text has several readings.
#[derive(Clone)]
struct ParseQuestion {
    answers: Vec<ParseAnswer>,
    chosen: Option<SourceReading>,
    default: Option<SourceReading>,
}

/// What the stages of one reading tell each other, and what they gather for the user.
#[derive(Clone, Default)]
pub struct ParseState {
    pub notes: Vec<Note>,
    /// The lines just above the first symbol that were skipped as titles, with their numbers.
    pub titles: Vec<(usize, String)>,
    /// Whether a table's header row was found.
    pub has_header: bool,
    /// The heading of the table's column that the weights were read from.
    pub weights_heading: Option<String>,
    /// The default reading of a weight with a blank name, if the layout suggests one. For example, in a table that is
    /// aligned with spaces, the name is a space.
    pub blank_name: Option<SourceReading>,
    /// The user's answers that no question has used yet.
    readings: Vec<SourceReading>,
    questions: Vec<ParseQuestion>,
    /// The column that the user chose.
    column: Option<String>,
    is_column_found: bool,
    /// The names of the table's columns of numbers.
    column_names: Vec<String>,
    column_offers: Vec<ChoiceOffer>,
}

impl ParseState {
    pub fn new(choices: &Choices) -> Self {
        let words = choices.reading.iter().flat_map(|words| words.split(','));
        Self {
            readings: words.filter_map(SourceReading::named).collect(),
            column: choices.column.clone(),
            ..Self::default()
        }
    }

    /// Notes that some text was not read as a symbol.
    pub fn skip(&mut self, text: &str) {
        self.notes.push(Note::Skipped { text: text.to_owned() });
    }

    /// Notes that a line was skipped as a title, and remembers it, because it may yet turn out to be a mistyped row.
    pub fn skip_title(&mut self, line: usize, text: &str) {
        self.skip(text);
        self.titles.push((line, text.to_owned()));
    }

    /// Forgets the last `count` titles and their notes, because they were rows after all.
    pub fn take_back_titles(&mut self, count: usize) {
        for (_, title) in self.titles.drain(self.titles.len() - count..).rev() {
            let note = Note::Skipped { text: title };
            if let Some(at) = self.notes.iter().rposition(|other| *other == note) {
                self.notes.remove(at);
            }
        }
    }

    /// Records a question. Returns the answer that the user chose, or else the default. `None` means that the text is
    /// ambiguous until the user chooses.
    pub fn ask(&mut self, answers: Vec<ParseAnswer>, default: Option<SourceReading>) -> Option<SourceReading> {
        let place = self.readings.iter().position(|&reading| answers.iter().any(|answer| answer.reading == reading));
        let chosen = place.map(|place| self.readings.remove(place));
        self.questions.push(ParseQuestion { answers, chosen, default });
        chosen.or(default)
    }

    /// Returns the index of the column that the user chose, by its name or its number. `columns` has the index and
    /// the name of each column that may be chosen.
    pub fn chosen_column(&mut self, columns: Vec<(usize, String)>) -> Option<usize> {
        let found = self.column.as_deref().map(str::trim).and_then(|wanted| {
            let exactly = columns.iter().find(|(_, name)| name == wanted);
            let in_any_case = || columns.iter().find(|(_, name)| name.eq_ignore_ascii_case(wanted));
            let by_number = || columns.iter().find(|(index, _)| wanted.parse() == Ok(index + 1));
            exactly.or_else(in_any_case).or_else(by_number).map(|&(index, _)| index)
        });
        self.is_column_found = found.is_some();
        self.column_names = columns.into_iter().map(|(_, name)| name).collect();
        found
    }

    /// Offers a column as the one that has the weights. The user chooses it by `name`.
    pub fn offer_column(&mut self, name: String, heading: &str, preview: &str, is_taken: bool) {
        self.column_offers.push(ChoiceOffer {
            parameter: "column",
            value: name,
            is_taken,
            question: 0,
            reading: None,
            subject: excerpt(heading.trim()),
            preview: excerpt(preview),
        });
    }

    /// Whether any question has been asked. The offer of a column does not count as one.
    pub fn has_questions(&self) -> bool {
        !self.questions.is_empty()
    }

    /// Whether the user gave this answer to a question that has been asked.
    pub fn has_chosen(&self, reading: SourceReading) -> bool {
        self.questions.iter().any(|question| question.chosen == Some(reading))
    }

    pub fn has_column_offers(&self) -> bool {
        !self.column_offers.is_empty()
    }

    /// If the user chose a column that the text does not have, returns the names of the columns that could be chosen.
    pub fn take_columns_instead(&mut self) -> Option<Vec<String>> {
        (self.column.is_some() && !self.is_column_found).then(|| std::mem::take(&mut self.column_names))
    }

    /// Lists the offered columns, and then an offer for each answer to each question.
    pub fn into_offers(self) -> Vec<ChoiceOffer> {
        let mut offers = self.column_offers;
        for (index, question) in self.questions.iter().enumerate() {
            for answer in &question.answers {
                // The offer changes the answer to this question, and keeps the user's other answers.
                let mut readings: Vec<Option<SourceReading>> =
                    self.questions.iter().map(|other| other.chosen).collect();
                readings[index] = Some(answer.reading);
                offers.push(ChoiceOffer {
                    parameter: "reading",
                    value: readings.into_iter().flatten().map(SourceReading::word).collect::<Vec<_>>().join(","),
                    is_taken: question.chosen.or(question.default) == Some(answer.reading),
                    question: index + 1,
                    reading: Some(answer.reading),
                    subject: answer.subject.clone(),
                    preview: answer.preview.clone(),
                });
            }
        }
        offers
    }
}

/// The first few of some names or weights, to show what an answer means.
pub fn preview_of<'text>(mut texts: impl Iterator<Item = &'text str>) -> String {
    let mut shown: Vec<&str> = texts.by_ref().take(3).map(str::trim).collect();
    if texts.next().is_some() {
        shown.push("…");
    }
    // If any has a comma inside it, commas between them would be confusing.
    let separator = if shown.iter().any(|text| text.contains(',')) { "; " } else { ", " };
    shown.join(separator)
}
