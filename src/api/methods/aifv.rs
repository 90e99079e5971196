//! The AIFV family: the optimal codes and the rounds that find them, the two codes made without search, and a typed
//! table.

use serde_json::{Value, json};

use super::aifv_table;
use crate::api::arguments::Arguments;
use crate::api::caller::SolvedFor;
use crate::api::error::{RequestError, refuse};
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::tree_code::{CODE_KEYS, CodeInput, build_and_report};
use crate::coding::aifv::grafting::{aifv_alphabetic, aifv_simple};
use crate::coding::aifv::iteration::{PriceRound, shortest};
use crate::coding::aifv::{self, AifvKind, STARTING_PRICE};
use crate::coding::source::Source;
use crate::coding::{SolveError, limits, partition};

pub const METHODS: &[MethodSpec] = &[
    MethodSpec { name: "aifv", keys: &[CODE_KEYS, &["trees", "radix", "solver", "table"]], answer: answer_aifv },
    MethodSpec { name: "aifv-optimal", keys: &[CODE_KEYS, &["solver", "price"]], answer: answer_with_rounds },
    MethodSpec {
        name: "aifv-simple",
        keys: &[CODE_KEYS],
        answer: |arguments| build_and_report(arguments, aifv_simple),
    },
    MethodSpec {
        name: "aifv-alphabetic",
        keys: &[CODE_KEYS],
        answer: |arguments| build_and_report(arguments, aifv_alphabetic),
    },
];

/// How each round's trees are found.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TreeSolver {
    DynamicProgram,
    AStar,
    IntegerProgram,
}

impl TreeSolver {
    fn read(arguments: &Arguments) -> Result<Self, RequestError> {
        let options = [("dp", Self::DynamicProgram), ("astar", Self::AStar), ("ip", Self::IntegerProgram)];
        arguments.choice("solver", &options)
    }

    /// The rounds of the iteration for two binary trees, from this first price of a master.
    fn rounds(self, source: &Source, price: f64) -> Result<Vec<PriceRound>, SolveError> {
        let ranked = source.ranked();
        match self {
            Self::DynamicProgram => aifv::by_table(&ranked, price, |_, _| ()),
            Self::AStar => partition::aifv_by_search(&ranked, price, limits::PARTITION_BUDGET, |_, _| ()),
            Self::IntegerProgram => aifv::by_program(&ranked, price, |_, _| ()),
        }
    }
}

fn answer_aifv(arguments: &mut Arguments) -> MethodResult {
    arguments.forbid_together("trees", &["radix"])?;
    arguments.forbid_together("table", &["trees", "solver"])?;
    let with_trees = arguments.whole_number("trees", 2..=AifvKind::MOST)?.and_then(AifvKind::with_trees);
    let with_radix = arguments.whole_number("radix", 2..=AifvKind::MOST)?.and_then(AifvKind::with_radix);
    let kind = with_trees.or(with_radix).unwrap_or(AifvKind::PLAIN);
    if let Some(table) = arguments.string("table")? {
        return aifv_table::answer(arguments, table, kind.radix);
    }

    let solver = TreeSolver::read(arguments)?;
    let input = CodeInput::read(arguments)?;
    let code = if solver == TreeSolver::DynamicProgram {
        aifv::aifv_of_kind(&input.source, kind)
    } else if kind == AifvKind::PLAIN {
        solver.rounds(&input.source, STARTING_PRICE).map(shortest)
    } else {
        let name = arguments.string("solver")?.unwrap_or_default();
        let advice = arguments.caller.setting("solver", "dp");
        refuse!("the {name} solver builds codes of two binary trees only; use {advice}");
    };
    let code = code.map_err(|error| arguments.caller.advise(&error, SolvedFor::Aifv))?;
    input.report(&code, arguments)
}

fn answer_with_rounds(arguments: &mut Arguments) -> MethodResult {
    let solver = TreeSolver::read(arguments)?;
    let price = read_price(arguments)?;
    let input = CodeInput::read(arguments)?;
    let rounds =
        solver.rounds(&input.source, price).map_err(|error| arguments.caller.advise(&error, SolvedFor::Aifv))?;
    let mut listed: Vec<Value> = Vec::new();
    for round in &rounds {
        let mut entry =
            json!({"price": round.prices[1], "average_length": round.length, "next_price": round.updated_prices[1]});
        if solver == TreeSolver::AStar {
            entry["expansions"] = round.expansions.into();
        }
        listed.push(entry);
    }
    Ok(input.report(&shortest(rounds), arguments)?.with("rounds", listed))
}

/// The first price of a master node.
pub fn read_price(arguments: &Arguments) -> Result<f64, RequestError> {
    Ok(arguments.real_number("price", "a number from 0 to 1", 0.0..=1.0)?.unwrap_or(STARTING_PRICE))
}
