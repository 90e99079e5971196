//! The conventions of the viewer's book, such as which branch gets 0. They are hers, and not those of one example or one
//! lesson, so they stay when she picks another example, and go with her to other lessons.

use super::{Inputs, Problem, Setting, SettingKind};
use crate::coding::books::{BOOK_NAMES, convention};
use crate::coding::prefix::labels::BranchLabels;
use crate::lesson::params::Params;
use crate::scene::tree::TreeDirection;

/// It gives the defaults of the other conventions.
pub const BOOK: Setting = Setting::new("book", SettingKind::Choice(&BOOK_NAMES)).folded_convention();
pub const LABELS: Setting = Setting::new("labels", SettingKind::Choice(&["heavier-0", "lighter-0"]))
    .folded_convention()
    .derived(|inputs| inputs.books_value("labels"));
/// A lesson only has to list this setting. The session then turns every tree that the lesson draws.
pub const LAYOUT: Setting = Setting::new("layout", SettingKind::Choice(&["down", "right", "left"])).folded_convention();

impl Inputs {
    /// What the viewer's book gives for a setting.
    pub fn books_value(&self, name: &str) -> Option<String> {
        convention(self.params.get(BOOK.name)?.trim(), name).map(str::to_owned)
    }

    pub fn labels(&self) -> Result<BranchLabels, Problem> {
        Ok(BranchLabels::NAMED[self.value(&LABELS)? as usize].1)
    }

    pub fn tree_direction(&self) -> TreeDirection {
        match self.setting_named(LAYOUT.name).map(|layout| self.value(layout)) {
            Some(Ok(1)) => TreeDirection::Right,
            Some(Ok(2)) => TreeDirection::Left,
            _ => TreeDirection::Down,
        }
    }

    /// Refuses a book or a layout that does not exist. No lesson reads those two itself.
    pub fn check_conventions(&self) -> Result<(), Problem> {
        let mut unread = self.settings().filter(|setting| [BOOK.name, LAYOUT.name].contains(&setting.name));
        unread.try_for_each(|setting| self.value(setting).map(drop))
    }

    pub(super) fn is_convention(&self, name: &str) -> bool {
        self.setting_named(name).is_some_and(Setting::is_convention)
    }

    /// All the conventions that are set.
    pub fn conventions(&self) -> Params {
        let mut conventions = self.params.clone();
        conventions.retain(|name| self.is_convention(name));
        conventions
    }

    /// The same, without those that came with the example on show.
    pub fn own_conventions(&self) -> Params {
        let example = Params::parse(self.example().map_or("", |index| self.lesson.examples[index].1));
        let mut own = self.conventions();
        own.retain(|name| example.get(name).is_none());
        own
    }

    /// The inputs of an example or an exercise, with the viewer's conventions unless it is there to show its own.
    pub(super) fn with_conventions_kept(&self, mut params: Params) -> Self {
        if !params.names().any(|name| self.is_convention(name)) {
            params.set_all(&self.own_conventions());
        }
        Self::new(self.lesson, params)
    }
}
