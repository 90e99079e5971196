//! A step's sentences, in which the names of source symbols are coloured as they are in the picture.
//!
//! A lesson passes [`mention`] as an argument to `t!`, and gives the result to [`Narration::naming`]. So the viewer's
//! names never go through Fluent, and no name can be mistaken for a word of the sentence or for another symbol.

use super::alphabet::Alphabet;

/// A private-use character, which stands on both sides of a symbol's index in a mention.
const FENCE: char = '\u{e000}';

#[derive(Debug, Default, PartialEq)]
pub struct Narration(pub Vec<Phrase>);

/// A piece of a narration: plain words, a symbol's name, or a link.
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

/// Writes one name as it is and several in braces: `a`, `{a, b}`, or `{a, b, c, …}` for more than four.
pub fn group_name(names: impl Iterator<Item = String>, separator: &str) -> String {
    let mut names: Vec<String> = names.take(5).collect();
    match names.len() {
        1 => names.remove(0),
        ..=4 => format!("{{{}}}", names.join(separator)),
        _ => format!("{{{}{separator}…}}", names[..3].join(separator)),
    }
}

/// Mentions a set of symbols, in the form of [`group_name`].
pub fn mention_all(symbols: impl IntoIterator<Item = usize>) -> String {
    group_name(symbols.into_iter().map(mention), ", ")
}

/// Mentions the symbols of a short message, one after another.
pub fn mention_each(message: &[usize]) -> String {
    message.iter().copied().map(mention).collect::<Vec<_>>().join(" ")
}

impl Narration {
    /// A narration that mentions no symbol.
    pub fn plain(text: String) -> Self {
        Self(vec![Phrase { text, symbol: None, link: None }])
    }

    /// Adds a link at the end.
    pub fn leading_to(mut self, text: String, link: String) -> Self {
        self.0.extend(Self::plain(" ".to_owned()).0);
        self.0.push(Phrase { text, symbol: None, link: Some(link) });
        self
    }

    /// Replaces each [`mention`] in the text by that symbol's name.
    pub fn naming(alphabet: &Alphabet, text: &str) -> Self {
        // Between the fences, words and mentions alternate.
        let phrase = |(index, piece): (usize, &str)| {
            let symbol = piece.parse::<usize>().ok().filter(|_| index % 2 == 1);
            Phrase { text: symbol.map_or(piece, |symbol| &alphabet.names[symbol]).to_owned(), symbol, link: None }
        };
        Self(text.split(FENCE).enumerate().map(phrase).collect())
    }
}
