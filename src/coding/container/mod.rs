//! Compressed files. `docs/format.md` specifies their layout.
//!
//! A file is a [`Header`] that names a [`Method`], then that method's output, which is called the *payload*, and then a
//! checksum. There are three families of method: `two_pass` sends a code and then uses it, `one_pass` uses a dynamic
//! code, and `predictive` drives an arithmetic coder with CTW.

mod coder;
mod error;
mod file;
mod header;
mod method;
mod one_pass;
mod predictive;
pub mod sweep;
mod two_pass;

pub use error::FileError;
pub use file::{Compressed, compress, compress_observed, decompress, decompress_observed};
pub use header::{Header, MAGIC};
pub use method::{Method, MethodKind};
pub use two_pass::byte_counts;
