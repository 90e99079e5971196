//! A file that is opened into the source box.

use super::{Inputs, UploadFault};
use crate::coding::limits;
use crate::coding::source::encoding::{CharsetDecoder, DecodeError, DecodedText, decode};
use crate::wording::t;

#[derive(Debug, PartialEq, Eq)]
pub struct SourceFile {
    /// Its lines end in `\n` alone, as those of a text box do.
    pub text: String,
    /// What to tell the viewer about how it was read, such as the encoding that was guessed.
    pub note: Option<String>,
}

impl SourceFile {
    pub const MOST_BYTES: u64 = limits::SOURCE_BYTES as u64;

    /// Decodes the file's bytes. An error names the cause, in the viewer's language.
    pub fn read(name: &str, content: Result<Vec<u8>, UploadFault>, decoder: CharsetDecoder) -> Result<Self, String> {
        let bytes = content.map_err(|fault| match fault {
            UploadFault::TooLarge => t!("error-source-file-large", name = name, limit = Self::MOST_BYTES >> 20),
            other => other.text(name),
        })?;
        let DecodedText { text, guess } = decode(&bytes, None, decoder).map_err(|error| match error {
            DecodeError::Invalid(encoding) => t!("error-source-file-encoding", name = name, encoding = encoding),
            DecodeError::NotText => t!("error-source-file-binary", name = name),
        })?;
        Ok(Self {
            text: text.replace("\r\n", "\n").replace('\r', "\n"),
            note: guess.map(|encoding| t!("note-encoding", name = name, encoding = encoding)),
        })
    }

    /// As [`Self::read`], for a lesson. Its kind of source decides how much of the text goes into the Source box.
    pub fn read_for(
        inputs: &Inputs,
        name: &str,
        content: Result<Vec<u8>, UploadFault>,
        decoder: CharsetDecoder,
    ) -> Result<Self, String> {
        let file = Self::read(name, content, decoder);
        match inputs.lesson.source_kind {
            Some(kind) => kind.accept_file(inputs, name, file),
            None => file,
        }
    }
}
