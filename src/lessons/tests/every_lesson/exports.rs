//! Every lesson's pictures and tables can be exported, with nothing lost.

use crate::lessons::tests::{
    assert_long_name_is_whole_in_tables, examples, exported_sheets, frame_at, memoryless_views, open, spread_of_steps,
};
use crate::scene::export::{Picture, Sheet};

#[test]
fn every_panel_has_a_table_and_the_exports_need_only_pdflatex() {
    for (lesson, query) in examples() {
        let session = open(lesson, &query);
        for step in (1..=4).map(|quarter| quarter * session.last_step() / 4) {
            let place = format!("{lesson}?{query} step {step}");
            let frame = frame_at(&session, step);
            let sheets = frame.sheets();
            for panel in frame.scene.rows.iter().flat_map(|row| &row.panels) {
                // One of the texts is the panel's title.
                let has_labels = Picture::new(&frame.scene, Some(panel.id)).to_svg("").matches("<text").count() > 1;
                if has_labels && panel.id != "legend" {
                    assert!(
                        sheets.iter().any(|sheet| sheet.title == panel.name()),
                        "{place}: the panel {} should also give its content as a table",
                        panel.id
                    );
                }
            }

            let picture = Picture::new(&frame.scene, None);
            assert!(!picture.to_svg("").contains("NaN"), "{place}: the SVG has NaN");
            for tex in sheets.iter().map(Sheet::to_latex).chain([picture.to_tikz()]) {
                assert!(!tex.contains("NaN"), "{place}: the TeX has NaN");
                let unknown: String = tex.chars().filter(|letter| !letter.is_ascii()).collect();
                assert!(unknown.is_empty(), "{place}: the TeX export needs a command for each of {unknown}");
            }
        }
    }
}

/// How many rows a table stands for. A row such as "⋮  12 more" stands for 12.
fn rows_represented(sheet: &Sheet) -> usize {
    let represented = |row: &Vec<String>| {
        let count = row[0].strip_prefix("⋮  ").and_then(|rest| rest.strip_suffix(" more"));
        count.map_or(1, |count| count.replace(',', "").parse::<usize>().unwrap())
    };
    sheet.rows.iter().map(represented).sum()
}

#[test]
fn rows_that_the_stage_leaves_out_are_counted_and_exported() {
    let mut shortened_tables = 0;
    for (lesson, query) in examples() {
        let session = open(lesson, &query);
        for step in [session.last_step() / 2, session.last_step()] {
            let shown = frame_at(&session, step).sheets();
            let exported = exported_sheets(&session, step);
            assert_eq!(
                shown.len(),
                exported.len(),
                "{lesson}?{query} step {step} should export the tables that it shows"
            );
            for (shown, exported) in shown.iter().zip(&exported) {
                let place = format!("{lesson}?{query} step {step}, table “{}”", exported.title);
                if rows_represented(shown) > shown.rows.len() {
                    assert_eq!(
                        rows_represented(shown),
                        rows_represented(exported),
                        "{place}: the stage should count the rows that it leaves out"
                    );
                    shortened_tables += 1;
                }
                let is_whole = exported.rows.len() == rows_represented(exported);
                assert!(
                    is_whole || exported.rows.len() >= 10_000,
                    "{place}: the export should have every row, or at least 10,000"
                );
            }
        }
    }
    assert!(shortened_tables > 20, "only {shortened_tables} shortened tables were checked");
}

#[test]
fn every_row_has_a_cell_under_each_header() {
    for (lesson, query) in examples() {
        let session = open(lesson, &query);
        for sheet in spread_of_steps(&session, 4).flat_map(|step| frame_at(&session, step).sheets()) {
            // A formula is one cell, and a list of names and values needs no headers.
            let width = if sheet.headers.is_empty() { sheet.rows[0].len().min(2) } else { sheet.headers.len() };
            assert!(
                sheet.rows.iter().all(|row| row.len() == width),
                "{lesson}?{query}: each row of “{}” should have {width} cells",
                sheet.title
            );
        }
    }
}

#[test]
fn a_long_name_is_whole_in_every_table() {
    for (lesson, view) in memoryless_views() {
        assert_long_name_is_whole_in_tables(lesson, &view);
    }
}
