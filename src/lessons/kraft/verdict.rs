//! The pictures of the last step: where the code stands among the classes of codes, and the evidence for that.

use super::classes_diagram::{ClassesDiagram, CodeClass};
use super::intervals::codeword_table;
use super::run::{KraftRun, VerdictEvidence};
use super::steps::KraftSumStep;
use super::suffixes::READINGS_HEIGHT;
use crate::coding::code::spell;
use crate::coding::decodability::{Ambiguity, Verdict};
use crate::lesson::frame::SideTable;
use crate::scene::{Panel, Row};
use crate::wording::t;

const TABLE_HEIGHT: f64 = 200.0;
/// The classes leave a projector just the room for two readings.
const CLASSES_HEIGHT: f64 = 212.0;

/// The classes of codes, from the widest.
pub fn code_classes() -> Vec<CodeClass> {
    vec![
        CodeClass { name: t!("kraft-class-any"), condition: t!("kraft-class-any-rule") },
        CodeClass { name: t!("kraft-class-distinct"), condition: t!("kraft-class-distinct-rule") },
        CodeClass { name: t!("kraft-class-decodable"), condition: t!("kraft-class-decodable-rule") },
        CodeClass { name: t!("kraft-class-instantaneous"), condition: t!("kraft-class-instantaneous-rule") },
    ]
}

/// The index among [`code_classes`] of the narrowest class that the code is in.
pub fn narrowest_class(run: &KraftRun) -> usize {
    match run.test.verdict() {
        Verdict::Singular => 0,
        Verdict::Ambiguous => 1,
        Verdict::UniquelyDecodable => 2,
        Verdict::Instantaneous => 3,
    }
}

pub fn rows(run: &KraftRun) -> Vec<Row> {
    let classes =
        ClassesDiagram { classes: code_classes(), narrowest: narrowest_class(run), badge: t!("kraft-this-code") };
    let readings_row = |title: String, readings: &Ambiguity| {
        Row::fixed(READINGS_HEIGHT, vec![Panel::diagram("readings", title, run.readings_diagram(readings))])
    };
    let evidence = match run.evidence() {
        VerdictEvidence::SharedCodeword { first, second } => {
            readings_row(t!("kraft-panel-twins"), &[vec![first], vec![second]])
        }
        VerdictEvidence::TwoReadings(readings) => readings_row(t!("kraft-panel-shortest"), readings),
        VerdictEvidence::Prefix { .. } => readings_row(t!("kraft-panel-prefix"), &run.test.readings(0)),
        VerdictEvidence::PrefixFree => Row::fixed(TABLE_HEIGHT, vec![codeword_table(run, KraftSumStep::Finish)]),
    };
    let classes = Panel::diagram("classes", String::new(), classes).with_least_height(CLASSES_HEIGHT);
    vec![Row::filling(vec![classes.hero()]), evidence]
}

/// An ambiguous string and both its readings in full. The stage may have room for only a part of them.
pub fn ambiguity_table(run: &KraftRun, readings: &Ambiguity) -> SideTable {
    let mut rows = vec![(None, vec![t!("kraft-row-string"), spell(&run.encode(&readings[0]))])];
    for reading in readings {
        let names: Vec<&str> = reading.iter().map(|&symbol| run.alphabet.names[symbol].as_str()).collect();
        rows.push((None, vec![t!("kraft-row-reading"), names.join(" ")]));
    }
    SideTable { title: t!("kraft-table-shortest"), headers: Vec::new(), rows }
}
