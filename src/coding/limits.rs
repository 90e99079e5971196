//! The limits on what the algorithms take. `docs/input.md` lists them for users, with the lessons' own.

/// Bytes in the text that describes a source.
pub const SOURCE_BYTES: usize = 4 << 20;
/// Cells in a source's table, or words and signs in its list.
pub const SOURCE_CELLS: usize = 16 * SYMBOLS;
/// Characters in a symbol's name. A message that is drawn at random repeats the name at each occurrence.
pub const NAME_CHARACTERS: usize = 256;
/// Symbols in a source.
pub const SYMBOLS: usize = 16_384;
/// Digits in one number.
pub const WEIGHT_DIGITS: usize = 40;
/// The greatest power of ten in a number, up or down. With `WEIGHT_DIGITS`, this keeps every probability above the
/// smallest normal `f64`.
pub const WEIGHT_EXPONENT: u32 = 100;
/// Bits in the common denominator of all weights.
pub const DENOMINATOR_BITS: u64 = 8192;
/// Symbols for the AIFV table, which takes 4n³/3 bytes.
pub const AIFV_SYMBOLS: usize = 512;
/// Symbols for the A* search. The codewords of n symbols have up to 2n digits, and must fit its `u128` intervals.
pub const PARTITION_SYMBOLS: usize = 48;
/// Symbols for which the thesis's own search is the default. On more, it soon needs millions of expansions.
pub const THESIS_SEARCH_SYMBOLS: usize = 10;
/// Symbols for the A* search at precision 3, and at precision 4.
pub const PRECISION_3_SYMBOLS: usize = 16;
pub const PRECISION_4_SYMBOLS: usize = 6;
/// Expansions for each A* search.
pub const PARTITION_BUDGET: usize = 10_000_000;
/// Bits that the decoder of a best code of any kind may look ahead. A mode is then a set of 16 cells.
pub const DELAY_BITS: usize = 4;
/// Symbols for such a code, up to delay 3. Each further symbol would take three times as long.
pub const DELAY_SYMBOLS: usize = 20;
/// Symbols at delay 4, with interval modes.
pub const DELAY_4_INTERVAL_SYMBOLS: usize = 16;
/// The same at delay 4, with all modes.
pub const DELAY_4_SYMBOLS: usize = 14;
/// Bits of context, which CTW keeps in a `u64`.
pub const CTW_DEPTH: usize = 64;
/// Nodes of 24 bytes in a context tree. A full tree of depth 25 just fits.
pub const CTW_NODES: usize = 1 << 26;
/// Entries of 48 bytes in the recency list of CTW with limited memory. An entry is a node that has memory, or a run of
/// time stamps.
pub const CTW_LIST_ENTRIES: usize = 1 << 25;
/// Bytes in a file for CTW of unbounded depth, which needs 256 bytes of memory for each byte of the file.
pub const UNBOUNDED_FILE_BYTES: u64 = 4 << 20;
/// Bytes in a file, so that its bits can be counted in a `u32`.
pub const FILE_BYTES: u64 = 256 << 20;
/// Bits of context in a tree source. To find its entropy rate, a Markov chain of 2^depth states must be solved.
pub const TREE_SOURCE_DEPTH: usize = 8;
/// Digits before the point in a numeral. This is enough for the largest weight in binary.
pub const WHOLE_DIGITS: usize = 512;
/// Digits after the point in a numeral.
pub const FRACTION_DIGITS: usize = 256;
/// Codewords in a code that the user types.
pub const TYPED_WORDS: usize = 512;
/// Digits in one codeword of such a code.
pub const TYPED_WORD_DIGITS: usize = 64;
/// Symbols for the review of such a code, which must be quick enough to need no worker.
pub const REVIEWED_SYMBOLS: usize = 256;
/// Digits in a codeword of a typed AIFV table. This is enough for any code of `AIFV_SYMBOLS` symbols.
pub const TABLE_WORD_DIGITS: usize = 2 * AIFV_SYMBOLS;
/// Symbols for the optimal AIFV-3, AIFV-4 and AIFV-5 codes.
pub const AIFV_M_SYMBOLS: [usize; 3] = [48, 32, 24];
/// Symbols for the optimal K-ary AIFV codes.
pub const KARY_AIFV_SYMBOLS: usize = 96;
/// Symbols for the integer program that finds an AIFV code.
pub const PROGRAM_SYMBOLS: usize = 12;
/// The columns of a source's table that are compared and offered. Any other can still be chosen by name.
pub const OFFERED_COLUMNS: usize = 24;
/// The greatest limit that can be put on the length of a codeword. Package-merge takes time in proportion to it.
pub const LENGTH_LIMIT: usize = 64;
