//! Every registered method on one source, a step for each.

mod question;
mod survey;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Memoryless};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::lesson::shared::figures::rate_figures;
use crate::lesson::shared::method::{ComparedMethod, Delay, Measure};
use crate::lesson::shared::number::{decimals, grouped};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row};
use crate::wording::t;

pub static LESSON: Lesson = Lesson {
    id: "compare",
    defaults: "source=a:0.45 b:0.3 c:0.2 d:0.05",
    examples: &[
        ("four", ""),
        ("skewed", "source=a:0.9 b:0.05 c:0.05"),
        ("dyadic", "source=a:1/2 b:1/4 c:1/8 d:1/8"),
        ("ten", "source=0.45 0.25 0.15 0.13 0.0075 0.005 0.0025 0.0025 0.002 0.0005"),
        ("pangram", "text=the quick brown fox jumps over the lazy dog"),
    ],
    source_kind: Some(&Memoryless),
    has_message: false,
    settings: &[],
    poster: ("step=22", "survey"),
    content: content!(compare),
};

fn exercise(dice: &mut Dice) -> String {
    format!("source={}", dice.usual_source())
}

/// The `METHODS` of each lesson that has a `comparison.rs`, in the order of the menu. A lesson's definition does not
/// point to its methods, because every page would then download them.
pub static METHODS: &[(&Lesson, &[ComparedMethod])] = include!(concat!(env!("OUT_DIR"), "/comparisons.rs"));

struct Entry {
    id: &'static str,
    name: String,
    link: String,
    measure: Option<Measure>,
}

struct CompareRun {
    symbols: usize,
    entropy: f64,
    entries: Vec<Entry>,
    largest: f64,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let source = inputs.source()?;
    let mut entries = Vec::new();
    for &(lesson, methods) in METHODS {
        for method in methods {
            let link = lesson.link(&Params::parse(&format!("{}&{}", inputs.source_params(), method.query)));
            let name = t!(format!("method-{}", method.id));
            entries.push(Entry { id: method.id, name, link, measure: (method.measure)(&source, solver)? });
        }
    }
    Ok(Rc::new(CompareRun {
        symbols: source.len(),
        entropy: source.entropy(),
        entries,
        largest: survey::largest(&source),
    }))
}

impl CompareRun {
    fn best_step(&self) -> usize {
        self.entries.len() + 1
    }

    fn survey_frame(&self, step: usize) -> Frame {
        let length =
            self.entries.iter().find(|entry| entry.id == "aifv").and_then(|entry| Some(entry.measure.as_ref()?.length));
        let narration =
            t!(["compare-redundancy", "compare-linear", "compare-square"][step], sources = survey::RANDOM_SOURCES);
        let mut figures = rate_figures(self.entropy, length);
        figures.insert(0, Stat::new(t!("compare-figure-method"), t!("method-aifv")));
        Frame::new(
            survey::rows(step, length.map(|length| (self.largest, length - self.entropy))),
            Narration::plain(narration),
            Listing::new(t!("compare-listing"), 6..=6),
            figures,
        )
    }

    /// The shortest method whose delay has a bound. Of equal ones, the first.
    fn best(&self) -> Option<usize> {
        let bounded = self.entries.iter().enumerate().filter_map(|(index, entry)| {
            entry
                .measure
                .as_ref()
                .filter(|measure| measure.delay != Delay::Unbounded)
                .map(|measure| (index, measure.length))
        });
        bounded.reduce(|best, next| if next.1 < best.1 - 1e-9 { next } else { best }).map(|(index, _)| index)
    }

