//! Takes off what Markdown, LaTeX, YAML and spreadsheets put round a source. Every line keeps its number.

use std::borrow::Cow;

use super::number::{is_numeric, is_whole, narrow};
use super::token::ASSIGNS;

const ARROW_STARTS: [char; 5] = ['-', '–', '—', '→', '…'];

/// The text with plain line ends, and without the lines that only frame it.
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

/// The text without bullets and LaTeX's commands, and with a colon for each arrow.
pub fn stripped(text: &str) -> String {
    let unfolded = latex_matrix(text);
    let text = unfolded.as_deref().unwrap_or(text);
    let is_latex = text.contains('&') && text.lines().any(|line| without_rule(line).ends_with(r"\\"));
    // A name cannot be repeated, so a sign that starts two lines is not one.
    let starts_two_lines =
        |bullet: &&str| text.lines().filter(|line| line.trim_start().starts_with(bullet)).nth(1).is_some();
    let bullet = ["- ", "* ", "• ", "•\t", "・"].into_iter().find(starts_two_lines);
    let has_assigns = text.contains(ASSIGNS);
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

/// The rows of a LaTeX matrix that is the text's only line, each on a line of its own.
fn latex_matrix(text: &str) -> Option<String> {
    let (_, from_name) = text.split_once(r"\begin{").filter(|_| !text.trim().contains('\n'))?;
    let (rows, after) = from_name.split_once("matrix}")?.1.split_once(r"\end{")?;
    (!after.contains('&')).then(|| rows.replace(r"\\", "\\\\\n"))
}

/// A code fence, a table's rule, or the line that tells Excel the delimiter.
fn is_decoration(line: &str) -> bool {
    let is_ruled = || line.chars().all(|character| "-=+|:_ ".contains(character));
    let is_boxed = || line.chars().all(|character| ('─'..='╿').contains(&character)) && line.chars().nth(2).is_some();
    let names_delimiter = |rest: &str| matches!(rest, "" | "," | ";" | "|");
    line.strip_prefix("```").is_some_and(|language| language.chars().all(char::is_alphabetic))
        || (is_ruled() && (line.contains("--") || line.contains("===") || line.contains(":-") || line.contains("___")))
        || is_boxed()
        || line.strip_prefix("sep=").is_some_and(names_delimiter)
}

fn without_rule(line: &str) -> &str {
    let rules = [r"\hline", r"\toprule", r"\midrule", r"\bottomrule"];
    rules.into_iter().fold(line.trim(), |line, rule| line.trim_start_matches(rule).trim_end_matches(rule).trim())
}

fn latex_row(line: &str) -> String {
    let row = without_rule(line).trim_end_matches(r"\\");
    if row.starts_with('\\') && !row.contains('&') {
        return String::new();
    }
    row.replace('$', "").replace('\t', " ").replace('&', "\t")
}

/// Writes `a → 0.4` and `a - 0.4` as `a:0.4`. An arrow or a dash that is itself a name stays.
fn push_with_colons(plain: &mut String, line: &str, is_on_every_line: bool) {
    let mut done = 0;
    for (at, _) in line.match_indices(ARROW_STARTS) {
        let (before, rest) = (&line[..at], &line[at..]);
        let arrow = ["->", "→", "…"].into_iter().find_map(|arrow| rest.strip_prefix(arrow));
        let dash = || ["- ", "– ", "— "].into_iter().find_map(|dash| rest.strip_prefix(dash));
        let Some(after) = arrow.or_else(|| dash().filter(|_| before.ends_with(' '))) else { continue };
        let name = before.trim_end_matches(' ');
        // In `← 1 → 2` the word before the arrow is a weight.
        let last_word = name[done.min(name.len())..].rsplit(|character: char| !character.is_alphanumeric()).next();
        let follows_name = last_word.is_some_and(|word| word.starts_with(char::is_alphabetic)) || name.ends_with('"');
        // A number is a name only where all lines are alike: in `4 - 1`, the dash may be the name in a data frame's row 4.
        let follows_number =
            is_on_every_line && is_whole(name.trim()) && is_numeric(after) && !after.trim().contains(' ');
        if (follows_name || follows_number)
            && after.trim_start_matches(' ').starts_with(|next| matches!(narrow(next), '0'..='9' | '.'))
        {
            plain.extend([&line[done..at], ":"]);
            done = line.len() - after.len();
        }
    }
    plain.push_str(&line[done..]);
}
