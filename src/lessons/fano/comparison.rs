//! The row of this method in the lesson `compare`.

use crate::coding::comparison::Measure;
use crate::coding::prefix::fano::fano;
use crate::lesson::shared::method::ComparedMethod;

pub const METHODS: &[ComparedMethod] =
    &[ComparedMethod { id: "fano", query: "", measure: |source, _| Ok(Some(Measure::of(&fano(source), source))) }];
