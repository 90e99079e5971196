//! What the lesson on real-time codes says, draws and asks.

use crate::lessons::tests::{
    ONE_SYMBOL, all_narration, assert_accepts, assert_drawn_cleanly, assert_left_out_of_links,
    assert_links_follow_the_view, assert_long_name_is_whole_in_tables, assert_next_step_confirms_answers,
    assert_no_plural_after_one, assert_right_answers, assert_tiny_sources_are_singular, awkward_sources, figure,
    frame_at, large_source, narration, open,
};

#[test]
fn the_first_example_is_one_where_huffman_loses_and_the_run_shows_it() {
    let said = narration(&open("poisson", "step=end"));
    assert!(said.contains("The formula gives 0.468605 and 0.476008"), "{said}");
    let means: Vec<f64> = said.split([' ', ',']).filter_map(|word| word.trim_end_matches('.').parse().ok()).collect();
    // The first two numbers are the halves of "100,000". The means are within three standard errors of the formula.
    assert!((means[2] - 0.468_605).abs() < 0.006 && (means[3] - 0.476_008).abs() < 0.006 && means[2] < means[3]);
}

#[test]
fn the_ending_claims_no_more_than_the_run_showed() {
    for (query, words) in [
        ("arrivals=1000&seed=4", "too short to show"),
        ("arrivals=2", "After 2 arrivals"),
        ("arrival-rate=1000&channel-rate=1", "next to nothing"),
        ("arrival-rate=1000&channel-rate=1&view=merge", "next to nothing"),
    ] {
        assert!(narration(&open("poisson", &format!("{query}&step=end"))).contains(words), "{query}");
    }
}

/// By hand: 2 2 1 is pruned, and of 1 2 2's three splits only 1 3 3 2 is.
#[test]
fn a_search_marks_its_pruned_branches_and_its_repeats() {
    let count = |query: &str, words: &str| {
        all_narration(&open("poisson", query)).iter().filter(|text| text.contains(words)).count()
    };
    assert_eq!([count("search=sorted", "is dropped"), count("search=sorted", "same lengths, and")], [2, 0]);
    assert_eq!([count("search=all", "is dropped"), count("search=all", "same lengths, and")], [0, 4]);
    assert_eq!(count("search=recurrence&source=1 2 3 4 5 6", "same lengths, and"), 1);
    assert_eq!(count("search=recurrence", "lengths are 1 2 3 3, with I = 0.476008"), 1);
}

#[test]
fn the_merge_says_why_the_likeliest_symbol_is_passed() {
    let said = narration(&open("poisson", "search=exact&source=81 9 9 1&step=end"));
    assert!(
        said.starts_with("The last weight is I = 0.259530") && said.contains("a is the likeliest, yet b"),
        "{said}"
    );
}

#[test]
fn past_a_formulas_limit_the_lesson_says_so_and_shows_no_nan() {
    for (rate, failing) in [("1", 0), ("1.386", 0), ("1.387", 1), ("2", 2), ("1000", 2)] {
        let session = open("poisson", &format!("view=bounds&arrival-rate={rate}"));
        let said = all_narration(&session);
        assert_eq!(said[..3].iter().filter(|text| text.contains("does not hold")).count(), failing);
        let figures =
            (0..=session.last_step()).flat_map(|step| frame_at(&session, step).figures).map(|stat| stat.value);
        assert!(said.into_iter().chain(figures).all(|text| !text.contains("NaN") && !text.contains("inf")));
    }
    assert!(
        narration(&open("poisson", "view=bounds&step=5"))
            .contains("8 symbols, and their optimal code delivers 0.464118")
    );
}

#[test]
fn a_bad_rate_and_a_long_search_are_refused_with_the_cause() {
    for (query, field, cause) in [
        ("arrival-rate=0", "arrival-rate", "above zero"),
        ("channel-rate=-2", "channel-rate", "above zero"),
        ("channel-rate=NaN", "channel-rate", "above zero"),
        ("view=bounds&zero=1", "zero", "0.999"),
        ("search=all&source=1 2 3 4 5 6 7 8 9", "search", "40,320 trees"),
        ("search=sorted&text=the quick brown fox jumps over the lazy dog", "search", "Exact merge"),
    ] {
        let problem = open("poisson", query).problem().unwrap();
        assert!(problem.field == field && problem.text.contains(cause), "{problem:?}");
    }
}

