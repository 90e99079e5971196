//! The stage at any instant of a step, as a still picture. An animation is made of these.
//!
//! On the page the browser moves the marks, by the rules in `www/styles/stage.css`. This module applies the same rules
//! on the same clock of beats: a mark that stays glides to its new place, a new one fades in, one that is gone fades
//! out, and travellers and flights run along their ways.

use std::collections::BTreeMap;

use super::picture::{MARGIN, Picture};
use crate::scene::Scene;
use crate::scene::drawing::{Mark, ORIGIN, Part, Point, Shape, Size, point, size};
use crate::scene::stage::{self, PanelChoice, PlacedPanel, Staging};
use crate::scene::timing::{self, Flight};

/// With a band of narration under it, this fills a slide of 16 by 9.
const STAGE: Size = size(880.0, 420.0);
/// The share of its entrance in which a new mark becomes opaque.
const FADE_IN: f64 = 0.4;
const LEAVING_BEATS: f64 = 0.6;
/// A traveller takes one beat for its way, and fades in the rest of this time.
const TRAVELLER_BEATS: f64 = 1.2;
const TRAVELLER_RADIUS: f64 = 7.0;
/// The share of its time after which a flight that is lost starts to fade.
const FALL_FADES: f64 = 0.6;

/// One step on a stage whose size is the same for every step.
pub struct Shot(Staging);

/// CSS's `cubic-bezier(first, 0, 0.58, 1)` at a time from 0 to 1. Outside that range it is at rest.
fn eased(first: f64, time: f64) -> f64 {
    if time <= 0.0 || time >= 1.0 {
        return time.clamp(0.0, 1.0);
    }
    let curve = |second: f64, third: f64, along: f64| {
        3.0 * along * (1.0 - along) * ((1.0 - along) * second + along * third) + along.powi(3)
    };
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..20 {
        let middle = f64::midpoint(low, high);
        if curve(first, 0.58, middle) < time { low = middle } else { high = middle }
    }
    curve(0.0, 1.0, low)
}

fn ease_in_out(time: f64) -> f64 {
    eased(0.42, time)
}

fn mix(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}

fn between(from: Point, to: Point, share: f64) -> Point {
    from + (to - from) * share
}

/// The point at this share of the length of a way of straight lines.
fn along(way: &[Point], share: f64) -> Point {
    let legs = || way.windows(2).map(|leg| (leg[0], leg[1], (leg[1] - leg[0]).length()));
    let mut left = share * legs().map(|(.., length)| length).sum::<f64>();
    for (from, to, length) in legs() {
        if left < length {
            return between(from, to, left / length);
        }
        left -= length;
    }
    way.last().copied().unwrap_or_default()
}

/// A part on its way from its old form. As on the page, only lines and the widths of boxes change gradually.
fn changing(old: Option<&Part>, new: &Part, share: f64) -> Part {
    let mut part = new.clone();
    let Some(old) = old else { return part };
    match (&old.shape, &mut part.shape) {
        (Shape::Segment(from), Shape::Segment(to)) => {
            *to = between(*from, *to, share);
            part.at = between(old.at, new.at, share);
        }
        (Shape::Box { size: from, .. }, Shape::Box { size: to, .. }) => {
            to.width = mix(from.width, to.width, share);
            part.at.x = mix(old.at.x, new.at.x, share);
        }
        _ => {}
    }
    part
}

impl Shot {
    pub const SIZE: Size = size(STAGE.width + 2.0 * MARGIN, STAGE.height + 2.0 * MARGIN);

    pub fn new(scene: &Scene, choice: &PanelChoice) -> Self {
        Self(stage::show(scene, STAGE, 1.0, choice))
    }

    /// How many beats the motion into this step lasts.
    pub fn beats(&self) -> f64 {
        self.0.beats.max(TRAVELLER_BEATS)
    }

    /// The step when all has come to rest.
    pub fn picture(&self) -> Picture {
        self.picture_at(self, f64::INFINITY)
    }

