//! A file of the viewer's own.

use super::Problem;
use crate::coding::source::encoding::CharsetDecoder;
use crate::jobs::Bytes;
use crate::wording::t;

#[derive(Debug)]
pub struct Upload {
    /// The setting that it was given to.
    pub field: &'static str,
    pub name: String,
    pub content: Result<Bytes, UploadFault>,
    /// The browser's decoder of text encodings, with which a lesson shows the file as text.
    pub charset_decoder: CharsetDecoder,
}

impl PartialEq for Upload {
    fn eq(&self, other: &Self) -> bool {
        (self.field, &self.name, &self.content) == (other.field, &other.name, &other.content)
    }
}

/// With `Eq`, two `Rc`s of the same upload compare equal by their address, and the file's bytes are not compared.
impl Eq for Upload {}

#[derive(Debug, PartialEq, Eq)]
pub enum UploadFault {
    TooLarge,
    Unreadable,
    /// The viewer dropped this many files at once.
    Several(usize),
}

impl Upload {
    /// The limit is low because the page holds the file and every method's output at once.
    pub const MOST_BYTES: u64 = 64 << 20;

    /// The file's size in bytes, or 0 if it was refused.
    pub fn size(&self) -> usize {
        self.content.as_ref().map_or(0, |bytes| bytes.len())
    }

    pub fn bytes(&self) -> Result<Bytes, Problem> {
        self.content.as_ref().cloned().map_err(|fault| Problem { field: self.field, text: fault.text(&self.name) })
    }
}

impl UploadFault {
    pub fn text(&self, name: &str) -> String {
        match self {
            Self::TooLarge => t!("error-file-too-large", name = name, limit = Upload::MOST_BYTES >> 20),
            Self::Unreadable => t!("error-file-unreadable", name = name),
            Self::Several(count) => t!("error-several-files", count = count),
        }
    }
}
