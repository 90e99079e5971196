//! Pieces that several lessons are made of. Look here before you write a picture or a question of your own.
//!
//! | If the lesson | It wants |
//! | --- | --- |
//! | Shows the symbols of a source | [`Alphabet`](super::alphabet::Alphabet) |
//! | Writes probabilities or other real numbers | [`number`](super::number) |
//! | Shows a mean length beside the entropy | [`figures`], and [`workings`] for their formulas |
//! | Constructs a prefix code | [`finished_code::FinishedCode`] and [`prefix_run::PrefixRun`] |
//! | Builds a tree by merging nodes | [`forest_view::ForestView`], to which [`merge_motion`] and `merge_workings` add |
//! | Draws the trees or the table of any code | [`code_view`], and [`panels`] to arrange them |
//! | Draws trees with any modes as intervals | [`boards`] |
//! | Encodes and decodes a message with several trees | [`transmission::Transmission`] |
//! | Has the viewer encode and decode by walking a code's trees | [`code_walk::CodeWalk`] |
//! | Asks for a codeword, or which nodes merge | [`question`] |
//! | Proves something step by step | [`proof`] |
//! | Works on a file | [`sample::OpenFile`] |

pub mod boards;
pub mod code_view;
pub mod code_walk;
pub mod figures;
pub mod finished_code;
pub mod forest_view;
pub mod merge_motion;
mod merge_workings;
pub mod method;
pub mod panels;
pub mod prefix_run;
pub mod proof;
pub mod question;
pub mod sample;
pub mod transmission;
pub mod workings;
