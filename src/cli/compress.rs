//! `bitgrove compress` and `bitgrove decompress`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::{Context, bail, ensure};
use clap::{Args, ValueEnum};
use serde::Serialize;

use super::files::{self, Input};
use super::output::Output;
use super::progress::Progress;
use crate::coding::container::{compress_observed, decompress_observed};
use crate::coding::limits;

const USUAL_DEPTH: usize = 25;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Method {
    /// Huffman's code for the file's byte counts
    Huffman,
    /// The optimal AIFV code for the file's byte counts
    Aifv,
    /// Vitter's dynamic Huffman code
    DynamicHuffman,
    /// The dynamic AIFV code
    DynamicAifv,
    /// Binary context-tree weighting
    Ctw,
    /// Byte-wise context-tree weighting, which compresses best
    CtwBytes,
}

#[derive(Clone, Copy, ValueEnum)]
enum Policy {
    /// A touched node takes the memory of the holder touched longest ago
    Lru,
    /// The same, but only if it was last touched after that holder
    Recency,
}

#[derive(Clone, Copy)]
enum Depth {
    Bits(usize),
    Unbounded,
}

fn depth(text: &str) -> Result<Depth, String> {
    match text {
        "unbounded" => Ok(Depth::Unbounded),
        _ => text.parse().map(Depth::Bits).map_err(|_| "give a whole number from 0 to 64, or unbounded".to_owned()),
    }
}

#[derive(Args)]
pub struct Compress {
    /// How to compress
    #[arg(long)]
    method: Method,
    /// For ctw: bits of context, from 0 to 64, or unbounded [default: 25]
    #[arg(long, value_name = "D", value_parser = depth, allow_negative_numbers = true)]
    depth: Option<Depth>,
    /// For ctw: which nodes get the memory that --nodes allows
    #[arg(long, requires = "nodes")]
    policy: Option<Policy>,
    /// For ctw: how many nodes have memory
    #[arg(long, value_name = "M", requires = "policy", allow_negative_numbers = true)]
    nodes: Option<usize>,
    #[command(flatten)]
    paths: Paths,
    /// Print the sizes as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Args)]
pub struct Paths {
    /// The file to read, or - for standard input
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The file to write, or - for standard output
    #[arg(value_name = "OUT")]
    output: PathBuf,
    /// Replace OUT if it exists, and let compressed data come from or go to a terminal
    #[arg(long)]
    force: bool,
}

impl Paths {
    /// Both are checked before anything is read, as what was read from a pipe cannot be read again.
    fn open(&self) -> anyhow::Result<(Input, Output)> {
        let input = Input::open(&self.input)?;
        input.refuse_as_output(&self.output)?;
        let output = Output::new(&self.output, self.force)?.modelled_on(input.metadata());
        Ok((input, output))
    }
}

#[derive(Serialize)]
struct Sizes {
    input_bytes: usize,
    output_bytes: usize,
    payload_bits: u64,
    bits_per_byte: f64,
}

impl Sizes {
    fn sentence(&self) -> String {
        let bytes = |count: usize| if count == 1 { "1 byte".to_owned() } else { format!("{count} bytes") };
        let (before, after) = (bytes(self.input_bytes), bytes(self.output_bytes));
        format!("{before} → {after}; the coder took {:.4} bits per byte", self.bits_per_byte)
    }
}

impl Compress {
    fn method(&self) -> anyhow::Result<crate::Method> {
        if self.method != Method::Ctw && (self.depth.is_some() || self.policy.is_some()) {
            bail!("--depth, --policy and --nodes go only with --method ctw");
        }
        Ok(match (self.method, self.depth.unwrap_or(Depth::Bits(USUAL_DEPTH)), self.policy.zip(self.nodes)) {
            (Method::Huffman, ..) => crate::Method::HUFFMAN,
            (Method::Aifv, ..) => crate::Method::AIFV,
            (Method::DynamicHuffman, ..) => crate::Method::DYNAMIC_HUFFMAN,
            (Method::DynamicAifv, ..) => crate::Method::DYNAMIC_AIFV,
            (Method::CtwBytes, ..) => crate::Method::CTW_BYTES,
            (Method::Ctw, Depth::Unbounded, None) => crate::Method::CTW_UNBOUNDED,
            (Method::Ctw, Depth::Unbounded, Some(_)) => bail!("--policy needs a depth from 0 to 64, not unbounded"),
            (Method::Ctw, Depth::Bits(depth), None) => crate::Method::ctw(depth)?,
            (Method::Ctw, Depth::Bits(depth), Some((Policy::Lru, nodes))) => {
                crate::Method::ctw_limited(depth, crate::Policy::Lru, nodes)?
            }
            (Method::Ctw, Depth::Bits(depth), Some((Policy::Recency, nodes))) => {
                crate::Method::ctw_limited(depth, crate::Policy::Recency, nodes)?
            }
        })
    }
}

pub fn compress(arguments: &Compress) -> anyhow::Result<String> {
    let paths = &arguments.paths;
    let method = arguments.method()?;
    let is_piped = files::is_stream(&paths.output);
    ensure!(
        paths.force || !(is_piped && io::stdout().is_terminal()),
        "compressed data is not written to a terminal; redirect standard output, or pass --force"
    );
    let (input, output) = paths.open()?;
    let data = if method == crate::Method::CTW_UNBOUNDED {
        input.read(limits::UNBOUNDED_FILE_BYTES, "unbounded depth takes no more, so use ctw-bytes")?
    } else {
        input.read(limits::FILE_BYTES, "split the file")?
    };
    let mut progress = Progress::new("compressing");
    let file = compress_observed(&data, method, &mut |index, _| progress.show(index as f64 / data.len() as f64));
    drop(progress);
    let file = file.with_context(|| files::name(&paths.input))?;
    output.write(&file.bytes)?;

    let sizes = Sizes {
        input_bytes: data.len(),
        output_bytes: file.bytes.len(),
        payload_bits: file.payload_bits,
        bits_per_byte: file.payload_bits as f64 / data.len().max(1) as f64,
    };
    let summary = if arguments.json { serde_json::to_string(&sizes)? } else { sizes.sentence() };
    if is_piped {
        super::tell(&summary);
        return Ok(String::new());
    }
    Ok(summary + "\n")
}

pub fn decompress(paths: &Paths) -> anyhow::Result<String> {
    ensure!(
        paths.force || !(files::is_stream(&paths.input) && io::stdin().is_terminal()),
        "compressed data is not read from a terminal; redirect standard input, or pass --force"
    );
    let (input, output) = paths.open()?;
    // Data that does not compress comes out a little longer than it went in.
    let file = input.read(2 * limits::FILE_BYTES, "no Bitgrove file is so large")?;
    let mut progress = Progress::new("restoring");
    let data = decompress_observed(&file, &mut |done| progress.show(done));
    drop(progress);
    output.write(&data.with_context(|| files::name(&paths.input))?)?;
    Ok(String::new())
}
