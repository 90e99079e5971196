//! Lectures on the site. [`page`] lists them, [`editor`] changes the viewer's [`own`], and [`bar`] plays one over a
//! lesson's page.

pub mod bar;
mod editor;
mod links;
pub mod own;
mod page;

pub use editor::slide_fields;
pub use page::LecturesPage;
