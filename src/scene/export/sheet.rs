//! Any panel as a table of text: to export, and to read in place of the picture.

use super::grid::{Grid, gap, six_digits};
use crate::coding::code::spell;
use crate::coding::source::escape_formulas;
use crate::scene::chart::{Axis, Chart, Curve, Scale, Stroke};
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::scene::table::{Cell, Table};
use crate::scene::tape::{Tape, TapeGroup, TapeState};
use crate::scene::tree::{Look, Tree};
use crate::scene::{Figure, Panel, Scene};
use crate::wording::t;

#[derive(Debug, Clone, PartialEq)]
pub struct Sheet {
    pub title: String,
    /// None, or one for each column.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

/// For each panel that shows anything but a legend: one table, or two where it shows two kinds of thing.
pub fn sheets(scene: &Scene) -> Vec<Sheet> {
    let panels = || scene.rows.iter().flat_map(|row| &row.panels);
    let shared: Vec<&Key> =
        panels().flat_map(|panel| if let Figure::Legend(keys) = &panel.figure { &keys[..] } else { &[] }).collect();
    let mut sheets = Vec::new();
    for panel in panels() {
        let grids = match &panel.figure {
            Figure::Legend(_) => Vec::new(),
            Figure::Table(table) => vec![of_table(table)],
            Figure::Tree(tree) => vec![of_tree(tree)],
            Figure::Tape(tape) => vec![of_tape(tape)],
            Figure::Chart(chart) => {
                vec![of_chart(chart, &panel.legend.iter().chain(shared.iter().copied()).collect::<Vec<_>>())]
            }
            Figure::Bars(bars) => {
                let rows =
                    bars.rows.iter().map(|bar| vec![bar.name.clone(), bar.value.map(six_digits).unwrap_or_default()]);
                vec![Grid::new([t!("sheet-bar"), bars.axis_label.clone()], rows)]
            }
            Figure::Diagram(diagram) => diagram.grids(),
        };
        for Grid { part, headers, rows } in grids {
            let title = if part.is_empty() { panel.name() } else { format!("{} ({part})", panel.name()) };
            sheets.extend((!rows.is_empty() || !headers.is_empty()).then(|| Sheet::new(title, headers, rows)));
        }
    }
    sheets
}

impl Panel {
    /// Its title, or else what kind of figure it is.
    pub fn name(&self) -> String {
        match self.figure {
            _ if !self.title.is_empty() => self.title.clone(),
            Figure::Table(_) => t!("sheet-table"),
            Figure::Chart(_) | Figure::Bars(_) => t!("sheet-chart"),
            Figure::Tape(_) => t!("sheet-tape"),
            _ => t!("sheet-figure"),
        }
    }
}

fn of_table(table: &Table) -> Grid {
    let (mut rows, mut next) = (Vec::new(), 0);
    for row in &table.rows {
        rows.extend(gap(row.index.saturating_sub(next)));
        rows.push(row.cells.iter().map(Cell::plain).collect());
        next = row.index + 1;
    }
    rows.extend(gap(table.length.saturating_sub(next)));
    Grid::new(table.columns.iter().map(|column| column.title.clone()).collect::<Vec<_>>(), rows)
}

/// A row for each symbol or phrase, with the digits that it has become so far; or a row for each bare bit.
pub fn of_tape(tape: &Tape) -> Grid {
    let row = |group: &TapeGroup| {
        let digits: Vec<u8> =
            group.bits.iter().filter(|bit| bit.state != TapeState::Absent).map(|bit| bit.digit).collect();
        if !tape.has_symbols {
            // As in the narration, the first bit is bit 1.
            let first = group.bits.first().filter(|_| !digits.is_empty())?;
            return Some(vec![(first.position + 1).to_string(), spell(&digits)]);
        }
        let symbols = group.symbols.iter().filter(|symbol| symbol.state != TapeState::Absent);
        let names: Vec<&str> = symbols.map(|symbol| &*symbol.chip.whole).collect();
        (!names.is_empty() || !digits.is_empty()).then(|| vec![names.join(" "), spell(&digits)])
    };
    let headers = [t!(if tape.has_symbols { "sheet-symbols" } else { "sheet-position" }), t!("sheet-digits")];
    Grid::new(headers, tape.groups.iter().filter_map(row)).between(tape.left_out)
}

impl Look {
    /// A node's name, and its value or else its caption.
    pub fn cells(&self, caption: Option<&String>) -> [String; 2] {
        let name = match self {
            Self::Leaf(chip) | Self::Passed(chip) => chip.whole.to_string(),
            Self::Master(chip) => t!("sheet-master", name = &*chip.whole),
            Self::Slave => t!("key-slave"),
            Self::Unused => t!("sheet-unused"),
            Self::Complete | Self::More(_) | Self::Weight(_) => String::new(),
            Self::Card { heading, .. } => heading.clone(),
        };
        let value = if let Self::Card { value, .. } | Self::Weight(value) = self { Some(value) } else { None };
        [name, value.or(caption).cloned().unwrap_or_default()]
    }
}

/// A row for each node in preorder, with the edges that lead to it.
fn of_tree(tree: &Tree) -> Grid {
    let mut rows = Vec::new();
    for (number, &root) in (1..).zip(&tree.roots) {
        let mut open = vec![(root, String::new())];
        while let Some((index, way)) = open.pop() {
            let node = &tree.nodes[index];
            for (digit, child) in node.children.iter().enumerate().rev() {
                open.extend(child.map(|child| {
                    let label = tree.nodes[child].edge_label.clone().filter(|label| !label.is_empty());
                    (
                        child,
                        label.map_or_else(|| way.clone() + &spell(&[digit as u8]), |label| format!("{way} {label}")),
                    )
                }));
            }
            let [name, label] = node.look.cells(node.caption.as_ref());
            let path = if way.is_empty() { t!("sheet-root") } else { way.trim().to_owned() };
            rows.push(vec![number.to_string(), path, name, label]);
            if node.is_pruned {
                rows.push(vec![number.to_string(), format!("{}…", way.trim()), t!("sheet-pruned"), String::new()]);
            }
        }
    }
    let mut headers = vec![t!("sheet-tree"), t!("sheet-way"), t!("sheet-node"), t!("sheet-caption")];
    if tree.roots.len() == 1 {
        for row in rows.iter_mut().chain([&mut headers]) {
            row.remove(0);
        }
    }
    Grid::new(headers, rows)
}

/// A row for each level and each point. A series has the name of the key in its colour.
fn of_chart(chart: &Chart, keys: &[&Key]) -> Grid {
    let on = |axis: &Axis, value: f64| six_digits(if axis.scale == Scale::Log { 10_f64.powf(value) } else { value });
    let name = |colour: Colour| {
        let has_colour = |key: &&&Key| {
            key.sample.iter().any(|part| part.stroke.map(|(colour, _)| colour).or(part.fill) == Some(colour))
        };
        keys.iter().find(has_colour).map_or(&chart.curve.axis.label, |key| &key.label)
    };
    let curve = (&chart.curve.axis.label, &chart.curve.points);
    // A rule or a spot only points at data that is drawn anyway.
    let data = chart.series.iter().filter(|series| series.colour != Colour::Rule && series.stroke != Stroke::Spot);
    let mut lines: Vec<_> =
        [curve].into_iter().chain(data.map(|series| (name(series.colour), &series.points))).collect();
    lines.dedup();

    let mut rows: Vec<Vec<String>> = chart
        .guides
        .iter()
        .map(|guide| vec![guide.label.clone(), String::new(), on(&chart.curve.axis, guide.value)])
        .collect();
    for (name, points) in lines {
        rows.extend(points.iter().map(|&(x, y)| vec![name.clone(), on(&chart.x, x), on(&chart.curve.axis, y)]));
    }
    let mut headers = vec![t!("sheet-curve"), chart.x.label.clone(), chart.curve.axis.label.clone()];
    // The second axis has a unit of its own, and so a column of its own.
    if let Some(Curve { axis, points, .. }) = &chart.second {
        headers.push(axis.label.clone());
        rows.extend(points.iter().map(|&(x, y)| vec![axis.label.clone(), on(&chart.x, x), String::new(), on(axis, y)]));
    }
    Grid::new(headers, rows)
}

impl Sheet {
    /// Short rows are filled out.
    pub fn new(title: String, headers: Vec<String>, mut rows: Vec<Vec<String>>) -> Self {
        let width = rows.iter().map(Vec::len).fold(headers.len(), usize::max);
        for row in &mut rows {
            row.resize(width, String::new());
        }
        Self { title, headers, rows }
    }

    /// With a last row to say that results are missing.
    pub fn partial(mut self) -> Self {
        self.rows.push(vec![t!("export-partial")]);
        Self::new(self.title, self.headers, self.rows)
    }

    pub(super) fn lines(&self) -> impl Iterator<Item = &Vec<String>> {
        std::iter::once(&self.headers).filter(|headers| !headers.is_empty()).chain(&self.rows)
    }

    /// With a byte-order mark, without which Excel misreads UTF-8.
    pub fn to_csv(&self) -> Vec<u8> {
        let mut writer = csv::WriterBuilder::new().flexible(true).from_writer("\u{feff}".as_bytes().to_vec());
        for line in self.lines() {
            writer.write_record(line.iter().map(|cell| escape_formulas(cell))).ok();
        }
        writer.into_inner().unwrap_or_default()
    }
}
