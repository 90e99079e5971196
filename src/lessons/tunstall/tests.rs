//! What the lesson on Tunstall's code says, draws and asks.

use crate::lesson::inputs::Edit;
use crate::lesson::session::Action;
use crate::lessons::tests::{
    SortedTable, assert_accepts, assert_drawn_cleanly, assert_next_step_confirms_answers,
    assert_order_hides_the_answer, assert_problem_at, assert_right_answers, assert_says,
    assert_table_has_the_whole_message, finish_jobs, large_source, narration, open, panel_labels,
};

#[test]
fn ties_are_named_where_they_apply() {
    assert_says("tunstall", "source=2 1 1", &["is b (0.25). That ties with c"]);
}

#[test]
fn the_rates_of_tunstall_and_aivf_are_both_given() {
    let session = open("tunstall", "source=.6 .3 .1&words=7&message=aabaca&step=end");
    assert!(
        ["1.96000", "2.10479", "1.53061", "1.42532"]
            .iter()
            .all(|value| panel_labels(&session, "rates").contains(&(*value).to_owned()))
    );
    assert_says(
        "tunstall",
        "words=7&message=aaba",
        &["After aa, the next symbol b has no edge", "switch to T₁", "filled out to aaa"],
    );
}

#[test]
fn typing_stays_with_the_code_in_view() {
    let mut session = open("tunstall", "message=a&step=end");
    session.apply(Action::Edit(Edit::Typed("message", "ac".to_owned())));
    finish_jobs(&mut session);
    assert!(narration(&session).ends_with("uses T₀."), "{}", narration(&session));
}

#[test]
fn the_sorted_phrases_do_not_give_the_answer_away() {
    let table = SortedTable { title: "Phrases", rows_above: 0, label_column: 0, prompt: "is expanded" };
    assert_order_hides_the_answer("tunstall", "words=16", 6, &table);
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("tunstall", "source=2 1 1&words=9", 2, &["a\u{200a}a", "b", "c"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("tunstall", &[], 1, |prompt, label| {
        if prompt.contains("is expanded") {
            vec![format!("leaf is {label} (")]
        } else if prompt.contains("Which tree") && label == "T₀" {
            vec!["leaf".to_owned()]
        } else if prompt.contains("Which tree") {
            vec![label.to_owned()]
        } else {
            Vec::new()
        }
    });
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("tunstall", "words=2", "words");
    assert_problem_at("tunstall", "text=aaa", "text");
}

#[test]
fn the_exported_tape_has_the_whole_message() {
    assert_table_has_the_whole_message("tunstall", "Tunstall on", "end");
    assert_table_has_the_whole_message("tunstall", "Each phrase", "250");
}

#[test]
fn the_alphabet_may_have_256_symbols() {
    assert_accepts("tunstall", &[&large_source()]);
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly("tunstall", &["source=99 1&words=300&length=400", "source=5 3 2 1&words=100"]);
}

#[test]
fn the_workings_of_an_expansion_are_those_done_by_hand() {
    let workings = open("tunstall", "").run().unwrap().workings(4);
    let formulas: Vec<String> =
        workings.into_iter().map(|working| working.terms.into_iter().map(|term| term.text).collect()).collect();
    assert_eq!(formulas[..2], ["0.6 × 0.6", "1 + 0.6 + 0.36"]);
    assert!(formulas.contains(&"⌈log₂(8)⌉ / 1.96".to_owned()));
}
