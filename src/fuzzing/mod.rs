//! Properties that each parser must have, whatever input it is given. `scripts/fuzz` checks them under libFuzzer, and
//! `tests.rs` runs the same checks on a few thousand seeded inputs.

mod code;
mod container;
mod homework;
mod lecture;
mod link;
mod request;
mod source;
#[cfg(test)]
mod tests;

/// A parser to fuzz.
pub struct FuzzTarget {
    /// The name by which `scripts/fuzz` selects it.
    pub name: &'static str,
    /// Valid inputs, which the fuzzer changes to make others.
    pub seeds: fn() -> Vec<Vec<u8>>,
    /// Panics if a property does not hold for this input.
    pub check: fn(&[u8]),
}

/// Every parser of our own.
pub static TARGETS: [FuzzTarget; 7] =
    [source::TARGET, code::TARGET, link::TARGET, lecture::TARGET, homework::TARGET, container::TARGET, request::TARGET];

fn bytes_of<Text: AsRef<[u8]>>(texts: impl IntoIterator<Item = Text>) -> Vec<Vec<u8>> {
    texts.into_iter().map(|text| text.as_ref().to_vec()).collect()
}

/// Checks that an error message is neither empty nor long. However long the input is, a message quotes little of it.
fn assert_short(message: &str) {
    assert!((1..1000).contains(&message.chars().count()), "{message:?}");
}
