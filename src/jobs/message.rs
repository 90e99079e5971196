//! The messages between the page and a worker, which postcard encodes.
//!
//! The page sends one message: a job's name and then the job. Each reply is a [`Reply`], and after [`Reply::Solved`]
//! comes the solution.

use serde::{Deserialize, Serialize};

use super::JobProgress;

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The worker is listening. A job that was posted before this would be lost.
    Ready,
    Progress(JobProgress),
    Solved,
    Failed,
}

impl Reply {
    /// The reply at the start of a message, and the bytes after it.
    pub fn read(message: &[u8]) -> (Self, &[u8]) {
        postcard::take_from_bytes(message).unwrap_or((Self::Failed, &[]))
    }
}

/// A value that cannot be encoded gives an empty message, which the other side takes as a failure.
pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).unwrap_or_default()
}

/// The name of the job that a message from the page holds.
pub fn job_name(message: &[u8]) -> Option<&str> {
    postcard::from_bytes(message).ok()
}

/// Posts a message, and returns whether it went. `send` gets the buffer, and the list of the buffers to hand over
/// without a copy.
#[cfg(feature = "worker")]
pub fn post(
    message: &[u8],
    send: impl FnOnce(&wasm_bindgen::JsValue, &wasm_bindgen::JsValue) -> Result<(), wasm_bindgen::JsValue>,
) -> bool {
    let buffer = js_sys::Uint8Array::from(message).buffer();
    send(&buffer, &js_sys::Array::of1(&buffer)).is_ok()
}

/// The message that a `message` event brings.
#[cfg(feature = "worker")]
pub fn received(event: &web_sys::Event) -> Vec<u8> {
    use wasm_bindgen::JsCast;

    let event = event.dyn_ref::<web_sys::MessageEvent>();
    event.map(|event| js_sys::Uint8Array::new(&event.data()).to_vec()).unwrap_or_default()
}
