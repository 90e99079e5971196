//! A finished prefix code, with its tree and its table.

use std::rc::Rc;

use super::alphabet::Alphabet;
use super::code_view;
use super::figures::digit_figures;
use super::number::{self, decimals};
use super::panels::{ROWS_ON_STAGE, tree_rows};
use crate::coding::code::{Codeword, TreeCode};
use crate::lesson::frame::{Frame, Listing, SideTable, Stat};
use crate::lesson::narration::Narration;
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::{Emphasis, Tree};
use crate::scene::{Panel, Row};
use crate::wording::t;

pub struct FinishedCode {
    pub alphabet: Alphabet,
    pub code: Rc<TreeCode>,
    pub tree: Tree,
    /// Both in the code's digits.
    pub length: f64,
    pub entropy: f64,
    pub figures: Vec<Stat>,
    /// One too long for the stage goes beside it, where it scrolls.
    long_table: Option<Rc<SideTable>>,
}

impl FinishedCode {
    pub fn new(alphabet: Alphabet, code: TreeCode, tree: Tree) -> Self {
        let (length, entropy) = (code.length(&alphabet.source), alphabet.source.entropy() / code.radix().bits());
        let mut figures = digit_figures(entropy, length, code.radix());
        figures.push(Stat::number(t!("figure-efficiency"), entropy / length));
        let long_table = (alphabet.len() > ROWS_ON_STAGE).then(|| {
            Rc::new(code_view::symbol_table(&alphabet, vec![t!("column-codeword")], |symbol| {
                vec![code.trees()[0][symbol].to_string()]
            }))
        });
        Self { alphabet, code: Rc::new(code), tree, length, entropy, figures, long_table }
    }

    pub fn word(&self, symbol: usize) -> &[u8] {
        self.code.trees()[0][symbol].digits()
    }

    pub fn frame(&self, rows: Vec<Row>, narration: &str, listing: Listing) -> Frame {
        Frame::new(rows, Narration::naming(&self.alphabet, narration), listing, self.figures.clone())
    }

    /// The tree beside the code's table, with these symbols lit.
    pub fn table_frame(&self, tree: Tree, lit: &[usize], below: Row, narration: &str, listing: Listing) -> Frame {
        let rows = tree_rows(tree, self.long_table.is_none().then(|| self.table(lit)), below);
        Frame { table: self.long_table.clone(), ..self.frame(rows, narration, listing) }
    }

    pub fn conclusion(&self) -> String {
        t!(
            if self.alphabet.len() == 1 { "coding-one-symbol" } else { "coding-table" },
            radix = self.code.radix().get(),
            length = decimals(self.length),
            entropy = decimals(self.entropy),
            efficiency = format!("{:.2}", 100.0 * self.entropy / self.length)
        )
    }

    fn table(&self, lit: &[usize]) -> Panel {
        let (alphabet, words) = (&self.alphabet, &self.code.trees()[0]);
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
