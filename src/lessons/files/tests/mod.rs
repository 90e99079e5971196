//! What the lesson on real files says, draws and asks.

mod encodings;

use super::job::{Costs, FileResult, count};
use super::shaded_diagram::{PageContent, ShadedDiagram};
use crate::coding::container::{Method, compress, decompress};
use crate::lesson::frame::Download;
use crate::lesson::inputs::UploadFault;
use crate::lesson::session::{Action, Status};
use crate::lesson::worksheet;
use crate::lessons::tests::{
    all_narration, assert_cancelled_exports_say_so, assert_drawn_cleanly, assert_no_plural_after_one,
    assert_one_byte_is_singular, download, narration, open, open_without_jobs, solve_as_worker, upload,
};
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Shape, size};

#[test]
fn each_byte_is_shaded_by_its_own_cost_to_the_nearest_half_bit() {
    let content = PageContent::Bytes([1, 2, 3, 4].into());
    let page = ShadedDiagram { content, start: 0, file_length: 4, bits: vec![2.1, 30.0, 1.9, 0.4] };
    let mut cells = Vec::new();
    for part in page.draw(size(400.0, 100.0)).iter().flat_map(|mark| &mark.parts) {
        if let (Shape::Polygon(corners), Some(Colour::Shade(shade))) = (&part.shape, part.fill) {
            cells.extend(corners.chunks(4).map(|tooth| (tooth[0].x, 8.0 * shade)));
        }
    }
    cells.sort_by(|one, other| one.0.total_cmp(&other.0));
    assert_eq!(cells.iter().map(|&(_, bits)| bits).collect::<Vec<_>>(), [2.0, 8.0, 2.0, 0.5]);
}

#[test]
fn no_verdict_is_given_until_all_results_are_in() {
    let mut session = open_without_jobs("files", "sample=noise&step=end");
    let mut verdicts = Vec::new();
    while let Status::Solving(job) = session.status().clone() {
        session.apply(Action::Solved(job.clone(), solve_as_worker(&job)));
        verdicts.push(narration(&session).starts_with("No method"));
    }
    assert_eq!(verdicts, [[false; 9].as_slice(), &[true]].concat());
}

#[test]
fn a_file_is_compressed_by_each_method_and_restored() {
    let mut session = open("files", "sample=noise");
    for data in [&b""[..], b"x", b"BGRV is a text", "añb 😀\u{0}\r\n".repeat(40).as_bytes()] {
        upload(&mut session, "file", "my.txt", Ok(data));
        let files: Vec<Download> = (1..session.last_step()).map(|step| download(&session, step)).collect();
        assert!(files.len() == 9 && files.iter().all(|file| decompress(&file.bytes).unwrap() == data));
        assert_eq!(files[8].bytes.as_slice(), compress(data, Method::CTW_BYTES).unwrap().bytes);
        assert_eq!(all_narration(&session).len(), 11);

        upload(&mut session, "file", &files[0].file_name, Ok(&files[0].bytes));
        let restored = download(&session, 0);
        assert_eq!((restored.file_name.as_str(), restored.bytes.as_slice()), ("my.txt", data));
    }
}

#[test]
fn a_second_download_is_restored_with_its_extension() {
    let mut session = open("files", "sample=noise");
    upload(&mut session, "file", "notes.txt", Ok(b"notes"));
    let compressed = download(&session, 1).bytes;
    for (given, restored) in [
        ("notes.txt (1).bgv", "notes (1).txt"),
        ("notes.txt(2).bgv", "notes(2).txt"),
        ("notes.txt-2.bgv", "notes-2.txt"),
        ("notes.txt - Copy.bgv", "notes - Copy.txt"),
        ("資料.pdfのコピー.bgv", "資料のコピー.pdf"),
        ("NOTES.TXT.BGV", "NOTES.TXT"),
        ("notes (1).bgv", "notes (1)"),
        ("version 1.2 (1).bgv", "version 1.2 (1)"),
        ("Dr.Who talks.bgv", "Dr.Who talks"),
        (".profile (1).bgv", ".profile (1)"),
        ("notes", "notes.restored"),
    ] {
        upload(&mut session, "restore", given, Ok(&compressed));
        assert_eq!(download(&session, 0).file_name, restored);
    }
}

#[test]
fn a_file_that_cannot_be_used_is_named_with_its_cause() {
    let whole = compress(b"abracadabra", Method::HUFFMAN).unwrap().bytes;
    let mut session = open("files", "sample=noise");
    for (field, content, cause) in [
        ("restore", Ok(&b"plain"[..]), "not a Bitgrove file"),
        ("file", Ok(&whole[..20]), "cut short"),
        ("restore", Ok(b"BGRV\x09"), "version 9"),
        ("file", Err(UploadFault::TooLarge), "64 MiB"),
    ] {
        upload(&mut session, field, "it", content);
        let problem = session.problem().unwrap();
        assert!(
            problem.field == field && problem.text.starts_with("it ") && problem.text.contains(cause),
            "{problem:?}"
        );
        assert!(session.frame().is_none(), "the last file is still on show");
    }
}

#[test]
fn a_damaged_file_is_known_by_its_extension_in_either_case() {
    let mut session = open("files", "sample=noise");
    for name in ["notes.bgv", "NOTES.BGV"] {
        upload(&mut session, "file", name, Ok(b"no header"));
        assert!(session.problem().unwrap().text.contains("not a Bitgrove file"), "{name}");
    }
}

#[test]
fn a_page_of_costs_belongs_to_its_own_bytes() {
    for length in [1, 99, 5000, 250_001, 777_777] {
        let data: Vec<u8> = (0..length).map(|index: usize| u8::from(index % 7 == 3)).collect();
        let FileResult::Counted { costs, .. } = count(&data) else { panic!() };
        for start in [0.0, 0.31, 0.5, 1.0].map(|share| Costs::start(length, share)) {
            assert_eq!(costs.page(start).len(), Costs::PAGE.min(length - start));
            assert!(costs.page(start).iter().zip(&data[start..]).all(|(&bits, &byte)| (bits > 1.0) == (byte == 1)));
        }
    }
}

/// By hand: "baaa" has the counts 3 and 1.
#[test]
fn the_entropy_is_worked_out_from_the_counts_and_an_empty_file_has_no_working() {
    let mut session = open("files", "sample=noise");
    upload(&mut session, "file", "my.txt", Ok(b"baaa"));
    let working = session.run().unwrap().workings(0).remove(0);
    assert!((working.value - 0.811_278).abs() < 1e-6);
    let formula: String = working.terms.into_iter().map(|term| term.text).collect();
    assert_eq!(formula, "3 / 4 × log₂(4 / 3) + 1 / 4 × log₂(4 / 1)");

    upload(&mut session, "file", "my.txt", Ok(b""));
    assert!((0..=session.last_step()).all(|step| session.run().unwrap().workings(step).is_empty()));
}

#[test]
fn every_export_of_cancelled_work_says_so() {
    assert_cancelled_exports_say_so("files", "depth=4");
}

#[test]
fn a_file_of_one_byte_is_singular() {
    assert_one_byte_is_singular("files", "");
}

#[test]
fn a_worksheet_has_one_question_for_each_of_four_samples() {
    let further = worksheet::further_inputs(open("files", "exercise=7").inputs());
    assert_eq!(1 + further.len(), 4);
}

#[test]
fn a_count_of_one_is_singular() {
    assert_no_plural_after_one(&open("files", "nodes=1&depth=1"));
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly("files", &["position=1&depth=64&nodes=1"]);
}
