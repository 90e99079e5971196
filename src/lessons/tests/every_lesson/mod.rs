//! Tests that run over every lesson in the registry. They name no lesson, and learn what they need from its definition.

mod drawing;
mod exports;
mod links;
mod questions;
mod sentences;
