//! Puts each step's frame together: the sizes above, and below them a page of the file, shaded by what it cost.

use super::methods::{MethodOutcome, MethodRow};
use super::restore::EXTENSION;
use super::run::{FilesRun, FilesStep};
use crate::coding::container::Method;
use crate::lesson::frame::{Download, Frame, Listing, Run, Stat, Wait};
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::question::Question;
use crate::lesson::working::Working;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl FilesRun {
    /// The page, shaded by the costs under this row's method, or by the byte counts if there is no row.
    fn page_panel(&self, row: Option<&MethodRow>) -> Panel {
        let (method, costs) = match row {
            Some(MethodRow { name, outcome: MethodOutcome::Compressed { costs, .. }, .. }) => {
                (name.clone(), Some(costs.as_ref()))
            }
            Some(MethodRow { name, .. }) => (name.clone(), None),
            None => (t!("files-by-counts"), self.results.statistics.as_ref().map(|counted| counted.costs.as_ref())),
        };
        self.page.panel(t!("files-panel-text", method = method), costs)
    }

    fn figures(&self, row: Option<&MethodRow>) -> Vec<Stat> {
        let payload_rate = row.and_then(|row| self.bits_per_byte(row.payload_bits()?));
        let size = row.and_then(MethodRow::size);
        let mut figures = vec![
            Stat::average_length(t!("files-figure-rate"), row.and_then(|row| self.rate(row))),
            Stat::number(t!("files-figure-payload"), payload_rate),
            Stat::number(t!("files-figure-entropy"), self.results.entropy()),
            Stat::new(t!("files-figure-original"), grouped(self.file.bytes.len())),
            Stat::new(t!("files-figure-compressed"), size.map_or_else(|| "–".to_owned(), grouped)),
        ];
        figures.extend(self.page.encoding_figure());
        figures
    }
}

impl Run for FilesRun {
    fn steps(&self) -> usize {
        self.last_step() + 1
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.step_at(number);
        let row = self.row(step);
        let lines = match step {
            FilesStep::ByteCounts => 1..=1,
            FilesStep::Method { .. } => 2..=4,
            FilesStep::Smallest => 5..=6,
        };
        let [table, bars] = self.size_panels(self.row_index(step));
        let page = self.page_panel(row);
        let (sizes, page) = match step {
            FilesStep::ByteCounts => ([table.on_request(), bars.on_request()], page.hero()),
            FilesStep::Method { .. } => ([table, bars.minor()], page.hero()),
            FilesStep::Smallest => ([table.hero(), bars], page.minor()),
        };
        Frame::new(
            vec![Row::fixed(300.0, sizes.into()), Row::filling(vec![page])],
            Narration::plain(self.narration(step)),
            Listing::new(t!("files-listing"), lines),
            self.figures(row),
        )
        .partial_if(self.results.wait.is_some())
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        let mut all = self.row_index(self.step_at(number)).map(|index| self.rate_workings(index)).unwrap_or_default();
        all.extend(self.entropy_working());
        all
    }

    fn question(&self, number: usize) -> Option<Question> {
        let FilesStep::Method { index } = self.step_at(number + 1) else { return None };
        self.ask_which_costs_more(&self.results.rows[index])?.finish(number, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let first_ctw = self.results.rows.iter().position(|row| row.method.is_some_and(Method::is_ctw));
        vec![
            (t!("files-chapter-counts"), 0),
            (t!("files-chapter-contexts"), Self::method_step(first_ctw.unwrap_or(0))),
            (t!("files-chapter-best"), self.last_step()),
        ]
    }

    fn waits_for(&self) -> Option<Wait> {
        self.results.wait.clone()
    }

    fn downloads(&self, number: usize) -> Vec<Download> {
        let row = match self.step_at(number) {
            // The first step is about no method, so it offers the smallest file.
            FilesStep::ByteCounts => self.row(FilesStep::Smallest),
            step => self.row(step),
        };
        let Some(MethodRow { name, outcome: MethodOutcome::Compressed { file, .. }, .. }) = row else {
            return Vec::new();
        };
        let file_name = format!("{}{EXTENSION}", self.file.name);
        vec![Download { label: t!("files-download", method = name), file_name, bytes: file.clone() }]
    }
}
