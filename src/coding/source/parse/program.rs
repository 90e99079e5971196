//! Takes the syntax of Python, MATLAB and R off a list, and leaves its names and numbers. Every line keeps its
//! number.

use super::heading;
use super::number::{is_numeric, is_whole, starts_with_digit};
use super::token::ASSIGNMENT_SIGNS;
use crate::coding::limits;
use crate::coding::source::name::{is_one_grapheme, quoted, split_quoted};

pub fn stripped(text: &str) -> String {
    if let Some(rows) = textbook_matrix(text) {
        return rows;
    }
    let has_brackets = text.contains(['[', '{', '(']);
    if !has_brackets {
        return text.to_owned();
    }
    if let Some(rows) = numpy_matrix(text) {
        return rows;
    }
    let is_matlab = text.contains("= [") || text.contains("=[");
    // Only one range of names is written out, so that a short text cannot grow into a huge one.
    let mut may_list_names = is_matlab;
    let mut plain = String::with_capacity(text.len());
    for line in without_keywords(text).lines() {
        if !(is_matlab && line.trim_start().starts_with('%')) {
            let line = without_scaling(without_comment(line));
            // In MATLAB, dots mean that the statement continues. Elsewhere they stand for missing weights, and stay
            // to be refused.
            let line = if is_matlab { line.trim_end().strip_suffix("...").unwrap_or(line) } else { line };
            let line = with_joined_keys(&without_types(line));
            let listed = if may_list_names { with_names_listed(&line) } else { None };
            if listed.is_some() {
                may_list_names = false;
            }
            plain.push_str(&listed.unwrap_or(line));
        }
        plain.push('\n');
    }
    plain
}

/// Rewrites a matrix as a plain table, if each row is in brackets on a line of its own, as `numpy` prints it.
fn numpy_matrix(text: &str) -> Option<String> {
    let mut plain = String::with_capacity(text.len());
    let mut rows = 0;
    for line in text.lines() {
        if !line.trim().is_empty() {
            let row = line.trim().trim_start_matches("array(").trim_end_matches([',', ')']);
            let row = row.strip_prefix('[')?.strip_suffix(']')?.trim_matches(['[', ']']).replace(", ", " ");
            let cells: Vec<&str> = row.split_whitespace().collect();
            if !cells.iter().all(|cell| is_numeric(cell) && !cell.contains(',')) {
                return None;
            }
            plain.push_str(&cells.join(" "));
            rows += 1;
        }
        plain.push('\n');
    }
    (rows > 1).then_some(plain)
}

/// Writes MATLAB's `symbols = 1:3;` as `symbols = [1 2 3];`, and `symbols = 'ab';` as `symbols = [a b];`.
fn with_names_listed(line: &str) -> Option<String> {
    let (label, value) = line.split_once('=')?;
    if !heading::is_symbols_heading(label) && !heading::is_values_heading(label) {
        return None;
    }
    let (names, rest): (Vec<String>, &str) = if let Some(Ok((letters, rest))) = split_quoted(value.trim_start()) {
        let names = letters.chars().take(limits::SYMBOLS + 1).map(|letter| quoted(&letter.to_string()));
        (names.collect(), rest.trim_start_matches(';'))
    } else {
        let (range, rest) = value.split_once(';').unwrap_or((value, ""));
        let (first, last) = range.trim().trim_matches(['(', ')', '[', ']']).split_once(':')?;
        let numbers = first.parse::<u16>().ok()?..=last.parse().ok()?;
        (numbers.map(|number| number.to_string()).collect(), rest)
    };
    (names.len() > 1).then(|| format!("{label}= [{}];{rest}", names.join(" ")))
}

/// Returns the two rows of `S = ( a b` over `0.4 0.6 )`, which is how textbooks write a source.
fn textbook_matrix(text: &str) -> Option<String> {
    let (label, rest) = text.split_once(['(', '（'])?;
    let inside = rest.trim_end().strip_suffix([')', '）'])?;
    let (names, weights) = inside.split_once('\n')?;
    let is_label = label.trim().strip_suffix(ASSIGNMENT_SIGNS).is_some_and(|name| name.trim().chars().count() == 1);
    let is_matrix = !inside.contains([',', ';', '('])
        && names.split_whitespace().count() == weights.split_whitespace().count()
        && names.split_whitespace().all(heading::is_word)
        && weights.split_whitespace().all(is_numeric);
    (is_label && is_matrix).then(|| "\n".repeat(label.matches('\n').count()) + inside)
}

/// Writes a block of symbols that is a dictionary's key, as in `('a', 'b'): 4`, as the one name `ab`.
fn with_joined_keys(line: &str) -> String {
    if !line.contains("):") {
        return line.to_owned();
    }
    let mut plain = String::new();
    let mut rest = line;
    while let Some((before, inside)) = rest.split_once('(') {
        plain.push_str(before);
        let (name, after) = joined_key(inside).unwrap_or(("(".to_owned(), inside));
        plain.push_str(&name);
        rest = after;
    }
    plain + rest
}

