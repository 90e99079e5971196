//! The kind of source that both lessons on CTW take, and the reading of their messages, which are bits.
//!
//! A *tree source* is a set of contexts, each with the probability that a 1 follows it: `00:0.1 10:0.85 1:0.4`, say.
//! Every past must end in exactly one of the contexts.

use crate::coding::arithmetic::bits::bits_of;
use crate::coding::code::spell;
use crate::coding::ctw::Context;
use crate::coding::ctw::tree_source::{TreeSource, TreeSourceError};
use crate::coding::ctw::tree_table::TreeFindings;
use crate::coding::limits;
use crate::coding::source::parse::number::half_width;
use crate::coding::source::{Choices, Fault, SourceError, visible};
use crate::lesson::inputs::{
    Edit, Inputs, LENGTH, LONGEST_MESSAGE, Offer, Problem, SEED, SettingKind, SourceBar, SourceBars, SourceFile,
    SourceKind, problem, within_limit,
};
use crate::lesson::number;
use crate::part::{AnyPart, LazyPart, part};
use crate::wording::t;

/// The parameter for the bits before the message.
pub const PAST: &str = "past";
/// The limit of [`read_few_bits`].
const FEW_BITS: usize = LONGEST_MESSAGE / 5;

type ReadTreeSource = fn(&str, &Choices) -> TreeFindings;

/// The reader of tables, and of what programs print, such as a Python dictionary. It is downloaded only for a text that
/// is not a plain list of contexts.
static FULL_READER: LazyPart<ReadTreeSource> = part!(reader, tree_reader: ReadTreeSource = TreeFindings::of);

/// Tells the Source box and the Message box how to handle a tree source.
pub struct TreeKind;

impl SourceKind for TreeKind {
    fn name(&self) -> &'static str {
        "tree"
    }

    fn hint(&self, inputs: &Inputs) -> String {
        if inputs.is_drawn() { t!("tree-source-hint") } else { t!("tree-source-unused") }
    }

    fn text_box_label(&self) -> String {
        t!("bits-from-text")
    }

    fn message_text(&self, inputs: &Inputs) -> Option<String> {
        let bits = read_bits(inputs, &read_source(inputs).ok()?).ok()?;
        Some(spell(&bits))
    }

    fn message_parameters(&self) -> &'static [&'static str] {
        &[PAST]
    }

    fn bars(&self, inputs: &Inputs) -> Option<SourceBars> {
        let bar = |&(context, probability): &(Context, f64)| SourceBar {
            name: context.to_string(),
            symbol: None,
            probability,
            value: number::probability(probability),
        };
        let findings = findings(inputs);
        // A table that gives the probabilities of a 0 has been turned into those of a 1, and a note says so.
        let complemented = findings.complemented.map(|heading| t!("note-complemented", text = heading));
        let notes = complemented.into_iter().chain(findings.notes.iter().map(problem::note)).collect();
        Some(SourceBars { bars: findings.source.ok()?.leaves.iter().map(bar).collect(), notes })
    }

    fn with_bar_at(&self, inputs: &Inputs, bar: usize, percent: u64) -> Option<String> {
        Some(read_source(inputs).ok()?.spell_with_share(bar, percent))
    }

    fn source_offers(&self, inputs: &Inputs, _typed: &str) -> Vec<Vec<Offer>> {
        Offer::by_question(&findings(inputs).offers)
    }

    fn message_offer(&self, _: &Inputs, typed: &str) -> Option<Offer> {
        typed.chars().any(char::is_alphabetic).then(|| Offer::of_text(t!("offer-take-bits"), typed))
    }

    fn full_reader(&self) -> Option<&'static dyn AnyPart> {
        Some(&FULL_READER)
    }

    fn needs_full_reader(&self, text: &str) -> bool {
        TreeSource::from_plain(text).is_none()
    }

    /// A viewer who opens a file that is no tree source most likely wants to code its contents. So the file stays out
    /// of the Source box, and the error says where to open it instead.
    fn accept_file(&self, inputs: &Inputs, name: &str, file: Result<SourceFile, String>) -> Result<SourceFile, String> {
        let has_file_view = inputs.lesson.settings.iter().any(|setting| matches!(setting.kind, SettingKind::File));
        // Both messages give the cause. One then points to this lesson's view for files, and the other to another
        // lesson.
        let advice = if has_file_view { "error-file-to-experiment" } else { "error-file-to-files" };
        file.and_then(|file| keep_only_contexts(inputs, name, file)).map_err(|cause| t!(advice, cause = cause))
    }
}

