//! The lessons on codes that learn, and on files.

use std::rc::Rc;

use super::classical::{assert_says, labels};
use super::content::{all_narration, average_length};
use super::encodings::decoder;
use super::{finish, frame_at, narration, narration_at, open};
use crate::coding::container::{Method, compress, decompress};
use crate::jobs::shared_bytes;
use crate::lesson::frame::Download;
use crate::lesson::inputs::{Edit, Upload, UploadFault};
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Halt, Session, Status};
use crate::lessons::files::job::{Costs, FileResult, count};

pub fn give(session: &mut Session, field: &'static str, name: &str, content: Result<&[u8], UploadFault>) {
    let upload = Upload { field, name: name.to_owned(), content: content.map(shared_bytes), decoder };
    session.apply(Action::Edit(Edit::File(Rc::new(upload))));
    finish(session);
}

fn download(session: &Session, step: usize) -> Download {
    session.run().unwrap().downloads(step).remove(0)
}

#[test]
fn the_listed_models_add_up_to_the_published_probability() {
    let session = open("ctw", "view=models&message=0110100&past=010&depth=3&step=7");
    assert!(narration(&session).contains("add up to 95/32768"), "{}", narration(&session));
    assert!(narration_at(&session, 0).starts_with("There are 26 tree models"));
    assert_eq!(open("ctw", "view=models&depth=5").problem().unwrap().field, "depth");
}

#[test]
fn the_ctw_decoder_says_the_bits_of_the_message() {
    for depth in ["0", "3", "unbounded"] {
        let said = all_narration(&open("ctw", &format!("view=decode&by=bit&message=0110100111010&depth={depth}")));
        let bit = |text: &String| text.split_once("So bit ")?.1.split_once(" is ")?.1.chars().next();
        assert_eq!(said.iter().filter_map(bit).collect::<String>(), "0110100111010");
    }
}

#[test]
fn unbounded_depth_is_a_depth_past_the_message() {
    let [deep, unbounded] =
        ["16", "unbounded"].map(|depth| open("ctw", &format!("message=01101001110&past=11&depth={depth}&step=end")));
    assert_eq!(average_length(&deep), average_length(&unbounded));
}

/// By hand: the first bit touches 00, 0 and λ, and the second starts with 01.
#[test]
fn an_eviction_and_a_refusal_each_have_their_reason() {
    let session = open("ctw-memory", "depth=2&nodes=3&message=100");
    assert_eq!(
        narration_at(&session, 5),
        "Under lru, 01 always gets memory: 00, touched longest ago, forgets all it knew. \
         Under recency, it ranked older than the oldest holder, 1, so it gets only a stamp."
    );
}

#[test]
fn with_ample_memory_the_three_ways_pay_the_same() {
    let session = open("ctw-memory", "depth=3&nodes=15&step=end");
    let figures = frame_at(&session, session.step()).figures;
    assert!(figures[0].value == figures[1].value && figures[1].value == figures[2].value);
}

#[test]
fn dynamic_counts_the_bits_of_a_message_worked_by_hand() {
    // a: 00. b: 0 01. b: 01, and it moves up. b: 1. c: 00 10.
    let session = open("dynamic", "source=a:1 b:1 c:1 d:1&message=abbbc&step=end");
    assert_eq!(average_length(&session), "2.400000");
    let said = all_narration(&open("dynamic", "")).join("\n");
    assert!(
        ["gets two children", "swaps with", "slides ahead", "as a master"].iter().all(|event| said.contains(event))
    );
}

#[test]
fn results_fill_in_while_the_player_stays_where_it_is() {
    let mut session = Session::open(crate::lessons::find("files").unwrap(), Params::parse("step=3"));
    assert!(session.is_filling() && !session.is_stale() && narration(&session).ends_with("not in yet."));
    session.apply(Action::Move(1));
    session.apply(Action::Halt(Halt::Cancelled));
    assert!(session.is_filling() && session.params().get("step") == Some("4"));
    session.apply(Action::Edit(Edit::Typed("position", "0.5".to_owned())));
    assert!(session.status() == &Status::Halted(Halt::Cancelled));
    session.apply(Action::Resume);
    finish(&mut session);
    assert!(
        session.status() == &Status::Current && session.step() == 4 && narration(&session).ends_with("bits per byte.")
    );
}

