//! A tree's shape as a lattice path and as a number, there and back; and how many shapes there are.

mod counts;
mod lattice_diagram;
mod pictures;
mod question;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use num_bigint::BigUint;

use crate::coding::aifv::shapes::{self, Corner, PathCounts, PathStep};
use crate::coding::source::parse::number::narrow;
use crate::coding::source::visible;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::params::Params;
use crate::lesson::question::Question;
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::formula::Formula;
use crate::scene::{Panel, Row, text};
use crate::wording::t;

const MOST_SYMBOLS: usize = 128;
const FAMILY: Setting = Setting::new("family", SettingKind::Choice(&["aifv", "huffman"]));
const GIVEN: Setting = Setting::new("given", SettingKind::Choice(&["path", "rank"]))
    .derived(|inputs| inputs.params.get(RANK.name).or(inputs.params.get(SYMBOLS.name)).map(|_| "rank".to_owned()));
const PATH: Setting = Setting::new("path", SettingKind::Text)
    .only_when("given", &["path"])
    .derived(|inputs| (inputs.text(FAMILY.name) == "huffman").then(|| "DLDDLL".to_owned()));
const SYMBOLS: Setting =
    Setting::new("symbols", SettingKind::Number(1..=MOST_SYMBOLS as u64)).only_when("given", &["rank"]);
const RANK: Setting = Setting::new("rank", SettingKind::Text).only_when("given", &["rank"]);

