//! Which code the settings ask for: an optimal one, the alphabetic one, or a typed table.

use std::rc::Rc;

use super::job::OptimalAifv;
use crate::coding::aifv::AifvKind;
use crate::coding::aifv::grafting::aifv_alphabetic;
use crate::coding::aifv::typed::{self, Rule, TableError};
use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::{Source, excerpt, visible};
use crate::lesson::Stall;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::shared::code_view::tree_name;
use crate::lesson::solver::Solver;
use crate::wording::t;

pub const ORIGIN: Setting = Setting::new("trees-from", SettingKind::Choice(&["optimal", "alphabetic", "table"]))
    .derived(|inputs| inputs.params.get(TABLE.name).map(|_| "table".to_owned()));
pub const TREES: Setting = Setting::new("trees", SettingKind::Number(2..=AifvKind::MOST as u64))
    .only_when("trees-from", &["optimal"])
    .derived(|inputs| Some((inputs.value(&RADIX).ok()? - 1).max(2).to_string()));
pub const RADIX: Setting = Setting::new("radix", SettingKind::Number(2..=AifvKind::MOST as u64))
    .only_when("trees-from", &["optimal", "table"]);
/// It starts from a code that needs no search, for the viewer to change.
pub const TABLE: Setting = Setting::new("table", SettingKind::Text)
    .fitting_one_source()
    .only_when("trees-from", &["table"])
    .derived(|inputs| {
        let (source, radix) = (inputs.source().ok()?, inputs.radix().ok()?);
        let code = if radix == Radix::BINARY {
            crate::aifv_simple(&source)
        } else {
            crate::huffman_with_radix(&source, radix)
        };
        Some(typed::spell(&code, &source))
    });

/// The message that says why T0 has no master, which depends on how the code was made.
pub fn why_no_masters(inputs: &Inputs) -> &'static str {
    match inputs.value(&ORIGIN) {
        Ok(0) => "aifv-no-masters-optimal",
        Ok(1) => "aifv-no-masters-alphabetic",
        _ => "aifv-no-masters-typed",
    }
}

pub fn code(inputs: &Inputs, source: &Source, solver: &mut Solver) -> Result<Rc<TreeCode>, Stall> {
    match inputs.value(&ORIGIN)? {
        0 => {
            let (radix, trees) = (inputs.value(&RADIX)? as usize, inputs.value(&TREES)? as usize);
            let kind = if radix == 2 {
                AifvKind::with_trees(trees)
            } else {
                AifvKind::with_radix(radix).filter(|kind| kind.trees == trees)
            };
            let problem =
                || Problem { field: TREES.name, text: t!("aifv-error-both", radix = radix, trees = radix - 1) };
            Ok(solver.solve(OptimalAifv { source: source.ranked(), kind: kind.ok_or_else(problem)? })??)
        }
        1 => Ok(Rc::new(aifv_alphabetic(source))),
        _ => {
            let radix = inputs.value(&RADIX).and(inputs.radix())?;
            let code = typed::parse(&inputs.text(TABLE.name), source, radix);
            Ok(Rc::new(code.map_err(|error| Problem { field: TABLE.name, text: broken_rule(error, source, radix) })?))
        }
    }
}

/// What follows a master that leads to `next`, if a longer word is meant.
pub fn way_down(code: &TreeCode, next: usize) -> String {
    let (length, digits) = code.continuation(next);
    if digits.len() > 1 { t!("aifv-digit-below", digit = digits.end) } else { digits.start.to_string().repeat(length) }
}

fn broken_rule(TableError(tree, rule): TableError, source: &Source, radix: Radix) -> String {
    let name = |symbol: usize| excerpt(&visible(&source.names()[symbol]));
    let way = |next: usize| way_down(&TreeCode::with_radix(Vec::new(), radix), next);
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
        Rule::Start(symbol) => t!(
            if radix == Radix::BINARY { "aifv-rule-start" } else { "aifv-rule-first-digit" },
            name = name(symbol),
            way = way(tree)
        ),
    };
    t!("aifv-error-table", tree = tree_name(tree), fault = fault)
}
