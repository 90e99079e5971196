//! Charts of Huffman's code and AIFV over many sources, which show how typical the viewer's source is.
//!
//! These sources are always the same, so their codes are built only once.

use std::sync::OnceLock;

use super::steps::SourceFamily;
use crate::coding::aifv::aifv;
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::sample::uniform;
use crate::coding::source::{Source, entropy};
use crate::scene::Panel;
use crate::scene::chart::{Axis, Chart, Series, Stroke};
use crate::scene::drawing::Colour;
use crate::wording::t;

pub const RANDOM_SOURCES: usize = 160;
const RANDOM_SEED: u64 = 2017;
/// A family has a source of each size from 2 symbols to this many.
const LARGEST_ALPHABET: usize = 16;

/// AIFV's redundancy against the largest probability: on random sources, at worst, and on the viewer's source.
pub fn redundancy_panel(source: &Source, aifv_length: Option<f64>) -> Panel {
    static RANDOM_POINTS: OnceLock<Vec<(f64, f64)>> = OnceLock::new();
    let random = RANDOM_POINTS.get_or_init(random_points).clone();
    // If no probability reaches ½, the redundancy is at most ¼.
    let bound = vec![(0.0, 0.25), (0.5, 0.25)];
    let worst = (100..=200).map(|step| f64::from(step) / 200.0).map(|x| (x, worst_redundancy(x))).collect();
    let own = aifv_length.map(|length| redundancy_point(source, length)).into_iter().collect();
    let curves = vec![
        (t!("compare-key-random"), Series { points: random, colour: Colour::Line, stroke: Stroke::Dots }),
        (t!("compare-key-bound"), Series { points: bound, colour: Colour::Accent, stroke: Stroke::Dashed }),
        (t!("compare-key-worst"), Series { points: worst, colour: Colour::Accent, stroke: Stroke::Solid }),
        (t!("compare-key-own"), Series { points: own, colour: Colour::Flag, stroke: Stroke::Spot }),
    ];
    let x_axis = Axis::linear(t!("compare-axis-largest"), 0.0..1.0);
    let y_axis = Axis::linear(t!("compare-axis-redundancy"), 0.0..0.52);
    chart_panel("survey", t!("compare-panel-redundancy"), x_axis, y_axis, curves).hero()
}

/// AIFV's greatest redundancy when the largest probability is x, for x ≥ ½ (Hu, Yamamoto and Honda, 2017).
fn worst_redundancy(x: f64) -> f64 {
    let is_below_golden_ratio = x * x + x < 1.0;
    let length = if is_below_golden_ratio { x * x - 2.0 * x + 2.0 } else { (2.0 + x - 2.0 * x * x) / (1.0 + x) };
    length - entropy(&[x, 1.0 - x])
}

/// The source's largest probability, and the redundancy of a code that has this mean length.
fn redundancy_point(source: &Source, length: f64) -> (f64, f64) {
    let largest = source.probabilities().iter().copied().fold(0.0, f64::max);
    (largest, length - source.entropy())
}

/// A point for each random source. They have from 2 to 6 symbols.
fn random_points() -> Vec<(f64, f64)> {
    let mut numbers = uniform(RANDOM_SEED);
    let point = |index: usize| {
        let symbols = 2 + index % 5;
        // The fourth power makes many of the sources skewed.
        let weights = numbers.by_ref().take(symbols).map(|number| 1 + (1e5 * number.powi(4)) as u64);
        let source = source_of_weights(weights)?;
        let code = aifv(&source).ok()?;
        Some(redundancy_point(&source, code.length(&source)))
    };
    (0..RANDOM_SOURCES).filter_map(point).collect()
}

fn source_of_weights(weights: impl Iterator<Item = u64>) -> Option<Source> {
    Source::from_counts(weights.enumerate().map(|(index, weight)| (index.to_string(), weight))).ok()
}

/// The entropy of one source of a family, and three codes' mean lengths on it, in bits per symbol.
struct FamilyMember {
    symbols: usize,
    entropy: f64,
    huffman: f64,
    huffman_on_pairs: f64,
    aifv: f64,
}

/// Measures the sources whose probabilities are in the ratio of this power of 1, 2, …, n.
fn measure_family(power: u32) -> Vec<FamilyMember> {
    let member = |symbols: usize| {
        let source = source_of_weights((1..=symbols as u64).map(|t| t.pow(power)))?;
        let pairs = source.extension(2);
        Some(FamilyMember {
            symbols,
            entropy: source.entropy(),
            huffman: huffman(&source).length(&source),
            huffman_on_pairs: huffman(&pairs).length(&pairs) / 2.0,
            aifv: aifv(&source).map_or(0.0, |code| code.length(&source)),
        })
    };
    (2..=LARGEST_ALPHABET).filter_map(member).collect()
}

/// Two charts against the number of symbols: one of the mean lengths L, and one of the redundancies L − H.
pub fn family_panels(family: SourceFamily) -> Vec<Panel> {
    static LINEAR: OnceLock<Vec<FamilyMember>> = OnceLock::new();
    static SQUARE: OnceLock<Vec<FamilyMember>> = OnceLock::new();
    let (members, weights) = match family {
        SourceFamily::Linear => (LINEAR.get_or_init(|| measure_family(1)), "1, 2, …, n"),
        SourceFamily::Square => (SQUARE.get_or_init(|| measure_family(2)), "1, 4, …, n²"),
    };
    let panel = |id: &'static str, quantity: &str, axis_label: String, baseline: fn(&FamilyMember) -> f64| {
        let curves = family_curves(members, baseline);
        let heights = curves.iter().flat_map(|(_, series)| &series.points).map(|&(_, height)| height);
        let y_axis = Axis::around(axis_label, heights);
        let x_axis = Axis::counting(t!("axis-alphabet"), LARGEST_ALPHABET);
        chart_panel(id, t!("compare-panel-family", quantity = quantity, weights = weights), x_axis, y_axis, curves)
    };
    vec![
        panel("lengths", "L", t!("axis-rate", radix = 2), |_| 0.0),
        panel("excess", "L − H", t!("compare-axis-redundancy"), |member| member.entropy).hero(),
    ]
}

/// The entropy and the three mean lengths, each less `baseline`, with their names.
fn family_curves(members: &[FamilyMember], baseline: fn(&FamilyMember) -> f64) -> Vec<(String, Series)> {
    let curve = |value: fn(&FamilyMember) -> f64, colour: Colour, stroke: Stroke| {
        let points = members.iter().map(|member| (member.symbols as f64, value(member) - baseline(member)));
        Series { points: points.collect(), colour, stroke }
    };
    vec![
        ("H".to_owned(), curve(|member| member.entropy, Colour::Ink, Stroke::Dashed)),
        (t!("method-huffman"), curve(|member| member.huffman, Colour::Flag, Stroke::Solid)),
        (t!("method-pairs"), curve(|member| member.huffman_on_pairs, Colour::Symbol(2), Stroke::Dots)),
        (t!("method-aifv"), curve(|member| member.aifv, Colour::Accent, Stroke::Solid)),
    ]
}

/// A chart of these curves, with their names in its legend.
fn chart_panel(id: &'static str, title: String, x_axis: Axis, y_axis: Axis, curves: Vec<(String, Series)>) -> Panel {
    let (keys, series) =
        curves.into_iter().map(|(name, series)| (series.stroke.key(series.colour, name), series)).unzip();
    Panel::chart(id, title, Chart::new(x_axis, y_axis, series)).with_legend(keys)
}
