//! The methods, and the coder that each one is.

use serde::{Deserialize, Serialize};

use super::{ByteDecoder, ByteEncoder, FileError, two_pass};
use crate::coding::ctw::bytes::ByteTree;
use crate::coding::ctw::limited::{LimitedTree, Policy};
use crate::coding::ctw::stream::{Decoding, Encoding};
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::unbounded::UnboundedTree;
use crate::coding::{dynamic, limits};

/// How to compress a file.
///
/// ```
/// use bitgrove::{FileError, Method, Policy, compress};
///
/// let data = b"to be or not to be, ".repeat(50);
/// let bits = |method| compress(&data, method).map(|file| file.payload_bits);
/// // With memory for only 20 nodes, the tree learns less.
/// assert!(bits(Method::ctw(16)?)? < bits(Method::ctw_limited(16, Policy::Lru, 20)?)?);
/// assert_eq!(Method::ctw(65), Err(FileError::TooDeep(65)));
/// # Ok::<(), FileError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Method(pub(crate) MethodKind);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum MethodKind {
    Ctw { depth: u8 },
    Limited { depth: u8, policy: Policy, nodes: u32 },
    Unbounded,
    Bytes,
    TwoPass { is_aifv: bool },
    Dynamic { is_aifv: bool },
}

impl Method {
    /// Huffman's code for the file's own byte counts, stored with the file.
    pub const HUFFMAN: Self = Self(MethodKind::TwoPass { is_aifv: false });
    /// The optimal AIFV code for the file's own byte counts, stored with the file.
    pub const AIFV: Self = Self(MethodKind::TwoPass { is_aifv: true });
    /// Vitter's dynamic Huffman code.
    pub const DYNAMIC_HUFFMAN: Self = Self(MethodKind::Dynamic { is_aifv: false });
    /// The dynamic AIFV code on Vitter's tree.
    pub const DYNAMIC_AIFV: Self = Self(MethodKind::Dynamic { is_aifv: true });
    /// Binary context-tree weighting whose context is the whole past, for up to 4 MiB.
    pub const CTW_UNBOUNDED: Self = Self(MethodKind::Unbounded);
    /// Byte-wise context-tree weighting, in at most 192 MiB. It compresses best.
    pub const CTW_BYTES: Self = Self(MethodKind::Bytes);

    /// Binary context-tree weighting with `depth` bits of context.
    ///
    /// # Errors
    /// If the depth is above 64.
    pub fn ctw(depth: usize) -> Result<Self, FileError> {
        Ok(Self(MethodKind::Ctw { depth: checked_depth(depth)? }))
    }

    /// The same with memory for only `nodes` nodes, which `policy` shares out.
    ///
    /// # Errors
    /// If the depth is above 64, or the nodes are not from 1 to 2²⁶.
    pub fn ctw_limited(depth: usize, policy: Policy, nodes: usize) -> Result<Self, FileError> {
        if !(1..=limits::CTW_NODES).contains(&nodes) {
            return Err(FileError::NodesOutOfRange(nodes));
        }
        Ok(Self(MethodKind::Limited { depth: checked_depth(depth)?, policy, nodes: nodes as u32 }))
    }

    pub(crate) fn is_ctw(self) -> bool {
        !matches!(self.0, MethodKind::TwoPass { .. } | MethodKind::Dynamic { .. })
    }

    pub(super) fn check_length(self, length: u64) -> Result<(), FileError> {
        match self.0 {
            _ if length > limits::FILE_BYTES => Err(FileError::TooLarge(length)),
            MethodKind::Unbounded if length > limits::UNBOUNDED_FILE_BYTES => {
                Err(FileError::TooLargeForUnbounded(length))
            }
            _ => Ok(()),
        }
    }

