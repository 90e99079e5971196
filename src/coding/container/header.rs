//! The header before a payload, and the checksum after it.

use super::coder::CHUNK_BYTES;
use super::error::FileError;
use super::method::Method;

pub const MAGIC: [u8; 4] = *b"BGRV";
const VERSION: u8 = 1;

pub struct Header {
    pub method: Method,
    /// The original's length in bytes.
    pub length: u64,
    /// The original's CRC-32.
    pub checksum: u32,
}

impl Header {
    /// The whole file: this header, the payload, and the checksum of both.
    pub fn wrap(&self, payload: &[u8]) -> Vec<u8> {
        let (method, parameters) = self.method.to_bytes();
        let mut file = MAGIC.to_vec();
        file.extend([VERSION, method, parameters.len() as u8]);
        file.extend(parameters);
        file.extend(self.length.to_le_bytes());
        file.extend(self.checksum.to_le_bytes());
        file.extend((payload.len() as u64).to_le_bytes());
        // Reserve room for the checksum too, or adding it would copy the whole file again.
        file.reserve_exact(payload.len() + size_of::<u32>());
        file.extend(payload);
        file.extend(checksum_of(&file).to_le_bytes());
        file
    }

    /// Splits a file into its header and its payload, after checking its length and its checksum.
    pub fn parse(file: &[u8]) -> Result<(Self, &[u8]), FileError> {
        let mut rest = file.strip_prefix(&MAGIC).ok_or(FileError::Foreign)?;
        let [version] = take_array(&mut rest)?;
        if version != VERSION {
            return Err(FileError::UnknownVersion(version));
        }
        let [method, parameter_count] = take_array(&mut rest)?;
        let parameters = take(&mut rest, parameter_count.into())?;
        let length = u64::from_le_bytes(take_array(&mut rest)?);
        let checksum = u32::from_le_bytes(take_array(&mut rest)?);
        let payload_length = u64::from_le_bytes(take_array(&mut rest)?);
        let payload = take(&mut rest, payload_length)?;
        let file_checksum = u32::from_le_bytes(take_array(&mut rest)?);
        if !rest.is_empty() {
            return Err(FileError::TrailingBytes);
        }
        if checksum_of(&file[..file.len() - 4]) != file_checksum {
            return Err(FileError::Damaged);
        }
        Ok((Self { method: Method::from_bytes(method, parameters)?, length, checksum }, payload))
    }
}

/// Removes the first `count` bytes from `rest`, and returns them.
fn take<'file>(rest: &mut &'file [u8], count: u64) -> Result<&'file [u8], FileError> {
    usize::try_from(count).ok().and_then(|count| rest.split_off(..count)).ok_or(FileError::CutShort)
}

fn take_array<const COUNT: usize>(rest: &mut &[u8]) -> Result<[u8; COUNT], FileError> {
    take(rest, COUNT as u64)?.try_into().map_err(|_| FileError::CutShort)
}

/// The CRC-32 of the bytes. It works in pieces, for the reason that [`CHUNK_BYTES`] gives.
pub fn checksum_of(bytes: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    for piece in bytes.chunks(16 * CHUNK_BYTES) {
        hasher.update(piece);
    }
    hasher.finalize()
}
