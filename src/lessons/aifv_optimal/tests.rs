//! What the lesson on optimal AIFV codes says, draws and asks.

use crate::lessons::tests::{
    ONE_SYMBOL, TEN_SYMBOLS, assert_accepts, assert_next_step_confirms_answers, assert_problem_at, assert_says,
    average_length, follow, frame_at, large_source, narration_at, on_projector, open,
};

#[test]
fn every_solver_settles_on_the_optimum_from_any_price() {
    for settings in ["solver=dp", "solver=dp&price=1", "solver=astar&price=0", "solver=ip"] {
        assert_says("aifv-optimal", &format!("{TEN_SYMBOLS}&{settings}"), &["no code is shorter: L = 1.993775"]);
    }
}

#[test]
fn a_round_links_to_a_search_with_the_same_price_and_expansions() {
    let session = open("aifv-optimal", &format!("{TEN_SYMBOLS}&solver=astar&step=4"));
    let mut said = frame_at(&session, 4).narration.0;
    let link = said.pop().unwrap().link.unwrap();
    assert!(link.starts_with("#/partition?"), "{link}");
    let linked = follow(&format!("{link}&step=end"));
    assert_eq!(average_length(&linked), average_length(&session));
    let effort = narration_at(&linked, linked.step() - 2);
    assert!(effort.ends_with(&format!("takes{}", said[0].text.rsplit(':').next().unwrap())), "{effort}");
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("aifv-optimal", &[], 1, |prompt, label| {
        if prompt.contains("next price") {
            vec![format!("= {label},")]
        } else if prompt.contains("What is Q₀₁") {
            vec![format!("probability {label}.")]
        } else {
            Vec::new()
        }
    });
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("aifv-optimal", "price=2", "price");
    assert_problem_at("aifv-optimal", "solver=ip&source=1 1 1 1 1 1 1 1 1 1 1 1 1", "source");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("aifv-optimal", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn the_next_price_is_worked_out_from_the_trees_measures() {
    // The published trees for this source have L₀ = 1.65, L₁ = 1.85, Q₀₁ = 0.2 and Q₁₀ = 0.25.
    let workings = open("aifv-optimal", "").run().unwrap().workings(7);
    let formula = |start: &str| {
        let working = workings.iter().find(|working| working.rule.starts_with(start)).unwrap();
        working.terms.iter().map(|term| term.text.as_str()).collect::<String>()
    };
    assert_eq!(["The price after", "Q₀₁", "Q₁₀"].map(formula), ["(1.85 − 1.65) / (0.2 + 0.25)", "0.2", "0.2 + 0.05"]);
    assert!((workings[0].value - 4.0 / 9.0).abs() < 1e-12);
}

#[test]
fn nothing_is_measured_before_its_step_and_the_chart_leads_the_correction() {
    let session = open("aifv-optimal", "");
    let filling = frame_at(&session, 2);
    assert_eq!(filling.scene.panels().map(|panel| panel.id).collect::<Vec<_>>(), ["t0", "t1", "levels"]);
    assert_eq!(filling.scene.rows[0].panels[0].title, "T₀");
    assert_eq!(filling.figures[0].label, "Round’s goal: L");
    let correcting = on_projector(&frame_at(&session, 7).scene);
    assert!(correcting.panels.iter().any(|panel| panel.id == "chart" && panel.is_hero));
}
