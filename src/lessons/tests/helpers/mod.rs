//! What a test needs in order to open a lesson and to read what it shows.

mod frames;
mod queries;
mod sessions;

pub use frames::*;
pub use queries::*;
pub use sessions::*;
