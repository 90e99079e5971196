//! Reading an AIFV code that a user has typed or pasted.
//!
//! The text may be a list, such as `a=0 b=10 c=11/1 d=1100 | a=01 …`, or a table with a column for each tree. Either
//! way, the result is then checked against the definition of an AIFV code.

mod definition;
mod error;
mod list;
mod notation;
mod table;

pub use definition::check;
pub use error::{Rule, TableError};
pub use notation::spell;

use crate::coding::code::{Codeword, Radix, TreeCode};
use crate::coding::source::Source;
use crate::coding::typing::{unmarked, with_colons};

/// Reads a code for this source, and checks that it is an AIFV code.
pub fn parse(text: &str, source: &Source, radix: Radix) -> Result<TreeCode, TableError> {
    // The text is first tried as it stands, because a symbol's name may look like markup.
    let trees =
        list::read(text, source, radix).and_then(complete).or_else(|_| read_without_markup(text, source, radix))?;
    let code = TreeCode::with_radix(trees, radix);
    check(&code)?;
    Ok(code)
}

/// Reads the text as a list or, failing that, as a table. If it is no table at all, the list's error is returned.
fn read_without_markup(text: &str, source: &Source, radix: Radix) -> Result<Vec<Vec<Codeword>>, TableError> {
    let text = unmarked(&notation::with_slashes(text));
    let as_list = list::read(&with_colons(&text), source, radix).and_then(complete);
    if as_list.is_err()
        && let Some(as_table) = table::read(&text, source, radix)
    {
        return complete(as_table?);
    }
    as_list
}

/// Fails unless there is a tree, and every tree has a codeword for every symbol.
fn complete(trees: notation::TypedTrees) -> Result<Vec<Vec<Codeword>>, TableError> {
    if trees.is_empty() {
        return Err(TableError(0, Rule::Missing(0)));
    }
    let mut complete_trees = Vec::new();
    for (tree, words) in trees.into_iter().enumerate() {
        if let Some(symbol) = words.iter().position(Option::is_none) {
            return Err(TableError(tree, Rule::Missing(symbol)));
        }
        complete_trees.push(words.into_iter().flatten().collect());
    }
    Ok(complete_trees)
}
