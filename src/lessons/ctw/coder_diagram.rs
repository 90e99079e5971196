//! An arithmetic coder's interval, over its bits.

use crate::scene::Diagram;
use crate::scene::drawing::{Mark, Size, point};
use crate::scene::export::{Grid, Tabulate, of_tape};
use crate::scene::intervals::Intervals;
use crate::scene::tape::Tape;
use crate::wording::t;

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

impl Tabulate for Coder {
    fn grids(&self) -> Vec<Grid> {
        let mut grids = self.interval.grids();
        grids.push(of_tape(&self.tape).called(t!("sheet-digits")));
        grids
    }
}
