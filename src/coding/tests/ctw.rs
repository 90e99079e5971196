//! The full context tree, against published values and a sum over all its models.

use crate::coding::ctw::model::{self, most_probable};
use crate::coding::ctw::recording::Recording;
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::tree_source::{TreeSource, TreeSourceError};
use crate::coding::ctw::{Context, Predictor, probability_of};
use crate::coding::source::sample::uniform;

fn context(text: &str) -> Context {
    Context::parse(text).unwrap()
}

fn record(bits: &[u8], depth: usize, past: u64) -> Recording<ContextTree> {
    Recording::new(bits, ContextTree::new(depth, past), |_| ())
}

fn weighted_probability(recording: &Recording<ContextTree>) -> f64 {
    (-recording.transcript.coded.last().unwrap().ideal_bits).exp2()
}

#[test]
fn published_weighted_probabilities() {
    for (bits, past, depth, expected) in
        [("0110100", "010", 3, 95.0 / 32768.0), ("0100110", "110", 3, 7.0 / 2048.0), ("11", "00", 2, 5.0 / 16.0)]
    {
        let bits: Vec<u8> = bits.bytes().map(|digit| digit - b'0').collect();
        assert!((weighted_probability(&record(&bits, depth, context(past).bits)) / expected - 1.0).abs() < 1e-12);
    }
}

/// Every tree model below `root`, each as the list of its leaves.
fn all_models(root: Context, depth: usize) -> Vec<Vec<Context>> {
    let mut models = vec![vec![root]];
    if root.length < depth {
        for left in all_models(root.extended(0), depth) {
            models.extend(all_models(root.extended(1), depth).into_iter().map(|right| [left.clone(), right].concat()));
        }
    }
    models
}

/// 2^−Γ times the KT probability of the bits under one model, straight from the definitions.
fn joint_probability(model: &[Context], bits: &[u8], depth: usize, mut past: u64) -> f64 {
    let cost = model.len() - 1 + model.iter().filter(|context| context.length < depth).count();
    let mut probability = 0.5_f64.powi(cost as i32);
    let mut counts = vec![[0.0; 2]; model.len()];
    for &bit in bits {
        let seen = &mut counts[model.iter().position(|context| past % (1 << context.length) == context.bits).unwrap()];
        probability *= (seen[usize::from(bit)] + 0.5) / (seen[0] + seen[1] + 1.0);
        seen[usize::from(bit)] += 1.0;
        past = past << 1 | u64::from(bit);
    }
    probability
}

#[test]
fn the_mix_and_the_best_model_equal_a_sum_and_a_maximum_over_all_models() {
    for seed in 0..60 {
        let p: Vec<f64> = uniform(seed + 1000).take(4).collect();
        let source: TreeSource = format!("000:{} 100:{} 10:{} 1:{}", p[0], p[1], p[2], p[3]).parse().unwrap();
        let (depth, past) = (seed as usize % 5, seed);
        let bits = source.sample(seed, 1 + 3 * seed as usize, past);
        let recording = record(&bits, depth, past);

        let joints: Vec<f64> = all_models(Context::default(), depth)
            .iter()
            .map(|model| joint_probability(model, &bits, depth, past))
            .collect();
        let (sum, largest) = (joints.iter().sum::<f64>(), joints.iter().copied().fold(0.0, f64::max));
        assert!((weighted_probability(&recording) / sum - 1.0).abs() < 1e-9);
        let best = most_probable(&recording.tree_after(bits.len()));
        assert!((joint_probability(&best.contexts, &bits, depth, past) / largest - 1.0).abs() < 1e-8);
        assert!((best.posterior - largest / sum).abs() < 1e-8);

        let listed = model::all(&recording.tree_after(bits.len()));
        assert_eq!(listed.len(), [1, 2, 5, 26, 677][depth]);
        for (model, code_length) in listed {
            let joint = joint_probability(&model.contexts, &bits, depth, past);
            assert!(((-code_length - model.cost(depth) as f64).exp2() / joint - 1.0).abs() < 1e-8);
            assert!((model.posterior / (joint / sum) - 1.0).abs() < 1e-8);
        }
        assert!(recording.transcript.decoded.iter().map(|decoded| decoded.bit).eq(bits));
    }
}

#[test]
fn it_finds_the_true_model_and_nears_the_entropy_rate() {
    let source: TreeSource = "00:0.5 10:0.3 1:0.1".parse().unwrap();
    // The stationary probabilities of the contexts 1, 10 and 00 are in the ratio 1 : 0.9 : 1.26.
    let rate = (0.468_995_593_589 + 0.9 * 0.881_290_899_231 + 1.26) / 3.16;
    for past in 0..4 {
        assert!((source.entropy_rate(past).unwrap() - rate).abs() < 1e-9);
    }
    let bits = source.sample(1, 20_000, 0);
    let recording = record(&bits, 6, 0);
    assert_eq!(most_probable(&recording.tree_after(bits.len())).contexts, ["00", "10", "1"].map(context));
    assert!((recording.transcript.output.len() as f64 / 20_000.0 - rate).abs() < 0.015);
}

#[test]
fn a_tree_from_a_checkpoint_predicts_what_the_run_did() {
    let bits = "0:0.2 1:0.7".parse::<TreeSource>().unwrap().sample(5, 17_000, 0);
    let recording = record(&bits, 5, 0);
    for count in (1..1400).chain([8192, 16_999]) {
        let probability = probability_of(bits[count], recording.tree_after(count).predict());
        let cost = recording.transcript.coded[count].ideal_bits - recording.transcript.coded[count - 1].ideal_bits;
        assert!((cost + probability.log2()).abs() < 1e-9);
    }
}

#[test]
fn entropy_rates_of_sources_that_get_stuck() {
    let rate = |text: &str, past| text.parse::<TreeSource>().unwrap().entropy_rate(past);
    assert_eq!(rate("λ:0.5", 0), Some(1.0));
    assert_eq!(rate("0:0.5 1:1", 0), Some(0.0));
    assert_eq!(rate("0:1 1:0", 0), Some(0.0));
    assert_eq!(rate("00:0 10:1 1:0.5", 0), Some(0.0));
    assert!((rate("00:0 10:1 1:0.5", 1).unwrap() - 2.0 / 3.0).abs() < 1e-12);
    assert_eq!(rate("00:0 10:0.5 01:0.5 11:1", 1), None);
}

#[test]
fn a_tree_source_must_be_complete_and_suffix_free() {
    let error = |text: &str| text.parse::<TreeSource>().unwrap_err();
    assert_eq!(error("00:.5 1:.1"), TreeSourceError::Uncovered(context("10")));
    assert_eq!(error("10:.5 0:.5 1:.1"), TreeSourceError::Overlap(context("0"), context("10")));
    assert_eq!(error("0:2 1:.1"), TreeSourceError::AboveOne(context("0")));
    assert_eq!(error("x:.5"), TreeSourceError::NotAContext("x".into()));
}
