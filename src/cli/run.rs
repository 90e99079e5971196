//! `bitgrove run`: answers requests in JSON Lines, each as soon as its line has come.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::Args;
use serde::de::IgnoredAny;

use super::files::{self, InputFile};
use super::lines::{InputLine, LineReader};
use super::streams::{print_if_open, print_note};
use crate::api::limits::REQUEST_BYTES;
use crate::api::{self, Report, RequestError};

pub const EXAMPLE: &str = r#"Example:
  echo '{"method": "aifv", "source": "a:9 b:1", "trees": 3}' | bitgrove run

The request {} lists the methods, and a wrong key lists those that its method takes."#;

#[derive(Args)]
pub struct RunFlags {
    /// The file of requests, or - for standard input
    #[arg(value_name = "IN", default_value = "-")]
    input: PathBuf,
}

pub fn run(flags: &RunFlags) -> anyhow::Result<()> {
    let input = InputFile::open(&flags.input)?;
    // Reports that were appended to the input would be read as requests, without end.
    input.refuse_as_output(Path::new("-"))?;
    let cannot_read = || format!("cannot read {}", files::name(&flags.input));
    let mut lines = LineReader::new(input.into_file(), REQUEST_BYTES).with_context(cannot_read)?;

    let mut line_number = 0_u64;
    let mut failures = 0_u64;
    let mut first_failed_line = 0;
    while let Some(line) = lines.next_line().with_context(cannot_read)? {
        line_number += 1;
        if line.is_blank() {
            continue;
        }
        let mut json = match answer(line) {
            Ok(report) => {
                for note in report.notes() {
                    print_note(&format!("line {line_number}: {note}"));
                }
                serde_json::to_vec(&report)?
            }
            Err(error) => {
                if failures == 0 {
                    first_failed_line = line_number;
                }
                failures += 1;
                serde_json::to_vec(&error)?
            }
        };
        json.push(b'\n');
        if !print_if_open(&json)? {
            break;
        }
    }
    ensure!(failures != 1, "the request on line {first_failed_line} failed");
    ensure!(failures == 0, "{failures} requests failed, the first on line {first_failed_line}");
    Ok(())
}

fn answer(line: InputLine) -> Result<Report, RequestError> {
    match line {
        InputLine::Text(text) => api::run(&text.parse().map_err(|error| explain_line_ends(&text, error))?),
        InputLine::NotValid(encoding) => {
            Err(RequestError::new(format!("the line is not valid {encoding}; save the requests as UTF-8")))
        }
        InputLine::TooLong => {
            Err(RequestError::new(format!("the line is past the limit of {} MiB", REQUEST_BYTES >> 20)))
        }
    }
}

/// Adds the likely cause to the error of a line that is not JSON because its line ends are in the wrong places.
fn explain_line_ends(line: &str, error: RequestError) -> RequestError {
    let advice = match serde_json::from_str::<IgnoredAny>(line.trim_start_matches('\u{feff}')) {
        Err(_) if line.trim().contains('\r') => "a line must end with LF or CRLF, not with CR alone",
        Err(syntax) if syntax.is_eof() => "a request must be whole on one line",
        _ => return error,
    };
    RequestError::new(format!("{error}; {advice}"))
}
