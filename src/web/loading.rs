//! Waiting for the parts of the program that a page needs.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use web_sys::Event;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::lesson::EXTRAS;
use super::{bridge, home};
use crate::lessons::LESSONS;
use crate::lessons::inputs::READER;
use crate::part::Part;
use crate::wording::{EXTRA_WORDS, Language};

/// Long enough for the first picture to be painted.
const PREFETCH_DELAY_MILLISECONDS: u32 = 300;

/// The part's value if it is here. If not, and it is needed, it is fetched, and the component is drawn again.
#[hook]
pub fn use_part<Value>(part: &'static Part<Value>, is_needed: bool) -> Option<Value>
where
    Value: Copy + 'static,
{
    let (update, value) = (use_force_update(), part.get());
    use_effect_with((is_needed && value.is_none()).then_some(std::ptr::from_ref(part)), move |missing| {
        if missing.is_some() {
            spawn_local(async move {
                if part.load().await.is_some() { update.force_update() } else { announce("bitgrove-download-failed") }
            });
        }
    });
    value
}

/// Does something that needs the part: at once if it is here, and otherwise when it has come.
pub fn with_part<Value: Copy>(part: &'static Part<Value>, action: impl FnOnce() + 'static) {
    if part.get().is_some() {
        return action();
    }
    spawn_local(
        async move { if part.load().await.is_some() { action() } else { announce("bitgrove-download-failed") } },
    );
}

/// Once a page is on show, the other parts are fetched, so that no later page has to wait.
#[hook]
pub fn use_prefetch(is_shown: bool) {
    let prefetch = async {
        announce("bitgrove-shown");
        // A failure is told only to a viewer who asks for that part.
        READER.load().await;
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
