//! Pictures and tables as files.

use super::{frame_at, open};
use crate::lessons::LESSONS;
use crate::scene::export::{Picture, Sheet};

fn sheet(lesson: &str, query: &str, title: &str) -> Sheet {
    let session = open(lesson, query);
    frame_at(&session, session.step()).sheets().into_iter().find(|sheet| sheet.title == title).unwrap()
}

#[test]
fn a_tree_is_read_as_its_paths() {
    let tree = sheet("huffman", "source=a:0.6 b:0.3 c:0.1&step=6", "Code tree");
    let csv = "\u{feff}path,node,label\nroot,,1\n0,a,0.6\n1,,0.4\n10,b,0.3\n11,c,0.1\n";
    assert_eq!(String::from_utf8(tree.to_csv()).unwrap(), csv);
    assert!(tree.to_latex().contains("path & node & label \\\\\n\\midrule\nroot &  & 1 \\\\\n"));
}

#[test]
fn a_tape_is_read_as_each_symbol_with_its_word() {
    let tape = sheet("huffman", "source=a:0.6 b:0.3 c:0.1&message=cab&step=end", "The message over its bits");
    assert_eq!(tape.rows, [["c", "11"], ["a", "0"], ["b", "10"]]);
}

#[test]
fn a_chart_is_read_as_its_named_points() {
    let rows = sheet("poisson", "view=search", "The work of each search").rows;
    for point in [["All splits", "10", "362880"], ["Sorted", "10", "1308"], ["distinct lists", "7", "9"]] {
        assert!(rows.iter().any(|row| *row == point), "{point:?}");
    }
}

#[test]
fn names_stay_text_in_every_format() {
    let query = r#"source="=1%2B1":4 "<a>%26":3 "\x{$}":2 "%25^_%23":1&step=9"#;
    let (session, table) = (open("huffman", query), sheet("huffman", query, "Code table"));
    let picture = Picture::new(&frame_at(&session, session.step()).scene, None);
    let svg = picture.to_svg("</title>");
    assert!(svg.contains(">&lt;a&gt;&amp;</text>") && svg.matches("</title>").count() == 1);
    for tex in [picture.to_tikz(), table.to_latex()] {
        assert!(tex.contains(r"\textbackslash{}x\{\$\}") && tex.contains(r"\%\textasciicircum{}\_\#"), "{tex}");
    }
    assert!(String::from_utf8(table.to_csv()).unwrap().contains("\n'=1+1,0.4,"));
}

#[test]
fn every_panel_has_a_table_and_our_own_signs_need_only_pdflatex() {
    for (lesson, (_, query)) in
        LESSONS.iter().flat_map(|lesson| lesson.examples.iter().map(move |example| (lesson, example)))
    {
        let session = open(lesson.id, query);
        for step in (1..=4).map(|quarter| quarter * session.last_step() / 4) {
            let frame = frame_at(&session, step);
            let (sheets, picture) = (frame.sheets(), Picture::new(&frame.scene, None));
            let panels = frame.scene.rows.iter().flat_map(|row| &row.panels);
            let drawn = panels
                .filter(|panel| Picture::new(&frame.scene, Some(panel.id)).to_svg("").matches("<text").count() > 1);
            for panel in drawn.filter(|panel| panel.id != "legend") {
                assert!(
                    sheets.iter().any(|sheet| sheet.title == panel.name()),
                    "{}?{query} {step}: {}",
                    lesson.id,
                    panel.id
                );
            }
            for file in sheets
                .iter()
                .map(Sheet::to_latex)
                .chain([picture.to_tikz(), picture.to_svg("").replace(|letter: char| !letter.is_ascii(), "")])
            {
                let odd: String = file.chars().filter(|letter| !letter.is_ascii()).collect();
                assert!(odd.is_empty() && !file.contains("NaN"), "{}?{query} {step}: {odd}", lesson.id);
            }
        }
    }
}
