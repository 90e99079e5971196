//! Writes pictures, given as pixels, as an animated GIF.
//!
//! A GIF has at most 256 colours. All frames share one palette, made from the theme's colours and the blends that
//! smoothed edges and fading make of them, so nothing flickers. Each frame holds only the pixels that have changed.

use std::collections::HashMap;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use crate::scene::drawing::Colour;

/// The palette's last entry, which lets the frame before show through.
const UNCHANGED: u8 = 255;

/// A blend has `share` parts in `parts` of the first colour.
fn blend(first: Colour, second: Colour, share: u16, parts: u16) -> [u8; 3] {
    let [first, second] = [first, second].map(Colour::on_paper);
    [0, 1, 2].map(|at| ((u16::from(first[at]) * share + u16::from(second[at]) * (parts - share)) / parts) as u8)
}

fn palette() -> Vec<[u8; 3]> {
    use Colour::{Accent, AccentWash, Flag, FlagWash, Ink, Line, Muted, OnSymbol, Paper, Rule, Shade, Symbol, Wash};
    let mut palette = [Paper, Rule, Wash, AccentWash, FlagWash].map(Colour::on_paper).to_vec();
    let mut add_blends = |first: Colour, second: Colour, parts: u16| {
        palette.extend((1..=parts).map(|share| blend(first, second, share, parts)));
    };
    for colour in [Ink, Muted, Line, Accent, Flag, Shade(1.0)] {
        add_blends(colour, Paper, 16);
    }
    for (text, ground) in [(Ink, AccentWash), (Accent, AccentWash), (Ink, FlagWash), (Ink, Shade(1.0))] {
        add_blends(text, ground, 6);
    }
    for symbol in 0..8 {
        add_blends(Symbol(symbol), Paper, 10);
        add_blends(OnSymbol(symbol), Symbol(symbol), 6);
    }
    palette
}

pub struct GifWriter {
    encoder: Encoder<Vec<u8>>,
    width: usize,
    palette: Vec<[u8; 3]>,
    /// The nearest entry of the palette, for each colour that has come up.
    entries: HashMap<[u8; 3], u8>,
    /// The entry of each pixel of the picture so far.
    shown: Vec<u8>,
    /// The last frame. It is held back, because it stays longer if the next picture is the same.
    pending: Option<Frame<'static>>,
}

impl GifWriter {
    pub fn new(width: u16, height: u16) -> Result<Self, EncodingError> {
        let palette = palette();
        let mut table = palette.concat();
        table.resize(3 * 256, 0);
        let mut encoder = Encoder::new(Vec::new(), width, height, &table)?;
        encoder.set_repeat(Repeat::Infinite)?;
        let shown = vec![UNCHANGED; usize::from(width) * usize::from(height)];
        Ok(Self { encoder, width: width.into(), palette, entries: HashMap::new(), shown, pending: None })
    }

    fn entry_for(&mut self, colour: [u8; 3]) -> u8 {
        let distance = |other: &[u8; 3]| (0..3).map(|at| u32::from(colour[at].abs_diff(other[at])).pow(2)).sum::<u32>();
        let nearest = || (0..self.palette.len()).min_by_key(|&entry| distance(&self.palette[entry])).unwrap_or(0) as u8;
        *self.entries.entry(colour).or_insert_with(nearest)
    }

    /// Adds a picture of four bytes a pixel, to be shown for so many hundredths of a second.
    pub fn add(&mut self, rgba: &[u8], hundredths: u16) -> Result<(), EncodingError> {
        let mut changes = vec![UNCHANGED; self.shown.len()];
        let (mut left, mut right, mut top, mut bottom) = (usize::MAX, 0, usize::MAX, 0);
        // Most pixels are like their neighbours, which saves looking them up.
        let mut last = ([0; 3], self.entry_for([0; 3]));
        for (index, pixel) in rgba.chunks_exact(4).take(changes.len()).enumerate() {
            let colour = [pixel[0], pixel[1], pixel[2]];
            if colour != last.0 {
                last = (colour, self.entry_for(colour));
            }
            if self.shown[index] != last.1 {
                (self.shown[index], changes[index]) = (last.1, last.1);
                let (x, y) = (index % self.width, index / self.width);
                (left, right, top, bottom) = (left.min(x), right.max(x), top.min(y), y);
            }
        }
        if top == usize::MAX {
            if let Some(frame) = &mut self.pending {
                frame.delay = frame.delay.saturating_add(hundredths);
            }
            return Ok(());
        }
        let rows = changes.chunks(self.width).take(bottom + 1).skip(top);
        self.write_pending()?;
        self.pending = Some(Frame {
            left: left as u16,
            top: top as u16,
            width: (right + 1 - left) as u16,
            height: (bottom + 1 - top) as u16,
            buffer: rows.map(|row| &row[left..=right]).collect::<Vec<_>>().concat().into(),
            delay: hundredths,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            ..Frame::default()
        });
        Ok(())
    }

    fn write_pending(&mut self) -> Result<(), EncodingError> {
        self.pending.take().map_or(Ok(()), |frame| self.encoder.write_frame(&frame))
    }

    /// The bytes of the file.
    pub fn finish(mut self) -> Result<Vec<u8>, EncodingError> {
        self.write_pending()?;
        self.encoder.into_inner()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_palette_leaves_its_last_entry_free() {
        assert!(palette().len() <= usize::from(UNCHANGED));
    }

    #[test]
    fn a_decoder_gets_back_the_themes_colours_and_the_times() {
        let picture = |colours: [Colour; 6]| colours.map(|colour| [&colour.on_paper()[..], &[255]].concat()).concat();
        let first = [Colour::Paper, Colour::Ink, Colour::Accent, Colour::Symbol(0), Colour::Wash, Colour::Symbol(7)];
        let mut second = first;
        second[4] = Colour::Flag;
        let mut writer = GifWriter::new(3, 2).unwrap();
        for (colours, hundredths) in [(first, 5), (second, 5), (second, 200)] {
            writer.add(&picture(colours), hundredths).unwrap();
        }
        let file = writer.finish().unwrap();

        let mut options = gif::DecodeOptions::new();
        options.set_color_output(gif::ColorOutput::RGBA);
        let frames: Vec<Frame> = options.read_info(&file[..]).unwrap().into_iter().map(Result::unwrap).collect();
        assert_eq!(frames.len(), 2);
        assert_eq!((&*frames[0].buffer, frames[0].delay), (&picture(first)[..], 5));
        assert_eq!((&*frames[1].buffer, frames[1].delay), (&picture(second)[16..20], 205));
        assert_eq!((frames[1].left, frames[1].top), (1, 1));
    }
}
