//! Running one compressor on one file, and what that cost.

use std::fmt;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;
use wait4::Wait4;

const ROUNDS: usize = 3;

#[derive(Clone, Copy)]
pub struct Cost {
    /// The rate of the whole compressed file, with its header.
    bits_per_byte: f64,
    pub seconds: f64,
    peak_bytes: u64,
}

impl Cost {
    /// The mean rate, the total time and the greatest peak.
    pub fn of_all(costs: &[Self]) -> Option<Self> {
        Some(Self {
            bits_per_byte: costs.iter().map(|cost| cost.bits_per_byte).sum::<f64>() / costs.len() as f64,
            seconds: costs.iter().map(|cost| cost.seconds).sum(),
            peak_bytes: costs.iter().map(|cost| cost.peak_bytes).max()?,
        })
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let megabytes = self.peak_bytes as f64 / 1e6;
        write!(out, "{:.3} bits/byte in {:6.3} s and {megabytes:5.1} MB", self.bits_per_byte, self.seconds)
    }
}

/// A temporary folder with the input as the file `in`. The input is copied there because a peer may write beside it.
pub struct WorkFolder(TempDir);

impl WorkFolder {
    pub fn new() -> Result<Self> {
        Ok(Self(TempDir::new()?))
    }

    pub fn fill(&self, data: &[u8]) -> Result<()> {
        Ok(fs::write(self.0.path().join("in"), data)?)
    }

    pub fn load(&self, path: &Path) -> Result<()> {
        self.fill(&fs::read(path).with_context(|| format!("cannot read {}", path.display()))?)
    }

    pub fn ours(&self, method: &str) -> Result<Cost> {
        self.run(Path::new(env!("CARGO_BIN_EXE_bitgrove")), &format!("compress --method {method} in out"), "out")
    }

    pub fn skipcts(&self, program: &Path) -> Result<Cost> {
        self.run(program, "--method ctw --depth 25 --file in", "in.ctw")
    }

    pub fn eindhoven(&self, program: &Path) -> Result<Cost> {
        self.run(program, "e -y in out", "out")
    }

    /// Runs the program a few times, and reports the quickest time. `output` is the name of the file that it writes.
    fn run(&self, program: &Path, arguments: &str, output: &str) -> Result<Cost> {
        let program = program.canonicalize().with_context(|| format!("cannot find {}", program.display()))?;
        let (folder, mut command) = (self.0.path(), Command::new(&program));
        command.args(arguments.split(' ')).current_dir(folder).stdout(Stdio::null()).stderr(Stdio::null());
        let size = |name: &str| fs::metadata(folder.join(name)).map(|file| file.len() as f64);
        let mut best = Cost { bits_per_byte: 0.0, seconds: f64::INFINITY, peak_bytes: 0 };
        for _ in 0..ROUNDS {
            let start = Instant::now();
            let ending = command.spawn()?.wait4()?;
            let seconds = start.elapsed().as_secs_f64().min(best.seconds);
            ensure!(ending.status.success(), "{} {arguments} failed", program.display());
            best = Cost { bits_per_byte: 8.0 * size(output)? / size("in")?, seconds, peak_bytes: ending.rusage.maxrss };
            fs::remove_file(folder.join(output))?;
        }
        Ok(best)
    }
}
