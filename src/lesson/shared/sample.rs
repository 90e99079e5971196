//! The file that a lesson works on: the viewer's own, or else a built-in sample.

use std::fmt::Write;

use crate::coding::container::FileError;
use crate::coding::limits;
use crate::coding::source::encoding::CharsetDecoder;
use crate::coding::source::sample::uniform;
use crate::coding::source::visible;
use crate::jobs::{Bytes, shared_bytes};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::scene::text;
use crate::wording::t;

pub const FILE: Setting = Setting::new("file", SettingKind::File).in_place_of_source();
const SAMPLE: Setting =
    Setting::new("sample", SettingKind::Choice(&["essay", "program", "readings", "picture", "noise"]));

pub struct OpenFile {
    pub name: String,
    pub bytes: Bytes,
    /// The setting beside which to say what is wrong with it.
    pub field: &'static str,
    /// The samples need none.
    pub decoder: Option<CharsetDecoder>,
}

impl OpenFile {
    pub fn of(inputs: &Inputs) -> Result<Self, Problem> {
        if let Some(upload) = &inputs.upload {
            return Ok(Self {
                name: upload.name.clone(),
                bytes: upload.bytes()?,
                field: upload.field,
                decoder: Some(upload.decoder),
            });
        }
        let (name, bytes) = match inputs.value(&SAMPLE).map_err(|problem| Problem { field: FILE.name, ..problem })? {
            0 => ("lighthouse.txt", shared_bytes(include_str!("../../../www/samples/essay.txt"))),
            // A copy, so that links to this sample keep their numbers when the program changes.
            1 => ("vitter.rs", shared_bytes(include_str!("../../../www/samples/program.txt"))),
            2 => ("readings.csv", shared_bytes(readings())),
            3 => ("rings.pbm", shared_bytes(picture())),
            _ => (
                "noise.bin",
                shared_bytes(uniform(1).take(4096).map(|share| (256.0 * share) as u8).collect::<Vec<_>>()),
            ),
        };
        Ok(Self { name: name.to_owned(), bytes, field: FILE.name, decoder: None })
    }

    /// Short enough for a sentence.
    pub fn short_name(&self) -> String {
        text::fitted(&visible(&self.name).replace('␣', " "), 1.0, 16.0)
    }
}

/// A made-up weather log.
fn readings() -> String {
    let (mut log, mut tenths, mut sky) = ("day,hour,degrees,sky\n".to_owned(), 120, 0);
    for (hour, chance) in uniform(2).take(24 * 21).enumerate() {
        tenths += (7.0 * chance) as i32 - 3 + if (6..18).contains(&(hour % 24)) { 3 } else { -3 };
        sky = if ((1000.0 * chance) as usize).is_multiple_of(8) { (100.0 * chance) as usize % 3 } else { sky };
        let degrees = f64::from(tenths) / 10.0;
        writeln!(log, "{},{:02}:00,{degrees:.1},{}", 1 + hour / 24, hour % 24, ["fog", "rain", "clear"][sky]).ok();
    }
    log
}

/// Thin rings on white, at one bit a pixel, as a fax would have them.
fn picture() -> Vec<u8> {
    let is_black = |x: i32, y: i32| matches!(((x - 128).pow(2) + (y - 40).pow(2)).isqrt(), 30..34 | 90..94 | 180..184);
    let byte =
        |index: i32| (0..8).fold(0, |byte, bit| byte << 1 | u8::from(is_black(index % 32 * 8 + bit, index / 32)));
    b"P4\n256 256\n".iter().copied().chain((0..32 * 256).map(byte)).collect()
}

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
