//! How a symbol's name is shown, and how it is written so that it reads back.

use unicode_segmentation::UnicodeSegmentation;

use super::escape::{split_json_string, to_json_string};

/// Whether a user would see the name as one character, as `a`, `é` and `👩‍🔬` are.
pub fn is_one_grapheme(name: &str) -> bool {
    !name.is_empty() && name.graphemes(true).nth(1).is_none()
}

/// The name with its blanks and control characters made visible.
pub fn visible(name: &str) -> String {
    let blank = name.trim().is_empty();
    let mut shown = String::new();
    for character in name.chars() {
        match character {
            '\n' => shown.push('↵'),
            '\r' => shown.push_str(r"\r"),
            '\t' => shown.push('⇥'),
            ' ' if blank => shown.push('␣'),
            ' ' => shown.push(' '),
            other if other.is_control() || other.is_whitespace() || other == '\u{feff}' => {
                shown.extend(other.escape_unicode());
            }
            other => shown.push(other),
        }
    }
    shown
}

/// The name as a source or a message must spell it: in quotes, unless it is a plain word.
pub fn quoted(name: &str) -> String {
    if name.chars().all(char::is_alphanumeric) { name.to_owned() } else { to_json_string(name) }
}

/// The name of the symbol at `index` in a source that gives no names: a, b, …, z, aa, ab, ….
pub fn automatic(index: usize) -> String {
    let letter = char::from(b'a' + (index % 26) as u8);
    if index < 26 { letter.to_string() } else { format!("{}{letter}", automatic(index / 26 - 1)) }
}

/// Splits a text that starts with a quotation mark into the quoted name and the text after it. Returns `None` if it
/// starts with anything else, and `Some(Err(()))` if the quote is never closed. The escapes of JSON and Python are
/// undone.
pub fn split_quoted(text: &str) -> Option<Result<(String, &str), ()>> {
    let opening = text.chars().next()?;
    let closing = match opening {
        '"' | '\'' => opening,
        '“' => '”',
        '‘' => '’',
        '「' => '」',
        _ => return None,
    };
    if let Some(unescaped) = split_json_string(text) {
        return Some(Ok(unescaped));
    }
    if opening == '\''
        && let Some(unescaped) = split_python_string(&text[1..])
    {
        return Some(Ok(unescaped));
    }
    let parts = text[opening.len_utf8()..].split_once(closing);
    Some(parts.map(|(inside, rest)| (inside.to_owned(), rest)).ok_or(()))
}

/// Undoes the escapes in a string that Python printed, and returns its value and the text after it. `text` starts
/// after the opening quote.
fn split_python_string(text: &str) -> Option<(String, &str)> {
    let mut inside = String::new();
    let mut rest = text;
    loop {
        let (plain, after) = rest.split_at(rest.find(['\'', '\\'])?);
        inside.push_str(plain);
        if let Some(after) = after.strip_prefix('\'') {
            // In `'\':1 'a':2`, the backslash is a name and escapes nothing.
            return (!after.starts_with(char::is_alphanumeric)).then_some((inside, after));
        }
        let by_number = |digits: usize| char::from_u32(u32::from_str_radix(after.get(2..2 + digits)?, 16).ok()?);
        let (character, length) = match after[1..].chars().next()? {
            'n' => ('\n', 2),
            'r' => ('\r', 2),
            't' => ('\t', 2),
            sign @ ('\\' | '\'') => (sign, 2),
            'x' => (by_number(2)?, 4),
            'u' => (by_number(4)?, 6),
            _ => return None,
        };
        inside.push(character);
        rest = &after[length..];
    }
}

/// Makes text safe for a CSV cell. A spreadsheet would run `=1+1` as a formula, so it becomes `'=1+1`.
///
/// A spreadsheet that splits at semicolons or tabs ignores the cell's quotes, and starts a new cell after each of
/// those signs. So the text after each is escaped too.
pub fn escape_formulas(text: &str) -> String {
    const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    if text.parse::<f64>().is_ok_and(f64::is_finite) {
        return text.to_owned();
    }
    let mut guarded = String::new();
    for piece in text.split_inclusive([';', '\t', '\n', '\r']) {
        let start = piece.trim_start_matches(|next: char| next.is_whitespace() || next == '"');
        let starts_with_control = guarded.is_empty() && piece.trim_start_matches(' ').starts_with(['\t', '\r']);
        if start.starts_with(FORMULA_SIGNS) || starts_with_control {
            guarded.push('\'');
        }
        guarded.push_str(piece);
    }
    guarded
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_cell_that_a_spreadsheet_could_cut_out_starts_a_formula() {
        for (text, guarded) in [
            ("=1+1", "'=1+1"),
            ("＝1+1", "'＝1+1"),
            ("\u{3000}＋A1", "'\u{3000}＋A1"),
            ("－A1", "'－A1"),
            ("＠SUM(A1)", "'＠SUM(A1)"),
            ("a;=1+1", "a;'=1+1"),
            ("a; \"＝1\";-2", "a;' \"＝1\";'-2"),
            ("a\t@b\n+c", "a\t'@b\n'+c"),
            ("\tx", "'\tx"),
        ] {
            assert_eq!(escape_formulas(text), guarded);
        }
        for harmless in ["-0.5", "+1e3", "−0.5", "a=1", "a; b", ";", ""] {
            assert_eq!(escape_formulas(harmless), harmless);
        }
    }

    #[test]
    fn each_kind_of_line_end_has_its_own_name() {
        assert_eq!(["\n", "\r\n", "\r"].map(visible), ["↵", r"\r↵", r"\r"]);
    }
}
