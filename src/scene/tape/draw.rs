//! Draws the part of a tape that fits in its room.

use super::{Bit, Brace, Tape, TapeGroup, TapeState, TapeSymbol};
use crate::coding::code::spell;
use crate::scene::drawing::{Align, Colour, Entrance, Layer, Mark, Part, Point, Size, point};
use crate::scene::text;
use crate::wording::t;

/// The distance between the centres of neighbouring bits.
const CELL: f64 = 23.0;
/// The height of a bit and of a symbol.
const HEIGHT: f64 = 27.0;
const GROUP_GAP: f64 = 7.0;
/// The y of the middle of the row of symbols.
const SYMBOL_Y: f64 = HEIGHT / 2.0 + 3.0;

/// Whether something of this width, centred on `x`, lies wholly inside the room.
fn is_in_view(x: f64, width: f64, room: Size) -> bool {
    x - width / 2.0 >= 0.0 && x + width / 2.0 <= room.width
}

impl Tape {
    /// The marks of the groups that are in view. The `Landing` bits of a group fly in from `launch_points`, in order.
    pub fn draw(&self, room: Size, launch_points: &[Point]) -> Vec<Mark> {
        // The tape scrolls to keep the cursor about two thirds of the way across, but never past its own ends.
        let cursor_end: f64 = self.groups.iter().take(self.cursor + 1).map(TapeGroup::width).sum();
        let total: f64 = self.groups.iter().map(TapeGroup::width).sum();
        let scrolled = (cursor_end - 0.68 * room.width).min(total + 6.0 - room.width).max(0.0);
        let bit_y = if self.has_symbols { SYMBOL_Y + HEIGHT + 6.0 } else { SYMBOL_Y };

        let mut marks = Vec::new();
        let mut braced_xs: Vec<f64> = Vec::new();
        let mut left = 3.0 - scrolled;
        for (index, group) in self.groups.iter().enumerate() {
            let middle = point(left + group.width() / 2.0, bit_y);
            left += group.width();
            // A group is drawn whole or not at all, because part of a codeword would be mistaken for all of it.
            if index != self.cursor && !is_in_view(middle.x, group.width() - GROUP_GAP, room) {
                continue;
            }
            group.draw_symbols(middle, room, &mut marks);
            for (bit, mark) in group.draw_bits(middle, room, launch_points) {
                if self.brace.as_ref().is_some_and(|brace| brace.positions.contains(&bit.position)) {
                    braced_xs.push(mark.at.x);
                }
                marks.push(mark);
            }
        }
        if let (Some(brace), Some(&first), Some(&last)) = (&self.brace, braced_xs.first(), braced_xs.last()) {
            let at = point(f64::midpoint(first, last), bit_y + HEIGHT / 2.0 + 4.0);
            marks.push(brace.mark(at, last - first + CELL - 2.0, room.width));
        }
        // A tape that has not begun to scroll says that it goes on, if there is room for that under it.
        let note_y = bit_y + HEIGHT;
        if self.brace.is_none() && self.cursor == 0 && left > room.width && note_y + 20.0 <= room.height {
            let note = Part::text(t!("tape-goes-on"), 13.5, Colour::Muted).aligned(Align::End);
            marks.push(Mark::new("goes-on", Layer::Things, point(room.width - 4.0, note_y), [note]));
        }
        marks
    }

    /// Whether the tape goes on to the left, and whether it goes on to the right, of the `marks` that were drawn of it.
    pub fn goes_on(&self, marks: &[Mark]) -> [bool; 2] {
        let is_drawn = |id: String| marks.iter().any(|mark| mark.id == id);
        let is_cut_off = |group: &TapeGroup| {
            group.symbols.iter().any(|symbol| !is_drawn(symbol.id()))
                || group.bits.iter().any(|bit| bit.state != TapeState::Absent && !is_drawn(bit.id()))
        };
        let [before, after] = self.left_out;
        [
            before > 0 || self.groups.first().is_some_and(is_cut_off),
            after > 0 || self.groups.last().is_some_and(is_cut_off),
        ]
    }
}

