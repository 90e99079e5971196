//! Draws an arithmetic coder: its interval as a bar, and under that the tape of code bits.

use crate::scene::Diagram;
use crate::scene::drawing::{Mark, Size, point};
use crate::scene::export::{Grid, Tabulate, of_tape};
use crate::scene::intervals::Intervals;
use crate::scene::tape::Tape;
use crate::wording::t;

/// How far the tape is below the top of the diagram.
const TAPE_TOP: f64 = 64.0;

pub struct CoderDiagram {
    pub interval: Intervals,
    pub tape: Tape,
}

impl Diagram for CoderDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let mut marks = self.interval.draw(room);
        for mark in self.tape.draw(room, &[]) {
            marks.push(Mark { at: mark.at + point(0.0, TAPE_TOP), ..mark });
        }
        marks
    }

    fn tape(&self) -> Option<(&Tape, f64)> {
        Some((&self.tape, TAPE_TOP))
    }
}

impl Tabulate for CoderDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut grids = self.interval.grids();
        grids.push(of_tape(&self.tape).called(t!("sheet-digits")));
        grids
    }
}
