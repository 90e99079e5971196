//! The build script. It turns the list of lessons into the Rust and the Fluent that the crate includes, and sets one
//! flag of the linker.

mod registry;
mod words;

use std::error::Error;
use std::path::PathBuf;
use std::{env, process};

fn main() {
    if let Err(error) = build() {
        eprintln!("{error}");
        process::exit(1);
    }
}

fn build() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/lessons");
    let lessons_folder = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join("src/lessons");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let lessons = registry::read(&lessons_folder)?;
    registry::write(&lessons, &out)?;
    words::write(&lessons, &out)?;

    // The relocations tell `wasm-split-cli` what each part of the page reaches.
    let is_wasm = env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm");
    if is_wasm && cfg!(feature = "split") {
        println!("cargo::rustc-link-arg-bin=app=--emit-relocs");
    }
    Ok(())
}
