//! `bitgrove sweep`: CTW's bits per byte against its memory, for a file or a folder of them.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::Args;

use super::files::{self, Input};
use super::output::Output;
use super::progress::Progress;
use crate::coding::container::sweep::{self, SweepPoint};
use crate::coding::limits;
use crate::coding::source::visible;
use crate::{Method, Policy};

#[derive(Args)]
pub struct Sweep {
    /// A folder of files, one file, or - for standard input
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The CSV file to write, or - for standard output
    #[arg(value_name = "OUT", default_value = "-")]
    output: PathBuf,
    /// Bits of context for lru and recency, and the most for the full tree
    #[arg(long, value_name = "D", default_value_t = 25, allow_negative_numbers = true)]
    depth: usize,
    /// The numbers of nodes with memory, between commas
    #[arg(long, value_name = "M", value_delimiter = ',', default_values_t = sweep::MEMORIES)]
    nodes: Vec<usize>,
    /// Replace OUT if it exists
    #[arg(long)]
    force: bool,
}

pub fn run(arguments: &Sweep) -> anyhow::Result<String> {
    let &Sweep { ref input, ref output, depth, ref nodes, force } = arguments;
    for &nodes in nodes {
        Method::ctw_limited(depth, Policy::Lru, nodes)?;
    }
    let paths = if input.is_dir() && !files::is_stream(input) { files_in(input, output)? } else { vec![input.clone()] };
    // Opening a named pipe just to look at it would cut off its writer.
    for path in paths.iter().filter(|path| files::is_stream(path) || path.is_file()) {
        Input::open(path)?.refuse_as_output(output)?;
    }
    let output = Output::new(output, force)?;
    let mut sweeps = Vec::new();
    for (index, path) in paths.iter().enumerate() {
        let name = if files::is_stream(path) {
            "stdin".into()
        } else {
            path.file_name().unwrap_or_default().to_string_lossy()
        };
        let data = files::read(path, limits::FILE_BYTES, "split the file")?;
        if data.is_empty() {
            super::tell(&format!("note: {} is empty, and is left out", files::name(path)));
            continue;
        }
        let mut progress = Progress::new(&format!("{} ({} of {})", visible(&name), index + 1, paths.len()));
        let measure = |(turn, &memory): (usize, &usize)| {
            SweepPoint::measure(&data, depth, memory, &mut |done| {
                progress.show((turn as f64 + done) / nodes.len() as f64);
            })
        };
        let points: Result<Vec<SweepPoint>, _> = nodes.iter().enumerate().map(measure).collect();
        sweeps.push((name, points.with_context(|| files::name(path))?));
    }
    let table = sweep::to_csv(depth, sweeps.iter().map(|(name, points)| (name.as_ref(), points.as_slice())));
    output.write(table.as_bytes())?;
    Ok(String::new())
}

/// A folder's own files, by name, without the hidden ones and the sweep's own table.
fn files_in(input: &Path, output: &Path) -> anyhow::Result<Vec<PathBuf>> {
    let listed: Result<Vec<PathBuf>, _> =
        fs::read_dir(input).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths = listed.with_context(|| format!("cannot read {}", input.display()))?;
    paths.retain(|path| path.is_file() && !path.file_name().unwrap_or_default().as_encoded_bytes().starts_with(b"."));
    paths.retain(|path| !is_own_table(path, output));
    paths.sort();
    ensure!(!paths.is_empty(), "{} holds no files", input.display());
    Ok(paths)
}

/// Whether `path` is the output, and holds no data: only an earlier sweep's table, or nothing, as after a shell's `>`.
fn is_own_table(path: &Path, output: &Path) -> bool {
    if !Input::open(path).is_ok_and(|input| input.is_output(output)) {
        return false;
    }
    let heading = sweep::to_csv(0, []);
    let mut start = Vec::new();
    let read = File::open(path).and_then(|file| file.take(heading.len() as u64).read_to_end(&mut start));
    read.is_ok() && (start.is_empty() || start == heading.as_bytes())
}
