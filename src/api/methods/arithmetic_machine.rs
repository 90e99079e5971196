//! `arithmetic-machine`: the finite-precision arithmetic code, as a state machine.

use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::error::{RequestError, refuse};
use crate::api::limits;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::Report;
use crate::api::tree_code::CODE_KEYS;
use crate::coding::arithmetic::grouping::{self, GroupingError};
use crate::coding::arithmetic::machine::Machine;
use crate::coding::code::{Radix, spell};
use crate::coding::source::Source;

pub const METHODS: &[MethodSpec] =
    &[MethodSpec { name: "arithmetic-machine", keys: &[CODE_KEYS, &["precision", "grouping"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    let precision = arguments.whole_number("precision", 2..=4)?.unwrap_or(2) as u32;
    let source = arguments.source_of_size(2..=limits::SMALL_SOURCE_SYMBOLS)?;
    let groups = match arguments.string("grouping")? {
        Some(text) => grouping::parse(text, &source).map_err(bad_grouping)?,
        None => grouping::default_for(&source),
    };
    let message = arguments.message(&source)?;

    let machine = Machine::new(groups, precision);
    let report = Report::of_source(&source, Radix::BINARY, source.entropy() + machine.redundancy())
        .with("precision", precision)
        .with("grouping", grouping::spell(&machine.grouping, &source))
        .with("states", list_states(&machine, &source));
    let Some(message) = message else { return Ok(report) };

    let moves: usize = message.iter().map(|&symbol| machine.move_count(symbol)).sum();
    if moves > limits::ENCODED_DIGITS {
        refuse!("the message would take {moves} moves of the machine, and the limit is {}", limits::ENCODED_DIGITS);
    }
    let bits = machine.encode(&message, |_, _, _| ());
    arguments.check_encoded_length(bits.len())?;
    Ok(report.with_encoded(&bits))
}

fn list_states(machine: &Machine, source: &Source) -> Vec<Value> {
    let mut states = Vec::new();
    for (index, state) in machine.states.iter().enumerate() {
        let branches = state.branches.each_ref().map(|branch| {
            json!({
                // The grouping's first nodes are the symbols. A later node is a group, and has no name.
                "symbol": source.names().get(branch.side),
                "probability": branch.probability,
                "interval": [branch.part.start, branch.part.end],
                "bits": spell(&branch.bits),
                "next": branch.next,
            })
        });
        states.push(json!({
            "interval": [state.interval.start, state.interval.end],
            "waiting": machine.is_waiting(index),
            "share": state.share,
            "divergence": state.divergence,
            "branches": branches,
        }));
    }
    states
}

fn bad_grouping(error: GroupingError) -> RequestError {
    RequestError::new(match error {
        GroupingError::Unknown(name) => format!("“{name}” in \"grouping\" is not in the source"),
        GroupingError::Repeated(name) => format!("“{name}” is in \"grouping\" twice"),
        GroupingError::Missing(name) => format!("“{name}” is not in \"grouping\""),
        GroupingError::Unbalanced => "the brackets in \"grouping\" do not pair up".to_owned(),
    })
}
