//! The conventions of some well-known books.
//!
//! Huffman's rule leaves choices open: which branch gets 0, which of two equal nodes goes first, and how the tree is
//! drawn. None of them changes the mean length, but each changes what is on the page. A *book* is a name for one set of
//! such choices. The lessons, the requests and the command all take their defaults from this list.

/// A set of conventions, as the keys and values of a link or a request.
pub struct Book {
    pub name: &'static str,
    pub conventions: &'static [(&'static str, &'static str)],
}

/// `tests/books.rs` holds each to an example that is printed in its book.
pub const BOOKS: [Book; 6] = [
    Book { name: "none", conventions: &[] },
    Book { name: "clrs", conventions: &[("labels", "lighter-0")] },
    Book { name: "cover-thomas", conventions: &[("layout", "left")] },
    Book {
        name: "sayood",
        conventions: &[("ties", "merged"), ("layout", "left"), ("algorithm", "fgk"), ("escape", "truncated")],
    },
    Book { name: "deflate", conventions: &[("canonical", "yes"), ("max-length", "15")] },
    Book { name: "japanese", conventions: &[("labels", "lighter-0"), ("ties", "merged")] },
];

pub const BOOK_NAMES: [&str; BOOKS.len()] = {
    let mut names = [""; BOOKS.len()];
    let mut index = 0;
    while index < names.len() {
        names[index] = BOOKS[index].name;
        index += 1;
    }
    names
};

/// The value that the book of this name gives to a key, if it gives one.
pub fn convention(book: &str, key: &str) -> Option<&'static str> {
    let book = BOOKS.iter().find(|known| known.name == book)?;
    book.conventions.iter().find(|(known, _)| *known == key).map(|&(_, value)| value)
}
