//! The positions in which the viewer types the low end and then the high end of each symbol's interval.

use std::ops::Range;
use std::rc::Rc;

use super::naming::HandNaming;
use crate::coding::arithmetic::exact::ExactInterval;
use crate::coding::code::spell;
use crate::coding::source::ratio_to_f64;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::game::typed::{TOLERANCE, is_within};
use crate::lesson::game::{Game, Move, Outcome, PaperTask, Turn};
use crate::lesson::narration::mention;
use crate::lesson::number::{WeightFormat, precise};
use crate::lesson::target::Target;
use crate::lessons::arithmetic::VIEW;
use crate::lessons::arithmetic::exact::decimal::ends;
use crate::lessons::arithmetic::exact::pictures::zoom;
use crate::lessons::arithmetic::exact::run::ExactRun;
use crate::lessons::arithmetic::exact::steps::ExactStep;
use crate::scene::cards::{BoardCard, CardBoard, CardRow};
use crate::scene::intervals::SpanStyle;
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

const LOW: usize = 0;
const HIGH: usize = 1;

pub struct HandNarrowing {
    run: Rc<ExactRun>,
    /// The position in the message of the symbol that she is at.
    position: usize,
    /// The end that she is to give, which is [`LOW`] or [`HIGH`].
    end: usize,
}

fn range_of(interval: &ExactInterval) -> Range<f64> {
    ratio_to_f64(&interval.low, &interval.scale)..ratio_to_f64(&interval.high(), &interval.scale)
}

impl HandNarrowing {
    pub fn new(run: ExactRun) -> Self {
        Self { run: Rc::new(run), position: 0, end: LOW }
    }

    fn symbol(&self) -> usize {
        self.run.output.message[self.position]
    }

    fn answer(&self) -> f64 {
        let narrowed = range_of(&self.run.intervals[self.position + 1]);
        [narrowed.start, narrowed.end][self.end]
    }

    /// The usual tolerance, made finer until it is a small share of the new interval.
    fn tolerance(&self) -> f64 {
        let narrowed = range_of(&self.run.intervals[self.position + 1]);
        let is_fine = |tolerance: &f64| 19.0 * tolerance <= narrowed.end - narrowed.start;
        [TOLERANCE, 5e-4, 5e-5].into_iter().find(is_fine).unwrap_or(5e-6)
    }

    fn working(&self) -> String {
        let source = &self.run.alphabet.source;
        let share = WeightFormat::new(source).of(&source.weights()[..self.symbol() + self.end].iter().sum());
        let before = &self.run.intervals[self.position];
        let width = precise(ratio_to_f64(&before.width, &before.scale));
        let narrowed = ends(&self.run.intervals[self.position + 1]);
        t!(
            if self.end == LOW { "game-arithmetic-low-right" } else { "game-arithmetic-high-right" },
            name = mention(self.symbol()),
            share = &share,
            working = format!("{} + {width} × {share} = {}", ends(before)[LOW], narrowed[self.end])
        )
    }

    fn explain(&self, typed: f64) -> Outcome {
        let before = range_of(&self.run.intervals[self.position]);
        let width = before.end - before.start;
        let part = &self.run.coder.shares()[self.symbol()];
        let [share, other_share] = if self.end == LOW { [part.start, part.end] } else { [part.end, part.start] };
        let gives = |number: f64| is_within(typed, number, self.tolerance());
        let (mistake, key) = if gives(before.start + width * other_share) {
            ("mistake-arithmetic-other-end", "game-arithmetic-other-end")
        } else if gives(share) || gives(before.start + share) {
            ("mistake-arithmetic-unscaled", "game-arithmetic-unscaled")
        } else if gives(width * share) {
            ("mistake-arithmetic-unshifted", "game-arithmetic-unshifted")
        } else if (before.start..=before.end).contains(&typed) {
            ("mistake-arithmetic-end", "game-arithmetic-elsewhere")
        } else {
            ("mistake-arithmetic-end", "game-arithmetic-outside")
        };
        let [low, high] = ends(&self.run.intervals[self.position]);
        let along = (100.0 * (typed - before.start) / width).round();
        let name = mention(self.symbol());
        Outcome::wrong(mistake, t!(key, typed = typed, name = name, low = low, high = high, along = along))
    }

