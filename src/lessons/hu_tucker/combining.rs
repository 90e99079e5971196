//! The first phase, two steps for each merge: pick a pair, and combine it.

use super::{HuTucker, listing, of_first_phase};
use crate::coding::prefix::hu_tucker::{best_partners, row_after};
use crate::lesson::frame::Frame;
use crate::lesson::shared::number::{WeightFormat, decimals};
use crate::lesson::shared::panels::tree_rows;
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

impl HuTucker {
    pub(super) fn combining_frame(&self, step: usize) -> Frame {
        let (built, view, forest) = (&self.built, &self.combined, &self.combined.forest);
        let (merge, done) = (step.saturating_sub(1) / 2, step / 2);
        let picked = forest.merges.get(merge).filter(|_| step > 0).map(|children| [children[0], children[1]]);
        let row = row_after(forest, merge);
        let pairs: Vec<[usize; 2]> = best_partners(forest, &row).map(|(left, right)| [row[left], row[right]]).collect();

        let mut tree = view.picture(done, row_after(forest, done)).without_digits();
        tree.light(picked.as_slice().as_flattened());
        tree.light((done > merge).then_some(forest.symbols + merge).as_slice());
        let (narration, lines) = match picked {
            None => (t!("hu-tucker-start"), 1..=1),
            Some(pair) if done == merge => (self.why_picked(pair, &row, &pairs), 1..=2),
            Some(_) => {
                let (made, length) = (forest.symbols + merge, decimals(view.lengths[done]));
                (t!("hu-tucker-combine", sum = &view.weights[made], length = length), 3..=3)
            }
        };
        let rows =
            tree_rows(tree, Some(self.pair_table(&pairs, picked)), Row::strip(view.length_bar(done, built.entropy)));
        of_first_phase(built.frame(rows, &narration, listing(lines)))
    }

    fn why_picked(&self, pair: [usize; 2], row: &[usize], pairs: &[[usize; 2]]) -> String {
        let (view, weights) = (&self.combined, &self.combined.forest.weights);
        let sum = |[left, right]: [usize; 2]| &weights[left] + &weights[right];
        let mut lightest = row.to_vec();
        lightest.sort_by_key(|&node| &weights[node]);
        let reason = if !row.windows(2).any(|neighbours| neighbours == pair) {
            t!("hu-tucker-why-across")
        } else if pairs.iter().filter(|&&other| sum(other) == sum(pair)).count() > 1 {
            t!("hu-tucker-why-leftmost")
        } else if sum([lightest[0], lightest[1]]) < sum(pair) {
            t!("hu-tucker-why-blocked", first = view.name(lightest[0]), second = view.name(lightest[1]))
        } else {
            t!("hu-tucker-why-lightest")
        };
        let [left, right] = pair;
        t!(
            "hu-tucker-pick",
            left = view.name(left),
            p = &view.weights[left],
            right = view.name(right),
            q = &view.weights[right],
            reason = reason
        )
    }

    fn pair_table(&self, pairs: &[[usize; 2]], picked: Option<[usize; 2]>) -> Panel {
        let (view, alphabet) = (&self.combined, &self.built.alphabet);
        let style = WeightFormat::new(&alphabet.source);
        let chips =
            |node: usize| Cell::Phrase(view.symbols_in(node).map(|symbol| alphabet.chips[symbol].clone()).collect());
        let row = |index: usize| {
            let [left, right] = pairs[index];
            let sum = style.of(&(&view.forest.weights[left] + &view.forest.weights[right]));
            let cells = vec![chips(left), chips(right), Cell::Strong(sum)];
            table::TableRow {
                id: right,
                ..table::TableRow::new(index, cells, Emphasis::lit_if(picked == Some([left, right])))
            }
        };
        let columns = vec![
            Column::new(t!("hu-tucker-column-left"), 5.6, Align::Start),
            Column::new(t!("hu-tucker-column-right"), 5.6, Align::Start),
            Column::new(t!("hu-tucker-column-sum"), 3.8, Align::End),
        ];
        let table = Table::windowed(columns, pairs.len(), pairs.iter().position(|&pair| picked == Some(pair)), row)
            .reserving(alphabet.len() - 1);
        Panel::table("pairs", t!("hu-tucker-panel-pairs"), table).with_share(0.7)
    }
}
