//! What the stages of the parser share: the user's choices, the questions that the text raises, and the notes.

use crate::coding::source::{ChoiceOffer, Choices, Note, SourceReading, excerpt};

/// One answer to a question about the text.
#[derive(Clone)]
pub struct Answer {
    reading: SourceReading,
    subject: String,
    preview: String,
}

impl Answer {
    pub fn new(reading: SourceReading, subject: &str, preview: &str) -> Self {
        Self { reading, subject: excerpt(subject), preview: excerpt(preview) }
    }
}

#[derive(Clone)]
struct Question {
    answers: Vec<Answer>,
    chosen: Option<SourceReading>,
    default: Option<SourceReading>,
}

#[derive(Clone, Default)]
pub struct Reader {
    pub notes: Vec<Note>,
    /// The lines just above the first symbol that were skipped as titles, with their numbers.
    pub titles: Vec<(usize, String)>,
    pub has_header: bool,
    /// Of the table's column that was read.
    pub weights_heading: Option<String>,
    /// What the layout suggests for a weight with a blank name. Where names are padded with spaces, it is a space.
    pub blank_name: Option<SourceReading>,
    /// The chosen readings that no question has used yet.
    readings: Vec<SourceReading>,
    questions: Vec<Question>,
    column: Option<String>,
    is_column_found: bool,
    column_names: Vec<String>,
    column_offers: Vec<ChoiceOffer>,
}

impl Reader {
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

    /// The same for a line that may yet turn out to be a mistyped row.
    pub fn skip_title(&mut self, line: usize, text: &str) {
        self.skip(text);
        self.titles.push((line, text.to_owned()));
    }

    /// Takes back the notes on the last few titles.
    pub fn take_back_titles(&mut self, count: usize) {
        for (_, title) in self.titles.drain(self.titles.len() - count..).rev() {
            let note = Note::Skipped { text: title };
            if let Some(at) = self.notes.iter().rposition(|other| *other == note) {
                self.notes.remove(at);
            }
        }
    }

    /// Offers the answers, and returns the one that was chosen, or else the default.
    pub fn ask(&mut self, answers: Vec<Answer>, default: Option<SourceReading>) -> Option<SourceReading> {
        let place = self.readings.iter().position(|&reading| answers.iter().any(|answer| answer.reading == reading));
        let chosen = place.map(|place| self.readings.remove(place));
        self.questions.push(Question { answers, chosen, default });
        chosen.or(default)
    }

    /// Which of a table's columns of numbers was chosen. Each comes as its index and its name.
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

    pub fn has_questions(&self) -> bool {
        !self.questions.is_empty()
    }

    pub fn has_chosen(&self, reading: SourceReading) -> bool {
        self.questions.iter().any(|question| question.chosen == Some(reading))
    }

    pub fn has_column_offers(&self) -> bool {
        !self.column_offers.is_empty()
    }

    /// If a column was chosen that the text does not have, the names of its columns of numbers.
    pub fn take_columns_instead(&mut self) -> Option<Vec<String>> {
        (self.column.is_some() && !self.is_column_found).then(|| std::mem::take(&mut self.column_names))
    }

    pub fn into_offers(self) -> Vec<ChoiceOffer> {
        let mut offers = self.column_offers;
        for (index, question) in self.questions.iter().enumerate() {
            for answer in &question.answers {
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
pub fn first_few<'text>(mut texts: impl Iterator<Item = &'text str>) -> String {
    let mut shown: Vec<&str> = texts.by_ref().take(3).map(str::trim).collect();
    shown.extend(texts.next().map(|_| "…"));
    // A comma between them could be mistaken for one inside them.
    shown.join(if shown.iter().any(|text| text.contains(',')) { "; " } else { ", " })
}
