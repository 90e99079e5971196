//! The `bitgrove` command, run as users run it.

mod common;

use std::fs;
use std::process::{Command, Output};

use common::assert_close;
use serde_json::{Value, json};
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn with(name: &str, bytes: &[u8]) -> Self {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join(name), bytes).unwrap();
        Self(folder)
    }

    /// Arguments are separated by `|`.
    fn run(&self, arguments: &str) -> Output {
        Command::new(env!("CARGO_BIN_EXE_bitgrove")).args(arguments.split('|')).current_dir(&self.0).output().unwrap()
    }

    fn json(&self, arguments: &str) -> Value {
        let output = self.run(&format!("{arguments}|--json"));
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        serde_json::from_slice(&output.stdout).unwrap()
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }
}

#[test]
fn json_has_the_documented_shape() {
    let report = Folder::with("unused", b"").json("code|aifv|--source|a:.9 b:.05 c:.05|--message|aaab");
    assert_eq!(report["symbols"][0], json!({"name": "a", "probability": 0.9}));
    assert_eq!(report["trees"][0]["codewords"][0], json!({"symbol": "a", "word": "", "next": 1}));
    assert_eq!(report["encoded"], "1010");
    for (pointer, expected) in [
        ("/entropy", 0.568_996),
        ("/average_length", 0.726_316),
        ("/trees/0/share", 0.526_316),
        ("/trees/0/average_length", 0.3),
    ] {
        assert_close(report.pointer(pointer).unwrap().as_f64().unwrap(), expected);
    }
}

#[test]
fn the_table_is_readable_and_notes_go_to_standard_error() {
    let output = Folder::with("unused", b"").run("code|partition|--source|45 30 20 5");
    assert!(String::from_utf8_lossy(&output.stdout).contains("mean length L  1.738889"));
    assert_eq!(String::from_utf8_lossy(&output.stderr), "note: the weights sum to 100, so they were normalised\n");
}

#[test]
fn each_search_for_a_real_time_code_finds_the_optimum() {
    let (folder, command) =
        (Folder::with("unused", b""), "code|poisson|--source|81 9 9 1|--arrival-rate|1/2|--channel-rate|1");
    for (search, trees) in [("", 1), ("|--search|all", 6), ("|--search|sorted", 2), ("|--search|recurrence", 2)] {
        let report = folder.json(&format!("{command}{search}|--message|ab"));
        assert_close(report["delivered_information"].as_f64().unwrap(), 0.259_530);
        assert_eq!((&report["trees_evaluated"], report["encoded"].as_str().unwrap().len()), (&json!(trees), 3 + 1));
    }
    assert!(String::from_utf8_lossy(&folder.run(command).stdout).contains("0.259530 nats"));
    assert!(folder.json("code|huffman|--source|1 1").get("trees_evaluated").is_none());
}

#[test]
fn a_text_is_counted() {
    let report = Folder::with("text", b"abracadabra").json("code|huffman|--from-text|text|--message|abracadabra");
    assert_eq!(report["encoded"].as_str().unwrap().len(), 23);
}

#[test]
fn source_files_open_in_their_usual_encodings() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    for (name, bytes) in [
        ("晴", "\u{feff}晴,3\r\n雨,1\r\n".as_bytes().to_vec()),
        ("晴", utf16("\u{feff}晴\t3\r\n雨\t1\r\n")),
        ("晴", utf16("晴\t3\r\n雨\t1\r\n")),
        ("晴", encoding_rs::SHIFT_JIS.encode("晴,3\r\n雨,1\r\n").0.into_owned()),
        ("晴", "晴\t3\n雨\t1\n".encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("A型", encoding_rs::SHIFT_JIS.encode("A型,3\r\nB型,1\r\n").0.into_owned()),
        ("Œil d’or", encoding_rs::WINDOWS_1252.encode("Œil d’or;3\nvent;1\n").0.into_owned()),
        ("météo", encoding_rs::WINDOWS_1252.encode("météo;0,75\nvent;0,25\n").0.into_owned()),
    ] {
        let report = Folder::with("source.csv", &bytes).json("code|huffman|--source-file|source.csv");
        assert_eq!(report["symbols"][0], json!({"name": name, "probability": 0.75}));
    }
}

