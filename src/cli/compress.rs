//! `bitgrove compress` and `bitgrove decompress`.

use std::path::PathBuf;

use anyhow::Context;
use clap::{Args, ValueEnum};
use serde::Serialize;

use super::files::{self, Output};
use crate::coding::limits;

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// Binary context-tree weighting
    Ctw,
}

#[derive(Args)]
pub struct Compress {
    /// How to compress
    #[arg(long)]
    method: Method,
    /// Bits of context, from 0 to 64
    #[arg(long, value_name = "D", default_value_t = 25, allow_negative_numbers = true)]
    depth: usize,
    #[command(flatten)]
    paths: Paths,
    /// Print the sizes as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Args)]
pub struct Paths {
    /// The file to read
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The file to write
    #[arg(value_name = "OUT")]
    output: PathBuf,
    /// Replace OUT if it exists
    #[arg(long)]
    force: bool,
}

#[derive(Serialize)]
struct Sizes {
    input_bytes: usize,
    output_bytes: usize,
    payload_bits: u64,
    bits_per_byte: f64,
}

pub fn compress(arguments: &Compress) -> anyhow::Result<String> {
    let Paths { input, output, force } = &arguments.paths;
    let method = match arguments.method {
        Method::Ctw => crate::Method::ctw(arguments.depth)?,
    };
    let data = files::read(input, limits::FILE_BYTES)?;
    let output = Output::new(output, *force)?;
    let file = crate::compress(&data, method).with_context(|| input.display().to_string())?;
    output.write(&file.bytes)?;

    let sizes = Sizes {
        input_bytes: data.len(),
        output_bytes: file.bytes.len(),
        payload_bits: file.payload_bits,
        bits_per_byte: file.payload_bits as f64 / data.len().max(1) as f64,
    };
    if arguments.json {
        return Ok(serde_json::to_string(&sizes)? + "\n");
    }
    Ok(format!(
        "{} bytes → {} bytes; the coder took {:.4} bits per byte\n",
        sizes.input_bytes, sizes.output_bytes, sizes.bits_per_byte
    ))
}

pub fn decompress(Paths { input, output, force }: &Paths) -> anyhow::Result<String> {
    // Data that does not compress comes out a little longer than it went in.
    let file = files::read(input, 2 * limits::FILE_BYTES)?;
    let output = Output::new(output, *force)?;
    output.write(&crate::decompress(&file).with_context(|| input.display().to_string())?)?;
    Ok(String::new())
}
