//! Work that the page itself does, a piece at a time. It shows its progress, and it can be cancelled.

use std::cell::Cell;
use std::rc::Rc;

use yew::platform::spawn_local;
use yew::prelude::*;

use crate::wording::t;

/// The work's own end of a [`LongWork`].
pub struct WorkInProgress {
    /// The number of the work that is wanted now, and the number of this one.
    wanted: Rc<Cell<usize>>,
    number: usize,
    progress: UseStateSetter<Option<f64>>,
}

impl WorkInProgress {
    pub fn is_cancelled(&self) -> bool {
        self.wanted.get() != self.number
    }

    /// Shows the share that is done. Returns `None` if the work has been cancelled, and should stop.
    pub fn report(&self, done: f64) -> Option<()> {
        (!self.is_cancelled()).then(|| self.progress.set(Some(done)))
    }
}

#[derive(Clone)]
pub struct LongWork {
    wanted: Rc<Cell<usize>>,
    /// It is `None` while there is no work.
    progress: UseStateHandle<Option<f64>>,
}

/// The work is cancelled when its component leaves the page.
#[hook]
pub fn use_long_work() -> LongWork {
    let wanted = use_memo((), |()| Cell::new(0));
    use_effect_with((), {
        let wanted = wanted.clone();
        move |()| move || wanted.set(wanted.get() + 1)
    });
    LongWork { wanted, progress: use_state(|| None) }
}

impl LongWork {
    pub fn is_running(&self) -> bool {
        self.progress.is_some()
    }

    /// Starts this work in place of any other. It must await between its pieces.
    pub fn start(&self, work: impl AsyncFnOnce(&WorkInProgress) + 'static) {
        self.wanted.set(self.wanted.get() + 1);
        self.progress.set(Some(0.0));
        let handle =
            WorkInProgress { wanted: self.wanted.clone(), number: self.wanted.get(), progress: self.progress.setter() };
        spawn_local(async move {
            work(&handle).await;
            if !handle.is_cancelled() {
                handle.progress.set(None);
            }
        });
    }

    /// The progress and the button to cancel, while there is work.
    pub fn view(&self) -> Html {
        let Some(done) = *self.progress else { return Html::default() };
        let work = self.clone();
        let cancel = move |_| {
            work.wanted.set(work.wanted.get() + 1);
            work.progress.set(None);
        };
        html! {
            <div class="actions long-work">
                <label for="long-work">{t!("working")}</label>
                <progress id="long-work" value={format!("{done:.3}")} />
                <button type="button" onclick={cancel}>{t!("cancel")}</button>
            </div>
        }
    }
}
