//! Why a file could not be compressed or restored.

use serde::{Deserialize, Serialize};

use crate::coding::limits;

/// Why a file could not be compressed or restored.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    /// The depth is past the limit.
    #[error("depth {0} is past the limit of {limit}", limit = limits::CTW_DEPTH)]
    TooDeep(usize),
    /// The data, of this many bytes, is past the limit.
    #[error("{0} bytes is past the limit of {limit} MiB; split the file", limit = limits::FILE_BYTES >> 20)]
    TooLarge(u64),
    /// The data, of this many bytes, is past the limit for unbounded depth.
    #[error("{0} bytes is past the limit of {limit} MiB for unbounded depth; use ctw-bytes", limit = limits::UNBOUNDED_FILE_BYTES >> 20)]
    TooLargeForUnbounded(u64),
    /// The number of nodes with memory is 0, or past the limit.
    #[error("the number of nodes must be from 1 to {limit}, and is {0}", limit = limits::CTW_NODES)]
    NodesOutOfRange(usize),
    /// The context tree outgrew its limit, or the memory that could be had.
    #[error(
        "the context tree outgrew its memory, of 1.5 GiB at most; use a smaller depth or fewer nodes, or ctw-bytes"
    )]
    TreeTooLarge,
    /// The file does not start with Bitgrove's magic number.
    #[error("not a Bitgrove file: it does not start with the magic number")]
    Foreign,
    /// The file has this format version, which is not known here.
    #[error("the file has format version {0}, which this Bitgrove does not know; use a newer one")]
    UnknownVersion(u8),
    /// The file was made by a method, or with parameters, not known here.
    #[error("the file uses a method that this Bitgrove does not know; use a newer one")]
    UnknownMethod,
    /// The file is shorter than its header says.
    #[error("the file is truncated: it is shorter than its header says")]
    CutShort,
    /// The file is longer than its header says.
    #[error("the file is damaged: it is longer than its header says")]
    TrailingBytes,
    /// A checksum does not match.
    #[error("the file is damaged: its checksum does not match")]
    Damaged,
    /// The byte-wise model, of so many bytes, could not be allocated.
    #[error("ctw-bytes needs {} MiB of memory for this file, which could not be had", .0.div_ceil(1 << 20))]
    OutOfMemory(usize),
}
