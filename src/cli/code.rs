//! `bitgrove code`: turns the flags into a request, and prints its report.

use clap::builder::RangedU64ValueParser;
use clap::{Args, Subcommand, ValueEnum};
use serde::Serialize;

use super::source::SourceFlags;
use super::streams::{print, print_note};
use super::table;
use crate::api::{self, Request};
use crate::coding::aifv::AifvKind;
use crate::coding::books::BOOK_NAMES;
use crate::coding::code::Radix;
use crate::coding::dynamic::UpdateRule;
use crate::coding::dynamic::escape::EscapeKind;
use crate::coding::limits;
use crate::coding::prefix::labels::BranchLabels;
use crate::coding::source::parse::number::positive;

// A request's keys are the flags' names, so serialising this gives the request, less its source. The doc comments
// are the text of `--help`.
#[derive(Subcommand, Serialize)]
#[serde(tag = "method", rename_all = "kebab-case", rename_all_fields = "kebab-case")]
pub enum CodeCommand {
    /// Shannon's code, from cumulative probabilities ("Shannon-Fano" in Japanese courses)
    Shannon {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// The number of code digits, from 2 to 16
        #[arg(long, value_name = "K", default_value = "2", value_parser = parse_radix)]
        radix: Radix,
    },
    /// The code that names the midpoint of each symbol's interval, with no sorting
    ShannonFanoElias(CommonFlags),
    /// Fano's code, from splits into halves of nearly equal weight
    Fano {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// Which of two equally good cuts to take
        #[arg(long, value_name = "RULE", default_value = "earlier", value_parser = ["earlier", "later"])]
        ties: String,
        #[command(flatten)]
        #[serde(flatten)]
        labels: LabelFlags,
    },
    /// Huffman's optimal prefix code
    Huffman {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// The number of code digits, from 2 to 16
        #[arg(long, value_name = "K", default_value = "2", value_parser = parse_radix)]
        radix: Radix,
        /// Which goes first of a symbol and a merged node of equal weight [default: symbols]
        #[arg(long, value_name = "RULE", value_parser = ["symbols", "merged"])]
        ties: Option<String>,
        #[command(flatten)]
        #[serde(flatten)]
        labels: LabelFlags,
        /// Keep only the lengths, and give out the words in order, as RFC 1951 does
        #[arg(long)]
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        canonical: bool,
        /// The most bits in a word, up to 64. If Huffman's code has more, package-merge finds the best that has not
        #[arg(long, value_name = "N",
            value_parser = RangedU64ValueParser::<usize>::new().range(1..=limits::LENGTH_LIMIT as u64))]
        max_length: Option<usize>,
        /// Also list the reduced sources S0, S1 and so on, with their codewords
        #[arg(long)]
        reduced_sources: bool,
    },
    /// What a dynamic Huffman code sends for the --message. The source gives only the alphabet
    Dynamic {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// Take the defaults of the other flags from a book
        #[arg(long, value_name = "NAME", value_parser = BOOK_NAMES)]
        book: Option<String>,
        /// The rule that updates the tree [default: vitter]
        #[arg(long, value_name = "NAME", value_parser = UpdateRule::NAMED.map(|(name, _)| name))]
        algorithm: Option<String>,
        /// How a new symbol is named [default: plain]
        #[arg(long, value_name = "KIND", value_parser = EscapeKind::NAMED.map(|(name, _)| name))]
        escape: Option<String>,
    },
    /// The optimal prefix code whose words sort as the symbols do
    HuTucker(CommonFlags),
    /// The optimal AIFV code
    Aifv {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// The number of binary trees, from 2 to 5 [default: 2]
        #[arg(long, value_name = "M", conflicts_with = "radix", value_parser = parse_trees_or_digits)]
        trees: Option<usize>,
        /// The number of code digits, from 2 to 5 [default: 2]
        #[arg(long, value_name = "K", value_parser = parse_trees_or_digits)]
        radix: Option<usize>,
        /// How each round's trees are found; astar and ip take two binary trees only
        #[arg(long, value_name = "NAME", default_value = "dp", value_parser = ["dp", "astar", "ip"])]
        solver: String,
    },
    /// An AIFV code made from Huffman's tree, without search
    AifvSimple(CommonFlags),
    /// An AIFV code whose output sorts as the messages do
    AifvAlphabetic(CommonFlags),
    /// The best partition for each state of an arithmetic code of low precision, found by A*
    Partition {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// The most nodes that the search of each state may expand
        #[arg(long, value_name = "N", default_value_t = api::limits::USUAL_BUDGET,
            value_parser = RangedU64ValueParser::<usize>::new().range(1..=limits::PARTITION_BUDGET as u64))]
        budget: usize,
        /// The coder's bits of precision, from 2 to 4
        #[arg(long, value_name = "P", default_value = "2", value_parser = RangedU64ValueParser::<usize>::new().range(2..=4))]
        precision: usize,
        /// The thesis's search, or a far stronger one [default: thesis, up to 10 symbols at precision 2]
        #[arg(long, value_name = "NAME", value_parser = ["thesis", "width"])]
        heuristic: Option<String>,
        /// Search again at corrected prices, until no code with these states is shorter
        #[arg(long)]
        repeat: bool,
    },
    /// The best code of any kind whose decoder looks K bits ahead
    Delay {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// The bits of look-ahead, from 1 to 4
        #[arg(long, value_name = "K", value_parser = RangedU64ValueParser::<usize>::new().range(1..=4))]
        delay: usize,
        /// The sets of K-bit strings that a tree's output may start with
        #[arg(long, value_name = "KIND", default_value = "all", value_parser = ["all", "intervals"])]
        modes: String,
    },
    /// The code that delivers most when symbols arrive at random, and each cuts off the last
    Poisson {
        #[command(flatten)]
        #[serde(flatten)]
        common: CommonFlags,
        /// Symbols that arrive in unit time, on average
        #[arg(long, value_name = "λ", value_parser = parse_rate, allow_hyphen_values = true)]
        arrival_rate: f64,
        /// Binary digits sent in unit time
        #[arg(long, value_name = "R", value_parser = parse_rate, allow_hyphen_values = true)]
        channel_rate: f64,
        /// How the best tree is found
        #[arg(long, value_name = "NAME", default_value = "exact")]
        search: SearchFlag,
    },
}

