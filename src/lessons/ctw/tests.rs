//! What the lesson on context-tree weighting says, draws and asks.

use crate::lesson::session::{Action, Session};
use crate::lessons::tests::{
    SECRET, all_narration, assert_contrasted_numbers_differ, assert_drawn_cleanly, assert_left_out_of_links,
    assert_links_follow_the_view, assert_next_step_confirms_answers, assert_no_plural_after_one, assert_problem_at,
    assert_question_rules, assert_right_answers, average_length, contrasted_numbers, ellipses_in_panel, exported_sheet,
    frame_at, labels_in, narration, narration_at, on_laptop, on_phone, on_projector, open, panel_labels,
    read_source_file, type_in,
};
use crate::scene::Scene;
use crate::scene::drawing::Shape;
use crate::scene::stage::{self, Staging};

/// Willems, Shtarkov and Tjalkens (1995) work out Pw = 95/32768 for these bits.
#[test]
fn the_root_reaches_the_published_probability() {
    let session = open("ctw", "message=0110100&past=010&depth=3&step=end");
    assert_eq!(average_length(&session), format!("{:.6}", (32768.0_f64 / 95.0).log2() / 7.0));
    assert!(frame_at(&session, session.step()).figures.iter().any(|stat| stat.value == "95/32768"));
}

#[test]
fn the_listed_models_add_up_to_the_published_probability() {
    let session = open("ctw", "view=models&message=0110100&past=010&depth=3&step=7");
    assert!(narration(&session).contains("add up to 95/32768"), "{}", narration(&session));
    assert!(narration_at(&session, 0).starts_with("There are 26 tree models"));
    assert_eq!(open("ctw", "view=models&depth=5").problem().unwrap().field, "depth");
}

#[test]
fn the_source_tree_is_found_in_the_examples_that_promise_it() {
    for example in [0, 2] {
        let query = super::LESSON.examples[example].1;
        assert!(narration(&open("ctw", &format!("{query}&step=end"))).ends_with("{00, 10, 1}."));
    }
}

#[test]
fn the_decoder_says_the_bits_of_the_message() {
    for depth in ["0", "3", "unbounded"] {
        let said = all_narration(&open("ctw", &format!("view=decode&by=bit&message=0110100111010&depth={depth}")));
        let bit = |text: &String| text.split_once("So bit ")?.1.split_once(" is ")?.1.chars().next();
        assert_eq!(said.iter().filter_map(bit).collect::<String>(), "0110100111010");
    }
}

#[test]
fn unbounded_depth_codes_like_a_depth_longer_than_the_message() {
    let [deep, unbounded] =
        ["16", "unbounded"].map(|depth| open("ctw", &format!("message=01101001110&past=11&depth={depth}&step=end")));
    assert_eq!(average_length(&deep), average_length(&unbounded));
}

#[test]
fn the_node_that_is_named_at_unbounded_depth_is_on_show() {
    for (by, sentences) in [("phase", 2 * 48), ("bit", 48)] {
        let mut session = open("ctw", &format!("depth=unbounded&past=1&by={by}&message={}", "01101101".repeat(6)));
        let mut named = 0;
        for step in 0..=session.last_step() {
            session.apply(Action::Seek(step));
            let said = narration(&session);
            let Some(node) = said.split_once("Node ").and_then(|(_, rest)| rest.split(' ').next()) else { continue };
            assert!(panel_labels(&session, "tree").iter().any(|label| label == node), "{step}: {said}");
            named += 1;
        }
        // For the first bit or two the tree is a single chain, and the narration names no node.
        assert!(named + 4 >= sentences, "{named}");
    }
}

#[test]
fn worse_is_said_only_of_the_smaller_number() {
    let session = open("ctw", "");
    assert!(narration_at(&session, 445).contains("worse than its child"));
    for said in (0..=session.last_step()).map(|step| narration_at(&session, step)) {
        for [before, after] in contrasted_numbers(&said) {
            let is_estimate = said.contains(&format!("({before}"));
            let falls = if is_estimate { before < after } else { after < before };
            assert_eq!(falls, said.contains("worse"), "{said}");
        }
    }
}

#[test]
fn close_probabilities_never_look_equal_in_a_long_run() {
    let long_runs =
        ["source=λ:0.001&length=3000", "source=0:0.99 1:0.01&length=3000&depth=1", "source=λ:0.5&length=900"];
    let mut pairs = 0;
    for query in super::LESSON.examples.iter().map(|&(_, query)| query).chain(long_runs) {
        pairs += assert_contrasted_numbers_differ("ctw", query, 1100);
    }
    assert!(pairs > 1000, "only {pairs} pairs were checked");
}

