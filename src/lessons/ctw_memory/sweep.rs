//! The experiment: a file's bits per byte against M, filled in as the worker measures each point.

use std::rc::Rc;

use super::SWEEP_DEPTH;
use super::job::MeasureMemory;
use super::pictures::{STYLES, chart_keys};
use super::stream::rate_figures;
use crate::coding::container::sweep::{MEMORIES, SweepPoint, to_csv};
use crate::coding::source::escape_formulas;
use crate::jobs::shared_bytes;
use crate::lesson::Opened;
use crate::lesson::frame::{Download, Frame, Listing, Run, SideTable, Stat, Wait};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::narration::Narration;
use crate::lesson::shared::number::grouped;
use crate::lesson::shared::sample::{OpenFile, explain};
use crate::lesson::solver::Solver;
use crate::scene::chart::{Axis, Chart, Scale, Series, Stroke};
use crate::scene::drawing::Colour;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// In the CSV, after the file, the depth and the memory.
const RESULT_COLUMNS: usize = 6;

struct SweepRun {
    file: OpenFile,
    depth: usize,
    /// For the first few of the memories.
    points: Vec<SweepPoint>,
    wait: Option<Wait>,
    problem: Option<Problem>,
}

pub fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let (file, depth) = (OpenFile::of(inputs)?, inputs.value(&SWEEP_DEPTH)? as usize);
    if file.bytes.is_empty() {
        return Err(Problem { field: file.field, text: t!("error-file-empty") }.into());
    }
    let mut run = SweepRun { file, depth, points: Vec::new(), wait: None, problem: None };
    for nodes in MEMORIES {
        match solver.solve_or_wait(MeasureMemory { file: run.file.bytes.clone(), depth, nodes }) {
            Ok(Ok(point)) => {
                run.points.push(point);
                continue;
            }
            Ok(Err(error)) => run.problem = Some(Problem { field: run.file.field, text: explain(&error) }),
            Err(job) => run.wait = Some(Wait { job, label: t!("sweep-working", nodes = grouped(nodes)) }),
        }
        break;
    }
    Ok(Rc::new(run))
}

impl SweepRun {
    fn is_partial(&self) -> bool {
        self.points.len() < MEMORIES.len()
    }

    fn chart(&self, chosen: Option<&SweepPoint>) -> Chart {
        let place = |point: &SweepPoint, model: usize| ((point.nodes as f64).log10(), point.rates[model]);
        let mut series = Vec::new();
        let top = self.points.iter().flat_map(|point| point.rates).fold(8.0, f64::max) + 0.3;
        if let Some(point) = chosen {
            let points = [0.0, top].map(|rate| (place(point, 0).0, rate)).into();
            series.push(Series { points, colour: Colour::Rule, stroke: Stroke::Solid });
        }
        for (model, (colour, stroke)) in STYLES.into_iter().enumerate() {
            let points: Vec<_> = self.points.iter().map(|point| place(point, model)).collect();
            series.push(Series { points: points.clone(), colour, stroke });
            series.extend((model == 2).then_some(Series { points, colour, stroke: Stroke::Dots }));
            series.extend(chosen.map(|point| Series {
                points: vec![place(point, model)],
                colour,
                stroke: Stroke::Spot,
            }));
        }
        let x = Axis { label: t!("sweep-axis-nodes"), range: 0.8..7.2, scale: Scale::Log };
        let axis = Axis::linear(t!("axis-byte-rate"), 0.0..top);
        Chart::new(x, axis, series)
    }

    fn narration(&self, step: usize) -> String {
        let Some(index) = step.checked_sub(1) else {
            let bytes = grouped(self.file.bytes.len());
            return t!("sweep-start", name = self.file.short_name(), bytes = bytes, depth = self.depth);
        };
        let nodes = grouped(MEMORIES[index]);
        let Some(point) = self.points.get(index) else { return t!("sweep-missing", nodes = nodes) };
        let [full, lru, recency] = point.rates.map(|rate| (1000.0 * rate).round());
        let reason = match () {
            () if full.min(lru).min(recency) >= 8000.0 => "sweep-no-gain",
            () if point.nodes <= self.depth => "memory-lru-starved",
            () if full < lru.min(recency) => "sweep-full-wins",
            () if recency < lru.min(full) => "sweep-recency-wins",
            () if lru < recency.min(full) => "sweep-lru-wins",
            () => "sweep-tie",
        };
        let [full, lru, recency] = point.rates.map(|rate| format!("{rate:.3}"));
        let rates =
            t!("sweep-point", nodes = nodes, full = full, lru = lru, recency = recency, depth = point.full_depth);
        format!("{rates} {}", t!(reason))
    }

    fn table(&self) -> SideTable {
        let row = |point: &SweepPoint| {
            let rates = point.rates.map(|rate| format!("{rate:.2}"));
            (None, [grouped(point.nodes)].into_iter().chain(rates).collect())
        };
        SideTable {
            title: t!("sweep-table"),
            headers: vec!["M".to_owned(), t!("sweep-column-full"), t!("memory-name-lru"), t!("memory-name-recency")],
            rows: self.points.iter().map(row).collect(),
        }
    }
}

impl Run for SweepRun {
    fn steps(&self) -> usize {
        MEMORIES.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let chosen = step.checked_sub(1).and_then(|index| self.points.get(index));
        let title = t!("sweep-panel", name = self.file.short_name());
        let chart = Panel::chart("sweep", title, self.chart(chosen)).with_legend(chart_keys());
        let mut figures = rate_figures(chosen.map(|point| point.rates));
        let stamps = |point: &SweepPoint| {
            t!(
                "sweep-stamps",
                count = grouped(point.time_stamps.count),
                size = grouped(point.time_stamps.bytes.div_ceil(1000))
            )
        };
        figures.push(Stat::new(t!("memory-figure-stamps"), chosen.map_or_else(|| "–".to_owned(), stamps)));
        let frame = Frame::new(
            vec![Row::filling(vec![chart.with_stacked_height(380.0)])],
            Narration::plain(self.narration(step)),
            Listing::new(t!("sweep-listing"), if step == 0 { 1..=1 } else { 2..=3 }),
            figures,
        );
        Frame { lit_row: chosen.map(|_| step - 1), ..frame.with_table(self.table()).partial_if(self.is_partial()) }
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("sweep-chapter"), 0)]
    }

    fn warning(&self) -> Option<Problem> {
        self.problem.clone()
    }

    fn waits_for(&self) -> Option<Wait> {
        self.wait.clone()
    }

    fn downloads(&self, _: usize) -> Vec<Download> {
        if self.points.is_empty() {
            return Vec::new();
        }
        let mut csv = to_csv(self.depth, [(self.file.name.as_str(), self.points.as_slice())]);
        let (label, ending) = if self.is_partial() {
            // Each memory that was not measured has a row with no results, so that the file cannot pass for whole.
            let mut writer = csv::Writer::from_writer(Vec::new());
            for nodes in &MEMORIES[self.points.len()..] {
                let known = [escape_formulas(&self.file.name), self.depth.to_string(), nodes.to_string()];
                writer.write_record(known.iter().map(String::as_str).chain([""; RESULT_COLUMNS])).ok();
            }
            csv += &String::from_utf8_lossy(&writer.into_inner().unwrap_or_default());
            (t!("sweep-download-partial", done = self.points.len(), all = MEMORIES.len()), "memory-partial")
        } else {
            (t!("sweep-download"), "memory")
        };
        vec![Download { label, file_name: format!("{}-{ending}.csv", self.file.name), bytes: shared_bytes(csv) }]
    }
}
