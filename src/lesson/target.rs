//! Something that the viewer can pick, by pointer, by touch or by keyboard.

use crate::scene::Place;

/// The page lays a button over the marks of its place. One without a place gets an ordinary button beside the stage.
#[derive(Debug, Clone, PartialEq)]
pub struct Target {
    /// Unique among the targets on offer. Links and result files hold it, so a released one keeps its meaning.
    pub id: usize,
    /// Its accessible name, which starts with what the picture shows there.
    pub label: String,
    pub place: Option<Place>,
    /// A key that picks it from anywhere on the page, such as the digit of an edge.
    pub key: Option<char>,
    /// Whether it gets a dashed ring, which shows that it can be picked.
    pub has_ring: bool,
}

impl Target {
    /// A target on the picture.
    pub fn at(id: usize, label: String, place: Place) -> Self {
        Self { id, label, place: Some(place), key: None, has_ring: true }
    }

    /// A target that is a button beside the stage, for a choice that the picture has no place for.
    pub fn button(id: usize, label: String) -> Self {
        Self { id, label, place: None, key: None, has_ring: true }
    }

    /// For one of many boxes that lie side by side, where rings would only be clutter.
    pub fn without_ring(self) -> Self {
        Self { has_ring: false, ..self }
    }

    /// Lets the key of this digit pick it. Digits past 9 are letters.
    pub fn with_digit_key(self, digit: usize) -> Self {
        Self { key: char::from_digit(digit as u32, 36), ..self }
    }
}
