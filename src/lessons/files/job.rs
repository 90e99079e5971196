//! The jobs on a viewer's file: counting its bytes, compressing it by each method, and restoring it.

// The worker declares this module by its path, and Rust then needs the path of a module inside it too.
#[path = "job/costs.rs"]
mod costs;
#[cfg(all(feature = "worker", target_family = "wasm"))]
#[path = "job/gzip.rs"]
mod gzip;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::coding::container::{FileError, Header, Method, byte_counts, compress_observed, decompress_observed};
use crate::coding::source::entropy;
use crate::jobs::{Bytes, Job, JobHandler, in_thousandths, shared_bytes};
pub use costs::Costs;

pub const JOBS: &[JobHandler] = &[JobHandler::of::<FileJob>()];

/// Counting this many bytes takes a few milliseconds.
const QUICK_COUNT_BYTES: usize = 50_000;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct FileJob {
    pub data: Bytes,
    pub task: FileTask,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum FileTask {
    /// Finds what each byte would cost an ideal code that ignores its context.
    Count,
    Compress(Method),
    /// Compresses with the browser's own gzip.
    Gzip,
    Restore,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum FileResult {
    Counted {
        entropy: f64,
        /// How often each byte value that is in the file comes, from the commonest down.
        counts: Vec<u64>,
        costs: Rc<Costs>,
    },
    Compressed {
        file: Bytes,
        /// The size of the file without its header and checksums.
        payload_bits: u64,
        costs: Rc<Costs>,
    },
    /// The size in bytes, if there is a browser with gzip to ask.
    Gzipped(Option<usize>),
    Restored {
        data: Bytes,
        method: Method,
    },
}

impl Job for FileJob {
    const NAME: &'static str = "file";
    type Solution = Result<FileResult, FileError>;

    fn solve(&self, progress: &mut dyn FnMut(usize, f64)) -> Self::Solution {
        let data: &[u8] = &self.data;
        let mut progress = in_thousandths(progress);
        Ok(match self.task {
            FileTask::Count => count(data),
            FileTask::Compress(method) => {
                let mut costs = Costs::new(data.len());
                let compressed = compress_observed(data, method, &mut |start, bits| {
                    costs.record(start, bits.len(), |offset| bits[offset]);
                    progress(start as f64 / data.len() as f64);
                })?;
                FileResult::Compressed {
                    file: shared_bytes(compressed.bytes),
                    payload_bits: compressed.payload_bits,
                    costs: Rc::new(costs),
                }
            }
            // In a browser, `start` does this task instead.
            FileTask::Gzip => FileResult::Gzipped(None),
            FileTask::Restore => {
                let original = decompress_observed(data, &mut progress)?;
                let (header, _) = Header::parse(data)?;
                FileResult::Restored { data: shared_bytes(original), method: header.method }
            }
        })
    }

    /// This does not call `solve`, so that the file coders are linked into the worker alone.
    fn solve_quickly(&self) -> Option<Self::Solution> {
        (self.task == FileTask::Count && self.data.len() <= QUICK_COUNT_BYTES).then(|| Ok(count(&self.data)))
    }

    /// The lesson needs the results of all the tasks on one file at once.
    fn replaces(&self, earlier: &Self) -> bool {
        self.data != earlier.data || self.task == earlier.task
    }

    /// The browser's gzip gives its answer later.
    #[cfg(all(feature = "worker", target_family = "wasm"))]
    fn start(&self, progress: &mut dyn FnMut(usize, f64), finish: impl Fn(Self::Solution) + 'static) {
        if self.task == FileTask::Gzip {
            gzip::measure(&self.data, move |size| finish(Ok(FileResult::Gzipped(size))));
        } else {
            finish(self.solve(progress));
        }
    }
}

/// The entropy of the byte counts, and the cost of each byte x in an ideal code for them, which is −log₂ p(x).
pub fn count(data: &[u8]) -> FileResult {
    let all_counts = byte_counts(data);
    let shares = all_counts.map(|count| count as f64 / data.len().max(1) as f64);
    let bits = shares.map(|share| share.recip().log2());
    let mut costs = Costs::new(data.len());
    costs.record(0, data.len(), |index| bits[usize::from(data[index])]);
    let seen: Vec<f64> = shares.into_iter().filter(|&share| share > 0.0).collect();
    let mut counts: Vec<u64> = all_counts.into_iter().filter(|&count| count > 0).collect();
    counts.sort_unstable();
    counts.reverse();
    FileResult::Counted { entropy: entropy(&seen), counts, costs: Rc::new(costs) }
}
