//! Fuzzes requests: the reading of their JSON, and every method's handling of its values.

use serde_json::Value;

use super::{FuzzTarget, assert_short, bytes_of};
use crate::api::{Request, run};

pub const TARGET: FuzzTarget = FuzzTarget { name: "request", seeds, check };

/// A longer request is read but not run, as it can hold a source that rightly takes seconds to solve.
const LONGEST_RUN: usize = 160;

/// The manual has an example of each method.
fn seeds() -> Vec<Vec<u8>> {
    let manual = include_str!("../../docs/requests.md");
    bytes_of(manual.lines().filter_map(|line| line.strip_prefix("→ ")))
}

fn check(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let request = match text.parse::<Request>() {
        Ok(request) => request,
        Err(error) => return assert_short(&error.to_string()),
    };
    if bytes.len() > LONGEST_RUN {
        return;
    }
    match run(&request) {
        Ok(report) => check_figures(&serde_json::to_value(&report).unwrap()),
        Err(error) => assert_short(&error.to_string()),
    }
}

/// No code beats the entropy. A figure that is NaN or infinite would be `null` in JSON, and fails here too.
fn check_figures(report: &Value) {
    if report.get("average_length").is_none() {
        return;
    }
    let figure = |key: &str| report[key].as_f64().unwrap();
    let entropy_in_digits = figure("entropy") / figure("radix").log2();
    assert!((entropy_in_digits + figure("redundancy") - figure("average_length")).abs() < 1e-9, "{report}");
    assert!((0.0..=1.0).contains(&figure("efficiency")), "{report}");
}
