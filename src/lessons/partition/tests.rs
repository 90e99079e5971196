//! What the lesson on the A* search for a partition says, draws and asks.

use std::collections::BTreeSet;

use crate::lesson::question::spelt;
use crate::lessons::tests::{
    SortedTable, TEN_SYMBOLS, assert_closing_link_has_only_the_weights, assert_drawn_cleanly, assert_left_out_of_links,
    assert_links_open_on_many_symbols, assert_next_step_confirms_answers, assert_no_plural_after_one,
    assert_order_hides_the_answer, assert_problem_at, assert_question_rules, assert_says, assert_view_rules,
    average_length, awkward_sources_except, choice_labels, follow, large_source, narration, narration_links, open,
};

#[test]
fn a_search_ends_on_its_code_or_says_that_its_budget_ran_out() {
    let finished = open("partition", "source=a:0.9 b:0.05 c:0.05&step=end");
    assert!(
        narration(&finished).contains("L = 0.726316. For this source, that is as short"),
        "{}",
        narration(&finished)
    );
    let ten = open("partition", "source=.45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005&step=end");
    assert!(narration(&ten).contains("L = 1.995768. The optimal AIFV code has 1.993775"));
    let stopped = open("partition", "budget=5&step=end");
    assert!(narration(&stopped).starts_with("The search stops at its budget of 5 expansions"));
    assert_eq!(average_length(&stopped), "–");
}

#[test]
fn the_repeated_search_reaches_the_optimal_code() {
    let query = format!("{TEN_SYMBOLS}&heuristic=width&repeat=yes");
    assert_says(
        "partition",
        &query,
        &["That gives L = 1.995768", "simple heuristic takes 1,882", "L = 1.993775. For this source"],
    );
}

#[test]
fn a_search_that_stops_advises_only_what_is_left_to_try() {
    let equal = format!("source={}", "1 ".repeat(47));
    for (query, raises, strengthens) in [
        ("budget=5".to_owned(), true, true),
        ("budget=2&heuristic=width".to_owned(), true, false),
        (format!("budget=200000&{equal}"), false, true),
    ] {
        let advice = open("partition", &query).problem().unwrap().text;
        assert_eq!((advice.contains("Raise"), advice.contains("stronger")), (raises, strengthens), "{advice}");
    }
}

#[test]
fn a_search_that_ends_above_the_optimum_leads_to_one_that_reaches_it() {
    let once = open("partition", "source=.45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005&heuristic=width&step=end");
    assert!(narration(&once).ends_with("Set Search to Repeat →"));
    let repeated = follow(&narration_links(&once, once.step())[0]);
    assert_eq!([average_length(&once), average_length(&repeated)], ["1.995768", "1.993775"]);
    assert_eq!(narration_links(&repeated, repeated.step()).len(), 0);
}

#[test]
fn the_closing_link_has_nothing_of_a_file_but_its_weights() {
    assert_closing_link_has_only_the_weights("partition", "heuristic=width");
}

#[test]
fn nodes_of_equal_f_are_all_right_answers() {
    let questions = assert_question_rules(&open("partition", "source=1 1 1 1"));
    let mut about_open = questions.iter().filter(|question| spelt(&question.prompt).contains("OPEN"));
    assert!(about_open.any(|question| choice_labels(question, true).len() > 1));
}

#[test]
fn the_sorted_open_list_does_not_give_the_answer_away() {
    // The first row is the node that is being expanded.
    let table = SortedTable { title: "OPEN", rows_above: 1, label_column: 1, prompt: "leaves OPEN" };
    assert_order_hides_the_answer("partition", "", 12, &table);
}

#[test]
fn the_repeated_search_keeps_the_rules_of_a_view() {
    assert_view_rules("partition", "repeat=yes&heuristic=width");
}

#[test]
fn a_search_that_stops_early_links_only_to_what_opens() {
    for view in ["budget=10", "repeat=yes&heuristic=width&budget=10"] {
        assert_links_open_on_many_symbols("partition", view, &mut BTreeSet::new());
    }
}

#[test]
fn odd_sources_are_drawn_cleanly_on_a_small_budget() {
    assert_drawn_cleanly("partition", &awkward_sources_except(&large_source(), "budget=3000"));
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("partition", &[], 1, |prompt, label| {
        if prompt.contains("leaves OPEN") { vec![format!("Node {label} leaves")] } else { Vec::new() }
    });
}

#[test]
fn questions_keep_the_rules_on_extreme_inputs() {
    assert_question_rules(&open("partition", "budget=2"));
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("partition", "budget=5", "budget");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("partition", "message", "");
}

#[test]
fn a_count_of_one_is_singular() {
    assert_no_plural_after_one(&open("partition", "budget=1"));
}
