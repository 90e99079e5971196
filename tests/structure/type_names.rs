//! No two types have the same name, so a search for a name finds one thing.

use std::collections::BTreeMap;

use crate::files::{files, read};

/// The types that a file declares. An associated type is indented, and so is not among them.
fn type_names(text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for line in text.lines().filter(|line| !line.starts_with(' ')) {
        let mut words = line.split(' ').skip_while(|word| word.starts_with("pub"));
        if let (Some("struct" | "enum" | "trait" | "type"), Some(rest)) = (words.next(), words.next()) {
            names.extend(rest.split(|letter: char| !letter.is_alphanumeric()).next());
        }
    }
    names
}

#[test]
fn each_type_has_a_name_of_its_own() {
    let mut declaring_files: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for file in files("src") {
        for name in type_names(&read(&file)) {
            declaring_files.entry(name.to_owned()).or_default().push(file.clone());
        }
    }
    declaring_files.retain(|_, files| files.len() > 1);
    assert!(declaring_files.is_empty(), "give these types names of their own: {declaring_files:#?}");
}

#[test]
fn every_kind_of_declaration_is_found() {
    let text =
        "pub(super) struct A<T>(T);\nenum B {}\npub trait C: Sync {\n    type Item;\n}\ntype D = u8;\n// struct E";
    assert_eq!(type_names(text), ["A", "B", "C", "D"]);
}