impl TapeGroup {
    /// Its width with the gap round it. Bare bits have no gap, and phrases have a wide one.
    fn width(&self) -> f64 {
        let bits = self.bits.len() as f64 * CELL;
        match self.symbols.len() {
            0 => bits,
            1 => bits.max(self.symbols_width()) + GROUP_GAP,
            _ => bits.max(self.symbols_width()) + 2.5 * GROUP_GAP,
        }
    }

    fn symbols_width(&self) -> f64 {
        self.symbols.iter().map(|symbol| symbol.width() + 1.0).sum::<f64>() - 1.0
    }

    /// Adds the marks of the symbols that are in view. `middle` is the centre of the group's row of bits.
    fn draw_symbols(&self, middle: Point, room: Size, marks: &mut Vec<Mark>) {
        let mut left = middle.x - self.symbols_width() / 2.0;
        for symbol in &self.symbols {
            let width = symbol.width();
            let x = left + width / 2.0;
            left += width + 1.0;
            if !is_in_view(x, width + 4.0, room) {
                continue;
            }
            marks.push(symbol.mark(point(x, SYMBOL_Y)));
            if self.bits.is_empty() && matches!(symbol.state, TapeState::Current | TapeState::Done) {
                let colour = if symbol.state == TapeState::Done { Colour::Muted } else { Colour::Accent };
                let empty_word = Part::text("λ", 17.0, colour);
                let id = format!("empty{}", symbol.position);
                marks.push(Mark::new(id, Layer::Things, point(x, middle.y), [empty_word]));
            }
        }
    }

    /// The bits that are in view, each with its mark. They are centred on `middle`.
    fn draw_bits(&self, middle: Point, room: Size, launch_points: &[Point]) -> Vec<(&Bit, Mark)> {
        let count = self.bits.len() as f64;
        let mut drawn = Vec::new();
        for (index, bit) in self.bits.iter().enumerate() {
            let at = point(middle.x + (index as f64 - (count - 1.0) / 2.0) * CELL, middle.y);
            if bit.state == TapeState::Absent || !is_in_view(at.x, CELL, room) {
                continue;
            }
            let mut mark = bit.mark(at);
            if let [only] = &self.symbols[..] {
                mark.symbol = Some(only.chip.symbol);
            }
            // A folded tree shows fewer nodes than the codeword has bits. The other bits start from the last node.
            if bit.state == TapeState::Landing
                && let Some(&from) = launch_points.get(index).or(launch_points.last())
            {
                mark.entrance = Entrance { offset: from - at, delay: 0.8 * (index + 1) as f64 / count };
            }
            drawn.push((bit, mark));
        }
        drawn
    }
}

impl TapeSymbol {
    fn id(&self) -> String {
        format!("symbol{}", self.position)
    }

    /// The width of its chip on a tape.
    pub fn width(&self) -> f64 {
        self.chip.width(HEIGHT)
    }

    /// Its chip, centred on `at` and painted for its state.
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
        let digit = Part::text(spell(&[self.digit]), 17.0, ink).bold(ink == Colour::Paper);
        Mark::new(self.id(), Layer::Things, at, [body, digit])
    }
}

impl Brace {
    /// A line of this width, centred on `at`. The label moves aside if it would stick out of the room.
    fn mark(&self, at: Point, width: f64, room_width: f64) -> Mark {
        let half = text::width(&self.label, 13.5) / 2.0;
        let label_x = at.x.min(room_width - half).max(half) - at.x;
        let label = Part::text(&self.label, 13.5, self.colour).bold(true).at(point(label_x, 10.0));
        Mark::new("brace", Layer::Things, at, [Part::rounded(width, 2.5, 1.0).fill(self.colour), label])
    }
}
