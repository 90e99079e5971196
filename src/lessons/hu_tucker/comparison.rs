//! The row of this method in the lesson `compare`.

use crate::coding::comparison::Measure;
use crate::coding::prefix::hu_tucker::hu_tucker;
use crate::lesson::shared::method::ComparedMethod;

pub const METHODS: &[ComparedMethod] = &[ComparedMethod {
    id: "hu-tucker",
    query: "",
    measure: |source, _| Ok(Some(Measure::of(&hu_tucker(source), source))),
}];
