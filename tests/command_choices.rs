//! The command on a source that has several readings, and its advice when a solver gives up.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

mod common;

use std::process::{Command, Output};

use common::assert_close;
use serde_json::Value;

const THOUSANDS: &str = "letter,count\nE,\"21,912\"\nT,\"16,587\"\nZ,128\n";
const LANGUAGES: &str = "letter;north;south\na;50%;20%\nb;30%;30%\nc;20%;50%\n";

/// `arguments` are the method and its flags.
fn run(arguments: &str, source: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bitgrove"));
    command.arg("code").args(arguments.split(' ')).args(["--json", "--source", source]).output().unwrap()
}

fn report(arguments: &str, source: &str) -> Value {
    let output = run(arguments, source);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

fn first_probability(arguments: &str, source: &str) -> f64 {
    report(arguments, source)["symbols"][0]["probability"].as_f64().unwrap()
}

#[track_caller]
fn assert_refused(arguments: &str, source: &str, expected: &str) {
    let output = run(arguments, source);
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(!output.status.success() && message.contains(expected), "{message}");
}

#[test]
fn an_ambiguous_comma_is_refused_with_the_flags_that_read_it() {
    assert_refused(
        "huffman",
        THOUSANDS,
        "--reading thousands (21,912 is 21912)\n  --reading decimal (21,912 is 21.912)",
    );
    assert_close(first_probability("huffman --reading thousands", THOUSANDS), 21_912.0 / 38_627.0);
    assert_close(first_probability("huffman --reading decimal", THOUSANDS), 21.912 / 166.499);
    assert_refused("huffman --reading thousand", THOUSANDS, "thousands");
}

#[test]
fn a_table_of_numbers_with_probabilities_among_them_is_not_run_together() {
    for table in [
        "1. 0.5\n2. 0.3\n3. 0.2",
        "1. 50%\n2. 30%\n3. 20%",
        "2.5\t0.5\n3.5\t0.3\n4.5\t0.2",
        "1\t5\t50%\n2\t3\t30%\n3\t2\t20%",
        "1 5 0.5\n2 3 0.3\n3 2 0.2",
    ] {
        assert_refused("huffman", table, "--reading names-left");
        assert_close(first_probability("huffman --reading names-left", table), 0.5);
    }
    assert_close(first_probability("huffman --reading names-above", "0.5 1.5 2.5\n0.2 0.5 0.3"), 0.2);
    assert_close(first_probability("huffman", "0.3 0.2 0.1\n0.1 0.1 0.1\n0.05 0.03 0.02"), 0.3);
}

#[test]
fn a_column_of_ranks_is_read_only_if_it_is_chosen() {
    let ranks = "letter,rank\ne,1\nt,2\na,3\n";
    assert_refused("huffman", ranks, "--column rank (the weights are 1, 2, 3)");
    assert_close(first_probability("huffman --column rank", ranks), 1.0 / 6.0);
}

#[test]
fn a_column_is_chosen_by_its_heading() {
    assert_refused("huffman", LANGUAGES, "--column south");
    for (arguments, first) in [("huffman --column north", 0.5), ("huffman --column south", 0.2)] {
        assert_close(first_probability(arguments, LANGUAGES), first);
        assert_close(report(arguments, LANGUAGES)["average_length"].as_f64().unwrap(), 1.5);
    }
    assert_refused("huffman --column west", LANGUAGES, "“west”; the table has “north”, “south”");
    assert_refused("huffman --column west", "a:1 b:2", "leave out --column");
}

#[test]
fn a_reading_that_was_assumed_is_told_with_the_flag_for_the_other() {
    let notes = String::from_utf8(run("huffman", "a,4\nb,3\nTotal,9").stderr).unwrap();
    assert!(notes.contains("does not match the sum, 7") && notes.contains("--reading no-total"), "{notes}");
}

#[test]
fn a_solvers_advice_can_be_followed() {
    let source = "1 ".repeat(50);
    assert_refused("aifv --solver astar", &source, "leave out --trees, --radix and --solver");
    assert_refused("partition", &source, "use `bitgrove code aifv`");
    assert!(run("aifv", &source).status.success());
    assert_refused("partition --budget 3", "5 4 3 2 1", "raise --budget");
    assert!(run("partition --budget 10000", "5 4 3 2 1").status.success());
}
