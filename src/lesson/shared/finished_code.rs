//! A finished prefix code, with its tree, its table and its statistics.
//!
//! A lesson that constructs a prefix code makes a [`FinishedCode`] when it opens. It uses it for its own frames, and
//! hands it to [`super::prefix_run::PrefixRun`] for the steps that encode and decode a message.

use std::rc::Rc;

use super::code_view;
use super::figures::digit_figures;
use super::panels::{ROWS_ON_STAGE, tree_rows};
use super::workings;
use crate::coding::code::{Codeword, TreeCode};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{Frame, Listing, SideTable, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::number::{self, decimals};
use crate::lesson::working::Working;
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::{Emphasis, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;

/// A prefix code for a source, and what the lessons show of it.
pub struct FinishedCode {
    pub alphabet: Alphabet,
    pub code: Rc<TreeCode>,
    /// The picture of the code's tree, with nothing highlighted.
    pub tree: Tree,
    /// The mean length of a codeword, in the code's digits.
    pub length: f64,
    /// The source's entropy, in the code's digits.
    pub entropy: f64,
    /// The statistics to show beside the stage.
    pub figures: Vec<Stat>,
    /// The code's table, if it is too long for the stage. It is then shown beside the stage, where it can scroll.
    long_table: Option<Rc<SideTable>>,
}

impl FinishedCode {
    /// `code` has one tree, and `tree` is the lesson's picture of it, in which each child's index is its digit.
    pub fn new(alphabet: Alphabet, code: TreeCode, tree: Tree) -> Self {
        let length = code.length(&alphabet.source);
        let entropy = alphabet.source.entropy() / code.radix().bits();
        let mut figures = digit_figures(entropy, length, code.radix());
        figures.push(Stat::number(t!("figure-efficiency"), entropy / length));
        let long_table = if alphabet.len() > ROWS_ON_STAGE {
            let cells = |symbol: usize| vec![code.trees()[0][symbol].to_string()];
            Some(Rc::new(code_view::symbol_table(&alphabet, vec![t!("column-codeword")], cells)))
        } else {
            None
        };
        Self { alphabet, code: Rc::new(code), tree, length, entropy, figures, long_table }
    }

    /// The digits of a symbol's codeword.
    pub fn word(&self, symbol: usize) -> &[u8] {
        self.code.trees()[0][symbol].digits()
    }

    /// A frame with these rows and the code's statistics. Symbols that `narration` mentions get their names and
    /// colours.
    pub fn frame(&self, rows: Vec<Row>, narration: &str, listing: Listing) -> Frame {
        Frame::new(rows, Narration::naming(&self.alphabet, narration), listing, self.figures.clone())
    }

    /// A frame that shows `tree` beside the code's table, above the row `below`. The symbols in `lit` are highlighted.
    pub fn table_frame(&self, tree: Tree, lit: &[usize], below: Row, narration: &str, listing: Listing) -> Frame {
        let table = if self.long_table.is_none() { Some(self.table(lit)) } else { None };
        let rows = tree_rows(tree, table, below);
        Frame { table: self.long_table.clone(), ..self.frame(rows, narration, listing) }
    }

    /// The workings of the code's figures.
    pub fn workings(&self) -> Vec<Working> {
        let mut all = workings::of_code(&self.alphabet, &self.code);
        all.push(workings::efficiency(self.entropy, self.length));
        all
    }

    /// The narration that presents the finished code, and compares its mean length with the entropy.
    pub fn conclusion(&self) -> String {
        t!(
            if self.alphabet.len() == 1 { "coding-one-symbol" } else { "coding-table" },
            radix = self.code.radix().get(),
            length = decimals(self.length),
            entropy = decimals(self.entropy),
            efficiency = format!("{:.2}", 100.0 * self.entropy / self.length)
        )
    }

    /// A row for each symbol: its probability, its codeword, and what it contributes to the mean length.
    fn table(&self, lit: &[usize]) -> Panel {
        let alphabet = &self.alphabet;
        let words = &self.code.trees()[0];
        let word_ems = words.iter().map(|word| 0.62 * word.digits().len() as f64).fold(4.0, f64::max).min(9.0) + 1.0;
        let row = |(symbol, word): (usize, &Codeword)| {
            let contribution = alphabet.source.probabilities()[symbol] * word.digits().len() as f64;
            let rest = [Cell::Strong(word.to_string()), Cell::Text(number::probability(contribution))];
            table::TableRow::new(symbol, alphabet.cells(symbol, rest), Emphasis::lit_if(lit.contains(&symbol)))
        };
        let columns = alphabet.columns([
            Column::new(t!("column-codeword"), word_ems, Align::Start),
            Column::new(t!("column-contribution"), 4.2, Align::Start),
        ]);
        let table = Table::new(columns, words.iter().enumerate().map(row).collect());
        Panel::table("table", t!("panel-code-table"), table)
    }
}
