//! The tour's first picture: a short message, cut into phrases over their codewords, as large as the room allows.

use crate::lesson::session::Session;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, of_tape};
use crate::scene::tape::Tape;
use crate::scene::{Diagram, Figure, Panel, Row, Scene};

/// The space between two phrases, as a share of the width of a symbol.
const PHRASE_GAP: f64 = 0.7;

/// The tape of Tunstall's phrases, which the lesson's last step has.
pub fn phrases(session: &Session, _: usize) -> Scene {
    let rows = session.run().map(|run| run.frame(session.last_step()).scene.rows).unwrap_or_default();
    let panel = rows.into_iter().flat_map(|row| row.panels).find(|panel| panel.id == "tunstall-tape");
    let Some(Figure::Tape(tape)) = panel.map(|panel| panel.figure) else { return Scene::new(Vec::new()) };
    Scene::new(vec![Row::filling(vec![Panel::diagram("phrases", String::new(), LargePhrases(tape)).hero()])])
}

struct LargePhrases(Tape);

impl Diagram for LargePhrases {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let groups = &self.0.groups;
        let symbols: usize = groups.iter().map(|group| group.symbols.len()).sum();
        let cell = room.width / (symbols as f64 + PHRASE_GAP * groups.len() as f64);
        let middle = room.centre().y;

        let mut marks = Vec::new();
        let mut left = PHRASE_GAP * cell / 2.0;
        for (index, group) in groups.iter().enumerate() {
            for (offset, symbol) in group.symbols.iter().enumerate() {
                let at = point(left + (offset as f64 + 0.5) * cell, middle - 0.7 * cell);
                marks.push(Mark::new(
                    format!("symbol{}", symbol.position),
                    Layer::Things,
                    at,
                    symbol.chip.parts(0.92 * cell),
                ));
            }
            let width = group.symbols.len() as f64 * cell;
            let codeword: String = group.bits.iter().map(|bit| bit.digit.to_string()).collect();
            let parts = [
                Part::rounded(width - 0.08 * cell, 3.0, 1.5).fill(Colour::Line),
                Part::text(codeword, 0.6 * cell, Colour::Ink).bold(true).at(point(0.0, 0.6 * cell)),
            ];
            marks.push(Mark::new(format!("codeword{index}"), Layer::Things, point(left + width / 2.0, middle), parts));
            left += width + PHRASE_GAP * cell;
        }
        marks
    }
}

impl Tabulate for LargePhrases {
    fn grids(&self) -> Vec<Grid> {
        vec![of_tape(&self.0)]
    }
}
