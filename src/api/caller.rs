//! Who asked, which decides how advice is worded: as flags to type, or as keys to put in a request.

use serde_json::Value;

use super::error::RequestError;
use crate::coding::{SolveError, limits};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Caller {
    /// `bitgrove code`, whose settings are flags.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    Command,
    /// `bitgrove run` or the library, whose settings are keys.
    Request,
}

/// The method whose solver failed. What the user can do about the failure depends on it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SolvedFor {
    /// `aifv` and `aifv-optimal`, which can use another solver.
    Aifv,
    /// `partition`, which can be given a larger budget.
    Partition,
}

impl Caller {
    /// `--budget` or `"budget"`.
    pub fn key(self, key: &str) -> String {
        match self {
            Self::Command => format!("--{key}"),
            Self::Request => format!("\"{key}\""),
        }
    }

    /// `--solver dp` or `"solver": "dp"`, with the value quoted as a shell or JSON needs it.
    pub fn setting(self, key: &str, value: &str) -> String {
        let is_plain = value.chars().all(|character| character.is_alphanumeric() || "-_,.".contains(character));
        match self {
            Self::Command if is_plain => format!("--{key} {value}"),
            Self::Command => format!("--{key} '{}'", value.replace('\'', r"'\''")),
            Self::Request => format!("\"{key}\": {}", Value::from(value)),
        }
    }

    /// How the user asks for another method.
    fn method(self, name: &str) -> String {
        match self {
            Self::Command => format!("`bitgrove code {name}`"),
            Self::Request => self.setting("method", name),
        }
    }

    /// A solver's error, with advice that the method in use can follow.
    pub fn advise(self, error: &SolveError, method: SolvedFor) -> RequestError {
        const LARGEST_BUDGET: usize = limits::PARTITION_BUDGET;
        let aifv = self.method("aifv");
        let advice = match (error, method) {
            (SolveError::TooManySymbols { instead, .. }, SolvedFor::Aifv) if instead == "aifv" => {
                format!("leave out {}, {} and {}", self.key("trees"), self.key("radix"), self.key("solver"))
            }
            (SolveError::TooManySymbols { instead, .. }, _) => {
                format!("use {} with only the source", self.method(instead))
            }
            (SolveError::OverBudget { budget: ..LARGEST_BUDGET }, SolvedFor::Partition) => {
                format!("raise {}, up to {LARGEST_BUDGET}, or use {aifv}, which needs no search", self.key("budget"))
            }
            (SolveError::OverBudget { .. }, SolvedFor::Partition) => {
                format!("that is the largest budget, so use {aifv}, which needs no search")
            }
            (SolveError::OverBudget { .. } | SolveError::ProgramFailed, _) => {
                format!("use {}", self.setting("solver", "dp"))
            }
            (SolveError::BadRate { .. }, _) => return RequestError::new(error.to_string()),
        };
        RequestError::new(format!("{error}; {advice}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    // A real search takes too long to use up the largest budget.
    #[test]
    fn only_a_budget_that_can_be_raised_is_advised_to_be() {
        let advice = |budget, method| Caller::Command.advise(&SolveError::OverBudget { budget }, method).to_string();
        let largest = limits::PARTITION_BUDGET;
        assert!(advice(largest - 1, SolvedFor::Partition).contains("raise --budget"));
        assert!(advice(largest, SolvedFor::Partition).contains("largest budget, so use `bitgrove code aifv`"));
        assert!(advice(largest, SolvedFor::Aifv).ends_with("expansions; use --solver dp"));
    }
}
