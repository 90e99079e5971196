//! The code that the viewer has typed as a table, or the rule that it breaks.

use super::settings::{RADIX, TABLE};
use crate::coding::aifv::typed::{self, Rule, TableError};
use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::{Source, excerpt, visible};
use crate::lesson::inputs::{Inputs, Problem};
use crate::lesson::shared::code_view::{describe_continuation, tree_name};
use crate::wording::t;

pub fn read_typed_code(inputs: &Inputs, source: &Source) -> Result<TreeCode, Problem> {
    // This lesson allows fewer radixes than `Inputs::radix` does, so its own range is checked first.
    inputs.value(&RADIX)?;
    let radix = inputs.radix()?;
    typed::parse(&inputs.text(TABLE.name), source, radix)
        .map_err(|error| Problem { field: TABLE.name, text: explain_table_error(error, source, radix) })
}

/// Says which rule of an AIFV code the typed table breaks, and in which tree.
fn explain_table_error(TableError(tree, rule): TableError, source: &Source, radix: Radix) -> String {
    let name = |symbol: usize| excerpt(&visible(&source.names()[symbol]));
    // The continuations of a typed code depend only on its radix, so a code with no trees can give them.
    let empty_code = TreeCode::with_radix(Vec::new(), radix);
    let way = |next_tree: usize| describe_continuation(&empty_code, next_tree);
    let fault = match rule {
        Rule::Unreadable(text) => t!("aifv-rule-unreadable", text = text, radix = radix.get()),
        Rule::Unknown(text) => t!("aifv-rule-unknown", name = text),
        Rule::Repeated(symbol) => t!("aifv-rule-repeated", name = name(symbol)),
        Rule::Missing(symbol) => t!("aifv-rule-missing", name = name(symbol)),
        Rule::TooManyTrees(most) => t!("aifv-rule-trees", most = most, radix = radix.get()),
        Rule::NoSuchTree(symbol) => t!("aifv-rule-no-tree", name = name(symbol)),
        Rule::SameWord(one, other) => t!("aifv-rule-same", name = name(one), other = name(other)),
        Rule::BelowLeaf(one, other) => t!("aifv-rule-leaf", name = name(one), other = name(other)),
        Rule::BelowMaster(one, other, degree) => {
            t!("aifv-rule-master", name = name(one), other = name(other), degree = degree, way = way(degree))
        }
        Rule::Start(symbol) => {
            let key = if radix == Radix::BINARY { "aifv-rule-start" } else { "aifv-rule-first-digit" };
            t!(key, name = name(symbol), way = way(tree))
        }
    };
    t!("aifv-error-table", tree = tree_name(tree), fault = fault)
}