#[test]
fn no_verdict_is_given_on_some_of_the_results() {
    let mut session = Session::open(crate::lessons::find("files").unwrap(), Params::parse("sample=noise&step=end"));
    let mut verdicts = Vec::new();
    while let Status::Solving(job) = session.status().clone() {
        session.apply(Action::Solved(job.clone(), super::solve_as_worker(&job)));
        verdicts.push(narration(&session).starts_with("No method"));
    }
    assert_eq!(verdicts, [[false; 9].as_slice(), &[true]].concat());
}

#[test]
fn lru_with_less_than_a_path_pays_a_bit_for_each_and_says_why() {
    let said = narration(&open("ctw-memory", "depth=3&nodes=3&length=60&step=end"));
    assert!(said.contains("lru 60.0") && said.contains("less than one path"), "{said}");
}

#[test]
fn a_second_download_is_restored_with_its_extension() {
    let mut session = open("files", "sample=noise");
    give(&mut session, "file", "notes.txt", Ok(b"notes"));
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
        give(&mut session, "restore", given, Ok(&compressed));
        assert_eq!(download(&session, 0).file_name, restored);
    }
}

#[test]
fn a_file_is_compressed_by_each_method_and_restored() {
    let mut session = open("files", "sample=noise");
    for data in [&b""[..], b"x", b"BGRV is a text", "añb 😀\u{0}\r\n".repeat(40).as_bytes()] {
        give(&mut session, "file", "my.txt", Ok(data));
        let files: Vec<Download> = (1..session.last_step()).map(|step| download(&session, step)).collect();
        assert!(files.len() == 9 && files.iter().all(|file| decompress(&file.bytes).unwrap() == data));
        assert_eq!(files[8].bytes.as_slice(), compress(data, Method::CTW_BYTES).unwrap().bytes);
        assert_eq!(all_narration(&session).len(), 11);

        give(&mut session, "file", &files[0].file_name, Ok(&files[0].bytes));
        let restored = download(&session, 0);
        assert_eq!((restored.file_name.as_str(), restored.bytes.as_slice()), ("my.txt", data));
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
        give(&mut session, field, "it", content);
        let problem = session.problem().unwrap();
        assert!(
            problem.field == field && problem.text.starts_with("it ") && problem.text.contains(cause),
            "{problem:?}"
        );
        assert!(session.frame().is_none(), "the last file is still on show");
    }
}

#[test]
fn a_file_dropped_on_the_stream_starts_the_experiment() {
    let mut session = open("ctw-memory", "");
    give(&mut session, "file", "it", Ok(b"abracadabra"));
    let table = String::from_utf8(download(&session, 0).bytes.to_vec()).unwrap();
    assert!(table.lines().count() == 14 && table.contains("\nit,25,10000000,22,"), "{table}");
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

#[test]
fn the_node_that_is_named_at_unbounded_depth_is_on_show() {
    for (by, sentences) in [("phase", 2 * 48), ("bit", 48)] {
        let mut session = open("ctw", &format!("depth=unbounded&past=1&by={by}&message={}", "01101101".repeat(6)));
        let mut named = 0;
        for step in 0..=session.last_step() {
            session.apply(crate::lesson::session::Action::Seek(step));
            let said = narration(&session);
            let Some(node) = said.split_once("Node ").and_then(|(_, rest)| rest.split(' ').next()) else { continue };
            assert!(labels(&session, "tree").iter().any(|label| label == node), "{step}: {said}");
            named += 1;
        }
        // The first bit or two meet a lone chain.
        assert!(named + 4 >= sentences, "{named}");
    }
}

/// By hand: after a, T0 has a on its root and the zero-node under 00. Then come b's plain bits.
#[test]
fn aifvs_word_for_a_new_symbol_has_its_plain_bits() {
    assert_says("dynamic", "source=a:1 b:1 c:1 d:1&message=ab", &["which costs a bit: AIFV’s word is 00+01."]);
}
