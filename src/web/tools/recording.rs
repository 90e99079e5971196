//! Records steps as an animated GIF. The browser paints each instant from its SVG, and the pixels go to the encoder.

use std::time::Duration;

use js_sys::futures::JsFuture;
use web_sys::HtmlImageElement;
use yew::platform::time::sleep;

use super::canvas::HiddenCanvas;
use crate::lectures::storyboard::Still;
use crate::lesson::frame::Statement;
use crate::lesson::prose::{self, ProseSpan};
use crate::scene::drawing::{Colour, Size, size};
use crate::scene::export::{GifWriter, Picture, Shot, svg};
use crate::web::download::svg_url;
use crate::web::long_work::WorkInProgress;

/// The width of the GIF in pixels.
const WIDTH: f64 = 1280.0;
/// The heights of the bands over and under the picture.
const STATEMENT_HEIGHT: f64 = 72.0;
const NARRATION_HEIGHT: f64 = 68.0;

// These times are in hundredths of a second, as a GIF counts.

const FRAME_TIME: u16 = 5;
/// A beat lasts as long as when the viewer steps by hand, and so does the longest motion.
const BEAT_TIME: f64 = 65.0;
const LONGEST_MOTION: f64 = 4.0 * BEAT_TIME;
const LEAST_REST: u16 = 100;
/// A step also rests for this long for each byte of its narration. Japanese has fewer characters, of more bytes.
const READING_TIME: u16 = 2;
/// The last picture stays this much longer before the animation starts again.
const FINAL_REST: u16 = 200;

fn markup(spans: &[ProseSpan]) -> String {
    let piece = |span: &ProseSpan| match span {
        ProseSpan::Words(text) | ProseSpan::Bold(text) | ProseSpan::Faulty { typed: text, .. } => svg::escaped(text),
        ProseSpan::Maths(formula) => formula.mathml().to_owned(),
    };
    spans.iter().map(piece).collect()
}

fn statement_markup(Statement { name, words, formula }: &Statement) -> String {
    let [words, formula] = [words, &format!("${formula}$")].map(|text| markup(&prose::spans(text)));
    let name = svg::escaped(name);
    format!(r#"<b>{name}</b> {words}<div style="margin-top:6px;font-size:19px;text-align:center">{formula}</div>"#)
}

/// A box of HTML in an SVG, so that the browser breaks its lines and sets its maths.
fn band(top: f64, height: f64, html: &str) -> String {
    let [red, green, blue] = Colour::Ink.on_paper();
    format!(
        r#"<foreignObject y="{top}" width="100%" height="{height}"><div xmlns="http://www.w3.org/1999/xhtml"
        style="padding:4px 16px;font:16px/20px system-ui,sans-serif;color:rgb({red},{green},{blue})">{html}</div></foreignObject>"#
    )
}

/// The size of the still with its words.
fn page_size(still: &Still) -> Size {
    let statement = if still.statement.is_some() { STATEMENT_HEIGHT } else { 0.0 };
    let narration = if still.narration.is_empty() { 0.0 } else { NARRATION_HEIGHT };
    size(Shot::SIZE.width, statement + Shot::SIZE.height + narration)
}

/// One instant as an SVG file: the picture, between the still's words.
pub fn page(still: &Still, picture: &Picture) -> String {
    let Size { width, height } = page_size(still);
    let statement = still.statement.as_ref().map(|statement| band(0.0, STATEMENT_HEIGHT, &statement_markup(statement)));
    let top = if statement.is_some() { STATEMENT_HEIGHT } else { 0.0 };
    let narration = (!still.narration.is_empty())
        .then(|| band(top + Shot::SIZE.height, NARRATION_HEIGHT, &svg::escaped(&still.narration)));
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
        <rect width="100%" height="100%" fill="white"/><g transform="translate(0 {top})">{}</g>{}{}</svg>"#,
        picture.to_svg(""),
        statement.unwrap_or_default(),
        narration.unwrap_or_default(),
    )
}

struct Recorder {
    canvas: HiddenCanvas,
    writer: GifWriter,
}

impl Recorder {
    fn new(page: Size) -> Option<Self> {
        let pixels = size(WIDTH, (page.height * WIDTH / page.width).round());
        let writer = GifWriter::new(pixels.width as u16, pixels.height as u16).ok()?;
        Some(Self { canvas: HiddenCanvas::new(pixels)?, writer })
    }

    async fn add(&mut self, page: &str, hundredths: u16) -> Option<()> {
        let image = HtmlImageElement::new().ok()?;
        image.set_src(&svg_url(page));
        JsFuture::from(image.decode()).await.ok()?;
        self.canvas.draw(&image)?;
        self.writer.add(&self.canvas.rgba()?, hundredths).ok()?;
        // The page gets a turn, to show the progress and to hear Cancel.
        sleep(Duration::ZERO).await;
        Some(())
    }
}

/// The bytes of a GIF of `count` stills. Returns `None` if the work is cancelled, or if the browser refuses it.
pub async fn record(count: usize, still_at: impl Fn(usize) -> Option<Still>, work: &WorkInProgress) -> Option<Vec<u8>> {
    let mut recorder = Recorder::new(page_size(&still_at(0)?))?;
    let mut before: Option<Still> = None;
    for index in 0..count {
        let still = still_at(index)?;
        if let Some(before) = &before {
            let beats = still.shot.beats();
            let frames = ((beats * BEAT_TIME).min(LONGEST_MOTION) / f64::from(FRAME_TIME)).ceil() as usize;
            for frame in 1..frames {
                let share = frame as f64 / frames as f64;
                work.report((index as f64 + share) / count as f64)?;
                recorder.add(&page(&still, &still.shot.picture_at(&before.shot, share * beats)), FRAME_TIME).await?;
            }
        }
        let reading = READING_TIME * still.narration.len().min(400) as u16;
        let rest = LEAST_REST + reading + if index + 1 == count { FINAL_REST } else { 0 };
        recorder.add(&page(&still, &still.shot.picture()), rest).await?;
        before = Some(still);
    }
    work.report(1.0)?;
    recorder.writer.finish().ok()
}
