//! Splits a stream into lines of text, in bounded memory and without waiting for more than the line in hand.
//!
//! The stream is UTF-8, or the UTF-16 that Windows PowerShell writes. A bad line does not affect the lines after it.

use std::io::{self, BufReader, Bytes, Chain, Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

pub enum InputLine {
    /// The line without its line feed. It may still have a byte order mark or a carriage return.
    Text(String),
    /// Its bytes are not valid in the encoding of this name.
    NotValid(&'static str),
    TooLong,
}

impl InputLine {
    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Text(text) if text.trim_start_matches('\u{feff}').trim().is_empty())
    }
}

pub struct LineReader<Stream> {
    /// The bytes that were read to tell the encoding, and then the rest of the stream.
    bytes: Bytes<BufReader<Chain<Cursor<Vec<u8>>, Stream>>>,
    encoding: &'static Encoding,
    /// A line feed in that encoding. It is as long as any other code unit.
    line_feed: &'static [u8],
    most_bytes: usize,
    /// Whether the last line was too long, and its end has yet to be skipped.
    is_inside_long_line: bool,
}

impl<Stream: Read> LineReader<Stream> {
    /// Waits for the first two bytes, which tell the encoding.
    pub fn new(mut stream: Stream, most_bytes: usize) -> io::Result<Self> {
        let mut start = Vec::new();
        stream.by_ref().take(2).read_to_end(&mut start)?;
        // Without a byte order mark, UTF-16 shows itself by the zero byte of its first ASCII character.
        let (encoding, line_feed): (_, &[u8]) = match start[..] {
            [0xff, 0xfe] | [1..=0x7f, 0] => (UTF_16LE, b"\n\0"),
            [0xfe, 0xff] | [0, 1..=0x7f] => (UTF_16BE, b"\0\n"),
            _ => (UTF_8, b"\n"),
        };
        let bytes = BufReader::new(Cursor::new(start).chain(stream)).bytes();
        Ok(Self { bytes, encoding, line_feed, most_bytes, is_inside_long_line: false })
    }

    /// Returns `None` at the end of the stream. A line that is too long is reported as soon as it passes the limit.
    pub fn next_line(&mut self) -> io::Result<Option<InputLine>> {
        let mut line = Vec::new();
        while let Some(byte) = self.bytes.next().transpose()? {
            line.push(byte);
            if !line.len().is_multiple_of(self.line_feed.len()) {
                continue;
            }
            let is_at_end = line.ends_with(self.line_feed);
            if self.is_inside_long_line {
                self.is_inside_long_line = !is_at_end;
                line.clear();
            } else if is_at_end {
                return Ok(Some(self.decode(&line[..line.len() - self.line_feed.len()])));
            } else if line.len() > self.most_bytes {
                self.is_inside_long_line = true;
                return Ok(Some(InputLine::TooLong));
            }
        }
        if line.is_empty() || self.is_inside_long_line { Ok(None) } else { Ok(Some(self.decode(&line))) }
    }

    fn decode(&self, line: &[u8]) -> InputLine {
        match self.encoding.decode_without_bom_handling_and_without_replacement(line) {
            Some(text) => InputLine::Text(text.into_owned()),
            None => InputLine::NotValid(self.encoding.name()),
        }
    }
}
