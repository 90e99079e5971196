//! The site, in Yew. It knows scenes and sessions, and no lesson in particular.
//!
//! Each row of this map uses only its own modules and those of the rows below it.
//!
//! | modules | job |
//! | --- | --- |
//! | `app`, `current_page`, `prefetch`, `full_screen` | Follow the address, and show the page that it names |
//! | `home`, `glossary`, `handout`, `homework`, `solve`, `text_slide`, `tour`, `lesson` | The pages. All lessons share one, and so do their games and their tours |
//! | `extras`, `tools`, `lectures`, `guide` | What is downloaded after the first picture: quiz, dialogs, lectures and explanations |
//! | `header`, `editors`, `targets`, `view`, `status` | The pieces of a page: its menu, its inputs, its stage and the worker's progress |
//! | `copy`, `course`, `dialog`, `icon`, `long_work`, `prose`, `qr`, `select`, `undo` | Small controls |
//! | `address`, `shell`, `settings`, `progress`, `tab`, `storage` | What is kept in the address and in the browser's storage |
//! | `loading`, `bridge` | Wait for a part of the program, and for a worker |
//! | `dom`, `download`, `gradual`, `pointer` | Helpers for the browser |
//!
//! # When effects run
//!
//! Drawing a component changes nothing outside it, except that a page's state is set up on the first draw. Timers and
//! listeners are started in effect hooks. Yew runs those only once it has nothing left to draw, and after 16 ms of work
//! it lets the browser paint and handle events first. So whatever must be right before the next paint or the next
//! click, such as the theme and the address, is changed by the handler of the event that causes the change.

mod address;
mod app;
mod bridge;
mod copy;
mod course;
mod current_page;
mod dialog;
mod dom;
mod download;
mod editors;
mod extras;
mod full_screen;
mod glossary;
mod gradual;
mod guide;
mod handout;
mod header;
mod home;
mod homework;
mod icon;
mod lectures;
mod lesson;
mod loading;
mod long_work;
mod pointer;
mod prefetch;
mod progress;
mod prose;
mod qr;
mod select;
mod settings;
mod shell;
mod solve;
mod status;
mod storage;
mod tab;
mod targets;
mod text_slide;
mod tools;
mod tour;
mod undo;
mod view;

/// Starts the site in the page's body.
pub fn mount() {
    yew::Renderer::<app::App>::new().render();
}
