//! Memoryless sources with exact probabilities, and messages from them.
//!
//! `distribution` defines [`Source`], and `message`, `sample`, `extension`, `reweight` and `second_weights` add
//! methods to it.
//! [`parse`] reads a source from text. Where a text has several readings, `findings` gathers them and `choices` holds
//! the user's answers. `name`, `escape` and [`encoding`] deal with symbols' names and the bytes of files.

mod choices;
mod distribution;
pub mod encoding;
mod error;
mod escape;
mod extension;
mod findings;
mod message;
mod name;
pub mod parse;
mod probability;
mod reweight;
pub mod sample;
mod second_weights;

pub use choices::{ChoiceOffer, Choices, SourceReading};
pub use distribution::{Ranked, Source};
pub use error::{Fault, Note, SourceError, excerpt};
pub use findings::Findings;
pub use message::UnknownSymbol;
pub use name::{automatic, escape_formulas, quoted, split_quoted, visible};
pub use parse::check_names;
pub use probability::{cross_entropy, divergence, entropy, ratio_to_f64, surprise};
pub use second_weights::SecondWeightsError;
