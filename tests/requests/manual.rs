//! The examples in `docs/requests.md`. Their figures are published ones, or were worked out from the definitions.

use serde_json::{Value, json};

use crate::{number, try_answer};

const MANUAL: &str = include_str!("../../docs/requests.md");

/// Each request, with the part of its report that the manual shows.
fn examples() -> Vec<(&'static str, Value)> {
    let mut examples = Vec::new();
    let mut lines = MANUAL.lines();
    while let Some(line) = lines.next() {
        if let Some(request) = line.strip_prefix("→ ") {
            let shown = lines.next().and_then(|line| line.strip_prefix("← ")).expect("a report follows each request");
            examples.push((request, serde_json::from_str(shown).unwrap()));
        }
    }
    examples
}

/// An object may have more fields than are shown, and a list that ends in "…" more items.
fn is_part_of(shown: &Value, actual: &Value) -> bool {
    match (shown, actual) {
        (Value::Number(_), Value::Number(_)) => (number(shown) - number(actual)).abs() < 1e-6,
        (Value::Object(shown), Value::Object(actual)) => {
            shown.iter().all(|(key, value)| actual.get(key).is_some_and(|field| is_part_of(value, field)))
        }
        (Value::Array(shown), Value::Array(actual)) => {
            let (items, has_right_length) = match shown.split_last() {
                Some((last, items)) if last == "…" => (items, actual.len() > items.len()),
                _ => (shown.as_slice(), actual.len() == shown.len()),
            };
            has_right_length && items.iter().zip(actual).all(|(item, other)| is_part_of(item, other))
        }
        _ => shown == actual,
    }
}

#[test]
fn every_example_gives_the_report_that_is_shown() {
    let mut wrong = Vec::new();
    for (request, shown) in examples() {
        let actual = try_answer(request).unwrap_or_else(|error| json!(error));
        if !is_part_of(&shown, &actual) {
            wrong.push(format!("{request}\n  gives {actual}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

fn method_names() -> Vec<String> {
    let message = try_answer("{}").unwrap_err().to_string();
    let (_, names) = message.split_once("the methods are ").unwrap();
    names.split(", ").map(str::to_owned).collect()
}

#[test]
fn every_method_has_an_example_and_every_key_is_described() {
    let examples = examples();
    for name in method_names() {
        let start = format!(r#"{{"method": "{name}","#);
        assert!(examples.iter().any(|(request, _)| request.starts_with(&start)), "{name} has no example");

        let message = try_answer(&json!({"method": name, "?": 0}).to_string()).unwrap_err().to_string();
        for key in message.split_once(" takes ").unwrap().1.split(", ") {
            assert!(MANUAL.contains(&format!("`{key}`")), "{key}, of {name}, is not described");
        }
    }
}

#[test]
fn every_lesson_has_a_method_named_after_its_route() {
    let rows = include_str!("../../README.md").lines().filter_map(|line| line.strip_prefix("| `#/"));
    let routes: Vec<&str> = rows.map(|row| row.split('`').next().unwrap()).collect();
    assert!(routes.len() >= 20);
    let names = method_names();
    for route in routes {
        assert!(names.iter().any(|name| name == route), "no request reaches {route}");
    }
}
