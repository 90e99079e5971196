//! The `bitgrove` command. Not part of the library's API.

mod access;
mod choices;
mod code;
mod compress;
mod files;
mod output;
mod poisson;
mod progress;
mod report;
mod signals;
mod sweep;
mod text;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Context;
use clap::Parser;

/// Builds source codes, and compresses files.
#[derive(Parser)]
#[command(name = "bitgrove", version)]
enum Command {
    /// Build a code for a source, and print it
    #[command(subcommand, subcommand_value_name = "METHOD", subcommand_help_heading = "Methods")]
    Code(code::Method),
    /// Compress a file
    Compress(compress::Compress),
    /// Restore a compressed file
    Decompress(compress::Paths),
    /// Measure CTW's bits per byte against its memory, and write CSV
    Sweep(sweep::Sweep),
}

/// Runs the command on the process's arguments.
#[must_use]
pub fn main() -> ExitCode {
    let printed = match Command::parse() {
        Command::Code(method) => code::run(&method),
        Command::Compress(arguments) => compress::compress(&arguments),
        Command::Decompress(paths) => compress::decompress(&paths),
        Command::Sweep(arguments) => sweep::run(&arguments),
    };
    match printed.and_then(|text| print(text.as_bytes())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            tell(&format!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn print(bytes: &[u8]) -> anyhow::Result<()> {
    let mut stream = io::stdout();
    match stream.write_all(bytes).and_then(|()| stream.flush()) {
        // A reader such as `head` has seen enough.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

/// Unlike `eprintln!`, this does not panic when standard error is closed.
fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
