//! `bitgrove code poisson`.

use anyhow::ensure;
use clap::{Args, ValueEnum};

use super::report::Delivered;
use crate::coding::poisson::search::{self, ExhaustiveSearch};
use crate::coding::poisson::{Channel, weights};
use crate::coding::source::parse::number::positive;
use crate::{RealTimeCode, Source, TreeCode};

/// So many take a few seconds.
const MOST_TREES: u32 = 50_000_000;

#[derive(Clone, Copy, ValueEnum)]
enum Way {
    /// Merge the two smallest weights, with no search
    Exact,
    /// Split each leaf in turn
    All,
    /// The same, keeping only lengths that ascend
    Sorted,
    /// Join two smaller trees
    Recurrence,
}

#[derive(Args)]
pub struct Flags {
    /// Symbols that arrive in unit time, on average
    #[arg(long, value_name = "λ", value_parser = rate, allow_hyphen_values = true)]
    arrival_rate: f64,
    /// Binary digits sent in unit time
    #[arg(long, value_name = "R", value_parser = rate, allow_hyphen_values = true)]
    channel_rate: f64,
    /// How the best tree is found
    #[arg(long, value_name = "NAME", default_value = "exact")]
    search: Way,
}

fn rate(text: &str) -> Result<f64, &'static str> {
    positive(text).ok_or("a rate is a number above zero, such as 2, 0.5 or 1/3, with an exponent within ±100")
}

impl Flags {
    pub fn solve(&self, source: &Source) -> anyhow::Result<(TreeCode, Delivered)> {
        let search = match self.search {
            Way::Exact => {
                let RealTimeCode { code, delivered_information } =
                    crate::poisson(source, self.arrival_rate, self.channel_rate)?;
                return Ok((code, Delivered { delivered_information, trees_evaluated: 1 }));
            }
            Way::All => ExhaustiveSearch::All,
            Way::Sorted => ExhaustiveSearch::Sorted,
            Way::Recurrence => ExhaustiveSearch::Recurrence,
        };
        let count = search.count(source.len());
        ensure!(
            count.trees <= f64::from(MOST_TREES),
            "for {} symbols this search would evaluate {} trees, and the limit is {}; use --search exact, \
             which finds the same optimum at once",
            source.len(),
            match count.trees {
                trees if count.is_lower_bound => format!("more than 1e{}", trees.log10().floor()),
                trees @ ..1e15 => trees.to_string(),
                trees => format!("about {trees:.1e}"),
            },
            MOST_TREES,
        );
        let weights = weights(source.probabilities());
        let found = search.run(&weights, Channel::new(self.arrival_rate, self.channel_rate)?, |_| ());
        let delivered = Delivered { delivered_information: found.information, trees_evaluated: found.trees };
        Ok((search::code(&found.lengths, &weights), delivered))
    }
}
