//! Waiting for the parts of the program that a page needs.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use web_sys::Event;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::lesson::EXTRAS;
use super::{bridge, home};
use crate::lessons::LESSONS;
use crate::part::{AnyPart, LazyPart};
use crate::wording::{EXTRA_WORDS, Language};

/// Long enough for the first picture to be painted.
const PREFETCH_DELAY_MILLISECONDS: u32 = 300;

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
    let address = missing.map(|part| std::ptr::from_ref(part).cast::<()>());
    use_effect_with(address, move |_| {
        if missing.is_some() {
            with_part(missing, move || update.force_update());
        }
    });
    missing.is_none()
}

/// Does something that needs the part: at once if it is here or there is none, and otherwise when it has come.
pub fn with_part(part: Option<&'static dyn AnyPart>, action: impl FnOnce() + 'static) {
    let Some(missing) = part.filter(|part| !part.is_loaded()) else { return action() };
    spawn_local(async move {
        if missing.download().await {
            action();
        } else {
            announce("bitgrove-download-failed");
        }
    });
}

/// Once a page is on show, the other parts are fetched, so that no later page has to wait.
#[hook]
pub fn use_prefetch(is_shown: bool) {
    let prefetch = async {
        announce("bitgrove-shown");
        // A failure is told only to a viewer who asks for that part.
        for reader in LESSONS.iter().filter_map(|lesson| lesson.source_kind?.full_reader()) {
            reader.download().await;
        }
        EXTRAS.load().await;
        EXTRA_WORDS.load().await;
        bridge::START.load().await;
        home::PAGE.load().await;
        for lesson in LESSONS {
            lesson.content.load().await;
        }
        for language in Language::ALL {
            language.words().load().await;
        }
    };
    use_effect_with(is_shown, |&is_shown| {
        let timer = is_shown.then(|| Timeout::new(PREFETCH_DELAY_MILLISECONDS, || spawn_local(prefetch)));
        move || drop(timer)
    });
}

/// To the scripts of index.html.
fn announce(name: &str) {
    Event::new(name).and_then(|event| window().dispatch_event(&event)).ok();
}
