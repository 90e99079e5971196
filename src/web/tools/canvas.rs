//! A canvas that is not on the page, on which the browser turns an SVG picture into pixels.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use crate::scene::drawing::Size;

/// Its methods return `None` if the browser refuses them.
pub struct HiddenCanvas {
    context: CanvasRenderingContext2d,
    pixels: Size,
}

impl HiddenCanvas {
    pub fn new(pixels: Size) -> Option<Self> {
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        canvas.set_width(pixels.width as u32);
        canvas.set_height(pixels.height as u32);
        // All that is drawn is read back, so the canvas is better kept off the graphics card.
        let options = js_sys::JSON::parse(r#"{"willReadFrequently":true}"#).ok()?;
        let context = canvas.get_context_with_context_options("2d", &options).ok()??.unchecked_into();
        Some(Self { context, pixels })
    }

    /// Draws the image over the whole canvas.
    pub fn draw(&self, image: &HtmlImageElement) -> Option<()> {
        let Size { width, height } = self.pixels;
        self.context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height).ok()
    }

    /// Four bytes for each pixel, row by row.
    pub fn rgba(&self) -> Option<Vec<u8>> {
        Some(self.context.get_image_data(0.0, 0.0, self.pixels.width, self.pixels.height).ok()?.data().0)
    }

    pub fn png_url(&self) -> Option<String> {
        self.context.canvas()?.to_data_url().ok()
    }
}