/// By hand: the lengths 1 2 3 4 4 and 2 2 2 3 3 both have L = 2.2 on this source.
#[test]
fn the_winner_is_not_called_longer_when_it_is_as_short() {
    let level = open("poisson", "source=0.4 0.2 0.2 0.1 0.1&step=end");
    assert!(narration(&level).contains("both codes have the least L, 2.2, yet one delivers"), "{}", narration(&level));
    assert_eq!(["Optimal code’s L", "Huffman’s L"].map(|label| figure(&level, label).unwrap()), ["2.200000"; 2]);

    // 0.476008 / 0.468605, and L = 60/29.
    let longer = open("poisson", "step=end");
    assert!(narration(&longer).ends_with("L = 2.069 against 2, delivers 1.58% more."), "{}", narration(&longer));
    assert_eq!(figure(&longer, "Gain over Huffman").unwrap(), "1.58%");
}

/// By hand: w = ½ ln 2 = 0.346574 for both symbols, and q = e^−½.
#[test]
fn the_workings_have_the_numbers_worked_by_hand() {
    let first_formula = |query: &str| {
        let session = open("poisson", &format!("source=1 1&{query}"));
        let working = session.run().unwrap().workings(session.step()).remove(0);
        working.terms.into_iter().map(|term| term.text).collect::<String>()
    };
    assert_eq!(first_formula("arrivals=5"), "0.346574 × 0.606531^1 + 0.346574 × 0.606531^1");
    assert_eq!(first_formula("view=merge&step=2"), "0.606531 × (0.346574 + 0.346574)");
    assert_eq!(first_formula("view=bounds&zero=0.5"), "(0.346574^2 + 0.346574^2)^(1 / 2)");
}

#[test]
fn the_optimum_is_called_a_goal_until_the_merges_have_found_it() {
    let [first, last] = ["0", "end"].map(|step| open("poisson", &format!("view=merge&step={step}")));
    assert_eq!(figure(&first, "Goal: optimal I").unwrap(), "0.476008");
    assert_eq!(figure(&last, "Optimal code’s I").unwrap(), "0.476008");
}

#[test]
fn a_run_of_few_arrivals_keeps_the_rules_of_a_view() {
    assert_tiny_sources_are_singular("poisson", "arrivals=1");
    assert_long_name_is_whole_in_tables("poisson", "arrivals=4");
    assert_links_follow_the_view("poisson", "length=9&arrivals=50");
}

#[test]
fn odd_sources_are_drawn_cleanly_in_a_short_run_and_in_the_merge() {
    assert_drawn_cleanly("poisson", &awkward_sources("arrivals=500"));
    assert_drawn_cleanly("poisson", &awkward_sources("view=merge"));
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("poisson", "view=merge&source=0.9 0.05 0.05", 0, &["b + a", "c + a"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("poisson", &[""], 1, |prompt, label| match label {
        _ if prompt.contains("nodes merge") => label.split(" + ").map(|node| format!("{node} (")).collect(),
        _ if prompt.contains("node weigh") => vec![label.to_owned()],
        "Both" => vec!["both get through".to_owned()],
        "Neither" => vec!["both lose".to_owned()],
        "Only Huffman’s" => vec!["that is the price".to_owned()],
        "Only the optimal code’s" => vec!["is cut off, but".to_owned()],
        _ => Vec::new(),
    });
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("poisson", "text", "view=bounds");
}

#[test]
fn a_count_of_one_is_singular() {
    assert_no_plural_after_one(&open("poisson", "arrivals=1&channel-rate=1"));
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("poisson", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly(
        "poisson",
        &[
            "arrival-rate=1000&channel-rate=0.001",
            "arrival-rate=0.001&channel-rate=1000",
            "arrivals=1",
            "search=recurrence&source=1 1",
            "search=sorted&source=1 2 3 4 5 6 7 8 9 10",
            "search=recurrence&source=1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
            "view=merge&arrival-rate=1000&channel-rate=0.001",
            "view=bounds&zero=0.999&arrival-rate=1000&channel-rate=0.001",
            "view=bounds&zero=0.001&arrival-rate=1.9999",
            "view=bounds&zero=0.5&arrival-rate=0.001&channel-rate=1000",
        ],
    );
}
