//! What a test needs in order to open a lesson and to read what it shows.

mod arithmetic;
mod frames;
mod queries;
mod sessions;
mod stages;

pub use arithmetic::*;
pub use frames::*;
pub use queries::*;
pub use sessions::*;
pub use stages::*;