    /// `data` is not empty.
    pub(super) fn encoder(self, data: &[u8]) -> Result<Box<dyn ByteEncoder>, FileError> {
        Ok(match self.0 {
            MethodKind::Ctw { depth } => Box::new(Encoding::new(ContextTree::new(depth.into(), 0))),
            MethodKind::Limited { depth, policy, nodes } => {
                Box::new(Encoding::new(LimitedTree::new(depth.into(), 0, policy, nodes as usize)))
            }
            MethodKind::Unbounded => Box::new(Encoding::new(UnboundedTree::new(0))),
            MethodKind::Bytes => Box::new(Encoding::new(byte_tree(data.len() as u64)?)),
            MethodKind::TwoPass { is_aifv } => Box::new(two_pass::Encoding::new(is_aifv, data)),
            MethodKind::Dynamic { is_aifv } => Box::new(dynamic::Encoding::new(is_aifv)),
        })
    }

    pub(super) fn decoder(self, payload: &[u8], length: u64) -> Result<Box<dyn ByteDecoder + '_>, FileError> {
        Ok(match self.0 {
            MethodKind::Ctw { depth } => Box::new(Decoding::new(ContextTree::new(depth.into(), 0), payload)),
            MethodKind::Limited { depth, policy, nodes } => {
                Box::new(Decoding::new(LimitedTree::new(depth.into(), 0, policy, nodes as usize), payload))
            }
            MethodKind::Unbounded => Box::new(Decoding::new(UnboundedTree::new(0), payload)),
            MethodKind::Bytes if length > ByteTree::most_bytes_in(payload) => return Err(FileError::Damaged),
            MethodKind::Bytes => Box::new(Decoding::new(byte_tree(length)?, payload)),
            MethodKind::TwoPass { is_aifv } => {
                Box::new(two_pass::Decoding::new(is_aifv, payload).ok_or(FileError::Damaged)?)
            }
            MethodKind::Dynamic { is_aifv } => Box::new(dynamic::Decoding::new(is_aifv, payload)),
        })
    }

    /// Its number and parameters in a header.
    pub(super) fn to_bytes(self) -> (u8, Vec<u8>) {
        match self.0 {
            MethodKind::Ctw { depth } => (1, vec![depth]),
            MethodKind::Limited { depth, policy, nodes } => {
                (2 + u8::from(policy == Policy::Recency), [&[depth][..], &nodes.to_le_bytes()].concat())
            }
            MethodKind::Unbounded => (4, Vec::new()),
            MethodKind::Bytes => (5, Vec::new()),
            MethodKind::TwoPass { is_aifv } => (6 + u8::from(is_aifv), Vec::new()),
            MethodKind::Dynamic { is_aifv } => (8 + u8::from(is_aifv), Vec::new()),
        }
    }

    pub(super) fn from_bytes(number: u8, parameters: &[u8]) -> Result<Self, FileError> {
        match (number, parameters) {
            (1, &[depth]) => Self::ctw(depth.into()),
            (2 | 3, &[depth, low, second, third, high]) => Self::ctw_limited(
                depth.into(),
                if number == 2 { Policy::Lru } else { Policy::Recency },
                u32::from_le_bytes([low, second, third, high]) as usize,
            ),
            (4, []) => Ok(Self::CTW_UNBOUNDED),
            (5, []) => Ok(Self::CTW_BYTES),
            (6 | 7, []) => Ok(Self(MethodKind::TwoPass { is_aifv: number == 7 })),
            (8 | 9, []) => Ok(Self(MethodKind::Dynamic { is_aifv: number == 9 })),
            _ => Err(FileError::UnknownMethod),
        }
    }
}

/// Its table is asked for zeroed, which is quick but would abort on failure, so the room is tried first.
fn byte_tree(length: u64) -> Result<ByteTree, FileError> {
    let (bytes, mut trial) = (ByteTree::table_bytes(length), Vec::<u8>::new());
    trial.try_reserve_exact(bytes).map_err(|_| FileError::OutOfMemory(bytes))?;
    drop(std::hint::black_box(trial));
    Ok(ByteTree::new(length))
}

fn checked_depth(depth: usize) -> Result<u8, FileError> {
    if depth > limits::CTW_DEPTH { Err(FileError::TooDeep(depth)) } else { Ok(depth as u8) }
}
