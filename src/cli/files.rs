//! Reading a file or standard input, within a limit.

use std::fs::{File, Metadata};
use std::io::Read;
use std::path::Path;

use anyhow::{Context, ensure};
use same_file::Handle;

/// `-` stands for standard input or output. A file of that name is `./-`.
pub fn is_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The name of an input, as messages give it.
pub fn name(path: &Path) -> String {
    if is_stream(path) { "standard input".to_owned() } else { path.display().to_string() }
}

/// Opens a file and reads all of it, as [`InputFile::read`] does.
pub fn read(path: &Path, limit: u64, advice: &str) -> anyhow::Result<Vec<u8>> {
    InputFile::open(path)?.read(limit, advice)
}

pub struct InputFile {
    name: String,
    file: File,
}

impl InputFile {
    pub fn open(path: &Path) -> anyhow::Result<Self> {
        let name = name(path);
        let file = if is_stream(path) { standard_input() } else { File::open(path) };
        Ok(Self { file: file.with_context(|| format!("cannot read {name}"))?, name })
    }

    /// Returns `None` for a pipe, a terminal or a device, whose length and mode say nothing about the data.
    pub fn metadata(&self) -> Option<Metadata> {
        self.file.metadata().ok().filter(Metadata::is_file)
    }

    /// Whether `output` is this very file, under any name or as a redirected stream.
    pub fn is_output(&self, output: &Path) -> bool {
        if self.metadata().is_none() {
            return false;
        }
        let written = if is_stream(output) {
            Handle::stdout()
        } else if output.is_file() {
            Handle::from_path(output)
        } else {
            return false;
        };
        let read = self.file.try_clone().and_then(Handle::from_file);
        matches!((read, written), (Ok(read), Ok(written)) if read == written)
    }

    pub fn refuse_as_output(&self, output: &Path) -> anyhow::Result<()> {
        ensure!(!self.is_output(output), "{} is both the input and the output; write to another file", self.name);
        Ok(())
    }

    /// For a caller that reads the input piece by piece.
    pub fn into_file(self) -> File {
        self.file
    }

    /// Reads all of the input, or fails if it has more than `limit` bytes. The error then ends with `advice`.
    pub fn read(self, limit: u64, advice: &str) -> anyhow::Result<Vec<u8>> {
        let too_large = || format!("{} is past the limit of {} MiB; {advice}", self.name, limit >> 20);
        ensure!(self.metadata().is_none_or(|metadata| metadata.len() <= limit), too_large());
        // A pipe has no length to check beforehand.
        let mut bytes = Vec::new();
        (&self.file).take(limit + 1).read_to_end(&mut bytes).with_context(|| format!("cannot read {}", self.name))?;
        ensure!(bytes.len() as u64 <= limit, too_large());
        Ok(bytes)
    }
}

/// Opens standard input as a `File`. If the shell redirected it from a file, that file's metadata can then be read.
fn standard_input() -> std::io::Result<File> {
    #[cfg(not(windows))]
    let stream = std::os::fd::AsFd::as_fd(&std::io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let stream = std::os::windows::io::AsHandle::as_handle(&std::io::stdin()).try_clone_to_owned();
    stream.map(File::from)
}
