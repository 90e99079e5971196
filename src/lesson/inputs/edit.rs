//! What each control does to the parameters.
//!
//! Typing in one box does not empty another that the viewer has filled. The exception is the box for a text, whose
//! parameter is `text`. The counts of that text's characters become the source, and the text becomes the message, so it
//! replaces both.

use std::rc::Rc;

use super::{CHOICES, Inputs, SEED, Upload};
use crate::coding::source::Source;
use crate::lesson::history::Gesture;
use crate::lesson::params::Params;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Edit {
    /// The viewer has chosen the example with this index.
    Example(usize),
    /// The viewer asks for the exercise with this seed.
    Exercise(u32),
    /// The control for the named parameter now holds this text.
    Typed(&'static str, String),
    /// A slider has moved again within one drag. The drag's first move is sent as `Typed`, and the later ones as this,
    /// so that Undo can take the whole drag back at once.
    DragContinued(&'static str, String),
    /// The viewer asks to draw the message from the source, with the length and the seed that are given.
    Draw,
    /// The viewer has given a file to a setting that takes one.
    File(Rc<Upload>),
    /// The viewer has opened a file with this text into the Source box.
    SourceFile(String),
    /// The Source box holds a file of prose, and is to hold the counts of its symbols instead. The text itself does not
    /// become the message, because every link would then hold it.
    CountFile,
}

impl Edit {
    /// The parameter whose control the viewer has typed in or dragged, if that is what this edit is.
    pub fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::Typed(name, _) | Self::DragContinued(name, _) => Some(name),
            _ => None,
        }
    }
}

impl Inputs {
    /// The inputs after an edit.
    pub fn edited(&self, edit: &Edit) -> Self {
        let mut edited = self.clone();
        edited.params.remove("exercise");
        match edit {
            &Edit::Exercise(seed) => {
                edited = self.with_conventions_kept(self.lesson.exercise(seed));
                edited.params.set("exercise", seed.to_string());
            }
            Edit::Example(index) => {
                let query = self.lesson.examples.get(*index).map_or("", |(_, query)| query);
                edited = self.with_conventions_kept(Params::parse(query));
            }
            Edit::File(file) => {
                edited.upload = Some(file.clone());
                edited.params.remove("sample");
                // A file that is dropped on another view of the lesson leads to the view that takes it.
                if let Some((view, values)) = self.setting_named(file.field).and_then(|setting| setting.when) {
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
            Edit::Typed(name, text) | Edit::DragContinued(name, text) => {
                self.type_in(name, text, &mut edited.params);
                // Typing may leave private lines of a file in the Source box, so it still counts as a file's text. But
                // a typed `text` replaces the source altogether.
                edited.is_source_from_file = *name != "text" && self.holds_private_file();
            }
        }
        edited
    }

    /// Sets a parameter in `params`, which are a copy of these inputs', and removes those that it makes obsolete.
    fn type_in(&self, name: &str, text: &str, params: &mut Params) {
        params.set(name, text);
        // The choice of a column or a reading was made for the old text, and does not apply to one that replaces it.
        if name == "source" && Gesture::in_text(name, &self.text(name), text) == Gesture::Whole {
            params.retain(|name| !CHOICES.contains(&name));
        }
        // What came with an example or an exercise is not the viewer's own work, so it may be removed when she types.
        let is_preset = self.example().is_some() || self.exercise().is_some();
        match name {
            "source" if is_preset => {
                params.remove("text");
                params.remove("message");
                for setting in self.lesson.settings.iter().filter(|setting| setting.fits_one_source) {
                    params.remove(setting.name);
                }
            }
            // A book stands for all the conventions together.
            "book" => params.retain(|other| other == name || !self.is_convention(other)),
            "text" if text.is_empty() => self.turn_to_drawing(params),
            "text" => {
                params.remove("message");
                if self.counts_text() {
                    params.retain(|name| name != "source" && !CHOICES.contains(&name));
                }
            }
            // A length and a seed matter only to a message that is drawn at random. So changing them starts drawing,
            // unless that would remove a message that the viewer has typed. That one stays until she presses Draw.
            "length" | "seed" if is_preset || self.params.get("message") == Some("") => self.turn_to_drawing(params),
            _ => {}
        }
    }

    pub fn with_next_seed(&self) -> Self {
        let seed = (self.value(&SEED).unwrap_or(0) as u32).wrapping_add(1);
        self.edited(&Edit::Typed(SEED.name, seed.to_string()))
    }

    /// If these inputs are an exercise, its seed.
    pub fn exercise(&self) -> Option<u32> {
        self.params.get("exercise")?.parse().ok()
    }

    /// A link may name an exercise by its seed alone. If these inputs do, this fills in the rest.
    pub fn with_whole_exercise(self) -> Self {
        let has_only_seed = self.params.names().filter(|name| !self.is_convention(name)).count() == 1;
        match self.exercise() {
            Some(seed) if has_only_seed => self.edited(&Edit::Exercise(seed)),
            _ => self,
        }
    }

    /// How the edit is made, for the undo history.
    pub fn gesture(&self, edit: &Edit) -> Gesture {
        match edit {
            Edit::Typed("source", text) => Gesture::in_text("source", &self.source_text(), text),
            Edit::Typed("message", text) => Gesture::in_text("message", &self.message_text().unwrap_or_default(), text),
            Edit::Typed(name, text) => Gesture::in_text(name, &self.text(name), text),
            Edit::DragContinued(..) => Gesture::Dragging,
            _ => Gesture::Whole,
        }
    }

    /// Whether the edit may take text that the viewer typed out of the address. It then needs a new entry in the
    /// browser's history, so that Back brings the text back even after a reload.
    ///
    /// An example, a file and the first exercise replace whole inputs, so they always count. One exercise after another
    /// does not, as an exercise has nothing of the viewer's in it.
    pub fn would_lose_text(&self, edit: &Edit) -> bool {
        match edit {
            Edit::Example(_) | Edit::SourceFile(_) => true,
            Edit::Exercise(_) => self.exercise().is_none(),
            Edit::DragContinued(..) => false,
            _ => {
                let after = self.edited(edit).link_params();
                self.link_params().names().any(|name| self.is_text(name) && after.get(name).is_none())
            }
        }
    }

    /// Removes any given message, so that one is drawn. The counts of a text stay, as the source.
    fn turn_to_drawing(&self, params: &mut Params) {
        if self.counted_text().is_some() {
            params.set("source", self.source_text());
        }
        params.remove("text");
        params.remove("message");
    }
}
