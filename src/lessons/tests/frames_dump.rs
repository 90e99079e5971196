//! Writes out every frame of many links, so that two versions of the program can be compared.

use std::fmt::Write;

use super::{frame_at, open};
use crate::lesson::frame::Frame;
use crate::lessons::LESSONS;
use crate::scene::drawing::size;
use crate::scene::stage;

/// The debug form without the names of types and fields.
fn values(debug: &impl std::fmt::Debug) -> String {
    let text = format!("{debug:?}");
    let kept = text.split_inclusive([' ', '[', '(']).collect::<Vec<_>>();
    let is_name = |index: usize| kept[index].ends_with(": ") || kept.get(index + 1) == Some(&"{ ");
    (0..kept.len()).filter(|&index| !is_name(index)).map(|index| kept[index]).collect()
}

fn write_frame(out: &mut String, frame: &Frame) {
    writeln!(out, "{} {:?} {:?} {:?}", values(&frame.narration), frame.listing.text, frame.listing.lit, frame.lit_row)
        .unwrap();
    for sheet in frame.sheets() {
        writeln!(out, "{:?} {:?} {:?}", sheet.title, sheet.headers, sheet.rows).unwrap();
    }
    for stage in [size(769.0, 551.0), size(367.0, 545.0)] {
        for panel in stage::arrange(&frame.scene, stage) {
            let marks = values(&(panel.at, panel.size, panel.content.marks(), &panel.legend));
            writeln!(out, "{} {} {} {:x}", panel.id, panel.title, panel.is_active, crc32fast::hash(marks.as_bytes()))
                .unwrap();
        }
    }
}

#[test]
#[ignore = "run by hand"]
fn dump_frames() {
    let folder = std::env::var("DUMP").unwrap();
    let only = std::env::var("ONLY").unwrap_or_default();
    for lesson in LESSONS {
        let name = lesson.id.replace('-', "_");
        if !only.is_empty() && !only.split(' ').any(|other| other == name) {
            continue;
        }
        let mut queries: Vec<String> = lesson.examples.iter().map(|(_, query)| (*query).to_owned()).collect();
        queries.extend((1..4).map(|seed| format!("exercise={seed}")));
        let links = std::fs::read_to_string(format!("src/lessons/{name}/links.jsonl")).unwrap();
        queries.extend(links.lines().filter_map(|line| Some(line.split('"').nth(3)?.split_once('?')?.1.to_owned())));
        if lesson.defaults.contains("source=a:") {
            let odd = [
                "source=1",
                "source=1 1&message=",
                "source=Wednesday:5 b:2 c:1 d:1",
                "text=the quick brown fox&budget=300",
            ];
            queries.extend(odd.map(str::to_owned));
        }
        let mut out = String::new();
        for query in queries {
            let session = open(lesson.id, &query);
            let Some(run) = session.run() else { continue };
            let streams: Vec<_> = run
                .streams()
                .iter()
                .map(|stream| (stream.starts[0], stream.starts.len(), stream.step_after(stream.symbols.len())))
                .collect();
            writeln!(out, "# {query} {} {:?} {streams:?} {:?}", run.steps(), run.chapters(), session.problem())
                .unwrap();
            let last = session.last_step();
            for step in (0..=last).filter(|step| *step < 24 || step + 10 > last || step % ((last / 20) | 1) == 0) {
                writeln!(out, "## {query} step {step}").unwrap();
                write_frame(&mut out, &frame_at(&session, step));
                if let Some(question) = run.question(step) {
                    writeln!(out, "{}", values(&question)).unwrap();
                    write_frame(&mut out, &run.asking_frame(step));
                }
            }
        }
        std::fs::write(format!("{folder}/{name}"), out).unwrap();
    }
}