#[test]
fn a_table_of_contexts_gives_the_chances_of_a_1() {
    let chances = |session: &Session| super::tree_kind::read_source(session.inputs()).unwrap().spell();
    for (table, is_complemented) in [
        ("context\tP(0)\n0\t0.9\n1\t0.2", true),
        ("s\tP(0|s)\n0\t0.9\n1\t0.2", true),
        ("文脈,0の確率\n0,0.9\n1,0.2", true),
        ("context\tP(1|s)\n0\t0.1\n1\t0.8", false),
        ("context\tP(0)\tP(1)\n0\t0.9\t0.1\n1\t0.2\t0.8", false),
        ("context,count,p\n0,120,0.1\n1,80,0.8", false),
        ("context,p,note\n0,0.1,rare\n1,0.8,common", false),
    ] {
        let mut session = open("ctw", "");
        type_in(&mut session, "source", table);
        assert_eq!(chances(&session), "0:0.1 1:0.8", "{table:?}");
        let notes = session.inputs().bars().unwrap().notes;
        assert_eq!(notes.iter().any(|note| note.contains("chances of a 0")), is_complemented, "{table:?}");
    }
    let mut session = open("ctw", "");
    type_in(&mut session, "source", "00: 0.5\n10: 0.5\n1: 0.3");
    assert!(session.inputs().source_offers().is_empty());
    type_in(&mut session, "source", "context,day,night\n0,0.5,0.1\n1,0.3,0.8");
    assert!(session.is_stale());
    session.apply(Action::Edit(session.inputs().source_offers()[0][1].edit.clone()));
    assert_eq!(chances(&open("ctw", &session.params().to_string())), "0:0.1 1:0.8");
}

#[test]
fn a_file_that_is_no_tree_source_leads_to_the_lesson_on_files() {
    assert!(read_source_file("ctw", SECRET).unwrap_err().contains("“Real files”"));
    assert!(read_source_file("ctw", "0:0.2 1:0.7").is_ok());
}

#[test]
fn the_exported_tape_has_every_bit() {
    let bits = "0010111".repeat(70);
    let tape = exported_sheet(&open("ctw", &format!("message={bits}&depth=0&step=end")), "Tape");
    assert_eq!(tape.rows.iter().map(|row| row[1].as_str()).collect::<String>(), bits);
}

#[test]
fn a_picture_of_the_coder_says_where_its_bits_go_on() {
    for (query, step, ends) in [("length=3", 16, 0), ("", 1000, 1), ("view=decode", 500, 2)] {
        assert_eq!(ellipses_in_panel(&open("ctw", query), step, "coder"), ends, "{query}");
    }
}

#[test]
fn the_past_stays_in_the_link_after_a_switch_of_view() {
    assert_links_follow_the_view("ctw", "length=9&past=1");
}