/// Joins the items of a key such as `('a', 'b'):`, where `text` starts after the opening bracket. Returns the name,
/// and the text from the colon on.
fn joined_key(text: &str) -> Option<(String, &str)> {
    // No name is longer than this, and looking further would make a line of many brackets slow.
    let near = &text[..text.floor_char_boundary(limits::NAME_CHARACTERS)];
    let mut items = Vec::new();
    let mut rest = near;
    while !rest.starts_with("):") {
        let digits = rest.find(|next: char| !next.is_ascii_digit())?;
        let (item, after) =
            if digits > 0 { (rest[..digits].to_owned(), &rest[digits..]) } else { split_quoted(rest)?.ok()? };
        items.push(item);
        rest = after.strip_prefix(", ").unwrap_or(after);
    }
    let between = if items.iter().all(|item| is_one_grapheme(item)) { "" } else { " " };
    (items.len() > 1).then(|| (quoted(&items.join(between)), &text[near.len() - rest.len() + 1..]))
}

/// Writes `array([4, 6], dtype=int32)` as `array([4, 6])`. The arguments may be on lines of their own.
fn without_keywords(text: &str) -> String {
    let mut pieces = text.split("([");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let arguments = piece.find(']').map_or("", |end| piece[end..].trim_start_matches(']'));
        match after_keywords(arguments) {
            Some(rest) => {
                let line_ends = "\n".repeat(arguments[..arguments.len() - rest.len()].matches('\n').count());
                plain.extend(["([", &piece[..piece.len() - arguments.len()], ")", &line_ends, rest]);
            }
            None => plain.extend(["([", piece]),
        }
    }
    plain
}

/// Skips any arguments of the form `, key=value` and the closing bracket, and returns the text after them. Returns
/// `None` if an argument could hold names or weights, as `index=[…]` and `p=…` could.
fn after_keywords(mut rest: &str) -> Option<&str> {
    while let Some(argument) = rest.strip_prefix(',') {
        let (key, value) = argument.split_once('=')?;
        let key = key.trim();
        if !key.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
            || heading::is_weights_heading(key, true)
        {
            return None;
        }
        let is_shape = matches!(key, "shape" | "size") && value.starts_with('(');
        let end = if is_shape { value.find(')')? + 1 } else { value.find([',', ')', '(', '[', '{'])? };
        rest = &value[end..];
    }
    rest.strip_prefix(')')
}

/// Takes the comment off `[…]; % words` or `{…} # words`.
fn without_comment(line: &str) -> &str {
    let mut is_quoted = false;
    for (at, sign) in line.match_indices(['%', '#', '"']) {
        if sign == "\"" {
            is_quoted = !is_quoted;
            continue;
        }
        let before = line[..at].trim_end().trim_end_matches([';', '\'']);
        let after = line[at + 1..].trim_start();
        let is_name = || after.starts_with(ASSIGNMENT_SIGNS) || after.starts_with(['(', '\'']) || is_numeric(after);
        if !is_quoted && before.ends_with([']', '}', ')']) {
            // Only the first such sign is tried, because trying them all would make a long line slow.
            return if after.is_empty() || is_name() { line } else { line[..at].trim_end() };
        }
    }
    line
}

/// Takes the transpose or the divisor off `[4 3 2]'`, `[4 3 2] / 9` or R's `c(4, 3, 2) / 9`. Neither changes the
/// probabilities.
fn without_scaling(line: &str) -> &str {
    let closing = if line.contains("c(") { ')' } else { ']' };
    let Some(end) = line.rfind(closing) else { return line };
    let rest = line[end + 1..].trim().trim_end_matches(';');
    let is_divisor = |divisor: &str| is_whole(divisor.trim()) && !divisor.trim().starts_with('0');
    if rest == "'" || rest.strip_prefix('/').is_some_and(is_divisor) { &line[..=end] } else { line }
}

/// Writes `np.int64(4)` as `4` and `Fraction(1, 2)` as `1/2`, and drops `dtype=…` and a `defaultdict`'s factory.
fn without_types(line: &str) -> String {
    let mut line = line.replace("<class 'int'>, ", "").replace("<class 'float'>, ", "");
    for opening in ["np.int64(", "np.int32(", "np.uint8(", "np.float64(", "np.float32(", "np.str_("] {
        line = rewrite_calls(&line, opening, str::to_owned);
    }
    line = rewrite_calls(&line, "Fraction(", |inside| {
        if starts_with_digit(inside) { inside.replace(", ", "/").replace(',', "/") } else { inside.to_owned() }
    });
    rewrite_calls(&line, "dtype=", |_| ")".to_owned())
}

/// Rewrites each call that starts with `opening`. The whole call is replaced by what `rewrite` makes of the text
/// between `opening` and the closing bracket.
fn rewrite_calls(line: &str, opening: &str, rewrite: fn(&str) -> String) -> String {
    let mut pieces = line.split(opening);
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        // In `np.str_(')')`, the first closing bracket is the symbol.
        let end = if piece.starts_with("')'") { Some(3) } else { piece.find(')') };
        match end.and_then(|end| Some((&piece[..end], piece[end..].strip_prefix(')')?))) {
            Some((inside, rest)) => plain.extend([&rewrite(inside), rest]),
            None => plain.extend([opening, piece]),
        }
    }
    plain
}