    fn table(&self, lit: Option<usize>) -> Table {
        let row = |(index, entry): (usize, &Entry)| {
            let mut cells = vec![Cell::Link { text: entry.name.clone(), address: entry.link.clone() }];
            match &entry.measure {
                None => cells.push(Cell::text("–")),
                Some(Measure { length, delay, size }) => cells.extend([
                    Cell::Strong(format!("{length:.4}")),
                    Cell::Text(match *delay {
                        Delay::Bits(bits) => t!("compare-delay-bits", bits = bits),
                        Delay::Digits(digits) => t!("compare-delay-digits", digits = digits),
                        Delay::Symbols(symbols) => t!("compare-delay-symbols", symbols = symbols),
                        Delay::Unbounded => t!("compare-delay-unbounded"),
                    }),
                    Cell::Text(size.map_or_else(|| "–".to_owned(), grouped)),
                ]),
            }
            table::TableRow::new(index, cells, Emphasis::lit_if(lit == Some(index)))
        };
        let columns = vec![
            Column::new(t!("column-method"), 9.2, Align::Start),
            Column::new("L".to_owned(), 4.0, Align::End),
            Column::new(t!("compare-column-delay"), 6.4, Align::End),
            Column::new(t!("compare-column-size"), 3.6, Align::End),
        ];
        Table::new(columns, self.entries.iter().enumerate().map(row).collect()).reserving(self.entries.len() + 1)
    }

    fn narration(&self, step: usize, entry: Option<&Entry>) -> Narration {
        let equals = |length: f64| {
            let measures = self.entries.iter().filter_map(|entry| entry.measure.as_ref());
            measures
                .filter(|other| other.delay != Delay::Unbounded && (other.length - length).abs() < 1e-9)
                .count()
                .saturating_sub(1)
        };
        let Some(entry) = entry else { return Narration::plain(t!("compare-start", entropy = decimals(self.entropy))) };
        let text = match &entry.measure {
            None => t!(if self.symbols == 1 { "compare-too-few" } else { "compare-too-many" }, method = &entry.name),
            Some(measure) => t!(
                if step == self.best_step() { "compare-best" } else { "compare-method" },
                method = &entry.name,
                length = decimals(measure.length),
                redundancy = decimals((measure.length - self.entropy).max(0.0)),
                equals = equals(measure.length),
                remark = t!(format!("method-{}-remark", entry.id)),
            ),
        };
        Narration::plain(text).leading_to(t!("compare-open"), entry.link.clone())
    }
}

impl Run for CompareRun {
    fn steps(&self) -> usize {
        self.best_step() + 1 + survey::STEPS
    }

    fn frame(&self, step: usize) -> Frame {
        if step > self.best_step() {
            return self.survey_frame(step - self.best_step() - 1);
        }
        let is_last = step == self.best_step();
        let lit = if is_last { self.best() } else { step.checked_sub(1) };
        let length = |index: usize| self.entries[index].measure.as_ref().map(|measure| measure.length);
        let bar = |(index, entry): (usize, &Entry)| Bar {
            name: entry.name.clone(),
            value: length(index),
            is_lit: lit == Some(index),
        };
        let base = Guide::entropy(self.entropy);
        let bars = Bars::new(t!("axis-rate", radix = 2), base, self.entries.iter().enumerate().map(bar).collect());
        let height = 60.0 + 26.0 * self.entries.len() as f64;
        let panels = vec![
            Panel::table("table", t!("compare-panel-table"), self.table(lit))
                .with_share(1.15)
                .with_stacked_height(height),
            Panel::new("chart", t!("panel-against-entropy"), Figure::Bars(bars)).with_stacked_height(height - 40.0),
        ];
        let shown = lit.or(self.best());
        let mut figures = rate_figures(self.entropy, shown.and_then(length));
        figures.splice(
            ..0,
            shown.map(|index| {
                Stat::new(
                    t!(if step == 0 || is_last { "compare-figure-best" } else { "compare-figure-method" }),
                    self.entries[index].name.clone(),
                )
            }),
        );
        let lines = if step == 0 {
            1..=1
        } else if is_last {
            5..=5
        } else {
            3..=4
        };
        Frame::new(
            vec![Row::filling(panels)],
            self.narration(step, lit.map(|index| &self.entries[index])),
            Listing::new(t!("compare-listing"), lines),
            figures,
        )
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("compare-chapter-methods"), 0),
            (t!("compare-chapter-best"), self.best_step()),
            (t!("compare-chapter-survey"), self.best_step() + 1),
        ]
    }
}
