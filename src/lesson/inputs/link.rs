//! Which inputs go into a link: only those that the view on show uses.
//!
//! The inputs keep more, so that a viewer who switches views and back finds what she typed. But a link is passed on,
//! and nobody can check a link for text that is not on the screen.

use super::{CHOICES, Inputs, LENGTH, SEED, SettingKind};
use crate::coding::source::{Note, Source};
use crate::lesson::params::Params;

impl Inputs {
    /// The parameters for the browser's address. They open on the same picture, and with the boxes as she typed them.
    pub fn link_params(&self) -> Params {
        let mut params = self.params.clone();
        params.retain(|name| self.uses(name));
        self.withhold_file(&mut params);
        if params.len() == self.params.len() {
            return params;
        }
        // A setting may have taken its default from a parameter that is now gone, and its value must then be written
        // out. For example, a numeral to convert may default to the number that was typed in another view.
        let mut linked = Self::new(self.lesson, params);
        for setting in self.settings() {
            let text = self.text(setting.name);
            if linked.text(setting.name) != text {
                linked.params.set(setting.name, text);
            }
        }
        linked.params
    }

    /// The parameters for Share and "Add to lecture". They are [`Self::link_params`], with any of the viewer's text
    /// that the lesson does not need left out. For example, a table is cut down to the column of weights that is in
    /// use.
    pub fn shared_params(&self) -> Params {
        let mut params = self.link_params();
        if let Some(kind) = self.lesson.source_kind
            && self.has_source()
            && self.example().is_none()
        {
            kind.trim_shared_params(self, &mut params);
        }
        params
    }

    /// Whether the view takes a file, and so shows the viewer's own or a sample.
    pub fn takes_file(&self) -> bool {
        self.settings().any(|setting| matches!(setting.kind, SettingKind::File))
    }

    /// Whether the parameter `text` is the message that the lesson encodes, and not only counted to make a source.
    pub(super) fn is_text_the_message(&self) -> bool {
        self.has_message() && self.message_field() == "text"
    }

    /// Whether the Source box holds a file that cannot be read as a source. That may be anything, such as a private
    /// letter, so no link gets it.
    pub(super) fn holds_unreadable_file(&self) -> bool {
        self.is_source_from_file && self.source().is_err()
    }

    /// Whether the Source box has a file that may hold more than the source, such as comments or a column of addresses.
    /// Entries of weight zero count too: they are left out of the source, so their names appear nowhere in the picture.
    pub fn holds_private_file(&self) -> bool {
        let has_zeros = |source: Source| source.notes().iter().any(|note| matches!(note, Note::ZeroWeights { .. }));
        self.is_source_from_file && (self.needs_reader() || self.source().ok().is_none_or(has_zeros))
    }

    /// Replaces the text of a private file in `params` by the counts that were read from it. If the file cannot be
    /// read as a source, this does nothing, and the caller must leave out the parameter `source`, as [`Self::uses`]
    /// does.
    pub(super) fn withhold_file(&self, params: &mut Params) {
        if params.get("source").is_some()
            && self.holds_private_file()
            && let Ok(source) = self.source()
        {
            params.set("source", source.spell_counts());
            params.retain(|name| !CHOICES.contains(&name));
        }
    }

    /// Whether the view on show uses this parameter.
    fn uses(&self, name: &str) -> bool {
        match name {
            _ if self.settings().any(|setting| setting.name == name) => true,
            "exercise" => true,
            "sample" => self.takes_file() && self.upload.is_none(),
            "source" => self.has_source() && !self.holds_unreadable_file(),
            _ if CHOICES.contains(&name) => self.params.get("source").is_some() && self.uses("source"),
            "text" => self.is_text_the_message() || (self.has_source() && self.counted_text().is_some()),
            "message" => self.has_message(),
            _ if self.lesson.source_kind.is_some_and(|kind| kind.message_parameters().contains(&name)) => {
                self.has_message()
            }
            _ => [LENGTH.name, SEED.name].contains(&name) && self.has_message() && self.is_drawn(),
        }
    }
}