#[test]
fn a_file_comes_back_byte_for_byte() {
    let text = include_bytes!("golden/text.txt");
    let folder = Folder::with("in", text);
    let sizes = folder.json("compress|--method|ctw|--depth|12|in|packed");
    assert_eq!(sizes["input_bytes"], text.len());
    assert_eq!(sizes["output_bytes"], folder.read("packed").len());
    assert_close(sizes["bits_per_byte"].as_f64().unwrap(), sizes["payload_bits"].as_f64().unwrap() / text.len() as f64);
    assert!(folder.run("decompress|packed|out").status.success());
    assert_eq!(folder.read("out"), text);
    assert!(folder.run("compress|--method|ctw|--depth|12|in|out|--force").status.success());
    assert_eq!(folder.read("out"), folder.read("packed"));
}

#[test]
fn a_mistake_gets_one_message_and_leaves_no_file() {
    let folder = Folder::with("in", b"plain text");
    for (arguments, cause) in [
        ("code|huffman|--source|-1 2", "negative"),
        ("code|huffman|--source|1 1|--message|abz", "“z”"),
        ("code|huffman|--source-file|absent", "cannot read absent"),
        ("code|huffman", "--source"),
        ("code|partition|--source|5 4 3 2 1|--budget|3", "budget of 3"),
        ("code|poisson|--source|1 1|--arrival-rate|0|--channel-rate|2", "above zero"),
        ("code|poisson|--source|1 1|--arrival-rate|1|--channel-rate|-2", "above zero"),
        ("code|poisson|--source|1 1|--arrival-rate|nan|--channel-rate|2", "above zero"),
        (
            "code|poisson|--source|1 1 1 1 1 1 1 1 1 1 1 1 1|--arrival-rate|1|--channel-rate|2|--search|all",
            "479001600 trees, and the limit is 50000000; use --search exact",
        ),
        ("compress|--method|ctw|--depth|65|in|out", "limit of 64"),
        ("compress|--method|ctw|--depth|deep|in|out", "or unbounded"),
        ("compress|--method|ctw|--policy|lru|in|out", "--nodes"),
        ("compress|--method|ctw|--nodes|9|in|out", "--policy"),
        ("compress|--method|ctw|--policy|lru|--nodes|0|in|out", "from 1 to 67108864"),
        ("compress|--method|ctw|--depth|unbounded|--policy|lru|--nodes|0|in|out", "from 1 to 67108864"),
        ("sweep|--depth|deep|in|out", "or unbounded"),
        ("compress|--method|huffman|--depth|8|in|out", "only with --method ctw"),
        ("sweep|--nodes|10,0|in|out", "from 1 to"),
        ("sweep|absent|out", "cannot read absent"),
        ("sweep|.|in", "both the input and the output"),
        ("compress|--method|zip|in|out", "zip"),
        ("compress|--method|ctw|in|in", "both the input and the output"),
        ("compress|--method|ctw|in|absent/out", "cannot write absent/out"),
        ("decompress|in|out", "not a Bitgrove file"),
    ] {
        let output = folder.run(arguments);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(!output.status.success() && output.stdout.is_empty(), "{arguments}");
        assert!(message.contains(cause) && message.matches("error:").count() == 1, "{arguments}: {message}");
        assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1, "{arguments}");
    }
    assert_eq!(folder.read("in"), b"plain text");
}

