//! The rows of this lesson's methods in the lesson `compare`.

use crate::coding::arithmetic::grouping;
use crate::coding::arithmetic::machine::Machine;
use crate::coding::source::Source;
use crate::lesson::shared::method::{ComparedMethod, Delay, Measure};

pub const METHODS: &[ComparedMethod] = &[
    ComparedMethod { id: "machine-2", query: "precision=2", measure: |source, _| Ok(measure_machine(source, 2)) },
    ComparedMethod { id: "machine-4", query: "precision=4", measure: |source, _| Ok(measure_machine(source, 4)) },
    ComparedMethod {
        id: "arithmetic",
        query: "",
        measure: |source, _| Ok(Some(Measure { length: source.entropy(), delay: Delay::Unbounded, size: None })),
    },
];

fn measure_machine(source: &Source, precision: u32) -> Option<Measure> {
    let machine = (source.len() > 1).then(|| Machine::new(grouping::default_for(source), precision))?;
    let (length, size) = (source.entropy() + machine.redundancy(), Some(machine.states.len()));
    Some(Measure { length, delay: Delay::Bits(precision as usize), size })
}
