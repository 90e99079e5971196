//! Writing to standard output and standard error. Unlike `println!`, these do not panic when the stream is closed.

use std::io::{self, Write};

use anyhow::Context;

/// Writes to standard output and flushes it. It is no error if the reader has gone, as `head` does when it has enough.
pub fn print(bytes: &[u8]) -> anyhow::Result<()> {
    print_if_open(bytes)?;
    Ok(())
}

/// The same as [`print`], but returns whether standard output still has a reader.
pub fn print_if_open(bytes: &[u8]) -> anyhow::Result<bool> {
    let mut stream = io::stdout();
    match stream.write_all(bytes).and_then(|()| stream.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(error).context("cannot write to standard output"),
    }
}

pub fn print_to_stderr(line: &str) {
    // If this fails, there is nowhere left to say so.
    let _ = writeln!(io::stderr(), "{line}");
}

/// Tells the user of something that is not an error.
pub fn print_note(note: &str) {
    print_to_stderr(&format!("note: {note}"));
}
