//! An export holds everything, or says what it leaves out; and each of its cells is in its own column.

use std::collections::BTreeSet;

use super::{examples, frame_at, open, spread_of_steps};
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Halt, Session, Status};
use crate::scene::export::{Picture, Sheet, folded_trees};
use crate::scene::extent::{WHOLE, widened};

fn sheets(session: &Session, step: usize) -> Vec<Sheet> {
    widened(WHOLE, || frame_at(session, step)).sheets()
}

fn sheet(lesson: &str, query: &str, title: &str) -> Sheet {
    let session = open(lesson, query);
    sheets(&session, session.step()).into_iter().find(|sheet| sheet.title.starts_with(title)).unwrap()
}

/// How many rows a row stands for.
fn weight(row: &[String]) -> usize {
    let count = row[0].strip_prefix("⋮  ").and_then(|rest| rest.strip_suffix(" more"));
    count.map_or(1, |count| count.replace(',', "").parse().unwrap())
}

#[test]
fn a_tapes_table_has_the_whole_message() {
    let message = "abcab".repeat(100);
    for (lesson, title, step) in [
        ("huffman", "The message over", "end"),
        ("shannon", "The message over", "0300"),
        ("aifv", "Tape", "end"),
        ("dynamic", "Dynamic AIFV", "end"),
        ("arithmetic", "Decoded from", "end"),
        ("arithmetic", "Tape", "0"),
        ("tunstall", "Tunstall on", "end"),
        ("tunstall", "Each phrase", "250"),
    ] {
        let tape = sheet(lesson, &format!("source=a:2 b:2 c:1&message={message}&step={step}"), title);
        assert_eq!(tape.rows.iter().map(|row| row[0].replace(' ', "")).collect::<String>(), message, "{lesson}");
    }
    let bits = "0010111".repeat(70);
    let tape = sheet("ctw", &format!("message={bits}&depth=0&step=end"), "Tape");
    assert_eq!(tape.rows.iter().map(|row| row[1].as_str()).collect::<String>(), bits);
}

#[test]
fn what_the_stage_leaves_out_of_a_table_is_counted_and_the_file_has_it() {
    let mut gaps = 0;
    for (lesson, query) in examples() {
        let session = open(lesson, &query);
        for step in [session.last_step() / 2, session.last_step()] {
            let (frame, whole) = (frame_at(&session, step), sheets(&session, step));
            let shown = frame.sheets();
            assert_eq!(shown.len(), whole.len(), "{lesson}?{query} step {step}");
            for (shown, whole) in shown.iter().zip(&whole) {
                let place = format!("{lesson}?{query} step {step}: {}", whole.title);
                let total = |sheet: &Sheet| sheet.rows.iter().map(|row| weight(row)).sum::<usize>();
                if total(shown) > shown.rows.len() {
                    assert_eq!(total(shown), total(whole), "{place}");
                    gaps += 1;
                }
                assert!(whole.rows.len() == total(whole) || whole.title.starts_with("OPEN"), "{place}");
            }
        }
    }
    assert!(gaps > 20, "{gaps}");
}

#[test]
fn every_row_has_a_cell_under_each_header() {
    for (lesson, query) in examples() {
        let session = open(lesson, &query);
        for sheet in spread_of_steps(&session, 4).flat_map(|step| frame_at(&session, step).sheets()) {
            // A formula is one cell, and a list of names and values needs no headers.
            let width = if sheet.headers.is_empty() { sheet.rows[0].len().min(2) } else { sheet.headers.len() };
            assert!(sheet.rows.iter().all(|row| row.len() == width), "{lesson}?{query}: {}", sheet.title);
        }
    }
}

#[test]
fn reduced_sources_and_intervals_keep_their_columns() {
    let columns = sheet("huffman", "source=a:0.4 b:0.3 c:0.2 d:0.1&step=6", "Reduced sources");
    assert_eq!(columns.headers, ["symbol", "after 0 merges", "after 1 merge", "after 2 merges"]);
    assert_eq!(
        columns.rows,
        [["a", "0.4", "0.4", "0.6"], ["b", "0.3", "0.3", "0.4"], ["c", "0.2", "0.3", ""], ["d", "0.1", "", ""]]
    );
    let intervals = sheet("shannon", "source=a:0.99 b:0.01&step=11", "The symbols on");
    for row in [["1", "b  0.01", "0.99", "1"], ["2", "0", "0", "0.5"], ["2", "1111110", "0.984375", "0.992188"]] {
        assert!(intervals.rows.iter().any(|own| *own == row), "{row:?} in {:?}", intervals.rows);
    }
}

