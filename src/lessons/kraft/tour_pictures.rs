//! The pictures that only the tour has.

use super::CODE;
use super::ruler_diagram::RulerDiagram;
use crate::coding::code::Radix;
use crate::coding::decodability::WordList;
use crate::lesson::session::Session;
use crate::scene::text::Chip;
use crate::scene::{Panel, Row, Scene};

/// The lesson's two readings, with the whole stage in place of their low row.
pub fn large_readings(session: &Session, _: usize) -> Scene {
    let rows = session.frame().into_iter().flat_map(|frame| frame.scene.rows);
    let readings = rows.flat_map(|row| row.panels).filter(|panel| panel.id == "readings");
    Scene::new(vec![Row::filling(readings.collect())])
}

/// The words of one and two bits, before any code is laid on them.
pub fn bare_ruler(_: &Session, _: usize) -> Scene {
    ruler(2, Vec::new())
}

/// The words of up to three bits, with those of the stop's code in colour.
pub fn code_on_ruler(session: &Session, _: usize) -> Scene {
    let code = WordList::parse(&session.inputs().text(CODE.name), Radix::BINARY).expect("the stop has a binary code");
    let chips = code.names.iter().enumerate().map(|(symbol, name)| Chip::new(symbol, name));
    ruler(3, chips.zip(code.words).collect())
}

fn ruler(most_digits: usize, codewords: Vec<(Chip, Vec<u8>)>) -> Scene {
    let ruler = RulerDiagram { radix: Radix::BINARY, most_digits, codewords, has_widths: true };
    Scene::new(vec![Row::filling(vec![Panel::diagram("ruler", String::new(), ruler)])])
}
