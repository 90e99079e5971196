//! A chart of named values, as bars that start from a level which they are measured against.

use std::rc::Rc;

use super::plot::{BOTTOM, Frame, Line, widest};
use super::{Axis, Guide, Plot, Plots};
use crate::scene::drawing::{Align, Colour, Size, point};
use crate::scene::table::Table;
use crate::wording::t;

/// A table's header is as tall, so that the bars line up with a table that reserves one row more.
const TOP: f64 = 24.0;

pub struct Bars {
    pub axis_label: String,
    pub base: Guide,
    pub rows: Vec<Bar>,
}

pub struct Bar {
    pub name: String,
    pub value: Option<f64>,
    pub is_lit: bool,
}

impl Bars {
    pub fn plot(&self, room: Size) -> Plots {
        let values = self.rows.iter().filter_map(|bar| bar.value).chain([self.base.value]);
        let axis = Axis::around(self.axis_label.clone(), values);
        let left = widest(self.rows.iter().map(|bar| &bar.name)) + 8.0;
        let frame = Frame { left, right: room.width - 18.0, bottom: room.height - BOTTOM };
        let (mut plot, mut bars) = (Plot::default(), Plot::default());
        plot.x_axis(&axis, &frame, 52.0);

        let base = frame.x(&axis, self.base.value);
        let count = self.rows.len() as f64;
        let pitch = ((frame.bottom - TOP) / count).min((room.height - TOP) / (count + 1.0)).min(Table::GREATEST_PITCH);
        for (index, bar) in self.rows.iter().enumerate() {
            let y = TOP + (index as f64 + 0.5) * pitch;
            plot.label(bar.name.clone(), point(left - 6.0, y), Align::End, Colour::Ink);
            plot.line(vec![point(left, y), point(frame.right, y)], Colour::Wash, 1.0);
            if let Some(value) = bar.value {
                let end = point(frame.x(&axis, value).max(base + 2.0), y);
                let colour = if bar.is_lit { Colour::Accent } else { Colour::Line };
                bars.line(vec![point(base, y), end], colour, (0.5 * pitch).min(20.0));
            }
        }
        let points = vec![point(base, TOP - 4.0), point(base, frame.bottom)];
        bars.lines.push(Line { points, colour: self.base.colour, width: 1.5, is_dashed: true });
        plot.label(self.base.label.clone(), point(base - 5.0, 10.0), Align::Start, self.base.colour);
        Plots { description: t!("bar-chart", x = &self.axis_label), layers: [plot, bars].map(Rc::new) }
    }
}
