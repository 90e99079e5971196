//! The file that a lesson works on: the viewer's own, or else a built-in sample.
//!
//! A lesson that takes a file in place of a source lists [`FILE`] among its settings, and calls [`OpenFile::of`].

use crate::coding::container::FileError;
use crate::coding::limits;
use crate::coding::source::encoding::CharsetDecoder;
use crate::coding::source::sample::uniform;
use crate::coding::source::visible;
use crate::jobs::{Bytes, shared_bytes};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::scene::text;
use crate::wording::t;

/// The setting with which the viewer chooses a file.
pub const FILE: Setting = Setting::new("file", SettingKind::File).in_place_of_source();
/// The parameter that says which sample to use when the viewer has chosen no file.
const SAMPLE: Setting =
    Setting::new("sample", SettingKind::Choice(&["essay", "program", "readings", "picture", "noise"]));

/// A file with its contents.
pub struct OpenFile {
    pub name: String,
    pub bytes: Bytes,
    /// The name of the setting beside which a problem with the file is reported.
    pub field: &'static str,
    /// Turns the bytes of the viewer's file into text. The samples need no decoder.
    pub charset_decoder: Option<CharsetDecoder>,
}

impl OpenFile {
    /// The viewer's file if there is one, and otherwise the sample that the inputs name.
    pub fn of(inputs: &Inputs) -> Result<Self, Problem> {
        if let Some(upload) = &inputs.upload {
            return Ok(Self {
                name: upload.name.clone(),
                bytes: upload.bytes()?,
                field: upload.field,
                charset_decoder: Some(upload.charset_decoder),
            });
        }
        let (name, bytes) = match inputs.value(&SAMPLE).map_err(|problem| Problem { field: FILE.name, ..problem })? {
            0 => ("lighthouse.txt", shared_bytes(include_str!("../../../www/samples/essay.txt"))),
            // This is a copy of the source file, so that links to the sample keep their numbers when the program
            // changes.
            1 => ("vitter.rs", shared_bytes(include_str!("../../../www/samples/program.txt"))),
            2 => ("readings.csv", shared_bytes(readings())),
            3 => ("rings.pbm", shared_bytes(picture())),
            _ => ("noise.bin", shared_bytes(noise())),
        };
        Ok(Self { name: name.to_owned(), bytes, field: FILE.name, charset_decoder: None })
    }

    /// The file's name, shortened to fit in a sentence.
    pub fn short_name(&self) -> String {
        text::fitted(&visible(&self.name).replace('␣', " "), 1.0, 16.0)
    }
}

/// A made-up weather log, with a line for each hour of three weeks.
fn readings() -> String {
    let mut lines = vec!["day,hour,degrees,sky\n".to_owned()];
    let mut tenths_of_degree = 120;
    let mut sky = "fog";
    for (index, random) in uniform(2).take(24 * 21).enumerate() {
        let day = 1 + index / 24;
        let hour = index % 24;
        let trend = if (6..18).contains(&hour) { 3 } else { -3 };
        tenths_of_degree += (7.0 * random) as i32 - 3 + trend;
        // The sky is chosen afresh in about one hour of eight.
        if ((1000.0 * random) as usize).is_multiple_of(8) {
            sky = ["fog", "rain", "clear"][(100.0 * random) as usize % 3];
        }
        let degrees = f64::from(tenths_of_degree) / 10.0;
        lines.push(format!("{day},{hour:02}:00,{degrees:.1},{sky}\n"));
    }
    lines.concat()
}

/// Random bytes, which no method can compress. They are the same every time.
fn noise() -> Vec<u8> {
    uniform(1).take(4096).map(|random| (256.0 * random) as u8).collect()
}

/// A PBM image of thin black rings on white. It has 256×256 pixels of one bit each, so a row takes 32 bytes.
fn picture() -> Vec<u8> {
    let is_black = |x: i32, y: i32| matches!(((x - 128).pow(2) + (y - 40).pow(2)).isqrt(), 30..34 | 90..94 | 180..184);
    let byte =
        |index: i32| (0..8).fold(0, |byte, bit| byte << 1 | u8::from(is_black(index % 32 * 8 + bit, index / 32)));
    b"P4\n256 256\n".iter().copied().chain((0..32 * 256).map(byte)).collect()
}

/// The message that tells the viewer why a file could not be compressed or restored.
pub fn explain(error: &FileError) -> String {
    match error {
        FileError::Foreign => t!("error-file-foreign"),
        FileError::UnknownVersion(version) => t!("error-file-version", version = version),
        FileError::UnknownMethod | FileError::TooDeep(_) | FileError::NodesOutOfRange(_) => t!("error-file-method"),
        FileError::CutShort => t!("error-file-cut"),
        FileError::TrailingBytes => t!("error-file-trailing"),
        FileError::Damaged => t!("error-file-damaged"),
        FileError::TooLarge(_) => t!("error-file-length", limit = limits::FILE_BYTES >> 20),
        FileError::TooLargeForUnbounded(_) => t!("error-file-unbounded", limit = limits::UNBOUNDED_FILE_BYTES >> 20),
        FileError::TreeTooLarge | FileError::OutOfMemory(_) => t!("error-file-memory"),
    }
}
