//! Takes off what Markdown, LaTeX, YAML and spreadsheets put round a source. Every line keeps its number.

use std::borrow::Cow;

use super::number::{half_width, is_numeric, is_whole};
use super::token::ASSIGNMENT_SIGNS;

const ARROW_STARTS: [char; 5] = ['-', '–', '—', '→', '…'];

/// The text with `\n` for every line end, and with code fences and table rules made into empty lines. The vertical
/// lines of a table in box-drawing characters become `|`.
pub fn undecorated(text: &str) -> String {
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
    let mut plain = String::with_capacity(text.len());
    for line in text.lines() {
        if line.trim_start().starts_with('│') && line.trim_end().ends_with('│') {
            plain.push_str(&line.replace(['│', '┆'], "|"));
        } else if !is_decoration(line.trim()) {
            plain.push_str(line);
        }
        plain.push('\n');
    }
    plain
}

/// The text without bullets and LaTeX's commands. If it has no colon or equals sign, each arrow becomes a colon.
pub fn stripped(text: &str) -> String {
    let unfolded = latex_matrix(text);
    let text = unfolded.as_deref().unwrap_or(text);
    let is_latex = text.contains('&') && text.lines().any(|line| without_rule(line).ends_with(r"\\"));
    // A name cannot be repeated, so a sign that starts two lines is a bullet.
    let starts_two_lines =
        |bullet: &&str| text.lines().filter(|line| line.trim_start().starts_with(bullet)).nth(1).is_some();
    let bullet = ["- ", "* ", "• ", "•\t", "・"].into_iter().find(starts_two_lines);
    let has_assigns = text.contains(ASSIGNMENT_SIGNS);
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let is_on_every_line = lines().nth(1).is_some() && lines().all(|line| line.contains(ARROW_STARTS));

    let mut plain = String::with_capacity(text.len());
    for line in text.lines() {
        let line = match bullet.and_then(|bullet| line.trim_start().strip_prefix(bullet)) {
            // The indent keeps a YAML list under its key.
            Some(item) => Cow::from([" ", item].concat()),
            None if is_latex => latex_row(line).into(),
            None => line.into(),
        };
        if has_assigns {
            plain.push_str(&line);
        } else {
            push_with_colons(&mut plain, &line, is_on_every_line);
        }
        plain.push('\n');
    }
    plain
}

/// If the text is a LaTeX matrix on one line, returns its rows, each on a line of its own.
fn latex_matrix(text: &str) -> Option<String> {
    if text.trim().contains('\n') {
        return None;
    }
    let (_, from_name) = text.split_once(r"\begin{")?;
    let (rows, after) = from_name.split_once("matrix}")?.1.split_once(r"\end{")?;
    (!after.contains('&')).then(|| rows.replace(r"\\", "\\\\\n"))
}

/// Whether the line is a code fence, a table's rule, or the `sep=;` that tells Excel the delimiter.
fn is_decoration(line: &str) -> bool {
    let is_ruled = || line.chars().all(|character| "-=+|:_ ".contains(character));
    let is_boxed = || line.chars().all(|character| ('─'..='╿').contains(&character)) && line.chars().nth(2).is_some();
    let names_delimiter = |rest: &str| matches!(rest, "" | "," | ";" | "|");
    line.strip_prefix("```").is_some_and(|language| language.chars().all(char::is_alphabetic))
        || (is_ruled() && (line.contains("--") || line.contains("===") || line.contains(":-") || line.contains("___")))
        || is_boxed()
        || line.strip_prefix("sep=").is_some_and(names_delimiter)
}

/// A line of a LaTeX table without `\hline` and the like.
fn without_rule(line: &str) -> &str {
    let rules = [r"\hline", r"\toprule", r"\midrule", r"\bottomrule"];
    rules.into_iter().fold(line.trim(), |line, rule| line.trim_start_matches(rule).trim_end_matches(rule).trim())
}

/// Rewrites the LaTeX row `$a$ & 0.4 \\` with tabs between its cells. A line that is only a command becomes empty.
fn latex_row(line: &str) -> String {
    let row = without_rule(line).trim_end_matches(r"\\");
    if row.starts_with('\\') && !row.contains('&') {
        return String::new();
    }
    row.replace('$', "").replace('\t', " ").replace('&', "\t")
}

/// Appends the line to `plain`, with `a → 0.4` and `a - 0.4` rewritten as `a:0.4`. An arrow or a dash that is itself
/// a name stays. `is_on_every_line` says that every line of the text has an arrow or a dash.
fn push_with_colons(plain: &mut String, line: &str, is_on_every_line: bool) {
    let mut copied_bytes = 0;
    for (at, _) in line.match_indices(ARROW_STARTS) {
        let (before, rest) = line.split_at(at);
        let arrow = ["->", "→", "…"].into_iter().find_map(|arrow| rest.strip_prefix(arrow));
        let dash = ["- ", "– ", "— "].into_iter().find_map(|dash| rest.strip_prefix(dash));
        let after = match (arrow, dash) {
            (Some(after), _) => after,
            // A dash must have a space on each side.
            (None, Some(after)) if before.ends_with(' ') => after,
            _ => continue,
        };
        let name = before.trim_end_matches(' ');
        // In `← 1 → 2` the word before the arrow is a weight.
        let last_word =
            name[copied_bytes.min(name.len())..].rsplit(|character: char| !character.is_alphanumeric()).next();
        let follows_name = last_word.is_some_and(|word| word.starts_with(char::is_alphabetic)) || name.ends_with('"');
        // A number before the dash is a name only if all the lines are alike. Otherwise `4 - 1` may be row 4 of a
        // data frame, whose symbol is the dash.
        let follows_number =
            is_on_every_line && is_whole(name.trim()) && is_numeric(after) && !after.trim().contains(' ');
        if (follows_name || follows_number)
            && after.trim_start_matches(' ').starts_with(|next| matches!(half_width(next), '0'..='9' | '.'))
        {
            plain.extend([&line[copied_bytes..at], ":"]);
            copied_bytes = line.len() - after.len();
        }
    }
    plain.push_str(&line[copied_bytes..]);
}
