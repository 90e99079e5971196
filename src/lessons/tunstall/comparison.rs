//! The rows of this lesson's methods in the lesson `compare`.

use std::rc::Rc;

use super::{aivf, usual_words};
use crate::coding::parsing::tunstall::Tunstall;
use crate::coding::parsing::{ParseCode, word_bits};
use crate::coding::source::Source;
use crate::lesson::Stall;
use crate::lesson::shared::method::{ComparedMethod, Delay, Measure};

pub const METHODS: &[ComparedMethod] = &[
    ComparedMethod {
        id: "tunstall",
        query: "",
        measure: |source, _| measure(source, |words| Ok(Rc::new(Tunstall::new(source, words).code))),
    },
    ComparedMethod {
        id: "aivf",
        query: "step=end",
        measure: |source, solver| measure(source, |words| aivf(source, words, solver)),
    },
];

fn measure(
    source: &Source,
    build: impl FnOnce(usize) -> Result<Rc<ParseCode>, Stall>,
) -> Result<Option<Measure>, Stall> {
    let words = usual_words(source);
    let code = (source.len() > 1).then(|| build(words)).transpose()?;
    Ok(code.map(|code| Measure {
        length: word_bits(words) as f64 / code.mean_length,
        delay: Delay::Symbols(code.delay()),
        size: Some(code.trees_in_use().map(|tree| code.trees[tree].nodes.len()).sum()),
    }))
}
