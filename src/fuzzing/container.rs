//! A compressed file. Its checksum is made right, or the decoders would never see a false payload.

use super::{Target, assert_short};
use crate::coding::container::{Header, Method, compress, decompress};
use crate::coding::ctw::limited::Policy;
use crate::coding::limits;

pub const TARGET: Target = Target { name: "container", seeds, check };

/// A few bytes can rightly stand for hundreds of megabytes, and that takes too long to be tried often.
const LONGEST: u64 = 512;

fn seeds() -> Vec<Vec<u8>> {
    let limited = [Policy::Lru, Policy::Recency].map(|policy| Method::ctw_limited(6, policy, 9).unwrap());
    let two_pass = [Method::HUFFMAN, Method::AIFV];
    let dynamic = [Method::DYNAMIC_HUFFMAN, Method::DYNAMIC_AIFV];
    let ctw = [Method::ctw(8).unwrap(), Method::CTW_UNBOUNDED, Method::CTW_BYTES];
    let methods = [&limited[..], &two_pass, &dynamic, &ctw].concat();
    methods.into_iter().map(|method| compress(b"aaaabracadabraaaaaaa", method).unwrap().bytes).collect()
}

fn check(bytes: &[u8]) {
    for file in [Some(bytes.to_vec()), mended(bytes)].into_iter().flatten() {
        let header = Header::parse(&file).map(|(header, _)| header);
        if header.as_ref().is_ok_and(|header| (LONGEST..=limits::FILE_BYTES).contains(&header.length)) {
            continue;
        }
        match decompress(&file) {
            Ok(data) => {
                let Header { method, length, checksum } = header.unwrap();
                assert_eq!((data.len() as u64, crc32fast::hash(&data)), (length, checksum));
                assert_eq!(decompress(&compress(&data, method).unwrap().bytes), Ok(data));
            }
            Err(error) => assert_short(&error.to_string()),
        }
    }
}

/// The file with the payload's length and the last checksum to match its bytes.
fn mended(bytes: &[u8]) -> Option<Vec<u8>> {
    let (body, _) = bytes.split_last_chunk::<4>()?;
    let (start, rest) = body.split_at_checked(19 + usize::from(*body.get(6)?))?;
    let payload = rest.get(8..)?;
    let body = [start, &(payload.len() as u64).to_le_bytes(), payload].concat();
    Some([&body[..], &crc32fast::hash(&body).to_le_bytes()].concat())
}
