//! The TeX exports, compiled. `scripts/test` runs these where TeX is installed.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use super::{exported_sheet, frame_at, open};
use crate::lessons::LESSONS;
use crate::scene::export::{Picture, Sheet};
use crate::wording::Language;

/// Compiles a file with the engine that its first line names, and gives the number of pages.
pub fn compile(document: &str) -> usize {
    let engine = document.lines().next().unwrap().strip_prefix("% !TeX program = ").unwrap();
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("export.tex"), document).unwrap();
    let mut command = Command::new(engine);
    command.args(["-interaction=batchmode", "-halt-on-error", "export.tex"]).current_dir(folder.path());
    let status = command.output().unwrap().status;
    let log = String::from_utf8_lossy(&fs::read(folder.path().join("export.log")).unwrap()).into_owned();
    let faults: Vec<&str> =
        log.lines().filter(|line| line.starts_with('!') || line.contains("Missing character")).collect();
    assert!(status.success() && faults.is_empty(), "{faults:#?} in\n{document:.900}");
    log.split_once("Output written on export.pdf (").unwrap().1.split(' ').next().unwrap().parse().unwrap()
}

/// The exported table whose title starts with `title`, as a LaTeX document.
fn table(lesson: &str, query: &str, title: &str) -> String {
    exported_sheet(&open(lesson, query), title).to_latex()
}

#[test]
#[ignore = "needs TeX Live, which need_tex in scripts/setup/tex.sh installs"]
fn names_in_any_common_script_are_set() {
    for (names, engine) in [
        ("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", "pdflatex"),
        ("αγδжЯё♠♥♦♣éßłοά#$%25%26_{}~^\\<>[*", "lualatex"),
        ("あア漢。Ａ①α♠ж😀🍎", "lualatex"),
    ] {
        let query = format!("text={names}&step=end");
        let session = open("huffman", &query);
        let picture = Picture::new(&frame_at(&session, session.step()).scene, None);
        for document in [picture.to_tikz(), table("huffman", &query, "Code table")] {
            assert_eq!(compile(&document), 1);
        }
        assert!(table("huffman", &query, "Code table").lines().next().unwrap().ends_with(engine));
    }
}

#[test]
#[ignore = "needs TeX Live, which need_tex in scripts/setup/tex.sh installs"]
fn each_lessons_picture_is_set_and_so_are_its_tables_in_both_languages() {
    for language in Language::ALL {
        language.choose();
        let mut cells = BTreeSet::new();
        for lesson in LESSONS {
            let session = open(lesson.id, "");
            let frame = frame_at(&session, session.last_step() / 2);
            if language == Language::English {
                assert_eq!(
                    compile(&Picture::new(&frame.scene, None).to_tikz()),
                    1,
                    "the pages of {}'s picture",
                    lesson.id
                );
            }
            for sheet in frame.sheets() {
                let texts = [sheet.title].into_iter().chain(sheet.headers).chain(sheet.rows.into_iter().flatten());
                cells.extend(texts.flat_map(|text| text.chars().collect::<Vec<_>>()));
            }
        }
        compile(&Sheet::new(String::new(), Vec::new(), vec![vec![cells.into_iter().collect()]]).to_latex());
    }
}

#[test]
#[ignore = "needs TeX Live, which need_tex in scripts/setup/tex.sh installs"]
fn a_picture_is_set_in_japanese() {
    Language::Japanese.choose();
    let session = open("ctw", "");
    let frame = frame_at(&session, session.last_step() / 2);
    assert_eq!(compile(&Picture::new(&frame.scene, None).to_tikz()), 1);
}

#[test]
#[ignore = "needs TeX Live, which need_tex in scripts/setup/tex.sh installs"]
fn what_is_larger_than_tex_can_measure_is_set() {
    assert_eq!(compile(&table("huffman", "length=3000&step=end", "The message over")), 50);

    let wide = Sheet::new(String::new(), vec!["W".repeat(9); 500], vec![vec!["0".repeat(9); 500]]);
    assert!(compile(&wide.to_latex()) > 1);
    assert_eq!(compile(&Sheet::new(String::new(), Vec::new(), vec![vec!["[1".repeat(9000)]]).to_latex()), 1);

    let source: Vec<String> = (1..=200).map(|weight| format!("a_long_name_{weight}:{weight}")).collect();
    let session = open("huffman", &format!("source={}&step=end", source.join(" ")));
    let tree = Picture::unfolded(&frame_at(&session, session.step()).scene, "tree").unwrap();
    assert!(tree.size.width > 16_384.0);
    assert_eq!(compile(&tree.to_tikz()), 1);
}
