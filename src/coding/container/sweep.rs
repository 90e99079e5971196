//! The experiment on CTW's memory: bits per byte against the number of nodes M.
//!
//! It compares three ways of spending M nodes: the deepest full tree that fits, and a deep tree whose memory is shared
//! out by `lru` or by `recency`. `docs/ctw-memory.md` has the results.

use serde::{Deserialize, Serialize};

use super::coder::encode_all;
use super::error::FileError;
use super::predictive::PredictiveEncoder;
use crate::coding::ctw::Predictor;
use crate::coding::ctw::limited::{LimitedTree, Policy, TimeStampUsage, full_depth};
use crate::coding::ctw::tree::ContextTree;
use crate::coding::source::escape_formulas;

/// The usual values of M, about two for each power of ten.
pub const MEMORIES: [usize; 13] =
    [10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000, 3_000_000, 10_000_000];

/// What a real coder achieves on one file with memory for `nodes` nodes.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SweepPoint {
    pub nodes: usize,
    /// The depth of the full tree.
    pub full_depth: usize,
    /// Bits per byte with the full tree, `lru` and `recency`.
    pub rates: [f64; 3],
    /// The most that `recency` spent on time stamps at once, on top of its nodes.
    pub time_stamps: TimeStampUsage,
}

impl SweepPoint {
    /// Compresses `data` in the three ways. `depth` is at most 64, and `nodes` at least 1. `progress` is called with
    /// the share that is done.
    pub fn measure(data: &[u8], depth: usize, nodes: usize, progress: &mut dyn FnMut(f64)) -> Result<Self, FileError> {
        let mut report = |turn: f64, done: f64| progress((turn + done) / 3.0);
        let full_depth = full_depth(nodes).min(depth);
        let limited = |policy| LimitedTree::new(depth, 0, policy, nodes);
        let (full, _) = rate(data, ContextTree::new(full_depth, 0), |done| report(0.0, done))?;
        let (lru, _) = rate(data, limited(Policy::Lru), |done| report(1.0, done))?;
        let (recency, model) = rate(data, limited(Policy::Recency), |done| report(2.0, done))?;
        Ok(Self {
            nodes,
            full_depth,
            rates: [full, lru, recency],
            time_stamps: model.recency_list().peak_time_stamps(),
        })
    }
}

/// The bits per byte that the model takes on `data`, and the model as it ends up.
fn rate<Model: Predictor>(data: &[u8], model: Model, mut progress: impl FnMut(f64)) -> Result<(f64, Model), FileError> {
    let mut encoder = PredictiveEncoder::new(model);
    let payload = encode_all(&mut encoder, data, &mut |index, _| progress(index as f64 / data.len() as f64))?;
    Ok((payload.len() as f64 / data.len().max(1) as f64, encoder.model))
}

/// A CSV table with a row for each point of each named file.
pub fn to_csv<'sweep>(depth: usize, files: impl IntoIterator<Item = (&'sweep str, &'sweep [SweepPoint])>) -> String {
    let header = b"file,depth,nodes,full_depth,full,lru,recency,stamps,stamp_bytes\n".to_vec();
    let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(header);
    for (name, points) in files {
        for point in points {
            let rates = point.rates.map(|rate| format!("{rate:.4}"));
            let stamps = (point.time_stamps.count, point.time_stamps.bytes);
            // Writing to memory cannot fail.
            writer.serialize((escape_formulas(name), depth, point.nodes, point.full_depth, rates, stamps)).ok();
        }
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}
