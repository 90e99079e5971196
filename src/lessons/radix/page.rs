//! The parts that a step is made of, which are the same in both directions.

use super::numeral_diagram::NumeralDiagram;
use crate::lesson::frame::Listing;
use crate::scene::Panel;

/// What one step shows. The stage has the numeral at the top, then the tables, and then the formula.
pub struct RadixPage {
    pub numeral: NumeralDiagram,
    pub tables: Vec<Panel>,
    /// How many rows the longest table on show has.
    pub table_rows: usize,
    pub formula_title: String,
    pub explanation: RadixExplanation,
    pub listing: Listing,
}

/// What a step does, in words and as an equation.
pub struct RadixExplanation {
    pub narration: String,
    pub formula: String,
}
