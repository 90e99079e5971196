//! A strip of bits that scrolls with its cursor, with symbols over the bits that they became.

use std::ops::Range;

use super::drawing::{Align, Colour, Entrance, Layer, Mark, Part, Point, Size, point};
use super::extent;
use super::text::{self, Chip};
use crate::coding::code::spell;
use crate::wording::t;

const CELL: f64 = 23.0;
const HEIGHT: f64 = 27.0;
const GROUP_GAP: f64 = 7.0;

#[derive(Default)]
pub struct Tape {
    /// The part of the tape around the cursor: [`Tape::reach`] groups either way is enough.
    pub groups: Vec<TapeGroup>,
    /// How many groups come before those, and after them.
    pub left_out: [usize; 2],
    /// The index of the group to keep in view.
    pub cursor: usize,
    /// Whether to leave a row for symbols.
    pub has_symbols: bool,
    pub brace: Option<Brace>,
}

pub struct TapeGroup {
    /// One symbol, a phrase of several, or none.
    pub symbols: Vec<TapeSymbol>,
    pub bits: Vec<Bit>,
}

pub struct TapeSymbol {
    /// Its place in the message.
    pub position: usize,
    pub chip: Chip,
    pub state: TapeState,
}

pub struct Bit {
    /// Its place in the stream.
    pub position: isize,
    pub digit: u8,
    pub state: TapeState,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TapeState {
    /// Room is kept for it.
    Absent,
    Ahead,
    Current,
    /// Current, and flown in from the tree's lit path.
    Landing,
    /// On the tree's lit path; or for a symbol, in hand and not yet sent.
    Traced,
    Flagged,
    Done,
    /// A symbol that is done, and has no bits of its own.
    Alone,
}

/// A line under some bits, by position, with a label.
pub struct Brace {
    pub positions: Range<isize>,
    pub label: String,
    pub colour: Colour,
}

impl TapeGroup {
    pub fn bit(position: isize, digit: u8, state: TapeState) -> Self {
        Self { symbols: Vec::new(), bits: vec![Bit { position, digit, state }] }
    }

    fn width(&self) -> f64 {
        let bits = self.bits.len() as f64 * CELL;
        match self.symbols.len() {
            0 => bits,
            1 => bits.max(self.phrase_width()) + GROUP_GAP,
            _ => bits.max(self.phrase_width()) + 2.5 * GROUP_GAP,
        }
    }

    fn phrase_width(&self) -> f64 {
        self.symbols.iter().map(|heading| heading.width() + 1.0).sum::<f64>() - 1.0
    }
}

impl Tape {
    pub fn reach() -> usize {
        extent::reach(48)
    }

    /// A group for each symbol of a message, of which the first `begun` have gone in.
    pub fn of_message(length: usize, begun: usize, group: impl Fn(usize) -> TapeGroup) -> Self {
        let (first, end) = (begun.saturating_sub(Self::reach()), length.min(begun + Self::reach()));
        let (groups, left_out) = ((first..end).map(group).collect(), [first, length - end]);
        Self { groups, left_out, cursor: begun.saturating_sub(first + 1), has_symbols: true, brace: None }
    }

    /// Bare bits, from those at `positions` that are near `now`.
    pub fn of_bits(positions: Range<isize>, now: isize, bit: impl Fn(isize) -> (u8, TapeState)) -> Self {
        let (first, end) =
            (positions.start.max(now - Self::reach() as isize), positions.end.min(now + Self::reach() as isize));
        let group = |position: isize| {
            let (digit, state) = bit(position);
            TapeGroup::bit(position, digit, state)
        };
        let left_out = [first - positions.start, positions.end - end].map(isize::unsigned_abs);
        Self { groups: (first..end).map(group).collect(), left_out, cursor: (now - first) as usize, ..Self::default() }
    }

    /// Whether there is more to its left, and to its right, than these marks of it show.
    pub fn goes_on(&self, marks: &[Mark]) -> [bool; 2] {
        let is_drawn = |id: String| marks.iter().any(|mark| mark.id == id);
        let is_hidden = |group: Option<&TapeGroup>| {
            group.is_some_and(|group| {
                group.symbols.iter().any(|heading| !is_drawn(heading.id()))
                    || group.bits.iter().any(|bit| bit.state != TapeState::Absent && !is_drawn(bit.id()))
            })
        };
        [self.left_out[0] > 0 || is_hidden(self.groups.first()), self.left_out[1] > 0 || is_hidden(self.groups.last())]
    }

