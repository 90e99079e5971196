//! An arithmetic coder's interval, over its bits.

use super::Diagram;
use super::drawing::{Mark, Size, point};
use super::intervals::Intervals;
use super::tape::Tape;

const TAPE_TOP: f64 = 64.0;

pub struct Coder {
    pub interval: Intervals,
    pub tape: Tape,
}

impl Diagram for Coder {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let lowered =
            self.tape.draw(room, &[]).into_iter().map(|mark| Mark { at: mark.at + point(0.0, TAPE_TOP), ..mark });
        self.interval.draw(room).into_iter().chain(lowered).collect()
    }

    fn tape(&self) -> Option<(&Tape, f64)> {
        Some((&self.tape, TAPE_TOP))
    }
}
