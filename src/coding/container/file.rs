//! Compressing and restoring a whole file.

use super::coder::{CHUNK_BYTES, CostObserver, encode_all};
use super::error::FileError;
use super::header::{Header, checksum_of};
use super::method::Method;
use crate::coding::arithmetic::bits::BitString;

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

/// As [`compress`], and tells `observe` what each byte costs.
pub fn compress_observed(data: &[u8], method: Method, observe: CostObserver) -> Result<Compressed, FileError> {
    method.check_length(data.len() as u64)?;
    let payload =
        if data.is_empty() { BitString::default() } else { encode_all(&mut *method.encoder(data)?, data, observe)? };
    let header = Header { method, length: data.len() as u64, checksum: checksum_of(data) };
    Ok(Compressed { bytes: header.wrap(payload.bytes()), payload_bits: payload.len() as u64 })
}

/// As [`decompress`], and calls `progress` with the share that is done.
pub fn decompress_observed(file: &[u8], progress: &mut dyn FnMut(f64)) -> Result<Vec<u8>, FileError> {
    let (Header { method, length, checksum }, payload) = Header::parse(file)?;
    method.check_length(length)?;
    // The output grows as it is decoded, so that a false length in the header cannot make us allocate a lot of memory.
    let mut data = Vec::new();
    if length > 0 {
        let mut decoder = method.decoder(payload, length)?;
        for start in (0..length as usize).step_by(CHUNK_BYTES) {
            data.resize((start + CHUNK_BYTES).min(length as usize), 0);
            decoder.decode(&mut data[start..])?;
            progress(data.len() as f64 / length as f64);
        }
    }
    if checksum_of(&data) == checksum { Ok(data) } else { Err(FileError::Damaged) }
}