#[test]
fn the_classical_methods_and_their_flags() {
    let folder = Folder::with("unused", b"");
    for (arguments, length) in [
        ("shannon|--source|.2 .3 .1 .4", 2.4),
        ("fano|--source|3 1 1 1 1", 15.0 / 7.0),
        ("fano|--ties|later|--source|3 1 1 1 1", 16.0 / 7.0),
        ("hu-tucker|--source|.1 .6 .1 .2", 2.0),
        ("huffman|--radix|3|--source|1 2 3 4 5 6 7", 1.75),
    ] {
        assert_close(folder.json(&format!("code|{arguments}"))["average_length"].as_f64().unwrap(), length);
    }
    assert_eq!(folder.json("code|huffman|--ties|merged|--source|.4 .2 .2 .1 .1|--message|a")["encoded"], "1");

    let ternary = "code|huffman|--radix|3|--source|1 1 1|--message|cab";
    let report = folder.json(ternary);
    assert_eq!((&report["radix"], &report["encoded"]), (&json!(3), &json!("201")));
    assert!(String::from_utf8_lossy(&folder.run(ternary).stdout).contains("entropy H      1.000000 base-3 digits"));
    let refused = folder.run("code|huffman|--radix|1|--source|1 1");
    assert!(!refused.status.success() && String::from_utf8_lossy(&refused.stderr).contains("from 2 to 16"));
}

#[test]
fn the_aifv_family_and_its_solvers() {
    let folder = Folder::with("unused", b"");
    for (method, length) in [
        ("aifv|--solver|astar", 0.751_526),
        ("aifv|--solver|ip", 0.751_526),
        ("aifv|--trees|3", 0.655_133),
        ("aifv|--radix|4", 0.449_594),
    ] {
        let report = folder.json(&format!("code|{method}|--source|.9 .05 .049 .001"));
        assert_close(report["average_length"].as_f64().unwrap(), length);
    }
    assert_close(folder.json("code|aifv-simple|--source|.45 .3 .2 .05")["average_length"].as_f64().unwrap(), 1.74);
    assert_eq!(folder.json("code|aifv-alphabetic|--source|.1 .6 .1 .2")["trees"].as_array().unwrap().len(), 3);
    for (flags, cause) in [
        ("--trees|6", "from 2 to 5"),
        ("--trees|3|--radix|3", "cannot be used"),
        ("--trees|3|--solver|ip", "use --solver dp"),
    ] {
        let refused = folder.run(&format!("code|aifv|{flags}|--source|1 1"));
        assert!(!refused.status.success() && String::from_utf8_lossy(&refused.stderr).contains(cause), "{flags}");
    }
}

#[test]
fn every_method_writes_its_golden_file_and_restores_it() {
    let text = include_bytes!("golden/text.txt");
    let folder = Folder::with("in", text);
    for (name, flags) in [
        ("huffman", "huffman"),
        ("aifv", "aifv"),
        ("dynamic-huffman", "dynamic-huffman"),
        ("dynamic-aifv", "dynamic-aifv"),
        ("ctw-bytes", "ctw-bytes"),
        ("ctw-unbounded", "ctw|--depth|unbounded"),
        ("ctw-lru", "ctw|--depth|16|--policy|lru|--nodes|300"),
        ("ctw-recency", "ctw|--depth|16|--policy|recency|--nodes|300"),
        ("ctw-unbounded-lru", "ctw|--depth|unbounded|--policy|lru|--nodes|300"),
        ("ctw-unbounded-recency", "ctw|--depth|unbounded|--policy|recency|--nodes|300"),
    ] {
        folder.json(&format!("compress|--method|{flags}|in|{name}"));
        assert_eq!(folder.read(name), fs::read(format!("tests/golden/v1-{name}.bgv")).unwrap(), "{name}");
        let restored = folder.run(&format!("decompress|--force|{name}|back"));
        assert!(restored.status.success() && restored.stderr.is_empty(), "no progress is drawn into a pipe");
        assert_eq!(folder.read("back"), text);
    }
}

#[test]
fn a_sweep_has_the_rates_that_compress_gives() {
    let folder = Folder::with("=a,b", include_bytes!("golden/text.txt"));
    let output = folder.run("sweep|--depth|12|--nodes|7,200|.");
    let table = String::from_utf8(output.stdout).unwrap();
    let lines: Vec<&str> = table.lines().collect();
    assert_eq!((lines.len(), lines[0]), (3, "file,depth,nodes,full_depth,full,lru,recency,stamps,stamp_bytes"));

    let rates = ["6", "12|--policy|lru|--nodes|200", "12|--policy|recency|--nodes|200"].map(|flags| {
        let sizes = folder.json(&format!("compress|--force|--method|ctw|--depth|{flags}|=a,b|out"));
        format!("{:.4}", sizes["bits_per_byte"].as_f64().unwrap())
    });
    assert!(lines[2].starts_with(&format!("\"'=a,b\",12,200,6,{},", rates.join(","))), "{}", lines[2]);
}

