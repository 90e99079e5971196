//! A chart of named values as horizontal bars. The bars start from a base, such as 0 or the entropy.

use std::rc::Rc;

use super::axis::Axis;
use super::data::Guide;
use super::plot::{BOTTOM, Plot, PlotArea, Plots, widest};
use crate::scene::drawing::{Align, Colour, Size, point};
use crate::scene::table::Table;
use crate::wording::t;

/// The space above the first bar. A table's header is just as tall, so the bars line up with the rows of a table beside
/// them, if that table reserves one row more than there are bars.
const TOP: f64 = 24.0;

/// A bar chart.
pub struct Bars {
    pub axis_label: String,
    /// The value at which all bars start.
    pub base: Guide,
    /// Another value to compare with.
    pub guide: Option<Guide>,
    /// A value that the axis always covers, so that the axis stays still while the bars' values arrive.
    pub reach: f64,
    pub rows: Vec<Bar>,
}

/// One row of a bar chart.
pub struct Bar {
    pub name: String,
    /// A value that is not known yet has no bar.
    pub value: Option<f64>,
    /// Whether it has the accent colour.
    pub is_lit: bool,
}

impl Bars {
    /// A bar chart with no further guide, whose axis covers only the base and the values.
    pub fn new(axis_label: String, base: Guide, rows: Vec<Bar>) -> Self {
        Self { axis_label, reach: base.value, base, guide: None, rows }
    }

    /// The chart as lines and labels that fill this room. A bar is a thick line.
    pub fn plot(&self, room: Size) -> Plots {
        let values = self.rows.iter().filter_map(|bar| bar.value).chain([self.base.value, self.reach]);
        let axis = Axis::around(self.axis_label.clone(), values);
        let left = widest(self.rows.iter().map(|bar| &bar.name)) + 8.0;
        let area = PlotArea { left, right: room.width - 18.0, bottom: room.height - BOTTOM };
        let mut background = Plot::default();
        let mut bars = Plot::default();
        background.x_axis(&axis, &area, 52.0);

        let base = area.x(&axis, self.base.value);
        let count = self.rows.len() as f64;
        let pitch = ((area.bottom - TOP) / count).min((room.height - TOP) / (count + 1.0)).min(Table::GREATEST_PITCH);
        for (index, bar) in self.rows.iter().enumerate() {
            let y = TOP + (index as f64 + 0.5) * pitch;
            background.label(bar.name.clone(), point(left - 6.0, y), Align::End, Colour::Ink);
            background.line(vec![point(left, y), point(area.right, y)], Colour::Wash, 1.0);
            if let Some(value) = bar.value {
                let end = point(area.x(&axis, value).max(base + 2.0), y);
                let colour = if bar.is_lit { Colour::Accent } else { Colour::Line };
                bars.line(vec![point(base, y), end], colour, (0.5 * pitch).min(20.0));
            }
        }
        for guide in self.guide.iter().chain([&self.base]).filter(|guide| !guide.label.is_empty()) {
            let x = area.x(&axis, guide.value);
            let points = vec![point(x, TOP - 4.0), point(x, area.bottom)];
            bars.dashed_line(points, guide.colour, 1.5);
            let start = (x - 5.0).min(room.width - widest([&guide.label].into_iter()));
            background.label(guide.label.clone(), point(start, 10.0), Align::Start, guide.colour);
        }
        Plots { description: t!("bar-chart", x = &self.axis_label), layers: [background, bars].map(Rc::new) }
    }
}
