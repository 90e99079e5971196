//! How the numbers of each step's narration and figures come about.

use super::run::AifvRun;
use super::steps::AifvStep;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &AifvRun, step: &AifvStep) -> Vec<Working> {
    let mut of_figures = workings::of_code(&run.alphabet, &run.transmission.code);
    // Each tree's mean length and share stand between L, which is first, and H and the redundancy. They are kept only
    // where they are spoken of, because a share may happen to equal a symbol's probability.
    let of_trees: Vec<Working> = of_figures.drain(1..of_figures.len() - 2).collect();
    of_figures.push(workings::mean_length(t!("figure-huffman"), &run.alphabet, &run.huffman_words));

    let mut all = Vec::new();
    match *step {
        AifvStep::Introduce { tree } => all.extend(of_trees.into_iter().skip(2 * tree).take(2)),
        AifvStep::Summary => {
            let own = run.transmission.digits.len();
            let huffman = run.huffman_totals[run.message_length()];
            all.extend(workings::rate(own, run.message_length()));
            let saving = Working::new(t!("aifv-working-saving"), huffman as f64 - own as f64);
            all.push(saving.term(format!("{huffman} − {own}"), Place::mark("tape", "total")));
        }
        _ => {}
    }
    all.extend(of_figures);
    all
}
