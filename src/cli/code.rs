//! `bitgrove code`.

use std::path::PathBuf;

use anyhow::{Context, anyhow};
use clap::builder::RangedU64ValueParser;
use clap::{ArgGroup, Args, Subcommand};
use encoding_rs::Encoding;

use super::report::Report;
use super::{choices, files, poisson, tell, text};
use crate::coding::aifv::{self, STARTING_PRICE};
use crate::coding::limits;
use crate::coding::partition;
use crate::coding::prefix::{fano, huffman};
use crate::{AifvKind, Radix, SolveError, Source, TreeCode};

#[derive(Subcommand)]
pub enum Method {
    /// Shannon's code, from cumulative probabilities ("Shannon-Fano" in Japanese courses)
    Shannon(Input),
    /// Fano's code, from splits into halves of nearly equal weight
    Fano {
        #[command(flatten)]
        input: Input,
        /// Which of two equally good cuts to take
        #[arg(long, value_name = "RULE", default_value = "earlier", value_parser = ["earlier", "later"])]
        ties: String,
    },
    /// Huffman's optimal prefix code
    Huffman {
        #[command(flatten)]
        input: Input,
        /// The number of code digits, from 2 to 16
        #[arg(long, value_name = "K", default_value = "2", value_parser = radix)]
        radix: Radix,
        /// Which goes first of a symbol and a merged node of equal weight
        #[arg(long, value_name = "RULE", default_value = "symbols", value_parser = ["symbols", "merged"])]
        ties: String,
    },
    /// The optimal prefix code whose words sort as the symbols do
    HuTucker(Input),
    /// The optimal AIFV code
    Aifv {
        #[command(flatten)]
        input: Input,
        /// The number of binary trees, from 2 to 5 [default: 2]
        #[arg(long, value_name = "M", conflicts_with = "radix", value_parser = |text: &str| kind(text, AifvKind::with_trees))]
        trees: Option<AifvKind>,
        /// The number of code digits, from 2 to 5 [default: 2]
        #[arg(long, value_name = "K", value_parser = |text: &str| kind(text, AifvKind::with_radix))]
        radix: Option<AifvKind>,
        /// How each round's trees are found; astar and ip take two binary trees only
        #[arg(long, value_name = "NAME", default_value = "dp", value_parser = ["dp", "astar", "ip"])]
        solver: String,
    },
    /// An AIFV code made from Huffman's tree, without search
    AifvSimple(Input),
    /// An AIFV code whose output sorts as the messages do
    AifvAlphabetic(Input),
    /// The best partition for each state of a two-bit arithmetic code, found by A*
    Partition {
        #[command(flatten)]
        input: Input,
        /// The most nodes that each of the two searches may expand
        #[arg(long, value_name = "N", default_value_t = 1_000_000,
            value_parser = RangedU64ValueParser::<usize>::new().range(1..=limits::PARTITION_BUDGET as u64))]
        budget: usize,
    },
    /// The code that delivers most when symbols arrive at random, and each cuts off the last
    Poisson {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        flags: poisson::Flags,
    },
}

#[derive(Args)]
#[command(group = ArgGroup::new("origin").required(true))]
pub struct Input {
    /// Weights, such as "a:0.4 b:0.3 c:0.3" or "2/5 3/10 3/10"
    #[arg(long, value_name = "TEXT", group = "origin", allow_hyphen_values = true)]
    source: Option<String>,
    /// A file of weights: the same forms, or a spreadsheet saved as CSV
    #[arg(long, value_name = "FILE", group = "origin")]
    source_file: Option<PathBuf>,
    /// A text whose characters are counted
    #[arg(long, value_name = "FILE", group = "origin")]
    from_text: Option<PathBuf>,
    /// The file's encoding, such as shift-jis [default: detected]
    #[arg(long, value_name = "NAME", conflicts_with = "source", value_parser = text::encoding_named)]
    encoding: Option<&'static Encoding>,
    #[command(flatten)]
    choices: choices::Flags,
    /// Symbols to encode
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    message: Option<String>,
    /// Print JSON in place of a table
    #[arg(long)]
    json: bool,
}

impl Input {
    fn read_source(&self) -> anyhow::Result<Source> {
        if let Some(path) = &self.source_file {
            let text =
                text::read(path, self.encoding, limits::SOURCE_BYTES as u64, "to count a text, use --from-text")?;
            return self.choices.read(&text).with_context(|| files::name(path));
        }
        if let Some(path) = &self.from_text {
            let text = text::read(path, self.encoding, limits::FILE_BYTES, "count a part of it")?;
            anyhow::ensure!(!text.is_empty(), "{} is empty, so there is nothing to count", files::name(path));
            return Source::from_text(&text).with_context(|| files::name(path));
        }
        self.choices.read(self.source.as_deref().unwrap_or_default())
    }
}

