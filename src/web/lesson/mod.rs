//! The page that every lesson shares: inputs, stage, pseudocode and figures, narration and controls.
//!
//! - [`page`] is the component. It connects the state to the browser, and gathers a [`context`] for each draw.
//! - [`state`] applies each action to the session, and saves what must outlast the page. [`edit_history`] has the
//!   edits for Undo, and [`playback`] has the timer of Play.
//! - [`keys`] turns keys into [`commands`], which some buttons give too.
//! - [`layout`] draws the page, with [`player`], [`spotlight`], and the side [`columns`] with their [`column_buttons`].
//!   One of those columns is the [`aside`].

mod aside;
mod column_buttons;
mod columns;
mod commands;
mod context;
mod edit_history;
mod keys;
mod layout;
mod page;
mod playback;
mod player;
mod spotlight;
mod state;

pub use columns::COLUMNS;
pub use commands::{PageCommand, presenter_buttons};
pub use keys::use_keys;
pub use page::{LessonPage, use_language_switch};
pub use playback::tempo_after;
pub use player::Player;
pub use spotlight::Spotlight;
