//! Every method as plain data: a [`Request`] goes in, and a [`Report`] comes out.
//!
//! The command and the library both come through here, so a method is dispatched, checked and reported in one place.
//! `docs/requests.md` describes each method for users, and `methods` says how to add one.

mod arguments;
mod caller;
mod error;
pub mod limits;
mod method_spec;
mod methods;
mod report;
mod request;
pub mod sizes;
mod source;
mod tree_code;

pub use error::RequestError;
pub use report::Report;
pub use request::{Request, run};
#[cfg(feature = "cli")]
pub use {
    caller::Caller,
    report::{CodewordReport, SourceSummary, TreeReport},
    request::run_for_command,
    source::read_source,
};
