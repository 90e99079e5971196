//! Whether each example's text fits on the page, worked out without a browser.
//!
//! A scene is laid out with rough estimates of width, which must suit any font. This checks the result in one real
//! font, Noto Sans, where a text is as wide as the sum of its characters to within two percent. `fit.json` holds the
//! widths of the characters and the sizes of the page's boxes. `tests/browser/estimates.spec.ts` checks that file
//! against Chromium.

use std::collections::{BTreeSet, HashMap};

use serde::Deserialize;
use unicode_width::UnicodeWidthChar;

use super::{examples, frame_at, open, stagings};
use crate::lesson::frame::{Frame, Stat};
use crate::lesson::narration::Narration;
use crate::scene::chart::PlotLabel;
use crate::scene::drawing::{Align, Mark, Point, Shape, point};
use crate::scene::stage::{self, PanelContent, PlacedPanel};
use crate::wording::Language;

/// The contents of `fit.json`. Sizes are in CSS pixels, at 1280×720.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct PageMeasures {
    narration: NarrationMeasures,
    title: TitleMeasures,
    figures: FigureMeasures,
    /// The regular and the bold width of each character of a key, in thousandths of an em.
    widths: HashMap<String, [f64; 2]>,
    /// The characters that a Japanese page takes from another font.
    widths_in_japanese: HashMap<String, [f64; 2]>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct NarrationMeasures {
    width: f64,
    font_size: f64,
    lines: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct TitleMeasures {
    font_size: f64,
    padding: f64,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct FigureMeasures {
    width: f64,
    gap: f64,
    label_size: f64,
    value_size: f64,
    average_length_size: f64,
}

/// The width of each character in ems, at one weight.
struct FontWidths(HashMap<char, f64>);

impl FontWidths {
    const REGULAR: usize = 0;
    const BOLD: usize = 1;

    fn new(page: &PageMeasures, language: Language, weight: usize) -> Self {
        let mut groups: Vec<_> = page.widths.iter().collect();
        if language == Language::Japanese {
            groups.extend(&page.widths_in_japanese);
        }
        let mut ems = HashMap::new();
        for (characters, thousandths) in groups {
            ems.extend(characters.chars().map(|character| (character, thousandths[weight] / 1000.0)));
        }
        Self(ems)
    }

    /// A character that is not listed counts as one em, which is exact for Japanese and too wide for most others.
    fn width(&self, text: &str, font_size: f64) -> f64 {
        font_size * text.chars().map(|character| self.0.get(&character).unwrap_or(&1.0)).sum::<f64>()
    }

    fn widest_word(&self, text: &str, font_size: f64) -> f64 {
        words(text).into_iter().map(|word| self.width(word.trim_end(), font_size)).fold(0.0, f64::max)
    }
}

/// Splits a text wherever a line may end: after a space or a hyphen, and beside a Japanese character, except before
/// closing or after opening punctuation. A browser knows a few more such places, and so never needs more lines.
fn words(text: &str) -> Vec<&str> {
    let is_wide = |character: char| character.width() == Some(2);
    let mut words = Vec::new();
    let mut start = 0;
    for (before, (index, after)) in text.chars().zip(text.char_indices().skip(1)) {
        let is_place = before == ' ' || (before == '-' && after.is_alphabetic()) || is_wide(before) || is_wide(after);
        let is_forbidden = "（「([{".contains(before) || " 。、，：・）」)]},.:;".contains(after);
        if is_place && !is_forbidden {
            words.push(&text[start..index]);
            start = index;
        }
    }
    words.push(&text[start..]);
    words
}

/// The rectangle that a label covers.
struct LabelBox {
    text: String,
    top_left: Point,
    bottom_right: Point,
}

impl LabelBox {
    /// `at` is halfway up the letters, at the end or the middle of the text as `align` says.
    fn new(text: &str, at: Point, align: Align, width: f64, font_size: f64) -> Self {
        let left = match align {
            Align::Start => at.x,
            Align::Middle => at.x - width / 2.0,
            Align::End => at.x - width,
        };
        let top_left = point(left, at.y - 0.41 * font_size);
        Self { text: text.to_owned(), top_left, bottom_right: top_left + point(width, 0.82 * font_size) }
    }

    /// The same label, turned about `at` so that it reads upwards.
    fn turned_upright(self, at: Point) -> Self {
        let from = self.top_left - at;
        let to = self.bottom_right - at;
        Self { top_left: at + point(from.y, -to.x), bottom_right: at + point(to.y, -from.x), ..self }
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.top_left.x < other.bottom_right.x
            && other.top_left.x < self.bottom_right.x
            && self.top_left.y < other.bottom_right.y
            && other.top_left.y < self.bottom_right.y
    }
}

struct FitChecker {
    page: PageMeasures,
    regular: FontWidths,
    bold: FontWidths,
}

impl FitChecker {
    fn new(language: Language) -> Self {
        let page = serde_json::from_str(include_str!("fit.json")).unwrap();
        let regular = FontWidths::new(&page, language, FontWidths::REGULAR);
        let bold = FontWidths::new(&page, language, FontWidths::BOLD);
        Self { page, regular, bold }
    }

    fn faults(&self, frame: &Frame) -> Vec<String> {
        let mut faults = Vec::new();
        if self.narration_lines(&frame.narration) > self.page.narration.lines {
            let text: String = frame.narration.0.iter().map(|phrase| phrase.text.as_str()).collect();
            faults.push(format!("the narration is too long: {text}"));
        }
        // A long figure goes into a text box, which scrolls.
        for figure in frame.figures.iter().filter(|figure| !figure.is_long) {
            if self.narrowest_row(figure) > self.page.figures.width {
                faults.push(format!("the figure “{}: {}” is too wide", figure.label, figure.value));
            }
        }
        for (stage, panels) in stagings(&frame.scene) {
            for panel in panels {
                for fault in self.panel_faults(&panel) {
                    faults.push(format!("in {}, {stage}, {fault}", panel.id));
                }
            }
        }
        faults
    }

    /// Fills each line with as many words as fit, as a browser does.
    fn narration_lines(&self, narration: &Narration) -> usize {
        let NarrationMeasures { width: line_width, font_size, .. } = self.page.narration;
        // A symbol's name is a chip, which is bold and padded, and has a least width. Here it stands in the text as
        // one wide character, so that a line may end beside it.
        let chip = "〓";
        let mut text = String::new();
        let mut chip_widths = Vec::new();
        for phrase in &narration.0 {
            if phrase.symbol.is_some() {
                text.push_str(chip);
                chip_widths.push(font_size * (self.bold.width(&phrase.text, 1.0) + 0.5).max(1.2));
            } else {
                text.push_str(&phrase.text);
            }
        }

        let mut chip_widths = chip_widths.into_iter();
        let mut lines = 1;
        let mut used = 0.0;
        for word in words(&text) {
            let chips: f64 = chip_widths.by_ref().take(word.matches(chip).count()).sum();
            let letters = word.replace(chip, "");
            // The space after a line's last word may hang over the edge.
            if used + chips + self.regular.width(letters.trim_end(), font_size) > line_width {
                lines += 1;
                used = 0.0;
            }
            used += chips + self.regular.width(&letters, font_size);
        }
        lines
    }

    /// The width of a figure's row when its label and its value both wrap as much as they can.
    fn narrowest_row(&self, figure: &Stat) -> f64 {
        let measures = &self.page.figures;
        let value = if figure.is_average_length {
            self.bold.widest_word(&figure.value, measures.average_length_size)
        } else {
            self.regular.widest_word(&figure.value, measures.value_size)
        };
        self.regular.widest_word(&figure.label, measures.label_size) + measures.gap + value
    }

    fn panel_faults(&self, panel: &PlacedPanel) -> Vec<String> {
        let mut faults = Vec::new();
        let TitleMeasures { font_size, padding } = self.page.title;
        if self.bold.width(&panel.title, font_size) + padding > panel.size.width {
            faults.push(format!("the title “{}” is clipped", panel.title));
        }

        let height = if panel.title.is_empty() { panel.size.height } else { panel.size.height - stage::TITLE_HEIGHT };
        let labels = self.labels(panel);
        for (index, label) in labels.iter().enumerate() {
            let LabelBox { text, top_left, bottom_right } = label;
            let overhangs = [-top_left.x, -top_left.y, bottom_right.x - panel.size.width, bottom_right.y - height];
            if overhangs.iter().any(|&overhang| overhang > 1.0) {
                faults.push(format!("“{text}” leaves the panel"));
            }
            for other in labels[..index].iter().filter(|other| label.overlaps(other)) {
                faults.push(format!("“{text}” overlaps “{}”", other.text));
            }
        }
        faults
    }

    fn labels(&self, panel: &PlacedPanel) -> Vec<LabelBox> {
        let mut labels = Vec::new();
        for mark in panel.content.marks().iter().chain(&panel.legend) {
            labels.extend(self.mark_labels(mark));
        }
        if let PanelContent::Chart(chart) = &panel.content {
            for label in chart.layers.iter().flat_map(|layer| &layer.labels) {
                let width = self.regular.width(&label.text, PlotLabel::FONT);
                let level = LabelBox::new(&label.text, label.at, label.align, width, PlotLabel::FONT);
                labels.push(if label.is_upright { level.turned_upright(label.at) } else { level });
            }
        }
        labels.retain(|label| !label.text.is_empty());
        labels
    }

    fn mark_labels(&self, mark: &Mark) -> Vec<LabelBox> {
        let mut labels = Vec::new();
        for part in &mark.parts {
            let at = mark.at + part.at * mark.scale;
            match &part.shape {
                Shape::Text { text, size, align, bold } => {
                    let font = if *bold { &self.bold } else { &self.regular };
                    let font_size = size * mark.scale;
                    labels.push(LabelBox::new(text, at, *align, font.width(text, font_size), font_size));
                }
                // Fixed-width letters are 0.6 em wide, and each is centred on its own place.
                Shape::Letters { letters, size } => {
                    let (Some((first, _)), Some((last, _))) = (letters.first(), letters.last()) else { continue };
                    let text: String = letters.iter().map(|(_, letter)| letter).collect();
                    let middle = at + point(first.midpoint(*last) * mark.scale, 0.0);
                    let width = (last - first + 0.6 * size) * mark.scale;
                    labels.push(LabelBox::new(&text, middle, Align::Middle, width, size * mark.scale));
                }
                _ => {}
            }
        }
        labels
    }
}

/// The first steps, the last ones, and one at every twentieth of the run.
fn steps_to_check(last: usize) -> BTreeSet<usize> {
    let spread = (0..20).map(|twentieths| last * twentieths / 20);
    (0..=last.min(20)).chain(spread).chain(last.saturating_sub(5)..=last).collect()
}

fn check_every_example(language: Language) {
    language.choose();
    let checker = FitChecker::new(language);
    let mut found = Vec::new();
    for (lesson, query) in examples() {
        let session = open(lesson, &query);
        for step in steps_to_check(session.last_step()) {
            for fault in checker.faults(&frame_at(&session, step)) {
                found.push(format!("{lesson}?{query}&step={step}: {fault}"));
            }
        }
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn every_example_fits_in_english() {
    check_every_example(Language::English);
}

#[test]
fn every_example_fits_in_japanese() {
    check_every_example(Language::Japanese);
}

#[test]
fn a_narration_takes_a_third_line_once_two_are_full() {
    // 54 Japanese characters fill a line of 1008 pixels.
    let lines = |length| FitChecker::new(Language::Japanese).narration_lines(&Narration::plain("あ".repeat(length)));
    assert_eq!([54, 55, 108, 109].map(lines), [1, 2, 2, 3]);
}
