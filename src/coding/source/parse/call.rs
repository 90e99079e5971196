//! Telling `array([4, 6])`, whose arguments are the weights, from `rep(0.25, 4)`, whose arguments are not.

use super::heading;

/// Functions that only hold their arguments, scale them, or take a source. No list could name all that do something else.
const HOLDERS: &str = "array arrayof asarray aslist categorical constant defaultdict dict dict_items dict_values \
                       double doublearrayof entropy fano float floattensor huffman list listof mapof matrix normalise \
                       normalize numeric odict_items odict_values of ordereddict pmf prop.table series shannon single \
                       source tensor tuple uniquecountsresult vec vector";

/// The function that is called, unless it is known to leave its arguments as the weights. `before` ends with the
/// bracket that opens `inside`.
pub fn computing_function<'text>(before: &'text str, inside: &str) -> Option<&'text str> {
    let is_in_name = |character: char| character.is_ascii_alphanumeric() || "_.".contains(character);
    let function = before.strip_suffix('(')?.rsplit(|character| !is_in_name(character)).next()?;
    let whole = function.to_lowercase();
    let last = whole.rsplit('.').next()?;
    // A letter is R's `c`, or a label as in `P(0.4, 0.6)`.
    let is_label = last.trim_end_matches(|digit: char| digit.is_ascii_digit()).len() < 2;
    let holds = HOLDERS.split(' ').any(|holder| holder == last || holder == whole);
    // Given a plain list, Python's `Counter` counts its items.
    let has_counts = last == "counter" && inside.contains([':', '=']);
    (!is_label && !holds && !has_counts && !heading::names_weights(last, true)).then_some(function)
}
