//! Compressed files: round trips, damage, the golden file, and the corpus figures.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use std::io::Write;

use bitgrove::{FileError, Method, compress, decompress};
use proptest::prelude::*;

const TEXT: &[u8] = include_bytes!("golden/text.txt");
const GOLDEN: &[u8] = include_bytes!("golden/v1-ctw-depth-16.bgv");

fn ctw(data: &[u8], depth: usize) -> bitgrove::Compressed {
    compress(data, Method::ctw(depth).unwrap()).unwrap()
}

proptest! {
    #![proptest_config(common::seeded(100))]

    #[test]
    fn any_bytes_round_trip_at_any_depth(data in prop::collection::vec(any::<u8>(), 0..200), mask: u8, depth in 0..=64_usize) {
        let data: Vec<u8> = data.iter().map(|byte| byte & mask).collect();
        prop_assert_eq!(decompress(&ctw(&data, depth).bytes).unwrap(), data);
    }
}

#[test]
fn empty_tiny_and_constant_files_round_trip() {
    for data in [vec![], vec![7], vec![0; 20_000], vec![255; 20_000]] {
        let file = ctw(&data, 8);
        assert!(file.payload_bits < 64);
        assert_eq!(decompress(&file.bytes).unwrap(), data);
    }
}

#[test]
fn the_golden_file_opens_and_is_still_what_is_written() {
    assert_eq!(decompress(GOLDEN).unwrap(), TEXT);
    assert_eq!(ctw(TEXT, 16).bytes, GOLDEN);
}

#[test]
fn every_cut_and_every_flipped_bit_is_caught() {
    for length in 4..GOLDEN.len() {
        assert_eq!(decompress(&GOLDEN[..length]), Err(FileError::CutShort));
    }
    for bit in 0..8 * GOLDEN.len() {
        let mut file = GOLDEN.to_vec();
        file[bit / 8] ^= 1 << (bit % 8);
        assert!(decompress(&file).is_err(), "bit {bit}");
    }
    assert_eq!(decompress(&[GOLDEN, b"x"].concat()), Err(FileError::TrailingBytes));
    assert_eq!(decompress(TEXT), Err(FileError::Foreign));
}

#[test]
fn a_false_header_with_a_right_checksum_is_refused() {
    let with = |offset: usize, bytes: &[u8]| {
        let mut file = GOLDEN[..GOLDEN.len() - 4].to_vec();
        file[offset..offset + bytes.len()].copy_from_slice(bytes);
        file.extend(crc32fast::hash(&file).to_le_bytes());
        decompress(&file).unwrap_err()
    };
    assert_eq!(with(4, &[2]), FileError::UnknownVersion(2));
    assert_eq!(with(5, &[200]), FileError::UnknownMethod);
    assert_eq!(with(7, &[65]), FileError::TooDeep(65));
    assert_eq!(with(7, &[15]), FileError::Damaged);
    assert_eq!(with(8, &(1_u64 << 40).to_le_bytes()), FileError::TooLarge(1 << 40));
    assert_eq!(with(8, &(1_u64 << 27).to_le_bytes()), FileError::Damaged);
}

#[test]
fn calgary_files_take_their_ideal_lengths() {
    let Some(corpus) = std::env::var_os("BITGROVE_CORPUS") else {
        // Written past the harness, which hides what a passing test prints.
        return writeln!(std::io::stderr(), "skipped: BITGROVE_CORPUS is not set").unwrap();
    };
    for (name, ideal) in [
        ("paper1", [5.7922, 3.5292, 2.8923]),
        ("paper5", [5.8515, 4.0182, 3.7245]),
        ("progc", [5.9939, 3.5996, 3.0299]),
        ("obj1", [6.1509, 4.9468, 4.6880]),
        ("geo", [5.9838, 5.2437, 5.1539]),
    ] {
        let data = std::fs::read(std::path::Path::new(&corpus).join("calgary").join(name)).unwrap();
        for (depth, ideal) in [8, 16, 25].into_iter().zip(ideal) {
            let file = ctw(&data, depth);
            let bits_per_byte = file.payload_bits as f64 / data.len() as f64;
            assert!((bits_per_byte - ideal).abs() < 0.0003, "{name} at depth {depth}: {bits_per_byte}");
            assert_eq!(decompress(&file.bytes).unwrap(), data);
        }
    }
}
