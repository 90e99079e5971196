//! `poisson`: the code that delivers most when symbols arrive at random, and each cuts off the word before it.

use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::caller::Caller;
use crate::api::error::{RequestError, refuse};
use crate::api::limits;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::tree_code::{CODE_KEYS, CodeInput};
use crate::coding::code::{Radix, TreeCode};
use crate::coding::poisson::arrivals::Arrivals;
use crate::coding::poisson::bounds::Unit;
use crate::coding::poisson::search::{self, ExhaustiveSearch};
use crate::coding::poisson::{Channel, lengths, merge, weights};
use crate::coding::source::Source;

pub const METHODS: &[MethodSpec] = &[MethodSpec {
    name: "poisson",
    keys: &[CODE_KEYS, &["arrival-rate", "channel-rate", "search", "bounds", "arrivals", "seed"]],
    answer,
}];

/// The exact construction needs no search.
const SEARCHES: [(&str, Option<ExhaustiveSearch>); 4] = [
    ("exact", None),
    ("all", Some(ExhaustiveSearch::All)),
    ("sorted", Some(ExhaustiveSearch::Sorted)),
    ("recurrence", Some(ExhaustiveSearch::Recurrence)),
];

struct BestCode {
    code: TreeCode,
    /// In nats for each symbol that arrives.
    information: f64,
    trees_evaluated: u64,
}

fn answer(arguments: &mut Arguments) -> MethodResult {
    let channel = Channel {
        arrival_rate: read_rate(arguments, "arrival-rate")?,
        digit_rate: read_rate(arguments, "channel-rate")?,
    };
    let search = arguments.choice("search", &SEARCHES)?;
    let wants_bounds = arguments.switch("bounds")?;
    arguments.require_with("seed", "arrivals")?;
    let arrivals = arguments.whole_number("arrivals", 1..=limits::ARRIVALS)?;
    let seed = arguments.whole_number("seed", 0..=u32::MAX as usize)?.unwrap_or(1) as u32;
    let input = CodeInput::read(arguments)?;

    let weights = weights(input.source.probabilities());
    let best = match search {
        None => merge_exactly(&weights, channel),
        Some(search) => search_exhaustively(search, &weights, channel, arguments.caller)?,
    };
    let mut report = input
        .report(&best.code, arguments)?
        .with("delivered_information", best.information)
        .with("trees_evaluated", best.trees_evaluated);
    if wants_bounds {
        let bound = |unit: Unit| unit.bound(&weights, channel).information;
        report = report.with("bounds", json!({"bits": bound(Unit::Bits), "nats": bound(Unit::Nats)}));
    }
    if let Some(count) = arrivals {
        let arrivals = Arrivals::new(&input.source, channel, seed, count);
        report = report.with("simulation", simulate(&arrivals, &input.source, &best.code));
    }
    Ok(report)
}

fn read_rate(arguments: &Arguments, key: &str) -> Result<f64, RequestError> {
    let expected = r#"a number above zero, such as 2 or "1/3", within the limits of 1e-300 and 1e300"#;
    let rate = arguments.real_number(key, expected, 1e-300..=1e300)?;
    rate.ok_or_else(|| arguments.missing(&[key]))
}

fn merge_exactly(weights: &[f64], channel: Channel) -> BestCode {
    let code = merge::construct(weights, channel).code(Radix::BINARY);
    BestCode { information: channel.information(weights, &lengths(&code)), code, trees_evaluated: 1 }
}

fn search_exhaustively(
    search: ExhaustiveSearch,
    weights: &[f64],
    channel: Channel,
    caller: Caller,
) -> Result<BestCode, RequestError> {
    let count = search.count(weights.len());
    if count.trees > f64::from(limits::POISSON_TREES) {
        let trees = match count.trees {
            trees if count.is_lower_bound => format!("more than 1e{}", trees.log10().floor()),
            trees @ ..1e15 => trees.to_string(),
            trees => format!("about {trees:.1e}"),
        };
        refuse!(
            "for {} symbols this search would evaluate {trees} trees, and the limit is {}; use {}, \
             which finds the same optimum at once",
            weights.len(),
            limits::POISSON_TREES,
            caller.setting("search", "exact"),
        );
    }
    let found = search.run(weights, channel, |_| ());
    let code = search::code(&found.lengths, weights);
    Ok(BestCode { code, information: found.information, trees_evaluated: found.trees })
}

fn simulate(arrivals: &Arrivals, source: &Source, code: &TreeCode) -> Value {
    let count = arrivals.symbols.len();
    let total = arrivals.deliveries(source, &lengths(code))[count];
    json!({"arrivals": count, "lost": total.lost, "delivered_information": total.nats / count as f64})
}
