//! The paths and the literals in a Rust file.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::files::module_of;

/// What a file refers to, outside its comments. Tokens, unlike a syntax tree, reach into macros such as `html!`.
#[derive(Default)]
pub struct Mentions {
    /// From the crate's root, with each branch of a grouped import on its own.
    pub paths: Vec<Vec<String>>,
    pub literals: Vec<String>,
}

impl Mentions {
    pub fn of(file: &str, text: &str) -> Self {
        let mut mentions = Self::default();
        mentions.scan(text.parse().unwrap(), &module_of(file));
        mentions
    }

    fn scan(&mut self, stream: TokenStream, module: &[String]) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let mut rest = tokens.as_slice();
        while let Some((first, after)) = rest.split_first() {
            rest = match (first, after) {
                (TokenTree::Ident(word), [TokenTree::Ident(name), TokenTree::Group(body), after @ ..])
                    if word == "mod" =>
                {
                    self.scan(body.stream(), &[module, &[name.to_string()]].concat());
                    after
                }
                // A doc comment arrives as `#[doc = "…"]`.
                (TokenTree::Ident(word), [TokenTree::Punct(_), TokenTree::Literal(_)]) if word == "doc" => &[],
                // Alone in brackets, it is a visibility.
                (TokenTree::Ident(word), [_, ..]) if word == "crate" || word == "super" => {
                    self.follow(rest, module.to_vec())
                }
                (TokenTree::Group(group), _) => {
                    self.scan(group.stream(), module);
                    after
                }
                (TokenTree::Literal(literal), _) => {
                    self.literals.push(literal.to_string());
                    after
                }
                _ => after,
            };
        }
    }

    /// Notes the path or the group that `tokens` start with, as seen from `path`. Returns the tokens after it.
    fn follow<'tokens>(&mut self, tokens: &'tokens [TokenTree], mut path: Vec<String>) -> &'tokens [TokenTree] {
        let is = |token: &TokenTree, mark: char| matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark);
        match tokens {
            [TokenTree::Group(group), after @ ..] if group.delimiter() == Delimiter::Brace => {
                let inside: Vec<TokenTree> = group.stream().into_iter().collect();
                for branch in inside.split(|token| is(token, ',')).filter(|branch| !branch.is_empty()) {
                    self.follow(branch, path.clone());
                }
                after
            }
            [TokenTree::Ident(name), after @ ..] => {
                match name.to_string().as_str() {
                    "crate" => path.clear(),
                    "super" => drop(path.pop()),
                    "self" => {}
                    name => path.push(name.to_owned()),
                }
                if let [one, other, more @ ..] = after
                    && is(one, ':')
                    && is(other, ':')
                {
                    return self.follow(more, path);
                }
                self.paths.push(path);
                after
            }
            _ => {
                self.paths.push(path);
                tokens
            }
        }
    }
}
