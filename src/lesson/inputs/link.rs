//! Which inputs go into a link: only those that the view on show uses.
//!
//! The inputs keep more, so that a viewer who switches views and back finds what she typed. But a link is passed on,
//! and nobody can check a link for text that is not on the screen.

use super::{CHOICES, Inputs, LENGTH, SEED, SettingKind};
use crate::coding::source::{Note, Source};
use crate::lesson::params::Params;

impl Inputs {
    /// The parameters for the address. They open on the same picture.
    pub fn link_params(&self) -> Params {
        let mut params = self.params.clone();
        params.retain(|name| self.uses(name));
        self.withhold_file(&mut params);
        if params.len() == self.params.len() {
            return params;
        }
        // A setting may have taken its value from a parameter that is now gone, as `numeral` does from `number`.
        let mut linked = Self::new(self.lesson, params);
        for setting in self.settings() {
            let text = self.text(setting.name);
            if linked.text(setting.name) != text {
                linked.params.set(setting.name, text);
            }
        }
        linked.params
    }

    /// The parameters for a link that is made to be passed on. They leave out what the lesson does not use of the
    /// viewer's text.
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

    fn has_message(&self) -> bool {
        self.has_source() && self.lesson.has_message
    }

    /// Whether the parameter `text` is coded as the message.
    pub(super) fn sends_text(&self) -> bool {
        self.has_message() && self.message_field() == "text"
    }

    /// Whether the Source box holds a file that is no source. That may be anything, such as a private letter, so no link
    /// gets it.
    pub(super) fn holds_unread_file(&self) -> bool {
        self.is_source_from_file && self.source().is_err()
    }

    /// Whether the source box has a file that may hold more than the source, such as comments or a column of addresses.
    pub fn holds_private_file(&self) -> bool {
        let has_zeros = |source: Source| source.notes().iter().any(|note| matches!(note, Note::ZeroWeights { .. }));
        self.is_source_from_file && (self.needs_reader() || self.source().ok().is_none_or(has_zeros))
    }

    /// Replaces the text of a private file in `params` by the counts that were read from it.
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
            "source" => self.has_source() && !self.holds_unread_file(),
            _ if CHOICES.contains(&name) => self.params.get("source").is_some() && self.uses("source"),
            "text" => self.sends_text() || (self.has_source() && self.counted_text().is_some()),
            "message" => self.has_message(),
            _ if self.lesson.source_kind.is_some_and(|kind| kind.message_parameters().contains(&name)) => {
                self.has_message()
            }
            _ => [LENGTH.name, SEED.name].contains(&name) && self.has_message() && self.is_drawn(),
        }
    }
}
