//! The viewing part of a session: which panels and side columns the viewer wants to see.

use crate::lesson::params::Params;
use crate::scene::stage::PanelChoice;

/// A link's list of panels is read only as far as this. No scene has as many.
const MOST_PANELS: usize = 16;
/// No panel has a longer id.
const LONGEST_ID: usize = 24;

/// A column beside the stage.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SideColumn {
    Inputs,
    /// The pseudocode, the figures and the table.
    Details,
}

impl SideColumn {
    fn name(self) -> &'static str {
        match self {
            Self::Inputs => "inputs",
            Self::Details => "details",
        }
    }
}

/// What the viewer can ask of the stage. A panel is given by its id.
#[derive(Clone, Copy)]
pub enum ViewChange {
    /// Shows this panel alone, or with `None` all of them again.
    Focus(Option<&'static str>),
    /// Keeps this panel on show, or with `false` lets the stage decide again.
    Pin(&'static str, bool),
    Hide(&'static str),
    /// Folds a column away, or unfolds it.
    Fold(SideColumn),
    /// Keeps the pseudocode beside a presentation, or takes it away.
    TogglePseudocode,
}

#[derive(Clone, Default, PartialEq)]
pub struct Viewing {
    pub panels: PanelChoice,
    folded: Vec<String>,
    pub keeps_pseudocode: bool,
}

impl Viewing {
    /// Takes `focus`, `pin`, `hide`, `fold` and `pseudocode` out of a link's parameters.
    pub fn take_from(params: &mut Params) -> Self {
        let [focused, pinned, hidden, folded] = ["focus", "pin", "hide", "fold"].map(|name| {
            let list = params.remove(name).unwrap_or_default();
            let ids = list.split(',').filter(|id| (1..=LONGEST_ID).contains(&id.len()));
            ids.take(MOST_PANELS).map(str::to_owned).collect()
        });
        let keeps_pseudocode = params.remove("pseudocode").is_some_and(|value| value != "no");
        Self { panels: PanelChoice { focused, pinned, hidden }, folded, keeps_pseudocode }
    }

    pub fn write_to(&self, params: &mut Params) {
        let PanelChoice { focused, pinned, hidden } = &self.panels;
        for (name, list) in [("focus", focused), ("pin", pinned), ("hide", hidden), ("fold", &self.folded)] {
            if !list.is_empty() {
                params.set(name, list.join(","));
            }
        }
        if self.keeps_pseudocode {
            params.set("pseudocode", "yes");
        }
    }

    pub fn is_folded(&self, column: SideColumn) -> bool {
        self.folded.iter().any(|name| name == column.name())
    }

    pub fn change(&mut self, change: ViewChange) {
        match change {
            ViewChange::Focus(id) => self.panels.focused = id.into_iter().map(str::to_owned).collect(),
            ViewChange::Pin(id, is_pinned) => {
                self.panels.focused.clear();
                set_listed(&mut self.panels.hidden, id, false);
                set_listed(&mut self.panels.pinned, id, is_pinned);
            }
            ViewChange::Hide(id) => {
                self.change(ViewChange::Pin(id, false));
                set_listed(&mut self.panels.hidden, id, true);
            }
            ViewChange::Fold(column) => {
                let was_folded = self.is_folded(column);
                set_listed(&mut self.folded, column.name(), !was_folded);
            }
            ViewChange::TogglePseudocode => self.keeps_pseudocode = !self.keeps_pseudocode,
        }
    }
}

fn set_listed(list: &mut Vec<String>, id: &str, is_listed: bool) {
    list.retain(|other| other != id);
    if is_listed {
        list.push(id.to_owned());
    }
}
