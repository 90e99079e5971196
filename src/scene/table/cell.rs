//! What a table's cell can hold.

use crate::scene::drawing::{Align, Colour, Part, Size, point};
use crate::scene::intervals::Span;
use crate::scene::text::{self, Chip};

pub enum Cell {
    Empty,
    /// A value that a later step finds.
    Awaited,
    Text(String),
    Strong(String),
    Link {
        text: String,
        address: String,
    },
    Symbol(Chip),
    /// Symbols in a row, from the column's start.
    Phrase(Vec<Chip>),
    /// Digits that line up from row to row, from the column's start. A `|` is drawn as a cut.
    Digits(Vec<(String, Tone)>),
    /// Intervals on a bar in miniature.
    Strip(Vec<Span>),
    /// Labelled intervals, under a column's axis.
    Bar(Vec<Span>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Strong,
    Lit,
    Faint,
}

impl Cell {
    pub fn text(text: impl std::fmt::Display) -> Self {
        Self::Text(text.to_string())
    }

    /// All that it says, as text.
    pub fn plain(&self) -> String {
        let spaced = |words: &mut dyn Iterator<Item = &str>| words.collect::<Vec<_>>().join(" ");
        match self {
            Self::Empty | Self::Awaited => String::new(),
            Self::Text(text) | Self::Strong(text) | Self::Link { text, .. } => text.clone(),
            Self::Symbol(chip) => chip.whole.to_string(),
            Self::Phrase(chips) => spaced(&mut chips.iter().map(|chip| &*chip.whole)),
            Self::Digits(runs) => runs.iter().map(|(digits, _)| digits.as_str()).collect(),
            Self::Strip(spans) | Self::Bar(spans) => {
                spaced(&mut spans.iter().filter_map(|span| Some(span.labels.first()?.as_str())))
            }
        }
    }

    pub(super) fn link(&self) -> Option<String> {
        if let Self::Link { address, .. } = self { Some(address.clone()) } else { None }
    }

    pub(super) fn parts(&self, font: f64, room: Size, align: Align) -> Vec<Part> {
        let width = room.width;
        let written = |content: &str, colour: Colour| {
            // Smaller type is better than lost digits, up to a point.
            let font = (font * width / text::width(content, font).max(1.0) - 0.01).clamp(font.min(13.0), font);
            Part::text(text::fitted(content, font, width), font, colour).aligned(align)
        };
        match self {
            Self::Empty => Vec::new(),
            Self::Awaited => vec![written("?", Colour::Muted)],
            Self::Text(content) => vec![written(content, Colour::Ink)],
            Self::Strong(content) => vec![written(content, Colour::Ink).bold(true)],
            Self::Link { text, .. } => vec![written(text, Colour::Accent)],
            Self::Symbol(chip) => chip.filling(width, 1.5 * font).parts(1.5 * font).into(),
            Self::Phrase(chips) => phrase(chips, font, width),
            Self::Digits(runs) => digits(runs, font, width),
            Self::Strip(spans) => {
                let piece = |span: &Span| {
                    let middle = (span.range.start + span.range.end - 1.0) / 2.0 * width;
                    Part::rounded(((span.range.end - span.range.start) * width).max(1.0), 12.0, 0.0)
                        .fill(span.style.fill())
                        .at(point(middle, 0.0))
                };
                std::iter::once(Part::rounded(width, 12.0, 0.0).fill(Colour::Paper).stroke(Colour::Rule, 1.0))
                    .chain(spans.iter().map(piece))
                    .collect()
            }
            Self::Bar(spans) => {
                let marks =
                    spans.iter().map(|span| span.mark(point(-width / 2.0, 0.0), width, (room.height - 7.0).min(30.0)));
                marks.flat_map(|mark| mark.parts.into_iter().map(move |part| part.shifted(mark.at))).collect()
            }
        }
    }
}

/// A phrase that is too long loses its start.
fn phrase(chips: &[Chip], font: f64, width: f64) -> Vec<Part> {
    let height = (1.3 * font).min(24.0);
    let needs = |chips: &[Chip]| chips.iter().map(|chip| chip.width(height) + 1.0).sum::<f64>();
    let (mut parts, mut left, mut shown) = (Vec::new(), 0.0, chips);
    if chips.len() > 1 && needs(chips) > width {
        let count = (1..chips.len()).take_while(|count| needs(&chips[chips.len() - count..]) <= width - 15.0).count();
        (left, shown) = (15.0, &chips[chips.len() - count.max(1)..]);
        parts.push(Part::text("…", 14.0, Colour::Muted).aligned(Align::Start));
    }
    for chip in shown {
        let chip = if shown.len() == 1 { &chip.filling(width - left, height) } else { chip };
        parts.extend(chip.parts(height).map(|part| part.at(point(left + chip.width(height) / 2.0, 0.0))));
        left += chip.width(height) + 1.0;
    }
    parts
}

/// Digits that are too many lose their start.
fn digits(runs: &[(String, Tone)], font: f64, width: f64) -> Vec<Part> {
    let advance = |character: char| match character {
        '.' | '|' => 0.4 * font,
        '…' => font,
        _ => 0.68 * font,
    };
    let mut characters: Vec<(char, Tone)> =
        runs.iter().flat_map(|(run, tone)| run.chars().map(|character| (character, *tone))).collect();
    let mut excess = characters.iter().map(|&(character, _)| advance(character)).sum::<f64>() - width;
    if excess > 0.0 {
        excess += advance('…');
        let lost = characters.iter().take_while(|&&(character, _)| {
            let is_lost = excess > 0.0;
            excess -= advance(character);
            is_lost
        });
        characters.splice(..lost.count(), [('…', Tone::Faint)]);
    }
    let mut left = 0.0;
    let part = |(character, tone): (char, Tone)| {
        let x = left + advance(character) / 2.0;
        left += advance(character);
        let colour = match tone {
            Tone::Plain | Tone::Strong => Colour::Ink,
            Tone::Lit => Colour::Accent,
            Tone::Faint => Colour::Line,
        };
        match character {
            '|' => Part::line(point(x, -0.65 * font), point(x, 0.65 * font)).stroke(colour, 2.0),
            _ => Part::text(character, font, colour).bold(matches!(tone, Tone::Strong | Tone::Lit)).at(point(x, 0.0)),
        }
    };
    characters.into_iter().map(part).collect()
}
