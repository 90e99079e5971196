//! The rules for sharing out a limited memory.

use serde::{Deserialize, Serialize};

/// Which nodes get memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Policy {
    /// A node that is used always gets memory. It takes that of the node that was least recently used.
    Lru,
    /// A node that is used takes that memory only if its own previous use was more recent than that node's.
    Recency,
}
