//! What a lesson shows at one step.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::inputs::Problem;
use super::narration::Narration;
use super::params::Params;
use super::question::Question;
use crate::jobs::{Bytes, PendingJob};
use crate::scene::export::{Sheet, sheets};
use crate::scene::{Row, Scene, text};
use crate::wording::t;

pub trait Run {
    /// At least 1.
    fn steps(&self) -> usize;

    /// Depends on nothing but the run's inputs and `step`, which is below [`Self::steps`].
    fn frame(&self, step: usize) -> Frame;

    /// Titles and first steps, from step 0 on.
    fn chapters(&self) -> Vec<(String, usize)>;

    /// In the order of their steps.
    fn streams(&self) -> Vec<Stream> {
        Vec::new()
    }

    /// Something wrong that still leaves steps to show.
    fn warning(&self) -> Option<Problem> {
        None
    }

    /// A run can be shown before it has all its results. It is opened again when this job is done.
    fn waits_for(&self) -> Option<Wait> {
        None
    }

    /// Asked while `step` is on show, and answered by the step after it. Cheap where there is none.
    fn question(&self, _step: usize) -> Option<Question> {
        None
    }

    /// [`Self::frame`], while this step's question is unanswered: a list sorted by the answer must not give it away.
    fn asking_frame(&self, step: usize) -> Frame {
        self.frame(step)
    }

    /// For a lesson that goes both ways: the parameters that the other way starts from, when it is to show the same
    /// thing as this run.
    fn turned_round(&self) -> Params {
        Params::default()
    }

    /// What the viewer can save at this step.
    fn downloads(&self, _step: usize) -> Vec<Download> {
        Vec::new()
    }
}

#[derive(Clone)]
pub struct Wait {
    pub job: PendingJob,
    /// What to say beside the progress bar.
    pub label: String,
}

#[derive(Clone, PartialEq)]
pub struct Download {
    pub label: String,
    pub file_name: String,
    pub bytes: Bytes,
}

/// The steps in which a message goes in, so that the player can follow typing.
pub struct Stream {
    pub symbols: Rc<[usize]>,
    /// Each symbol's first step, and then the step after them all. The first is not step 0.
    pub starts: Vec<usize>,
    /// Which of a symbol's steps to show when it is typed; its last, if it has fewer.
    pub shown_step: usize,
}

impl Stream {
    pub fn even(symbols: Rc<[usize]>, first_step: usize, steps_each: usize, shown_step: usize) -> Self {
        Self { starts: (0..=symbols.len()).map(|index| first_step + index * steps_each).collect(), symbols, shown_step }
    }

    /// The step that shows the last of `count` symbols going in.
    pub fn step_after(&self, count: usize) -> usize {
        let last = self.starts[count] - 1;
        count.checked_sub(1).map_or(last, |index| last.min(self.starts[index].saturating_add(self.shown_step)))
    }

    /// How many symbols have begun to go in, if `step` is one of theirs.
    pub fn count_at(&self, step: usize) -> Option<usize> {
        Some(self.starts.partition_point(|&start| start <= step))
            .filter(|count| (1..=self.symbols.len()).contains(count))
    }
}

pub struct Frame {
    pub scene: Scene,
    pub narration: Narration,
    pub listing: Listing,
    pub figures: Vec<Stat>,
    pub table: Option<Rc<SideTable>>,
    /// The row of the table that this step is about.
    pub lit_row: Option<usize>,
}

impl Frame {
    pub fn new(rows: Vec<Row>, narration: Narration, listing: Listing, figures: Vec<Stat>) -> Self {
        Self { scene: Scene { rows, is_partial: false }, narration, listing, figures, table: None, lit_row: None }
    }

    pub fn with_table(self, table: impl Into<Rc<SideTable>>) -> Self {
        Self { table: Some(table.into()), ..self }
    }

    pub fn partial_if(mut self, is_partial: bool) -> Self {
        self.scene.is_partial = is_partial;
        self
    }

    /// All that it shows, as tables. They are whole if the frame was made inside [`crate::scene::extent::widened`].
    pub fn sheets(&self) -> Vec<Sheet> {
        let beside = self.table.iter().map(|table| {
            let rows = table.rows.iter().map(|(_, cells)| cells.clone()).collect();
            Sheet::new(table.title.clone(), table.headers.clone(), rows)
        });
        let figures = self.figures.iter().map(|stat| vec![stat.label.clone(), stat.value.clone()]).collect();
        let figures = Sheet::new(t!("figures"), vec![t!("sheet-name"), t!("sheet-value")], figures);
        let all = sheets(&self.scene).into_iter().chain(beside).chain([figures]);
        all.map(|sheet| if self.scene.is_partial { sheet.partial() } else { sheet }).collect()
    }
}

/// Pseudocode. Two spaces make one indent.
#[derive(Clone, PartialEq)]
pub struct Listing {
    pub text: String,
    /// From line 1.
    pub lit: RangeInclusive<usize>,
}

impl Listing {
    pub fn new(text: String, lit: RangeInclusive<usize>) -> Self {
        Self { text, lit }
    }
}

#[derive(Clone, PartialEq)]
pub struct Stat {
    pub label: String,
    pub value: String,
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

    /// To six places, or a dash where there is none yet.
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
