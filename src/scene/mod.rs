//! What a picture is. A lesson describes a [`Scene`] of figures; [`stage::arrange`] turns it into
//! marks with stable ids for one size of screen; the view moves the marks.

pub mod chart;
pub mod drawing;
pub mod export;
pub mod extent;
pub mod formula;
pub mod intervals;
pub mod legend;
mod palette;
pub mod rounds;
pub mod stage;
pub mod table;
pub mod tape;
pub mod text;
pub mod tree;

use std::rc::Rc;

use drawing::{Mark, Size};
use export::Tabulate;

/// Rows of panels. On a narrow screen every panel gets a row to itself.
pub struct Scene {
    pub rows: Vec<Row>,
    /// Whether some results are missing, as the work is still going on or was stopped. Every export then says so.
    pub is_partial: bool,
}

pub struct Row {
    /// `None` takes an even share of the height that the fixed rows leave.
    pub height: Option<f64>,
    pub panels: Vec<Panel>,
}

impl Row {
    pub fn filling(panels: Vec<Panel>) -> Self {
        Self { height: None, panels }
    }

    pub fn fixed(height: f64, panels: Vec<Panel>) -> Self {
        Self { height: Some(height), panels }
    }

    /// The usual row under a tree, as tall as a tape.
    pub fn strip(panel: Panel) -> Self {
        Self::fixed(92.0, vec![panel])
    }

    /// One line of keys that serve several panels.
    pub fn legend(keys: Vec<legend::Key>) -> Self {
        Self::fixed(20.0, vec![Panel::new("legend", String::new(), Figure::Legend(keys))])
    }
}

pub struct Panel {
    /// The same in every frame that has this panel.
    pub id: &'static str,
    pub title: String,
    pub figure: Figure,
    pub legend: Vec<legend::Key>,
    /// Its width against the others in its row.
    pub share: f64,
    /// Its height on a narrow screen, if its row has none of its own.
    pub stacked_height: f64,
    /// Whether it gives way to the other panels on a narrow screen.
    pub stacks_last: bool,
    /// Whether to frame it as the place to look.
    pub is_active: bool,
}

impl Panel {
    pub fn new(id: &'static str, title: String, figure: Figure) -> Self {
        Self {
            id,
            title,
            figure,
            legend: Vec::new(),
            share: 1.0,
            stacked_height: 310.0,
            stacks_last: false,
            is_active: false,
        }
    }

    pub fn tree(id: &'static str, title: String, tree: tree::Tree) -> Self {
        Self::new(id, title, Figure::Tree(Rc::new(tree)))
    }

    pub fn table(id: &'static str, title: String, table: table::Table) -> Self {
        Self::new(id, title, Figure::Table(table))
    }

    pub fn tape(id: &'static str, title: String, tape: tape::Tape) -> Self {
        Self::new(id, title, Figure::Tape(tape))
    }

    pub fn chart(id: &'static str, title: String, chart: chart::Chart) -> Self {
        Self::new(id, title, Figure::Chart(Rc::new(chart)))
    }

    pub fn diagram(id: &'static str, title: String, diagram: impl Diagram + 'static) -> Self {
        Self::new(id, title, Figure::Diagram(Box::new(diagram)))
    }

    pub fn with_share(self, share: f64) -> Self {
        Self { share, ..self }
    }

    pub fn with_stacked_height(self, stacked_height: f64) -> Self {
        Self { stacked_height, ..self }
    }

    pub fn stacking_last(self) -> Self {
        Self { stacks_last: true, ..self }
    }

    pub fn with_legend(self, legend: Vec<legend::Key>) -> Self {
        Self { legend, ..self }
    }
}

/// A figure that needs nothing but its own room.
pub trait Diagram: Tabulate {
    fn draw(&self, room: Size) -> Vec<Mark>;

    /// A tape that is part of it, and how far down that starts. An export marks where the tape goes on.
    fn tape(&self) -> Option<(&tape::Tape, f64)> {
        None
    }
}

pub enum Figure {
    Tree(Rc<tree::Tree>),
    Table(table::Table),
    Tape(tape::Tape),

    Diagram(Box<dyn Diagram>),
    Chart(Rc<chart::Chart>),
    Bars(chart::Bars),
    /// A legend that serves several panels.
    Legend(Vec<legend::Key>),
}
