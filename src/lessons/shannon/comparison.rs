//! The row of this method in the lesson `compare`.

use crate::coding::comparison::Measure;
use crate::coding::prefix::shannon::shannon;
use crate::lesson::shared::method::ComparedMethod;

pub const METHODS: &[ComparedMethod] = &[ComparedMethod {
    id: "shannon",
    query: "",
    measure: |source, _| Ok(Some(Measure::of(&shannon(source), source))),
}];