#[test]
fn shallow_and_deep_context_trees_are_drawn_cleanly() {
    let queries = ["depth=0", "depth=1&message=", "depth=16&length=3000", "depth=5&source=λ:0&length=20000"];
    assert_drawn_cleanly("ctw", &queries);
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("ctw", "message=0110100&past=010", 10, &["001"]);
    assert_right_answers("ctw", "message=1110&depth=0", 16, &["7/8 (0.875)"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("ctw", &[], 1, |prompt, label| {
        if prompt.contains("Which context") { vec![format!(", {label}, is its context")] } else { Vec::new() }
    });
}

#[test]
fn questions_keep_the_rules_on_extreme_inputs() {
    for query in ["depth=0", "depth=16&message=1", "message="] {
        assert_question_rules(&open("ctw", query));
    }
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("ctw", "depth=17", "depth");
    assert_problem_at("ctw", "past=012", "past");
    assert_problem_at("ctw", "by=byte", "by");
    assert_problem_at("ctw", "source=0.3", "source");
    assert_problem_at("ctw", "source=00:0.5 1:0.5", "source");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("ctw", "text", "message=01");
}

#[test]
fn a_count_of_one_is_singular() {
    for query in ["message=1", "message=1&view=decode", "message=1&depth=unbounded"] {
        assert_no_plural_after_one(&open("ctw", query));
    }
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly(
        "ctw",
        &[
            "view=models&depth=4&length=3000",
            "view=models&depth=0&message=",
            "view=decode&depth=unbounded&length=400",
            "depth=unbounded&source=λ:0.01&length=2000&by=bit",
            &format!("depth=unbounded&by=bit&message={}", "01".repeat(300)),
        ],
    );
}

/// The tour's message. Its tenth bit has the steps 46 to 50.
const TOUR_MESSAGE: &str = "message=0101101010";

fn shown_ids(staging: &Staging) -> Vec<&'static str> {
    staging.panels.iter().map(|panel| panel.id).collect()
}

#[test]
fn the_first_step_has_only_the_tape_and_the_tree() {
    assert_eq!(shown_ids(&on_laptop(&frame_at(&open("ctw", ""), 0).scene)), ["input", "tree"]);
}

#[test]
fn the_ladder_is_on_every_screen_and_no_panel_comes_or_goes_during_a_bit() {
    let session = open("ctw", "");
    for show in [on_laptop, on_projector, on_phone] {
        for mix in [3, 203, 998] {
            let at = |step: usize| shown_ids(&show(&frame_at(&session, step).scene));
            assert!(at(mix).contains(&"path"));
            assert!((mix - 2..=mix + 2).all(|step| at(step) == at(mix)), "{mix}");
        }
    }
}

/// By hand, from the probabilities of whole sequences: β is 5/4 at node 1, and 70/153 at the root.
#[test]
fn each_bar_of_the_ladder_is_cut_in_the_ratio_of_its_beta() {
    let panels = stage::arrange(&frame_at(&open("ctw", &format!("{TOUR_MESSAGE}&depth=2")), 48).scene);
    let marks = panels.iter().find(|panel| panel.id == "path").unwrap().content.marks();
    let width = |id: String| match marks.iter().find(|mark| mark.id == id).unwrap().parts[0].shape {
        Shape::Box { size, .. } => size.width,
        _ => panic!("{id} must be a box"),
    };
    for (level, beta) in [70.0 / 153.0, 1.25].into_iter().enumerate() {
        assert!((width(format!("own{level}")) / width(format!("below{level}")) - beta).abs() < 1e-9);
    }
}

#[test]
fn the_mixes_appear_from_the_deepest_node_up_within_five_beats() {
    for depth in [1, 3, 8, 16] {
        let staging = on_phone(&frame_at(&open("ctw", &format!("depth={depth}")), 203).scene);
        let marks = staging.panels.iter().find(|panel| panel.id == "path").unwrap().content.marks();
        let delay = |level: usize| Some(marks.iter().find(|mark| mark.id == format!("pw{level}"))?.entrance.delay);
        let delays: Vec<f64> = (0..=depth).filter_map(delay).collect();
        assert!(delays.len() > depth.min(8) && delays.is_sorted_by(|above, below| above > below), "{delays:?}");
        assert!(staging.beats <= 5.0);
    }
}

#[test]
fn a_mix_of_equal_numbers_says_why_they_are_equal() {
    let session = open("ctw", "");
    assert!(narration_at(&session, 3).contains("nothing has been learnt yet"));
    assert!(narration_at(&session, 8).contains("nothing yet that sets them apart"));
    assert!(!narration_at(&session, 203).contains("nothing"));
}

/// By hand: the root's counts 4:5 cost log₂(65536 / 35) bits, and its children's 1:4 and 3:1 cost one bit less.
#[test]
fn the_working_of_an_old_beta_has_the_costs_of_the_node_and_its_children() {
    let workings = open("ctw", &format!("{TOUR_MESSAGE}&depth=1")).run().unwrap().workings(50);
    let old_beta = workings.iter().find(|working| working.rule.starts_with("Old β")).unwrap();
    let formula: String = old_beta.terms.iter().map(|term| term.text.as_str()).collect();
    let own = (65536.0_f64 / 35.0).log2();
    assert_eq!(formula, format!("2^({:.5} − {own:.5})", own - 1.0));
}

fn last_picture_of_stop(name: &str) -> Scene {
    let stop = super::guide::GUIDE.stops.iter().find(|stop| stop.name == name).unwrap();
    stop.scene(&open("ctw", &stop.params().to_string()), stop.ticks).unwrap()
}

#[test]
fn the_tours_pictures_show_what_its_words_promise() {
    let labels = |name: &str| -> Vec<String> {
        stage::arrange(&last_picture_of_stop(name)).iter().flat_map(labels_in).map(|(text, _)| text).collect()
    };
    // Each bar has its cost and then its length.
    let costs: Vec<u32> = labels("starve").iter().filter_map(|label| label.parse().ok()).step_by(2).collect();
    assert!(costs[0] > costs[8] && costs[1] < costs[2] && costs[1..].is_sorted(), "{costs:?}");
    // The mix may cost 3 bits more than the model {0, 1}, as that has 3 nodes to describe.
    let mixed = labels("starve").iter().find_map(|label| label.strip_prefix("all lengths at once: ")?.parse().ok());
    assert!(mixed.is_some_and(|mixed: u32| mixed <= costs[1] + 3), "{mixed:?}");
    assert!(labels("code").contains(&"holds 0.011001 in binary".to_owned()));
}
