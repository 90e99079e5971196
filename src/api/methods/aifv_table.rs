//! `aifv` with a `table`: the user's own trees, checked against the definition of an AIFV code and then measured.

use crate::api::arguments::Arguments;
use crate::api::error::refuse;
use crate::api::limits;
use crate::api::method_spec::MethodResult;
use crate::api::tree_code::CodeInput;
use crate::coding::aifv::typed::{self, Rule, TableError};
use crate::coding::code::Radix;
use crate::coding::limits::TABLE_WORD_DIGITS;
use crate::coding::source::{Source, excerpt, visible};

pub fn answer(arguments: &mut Arguments, table: &str, radix: Radix) -> MethodResult {
    let source = arguments.source_of_size(1..=limits::SMALL_SOURCE_SYMBOLS)?;
    let message = arguments.message(&source)?;
    match typed::parse(table, &source, radix) {
        Ok(code) => CodeInput { source, message }.report(&code, arguments),
        Err(TableError(tree, rule)) => refuse!("in T{tree} of \"table\", {}", describe(rule, &source, radix)),
    }
}

fn describe(broken: Rule, source: &Source, radix: Radix) -> String {
    let name = |symbol: usize| format!("“{}”", excerpt(&visible(&source.names()[symbol])));
    let radix = radix.get();
    match broken {
        Rule::Unreadable(text) => format!(
            "“{text}” is not an entry; write a=01, a=λ or a=11/1, with at most {TABLE_WORD_DIGITS} digits below {radix}"
        ),
        Rule::Unknown(text) => format!("“{text}” is not in the source"),
        Rule::Repeated(symbol) => format!("{} has two words", name(symbol)),
        Rule::Missing(symbol) => format!("{} has no word", name(symbol)),
        Rule::TooManyTrees(most) => format!("there is a tree too many: the limit in radix {radix} is {most}"),
        Rule::NoSuchTree(symbol) => format!("{} leads to a tree that is not in the table", name(symbol)),
        Rule::SameWord(one, other) => format!("{} and {} have the same word", name(one), name(other)),
        Rule::BelowLeaf(leaf, other) => {
            format!("{} is a leaf, but its word starts that of {}", name(leaf), name(other))
        }
        Rule::BelowMaster(master, other, degree) => format!(
            "the word of {} goes on below the master {} with digits that T{degree} can start with",
            name(other),
            name(master)
        ),
        Rule::Start(symbol) => {
            format!("the output for {} can start with digits that this tree must avoid", name(symbol))
        }
    }
}
