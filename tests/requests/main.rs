//! Requests and their reports, through the library's `run`. `tests/command_run.rs` tests the command that serves them.
#![cfg(not(target_arch = "wasm32"))]

#[path = "../common/mod.rs"]
mod common;
mod manual;
mod properties;
mod refusals;

use bitgrove::{Request, RequestError};
use serde_json::Value;

fn try_answer(request: &str) -> Result<Value, RequestError> {
    let report = bitgrove::run(&request.parse::<Request>()?)?;
    Ok(serde_json::to_value(report).unwrap())
}

#[track_caller]
fn answer(request: &Value) -> Value {
    try_answer(&request.to_string()).unwrap_or_else(|error| panic!("{request}: {error}"))
}

#[track_caller]
fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

#[track_caller]
fn string(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("{value} is not a string"))
}

#[track_caller]
fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is not a list"))
}
