//! A name for something in the picture, so that a formula can point at it or a motion can start from it.

use super::drawing::Mark;

/// Something on the stage. It need not be on show: its panel may be put away, or its node folded.
#[derive(Debug, Clone, PartialEq)]
pub enum Place {
    /// Every mark of the source symbol with this index, in any panel.
    Symbol(usize),
    /// The whole panel with this id.
    Panel(&'static str),
    /// In the panel with this id, the mark with this id, and any whose id goes on from it with a hyphen.
    Mark(&'static str, String),
}

impl Place {
    pub fn mark(panel: &'static str, id: impl Into<String>) -> Self {
        Self::Mark(panel, id.into())
    }

    /// The node of a tree that has this [`super::tree::Node::id`].
    pub fn node(panel: &'static str, id: usize) -> Self {
        Self::mark(panel, format!("node{id}"))
    }

    /// All the cells in the row of a table that has this [`super::table::TableRow::id`].
    pub fn row(panel: &'static str, id: usize) -> Self {
        Self::mark(panel, format!("row{id:08}"))
    }

    /// One cell of that row. The first column is number 0.
    pub fn cell(panel: &'static str, row_id: usize, column: usize) -> Self {
        Self::mark(panel, format!("row{row_id:08}-{column}"))
    }

    /// The id of its panel, unless it may be in any.
    pub fn panel(&self) -> Option<&'static str> {
        match self {
            Self::Symbol(_) => None,
            Self::Panel(panel) | Self::Mark(panel, _) => Some(panel),
        }
    }

    /// Whether this mark, which is in the panel with the id `panel`, belongs to the place.
    pub fn holds(&self, panel: &str, mark: &Mark) -> bool {
        match self {
            Self::Symbol(symbol) => mark.symbol == Some(*symbol),
            Self::Panel(own) => *own == panel,
            Self::Mark(own, id) => {
                *own == panel && mark.id.strip_prefix(id).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
            }
        }
    }
}
