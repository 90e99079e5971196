//! Pictures and tables as files.

use std::collections::BTreeSet;

use crate::lessons::tests::{exported_sheet, frame_at, open};
use crate::scene::export::{Picture, Sheet, folded_trees};

/// The table with this title, as the stage shows it.
fn shown_sheet(lesson: &str, query: &str, title: &str) -> Sheet {
    let session = open(lesson, query);
    frame_at(&session, session.step()).sheets().into_iter().find(|sheet| sheet.title == title).unwrap()
}

#[test]
fn a_tree_is_exported_as_its_paths() {
    let tree = shown_sheet("huffman", "source=a:0.6 b:0.3 c:0.1&step=6", "Code tree");
    let csv = "\u{feff}path,node,label\nroot,,1\n0,a,0.6\n1,,0.4\n10,b,0.3\n11,c,0.1\n";
    assert_eq!(String::from_utf8(tree.to_csv()).unwrap(), csv);
    assert!(tree.to_latex().contains("path & node & label \\\\\n\\midrule\nroot &  & 1 \\\\\n"));
}

#[test]
fn a_tape_is_exported_as_each_symbol_with_its_codeword() {
    let tape = shown_sheet("huffman", "source=a:0.6 b:0.3 c:0.1&message=cab&step=end", "The message over its bits");
    assert_eq!(tape.rows, [["c", "11"], ["a", "0"], ["b", "10"]]);
}

#[test]
fn a_chart_is_exported_as_its_named_points() {
    let rows = shown_sheet("poisson", "view=search", "The work of each search").rows;
    for point in [["All splits", "10", "362880"], ["Sorted", "10", "1308"], ["distinct lists", "7", "9"]] {
        assert!(rows.iter().any(|row| *row == point), "{point:?}");
    }
}

#[test]
fn names_stay_text_in_every_format() {
    let query = r#"source="=1%2B1":4 "<a>%26":3 "\x{$}":2 "%25^_%23":1&step=9"#;
    let session = open("huffman", query);
    let table = shown_sheet("huffman", query, "Code table");
    let picture = Picture::new(&frame_at(&session, session.step()).scene, None);
    let svg = picture.to_svg("</title>");
    assert!(svg.contains(">&lt;a&gt;&amp;</text>") && svg.matches("</title>").count() == 1);
    for tex in [picture.to_tikz(), table.to_latex()] {
        assert!(tex.contains(r"\textbackslash{}x\{\$\}") && tex.contains(r"\%\textasciicircum{}\_\#"), "{tex}");
    }
    assert!(String::from_utf8(table.to_csv()).unwrap().contains("\n'=1+1,0.4,"));
}

#[test]
fn an_exported_curve_has_every_point() {
    let rate = exported_sheet(&open("aifv", "length=3000&step=end"), "The rate so far");
    let places: BTreeSet<usize> = rate.rows.iter().filter_map(|row| row[1].parse().ok()).collect();
    assert_eq!(places, (1..=3000).collect());
}

#[test]
fn a_curve_on_a_second_axis_has_a_column_of_its_own() {
    let chart = exported_sheet(&open("partition", "step=60"), "f rises");
    assert_eq!(chart.headers[2..], ["f (bits)", "nodes in OPEN"]);
    for row in &chart.rows {
        let filled: Vec<&String> = (2..4).filter(|&at| !row[at].is_empty()).map(|at| &chart.headers[at]).collect();
        assert_eq!(filled, [&row[0]]);
    }
}

#[test]
fn a_small_tree_is_not_folded() {
    assert_eq!(folded_trees(&frame_at(&open("huffman", ""), 15).scene), [""; 0]);
}
