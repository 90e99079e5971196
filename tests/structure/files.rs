//! The source files, and the modules that they are.

use std::fs;
use std::path::Path;

pub fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

/// The Rust files in and below a folder, as paths from the package's root.
pub fn files(folder: &str) -> Vec<String> {
    let mut found = Vec::new();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap().map(Result::unwrap) {
        let path = format!("{folder}/{}", entry.file_name().display());
        if entry.path().is_dir() {
            found.extend(files(&path));
        } else if entry.path().extension().is_some_and(|extension| extension == "rs") {
            found.push(path);
        }
    }
    found
}

/// Each program in `src/bin` is a crate of its own, and `lib.rs` stands over all layers.
pub fn layer_files() -> impl Iterator<Item = String> {
    files("src").into_iter().filter(|file| file != "src/lib.rs" && !file.starts_with("src/bin/"))
}

pub fn module_of(file: &str) -> Vec<String> {
    file.trim_end_matches(".rs").split('/').skip(1).filter(|&name| name != "mod").map(str::to_owned).collect()
}

/// Whether a file holds only tests.
pub fn is_test(file: &str) -> bool {
    module_of(file).iter().any(|name| name == "tests")
}

/// A file's text up to the module of tests at its end.
pub fn without_tests(text: &str) -> &str {
    text.split("#[cfg(test)]\nmod tests {").next().unwrap()
}

/// Fails with a list of all that `find` finds in the files.
#[track_caller]
pub fn assert_none(files: impl IntoIterator<Item = String>, find: impl Fn(&str, &str) -> Vec<String>) {
    let found = files.into_iter().map(|file| (find(&file, &read(&file)), file));
    let faults =
        found.filter(|(found, _)| !found.is_empty()).map(|(found, file)| format!("{file}: {}", found.join(", ")));
    let faults: Vec<String> = faults.collect();
    assert!(faults.is_empty(), "against docs/architecture.md:\n{}", faults.join("\n"));
}
