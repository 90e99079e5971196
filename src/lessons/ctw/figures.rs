//! What the bits so far have cost, as the figures beside the stage and as a chart.

use super::notation::block_probability;
use super::settings::CtwView;
use super::snapshot::{CtwSnapshot, LearntTree};
use crate::lesson::frame::Stat;
use crate::lesson::number::grouped;
use crate::scene::Panel;
use crate::scene::chart::{Chart, Guide};
use crate::wording::t;

pub fn of_step(snapshot: &CtwSnapshot) -> Vec<Stat> {
    let run = snapshot.run;
    let coded = snapshot.coded_bits();
    let ideal_bits = run.ideal_bits(coded);
    let rate = (coded > 0).then(|| ideal_bits / coded as f64);
    let mut figures = vec![Stat::average_length(t!("ctw-figure-rate"), rate)];
    if let Some(source) = &run.source_entropy {
        figures.push(Stat::number(t!("ctw-figure-entropy"), source.rate));
    }
    figures.push(Stat::new(t!("ctw-figure-probability"), block_probability(coded, ideal_bits)));
    figures.push(Stat::number(t!("ctw-figure-ideal"), ideal_bits));
    match run.view {
        CtwView::Encode => {
            let in_and_out = format!("{} → {}", grouped(coded), grouped(snapshot.output_bits()));
            figures.push(Stat::new(t!("ctw-figure-counts"), in_and_out));
        }
        CtwView::Decode => figures.push(Stat::new(t!("ctw-figure-decoded"), grouped(coded))),
        CtwView::Models => {}
    }
    if let LearntTree::Unbounded { tree } = &snapshot.tree {
        figures.push(Stat::new(t!("ctw-figure-forks"), grouped(tree.fork_count())));
    }
    figures
}

/// The ideal code length per bit of the message so far, against the source's entropy rate if that is known.
pub fn chart_panel(snapshot: &CtwSnapshot) -> Panel {
    let run = snapshot.run;
    let axis_labels = [t!("axis-bits-coded"), t!("axis-rate", radix = 2)];
    let guides = run.source_entropy.iter().map(|source| Guide::entropy(source.rate)).collect();
    let chart = Chart::running_mean(
        axis_labels,
        snapshot.coded_bits(),
        run.message.len(),
        |count| run.ideal_bits(count),
        guides,
    );
    Panel::chart("chart", t!("panel-rate"), chart)
}
