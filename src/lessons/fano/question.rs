//! The quiz's question: where is the next group cut?

use super::run::FanoRun;
use super::steps::FanoStep;
use crate::coding::prefix::fano::Split;
use crate::lesson::narration::mention;
use crate::lesson::number::WeightFormat;
use crate::lesson::question::{Draft, choice_kind};
use crate::scene::Place;
use crate::wording::t;

/// How many cuts on each side of the best one are offered as choices.
const NEARBY_CUTS: usize = 2;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &FanoRun, step: FanoStep) -> Option<Draft> {
    match step {
        FanoStep::Cut { split } => Some(which_cut(run, &run.construction.splits[split])),
        _ => None,
    }
}

fn which_cut(run: &FanoRun, split: &Split) -> Draft {
    let Split { ref group, cut: best_cut, .. } = *split;
    let construction = &run.construction;
    let weights = WeightFormat::new(&run.finished.alphabet.source);
    let least_difference = construction.difference(group, best_cut);

    let symbols = &construction.symbols[group.clone()];
    let prompt = t!("quiz-fano-cut", first = mention(symbols[0]), last = mention(symbols[symbols.len() - 1]));
    let mut draft = Draft::new(prompt);

    let possible_cuts = group.start + 1..group.end;
    for cut in possible_cuts.filter(|cut| cut.abs_diff(best_cut) <= NEARBY_CUTS) {
        let difference = construction.difference(group, cut);
        // A cut that ties with the algorithm's own is right too.
        let is_right = difference == least_difference;
        let why = t!(
            "quiz-fano-cut-why",
            kind = choice_kind(cut == best_cut, is_right),
            p = weights.of(&construction.weight(group.start..cut)),
            q = weights.of(&construction.weight(cut..group.end)),
            difference = weights.of(&difference),
            least = weights.of(&least_difference),
            own = mention(run.symbol_above(best_cut)),
        );
        let above = run.symbol_above(cut);
        draft.offer_at(vec![Place::row("words", above)], t!("quiz-fano-after", name = mention(above)), is_right, why);
    }
    draft
}