pub static LESSON: Lesson = Lesson {
    id: "aifv-shapes",
    defaults: "family=aifv&given=path&path=DLDSL&symbols=5&rank=10",
    examples: &[
        ("four", ""),
        ("huffman", "family=huffman"),
        ("rank", "symbols=6&rank=200"),
        ("large", "symbols=32&rank=100000000000000000000"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[FAMILY, GIVEN, SYMBOLS, PATH, RANK],
    poster: ("step=5", "lattice"),
    content: content!(aifv_shapes),
};

fn exercise(dice: &mut Dice) -> String {
    // The numbers of shapes for 4, 5 and 6 symbols.
    let shapes = [22, 90, 394][dice.symbols - 4];
    let rank = dice.below(shapes);
    format!("symbols={}&rank={rank}", dice.symbols)
}

struct ShapesRun {
    counts: PathCounts,
    path: Vec<PathStep>,
    corners: Vec<Corner>,
    /// Of each node in preorder.
    words: Vec<Vec<u8>>,
    rank: BigUint,
    /// Whether the rank was given, so that the way back comes first.
    starts_from_rank: bool,
}

fn read_path(text: &str, has_masters: bool) -> Result<Vec<PathStep>, String> {
    let step = |letter: char| {
        let step = PathStep::ALL.into_iter().find(|step| step.letter() == narrow(letter).to_ascii_uppercase());
        let step = step.ok_or_else(|| t!("shapes-error-letter", letter = visible(&letter.to_string())))?;
        if step == PathStep::Master && !has_masters { Err(t!("shapes-error-master")) } else { Ok(step) }
    };
    let path: Vec<PathStep> = text.split_whitespace().flat_map(str::chars).map(step).collect::<Result<_, _>>()?;
    if path.len() >= 2 * MOST_SYMBOLS || shapes::symbols(&path) > MOST_SYMBOLS {
        return Err(t!("shapes-error-long", limit = MOST_SYMBOLS));
    }
    match shapes::words(&path) {
        Ok(_) => Ok(path),
        Err(0) => Err(t!("shapes-error-over")),
        Err(open) => Err(t!("shapes-error-open", open = open)),
    }
}

fn open(inputs: &Inputs, _: &mut Solver) -> Opened {
    let (has_masters, starts_from_rank) = (inputs.value(&FAMILY)? == 0, inputs.value(&GIVEN)? == 1);
    let (counts, path) = if starts_from_rank {
        let symbols = inputs.value(&SYMBOLS)? as usize;
        let (counts, typed) = (
            PathCounts::new(symbols, has_masters),
            inputs.text(RANK.name).trim().chars().map(narrow).collect::<String>(),
        );
        let rank =
            Some(typed).filter(|typed| typed.len() <= MOST_SYMBOLS).and_then(|typed| typed.parse::<BigUint>().ok());
        let rank = rank.filter(|rank| rank < counts.shapes(symbols)).ok_or_else(|| Problem {
            field: RANK.name,
            text: t!("shapes-error-rank", symbols = symbols, most = (counts.shapes(symbols) - 1_u8).to_string()),
        })?;
        let path = counts.unrank(symbols, rank);
        (counts, path)
    } else {
        let path =
            read_path(&inputs.text(PATH.name), has_masters).map_err(|text| Problem { field: PATH.name, text })?;
        (PathCounts::new(shapes::symbols(&path), has_masters), path)
    };
    let (corners, words, rank) = (shapes::corners(&path), shapes::words(&path).unwrap_or_default(), counts.rank(&path));
    Ok(Rc::new(ShapesRun { counts, path, corners, words, rank, starts_from_rank }))
}

fn short(number: &BigUint) -> String {
    text::fitted(&number.to_string(), 1.0, 8.0)
}

impl ShapesRun {
    /// In either direction: the opening, a step for each letter, and the last leaf.
    fn steps_one_way(&self) -> usize {
        self.path.len() + 2
    }

    fn symbols(&self) -> usize {
        shapes::symbols(&self.path)
    }

    fn page(&self, rows: Vec<Row>, narration: String, listing: Listing) -> Frame {
        let shapes = self.counts.shapes(self.symbols());
        let figures = vec![
            Stat::new(t!("setting-symbols"), self.symbols().to_string()),
            Stat::new(t!("shapes-figure-shapes"), short(shapes)),
            Stat::new(t!("setting-rank"), short(&self.rank)),
            Stat::new(t!("shapes-figure-bits"), (shapes - 1_u8).bits().to_string()),
        ];
        Frame::new(rows, Narration::plain(narration), listing, figures).with_table(self.in_full())
    }

    fn walking_frame(&self, step: usize, is_unranking: bool) -> Frame {
        let done = step.min(self.path.len());
        let passed = |count: usize| -> BigUint {
            self.path
                .iter()
                .zip(&self.corners)
                .take(count)
                .map(|(&step, &corner)| self.counts.starting_before(step, corner))
                .sum()
        };
        let current = step.checked_sub(1).and_then(|index| Some((*self.path.get(index)?, self.corners[index])));
        let (key, lines) = match (current, is_unranking) {
            (None, false) if step == 0 => ("shapes-rank-start", 1..=1),
            (None, true) if step == 0 => ("shapes-unrank-start", 1..=1),
            (None, false) => ("shapes-rank-end", 5..=5),
            (None, true) => ("shapes-unrank-end", 5..=5),
            (_, false) => ("shapes-rank-step", 2..=4),
            (_, true) => ("shapes-unrank-step", 2..=4),
        };
        let (before, within) = current
            .map(|(step, corner)| (self.counts.starting_before(step, corner), self.counts.starting_with(step, corner)))
            .unwrap_or_default();
        let (sum, shapes) = (passed(done), self.counts.shapes(self.symbols()));
        let left = &self.rank - &sum;
        let narration = t!(
            key,
            letter = current.map(|(step, _)| step.letter().to_string()).unwrap_or_default(),
            family = if self.counts.has_masters { "aifv" } else { "huffman" },
            symbols = self.symbols(),
            shapes = short(shapes),
            bits = (shapes - 1_u8).bits(),
            rank = short(&self.rank),
            before = short(&before),
            within = short(&within),
            sum = short(&sum),
            was = short(&(&left + &before)),
            left = short(&left),
        );
        let letters: String = self.path[..done].iter().map(|step| step.letter()).collect();
        let (title, number) =
            if is_unranking { (t!("shapes-panel-left"), &left) } else { (t!("shapes-panel-rank"), &sum) };
        let rows = vec![
            Row::filling(vec![self.tree(step, is_unranking), self.lattice(done)]),
            Row::fixed(
                72.0,
                vec![
                    Panel::diagram("letters", t!("shapes-panel-path"), Formula(letters)),
                    Panel::diagram("rank", title, Formula(number.to_string())),
                ],
            ),
        ];
        self.page(
            rows,
            narration,
            Listing::new(t!(if is_unranking { "shapes-listing-unrank" } else { "shapes-listing-rank" }), lines),
        )
    }
}

impl Run for ShapesRun {
    fn steps(&self) -> usize {
        2 * self.steps_one_way() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        match step / self.steps_one_way() {
            2 => self.counts_frame(),
            way => self.walking_frame(step % self.steps_one_way(), (way == 0) == self.starts_from_rank),
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, None)
    }

    fn turned_round(&self) -> Params {
        let mut params = Params::default();
        if self.starts_from_rank {
            params.set(PATH.name, self.path.iter().map(|step| step.letter()).collect::<String>());
        } else {
            params.set(SYMBOLS.name, self.symbols().to_string());
            params.set(RANK.name, self.rank.to_string());
        }
        params
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let mut titles = [t!("shapes-chapter-rank"), t!("shapes-chapter-unrank")];
        titles.rotate_left(usize::from(self.starts_from_rank));
        titles.into_iter().chain([t!("shapes-chapter-counts")]).zip((0..).step_by(self.steps_one_way())).collect()
    }
}
