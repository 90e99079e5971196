//! What the lesson on entropy works out, says, draws and asks.

use super::run::good_code;
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::sample::uniform;
use crate::coding::source::{Source, automatic};
use crate::lessons::tests::{
    ONE_SYMBOL, assert_accepts, assert_drawn_cleanly, assert_next_step_confirms_answers, assert_problem_at,
    assert_right_answers, assert_says, figure, large_source, open, panel_labels, type_in,
};

/// H, L, the cross-entropy and D, as the last step shows them.
fn results(query: &str) -> [f64; 4] {
    let session = open("entropy", &format!("{query}&step=end"));
    assert_eq!(session.problem(), None, "{query}");
    ["Entropy H", "Mean length L", "Cross-entropy", "Divergence D"]
        .map(|label| figure(&session, label).unwrap().parse().unwrap())
}

#[track_caller]
fn assert_near(shown: f64, expected: f64) {
    assert!((shown - expected).abs() < 1e-6, "{shown} should be {expected}");
}

#[test]
fn entropies_and_divergences_have_their_closed_forms() {
    let log3 = 3_f64.ln() / 2_f64.ln();
    let [entropy, length, cross, divergence] = results("source=1/2 1/4 1/8 1/8");
    for (shown, expected) in [(entropy, 1.75), (length, 1.75), (cross, 2.0), (divergence, 0.25)] {
        assert_near(shown, expected);
    }
    assert_near(results("source=1 1 1 1 1 1")[0], 1.0 + log3);
    // The divergence is not symmetric: these are 0.2075 and 0.1887.
    assert_near(results("source=1/2 1/2&model=3/4 1/4")[3], 1.0 - log3 / 2.0);
    assert_near(results("source=3/4 1/4&model=1/2 1/2")[3], 0.75 * log3 - 1.0);
}

#[test]
fn gibbs_and_pinsker_and_the_coding_theorem_hold_on_seeded_sources() {
    for seed in 0..60 {
        let symbols = 2 + seed as usize % 9;
        let weights: Vec<f64> =
            uniform(seed).take(2 * symbols).map(|random| (1.0 + 999.0 * random.powi(3)).floor()).collect();
        let (source, model) = weights.split_at(symbols);
        let spelt = |weights: &[f64]| weights.iter().map(f64::to_string).collect::<Vec<_>>().join(" ");
        let query = format!("source={}&model={}", spelt(source), spelt(model));
        let [entropy, length, cross, divergence] = results(&query);

        let (source_total, model_total) = (source.iter().sum::<f64>(), model.iter().sum::<f64>());
        let pairs = || source.iter().zip(model).map(|(own, guess)| (own / source_total, guess / model_total));
        let nats: f64 = pairs().map(|(p, q)| p * (p / q).ln()).sum();
        let distance: f64 = pairs().map(|(p, q)| (p - q).abs()).sum();
        assert_near(divergence, nats / 2_f64.ln());
        assert!(cross >= entropy && (cross - entropy - divergence).abs() < 2e-6, "Gibbs: {query}");
        assert!(divergence + 1e-6 >= distance * distance / (2.0 * 2_f64.ln()), "Pinsker: {query}");
        assert!(entropy <= length && length < entropy + 1.0, "the coding theorem: {query}");
        assert_near(results(&format!("source={0}&model={0}", spelt(source)))[3], 0.0);
    }
}

#[test]
fn the_good_code_is_a_prefix_code_with_huffmans_lengths_in_counting_order() {
    let spelt = |source: &Source| good_code(source).trees()[0].iter().map(ToString::to_string).collect::<Vec<_>>();
    assert_eq!(spelt(&"1 4 1 2".parse().unwrap()), ["110", "0", "111", "10"]);
    for seed in 0..40 {
        let counts = uniform(seed).take(1 + seed as usize).map(|random| 1 + (999.0 * random.powi(4)) as u64);
        let source = Source::from_counts(counts.enumerate().map(|(index, count)| (automatic(index), count))).unwrap();
        let codewords = spelt(&source);
        for (symbol, (codeword, huffmans)) in codewords.iter().zip(&huffman(&source).trees()[0]).enumerate() {
            assert_eq!(codeword.len(), huffmans.digits().len(), "seed {seed}, symbol {symbol}");
            assert_eq!(codewords.iter().filter(|other| other.starts_with(codeword)).count(), 1, "{codewords:?}");
        }
    }
}

