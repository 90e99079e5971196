//! The jobs on a viewer's file.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::coding::container::sweep::SweepPoint;
use crate::coding::container::{FileError, Header, Method, byte_counts, compress_observed, decompress_observed};
use crate::coding::source::entropy;

pub type Bytes = Rc<ByteBuf>;

pub fn shared(bytes: impl Into<Vec<u8>>) -> Bytes {
    Rc::new(ByteBuf::from(bytes))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum FileTask {
    /// What each byte would cost an ideal code that ignores its context.
    Count,
    Compress(Method),
    /// By the browser's own compressor.
    Gzip,
    Restore,
    Sweep {
        depth: usize,
        nodes: usize,
    },
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum FileResult {
    Counted {
        entropy: f64,
        costs: Rc<Costs>,
    },
    Compressed {
        file: Bytes,
        payload_bits: u64,
        costs: Rc<Costs>,
    },
    /// Its size, if there is a browser with gzip to ask.
    Gzipped(Option<usize>),
    Restored {
        data: Bytes,
        method: Method,
    },
    Point(SweepPoint),
}

impl FileTask {
    pub(super) fn carry_out(self, data: &[u8], progress: &mut dyn FnMut(f64)) -> Result<FileResult, FileError> {
        // A report reads the clock, which takes longer than some coders take between two.
        let mut next_report = 0.0;
        let mut progress = |done: f64| {
            if done >= next_report {
                next_report = done + 0.001;
                progress(done);
            }
        };
        Ok(match self {
            Self::Count => count(data),
            Self::Compress(method) => {
                let mut costs = Costs::new(data.len());
                let compressed = compress_observed(data, method, &mut |start, bits| {
                    costs.record(start, bits.len(), |offset| bits[offset]);
                    progress(start as f64 / data.len() as f64);
                })?;
                let (file, payload_bits) = (shared(compressed.bytes), compressed.payload_bits);
                FileResult::Compressed { file, payload_bits, costs: Rc::new(costs) }
            }
            Self::Gzip => FileResult::Gzipped(None),
            Self::Restore => FileResult::Restored {
                data: shared(decompress_observed(data, &mut progress)?),
                method: Header::parse(data)?.0.method,
            },
            Self::Sweep { depth, nodes } => FileResult::Point(SweepPoint::measure(data, depth, nodes, &mut progress)?),
        })
    }
}

pub fn count(data: &[u8]) -> FileResult {
    let shares = byte_counts(data).map(|count| count as f64 / data.len().max(1) as f64);
    let (bits, mut costs) = (shares.map(|share| share.recip().log2()), Costs::new(data.len()));
    costs.record(0, data.len(), |index| bits[usize::from(data[index])]);
    let seen: Vec<f64> = shares.into_iter().filter(|&share| share > 0.0).collect();
    FileResult::Counted { entropy: entropy(&seen), costs: Rc::new(costs) }
}

/// The bits that each byte cost: all of a small file's, and of a large one a page at every hundredth part.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Costs {
    stride: usize,
    bits: Vec<f32>,
}

impl Costs {
    /// More than a screen shows.
    pub const PAGE: usize = 2400;

    fn new(length: usize) -> Self {
        Self { stride: Self::stride(length), bits: Vec::new() }
    }

    fn stride(length: usize) -> usize {
        length.div_ceil(100).max(1)
    }

    /// Where the page nearest to this share of the file starts.
    pub fn start(length: usize, share: f64) -> usize {
        let stride = Self::stride(length);
        ((share * length as f64 / stride as f64).round() as usize).min(length.saturating_sub(1) / stride) * stride
    }

    /// Takes what it keeps of the next stretch, whose costs are by the offset from `start`.
    fn record(&mut self, start: usize, length: usize, cost: impl Fn(usize) -> f64) {
        let end = start + length;
        for page in (start / self.stride * self.stride..end).step_by(self.stride) {
            let kept = page.max(start)..end.min(page + self.stride.min(Self::PAGE));
            self.bits.extend(kept.map(|index| cost(index - start) as f32));
        }
    }

    /// At most a page, from a [`Self::start`].
    pub fn page(&self, start: usize) -> &[f32] {
        let first = start / self.stride * self.stride.min(Self::PAGE);
        &self.bits[first..self.bits.len().min(first + Self::PAGE)]
    }
}
