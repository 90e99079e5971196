//! The rules for the shape of the code that docs/architecture.md states.
#![cfg(not(target_arch = "wasm32"))]

mod circles;
mod files;
mod layers;
mod lessons;
mod mentions;
mod type_names;