#[test]
fn a_sweep_at_unbounded_depth_also_has_the_memory_of_the_past() {
    let text = include_bytes!("golden/text.txt");
    let folder = Folder::with("in", text);
    let table = String::from_utf8(folder.run("sweep|--depth|unbounded|--nodes|200|in").stdout).unwrap();
    let [full, lru, recency] = ["6", "unbounded|--policy|lru|--nodes|200", "unbounded|--policy|recency|--nodes|200"]
        .map(|flags| folder.json(&format!("compress|--force|--method|ctw|--depth|{flags}|in|out")))
        .map(|sizes| sizes["bits_per_byte"].as_f64().unwrap());
    // The past is kept in words of eight bytes, with one for the time before the file and one for the present.
    let past = 8 * (text.len() / 8 + 2);
    let heading = "file,depth,nodes,full_depth,full,lru,recency,stamps,stamp_bytes,past_bytes";
    assert_eq!(table, format!("{heading}\nin,unbounded,200,6,{full:.4},{lru:.4},{recency:.4},201,804,{past}\n"));
}

#[test]
fn a_books_conventions_are_flags_and_a_flag_overrules_its_book() {
    let folder = Folder::with("unused", b"");
    let words = |flags: &str| {
        let report = folder.json(&format!("code|{flags}"));
        let codewords = report["trees"][0]["codewords"].as_array().unwrap().iter();
        codewords.map(|codeword| codeword["word"].as_str().unwrap().to_owned()).collect::<Vec<_>>().join(" ")
    };
    for (flags, expected) in [
        ("huffman|--source|45 13 12 16 9 5|--labels|lighter-0", "0 101 100 111 1101 1100"),
        ("huffman|--source|45 13 12 16 9 5|--book|clrs|--labels|heavier-0", "1 010 011 000 0010 0011"),
        ("huffman|--source|.2 .3 .1 .4|--book|japanese", "101 11 100 0"),
        ("huffman|--source|2 2 2 2 2 4 1 1|--book|deflate", "010 011 100 101 110 00 1110 1111"),
        ("huffman|--source|2 2 2 2 2 4 1 1|--canonical", "010 011 100 101 110 00 1110 1111"),
        ("huffman|--source|1 1 5 7 10 14|--max-length|3", "100 101 110 111 00 01"),
        ("fano|--source|2 1 1|--labels|lighter-0", "1 01 00"),
        ("shannon|--source|5 3 1|--radix|3", "0 1 22"),
        ("shannon-fano-elias|--source|.25 .5 .125 .125", "001 10 1101 1111"),
    ] {
        assert_eq!(words(flags), expected, "{flags}");
    }

    let printed = |flags: &str| {
        let output = folder.run(&format!("code|{flags}"));
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    let letters: String = ('a'..='z').flat_map(|letter| [letter, ':', '1', ' ']).collect();
    for (flags, expected) in [
        (
            &*format!("dynamic|--source|{letters}|--message|aardvark|--book|sayood"),
            "38    00000 1 010001 0000011 0001011",
        ),
        ("huffman|--source|.2 .3 .1 .4|--book|japanese|--reduced-sources", "0.400000 0    0.400000 0   0.600000 1"),
        ("huffman|--source|1 1 1 1 1|--max-length|2", "5 symbols need words of up to 3 bits"),
        ("huffman|--source|1 1 1|--max-length|2|--radix|3", "only a binary code"),
        ("dynamic|--source|é:1 b:1|--message|b|--escape|ascii", "“é” is not one ASCII character"),
    ] {
        assert!(printed(flags).contains(expected), "{}", printed(flags));
    }
}