#[derive(Args, Serialize)]
pub struct CommonFlags {
    #[command(flatten)]
    #[serde(skip)]
    source: SourceFlags,
    /// Symbols to encode
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    message: Option<String>,
    /// Print JSON in place of a table
    #[arg(long)]
    #[serde(skip)]
    json: bool,
}

#[derive(Args, Serialize)]
pub struct LabelFlags {
    /// Take the defaults of the other flags from a book
    #[arg(long, value_name = "NAME", value_parser = BOOK_NAMES)]
    book: Option<String>,
    /// Which branch gets the digit 0 [default: heavier-0]
    #[arg(long, value_name = "RULE", value_parser = BranchLabels::NAMED.map(|(name, _)| name))]
    labels: Option<String>,
}

#[derive(Clone, Copy, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum SearchFlag {
    /// Merge the two smallest weights, with no search
    Exact,
    /// Split each leaf in turn
    All,
    /// The same, keeping only lengths that ascend
    Sorted,
    /// Join two smaller trees
    Recurrence,
}

fn parse_radix(text: &str) -> Result<Radix, &'static str> {
    text.parse().ok().and_then(Radix::new).ok_or("the radix is a whole number from 2 to 16")
}

fn parse_trees_or_digits(text: &str) -> Result<usize, &'static str> {
    let number = text.parse().ok().filter(|number| (2..=AifvKind::MOST).contains(number));
    number.ok_or("it must be a whole number from 2 to 5")
}

fn parse_rate(text: &str) -> Result<f64, &'static str> {
    positive(text).ok_or("a rate is a number above zero, such as 2, 0.5 or 1/3, with an exponent within ±100")
}

impl CodeCommand {
    fn common_flags(&self) -> &CommonFlags {
        match self {
            Self::Shannon { common, .. }
            | Self::ShannonFanoElias(common)
            | Self::Dynamic { common, .. }
            | Self::Fano { common, .. }
            | Self::Huffman { common, .. }
            | Self::HuTucker(common)
            | Self::Aifv { common, .. }
            | Self::AifvSimple(common)
            | Self::AifvAlphabetic(common)
            | Self::Partition { common, .. }
            | Self::Delay { common, .. }
            | Self::Poisson { common, .. } => common,
        }
    }
}

pub fn run(command: &CodeCommand) -> anyhow::Result<()> {
    let flags = command.common_flags();
    let request: Request = serde_json::from_value(serde_json::to_value(command)?)?;
    let report = api::run_for_command(&request, flags.source.read()?)?;
    for note in report.notes() {
        print_note(note);
    }
    let text = if flags.json { serde_json::to_string_pretty(&report)? } else { table::format_report(&report) };
    print(format!("{text}\n").as_bytes())
}
