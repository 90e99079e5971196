//! Measuring text, shortening it to fit, and drawing a symbol's name as a [`Chip`].
//!
//! The fonts are the viewer's own, so widths can only be estimated. The estimates are on the wide side. An em is a
//! length equal to the font size, so a text's width at font size 1 is its width in ems.

use std::rc::Rc;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::drawing::{Colour, Part, Shape};
use super::extent;

/// The estimated width of one line of text.
pub fn width(text: &str, font_size: f64) -> f64 {
    if text.is_ascii() {
        return text.bytes().map(ascii_ems).sum::<f64>() * font_size;
    }
    let ems = |grapheme: &str| match grapheme.as_bytes() {
        &[byte] => ascii_ems(byte),
        _ if grapheme.width() > 1 => 1.2,
        _ if grapheme.starts_with(['→', '←', '…', '⋯', '↵']) => 1.0,
        _ => 0.68,
    };
    text.graphemes(true).map(ems).sum::<f64>() * font_size
}

fn ascii_ems(byte: u8) -> f64 {
    match byte {
        b' ' | b'.' | b',' | b':' | b';' | b'\'' | b'i' | b'j' | b'l' | b'|' | b'!' => 0.32,
        b'(' | b')' | b'[' | b']' | b'/' | b'f' | b'r' | b't' | b'-' => 0.42,
        b'm' | b'w' | b'M' | b'W' | b'%' | b'@' => 0.95,
        b'A'..=b'Z' => 0.72,
        _ => 0.61,
    }
}

impl Part {
    /// The estimated width of a part that is text, and 0 for any other shape.
    pub fn text_width(&self) -> f64 {
        if let Shape::Text { text, size, .. } = &self.shape { width(text, *size) } else { 0.0 }
    }
}

/// The text, with "…" in place of its middle if it is wider than `room`. The first grapheme always stays.
///
/// The middle goes because names and codewords often share a start or an end, but seldom both. Nothing is shortened
/// inside [`extent::widened`].
pub fn fitted(text: &str, font_size: f64, room: f64) -> String {
    if extent::is_widened() || width(text, font_size) <= room || text.graphemes(true).nth(1).is_none() {
        return text.to_owned();
    }
    let mut graphemes = text.graphemes(true);
    let mut start = graphemes.next().unwrap_or_default().to_owned();
    let mut end = String::new();
    // Graphemes are taken from the two ends in turn, until one does not fit.
    let mut from_end = true;
    while let Some(next) = if from_end { graphemes.next_back() } else { graphemes.next() } {
        let fits = width(&[&start, "…", next, &end].concat(), font_size) <= room;
        if !fits {
            break;
        }
        if from_end {
            end.insert_str(0, next);
        } else {
            start.push_str(next);
        }
        from_end = !from_end;
    }
    format!("{start}…{end}")
}

/// A symbol's name on a box of its colour. It looks the same in trees, tables and tapes.
#[derive(Debug, Clone, PartialEq)]
pub struct Chip {
    /// The symbol's index in its source, which decides the colour.
    pub symbol: usize,
    /// The name as it is drawn, which may be shortened.
    pub name: Rc<str>,
    /// The name in full.
    pub whole: Rc<str>,
}

impl Chip {
    /// The font size, as a fraction of the chip's height.
    const FONT: f64 = 0.6;
    /// The width that a name is shortened to, unless more room is known to be free.
    pub const USUAL_EMS: f64 = 4.6;
    /// A name is never shortened to less than this width.
    const LEAST_EMS: f64 = 2.5;
    /// The width that a name may have where there is plenty of room.
    pub const LONGEST_EMS: f64 = 11.5;
    /// The space on both sides of the name together, as a fraction of the chip's height.
    const PADDING: f64 = 0.28;

    /// A chip whose name is shortened to [`Self::USUAL_EMS`].
    pub fn new(symbol: usize, name: &str) -> Self {
        Self::within(symbol, name, Self::USUAL_EMS)
    }

    /// A chip whose name is shortened to a width of `ems`.
    pub fn within(symbol: usize, name: &str, ems: f64) -> Self {
        Self { symbol, name: fitted(name, 1.0, ems).into(), whole: name.into() }
    }

    /// The same chip, with as much of the whole name as fits in a box of this size.
    pub fn filling(&self, width: f64, height: f64) -> Self {
        Self::within(self.symbol, &self.whole, ((width / height - Self::PADDING) / Self::FONT).max(Self::LEAST_EMS))
    }

    /// Its width when it is drawn at this height.
    pub fn width(&self, height: f64) -> f64 {
        Self::width_for(width(&self.name, 1.0), height)
    }

    /// The width of a chip whose name is `ems` wide. A chip is never narrower than a square.
    pub fn width_for(ems: f64, height: f64) -> f64 {
        height.max((Self::FONT * ems + Self::PADDING) * height)
    }

    /// The name without the box.
    pub fn label(&self, height: f64) -> Part {
        Part::text(&*self.name, Self::FONT * height, Colour::OnSymbol(self.symbol)).bold(true)
    }

    /// The box and the name, centred on the origin.
    pub fn parts(&self, height: f64) -> [Part; 2] {
        [Part::rounded(self.width(height), height, 0.2 * height).fill(Colour::Symbol(self.symbol)), self.label(height)]
    }
}
