//! Zooming with two fingers. A tree is laid out afresh at each zoom, so the zoom doubles or halves and is not
//! continuous.

use crate::scene::drawing::Point;

/// The distance between the fingers must change by this factor to zoom once.
const RATIO: f64 = 1.5;

#[derive(Default)]
pub struct Pinch {
    /// The pointer id and the position of each finger.
    fingers: Vec<(i32, Point)>,
    /// How far apart the fingers were at the last zoom.
    span: f64,
}

impl Pinch {
    fn distance(&self) -> Option<f64> {
        if let [(_, first), (_, second)] = self.fingers[..] { Some((second - first).length()) } else { None }
    }

    /// Notes a finger that has landed. Only the first finger and the latest are followed.
    pub fn add_finger(&mut self, id: i32, is_first: bool, at: Point) {
        self.fingers.truncate(1);
        if is_first {
            self.fingers.clear();
        }
        self.fingers.push((id, at));
        self.span = self.distance().unwrap_or_default();
    }

    /// Notes a finger's new position. Returns the factor to zoom by, if the fingers have now moved far enough.
    pub fn move_finger(&mut self, id: i32, at: Point) -> Option<f64> {
        let (_, position) = self.fingers.iter_mut().find(|(other, _)| *other == id)?;
        *position = at;
        let distance = self.distance()?;
        let factor = if distance > RATIO * self.span {
            2.0
        } else if RATIO * distance < self.span {
            0.5
        } else {
            return None;
        };
        self.span = distance;
        Some(factor)
    }
}
