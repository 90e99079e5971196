//! The query of a lesson's link.

use std::collections::HashMap;
use std::fmt;

/// Names and values as they were typed, right or wrong.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Params(Vec<(String, String)>);

impl Params {
    /// If a name comes more than once, its last value counts.
    pub fn parse(query: &str) -> Self {
        // Calling `set` for each would take quadratic time over a long link.
        let mut pairs = Vec::new();
        let mut places = HashMap::<String, usize>::new();
        for (name, value) in form_urlencoded::parse(query.as_bytes()).into_owned() {
            let place = *places.entry(name.clone()).or_insert(pairs.len());
            if place == pairs.len() { pairs.push((name, value)) } else { pairs[place].1 = value }
        }
        Self(pairs)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    /// The length of all the values together.
    pub fn bytes(&self) -> usize {
        self.0.iter().map(|(_, value)| value.len()).sum()
    }

    pub fn retain(&mut self, keeps: impl Fn(&str) -> bool) {
        self.0.retain(|(name, _)| keeps(name));
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(other, _)| other == name).map(|(_, value)| value.as_str())
    }

    pub fn set(&mut self, name: &str, value: impl Into<String>) {
        match self.0.iter_mut().find(|(other, _)| other == name) {
            Some((_, old)) => *old = value.into(),
            None => self.0.push((name.to_owned(), value.into())),
        }
    }

    pub fn set_all(&mut self, others: &Self) {
        for (name, value) in &others.0 {
            self.set(name, value);
        }
    }

    pub fn remove(&mut self, name: &str) -> Option<String> {
        let index = self.0.iter().position(|(other, _)| other == name)?;
        Some(self.0.remove(index).1)
    }
}

impl fmt::Display for Params {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish();
        // %20 means a space to every reader, and a fragment may hold colons and slashes as they are.
        formatter.write_str(&query.replace('+', "%20").replace("%3A", ":").replace("%2F", "/"))
    }
}
