//! Recognises the prompts of shells and consoles, which come along when a print-out is copied from a terminal.

use super::number::is_numeric;
use crate::coding::source::error::{Fault, SourceError, excerpt};

const SIGNS: [&str; 4] = [">>>", ">>", ">", "$"];

/// If the line is a prompt and a command, such as `> table(x)`, returns the command. In `> 3` and `$ a b`, the sign
/// is a symbol's name.
pub fn command(line: &str) -> Option<&str> {
    if let Some((_, command)) = line.strip_prefix("In [").and_then(|rest| rest.split_once("]: ")) {
        return Some(command);
    }
    if let Some(command) = after_long_prompt(line) {
        return Some(command).filter(|command| !command.is_empty());
    }
    let command = SIGNS.into_iter().find_map(|sign| line.strip_prefix(sign)?.strip_prefix(' '))?;
    let mut words = command.split_whitespace();
    let is_command = words.next()?.chars().nth(1).is_some() || matches!(words.next(), None | Some("=" | "<-"));
    (command.starts_with(char::is_alphabetic) && is_command).then_some(command)
}

/// Whether the line is only a sign such as `$`. That may also be a name, so callers take it for a prompt only with
/// care.
pub fn is_lone_sign(line: &str) -> bool {
    SIGNS.contains(&line.trim())
}

/// Whether the line is a prompt that names its user or its folder, with no command after it.
pub fn is_empty_prompt(line: &str) -> bool {
    after_long_prompt(line) == Some("")
}

/// Refuses the output of two commands, whose numbers must not be run together.
pub fn check_one_output(text: &str) -> Result<(), SourceError> {
    let mut has_prompt = false;
    let mut has_output = false;
    let mut has_vector = false;
    // The latest command, if it came after some output. Any output that follows it is a second print-out.
    let mut later_command = None;
    for (number, line) in (1..).zip(text.lines()) {
        if command(line).is_some() && (has_prompt || !has_output) {
            has_prompt = true;
            later_command = has_output.then_some((number, line));
        } else if !(line.trim().is_empty() || is_lone_sign(line) || is_empty_prompt(line)) {
            // R starts each vector with `[1]`, so a second one shows a second print-out even with no prompt.
            let starts_vector = line.trim_start().starts_with("[1] ");
            let second_vector = (starts_vector && has_vector).then_some((number, line));
            if let Some((number, line)) = later_command.or(second_vector) {
                return Err(Fault::SecondOutput(excerpt(line.trim())).at(number));
            }
            has_output = true;
            has_vector |= starts_vector;
        }
    }
    Ok(())
}

/// If the line starts with a prompt such as `me@host:~$`, `[me@host notes]$`, `me@host notes %` or `PS C:\notes>`,
/// returns the text after it.
fn after_long_prompt(line: &str) -> Option<&str> {
    let (place, from_sign) = line.split_at(line.find(['$', '%', '#', '>'])?);
    let (sign, rest) = from_sign.split_at(1);
    let has_user = place
        .split_once('@')
        .is_some_and(|(user, host)| user.ends_with(char::is_alphanumeric) && host.starts_with(char::is_alphabetic));
    let names_program = match sign {
        ">" => place.starts_with("PS ") || place.starts_with("octave:") || place == "julia",
        "$" | "#" => place.strip_prefix("bash-").is_some_and(is_numeric),
        _ => false,
    };
    // In `me@host: 40%` and `me@host 4 # twice`, the sign comes after a weight, so it does not end a prompt.
    let follows_weight = place.trim_end().rsplit([' ', ':', '=', ',', ';', '\t']).next().is_some_and(is_numeric);
    let is_prompt = (has_user && !follows_weight) || names_program;
    (is_prompt && (rest.is_empty() || rest.starts_with(' '))).then(|| rest.trim())
}
