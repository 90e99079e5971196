//! The limits on a request, beside those of the algorithms in `coding::limits`. `docs/requests.md` lists them for
//! users.
//!
//! They bound the time that a request takes and the size of its report.

/// Bytes in the JSON of one request.
pub const REQUEST_BYTES: usize = 8 << 20;
/// Bytes in any one string of a request.
pub const STRING_BYTES: usize = 4 << 20;
/// Symbols in a message, or bits for CTW.
pub const MESSAGE_SYMBOLS: usize = 100_000;
/// Digits in an encoded message.
pub const ENCODED_DIGITS: usize = 2_000_000;
/// Symbols in the source of a typed AIFV table, a variable-to-fixed code, the arithmetic machine or a comparison.
pub const SMALL_SOURCE_SYMBOLS: usize = 512;
/// Blocks in the extension of a source that Huffman's code is built for.
pub const BLOCKS: u64 = 4096;
/// Words in a variable-to-fixed code.
pub const WORDS: usize = 1024;
/// Bytes in all the phrases that the report of a variable-to-fixed code lists.
pub const PHRASE_BYTES: usize = 16 << 20;
/// Symbols in a message for exact arithmetic coding, whose fractions grow with each symbol.
pub const EXACT_MESSAGE_SYMBOLS: usize = 1000;
/// Bits in the denominator of those fractions.
pub const EXACT_DENOMINATOR_BITS: usize = 16_384;
/// Symbols in the shape of a tree.
pub const SHAPE_SYMBOLS: usize = 128;
/// Symbols in a code whose synchronising string is wanted. The search looks at pairs of the decoder's states.
pub const SYNCHRONISED_SYMBOLS: usize = 64;
/// Bytes in a text that all the file coders compress.
pub const COMPRESSED_TEXT_BYTES: usize = 64 << 10;
/// Expansions in each A* search of `partition`, unless the request gives a `budget`.
pub const USUAL_BUDGET: usize = 1_000_000;
/// Trees that an exhaustive search for a real-time code evaluates. This many take a few seconds.
pub const POISSON_TREES: u32 = 50_000_000;
/// Arrivals in a simulation of the channel.
pub const ARRIVALS: usize = 100_000;
/// The symbols of a source whose reduced sources are listed. The list grows with the square of their number.
pub const REDUCED_SOURCE_SYMBOLS: usize = 64;
