//! The chart of how many trees each search evaluates, against the number of symbols.

use crate::coding::poisson::count::distinct_lists;
use crate::coding::poisson::search::ExhaustiveSearch;
use crate::scene::chart::{Axis, Chart, Scale, Series, Stroke};
use crate::scene::drawing::Colour;
use crate::scene::legend::Key;
use crate::wording::t;

const SEARCHES: [ExhaustiveSearch; 3] = [ExhaustiveSearch::All, ExhaustiveSearch::Sorted, ExhaustiveSearch::Recurrence];

fn colour(search: ExhaustiveSearch) -> Colour {
    match search {
        ExhaustiveSearch::All => Colour::Symbol(0),
        ExhaustiveSearch::Sorted => Colour::Symbol(2),
        ExhaustiveSearch::Recurrence => Colour::Accent,
    }
}

/// It has a curve for each search, a dashed one for the number of different lists of lengths, and a spot for the
/// chosen search on the viewer's number of symbols.
pub fn work_chart(chosen: ExhaustiveSearch, symbols: usize) -> Chart {
    let most_symbols = symbols.max(10);
    let point = |counts: &[f64], symbols: usize| (symbols as f64, counts[symbols].log10());
    let curve = |counts: &[f64]| (1..=most_symbols).map(|symbols| point(counts, symbols)).collect();

    let mut series = Vec::new();
    let mut spot = Vec::new();
    for search in SEARCHES {
        let counts = search.counts(most_symbols);
        series.push(Series { points: curve(&counts), colour: colour(search), stroke: Stroke::Solid });
        if search == chosen {
            spot.push(point(&counts, symbols));
        }
    }
    series.push(Series { points: curve(&distinct_lists(most_symbols)), colour: Colour::Ink, stroke: Stroke::Dashed });
    series.push(Series { points: spot, colour: colour(chosen), stroke: Stroke::Spot });

    let most_trees = ExhaustiveSearch::All.counts(most_symbols)[most_symbols];
    let x_axis = Axis { label: t!("axis-alphabet"), range: 1.0..most_symbols as f64, scale: Scale::Count };
    let y_axis = Axis { label: t!("poisson-axis-trees"), range: -0.3..most_trees.log10() + 0.5, scale: Scale::Log };
    Chart::new(x_axis, y_axis, series)
}

pub fn work_legend() -> Vec<Key> {
    vec![
        Stroke::Solid.key(colour(ExhaustiveSearch::All), t!("setting-search-all")),
        Stroke::Solid.key(colour(ExhaustiveSearch::Sorted), t!("setting-search-sorted")),
        Stroke::Solid.key(colour(ExhaustiveSearch::Recurrence), t!("setting-search-recurrence")),
        Stroke::Dashed.key(Colour::Ink, t!("poisson-key-distinct")),
    ]
}