    /// The symbols with their probabilities. A narrow part of a bar has no room for its own.
    fn source_cards(&self) -> CardBoard {
        let alphabet = &self.run.alphabet;
        let card = |symbol: usize| BoardCard {
            id: format!("symbol{symbol}"),
            heading: alphabet.names[symbol].clone(),
            text: alphabet.probabilities[symbol].clone(),
            style: SpanStyle::Symbol(symbol),
        };
        CardBoard { rows: vec![CardRow { label: "p".to_owned(), cards: (0..alphabet.len()).map(card).collect() }] }
    }

    fn mention_message(&self) -> String {
        self.run.output.message.iter().map(|&symbol| mention(symbol)).collect::<Vec<_>>().join(" ")
    }
}

impl Game for HandNarrowing {
    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.run.alphabet)
    }

    fn scene(&self) -> Scene {
        let mut diagram = zoom(&self.run, ExactStep::Narrow { position: self.position });
        diagram.binary_rows.clear();
        let cuts = &mut diagram.levels[self.position].cuts;
        cuts.truncate(self.end + 1);
        "?".clone_into(&mut cuts[self.end].1);
        // Of two labels that would touch, the earlier is drawn.
        cuts.reverse();
        Scene::new(vec![
            Row::fixed(56.0, vec![Panel::diagram("source", String::new(), self.source_cards())]),
            Row::filling(vec![Panel::diagram("zoom", String::new(), diagram).with_least_height(250.0).hero()]),
        ])
    }

    fn turn(&self) -> Option<Turn> {
        let [low, high] = ends(&self.run.intervals[self.position]);
        let (prompt, hint) = if self.end == LOW {
            ("game-arithmetic-low", "game-arithmetic-low-hint")
        } else {
            ("game-arithmetic-high", "game-arithmetic-high-hint")
        };
        let name = mention(self.symbol());
        let number = self.position + 1;
        let prompt =
            t!(prompt, message = self.mention_message(), number = number, name = &name, low = low, high = high);
        Some(Turn { tolerance: self.tolerance(), ..Turn::number(prompt, t!(hint, name = &name), self.answer()) })
    }

    fn targets(&self, _: &[usize]) -> Vec<Target> {
        Vec::new()
    }

    fn play(&self, made: &Move) -> Outcome {
        let run = self.run.clone();
        if !is_within(made.typed(), self.answer(), self.tolerance()) {
            self.explain(made.typed())
        } else if self.end == LOW {
            Outcome::right(Self { run, position: self.position, end: HIGH }, self.working())
        } else if self.position + 1 < run.output.message.len() {
            Outcome::right(Self { run, position: self.position + 1, end: LOW }, self.working())
        } else {
            Outcome::right(HandNaming::new(run), self.working())
        }
    }

    fn on_paper(&self) -> Option<PaperTask> {
        let line = |(&symbol, interval): (&usize, &ExactInterval)| {
            let [low, high] = ends(interval);
            format!("{}: [{low}, {high})", mention(symbol))
        };
        let mut key: Vec<String> = self.run.output.message.iter().zip(&self.run.intervals[1..]).map(line).collect();
        key.push(t!("game-arithmetic-key-code", bits = spell(&self.run.output.bits)));
        Some(PaperTask { question: t!("game-arithmetic-paper", message = self.mention_message()), key })
    }

    fn unused_settings(&self) -> &'static [&'static str] {
        const UNUSED: [&str; 1] = [VIEW.name];
        &UNUSED
    }
}
