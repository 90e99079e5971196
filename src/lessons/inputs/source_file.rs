//! A file that is opened into the source box.

use super::{Edit, Inputs, Kind, SourceKind, UploadFault};
use crate::coding::limits;
use crate::coding::source::encoding::{DecodeError, Decoded, Decoder, decode};
use crate::wording::t;

#[derive(Debug, PartialEq, Eq)]
pub struct SourceFile {
    /// With the line ends of a text box.
    pub text: String,
    pub note: Option<String>,
}

impl SourceFile {
    pub const MOST_BYTES: u64 = limits::SOURCE_BYTES as u64;

    /// The error names the cause, in the viewer's language.
    pub fn read(name: &str, content: Result<Vec<u8>, UploadFault>, decoder: Decoder) -> Result<Self, String> {
        let bytes = content.map_err(|fault| match fault {
            UploadFault::TooLarge => t!("error-source-file-large", name = name, limit = Self::MOST_BYTES >> 20),
            other => other.text(name),
        })?;
        let Decoded { text, guess } = decode(&bytes, None, decoder).map_err(|error| match error {
            DecodeError::Invalid(encoding) => t!("error-source-file-encoding", name = name, encoding = encoding),
            DecodeError::NotText => t!("error-source-file-binary", name = name),
        })?;
        Ok(Self {
            text: text.replace("\r\n", "\n").replace('\r', "\n"),
            note: guess.map(|encoding| t!("note-encoding", name = name, encoding = encoding)),
        })
    }

    /// As [`Self::read`], for this lesson. Whoever opens a file that is no tree source most likely wants to code its
    /// contents, so it stays out of the source box and she is told where it goes.
    pub fn read_for(
        inputs: &Inputs,
        name: &str,
        content: Result<Vec<u8>, UploadFault>,
        decoder: Decoder,
    ) -> Result<Self, String> {
        let file = Self::read(name, content, decoder);
        if inputs.lesson.source_kind != SourceKind::Tree {
            return file;
        }
        let file = file.and_then(|file| {
            let opened = inputs.edited(&Edit::SourceFile(file.text));
            let source = opened.tree_source().map_err(|_| t!("error-source-file-tree", name = name))?;
            let notes: Vec<String> = file.note.into_iter().chain(opened.bars().unwrap_or_default().notes).collect();
            // Only the contexts go into the box, and so no comment or title can reach a link.
            Ok(Self { text: source.spell(), note: (!notes.is_empty()).then(|| notes.join(" ")) })
        });
        let has_file_view = inputs.lesson.settings.iter().any(|setting| matches!(setting.kind, Kind::File));
        file.map_err(|cause| {
            t!(if has_file_view { "error-file-to-experiment" } else { "error-file-to-files" }, cause = cause)
        })
    }
}
