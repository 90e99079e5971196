//! The viewer's own source, which goes with her from lesson to lesson until she picks another.

use std::collections::BTreeMap;

use super::{CHOICES, Inputs};
use crate::lesson::Lesson;
use crate::lesson::params::Params;

/// A source with its message, for each kind of source. The stored form is in docs/format.md.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Carried {
    /// By the name of the kind.
    sources: BTreeMap<&'static str, Params>,
    /// The text of a file that no link may hold, and how it is read. It is never stored.
    file: Option<Params>,
}

impl Inputs {
    /// The parameters of a source that is not the lesson's default, and of its message. Empty if there is none.
    pub fn own_source(&self) -> Params {
        let mut params = self.params.clone();
        let has_own = params.get("source").or(params.get("text")).is_some();
        params.retain(|name| has_own && (["source", "text", "message"].contains(&name) || CHOICES.contains(&name)));
        params
    }
}

impl Carried {
    /// What a link to this lesson needs, to open on the viewer's source.
    pub fn to(&self, lesson: &'static Lesson) -> Params {
        let params = lesson.source_kind.and_then(|kind| self.sources.get(kind.name()));
        Inputs::new(lesson, params.cloned().unwrap_or_default()).link_params()
    }

    /// The viewer has come to these inputs by a link. One that names no source leaves hers as it was.
    pub fn arrive_at(&mut self, inputs: &Inputs) {
        if !inputs.own_source().is_empty() {
            self.pick(inputs);
        }
    }

    /// The inputs that one of the site's own links stands for, if it had to leave the viewer's file out.
    pub fn with_file(&self, linked: &Inputs) -> Option<Inputs> {
        let file = self.file.as_ref()?;
        if !linked.keeps_file_text() || linked.exercise().is_some() {
            return None;
        }
        let mut inputs = Inputs { is_source_from_file: true, ..linked.clone() };
        inputs.params.retain(|name| !CHOICES.contains(&name));
        for name in file.names() {
            inputs.params.set(name, file.get(name).unwrap_or_default());
        }
        let is_as_kept =
            ["source", "text"].iter().all(|name| linked.params.get(name) == self.to(linked.lesson).get(name));
        // The menu's link to the lesson on show is its address, which names no source while the file cannot be read.
        (is_as_kept || (linked.own_source().is_empty() && inputs.holds_unread_file())).then_some(inputs)
    }

    /// The inputs with the viewer's last good source, for an address that left out a file which is now gone.
    pub fn in_place_of_file(&self, linked: &Inputs) -> Option<Inputs> {
        let own = self.to(linked.lesson);
        if own.is_empty() || !linked.own_source().is_empty() {
            return None;
        }
        let mut inputs = linked.clone();
        for name in own.names().filter(|name| linked.params.get(name).is_none()) {
            inputs.params.set(name, own.get(name).unwrap_or_default());
        }
        Some(inputs)
    }

    /// These inputs have the source that the viewer wants from now on. If it is the default, she has none of her own.
    pub fn pick(&mut self, inputs: &Inputs) {
        if inputs.has_source() && inputs.keeps_file_text() {
            let mut file = inputs.own_source();
            file.retain(|name| name == "source" || CHOICES.contains(&name));
            self.file = inputs.holds_private_file().then_some(file);
        }
        let Some(kind) = inputs.lesson.source_kind else { return };
        if !inputs.has_source() || inputs.holds_unread_file() {
            return;
        }
        let kept = self.sources.entry(kind.name()).or_default();
        let mut picked = inputs.own_source();
        inputs.withhold_file(&mut picked);
        // A lesson with no message was not given hers. It goes on with her, unless it no longer fits the source.
        if !inputs.lesson.has_message && !picked.is_empty() {
            let old = Inputs::new(inputs.lesson, kept.clone());
            if let Some((field, message)) = old.given_message()
                && picked.get(field).is_none()
                && inputs.source().ok().is_none_or(|source| source.read_message(message).is_ok())
            {
                picked.set(field, message);
            }
        }
        *kept = picked;
    }

    pub fn bytes(&self) -> usize {
        self.sources.values().map(Params::bytes).sum()
    }

    /// Reads the source of each of these kinds from the tab's record.
    pub fn read(stored: &Params, kind_names: &[&'static str]) -> Self {
        let source = |&name: &&'static str| (name, Params::parse(stored.get(name).unwrap_or_default()));
        Self { sources: kind_names.iter().map(source).collect(), file: None }
    }

    /// Writes the source of each of these kinds into the tab's record, and an empty text where there is none.
    pub fn write(&self, stored: &mut Params, kind_names: &[&'static str]) {
        for name in kind_names {
            stored.set(name, self.sources.get(name).map(Params::to_string).unwrap_or_default());
        }
    }
}
