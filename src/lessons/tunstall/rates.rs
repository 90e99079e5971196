//! Both codes side by side: in the long run, and on this message.

use super::TunstallRun;
use super::dictionary::Dictionary;
use crate::coding::parsing::word_bits;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::shared::number::{decimals, quantity, side_by_side};
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::Align;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tape::Tape;
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row};
use crate::wording::t;

impl TunstallRun {
    pub(super) fn rates_frame(&self) -> Frame {
        let codes = [(t!("method-tunstall"), &self.tunstall), (t!("method-aivf"), &self.aivf)];
        let row = |(index, (name, dictionary)): (usize, &(String, &Dictionary))| {
            let (mean, rate) = (dictionary.code.mean_length, self.rate(dictionary));
            let cells = vec![Cell::text(name), Cell::Text(format!("{mean:.5}")), Cell::Strong(format!("{rate:.5}"))];
            table::TableRow::new(index, cells, Emphasis::Plain)
        };
        let titles = [String::new(), t!("tunstall-column-mean"), t!("axis-rate", radix = 2)];
        let table = Table::new(
            titles.map(|title| Column::new(title, 5.4, Align::Middle)).into(),
            codes.iter().enumerate().map(row).collect(),
        );
        let entropy = self.alphabet.source.entropy();
        let bar = |(name, dictionary): &(String, &Dictionary)| Bar {
            name: name.clone(),
            value: Some(self.rate(dictionary)),
            is_lit: dictionary.is_aivf,
        };

        let bars = Bars::new(t!("axis-rate", radix = 2), Guide::entropy(entropy), codes.iter().map(bar).collect());
        let mut rows = vec![Row::filling(vec![
            Panel::table("rates", t!("tunstall-panel-rates"), table.reserving(3)).with_stacked_height(150.0),
            Panel::new("bars", t!("panel-against-entropy"), Figure::Bars(bars)).with_stacked_height(170.0),
        ])];
        for ((name, dictionary), id) in codes.iter().zip(["tunstall-tape", "tape"]) {
            let count = dictionary.phrases.len();
            let end = count.min(Tape::reach());
            let groups = (0..end).map(|index| self.sent_group(dictionary, index, false)).collect();
            let title = t!(
                "tunstall-panel-sent",
                method = name,
                phrases = quantity(count),
                total = quantity(count * word_bits(self.words))
            );
            let tape = Tape { groups, left_out: [0, count - end], has_symbols: true, ..Tape::default() };
            rows.push(Row::fixed(128.0, vec![Panel::tape(id, title, tape)]));
        }
        let means = [&self.tunstall, &self.aivf].map(|dictionary| dictionary.code.mean_length);
        let is_longer = means[1] > means[0] + 1e-9;
        let write = |values: [f64; 2]| if is_longer { side_by_side(values, decimals) } else { values.map(decimals) };
        let ([plain, almost], [plain_rate, rate]) =
            (write(means), write([self.rate(&self.tunstall), self.rate(&self.aivf)]));
        let narration = t!(
            if is_longer { "tunstall-rates" } else { "tunstall-rates-equal" },
            words = quantity(self.words),
            plain = plain,
            almost = almost,
            plain_rate = plain_rate,
            rate = rate,
            entropy = decimals(entropy)
        );
        self.page(&self.aivf, rows, &narration, Listing::new(t!("aivf-listing"), 1..=1))
    }
}
