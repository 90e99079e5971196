//! Tells `array([4, 6])`, whose arguments are the weights, from `rep(0.25, 4)`, whose arguments are not.

use super::heading;

/// Functions whose arguments are the weights: they only hold them, scale them, or take them as a source. Any other
/// function is refused, since no list could name all those that compute something.
const HOLDERS: &str = "array arrayof asarray aslist categorical constant defaultdict dict dict_items dict_values \
                       double doublearrayof entropy fano float floattensor huffman list listof mapof matrix normalise \
                       normalize numeric odict_items odict_values of ordereddict pmf prop.table series shannon single \
                       source tensor tuple uniquecountsresult vec vector";

/// Returns the name of the function that is called, unless its arguments are known to be the weights. `before` is the
/// text up to and including the opening bracket, and `inside` is the arguments.
pub fn computing_function<'text>(before: &'text str, inside: &str) -> Option<&'text str> {
    let is_in_name = |character: char| character.is_ascii_alphanumeric() || "_.".contains(character);
    let function = before.strip_suffix('(')?.rsplit(|character| !is_in_name(character)).next()?;
    let whole = function.to_lowercase();
    let last = whole.rsplit('.').next()?;
    // A single letter is R's `c`, or a label as in `P(0.4, 0.6)` and `p1(0.4, 0.6)`.
    let is_label = last.trim_end_matches(|digit: char| digit.is_ascii_digit()).len() < 2;
    let holds = HOLDERS.split(' ').any(|holder| holder == last || holder == whole);
    // Python's `Counter` holds counts if it is given a dictionary. Given a plain list, it counts the items.
    let has_counts = last == "counter" && inside.contains([':', '=']);
    (!is_label && !holds && !has_counts && !heading::is_weights_heading(last, true)).then_some(function)
}
