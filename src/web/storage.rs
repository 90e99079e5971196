//! The browser's local storage. Where that is blocked or full, a value is kept in memory until the page is closed.

use std::cell::RefCell;

use gloo::utils::window;

use crate::lesson::params::Params;

thread_local! {
    /// The values that the browser has refused to store.
    static UNSTORED: RefCell<Params> = RefCell::default();
}

pub fn read(key: &str) -> Option<String> {
    UNSTORED
        .with_borrow(|unstored| unstored.get(key).map(str::to_owned))
        .or_else(|| window().local_storage().ok()??.get_item(key).ok()?)
}

pub fn write(key: &str, text: String) {
    let is_stored = window().local_storage().ok().flatten().is_some_and(|storage| storage.set_item(key, &text).is_ok());
    UNSTORED.with_borrow_mut(|unstored| {
        if is_stored {
            unstored.remove(key);
        } else {
            unstored.set(key, text);
        }
    });
}

/// Whether the last write to this key will be lost with the page.
pub fn is_in_memory_only(key: &str) -> bool {
    UNSTORED.with_borrow(|unstored| unstored.get(key).is_some())
}
