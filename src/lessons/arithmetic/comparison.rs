//! The rows of this lesson's methods in the lesson `compare`.

use crate::coding::comparison::Measure;
use crate::lesson::shared::method::ComparedMethod;

pub const METHODS: &[ComparedMethod] = &[
    ComparedMethod {
        id: "machine-2",
        query: "precision=2",
        measure: |source, _| Ok(Measure::of_arithmetic_machine(source, 2)),
    },
    ComparedMethod {
        id: "machine-4",
        query: "precision=4",
        measure: |source, _| Ok(Measure::of_arithmetic_machine(source, 4)),
    },
    ComparedMethod { id: "arithmetic", query: "", measure: |source, _| Ok(Some(Measure::of_exact_arithmetic(source))) },
];
