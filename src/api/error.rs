//! The one error type of requests.

use serde::Serialize;

use crate::coding::code::CodeError;
use crate::coding::container::FileError;
use crate::coding::source::{SourceError, UnknownSymbol};

/// Why a request could not be read or answered. It serialises as `{"error": "…"}`.
///
/// The message names the cause in English. It is meant for people, and its wording may change.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, thiserror::Error)]
#[error("{message}")]
pub struct RequestError {
    #[serde(rename = "error")]
    message: String,
}

impl RequestError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into() }
    }
}

/// Returns a [`RequestError`] from the enclosing function. It takes the arguments of `format!`.
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::api::error::RequestError::new(format!($($message)*)))
    };
}
pub(super) use refuse;

impl From<SourceError> for RequestError {
    fn from(error: SourceError) -> Self {
        Self::new(error.to_string())
    }
}

impl From<UnknownSymbol> for RequestError {
    fn from(error: UnknownSymbol) -> Self {
        Self::new(error.to_string())
    }
}

impl From<CodeError> for RequestError {
    fn from(error: CodeError) -> Self {
        Self::new(error.to_string())
    }
}

impl From<FileError> for RequestError {
    fn from(error: FileError) -> Self {
        Self::new(error.to_string())
    }
}
