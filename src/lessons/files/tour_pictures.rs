//! The tour's pictures: the file with no shading, the counts of a few bytes, and the sizes of a few methods.

use super::run::FilesRun;
use super::run_methods;
use crate::coding::container::{Method, MethodKind, byte_counts};
use crate::coding::source::visible;
use crate::lesson::number::grouped;
use crate::lesson::session::Session;
use crate::lesson::shared::sample::OpenFile;
use crate::scene::drawing::Align;
use crate::scene::table::{Cell, Column, Table, TableRow};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row, Scene};
use crate::wording::t;

/// The table of counts has this many of the file's first bytes.
const COUNTED_BYTES: usize = 5;

/// The lesson's run, with the results that the session has so far.
fn run_of(session: &Session) -> FilesRun {
    let inputs = session.inputs();
    let run = OpenFile::of(inputs).and_then(|file| run_methods(file, 0.0, inputs, &mut session.solver().clone()));
    run.expect("a stop has a sample and valid settings")
}

fn alone(panel: Panel) -> Scene {
    Scene::new(vec![Row::filling(vec![panel])])
}

pub fn plain_page(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    alone(run.page.panel(run.file.name.clone(), None))
}

/// How often each of the first bytes comes in the whole file, and what it costs by that count.
pub fn counts(session: &Session, _: usize) -> Scene {
    let run = run_of(session);
    let bytes = &run.file.bytes;
    let counts = byte_counts(bytes);
    let costs = run.results.statistics.as_ref().map(|statistics| statistics.costs.page(0));
    let row = |position: usize| {
        let byte = bytes[position];
        let cells = vec![
            Cell::Strong(visible(&char::from(byte).to_string())),
            Cell::Text(format!("{} / {}", counts[usize::from(byte)], grouped(bytes.len()))),
            costs.map_or(Cell::Awaited, |costs| Cell::Strong(format!("{:.2}", costs[position]))),
        ];
        TableRow::new(position, cells, Emphasis::Plain)
    };
    let columns = vec![
        Column::new(t!("column-symbol"), 4.0, Align::Middle),
        Column::new("p".to_owned(), 7.0, Align::End),
        Column::new("log₂(1 / p)".to_owned(), 6.0, Align::End),
    ];
    alone(Panel::table("counts", String::new(), Table::new(columns, (0..COUNTED_BYTES).map(row).collect())))
}

fn is_toured(method: Method) -> bool {
    matches!(
        method.0,
        MethodKind::TwoPass { is_aifv: false }
            | MethodKind::Dynamic { is_aifv: false }
            | MethodKind::Ctw { .. }
            | MethodKind::Bytes
    )
}

/// The lesson's table and bars, with only the methods that the tour introduces.
fn toured_sizes(session: &Session) -> [Panel; 2] {
    let mut run = run_of(session);
    run.results.rows.retain(|row| row.method.is_some_and(is_toured));
    run.size_panels(None)
}

pub fn table(session: &Session, _: usize) -> Scene {
    let [table, _] = toured_sizes(session);
    alone(table)
}

pub fn bars(session: &Session, _: usize) -> Scene {
    let [_, bars] = toured_sizes(session);
    alone(bars)
}