    pub fn draw(&self, room: Size, launch_points: &[Point]) -> Vec<Mark> {
        let cursor_end: f64 = self.groups.iter().take(self.cursor + 1).map(TapeGroup::width).sum();
        let total: f64 = self.groups.iter().map(TapeGroup::width).sum();
        let mut left = 3.0 - (cursor_end - 0.68 * room.width).min(total + 6.0 - room.width).max(0.0);
        let symbol_y = HEIGHT / 2.0 + 3.0;
        let bit_y = symbol_y + if self.has_symbols { HEIGHT + 6.0 } else { 0.0 };
        let is_in_view = |x: f64, width: f64| x - width / 2.0 >= 0.0 && x + width / 2.0 <= room.width;

        let mut marks = Vec::new();
        let mut braced: Vec<f64> = Vec::new();
        for (place, group) in self.groups.iter().enumerate() {
            let middle = left + group.width() / 2.0;
            left += group.width();
            // Part of a codeword under its symbol would read as the whole of it.
            if place != self.cursor && !is_in_view(middle, group.width() - GROUP_GAP) {
                continue;
            }
            let mut next_left = middle - group.phrase_width() / 2.0;
            for heading in &group.symbols {
                let width = heading.width();
                let middle = next_left + width / 2.0;
                next_left += width + 1.0;
                if !is_in_view(middle, width + 4.0) {
                    continue;
                }
                marks.push(heading.mark(point(middle, symbol_y)));
                if group.bits.is_empty() && matches!(heading.state, TapeState::Current | TapeState::Done) {
                    let empty_word = Part::text(
                        "λ",
                        17.0,
                        if heading.state == TapeState::Done { Colour::Muted } else { Colour::Accent },
                    );
                    marks.push(Mark::new(
                        format!("empty{}", heading.position),
                        Layer::Things,
                        point(middle, bit_y),
                        [empty_word],
                    ));
                }
            }
            for (index, bit) in group.bits.iter().enumerate() {
                let at = point(middle + (index as f64 - (group.bits.len() - 1) as f64 / 2.0) * CELL, bit_y);
                if bit.state == TapeState::Absent || !is_in_view(at.x, CELL) {
                    continue;
                }
                let mut mark = bit.mark(at);
                mark.symbol = if let [only] = &group.symbols[..] { Some(only.chip.symbol) } else { None };
                if let Some(&from) =
                    launch_points.get(index).or(launch_points.last()).filter(|_| bit.state == TapeState::Landing)
                {
                    mark.entrance =
                        Entrance { offset: from - at, delay: 0.8 * (index + 1) as f64 / group.bits.len() as f64 };
                }
                marks.push(mark);
                braced
                    .extend(self.brace.as_ref().filter(|brace| brace.positions.contains(&bit.position)).map(|_| at.x));
            }
        }
        if let (Some(brace), Some(first), Some(last)) = (&self.brace, braced.first(), braced.last()) {
            marks.push(brace.mark(
                point(f64::midpoint(*first, *last), bit_y + HEIGHT / 2.0 + 4.0),
                last - first + CELL - 2.0,
                room.width,
            ));
        }
        // Where there is room under it, a tape that is not scrolling says that it goes on.
        let note_y = bit_y + HEIGHT;
        if self.brace.is_none() && self.cursor == 0 && left > room.width && note_y + 20.0 <= room.height {
            let note = Part::text(t!("tape-goes-on"), 13.5, Colour::Muted).aligned(Align::End);
            marks.push(Mark::new("goes-on", Layer::Things, point(room.width - 4.0, note_y), [note]));
        }
        marks
    }
}

impl TapeSymbol {
    fn id(&self) -> String {
        format!("symbol{}", self.position)
    }

    pub fn width(&self) -> f64 {
        self.chip.width(HEIGHT)
    }

    pub fn mark(&self, at: Point) -> Mark {
        let [body, label] = self.chip.parts(HEIGHT);
        let parts = match self.state {
            TapeState::Ahead => {
                [body.fill(Colour::Paper).stroke(Colour::Symbol(self.chip.symbol), 1.5), label.fill(Colour::Muted)]
            }
            TapeState::Done | TapeState::Alone => [body, label],
            TapeState::Flagged => {
                [body.fill(Colour::FlagWash).stroke(Colour::Flag, 2.0).dashed(true), label.fill(Colour::Ink)]
            }
            _ => [body.stroke(Colour::Accent, 3.0), label],
        };
        Mark { symbol: Some(self.chip.symbol), ..Mark::new(self.id(), Layer::Things, at, parts) }
    }
}

impl Bit {
    fn id(&self) -> String {
        format!("bit{}", self.position)
    }

    fn mark(&self, at: Point) -> Mark {
        let body = Part::rounded(CELL - 2.0, HEIGHT, 4.0);
        let (body, ink) = match self.state {
            TapeState::Absent | TapeState::Ahead => (body.fill(Colour::Paper).stroke(Colour::Rule, 1.0), Colour::Muted),
            TapeState::Current | TapeState::Landing => (body.fill(Colour::Accent), Colour::Paper),
            TapeState::Traced => (body.fill(Colour::AccentWash).stroke(Colour::Accent, 1.5), Colour::Ink),
            TapeState::Flagged => (body.fill(Colour::FlagWash).stroke(Colour::Flag, 1.5).dashed(true), Colour::Ink),
            TapeState::Done | TapeState::Alone => (body.fill(Colour::Wash), Colour::Ink),
        };
        Mark::new(
            self.id(),
            Layer::Things,
            at,
            [body, Part::text(spell(&[self.digit]), 17.0, ink).bold(ink == Colour::Paper)],
        )
    }
}

impl Brace {
    fn mark(&self, at: Point, width: f64, room_width: f64) -> Mark {
        let half = text::width(&self.label, 13.5) / 2.0;
        let label_x = at.x.min(room_width - half).max(half) - at.x;
        let label = Part::text(&self.label, 13.5, self.colour).bold(true).at(point(label_x, 10.0));
        Mark::new("brace", Layer::Things, at, [Part::rounded(width, 2.5, 1.0).fill(self.colour), label])
    }
}