fn radix(text: &str) -> Result<Radix, &'static str> {
    text.parse().ok().and_then(Radix::new).ok_or("the radix is a whole number from 2 to 16")
}

fn kind(text: &str, with: fn(usize) -> Option<AifvKind>) -> Result<AifvKind, &'static str> {
    text.parse().ok().and_then(with).ok_or("it must be a whole number from 2 to 5")
}

fn optimal(source: &Source, kind: AifvKind, solver: &str) -> anyhow::Result<TreeCode> {
    if solver == "dp" {
        return crate::aifv_of_kind(source, kind).map_err(|error| advised(&error, false));
    }
    anyhow::ensure!(
        kind == AifvKind::PLAIN,
        "the {solver} solver builds codes of two binary trees only; use --solver dp"
    );
    let rounds = match solver {
        "astar" => partition::aifv_by_search(&source.ranked(), STARTING_PRICE, limits::PARTITION_BUDGET, |_, _| ()),
        _ => aifv::by_program(&source.ranked(), STARTING_PRICE, |_, _| ()),
    };
    Ok(aifv::iteration::shortest(rounds.map_err(|error| advised(&error, false))?))
}

/// A solver's error, with advice that the method in use can follow.
fn advised(error: &SolveError, is_partition: bool) -> anyhow::Error {
    const MOST: usize = limits::PARTITION_BUDGET;
    let advice = match error {
        SolveError::TooManySymbols { instead, .. } if instead == "aifv" && !is_partition => {
            "leave out --trees, --radix and --solver".to_owned()
        }
        SolveError::TooManySymbols { instead, .. } => format!("use `bitgrove code {instead}` with only the source"),
        SolveError::OverBudget { budget: ..MOST } if is_partition => {
            format!("raise --budget, up to {MOST}, or use `bitgrove code aifv`, which needs no search")
        }
        SolveError::OverBudget { .. } if is_partition => {
            "that is the largest budget, so use `bitgrove code aifv`, which needs no search".to_owned()
        }
        SolveError::OverBudget { .. } | SolveError::ProgramFailed => "use --solver dp".to_owned(),
        SolveError::BadRate { .. } => return error.clone().into(),
    };
    anyhow!("{error}; {advice}")
}

pub fn run(method: &Method) -> anyhow::Result<String> {
    let (Method::Shannon(input)
    | Method::Fano { input, .. }
    | Method::Huffman { input, .. }
    | Method::HuTucker(input)
    | Method::Aifv { input, .. }
    | Method::AifvSimple(input)
    | Method::AifvAlphabetic(input)
    | Method::Partition { input, .. }
    | Method::Poisson { input, .. }) = method;
    let source = input.read_source()?;
    let message = input.message.as_deref().map(|text| source.read_message(text)).transpose()?;
    let mut delivered = None;
    let code = match method {
        Method::Shannon(_) => crate::shannon(&source),
        Method::Fano { ties, .. } => fano::FanoConstruction::new(
            &source,
            if ties == "later" { fano::FanoTies::Later } else { fano::FanoTies::Earlier },
        )
        .code(),
        Method::Huffman { radix, ties, .. } => {
            let ties = if ties == "merged" { huffman::HuffmanTies::Merged } else { huffman::HuffmanTies::Symbols };
            huffman::construct(&source, *radix, ties).code(*radix)
        }
        Method::HuTucker(_) => crate::hu_tucker(&source),
        Method::Aifv { trees, radix, solver, .. } => {
            optimal(&source, trees.or(*radix).unwrap_or(AifvKind::PLAIN), solver)?
        }
        Method::AifvSimple(_) => crate::aifv_simple(&source),
        Method::AifvAlphabetic(_) => crate::aifv_alphabetic(&source),
        Method::Partition { budget, .. } => {
            crate::partition(&source, *budget).map_err(|error| advised(&error, true))?
        }
        Method::Poisson { flags, .. } => {
            let (code, figures) = flags.solve(&source)?;
            delivered = Some(figures);
            code
        }
    };
    for note in source.notes() {
        tell(&format!("note: {note}"));
    }
    let encoded = message.map(|symbols| code.encode(&symbols)).transpose()?;
    let mut report = Report::new(&source, &code, encoded.as_deref())?;
    report.delivered = delivered;
    Ok(if input.json { serde_json::to_string_pretty(&report)? } else { report.table() } + "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    // A real search takes too long to use up the largest budget.
    #[test]
    fn only_a_budget_that_can_be_raised_is_advised_to_be() {
        let advice = |budget, is_partition| advised(&SolveError::OverBudget { budget }, is_partition).to_string();
        assert!(advice(limits::PARTITION_BUDGET - 1, true).contains("raise --budget"));
        assert!(advice(limits::PARTITION_BUDGET, true).contains("largest budget, so use `bitgrove code aifv`"));
        assert!(advice(limits::PARTITION_BUDGET, false).ends_with("expansions; use --solver dp"));
    }
}
