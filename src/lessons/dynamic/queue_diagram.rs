//! A tree's nodes in one row, with a band behind each run of one group. A long row shows the part round its focus.

use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text;
use crate::scene::tree::{Emphasis, Look};
use crate::wording::t;

const GAP: f64 = 8.0;
const GROUP_GAP: f64 = 12.0;
const CAPTION_FONT: f64 = 14.0;
/// At each end, for the number of nodes left out.
const MARGIN: f64 = 42.0;

pub struct Queue {
    pub items: Vec<Item>,
    pub focus: usize,
}

pub struct Item {
    pub id: usize,
    pub look: Look,
    pub caption: Option<String>,
    pub emphasis: Emphasis,
    pub group: usize,
}

impl Item {
    fn width(&self) -> f64 {
        self.look.size().width.max(self.caption.as_ref().map_or(0.0, |caption| text::width(caption, CAPTION_FONT)))
    }
}

impl Diagram for Queue {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let mut lefts = vec![0.0];
        for (index, item) in self.items.iter().enumerate() {
            let ends_group = self.items.get(index + 1).is_some_and(|next| next.group != item.group);
            lefts.push(lefts[index] + item.width() + GAP + if ends_group { GROUP_GAP } else { 0.0 });
        }
        let (total, inner) = (lefts[self.items.len()] - GAP, room.width - 2.0 * MARGIN);
        let (start, margin) = if total + GAP <= room.width {
            ((room.width - total) / 2.0, 0.0)
        } else {
            (MARGIN - (lefts[self.focus] - inner / 2.0).min(total - inner).max(0.0), MARGIN - 0.5)
        };
        let left = |index: usize| start + lefts[index];
        let right = |index: usize| left(index) + self.items[index].width();
        let shown: Vec<usize> = (0..self.items.len())
            .filter(|&index| left(index) >= margin && right(index) <= room.width - margin)
            .collect();

        let mut marks = Vec::new();
        for run in shown.chunk_by(|&one, &other| self.items[one].group == self.items[other].group) {
            let (from, to) = (left(run[0]), right(run[run.len() - 1]));
            let band = Part::rounded(to - from + GAP + 2.0, 56.0, 8.0).fill(Colour::Wash);
            let at = point(f64::midpoint(from, to), 29.0);
            marks.push(Mark::new(
                format!("group{}-{}", self.items[run[0]].group, self.items[run[0]].id),
                Layer::Under,
                at,
                [band],
            ));
        }
        for &index in &shown {
            let Item { id, look, caption, emphasis, .. } = &self.items[index];
            let mut parts = look.parts(*emphasis);
            parts.extend(
                caption.iter().map(|caption| Part::text(caption, CAPTION_FONT, Colour::Ink).at(point(0.0, 26.0))),
            );
            let at = point(f64::midpoint(left(index), right(index)), if caption.is_some() { 21.0 } else { 29.0 });
            marks.push(Mark { symbol: look.symbol(), ..Mark::new(format!("item{id}"), Layer::Things, at, parts) });
        }
        if let (Some(&first), Some(&last)) = (shown.first(), shown.last()) {
            let ends = [("before", first, 18.0), ("after", self.items.len() - 1 - last, room.width - 19.0)];
            marks.extend(ends.into_iter().filter(|&(_, count, _)| count > 0).map(|(id, count, x)| {
                Mark::new(id, Layer::Things, point(x, 29.0), [Part::text(format!("+{count}"), 13.0, Colour::Muted)])
            }));
        }
        marks
    }
}

impl Tabulate for Queue {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.items.iter().map(|item| item.look.cells(item.caption.as_ref()).into());
        vec![Grid::new([t!("sheet-node"), t!("sheet-caption")], rows)]
    }
}
