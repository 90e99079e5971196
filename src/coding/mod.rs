//! The mathematics: no pictures and no browser.

pub mod aifv;
pub mod arithmetic;
pub mod code;
pub mod container;
pub mod ctw;
mod error;
pub mod limits;
mod markov;
pub mod partition;
pub mod prefix;
pub mod source;

pub use error::SolveError;
