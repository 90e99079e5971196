//! How codewords and the names of trees are written: `11/1` is the codeword 11 followed by T1, and λ is the empty one.

use crate::coding::code::{Codeword, Radix, TreeCode};
use crate::coding::limits;
use crate::coding::source::parse::number::half_width;
use crate::coding::source::{Source, quoted};
use crate::coding::typing::{after_arrow, is_empty_word, split_plain};

/// For each tree, the codeword of each symbol, or `None` where the text gives none.
pub type TypedTrees = Vec<Vec<Option<Codeword>>>;

/// Turns full-width characters and subscript digits into ASCII.
fn plain(text: &str) -> String {
    let from_subscript = |character: char| char::from_digit(u32::from(character).checked_sub('₀'.into())?, 10);
    text.chars().map(|character| from_subscript(character).unwrap_or(half_width(character))).collect()
}

/// Reads a codeword such as `10`, `11/1`, `11/T1` or `λ/2`.
pub fn codeword(text: &str, radix: Radix) -> Option<Codeword> {
    let text = plain(text);
    let (written, next) = text.split_once('/').unwrap_or((&text, "0"));
    let digits: Vec<u8> = if is_empty_word(written) {
        Vec::new()
    } else if written.is_empty() {
        return None;
    } else {
        written.chars().map(|digit| radix.digit(digit)).collect::<Option<_>>()?
    };
    let next = next.trim_start_matches('T').parse().ok()?;
    (digits.len() <= limits::TABLE_WORD_DIGITS).then_some(Codeword { digits, next })
}

/// The number in `T0`, `T₁` or `T_2`.
pub fn tree_named(name: &str) -> Option<usize> {
    plain(name).strip_prefix('T')?.trim_matches(['_', '{', '}']).parse().ok()
}

/// Rewrites each master that is written as `11 → T1` or `11 (T1)` into the form `11/T1`.
pub fn with_slashes(text: &str) -> String {
    let mut written = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        written.push(first);
        rest = &rest[first.len_utf8()..];
        let may_end_codeword = first.is_numeric() || is_empty_word(&first.to_string());
        if !may_end_codeword {
            continue;
        }
        let after_word = rest.trim_start_matches(' ');
        let Some(next) = after_arrow(after_word).or(after_word.strip_prefix('(')) else { continue };
        let ends_name = |character: char| !(character.is_numeric() || "T_".contains(character));
        let (name, after) = split_plain(next.trim_start_matches(' '), ends_name);
        if tree_named(name).is_some() {
            written.push('/');
            written.push_str(&name.replace('_', ""));
            rest = if after_word.starts_with('(') { after.strip_prefix(')').unwrap_or(after) } else { after };
        }
    }
    written
}

/// Writes a code as a list with a line for each tree, which reads back as the same code.
pub fn spell(code: &TreeCode, source: &Source) -> String {
    let entry = |(name, word): (&String, &Codeword)| {
        let digits = if word.digits.is_empty() { "λ".to_owned() } else { word.to_string() };
        let next_tree = if word.next > 0 { format!("/{}", word.next) } else { String::new() };
        format!("{}={digits}{next_tree}", quoted(name))
    };
    let tree = |words: &Vec<Codeword>| source.names().iter().zip(words).map(entry).collect::<Vec<_>>().join(" ");
    code.trees().iter().map(tree).collect::<Vec<_>>().join("\n")
}
