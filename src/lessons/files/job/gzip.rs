//! Measures a file with the browser's own gzip, so that the viewer has something familiar to compare with.

use js_sys::{Array, ArrayBuffer, Promise, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type Blob;
    type ReadableStream;
    type CompressionStream;
    type Response;

    #[wasm_bindgen(constructor)]
    fn new(parts: &Array) -> Blob;
    #[wasm_bindgen(method)]
    fn stream(this: &Blob) -> ReadableStream;
    #[wasm_bindgen(constructor, catch)]
    fn new(format: &str) -> Result<CompressionStream, JsValue>;
    #[wasm_bindgen(method, js_name = pipeThrough)]
    fn pipe_through(this: &ReadableStream, filter: &CompressionStream) -> ReadableStream;
    #[wasm_bindgen(constructor)]
    fn new(body: &ReadableStream) -> Response;
    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
}

/// Calls `on_size` with the compressed size in bytes, or with `None` if the browser has no gzip or it fails.
pub fn measure(data: &[u8], on_size: impl Fn(Option<usize>) + 'static) {
    let Ok(gzip) = CompressionStream::new("gzip") else { return on_size(None) };
    let compressed = Blob::new(&Array::of1(&Uint8Array::from(data))).stream().pipe_through(&gzip);
    // The promise calls this with the compressed bytes or with an error. Only the bytes are an `ArrayBuffer`.
    let settled = Closure::new(move |outcome: JsValue| {
        on_size(outcome.dyn_ref::<ArrayBuffer>().map(|buffer| buffer.byte_length() as usize));
    });
    drop(Response::new(&compressed).array_buffer().then2(&settled, &settled));
    // The closure must still be there when the promise settles, after this function has returned.
    settled.forget();
}
