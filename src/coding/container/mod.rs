//! Compressed files. `docs/format.md` specifies the layout.

mod error;
mod header;
mod method;
pub mod sweep;
mod two_pass;

use super::arithmetic::bits::BitString;
pub use error::FileError;
pub use header::{Header, MAGIC};
pub use method::{Method, MethodKind};
pub use two_pass::byte_counts;

/// A file is worked through in stretches of so many bytes, with a call for each and a report after it. A browser
/// swaps in its optimised code only between calls, and a report may take longer than coding a byte.
const STRETCH: usize = 256;

/// Hears where a stretch starts, and the bits that each of its bytes cost.
pub type Observer<'work> = &'work mut dyn FnMut(usize, &[f64]);

pub trait ByteEncoder {
    /// Notes the bits that each byte cost.
    fn encode(&mut self, stretch: &[u8], costs: &mut [f64]) -> Result<(), FileError>;

    fn finish(&mut self) -> BitString;
}

pub trait ByteDecoder {
    /// Fills the stretch.
    fn decode(&mut self, stretch: &mut [u8]) -> Result<(), FileError>;
}

/// A compressed file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Compressed {
    /// The whole file.
    pub bytes: Vec<u8>,
    /// The coder's own output, without header, checksum or padding.
    pub payload_bits: u64,
}

/// Compresses `data` into a file that holds all that [`decompress`] needs.
///
/// # Errors
/// If the data or the method's model is past its limit.
pub fn compress(data: &[u8], method: Method) -> Result<Compressed, FileError> {
    compress_observed(data, method, &mut |_, _| ())
}

/// Restores the data that [`compress`] was given.
///
/// ```
/// use bitgrove::{FileError, Method, compress, decompress};
///
/// let file = compress(b"abracadabra", Method::AIFV)?.bytes;
/// assert_eq!(decompress(&file)?, b"abracadabra");
/// assert_eq!(decompress(&file[..file.len() - 1]), Err(FileError::CutShort));
/// # Ok::<(), FileError>(())
/// ```
///
/// # Errors
/// If the file is foreign, from a newer version, cut short or damaged.
pub fn decompress(file: &[u8]) -> Result<Vec<u8>, FileError> {
    decompress_observed(file, &mut |_| ())
}

pub fn compress_observed(data: &[u8], method: Method, observe: Observer) -> Result<Compressed, FileError> {
    method.check_length(data.len() as u64)?;
    let payload =
        if data.is_empty() { BitString::default() } else { encode_all(&mut *method.encoder(data)?, data, observe)? };
    let header = Header { method, length: data.len() as u64, checksum: checksum_of(data) };
    Ok(Compressed { bytes: header.wrap(payload.bytes()), payload_bits: payload.len() as u64 })
}

pub fn encode_all(encoder: &mut dyn ByteEncoder, data: &[u8], observe: Observer) -> Result<BitString, FileError> {
    let mut costs = [0.0; STRETCH];
    for (index, stretch) in data.chunks(STRETCH).enumerate() {
        encoder.encode(stretch, &mut costs)?;
        observe(index * STRETCH, &costs[..stretch.len()]);
    }
    Ok(encoder.finish())
}

/// Reports the share that is done.
pub fn decompress_observed(file: &[u8], progress: &mut dyn FnMut(f64)) -> Result<Vec<u8>, FileError> {
    let (Header { method, length, checksum }, payload) = Header::parse(file)?;
    method.check_length(length)?;
    // The output grows as it is decoded, so a false length reserves nothing.
    let mut data = Vec::new();
    if length > 0 {
        let mut decoder = method.decoder(payload, length)?;
        for start in (0..length as usize).step_by(STRETCH) {
            data.resize((start + STRETCH).min(length as usize), 0);
            decoder.decode(&mut data[start..])?;
            progress(data.len() as f64 / length as f64);
        }
    }
    if checksum_of(&data) == checksum { Ok(data) } else { Err(FileError::Damaged) }
}

fn checksum_of(bytes: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    bytes.chunks(16 * STRETCH).for_each(|stretch| hasher.update(stretch));
    hasher.finalize()
}
