//! Saving bytes as a file.

use std::cell::RefCell;

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

thread_local! {
    /// The URL of the last file that was saved. It must outlive the click, because the browser reads it later.
    static LAST_URL: RefCell<Option<ObjectUrl>> = RefCell::default();
}

pub fn save(file_name: &str, bytes: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(bytes, Some("application/octet-stream")));
    save_from(file_name, &url);
    LAST_URL.set(Some(url));
}

/// Saves what the URL holds, by clicking on a link to it.
pub fn save_from(file_name: &str, url: &str) {
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(url);
        link.set_download(file_name);
        link.click();
    }
}

/// A data URL that holds the picture itself.
pub fn svg_url(svg: &str) -> String {
    format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(svg)))
}