#[test]
fn the_message_has_each_symbol_as_often_as_its_probability_says() {
    // 14 × 1 + 3 × 2 + 2 × 3 + 1 × 3 bits.
    let labels = panel_labels(&open("entropy", "source=14 3 2 1&step=6"), "source");
    assert!(labels.contains(&"20 symbols in 29 bits".to_owned()), "{labels:?}");
}

#[test]
fn the_narration_has_the_numbers_worked_by_hand() {
    let pieces = ["p is 0.9, which gives 0.152 bits", "H = 0.469 bits", "0.531 above H", "D = 0.531 bits"];
    assert_says("entropy", "source=a:0.9 b:0.1", &pieces);
    assert_says(
        "entropy",
        "source=2 1 1&model=2 1 1",
        &["it matches H", "No codeword here is shorter", "guesses right"],
    );
}

#[test]
fn no_result_is_shown_before_its_step() {
    let session = open("entropy", "source=a:0.5 b:0.3 c:0.2&step=2");
    let labels = panel_labels(&session, "blocks");
    assert!(labels.contains(&"1.74".to_owned()) && !labels.contains(&"2.32".to_owned()), "{labels:?}");
    assert_eq!(figure(&session, "Entropy H").unwrap(), "–");
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    let query = "source=0.5 0.25 0.125 0.125&model=1 1 2 4";
    for (step, answer) in [(0, "1"), (2, "3"), (4, "1.75"), (7, "1.75"), (8, "1/8"), (13, "2.625")] {
        assert_right_answers("entropy", query, step, &[answer]);
    }
    assert_next_step_confirms_answers("entropy", &[""], 60, |_, label| vec![label.to_owned()]);
}

#[test]
fn a_model_may_be_counts_or_a_pasted_source_or_empty() {
    let counts = results("source=a:0.5 b:0.5&model=3 1");
    for model in ["0.75 0.25", "75%25 25%25", "a:3/4 b:1/4", "3, 1"] {
        assert_near(results(&format!("source=a:0.5 b:0.5&model={model}"))[2], counts[2]);
    }
    assert_near(results("source=5 1 1 1&model=")[2], 2.0);
}

#[test]
fn a_wrong_model_is_explained_beside_its_box() {
    for (model, reason) in [
        ("1 1 1", "has 3 weights, but the source has 2 symbols"),
        ("1 0", "“b” is zero"),
        ("1 x", "“x” is not a weight for “b”"),
        ("b:1 a:3", "keep the source’s order"),
        ("1 -1", "is negative"),
        ("1 1e-999", "past the limit"),
    ] {
        let query = format!("source=a:1 b:1&model={model}");
        assert_problem_at("entropy", &query, "model");
        let text = open("entropy", &query).problem().unwrap().text.clone();
        assert!(text.contains(reason), "{query}: {text}");
    }
}

#[test]
fn dragging_a_bar_of_the_model_rescales_its_other_bars() {
    let mut session = open("entropy", "source=a:0.7 b:0.2 c:0.1&model=1 2 1&step=end");
    let dragged = session.inputs().weights_with_share("model", 0, 70).unwrap();
    assert_eq!(dragged, "0.7 0.2 0.1");
    type_in(&mut session, "model", &dragged);
    let bars = session.inputs().weight_bars("model").unwrap().bars;
    assert_eq!(bars.iter().map(|bar| bar.value.as_str()).collect::<Vec<_>>(), ["0.7", "0.2", "0.1"]);
    assert_eq!(figure(&session, "Divergence D").unwrap(), "0.000000");
}

#[test]
fn an_examples_model_gives_way_to_a_source_that_is_typed() {
    let mut session = open("entropy", "model=0.05 0.1 0.15 0.7");
    type_in(&mut session, "source", "a:1 b:1 c:2");
    assert_eq!(session.problem(), None);
    assert_eq!(session.inputs().text("model"), "1 1 1");
}

#[test]
fn extreme_sources_and_models_are_drawn_cleanly() {
    assert_accepts("entropy", &[ONE_SYMBOL, &large_source()]);
    assert_drawn_cleanly(
        "entropy",
        &["source=1 1&model=1e-100 1e100", "source=1e-100 1e100 1", "source=0.01 0.98 0.01&model=0.98 0.01 0.01"],
    );
}
