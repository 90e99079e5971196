//! A step's sentences, with the symbols in them told apart from the words.

use super::shared::alphabet::Alphabet;

/// A private-use character. Only numbers go between two of them, so no name can be mistaken for one.
const FENCE: char = '\u{e000}';

#[derive(Debug, Default, PartialEq)]
pub struct Narration(pub Vec<Phrase>);

#[derive(Debug, PartialEq)]
pub struct Phrase {
    pub text: String,
    /// The symbol that `text` is the name of.
    pub symbol: Option<usize>,
    pub link: Option<String>,
}

/// Stands for a symbol in a message's arguments, until [`Narration::naming`] puts its name in.
pub fn mention(symbol: usize) -> String {
    format!("{FENCE}{symbol}{FENCE}")
}

/// One name as it is, and several in braces.
pub fn group_name(names: impl Iterator<Item = String>, separator: &str) -> String {
    let mut names: Vec<String> = names.take(5).collect();
    match names.len() {
        1 => names.remove(0),
        ..=4 => format!("{{{}}}", names.join(separator)),
        _ => format!("{{{}{separator}…}}", names[..3].join(separator)),
    }
}

pub fn mention_all(symbols: impl IntoIterator<Item = usize>) -> String {
    group_name(symbols.into_iter().map(mention), ", ")
}

impl Narration {
    pub fn plain(text: String) -> Self {
        Self(vec![Phrase { text, symbol: None, link: None }])
    }

    pub fn leading_to(mut self, text: String, link: String) -> Self {
        self.0.extend(Self::plain(" ".to_owned()).0);
        self.0.push(Phrase { text, symbol: None, link: Some(link) });
        self
    }

    pub fn naming(alphabet: &Alphabet, text: &str) -> Self {
        let phrase = |(index, piece): (usize, &str)| {
            let symbol = piece.parse::<usize>().ok().filter(|_| index % 2 == 1);
            Phrase { text: symbol.map_or(piece, |symbol| &alphabet.names[symbol]).to_owned(), symbol, link: None }
        };
        Self(text.split(FENCE).enumerate().map(phrase).collect())
    }
}
