//! Writing to standard output, or to a file that appears only once it is whole.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use tempfile::NamedTempFile;

use super::signals::DeferredSignals;
use super::streams::{print, print_note};
use super::{access, files};

/// The file is written in chunks of this size, with a check for signals before each.
const CHUNK_BYTES: usize = 1 << 20;
/// The most symbolic links that are followed from one path, as in Linux.
const MOST_LINKS: usize = 40;

pub struct OutputFile {
    /// The path as the user gave it, which may be a symbolic link.
    path: PathBuf,
    may_replace: bool,
    /// The metadata of the input file, whose mode, owner and time the output takes.
    input: Option<Metadata>,
}

impl OutputFile {
    /// Fails now if writing would fail later, so that no work is wasted.
    pub fn new(path: &Path, may_replace: bool) -> anyhow::Result<Self> {
        let output = Self { path: path.to_owned(), may_replace, input: None };
        if files::is_stream(path) {
            return Ok(output);
        }
        let name = path.display();
        match fs::metadata(path) {
            Ok(existing) => {
                ensure!(existing.is_file(), "{name} is not an ordinary file; name one, or - for standard output");
            }
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            Err(error) => return Err(error).with_context(|| output.cannot_write()),
        }
        // `symlink_metadata` also finds a symbolic link whose target is missing.
        ensure!(may_replace || path.symlink_metadata().is_err(), "{name} already exists; pass --force to replace it");
        // Check that the folder can be written to. This trial file has no name, so it cannot be left behind.
        tempfile::tempfile_in(folder_of(&output.target()?)).with_context(|| output.cannot_write())?;
        Ok(output)
    }

    pub fn inheriting_from(self, input: Option<Metadata>) -> Self {
        Self { input, ..self }
    }

    pub fn write(self, bytes: &[u8]) -> anyhow::Result<()> {
        if files::is_stream(&self.path) {
            return print(bytes);
        }
        let target = self.target()?;
        // This guard outlives the temporary file, so a signal ends the process only when that file is gone.
        let signals = DeferredSignals::start().context("cannot watch for signals")?;
        self.write_file(&target, bytes, &signals).with_context(|| self.cannot_write())
    }

    fn write_file(&self, target: &Path, bytes: &[u8], signals: &DeferredSignals) -> io::Result<()> {
        let replaced = fs::metadata(target).ok();
        let temporary = temporary_in(folder_of(target), self.input.is_some() || replaced.is_some())?;
        let mut file = temporary.as_file();
        for chunk in bytes.chunks(CHUNK_BYTES) {
            signals.check()?;
            file.write_all(chunk)?;
        }
        // Some file systems, such as FAT, have no modes. That is no reason to lose the data.
        if let Err(error) = access::inherit(file, self.input.as_ref(), replaced.as_ref()) {
            print_note(&format!("cannot set the mode or time of {}: {error}", self.path.display()));
        }
        sync(file)?;
        signals.check()?;
        if self.may_replace {
            temporary.persist(target)?;
        } else {
            rename_without_replacing(temporary, target)?;
        }
        // Syncing the folder makes the new name survive a power cut. Not every system can do that, and the file is
        // whole either way, so an error is ignored.
        let _ = File::open(folder_of(target)).and_then(|folder| folder.sync_all());
        Ok(())
    }

    /// Where the path's symbolic links lead, which need not exist yet.
    fn target(&self) -> anyhow::Result<PathBuf> {
        let mut target = self.path.clone();
        for _ in 0..=MOST_LINKS {
            match fs::read_link(&target) {
                Ok(next) => target = folder_of(&target).join(next),
                Err(_) => return Ok(target),
            }
        }
        bail!("{}: its symbolic links go round in a circle", self.cannot_write())
    }

    fn cannot_write(&self) -> String {
        format!("cannot write {}", self.path.display())
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Makes a temporary file. A private one can be read only by its owner until it is given its final mode. Any other
/// follows the umask, as a new file usually does.
fn temporary_in(folder: &Path, is_private: bool) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".bitgrove");
    if is_private { builder.tempfile_in(folder) } else { builder.make_in(folder, |path| File::create_new(path)) }
}

/// Flushes the file to disk, or else a power cut could leave the new name on an empty file. Some network file systems
/// cannot do this, which is not an error.
fn sync(file: &File) -> io::Result<()> {
    // 45 is ENOTSUP on macOS, for which Rust has no `ErrorKind`.
    let is_not_supported = |error: &io::Error| cfg!(target_vendor = "apple") && error.raw_os_error() == Some(45);
    match file.sync_all() {
        Err(error) if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) => Ok(()),
        Err(error) if is_not_supported(&error) => Ok(()),
        synced => synced,
    }
}

fn rename_without_replacing(temporary: NamedTempFile, target: &Path) -> io::Result<()> {
    match temporary.persist_noclobber(target) {
        Ok(_) => Ok(()),
        Err(failure) if failure.error.kind() == ErrorKind::AlreadyExists => Err(failure.error),
        Err(failure) => claim_and_rename(failure.file, target),
    }
}

/// For volumes that have neither an exclusive rename nor hard links: an empty file claims the name, and is replaced.
fn claim_and_rename(temporary: NamedTempFile, target: &Path) -> io::Result<()> {
    File::create_new(target)?;
    if let Err(failure) = temporary.persist(target) {
        // The failure to rename is the error worth reporting, whether or not the empty file can be removed.
        let _ = fs::remove_file(target);
        return Err(failure.error);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_of_renaming_take_a_free_name_and_leave_a_taken_one() {
        for rename in [rename_without_replacing, claim_and_rename] {
            let folder = tempfile::tempdir().unwrap();
            let target = folder.path().join("out");
            let holding = |text: &str| {
                let mut temporary = temporary_in(folder.path(), true).unwrap();
                temporary.write_all(text.as_bytes()).unwrap();
                temporary
            };
            rename(holding("first"), &target).unwrap();
            assert_eq!(rename(holding("second"), &target).unwrap_err().kind(), ErrorKind::AlreadyExists);
            assert_eq!(fs::read_to_string(&target).unwrap(), "first");
            assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
        }
    }
}
