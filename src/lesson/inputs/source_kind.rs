//! What the Source and Message boxes mean in a lesson.

use super::{Inputs, Offer, SourceFile};
use crate::lesson::params::Params;
use crate::part::AnyPart;

/// A kind of source, such as a list of symbols with their weights. It tells the editors how to show a source and its
/// message. Most lessons take [`super::Memoryless`]; a lesson that needs another kind implements this in its own
/// folder, and its `open` reads the source from `Inputs::text("source")`.
///
/// Only the first five methods are needed. The defaults of the others leave a feature out.
pub trait SourceKind: Sync {
    /// The viewer's source goes with her to every lesson whose kind has the same name. The tab stores it under this
    /// name, so a released name must stay.
    fn name(&self) -> &'static str;

    /// The line of help under the Source box.
    fn hint(&self, inputs: &Inputs) -> String;

    /// The label of the box for the parameter `text`, which gives the message as ordinary text.
    fn text_box_label(&self) -> String;

    /// What the Message box holds when the viewer has not typed in it, or `None` if an input is wrong.
    fn message_text(&self, inputs: &Inputs) -> Option<String>;

    /// Decides what goes into the Source box when the viewer opens a file, or explains why the file is refused. `file`
    /// is its text, or the reason that it has none.
    ///
    /// The box's text goes into links, and a file may hold private things beside the source. So a kind must return the
    /// source alone, unless it [`Self::keeps_file_text`].
    fn accept_file(&self, inputs: &Inputs, name: &str, file: Result<SourceFile, String>) -> Result<SourceFile, String>;

    /// What the Source box holds.
    fn source_text(&self, inputs: &Inputs) -> String {
        inputs.text("source")
    }

    /// Whether `text` also gives the source, by the counts of its symbols. Typing a text then clears the Source box,
    /// and [`Self::source_text`] must give the counts.
    fn counts_text(&self) -> bool {
        false
    }

    /// Parameters that belong to the message, and so go into a link although they are not settings.
    fn message_parameters(&self) -> &'static [&'static str] {
        &[]
    }

    /// The bars under the Source box, or `None` if the source is wrong or has none.
    fn bars(&self, _inputs: &Inputs) -> Option<SourceBars> {
        None
    }

    /// The source's text after the viewer has dragged one bar to `percent`.
    fn with_bar_at(&self, _inputs: &Inputs, _bar: usize, _percent: u64) -> Option<String> {
        None
    }

    /// Other ways to read what was typed in the Source box. Each list has the answers to one question.
    fn source_offers(&self, _inputs: &Inputs, _typed: &str) -> Vec<Vec<Offer>> {
        Vec::new()
    }

    /// Another way to take a message that was refused.
    fn message_offer(&self, _inputs: &Inputs, _typed: &str) -> Option<Offer> {
        None
    }

    /// A large reader that is downloaded apart. The editors wait for it, and so does a link that needs it.
    fn full_reader(&self) -> Option<&'static dyn AnyPart> {
        None
    }

    /// Whether only [`Self::full_reader`] can read this text.
    fn needs_full_reader(&self, _text: &str) -> bool {
        false
    }

    /// Whether a file goes into the Source box whole, so that the viewer can choose how it is read. Links then get the
    /// counts of `Inputs::source` in its place, so only a kind that is read by that function may say so.
    fn keeps_file_text(&self) -> bool {
        false
    }

    /// Takes what the lesson does not use out of the parameters of a link that is made to be passed on.
    fn trim_shared_params(&self, _inputs: &Inputs, _params: &mut Params) {}
}

/// A source as the editor shows it.
#[derive(Default, PartialEq)]
pub struct SourceBars {
    pub bars: Vec<SourceBar>,
    /// Remarks on how the text was read.
    pub notes: Vec<String>,
}

#[derive(PartialEq)]
pub struct SourceBar {
    pub name: String,
    /// The symbol whose colour the bar has, if it stands for one.
    pub symbol: Option<usize>,
    pub probability: f64,
    /// The probability as it is written beside the bar.
    pub value: String,
}
