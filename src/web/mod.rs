//! The site in Yew. It knows scenes and sessions, and no lesson in particular.

mod address;
mod app;
mod bridge;
mod copy;
mod dialog;
mod download;
mod editors;
mod gradual;
mod header;
mod home;
mod icon;
mod lectures;
mod lesson;
mod loading;
mod pointer;
mod qr;
mod select;
mod settings;
mod shell;
mod storage;
mod tab;
mod undo;
mod view;

/// Starts the site in the page's body.
pub fn mount() {
    yew::Renderer::<app::App>::new().render();
}
