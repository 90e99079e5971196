//! How much room text takes. Fonts are the viewer's own, so these are estimates on the wide side.

use std::rc::Rc;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::drawing::{Colour, Part};
use super::extent;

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

/// The text, with its middle left out if it is wider than `room`: names and codewords often share a
/// start or an end, and seldom both. One grapheme always stays. An export has room for any text.
pub fn fitted(text: &str, font_size: f64, room: f64) -> String {
    if extent::is_widened() || width(text, font_size) <= room || text.graphemes(true).nth(1).is_none() {
        return text.to_owned();
    }
    let mut graphemes = text.graphemes(true);
    let (mut start, mut end) = (graphemes.next().unwrap_or_default().to_owned(), String::new());
    for from_end in [true, false].into_iter().cycle() {
        let next = if from_end { graphemes.next_back() } else { graphemes.next() };
        match next.filter(|next| width(&[&start, "…", next, &end].concat(), font_size) <= room) {
            Some(next) if from_end => end.insert_str(0, next),
            Some(next) => start.push_str(next),
            None => break,
        }
    }
    format!("{start}…{end}")
}

/// A symbol's name on its colour: the same in trees, tables and tapes.
#[derive(Debug, Clone, PartialEq)]
pub struct Chip {
    pub symbol: usize,
    /// As it is drawn.
    pub name: Rc<str>,
    pub whole: Rc<str>,
}

impl Chip {
    const FONT: f64 = 0.6;
    /// The room for a name where nothing is known of its neighbours.
    pub const USUAL_EMS: f64 = 4.6;
    const LEAST_EMS: f64 = 2.5;
    pub const LONGEST_EMS: f64 = 11.5;
    /// On the two sides together, as a share of the height.
    const PADDING: f64 = 0.28;

    pub fn new(symbol: usize, name: &str) -> Self {
        Self::within(symbol, name, Self::USUAL_EMS)
    }

    pub fn within(symbol: usize, name: &str, ems: f64) -> Self {
        Self { symbol, name: fitted(name, 1.0, ems).into(), whole: name.into() }
    }

    /// With as much of the name as fits in this width.
    pub fn filling(&self, width: f64, height: f64) -> Self {
        Self::within(self.symbol, &self.whole, ((width / height - Self::PADDING) / Self::FONT).max(Self::LEAST_EMS))
    }

    pub fn width(&self, height: f64) -> f64 {
        Self::width_for(width(&self.name, 1.0), height)
    }

    /// Of a chip whose name is so many ems wide.
    pub fn width_for(ems: f64, height: f64) -> f64 {
        height.max((Self::FONT * ems + Self::PADDING) * height)
    }

    pub fn label(&self, height: f64) -> Part {
        Part::text(&*self.name, Self::FONT * height, Colour::OnSymbol(self.symbol)).bold(true)
    }

    pub fn parts(&self, height: f64) -> [Part; 2] {
        [Part::rounded(self.width(height), height, 0.2 * height).fill(Colour::Symbol(self.symbol)), self.label(height)]
    }
}