    /// The stage so many beats after the step from `before` to this one has begun.
    pub fn picture_at(&self, before: &Self, beat: f64) -> Picture {
        let mut picture = Picture { size: Self::SIZE, items: Vec::new() };
        for panel in &self.0.panels {
            let old_panel = before.0.panels.iter().find(|old| old.id == panel.id);
            picture.add_surround(panel, self.placed(panel.at), self.0.zoom);
            if let Some(old) = old_panel {
                let opacity = 1.0 - eased(0.0, beat / LEAVING_BEATS);
                for mark in timing::leaving(old, panel) {
                    picture.add_mark(&before.placed_mark(old, &mark), opacity);
                }
            }
            let old_marks: BTreeMap<&str, &Mark> =
                old_panel.into_iter().flat_map(marks_of).map(|mark| (mark.id.as_str(), mark)).collect();
            for mark in marks_of(panel) {
                let placed = self.placed_mark(panel, mark);
                match old_panel.zip(old_marks.get(mark.id.as_str())) {
                    Some((panel, old)) => {
                        picture.add_mark(&gliding(&before.placed_mark(panel, old), placed, beat), 1.0);
                    }
                    None => add_entering(&mut picture, placed, beat),
                }
            }
        }
        for flight in &self.0.flights {
            self.add_flight(&mut picture, flight, beat);
        }
        picture
    }

    /// Where a point of the stage is in the picture.
    fn placed(&self, at: Point) -> Point {
        point(MARGIN, MARGIN) + at * self.0.zoom
    }

    /// The mark in the picture's coordinates. Two steps may differ in their zoom, so they are compared in those.
    fn placed_mark(&self, panel: &PlacedPanel, mark: &Mark) -> Mark {
        let mut placed = mark.clone();
        placed.at = self.placed(panel.figure_corner() + mark.at);
        placed.scale *= self.0.zoom;
        placed.entrance.offset = mark.entrance.offset * self.0.zoom;
        placed
    }

    fn add_flight(&self, picture: &mut Picture, flight: &Flight, beat: f64) {
        let time = (beat - flight.start) / flight.beats;
        if (0.0..1.0).contains(&time) {
            let at = self.placed(along(&flight.way, ease_in_out(time)));
            let fade = if flight.is_lost { ease_in_out((time - FALL_FADES) / (1.0 - FALL_FADES)) } else { 0.0 };
            picture.add_faded(&flight.parts, at, self.0.zoom, 1.0 - fade);
        }
    }
}

fn marks_of(panel: &PlacedPanel) -> impl Iterator<Item = &Mark> {
    panel.content.marks().iter().chain(&panel.legend)
}

fn gliding(old: &Mark, mut mark: Mark, beat: f64) -> Mark {
    let share = ease_in_out(beat - mark.entrance.delay);
    if share < 1.0 {
        mark.at = between(old.at, mark.at, share);
        mark.scale = mix(old.scale, mark.scale, share);
        for (index, part) in mark.parts.iter_mut().enumerate() {
            *part = changing(old.parts.get(index), part, share);
        }
    }
    mark
}

fn add_entering(picture: &mut Picture, mut mark: Mark, beat: f64) {
    let traveller = mark.parts.iter().find_map(|part| match &part.shape {
        Shape::Traveller(way) => Some((part, way)),
        _ => None,
    });
    if let Some((part, way)) = traveller {
        let dot = Part { shape: Part::disc(TRAVELLER_RADIUS).shape, ..part.clone() }.shifted(along(way, beat.min(1.0)));
        picture.add_mark(&mark, 1.0);
        picture.add_faded(&[dot], mark.at, mark.scale, (TRAVELLER_BEATS - beat) / (TRAVELLER_BEATS - 1.0));
    } else {
        let time = beat - mark.entrance.delay;
        mark.at = mark.at + between(mark.entrance.offset, ORIGIN, ease_in_out(time));
        picture.add_mark(&mark, ease_in_out(time / FADE_IN));
    }
}

impl Picture {
    fn add_mark(&mut self, mark: &Mark, opacity: f64) {
        self.add_faded(&mark.parts, mark.at, mark.scale, opacity);
    }

    fn add_faded(&mut self, parts: &[Part], origin: Point, scale: f64, opacity: f64) {
        if opacity <= 0.0 {
            return;
        }
        let first = self.items.len();
        for part in parts {
            self.add_part(part, origin, scale);
        }
        for (_, paint) in &mut self.items[first..] {
            paint.fade = 1.0 - opacity.min(1.0);
        }
    }
}
