//! What a lesson shows at one step.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::inputs::Problem;
use super::narration::Narration;
use super::params::Params;
use super::question::Question;
use super::working::Working;
use crate::jobs::{Bytes, PendingJob};
use crate::scene::export::{Sheet, sheets};
use crate::scene::motion::Motion;
use crate::scene::{Row, Scene, text};
use crate::wording::t;

/// An algorithm that has been run on one set of inputs, as a series of steps. A lesson's `open` returns one.
pub trait Run {
    /// The number of steps, which is at least 1.
    fn steps(&self) -> usize;

    /// What to show at a step, which is below [`Self::steps`]. It must depend on nothing but the inputs and the step,
    /// because the viewer can jump to any step.
    fn frame(&self, step: usize) -> Frame;

    /// The title and the first step of each chapter, in order. The first starts at step 0.
    fn chapters(&self) -> Vec<(String, usize)>;

    /// How each number that this step's narration and figures have worked out comes about.
    fn workings(&self, _step: usize) -> Vec<Working> {
        Vec::new()
    }

    /// The stretches of steps in which the message is coded, in order. With them the player can follow typing.
    fn streams(&self) -> Vec<Stream> {
        Vec::new()
    }

    /// A problem with the inputs that is not so bad that there is no run.
    fn warning(&self) -> Option<Problem> {
        None
    }

    /// A run can be shown before it has all its results. It is opened again when this job is done.
    fn waits_for(&self) -> Option<Wait> {
        None
    }

    /// The question that the quiz asks while `step` is on show, and that the next step answers. The quiz calls this for
    /// every step, so it must return quickly where there is none.
    fn question(&self, _step: usize) -> Option<Question> {
        None
    }

    /// What a quiz shows at this step, unless the step has a question that is answered. Override it if [`Self::frame`]
    /// would give away the answer to this question or a later one, as a sorted list does.
    fn asking_frame(&self, step: usize) -> Frame {
        self.frame(step).without_room_on_tapes()
    }

    /// Some lessons convert in two directions. When the viewer reverses the direction, these parameters are set, so
    /// that the lesson converts this run's result back.
    fn turned_round(&self) -> Params {
        Params::default()
    }

    /// What the viewer can save at this step.
    fn downloads(&self, _step: usize) -> Vec<Download> {
        Vec::new()
    }
}

/// The job whose result a run still lacks.
#[derive(Clone)]
pub struct Wait {
    pub job: PendingJob,
    /// What to say beside the progress bar.
    pub label: String,
}

/// A file that the viewer can save, with the label of its button.
#[derive(Clone, PartialEq)]
pub struct Download {
    pub label: String,
    pub file_name: String,
    pub bytes: Bytes,
}

/// The steps in which a message goes in, so that the player can follow typing.
pub struct Stream {
    pub symbols: Rc<[usize]>,
    /// The first step of each symbol, and then the step after the last symbol's. No stream starts at step 0.
    pub starts: Vec<usize>,
    /// Which of a symbol's steps, from 0, to show when it has just been typed. If it has fewer, its last is shown.
    pub shown_step: usize,
}

impl Stream {
    /// A stream in which every symbol takes the same number of steps.
    pub fn even(symbols: Rc<[usize]>, first_step: usize, steps_each: usize, shown_step: usize) -> Self {
        Self { starts: (0..=symbols.len()).map(|index| first_step + index * steps_each).collect(), symbols, shown_step }
    }

    /// The step to show when `count` symbols have been typed. With none, it is the step before the stream.
    pub fn step_after(&self, count: usize) -> usize {
        let last = self.starts[count] - 1;
        if count == 0 {
            return last;
        }
        last.min(self.starts[count - 1].saturating_add(self.shown_step))
    }

    /// How many symbols have begun to go in, or `None` if `step` is outside the stream.
    pub fn count_at(&self, step: usize) -> Option<usize> {
        let count = self.starts.partition_point(|&start| start <= step);
        (1..=self.symbols.len()).contains(&count).then_some(count)
    }
}

