//! The methods, and what each has made of the file so far.

use std::rc::Rc;

use super::job::{Costs, FileJob, FileResult, FileTask};
use crate::coding::container::{FileError, Method, MethodKind};
use crate::coding::ctw::limited::Policy;
use crate::jobs::Bytes;
use crate::lesson::frame::Wait;
use crate::lesson::shared::number::grouped;
use crate::lesson::solver::Solver;
use crate::wording::t;

pub struct Entry {
    /// `None` for gzip.
    pub method: Option<Method>,
    pub name: String,
    /// How it works, in a sentence.
    pub idea: String,
    pub outcome: Outcome,
}

pub enum Outcome {
    Waiting,
    Compressed { file: Bytes, payload_bits: u64, costs: Rc<Costs> },
    Gzipped(Option<usize>),
    Failed(FileError),
}

impl Entry {
    /// Of the whole compressed file.
    pub fn size(&self) -> Option<usize> {
        match &self.outcome {
            Outcome::Compressed { file, .. } => Some(file.len()),
            Outcome::Gzipped(size) => *size,
            Outcome::Waiting | Outcome::Failed(_) => None,
        }
    }
}

/// A method's name, and how it works.
pub fn describe(method: Method) -> [String; 2] {
    let (keys, depth, nodes) = match method.0 {
        MethodKind::TwoPass { is_aifv: false } => (["method-huffman", "files-huffman-idea"], 0, 0),
        MethodKind::TwoPass { is_aifv: true } => (["method-aifv", "files-aifv-idea"], 0, 0),
        MethodKind::Dynamic { is_aifv: false } => (["files-dynamic-huffman", "files-dynamic-huffman-idea"], 0, 0),
        MethodKind::Dynamic { is_aifv: true } => (["files-dynamic-aifv", "files-dynamic-aifv-idea"], 0, 0),
        MethodKind::Ctw { depth: 0 } => (["files-ctw", "files-ctw-idea-alone"], 0, 0),
        MethodKind::Ctw { depth } => (["files-ctw", "files-ctw-idea"], depth, 0),
        MethodKind::Limited { depth, policy: Policy::Lru, nodes } => (["files-lru", "files-lru-idea"], depth, nodes),
        MethodKind::Limited { depth, nodes, .. } => (["files-recency", "files-recency-idea"], depth, nodes),
        MethodKind::Unbounded => (["files-unbounded", "files-unbounded-idea"], 0, 0),
        MethodKind::Bytes => (["files-bytes", "files-bytes-idea"], 0, 0),
    };
    keys.map(|key| t!(key, depth = depth, nodes = grouped(nodes as usize)))
}

/// The byte counts, a row for each method and for gzip, and the next job to do.
pub fn gather(
    data: &Bytes,
    depth: usize,
    nodes: usize,
    solver: &mut Solver,
) -> (Option<FileResult>, Vec<Entry>, Option<Wait>) {
    let [lru, recency] = [Policy::Lru, Policy::Recency].map(|policy| Method::ctw_limited(depth, policy, nodes).ok());
    // Each with its turn: the quick ones go first, so that a large file soon has something to show.
    let methods = [
        (2, Some(Method::HUFFMAN)),
        (2, Some(Method::AIFV)),
        (2, Some(Method::DYNAMIC_HUFFMAN)),
        (2, Some(Method::DYNAMIC_AIFV)),
        (4, Method::ctw(depth).ok()),
        (5, lru),
        (5, recency),
        (6, Some(Method::CTW_UNBOUNDED)),
        (3, Some(Method::CTW_BYTES)),
        (1, None),
    ];
    let mut waits = Vec::new();
    let mut look_up = |turn: usize, task: FileTask, name: &str| {
        let wait = |job| waits.push((turn, Wait { job, label: t!("files-working", method = name) }));
        solver.solve_or_wait(FileJob { data: data.clone(), task }).map_err(wait).ok()
    };
    let counted = look_up(0, FileTask::Count, &t!("files-by-counts")).and_then(Result::ok);
    let entry = |(turn, method): (usize, Option<Method>)| {
        let [name, idea] = method.map_or_else(|| [t!("files-gzip"), String::new()], describe);
        let outcome = match look_up(turn, method.map_or(FileTask::Gzip, FileTask::Compress), &name) {
            Some(Ok(FileResult::Compressed { file, payload_bits, costs })) => {
                Outcome::Compressed { file, payload_bits, costs }
            }
            Some(Ok(FileResult::Gzipped(size))) => Outcome::Gzipped(size),
            Some(Err(error)) => Outcome::Failed(error),
            _ => Outcome::Waiting,
        };
        Entry { method, name, idea, outcome }
    };
    let entries = methods.map(entry).into();
    (counted, entries, waits.into_iter().min_by_key(|&(turn, _)| turn).map(|(_, wait)| wait))
}
