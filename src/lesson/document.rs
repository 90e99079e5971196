//! What the site's JSON formats share: a file that says which format and version it has, and a token for a link.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::coding::source::excerpt;
use crate::wording::{self, Words, t};

pub const WORDS: Words =
    [include_str!("../../www/locales/en/progress.ftl"), include_str!("../../www/locales/ja/progress.ftl")];

/// Something that is stored as JSON, with the fields `format` and `version` before its own.
pub trait Document: Serialize + DeserializeOwned {
    const FORMAT: &'static str;
    const VERSION: u64 = 1;
    const MOST_BYTES: usize = 1 << 20;
    /// The id of the message which says that a file is not of this format.
    const FOREIGN: &'static str;

    /// Refuses values that are out of range.
    fn check(&self) -> Result<(), String> {
        Ok(())
    }

    fn to_json(&self) -> String {
        serde_json::to_string_pretty(&labelled(self)).unwrap_or_default() + "\n"
    }

    /// The error names the cause, in the viewer's language. Fields that the format does not have are ignored.
    fn from_json(bytes: &[u8]) -> Result<Self, String> {
        wording::learn(WORDS);
        if bytes.len() > Self::MOST_BYTES {
            return Err(too_large::<Self>());
        }
        let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start();
        if !json.starts_with(b"{") {
            return Err(t!(if json.is_empty() { "error-document-empty" } else { Self::FOREIGN }));
        }
        let label: DocumentLabel = serde_json::from_slice(json).map_err(|error| damaged(&error))?;
        if label.format.map(RawValue::get) != Some(&format!("\"{}\"", Self::FORMAT)) {
            return Err(t!(Self::FOREIGN));
        }
        let version = label.version.map_or("null", RawValue::get);
        if version.parse() != Ok(Self::VERSION) {
            return Err(t!("error-document-version", version = excerpt(version)));
        }
        let document: Self = serde_json::from_slice(json).map_err(|error| damaged(&error))?;
        document.check()?;
        Ok(document)
    }

    fn to_token(&self) -> String {
        token_of(&serde_json::to_vec(&labelled(self)).unwrap_or_default())
    }
}

#[derive(Serialize)]
struct LabelledDocument<'document, Content> {
    format: &'static str,
    version: u64,
    #[serde(flatten)]
    content: &'document Content,
}

fn labelled<Content: Document>(content: &Content) -> LabelledDocument<'_, Content> {
    LabelledDocument { format: Content::FORMAT, version: Content::VERSION, content }
}

/// The two fields are read first and as text, so that a file of another format is not reported as a damaged one.
#[derive(Deserialize)]
struct DocumentLabel<'file> {
    #[serde(borrow)]
    format: Option<&'file RawValue>,
    #[serde(borrow)]
    version: Option<&'file RawValue>,
}

fn damaged(error: &serde_json::Error) -> String {
    if error.is_eof() {
        t!("error-document-cut")
    } else {
        t!("error-document-damaged", line = error.line(), column = error.column())
    }
}

pub fn too_large<Content: Document>() -> String {
    t!("error-document-large", limit = Content::MOST_BYTES >> 10)
}

/// JSON as text for a link: a checksum in eight hexadecimal digits, and then the JSON in URL-safe Base64. Mail programs
/// leave those characters alone, and the checksum shows if they have cut some off.
pub fn token_of(json: &[u8]) -> String {
    format!("{:08x}{}", crc32fast::hash(json), URL_SAFE_NO_PAD.encode(json))
}

/// The JSON in a token, or `None` if the token has been changed.
pub fn json_in_token(token: &str) -> Option<Vec<u8>> {
    // The punctuation after a link is often copied along with it.
    let (checksum, letters) = token.trim_end_matches(['.', ',', ')', '>', '。', '）']).split_at_checked(8)?;
    let json = URL_SAFE_NO_PAD.decode(letters).ok()?;
    (u32::from_str_radix(checksum, 16) == Ok(crc32fast::hash(&json))).then_some(json)
}

/// The start of a saved file's name. It has only the text's letters and digits, so that every file system accepts it.
pub fn file_stem(text: &str, otherwise: &str) -> String {
    let words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String = words.collect::<Vec<_>>().join("-").chars().take(60).collect();
    if stem.is_empty() { otherwise.to_owned() } else { stem }
}