/// Everything on the page that changes from step to step.
pub struct Frame {
    pub scene: Scene,
    pub narration: Narration,
    pub listing: Listing,
    /// The numbers beside the stage, such as the entropy.
    pub figures: Vec<Stat>,
    pub table: Option<Rc<SideTable>>,
    /// The row of the table that this step is about.
    pub lit_row: Option<usize>,
    /// Only a step of a proof has one.
    pub statement: Option<Statement>,
}

/// What a step of a proof shows in general, while its picture shows it on the viewer's numbers.
#[derive(Clone, PartialEq)]
pub struct Statement {
    /// Such as "Exchange lemma".
    pub name: String,
    /// A sentence, which may have LaTeX between dollar signs.
    pub words: String,
    /// In LaTeX.
    pub formula: &'static str,
}

impl Frame {
    pub fn new(rows: Vec<Row>, narration: Narration, listing: Listing, figures: Vec<Stat>) -> Self {
        Self { scene: Scene::new(rows), narration, listing, figures, table: None, lit_row: None, statement: None }
    }

    pub fn with_table(self, table: impl Into<Rc<SideTable>>) -> Self {
        Self { table: Some(table.into()), ..self }
    }

    pub fn with_motions(mut self, motions: Vec<Motion>) -> Self {
        self.scene.motions = motions;
        self
    }

    /// Marks a frame whose results are not all there yet, so that every export says so.
    pub fn partial_if(mut self, is_partial: bool) -> Self {
        self.scene.is_partial = is_partial;
        self
    }

    /// All that it shows, as tables. They are whole if the frame was made inside [`crate::scene::extent::widened`].
    pub fn sheets(&self) -> Vec<Sheet> {
        let mut all = sheets(&self.scene);
        if let Some(table) = &self.table {
            let rows = table.rows.iter().map(|(_, cells)| cells.clone()).collect();
            all.push(Sheet::new(table.title.clone(), table.headers.clone(), rows));
        }
        let figures = self.figures.iter().map(|stat| vec![stat.label.clone(), stat.value.clone()]).collect();
        all.push(Sheet::new(t!("figures"), vec![t!("sheet-name"), t!("sheet-value")], figures));
        if self.scene.is_partial { all.into_iter().map(Sheet::partial).collect() } else { all }
    }
}

/// The pseudocode beside the stage. In its text, two spaces make one indent.
#[derive(Clone, PartialEq)]
pub struct Listing {
    pub text: String,
    /// The lines that this step carries out. The first line is number 1.
    pub lit: RangeInclusive<usize>,
}

impl Listing {
    pub fn new(text: String, lit: RangeInclusive<usize>) -> Self {
        Self { text, lit }
    }
}

/// A labelled number beside the stage.
#[derive(Clone, PartialEq)]
pub struct Stat {
    pub label: String,
    pub value: String,
    /// Whether it gets the test id `average-length`.
    pub is_average_length: bool,
    /// Whether it needs a box of its own, to be read and copied from.
    pub is_long: bool,
}

impl Stat {
    pub fn new(label: String, value: String) -> Self {
        Self { label, value, is_average_length: false, is_long: false }
    }

    /// A result of any length, which is never cut short.
    pub fn answer(label: String, value: String) -> Self {
        const EMS_BESIDE_LABEL: f64 = 8.0;
        Self { is_long: text::width(&value, 1.0) > EMS_BESIDE_LABEL, ..Self::new(label, value) }
    }

    /// A number to six decimal places, or a dash if there is none yet.
    pub fn number(label: String, value: impl Into<Option<f64>>) -> Self {
        Self::new(label, value.into().map_or_else(|| "–".to_owned(), |value| format!("{value:.6}")))
    }

    pub fn average_length(label: String, value: Option<f64>) -> Self {
        Self { is_average_length: true, ..Self::number(label, value) }
    }
}

/// A table beside the stage, which can be scrolled and copied.
#[derive(PartialEq)]
pub struct SideTable {
    pub title: String,
    pub headers: Vec<String>,
    /// A row's symbol, if it is about one, and its cells.
    pub rows: Vec<(Option<usize>, Vec<String>)>,
}
