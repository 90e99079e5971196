//! The viewer's own source and her book's conventions, which go with her from lesson to lesson until she picks others.

use std::collections::BTreeMap;

use super::conventions::BOOK;
use super::{CHOICES, Inputs};
use crate::lesson::Lesson;
use crate::lesson::params::Params;

/// The parameters of a source and its message, for each kind of source. The stored form is in docs/format.md.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Carried {
    /// The key is the kind's name.
    sources: BTreeMap<&'static str, Params>,
    /// If the source came from a file that may hold private things, this has the file's text and how it is read. Links
    /// and the stored record get only the counts, so the text lasts only as long as the page.
    file: Option<Params>,
    /// The conventions that she has set, in whichever lessons have them.
    conventions: Params,
}

impl Inputs {
    /// The parameters of the source and its message. They are empty if the source is the lesson's default.
    pub fn own_source(&self) -> Params {
        let mut params = self.params.clone();
        let has_own = params.get("source").or(params.get("text")).is_some();
        params.retain(|name| has_own && (["source", "text", "message"].contains(&name) || CHOICES.contains(&name)));
        params
    }
}

impl Carried {
    /// The parameters with which this lesson opens on the viewer's source, and in her conventions. If she has no source
    /// of the lesson's kind, it is taken from `otherwise`.
    pub fn link_params(&self, lesson: &'static Lesson, otherwise: &Self) -> Params {
        let own_source = self.to(lesson);
        let mut inputs = Inputs::new(lesson, if own_source.is_empty() { otherwise.to(lesson) } else { own_source });
        for setting in lesson.settings.iter().filter(|setting| setting.is_convention()) {
            if let Some(value) = self.conventions.get(setting.name) {
                inputs.params.set(setting.name, value);
            }
        }
        inputs.link_params()
    }

    /// Carries the conventions of these inputs from now on. Those that only other lessons have stay, unless she has
    /// changed to another book.
    pub fn pick_conventions(&mut self, inputs: &Inputs) {
        let own = inputs.conventions();
        let is_other_book = own.get(BOOK.name).is_some_and(|book| self.conventions.get(BOOK.name) != Some(book));
        self.conventions.retain(|name| !is_other_book && !inputs.is_convention(name));
        self.conventions.set_all(&own);
    }

    /// The parameters with which this lesson opens on the viewer's source.
    pub fn to(&self, lesson: &'static Lesson) -> Params {
        let params = lesson.source_kind.and_then(|kind| self.sources.get(kind.name()));
        Inputs::new(lesson, params.cloned().unwrap_or_default()).link_params()
    }

    /// Takes the source of the link that the viewer has followed. A link that names no source leaves hers as it was,
    /// and the same goes for conventions.
    pub fn arrive_at(&mut self, inputs: &Inputs) {
        if !inputs.own_source().is_empty() {
            self.pick(inputs);
        }
        if !inputs.own_conventions().is_empty() {
            self.pick_conventions(inputs);
        }
    }

    /// Puts the viewer's file back into the inputs of a link from the menu, which could hold only the file's counts.
    /// Returns `None` if there is no such file, or if the link is to some other source.
    pub fn with_file(&self, linked: &Inputs) -> Option<Inputs> {
        let file = self.file.as_ref()?;
        if !linked.keeps_file_text() || linked.exercise().is_some() {
            return None;
        }
        let mut inputs = Inputs { is_source_from_file: true, ..linked.clone() };
        inputs.params.retain(|name| !CHOICES.contains(&name));
        inputs.params.set_all(file);
        let menu_params = self.to(linked.lesson);
        let is_menu_link = ["source", "text"].iter().all(|name| linked.params.get(name) == menu_params.get(name));
        // The menu's link to the lesson on show is its address, which names no source while the file cannot be read.
        let is_own_address = linked.own_source().is_empty() && inputs.holds_unreadable_file();
        (is_menu_link || is_own_address).then_some(inputs)
    }

    /// After a reload the viewer's file is gone, and the address may name no source. This gives such inputs her last
    /// good source.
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

    /// Carries the source of these inputs from now on. If it is the lesson's default, nothing is carried.
    pub fn pick(&mut self, inputs: &Inputs) {
        if inputs.has_source() && inputs.keeps_file_text() {
            let mut file = inputs.own_source();
            file.retain(|name| name == "source" || CHOICES.contains(&name));
            self.file = inputs.holds_private_file().then_some(file);
        }
        let Some(kind) = inputs.lesson.source_kind else { return };
        if !inputs.has_source() || inputs.holds_unreadable_file() {
            return;
        }
        let kept = self.sources.entry(kind.name()).or_default();
        let mut picked = inputs.own_source();
        inputs.withhold_file(&mut picked);
        // A lesson that codes no message does not hold the viewer's. Keep it for the next lesson, if it fits the
        // source.
        if !inputs.has_message() && !picked.is_empty() {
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

    /// About how much room the sources take in the stored record.
    pub fn bytes(&self) -> usize {
        self.sources.values().map(Params::bytes).sum()
    }

    /// Reads the source of each of these kinds from the tab's record.
    pub fn read(stored: &Params, kind_names: &[&'static str]) -> Self {
        let source = |&name: &&'static str| (name, Params::parse(stored.get(name).unwrap_or_default()));
        let conventions = Params::parse(stored.get("conventions").unwrap_or_default());
        Self { sources: kind_names.iter().map(source).collect(), file: None, conventions }
    }

    /// Writes the source of each of these kinds into the tab's record, and an empty text where there is none.
    pub fn write(&self, stored: &mut Params, kind_names: &[&'static str]) {
        for name in kind_names {
            stored.set(name, self.sources.get(name).map(Params::to_string).unwrap_or_default());
        }
        stored.remove("conventions");
        if !self.conventions.is_empty() {
            stored.set("conventions", self.conventions.to_string());
        }
    }
}