/// Reduces a file to its contexts, so that no comment or title in it can reach a link.
fn keep_only_contexts(inputs: &Inputs, name: &str, file: SourceFile) -> Result<SourceFile, String> {
    let opened = inputs.edited(&Edit::SourceFile(file.text));
    let source = read_source(&opened).map_err(|_| t!("error-source-file-tree", name = name))?;
    let notes: Vec<String> = file.note.into_iter().chain(opened.bars().unwrap_or_default().notes).collect();
    Ok(SourceFile { text: source.spell(), note: (!notes.is_empty()).then(|| notes.join(" ")) })
}

/// Reads the Source box, with the full reader if that has been downloaded, and otherwise as a plain list.
fn findings(inputs: &Inputs) -> TreeFindings {
    let text = inputs.text("source");
    if let Some(read) = FULL_READER.get() {
        return read(&text, &inputs.choices());
    }
    // A text that is not plain makes the page wait for the full reader, so this error is only a stand-in until then.
    let source = TreeSource::from_plain(&text).ok_or(TreeSourceError::Syntax(Fault::Empty.into()));
    TreeFindings { source, offers: Vec::new(), notes: Vec::new(), complemented: None }
}

pub fn read_source(inputs: &Inputs) -> Result<TreeSource, Problem> {
    findings(inputs).source.map_err(|error| Problem { field: "source", text: explain(&error) })
}

/// The message: the bits that were typed, those of the text's UTF-8, or else bits drawn from the source.
pub fn read_bits(inputs: &Inputs, source: &TreeSource) -> Result<Vec<u8>, Problem> {
    let Some((field, text)) = inputs.given_message() else {
        let seed = inputs.value(&SEED)?;
        let length = inputs.value(&LENGTH)? as usize;
        let past = read_past(inputs)?;
        return Ok(source.sample(seed, length, past.bits));
    };
    if field == "text" {
        return within_limit(field, bits_of(text.as_bytes()).collect(), LONGEST_MESSAGE);
    }
    let mut bits = Vec::new();
    for character in text.chars().filter(|character| !character.is_whitespace()) {
        let Some(bit) = half_width(character).to_digit(2) else {
            let name = visible(&character.to_string());
            return Err(Problem { field, text: t!("error-not-a-bit", name = name, position = bits.len() + 1) });
        };
        bits.push(bit as u8);
    }
    within_limit(field, bits, LONGEST_MESSAGE)
}

/// As [`read_bits`], but with a lower limit on the length. It is for views whose trees take too much time or memory to
/// replay at any step of a long message.
pub fn read_few_bits(inputs: &Inputs, source: &TreeSource) -> Result<Vec<u8>, Problem> {
    within_limit(inputs.message_field(), read_bits(inputs, source)?, FEW_BITS)
}

/// The bits that the viewer has put before the message. Any earlier bits count as zeros.
pub fn read_past(inputs: &Inputs) -> Result<Context, Problem> {
    let typed: String = inputs.text(PAST).split_whitespace().flat_map(str::chars).map(half_width).collect();
    Context::parse(&typed).ok_or_else(|| Problem { field: PAST, text: t!("error-past") })
}

/// Says what is wrong with a tree source, in the viewer's language.
fn explain(error: &TreeSourceError) -> String {
    match error {
        TreeSourceError::Syntax(SourceError { fault: Fault::Empty, .. }) => t!("error-no-contexts"),
        TreeSourceError::Syntax(error) => problem::source_error(error),
        TreeSourceError::Unnamed => t!("error-no-context-names"),
        TreeSourceError::NotAContext(text) => t!("error-not-a-context", text = text),
        TreeSourceError::TooDeep(context) => {
            t!("error-context-too-deep", context = context.to_string(), limit = limits::TREE_SOURCE_DEPTH)
        }
        TreeSourceError::AboveOne(context) => t!("error-above-one", context = context.to_string()),
        TreeSourceError::Overlap(short, long) => {
            t!("error-overlap", short = short.to_string(), long = long.to_string())
        }
        TreeSourceError::Uncovered(context) => t!("error-uncovered", context = context.to_string()),
    }
}
