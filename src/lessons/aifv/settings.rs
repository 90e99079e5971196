//! The lesson's settings, and the code that they ask for: an optimal one, the alphabetic one, or a typed one.

use std::rc::Rc;

use super::job::OptimalAifv;
use crate::coding::aifv::AifvKind;
use crate::coding::aifv::grafting::aifv_alphabetic;
use crate::coding::aifv::typed::{self, Rule, TableError};
use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::{Source, excerpt, visible};
use crate::lesson::Stall;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::shared::code_view::{describe_continuation, tree_name};
use crate::lesson::solver::Solver;
use crate::wording::t;

pub const VIEW: Setting = Setting::view(&["lesson", "proof"]);

/// A link that gives a table, and does not say where the code comes from, means that table.
pub const ORIGIN: Setting = Setting::new("trees-from", SettingKind::Choice(&["optimal", "alphabetic", "table"]))
    .derived(|inputs| inputs.params.get(TABLE.name).map(|_| "table".to_owned()));
/// Unless the viewer chooses, a binary code has two trees, and a code with K > 2 digits has K − 1.
pub const TREES: Setting = Setting::new("trees", SettingKind::Number(2..=AifvKind::MOST as u64))
    .only_when("trees-from", &["optimal"])
    .derived(|inputs| Some((inputs.value(&RADIX).ok()? - 1).max(2).to_string()));
pub const RADIX: Setting = Setting::new("radix", SettingKind::Number(2..=AifvKind::MOST as u64))
    .only_when("trees-from", &["optimal", "table"]);
/// The code as the viewer types it, with one tree on each line.
pub const TABLE: Setting = Setting::new("table", SettingKind::Text)
    .fitting_one_source()
    .only_when("trees-from", &["table"])
    .derived(starting_table);

/// The table that the viewer is given to change. It spells a code that needs no search, so it is there at once.
fn starting_table(inputs: &Inputs) -> Option<String> {
    let source = inputs.source().ok()?;
    let radix = inputs.radix().ok()?;
    let code =
        if radix == Radix::BINARY { crate::aifv_simple(&source) } else { crate::huffman_with_radix(&source, radix) };
    Some(typed::spell(&code, &source))
}

/// Where the code comes from.
#[derive(Clone, Copy)]
pub enum CodeOrigin {
    Optimal,
    Alphabetic,
    Typed,
}

impl CodeOrigin {
    pub fn read(inputs: &Inputs) -> Result<Self, Problem> {
        Ok(match inputs.value(&ORIGIN)? {
            0 => Self::Optimal,
            1 => Self::Alphabetic,
            _ => Self::Typed,
        })
    }

    /// Finds, builds or reads the code.
    pub fn code(self, inputs: &Inputs, source: &Source, solver: &mut Solver) -> Result<Rc<TreeCode>, Stall> {
        match self {
            Self::Optimal => {
                let solution = solver.solve(OptimalAifv { source: source.ranked(), kind: read_kind(inputs)? })?;
                Ok(solution?)
            }
            Self::Alphabetic => Ok(Rc::new(aifv_alphabetic(source))),
            Self::Typed => Ok(Rc::new(read_typed_code(inputs, source)?)),
        }
    }
}

/// The member of the AIFV family with the chosen radix and number of trees. Only a binary code has a choice of trees.
fn read_kind(inputs: &Inputs) -> Result<AifvKind, Problem> {
    let radix = inputs.value(&RADIX)? as usize;
    let trees = inputs.value(&TREES)? as usize;
    let kind = if radix == 2 {
        AifvKind::with_trees(trees)
    } else {
        AifvKind::with_radix(radix).filter(|kind| kind.trees == trees)
    };
    kind.ok_or_else(|| Problem { field: TREES.name, text: t!("aifv-error-both", radix = radix, trees = radix - 1) })
}

fn read_typed_code(inputs: &Inputs, source: &Source) -> Result<TreeCode, Problem> {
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
