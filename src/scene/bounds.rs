//! The rectangle that a [`Place`] covers on the stage, so that a button can be laid over it.

use super::drawing::{Align, Mark, ORIGIN, Part, Point, Shape, Size, point, size};
use super::place::Place;
use super::placed::PlacedPanel;

/// A rectangle in the stage's coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounds {
    pub top_left: Point,
    pub bottom_right: Point,
}

impl Bounds {
    /// The bounds of a place, or `None` if it is not on show. A symbol's are those of its first mark.
    pub fn of(place: &Place, panel: &PlacedPanel) -> Option<Self> {
        if *place == Place::Panel(panel.id) {
            return Self::around([panel.at, panel.at + point(panel.size.width, panel.size.height)]);
        }
        let most_marks = if matches!(place, Place::Symbol(_)) { 1 } else { usize::MAX };
        let marks = panel.content.marks().iter().filter(|mark| place.holds(panel.id, mark)).take(most_marks);
        Self::around(marks.flat_map(corners_of_mark).map(|corner| panel.figure_corner() + corner))
    }

    fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|at| Self { top_left: at, bottom_right: at }).reduce(|all, next| Self {
            top_left: point(all.top_left.x.min(next.top_left.x), all.top_left.y.min(next.top_left.y)),
            bottom_right: point(
                all.bottom_right.x.max(next.bottom_right.x),
                all.bottom_right.y.max(next.bottom_right.y),
            ),
        })
    }

    pub fn centre(self) -> Point {
        (self.top_left + self.bottom_right) * 0.5
    }

    pub fn size(self) -> Size {
        size(self.bottom_right.x - self.top_left.x, self.bottom_right.y - self.top_left.y)
    }
}

fn corners_of_mark(mark: &Mark) -> impl Iterator<Item = Point> {
    let placed =
        |part: &Part| corners(part).into_iter().map(|corner| mark.at + (part.at + corner) * mark.scale).collect();
    mark.parts.iter().flat_map::<Vec<Point>, _>(placed)
}

/// Points whose bounds are those of the part, relative to its position.
fn corners(part: &Part) -> Vec<Point> {
    match &part.shape {
        Shape::Box { size, .. } => vec![size.centre() * -1.0, size.centre()],
        Shape::Polygon(points) => points.clone(),
        Shape::Segment(end) => vec![ORIGIN, *end],
        Shape::Curve(points) => points.to_vec(),
        Shape::Text { size, align, .. } => {
            let width = part.text_width();
            let left = match align {
                Align::Start => 0.0,
                Align::Middle => -width / 2.0,
                Align::End => -width,
            };
            vec![point(left, -0.6 * size), point(left + width, 0.6 * size)]
        }
        Shape::Letters { letters, size } => letters
            .iter()
            .flat_map(|&(x, _)| [point(x - 0.3 * size, -0.6 * size), point(x + 0.3 * size, 0.6 * size)])
            .collect(),
        Shape::Traveller(_) => Vec::new(),
    }
}
