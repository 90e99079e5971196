//! Waiting for the parts of the program that a page needs.

use gloo::utils::window;
use web_sys::Event;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::part::{AnyPart, LazyPart};

/// The part's value if it is here. If not, and it is needed, it is fetched, and the component is drawn again.
#[hook]
pub fn use_part<Value>(part: &'static LazyPart<Value>, is_needed: bool) -> Option<Value>
where
    Value: Copy + Send + Sync + 'static,
{
    let needed: Option<&dyn AnyPart> = if is_needed { Some(part) } else { None };
    use_download(needed);
    part.get()
}

/// Whether there is no part to wait for. A missing part is fetched, and then the component is drawn again.
#[hook]
pub fn use_download(part: Option<&'static dyn AnyPart>) -> bool {
    let update = use_force_update();
    let missing = part.filter(|part| !part.is_loaded());
    // Parts cannot be compared, so the effect tells them apart by their addresses in memory.
    let address = missing.map(|part| std::ptr::from_ref(part).cast::<()>());
    use_effect_with(address, move |_| {
        if let Some(part) = missing {
            with_part(part, move || update.force_update());
        }
    });
    missing.is_none()
}

/// Does something that needs the part: at once if it is here, and otherwise when it has come.
pub fn with_part(part: &'static dyn AnyPart, action: impl FnOnce() + 'static) {
    if part.is_loaded() {
        return action();
    }
    spawn_local(async move {
        if part.download().await {
            action();
        } else {
            tell_guard("bitgrove-download-failed");
        }
    });
}

/// Sends an event to `www/guard.js`, which tells the viewer when the program cannot start.
pub fn tell_guard(name: &str) {
    // If even this fails, there is no other way to tell the viewer.
    Event::new(name).and_then(|event| window().dispatch_event(&event)).ok();
}