#[test]
fn a_curves_file_has_every_point() {
    let rate = sheet("aifv", "length=3000&step=end", "The rate so far");
    let places: BTreeSet<usize> = rate.rows.iter().filter_map(|row| row[1].parse().ok()).collect();
    assert_eq!(places, (1..=3000).collect());
}

#[test]
fn a_curve_on_a_second_axis_has_a_column_of_its_own() {
    let chart = sheet("partition", "step=60", "f rises");
    assert_eq!(chart.headers[2..], ["f (bits)", "nodes in OPEN"]);
    for row in &chart.rows {
        let filled: Vec<&String> = (2..4).filter(|&at| !row[at].is_empty()).map(|at| &chart.headers[at]).collect();
        assert_eq!(filled, [&row[0]]);
    }
}

#[test]
fn a_folded_tree_can_be_saved_with_every_node() {
    let names: Vec<String> = (1..=90).map(|number| format!("a_long_name_{number}")).collect();
    let source = names.iter().zip(1..).map(|(name, weight)| format!("{name}:{weight}")).collect::<Vec<_>>().join(" ");
    for (lesson, id) in [("huffman", "tree"), ("shannon", "tree"), ("hu-tucker", "tree"), ("aifv-simple", "t1")] {
        let session = open(lesson, &format!("source={source}&step=end"));
        let scene = frame_at(&session, session.step()).scene;
        assert!(folded_trees(&scene).contains(&id));
        let svg = Picture::unfolded(&scene, id).unwrap().to_svg("");
        assert!(names.iter().all(|name| svg.contains(&format!(">{name}<"))), "{lesson}");
    }
    assert_eq!(folded_trees(&frame_at(&open("huffman", ""), 15).scene), [""; 0]);
}

#[test]
fn a_picture_of_a_tape_says_where_it_goes_on() {
    for (length, step, ends) in [(3, 18, 0), (500, 16, 1), (500, 300, 2)] {
        let scene = frame_at(&open("huffman", &format!("length={length}")), step).scene;
        assert_eq!(Picture::new(&scene, Some("tape")).to_svg("").matches(">…<").count(), ends);
    }
    for (query, step, ends) in [("length=3", 16, 0), ("", 1000, 1), ("view=decode", 500, 2)] {
        let scene = frame_at(&open("ctw", query), step).scene;
        assert_eq!(Picture::new(&scene, Some("coder")).to_svg("").matches(">…<").count(), ends, "{query}");
    }
}

#[test]
fn every_export_of_work_that_was_cancelled_says_so() {
    for (lesson, query) in [("ctw-memory", "view=sweep&file-depth=4"), ("files", "depth=4")] {
        let mut session = Session::open(crate::lessons::find(lesson).unwrap(), Params::parse(query));
        for _ in 0..3 {
            let Status::Solving(job) = session.status().clone() else { panic!("{lesson} has more to do") };
            session.apply(Action::Solved(job.clone(), super::solve_as_worker(&job)));
        }
        session.apply(Action::Halt(Halt::Cancelled));
        let is_marked = |sheet: &Sheet| sheet.rows.last().unwrap()[0].starts_with("Incomplete");
        assert!(sheets(&session, 1).iter().all(is_marked));
        assert!(Picture::new(&frame_at(&session, 1).scene, None).to_svg("").contains("Incomplete"));
        if lesson == "ctw-memory" {
            let download = session.run().unwrap().downloads(0).remove(0);
            assert_eq!(download.file_name, "lighthouse.txt-memory-partial.csv");
            let rows: Vec<_> =
                csv::Reader::from_reader(&download.bytes[..]).into_records().map(Result::unwrap).collect();
            assert_eq!((rows.len(), rows.iter().filter(|row| row[4].is_empty()).count()), (13, 10));
        }
        session.apply(Action::Resume);
        super::finish(&mut session);
        assert!(!sheets(&session, 1).iter().any(is_marked));
    }
}
