//! Lectures on the site. [`page`] lists them, and [`bar`] plays one over a slide's page. [`editor`] shows the viewer's
//! [`own`] with the [`fields`] of each slide, and makes each [`edit`].

pub mod bar;
mod edit;
mod editor;
mod fields;
mod links;
pub mod own;
mod page;

pub use editor::chooser;
pub use fields::lesson_fields;
pub use links::{find_lecture, handout_link, page_link};
pub use page::LecturesPage;
