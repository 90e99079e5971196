//! What a method declares so that requests can reach it.

use super::arguments::Arguments;
use super::error::RequestError;
use super::report::Report;

pub type MethodResult = Result<Report, RequestError>;

#[derive(Debug)]
pub struct MethodSpec {
    /// The value of a request's `method`.
    pub name: &'static str,
    /// The other keys that the request may have, in groups so that methods can share some.
    pub keys: &'static [&'static [&'static str]],
    /// It should check its arguments first, so that a bad request is refused before any long work.
    pub answer: fn(&mut Arguments) -> MethodResult,
}

impl MethodSpec {
    pub fn all_keys(&self) -> impl Iterator<Item = &'static str> {
        self.keys.iter().copied().flatten().copied()
    }
}
