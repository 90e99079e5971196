//! The row of this method in the lesson `compare`.

use crate::coding::aifv::grafting::aifv_simple;
use crate::coding::comparison::Measure;
use crate::lesson::shared::method::ComparedMethod;

pub const METHODS: &[ComparedMethod] = &[ComparedMethod {
    id: "aifv-simple",
    query: "",
    measure: |source, _| Ok((source.len() > 1).then(|| Measure::of(&aifv_simple(source), source))),
}];
