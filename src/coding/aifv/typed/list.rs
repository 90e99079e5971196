//! Reading an AIFV code from a list of names with their codewords, such as `T0: a=λ/1 b=000 c=001 | T1: a=1 …`.
//!
//! A tree may start with its name. It ends at a `|` or a `;`, or at the end of the line that completes it.

use super::error::{Rule, TableError};
use super::notation::{TypedTrees, codeword, tree_named};
use crate::coding::aifv::kind::AifvKind;
use crate::coding::code::Radix;
use crate::coding::source::{Source, excerpt};
use crate::coding::typing::{cited, is_among, split_name, split_plain};

fn ends_tree(character: char) -> bool {
    is_among("\n|;", character)
}

/// Whether the character may stand between a name and its codeword.
fn is_assignment(character: char) -> bool {
    is_among(":=", character)
}

/// Reads the trees. A tree that lacks some codewords is returned as it is, for the caller to report.
pub fn read(text: &str, source: &Source, radix: Radix) -> Result<TypedTrees, TableError> {
    // Braces around a tree are skipped, unless they are part of a symbol's name.
    let names_have_braces = source.names().iter().any(|name| name.contains(['{', '}']));
    let separators = if names_have_braces { ",、" } else { ",、{}" };
    let is_gap =
        |character: char| !ends_tree(character) && (character.is_whitespace() || is_among(separators, character));
    let ends_token = |character: char| is_gap(character) || ends_tree(character) || is_assignment(character);

    let mut trees = Vec::new();
    // The tree that is being read, and whether it has run on past the end of a line.
    let mut words = vec![None; source.len()];
    let mut is_wrapped = false;
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(is_gap);
        let tree = trees.len();
        let given = words.iter().flatten().count();
        let is_partial = (1..source.len()).contains(&given);
        if is_partial && let Some(next_line) = rest.strip_prefix('\n') {
            rest = next_line;
            is_wrapped = true;
            continue;
        }
        if rest.is_empty() || rest.starts_with(ends_tree) {
            if given > 0 {
                trees.push(std::mem::replace(&mut words, vec![None; source.len()]));
            }
            // One tree too many is enough for the check to report, so reading stops there.
            match rest.strip_prefix(ends_tree) {
                Some(after) if trees.len() <= AifvKind::MOST => rest = after,
                _ => return Ok(trees),
            }
            is_wrapped = false;
            continue;
        }

        let (name, after_name) = split_name(rest, ends_token);
        let symbol = source.names().iter().position(|other| *other == name);
        let after_name = after_name.trim_start_matches(is_gap);
        let after_assignment = after_name.strip_prefix(is_assignment).map(|after| after.trim_start_matches(is_gap));
        if symbol.is_none() && given == 0 && tree_named(&name) == Some(tree) {
            rest = after_assignment.unwrap_or(after_name);
            continue;
        }
        let starts_another_tree = match symbol {
            Some(symbol) => words[symbol].is_some(),
            None => tree_named(&name).is_some(),
        };
        if is_wrapped && is_partial && starts_another_tree {
            // The tree did not run on after all. It ended with its line, and lacks a codeword.
            trees.push(words);
            return Ok(trees);
        }

        let unreadable = || {
            let (entry, _) = split_plain(rest, |next| is_gap(next) || ends_tree(next));
            TableError(tree, Rule::Unreadable(excerpt(entry)))
        };
        // The `=` may be left out after the name of a known symbol.
        let from_word = match after_assignment {
            Some(after) => after,
            None if symbol.is_some() => after_name,
            None => return Err(unreadable()),
        };
        let (word, after_word) = split_name(from_word, ends_token);
        let word = codeword(&word, radix).ok_or_else(unreadable)?;
        let symbol = symbol.ok_or_else(|| TableError(tree, Rule::Unknown(cited(&name))))?;
        if words[symbol].is_some() {
            return Err(TableError(tree, Rule::Repeated(symbol)));
        }
        words[symbol] = Some(word);
        rest = after_word;
    }
}
