//! The description of a scene: rows of panels, each of which has a title and one figure.
//!
//! Heights are in the units of [`super::drawing`]. [`super::stage`] works out where each panel goes.

use std::rc::Rc;

use super::diagram::Diagram;
use super::motion::Motion;
use super::{chart, legend, table, tape, tree};
use crate::wording::t;

/// Everything that the stage shows at one step, as rows from top to bottom.
pub struct Scene {
    pub rows: Vec<Row>,
    /// Whether some results are missing, because the work is still going on or was stopped. Every export then says so.
    pub is_partial: bool,
    /// How the picture comes about from the one before, where that is more than everything moving at once.
    pub motions: Vec<Motion>,
}

impl Scene {
    /// The rows must have at least one panel among them.
    pub fn new(rows: Vec<Row>) -> Self {
        Self { rows, is_partial: false, motions: Vec::new() }
    }

    /// Makes every tree grow in this direction.
    pub fn turn_trees(&mut self, direction: tree::TreeDirection) {
        for panel in self.rows.iter_mut().flat_map(|row| &mut row.panels) {
            if let Figure::Tree(tree) = &mut panel.figure
                && tree.direction != direction
            {
                Rc::make_mut(tree).direction = direction;
            }
        }
    }

    pub fn panels(&self) -> impl Iterator<Item = &Panel> {
        self.rows.iter().flat_map(|row| &row.panels)
    }
}

/// How much a panel matters at a step, from the most to the least. The stage shows as many as fit, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Prominence {
    /// The step is about this panel. Two that only make sense together may both be heroes.
    Hero,
    Usual,
    /// It is the first to give way on a small stage.
    Minor,
    /// It is put away until the viewer asks for it, however large the stage is.
    OnRequest,
}

/// Panels that stand side by side. On a narrow stage they wrap.
pub struct Row {
    /// A row with no height takes an equal share of the height that the other rows leave.
    pub height: Option<f64>,
    pub panels: Vec<Panel>,
}

impl Row {
    /// A row that takes the height that the fixed rows leave.
    pub fn filling(panels: Vec<Panel>) -> Self {
        Self { height: None, panels }
    }

    /// A row of this height, titles included.
    pub fn fixed(height: f64, panels: Vec<Panel>) -> Self {
        Self { height: Some(height), panels }
    }

    /// A low row with one panel, tall enough for a tape or a bar of intervals.
    pub fn strip(panel: Panel) -> Self {
        Self::fixed(92.0, vec![panel])
    }

    /// A row with one line of legend keys, for keys that apply to several panels.
    pub fn legend(keys: Vec<legend::Key>) -> Self {
        Self::fixed(20.0, vec![Panel::new("legend", String::new(), Figure::Legend(keys))])
    }
}

/// A figure with its title and legend.
pub struct Panel {
    /// Unique in its scene. A panel keeps its id from frame to frame, so that its marks move instead of being replaced.
    pub id: &'static str,
    /// An empty title takes no room.
    pub title: String,
    pub figure: Figure,
    /// The keys that are drawn under the figure.
    pub legend: Vec<legend::Key>,
    /// Its width, relative to the shares of the other panels in its row.
    pub share: f64,
    /// The least height at which it is drawn well, unless its row has a fixed height.
    pub least_height: f64,
    pub prominence: Prominence,
    /// Whether to draw a border round it, to show where this step happens.
    pub is_active: bool,
}

impl Panel {
    /// A panel with any kind of figure, a share of 1 and no legend.
    pub fn new(id: &'static str, title: String, figure: Figure) -> Self {
        Self {
            id,
            title,
            figure,
            legend: Vec::new(),
            share: 1.0,
            least_height: 310.0,
            prominence: Prominence::Usual,
            is_active: false,
        }
    }

    /// A panel that shows a tree or a forest.
    pub fn tree(id: &'static str, title: String, tree: tree::Tree) -> Self {
        Self::new(id, title, Figure::Tree(Rc::new(tree)))
    }

    /// A panel that shows a table.
    pub fn table(id: &'static str, title: String, table: table::Table) -> Self {
        Self::new(id, title, Figure::Table(table))
    }

    /// A panel that shows a tape of symbols and digits.
    pub fn tape(id: &'static str, title: String, tape: tape::Tape) -> Self {
        Self::new(id, title, Figure::Tape(tape))
    }

    /// A panel that shows a line chart.
    pub fn chart(id: &'static str, title: String, chart: chart::Chart) -> Self {
        Self::new(id, title, Figure::Chart(Rc::new(chart)))
    }

    /// A panel that shows any other figure, such as a lesson's own.
    pub fn diagram(id: &'static str, title: String, diagram: impl Diagram + 'static) -> Self {
        Self::new(id, title, Figure::Diagram(Box::new(diagram)))
    }

    /// Sets its width, relative to the other panels in its row.
    pub fn with_share(self, share: f64) -> Self {
        Self { share, ..self }
    }

    /// Sets the least height at which it is drawn well.
    pub fn with_least_height(self, least_height: f64) -> Self {
        Self { least_height, ..self }
    }

    pub fn with_prominence(self, prominence: Prominence) -> Self {
        Self { prominence, ..self }
    }

    /// Makes it the panel that the step is about.
    pub fn hero(self) -> Self {
        self.with_prominence(Prominence::Hero)
    }

    /// Makes it the first to give way on a small stage.
    pub fn minor(self) -> Self {
        self.with_prominence(Prominence::Minor)
    }

    /// Puts it away until the viewer asks for it.
    pub fn on_request(self) -> Self {
        self.with_prominence(Prominence::OnRequest)
    }

    /// Whether it holds only keys, which explain the other panels.
    pub fn is_legend(&self) -> bool {
        matches!(self.figure, Figure::Legend(_))
    }

    /// Sets the keys that are drawn under the figure.
    pub fn with_legend(self, legend: Vec<legend::Key>) -> Self {
        Self { legend, ..self }
    }

    /// What to call the panel in an export: its title, or the kind of its figure if it has no title.
    pub fn name(&self) -> String {
        if !self.title.is_empty() {
            return self.title.clone();
        }
        match self.figure {
            Figure::Table(_) => t!("sheet-table"),
            Figure::Chart(_) | Figure::Bars(_) => t!("sheet-chart"),
            Figure::Tape(_) => t!("sheet-tape"),
            _ => t!("sheet-figure"),
        }
    }
}

/// What a panel shows. A new kind of figure implements [`Diagram`], and needs no variant here.
pub enum Figure {
    Tree(Rc<tree::Tree>),
    Table(table::Table),
    Tape(tape::Tape),
    Diagram(Box<dyn Diagram>),
    Chart(Rc<chart::Chart>),
    Bars(chart::Bars),
    /// Keys that apply to several panels.
    Legend(Vec<legend::Key>),
}

impl Figure {
    /// Whether it is sure to use whatever height it is given. A tape has one height, and a diagram may have too.
    pub(super) fn fills_any_height(&self) -> bool {
        matches!(self, Self::Tree(_) | Self::Table(_) | Self::Chart(_) | Self::Bars(_))
    }
}
