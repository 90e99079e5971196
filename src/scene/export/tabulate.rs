//! Turns each panel of a scene into tables of text.

use super::sheet::Sheet;
use crate::coding::code::spell;
use crate::scene::chart::{Axis, Bar, Bars, Chart, Curve, Scale, Stroke};
use crate::scene::drawing::Colour;
use crate::scene::grid::{Grid, gap, six_digits};
use crate::scene::legend::Key;
use crate::scene::panel::{Figure, Scene};
use crate::scene::table::{Cell, Table};
use crate::scene::tape::{Tape, TapeGroup, TapeState};
use crate::scene::tree::Tree;
use crate::wording::t;

/// The data of every panel. Most panels give one table, a legend gives none, and a diagram may give several.
pub fn sheets(scene: &Scene) -> Vec<Sheet> {
    let panels = || scene.rows.iter().flat_map(|row| &row.panels);
    let mut shared_keys: Vec<&Key> = Vec::new();
    for panel in panels() {
        if let Figure::Legend(keys) = &panel.figure {
            shared_keys.extend(keys);
        }
    }
    let mut sheets = Vec::new();
    for panel in panels() {
        let grids = match &panel.figure {
            Figure::Legend(_) => Vec::new(),
            Figure::Table(table) => vec![of_table(table)],
            Figure::Tree(tree) => vec![of_tree(tree)],
            Figure::Tape(tape) => vec![of_tape(tape)],
            Figure::Chart(chart) => {
                let keys: Vec<&Key> = panel.legend.iter().chain(shared_keys.iter().copied()).collect();
                vec![of_chart(chart, &keys)]
            }
            Figure::Bars(bars) => vec![of_bars(bars)],
            Figure::Diagram(diagram) => diagram.grids(),
        };
        for Grid { part, headers, rows } in grids {
            if rows.is_empty() && headers.is_empty() {
                continue;
            }
            let title = if part.is_empty() { panel.name() } else { format!("{} ({part})", panel.name()) };
            sheets.push(Sheet::new(title, headers, rows));
        }
    }
    sheets
}

/// The rows that the lesson gave, with a note wherever it left some out.
fn of_table(table: &Table) -> Grid {
    let mut rows = Vec::new();
    let mut next_index = 0;
    for row in &table.rows {
        rows.extend(gap(row.index.saturating_sub(next_index)));
        rows.push(row.cells.iter().map(Cell::plain).collect());
        next_index = row.index + 1;
    }
    rows.extend(gap(table.length.saturating_sub(next_index)));
    let headers: Vec<String> = table.columns.iter().map(|column| column.title.clone()).collect();
    Grid::new(headers, rows)
}

/// A row for each symbol or phrase, with its digits so far. A tape without symbols gives a row for each bit.
pub fn of_tape(tape: &Tape) -> Grid {
    let row = |group: &TapeGroup| {
        let bits = group.bits.iter().filter(|bit| bit.state != TapeState::Absent);
        let digits: Vec<u8> = bits.map(|bit| bit.digit).collect();
        if tape.has_symbols {
            let symbols = group.symbols.iter().filter(|symbol| symbol.state != TapeState::Absent);
            let names: Vec<&str> = symbols.map(|symbol| &*symbol.chip.whole).collect();
            if names.is_empty() && digits.is_empty() { None } else { Some(vec![names.join(" "), spell(&digits)]) }
        } else if digits.is_empty() {
            None
        } else {
            // Bits are numbered from 1, as in the narration.
            Some(vec![(group.bits[0].position + 1).to_string(), spell(&digits)])
        }
    };
    let headers = [t!(if tape.has_symbols { "sheet-symbols" } else { "sheet-position" }), t!("sheet-digits")];
    Grid::new(headers, tape.groups.iter().filter_map(row)).between(tape.left_out)
}

/// A row for each node in preorder, with the labels on its path. A forest has a further column that numbers its trees.
fn of_tree(tree: &Tree) -> Grid {
    let mut rows = Vec::new();
    for (number, &root) in (1..).zip(&tree.roots) {
        let mut stack = vec![(root, String::new())];
        while let Some((index, path)) = stack.pop() {
            let node = &tree.nodes[index];
            for (digit, child) in node.children.iter().enumerate().rev() {
                let &Some(child) = child else { continue };
                let child_path = match &tree.nodes[child].edge_label {
                    Some(label) if !label.is_empty() => format!("{path} {label}"),
                    _ => path.clone() + &spell(&[digit as u8]),
                };
                stack.push((child, child_path));
            }
            let [name, value] = node.look.cells(node.caption.as_ref());
            let path_cell = if path.is_empty() { t!("sheet-root") } else { path.trim().to_owned() };
            rows.push(vec![number.to_string(), path_cell, name, value]);
            if node.is_pruned {
                rows.push(vec![number.to_string(), format!("{}…", path.trim()), t!("sheet-pruned"), String::new()]);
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

fn of_bars(bars: &Bars) -> Grid {
    let row = |bar: &Bar| vec![bar.name.clone(), bar.value.map(six_digits).unwrap_or_default()];
    Grid::new([t!("sheet-bar"), bars.axis_label.clone()], bars.rows.iter().map(row))
}

/// A row for each guide and each point. A series is named after the first of `keys` that has its colour.
fn of_chart(chart: &Chart, keys: &[&Key]) -> Grid {
    let y_axis = &chart.curve.axis;
    let mut lines = vec![(&y_axis.label, &chart.curve.points)];
    for series in &chart.series {
        // Faint lines and large dots only point to data that another series has.
        if series.colour != Colour::Rule && series.stroke != Stroke::Spot {
            let key = keys.iter().find(|key| has_colour(key, series.colour));
            lines.push((key.map_or(&y_axis.label, |key| &key.label), &series.points));
        }
    }
    lines.dedup();

    let mut rows = Vec::new();
    for guide in &chart.guides {
        rows.push(vec![guide.label.clone(), String::new(), value_on(y_axis, guide.value)]);
    }
    for (name, points) in lines {
        rows.extend(points.iter().map(|&(x, y)| vec![name.clone(), value_on(&chart.x, x), value_on(y_axis, y)]));
    }
    let mut headers = vec![t!("sheet-curve"), chart.x.label.clone(), y_axis.label.clone()];
    // The second axis has its own unit, so it gets its own column.
    if let Some(Curve { axis, points, .. }) = &chart.second {
        headers.push(axis.label.clone());
        for &(x, y) in points {
            rows.push(vec![axis.label.clone(), value_on(&chart.x, x), String::new(), value_on(axis, y)]);
        }
    }
    Grid::new(headers, rows)
}

/// Whether a part of the key's sample has this colour: as its stroke, or as its fill if it has no stroke.
fn has_colour(key: &Key, colour: Colour) -> bool {
    key.sample.iter().any(|part| part.stroke.map(|(stroke, _)| stroke).or(part.fill) == Some(colour))
}

/// The value that a coordinate stands for on this axis, as text.
fn value_on(axis: &Axis, coordinate: f64) -> String {
    six_digits(if axis.scale == Scale::Log { 10_f64.powf(coordinate) } else { coordinate })
}
