//! What the lesson on comparing the codes says, draws and asks.

use crate::lesson::session::Action;
use crate::lessons::tests::{
    ONE_SYMBOL, TEN_SYMBOLS, assert_accepts, assert_next_step_confirms_answers, assert_says, average_length, follow,
    frame_at, large_source, narration, open,
};

#[test]
fn each_row_links_to_the_same_code_in_its_own_lesson() {
    for query in ["", "text=a \"b\", &c%25 a a", "source=.9 .05 .05"] {
        let mut session = open("compare", query);
        for step in 1..=super::METHODS.iter().map(|(_, methods)| methods.len()).sum() {
            session.apply(Action::Seek(step));
            let link = frame_at(&session, step).narration.0.pop().unwrap().link.unwrap();
            let opened = follow(&link);
            let [linked, own] = [&opened, &session].map(|session| session.inputs().source().unwrap());
            assert_eq!((linked.names(), linked.probabilities()), (own.names(), own.probabilities()));
            // The exact coder's row is its limit on long messages; the lesson measures one message.
            if !narration(&session).starts_with("Exact arithmetic") {
                let bits_per_digit = opened.inputs().radix().map_or(1.0, crate::Radix::bits);
                let [linked, own] = [&opened, &session].map(|session| average_length(session).parse::<f64>().unwrap());
                assert!((linked * bits_per_digit - own).abs() < 2e-6, "{link}");
            }
        }
    }
}

#[test]
fn the_request_reports_the_lengths_that_the_lesson_shows() {
    for source in ["a:.45 b:.3 c:.2 d:.05", "a:.9 b:.05 c:.05", "a:1"] {
        let request = serde_json::json!({"method": "compare", "source": source}).to_string().parse().unwrap();
        let report = serde_json::to_value(crate::run(&request).unwrap()).unwrap();
        let rows = report["methods"].as_array().unwrap();
        assert!(rows.len() >= 10);

        let mut session = open("compare", &format!("source={source}"));
        let ids: Vec<&str> = super::METHODS.iter().flat_map(|(_, methods)| *methods).map(|method| method.id).collect();
        for row in rows {
            let index = ids.iter().position(|&id| row["method"] == id).unwrap();
            session.apply(Action::Seek(index + 1));
            let shown: f64 = average_length(&session).parse().unwrap();
            assert!((shown - row["average_length"].as_f64().unwrap()).abs() < 1e-6, "{source}: {row}");
        }
    }
}

#[test]
fn the_search_has_its_code_or_is_said_to_have_no_result() {
    assert_says("compare", TEN_SYMBOLS, &["A* partition has L = 1.9958,"]);
    assert_says("compare", &format!("source={}", "1 ".repeat(17)), &["A* partition has no result here"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("compare", &[], 1, |prompt, label| {
        if prompt.contains("its redundancy") { vec![format!("is {label} above")] } else { Vec::new() }
    });
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("compare", &[ONE_SYMBOL, &large_source()]);
}
