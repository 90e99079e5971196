//! What each control does to the parameters.
//!
//! Typing in one box never empties another that the viewer has filled, unless that is what the box is for: a text to
//! count replaces the source and the message.

use std::rc::Rc;

use super::{CHOICES, Inputs, SEED, Upload};
use crate::coding::source::Source;
use crate::lesson::history::Gesture;
use crate::lesson::params::Params;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Edit {
    Example(usize),
    /// Fresh inputs for a quiz, from this seed.
    Exercise(u32),
    /// The control for the named parameter now holds this text.
    Typed(&'static str, String),
    /// The same, by a move of a slider that has been moved already in this drag.
    DraggedOn(&'static str, String),
    /// Draw the message from the source, with the length and the seed that are given.
    Draw,
    File(Rc<Upload>),
    /// The text of a file, for the source box.
    SourceFile(String),
    /// The source box has a file of prose, and is to have the counts of its symbols instead. The text itself does not
    /// become the message, as every link would then hold it.
    CountFile,
}

impl Edit {
    /// The parameter whose control the viewer has typed in or dragged, if that is what this edit is.
    pub fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::Typed(name, _) | Self::DraggedOn(name, _) => Some(name),
            _ => None,
        }
    }
}

impl Inputs {
    pub fn edited(&self, edit: &Edit) -> Self {
        let mut edited = self.clone();
        edited.params.remove("exercise");
        match edit {
            &Edit::Exercise(seed) => {
                edited = Self::new(self.lesson, self.lesson.exercise(seed));
                edited.params.set("exercise", seed.to_string());
            }
            Edit::Example(index) => {
                let query = self.lesson.examples.get(*index).map_or("", |(_, query)| query);
                edited = Self::new(self.lesson, Params::parse(query));
            }
            Edit::File(file) => {
                edited.upload = Some(file.clone());
                edited.params.remove("sample");
                // A file that is dropped on another view of the lesson leads to the view that takes it.
                let setting = self.lesson.settings.iter().find(|setting| setting.name == file.field);
                if let Some((view, values)) = setting.and_then(|setting| setting.when) {
                    edited.params.set(view, values[0]);
                }
            }
            Edit::SourceFile(text) => {
                self.type_in("source", text, &mut edited.params);
                edited.is_source_from_file = self.keeps_file_text();
            }
            Edit::CountFile => {
                if let Ok(source) = Source::from_text(&self.text("source")) {
                    self.type_in("source", &source.spell_counts(), &mut edited.params);
                    edited.is_source_from_file = false;
                }
            }
            Edit::Draw => self.turn_to_drawing(&mut edited.params),
            Edit::Typed(name, text) | Edit::DraggedOn(name, text) => {
                self.type_in(name, text, &mut edited.params);
                edited.is_source_from_file = *name != "text" && self.holds_private_file();
            }
        }
        edited
    }

    fn type_in(&self, name: &str, text: &str, params: &mut Params) {
        params.set(name, text);
        // The way that one text was read says nothing of the next.
        if name == "source" && Gesture::in_text(name, &self.text(name), text) == Gesture::Whole {
            params.retain(|name| !CHOICES.contains(&name));
        }
        // What came with an example or an exercise is not the viewer's, and gives way to what she types.
        let is_given = self.example().is_some() || self.exercise().is_some();
        match name {
            "source" if is_given => {
                params.remove("text");
                params.remove("message");
                for setting in self.lesson.settings.iter().filter(|setting| setting.fits_one_source) {
                    params.remove(setting.name);
                }
            }
            "text" if text.is_empty() => self.turn_to_drawing(params),
            "text" => {
                params.remove("message");
                if self.counts_text() {
                    params.retain(|name| name != "source" && !CHOICES.contains(&name));
                }
            }
            // The viewer's own message stays until she presses Draw.
            "length" | "seed" if is_given || self.params.get("message") == Some("") => self.turn_to_drawing(params),
            _ => {}
        }
    }

    pub fn with_next_seed(&self) -> Self {
        let seed = (self.value(&SEED).unwrap_or(0) as u32).wrapping_add(1);
        self.edited(&Edit::Typed(SEED.name, seed.to_string()))
    }

    /// The seed of the exercise that these inputs are.
    pub fn exercise(&self) -> Option<u32> {
        self.params.get("exercise")?.parse().ok()
    }

    /// How the edit is made, for the undo history.
    pub fn gesture(&self, edit: &Edit) -> Gesture {
        match edit {
            Edit::Typed("source", text) => Gesture::in_text("source", &self.source_text(), text),
            Edit::Typed("message", text) => Gesture::in_text("message", &self.message_text().unwrap_or_default(), text),
            Edit::Typed(name, text) => Gesture::in_text(name, &self.text(name), text),
            Edit::DraggedOn(..) => Gesture::Dragging,
            _ => Gesture::Whole,
        }
    }

    /// Whether the edit takes something out of the address that Back should then bring back, also after a reload.
    pub fn would_lose_text(&self, edit: &Edit) -> bool {
        match edit {
            Edit::Example(_) | Edit::SourceFile(_) => true,
            Edit::Exercise(_) => self.exercise().is_none(),
            Edit::DraggedOn(..) => false,
            _ => {
                let after = self.edited(edit).link_params();
                self.link_params().names().any(|name| self.is_text(name) && after.get(name).is_none())
            }
        }
    }

    fn turn_to_drawing(&self, params: &mut Params) {
        if self.counted_text().is_some() {
            params.set("source", self.source_text());
        }
        params.remove("text");
        params.remove("message");
    }
}
