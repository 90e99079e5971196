//! What a lesson tells `compare` about a method that it teaches.

use crate::coding::comparison::Measure;
use crate::coding::source::Source;
use crate::lesson::Stall;
use crate::lesson::solver::Solver;

/// Its name is the message `method-ID`. A method with a step of its own also has `method-ID-remark`, which is said there.
pub struct ComparedMethod {
    pub id: &'static str,
    /// What its link needs besides the source, to open on the same code.
    pub query: &'static str,
    /// `None` if the method cannot take this source.
    pub measure: fn(&Source, &mut Solver) -> Result<Option<Measure>, Stall>,
}
