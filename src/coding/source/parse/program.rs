//! Takes the syntax of Python and MATLAB off a list, and leaves its names and numbers. Every line keeps its number.

use super::heading;
use super::number::{is_numeric, is_whole, starts_with_digit};
use super::token::ASSIGNS;

pub fn stripped(text: &str) -> String {
    let has_brackets = text.contains(['[', '{', '(']);
    if !has_brackets {
        return text.to_owned();
    }
    let is_matlab = text.contains("= [") || text.contains("=[");
    let mut plain = String::with_capacity(text.len());
    for line in without_keywords(text).lines() {
        if !(is_matlab && line.trim_start().starts_with('%')) {
            let line = without_scaling(without_comment(line));
            // MATLAB's mark that the statement goes on. After a comma, dots stand for more weights.
            let line = line.trim_end().strip_suffix("...").filter(|_| is_matlab).unwrap_or(line);
            plain.push_str(&without_types(line));
        }
        plain.push('\n');
    }
    plain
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

/// What follows `, key=value)`. `None` if an argument could hold names or weights, as `index=[…]` and `p=…` do.
fn after_keywords(mut rest: &str) -> Option<&str> {
    while let Some(argument) = rest.strip_prefix(',') {
        let (key, value) = argument.split_once('=')?;
        let key = key.trim();
        if !key.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
            || heading::names_weights(key, true)
        {
            return None;
        }
        let is_shape = matches!(key, "shape" | "size") && value.starts_with('(');
        let end = if is_shape { value.find(')')? + 1 } else { value.find([',', ')', '(', '[', '{'])? };
        rest = &value[end..];
    }
    rest.strip_prefix(')')
}

/// Cuts `[…]; % words` and `{…} # words` after the statement.
fn without_comment(line: &str) -> &str {
    let mut is_quoted = false;
    for (at, sign) in line.match_indices(['%', '#', '"']) {
        is_quoted ^= sign == "\"";
        let (before, after) = (line[..at].trim_end().trim_end_matches([';', '\'']), line[at + 1..].trim_start());
        let is_name = || after.starts_with(ASSIGNS) || after.starts_with(['(', '\'']) || is_numeric(after);
        if sign != "\"" && !is_quoted && before.ends_with([']', '}', ')']) {
            // One sign is enough to try, and trying all would make a long line slow.
            return if after.is_empty() || is_name() { line } else { line[..at].trim_end() };
        }
    }
    line
}

/// `[4 3 2]'` and `[4 3 2] / 9` have the probabilities of `[4 3 2]`.
fn without_scaling(line: &str) -> &str {
    let Some(end) = line.rfind(']') else { return line };
    let rest = line[end + 1..].trim().trim_end_matches(';');
    let is_divisor = |divisor: &str| is_whole(divisor.trim()) && !divisor.trim().starts_with('0');
    if rest == "'" || rest.strip_prefix('/').is_some_and(is_divisor) { &line[..=end] } else { line }
}

/// Writes `np.int64(4)` as `4` and `Fraction(1, 2)` as `1/2`, and drops `dtype=…` and a `defaultdict`'s factory.
fn without_types(line: &str) -> String {
    let mut line = line.replace("<class 'int'>, ", "").replace("<class 'float'>, ", "");
    for opening in ["np.int64(", "np.int32(", "np.uint8(", "np.float64(", "np.float32(", "np.str_("] {
        line = rewritten(&line, opening, str::to_owned);
    }
    line = rewritten(&line, "Fraction(", |inside| {
        if starts_with_digit(inside) { inside.replace(", ", "/").replace(',', "/") } else { inside.to_owned() }
    });
    rewritten(&line, "dtype=", |_| ")".to_owned())
}

/// Replaces each `opening`, with what follows up to its closing bracket, by what `rewrite` makes of that inside.
fn rewritten(line: &str, opening: &str, rewrite: fn(&str) -> String) -> String {
    let mut pieces = line.split(opening);
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let end = if piece.starts_with("')'") { Some(3) } else { piece.find(')') };
        match end.and_then(|end| Some((&piece[..end], piece[end..].strip_prefix(')')?))) {
            Some((inside, rest)) => plain.extend([&rewrite(inside), rest]),
            None => plain.extend([opening, piece]),
        }
    }
    plain
}
