//! What must hold of any picture: its marks have unique ids, and its labels neither overlap nor leave their panel.

use std::collections::{BTreeSet, HashSet};

use crate::lesson::session::{Session, Status};
use crate::lessons::tests::helpers::{frame_at, link_of, open, stagings};
use crate::scene::chart::PlotLabel;
use crate::scene::drawing::{Align, Mark, Point, Shape, Size, point, size};
use crate::scene::export::Picture;
use crate::scene::stage::{self, PanelChoice, PanelContent, PlacedPanel};
use crate::scene::text;

/// One fault tends to repeat at every step, so only this many are reported for each link.
const FAULTS_PER_LINK: usize = 4;

/// The lesson accepts each query, and draws it without a fault on every stage.
#[track_caller]
pub fn assert_drawn_cleanly(lesson: &str, queries: &[impl AsRef<str>]) {
    let mut faults = Vec::new();
    for query in queries {
        faults.extend(drawing_faults(&open(lesson, query.as_ref())));
    }
    assert_no_drawing_faults(&faults);
}

/// Fails with the whole list, if it is not empty.
#[track_caller]
pub fn assert_no_drawing_faults(faults: &[String]) {
    assert!(faults.is_empty(), "labels must stay in their panel and clear of each other:\n{}", faults.join("\n"));
}

/// Fails with all these faults, if there are any.
#[track_caller]
pub fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<String> = faults.into_iter().collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Describes the first few faults in the pictures of a run. The session must have accepted its inputs.
pub fn drawing_faults(session: &Session) -> Vec<String> {
    let link = link_of(session);
    assert!(session.status() == &Status::Current, "{link} should be accepted: {:?}", session.problem());
    let mut faults = Vec::new();
    for step in steps_to_draw(session.last_step()) {
        let frame = frame_at(session, step);
        let lit = &frame.listing.lit;
        assert!(
            *lit.start() >= 1 && *lit.end() <= frame.listing.text.lines().count(),
            "{link} step {step}: the lit lines {lit:?} must be in the listing, whose first line is 1"
        );
        // However little room there is, drawing must not panic.
        stage::show(&frame.scene, size(90.0, 60.0), 1.0, &PanelChoice::default());
        for (stage, panels) in stagings(&frame.scene) {
            for panel in panels {
                for fault in panel_faults(&panel) {
                    faults.push(format!("{link:.120} step {step}, panel {} {stage}: {fault}", panel.id));
                }
            }
        }
    }
    faults.truncate(FAULTS_PER_LINK);
    faults
}

/// The first steps, the last ones, and some from all over.
fn steps_to_draw(last: usize) -> BTreeSet<usize> {
    (0..=last.min(30)).chain(last.saturating_sub(8)..=last).chain((0..=last).step_by((last / 45) | 1)).collect()
}

/// Describes each fault in one panel.
pub fn panel_faults(panel: &PlacedPanel) -> Vec<String> {
    let mut faults = Vec::new();
    let mut labels = Vec::new();
    let marks: &[Mark] = match &panel.content {
        PanelContent::Marks(marks) => marks,
        PanelContent::Tree(_, drawing) => &drawing.marks,
        PanelContent::Chart(chart) => {
            for label in chart.layers.iter().flat_map(|layer| &layer.labels) {
                labels.push(LabelExtent::new(&label.text, PlotLabel::FONT, label.align, label.at, label.is_upright));
            }
            &[]
        }
    };
    for marks in [marks, &panel.legend] {
        faults.extend(mark_faults(marks));
        labels.extend(mark_labels(marks));
    }
    labels.retain(|label| !label.text.is_empty());

    let title_height = if panel.title.is_empty() { 0.0 } else { stage::TITLE_HEIGHT };
    let room = size(panel.size.width, panel.size.height - title_height);
    for (index, label) in labels.iter().enumerate() {
        if !label.is_inside(room) {
            faults.push(format!("“{}” leaves the panel", label.text));
        }
        for other in labels[..index].iter().filter(|other| label.overlaps(other)) {
            faults.push(format!("“{}” overlaps “{}”", label.text, other.text));
        }
    }
    faults
}

fn mark_faults(marks: &[Mark]) -> Vec<String> {
    let mut faults = Vec::new();
    let mut ids = HashSet::new();
    for mark in marks {
        if !ids.insert(&mark.id) {
            faults.push(format!("the id {:?} is repeated", mark.id));
        }
        if !(mark.at.x.is_finite() && mark.at.y.is_finite()) {
            faults.push(format!("{mark:?} is not at a finite position"));
        }
    }
    faults
}

fn mark_labels(marks: &[Mark]) -> Vec<LabelExtent> {
    let mut labels = Vec::new();
    for mark in marks {
        for part in &mark.parts {
            if let Shape::Text { text, size, align, .. } = &part.shape {
                labels.push(LabelExtent::new(text, size * mark.scale, *align, mark.at + part.at * mark.scale, false));
            }
        }
    }
    labels
}

/// The rectangle that a label covers.
struct LabelExtent {
    text: String,
    top_left: Point,
    bottom_right: Point,
}

impl LabelExtent {
    fn new(content: &str, font_size: f64, align: Align, at: Point, is_upright: bool) -> Self {
        // The estimates of width are on the wide side, so a tenth is taken off.
        let half_width = 0.9 * text::width(content, font_size) / 2.0;
        let half_height = 0.42 * font_size;
        let centre = match align {
            _ if is_upright => at,
            Align::Start => at + point(half_width, 0.0),
            Align::Middle => at,
            Align::End => at - point(half_width, 0.0),
        };
        let to_corner = if is_upright { point(half_height, half_width) } else { point(half_width, half_height) };
        Self { text: content.to_owned(), top_left: centre - to_corner, bottom_right: centre + to_corner }
    }

    /// A label may stick out by one pixel.
    fn is_inside(&self, room: Size) -> bool {
        self.top_left.x >= -1.0
            && self.top_left.y >= -1.0
            && self.bottom_right.x <= room.width + 1.0
            && self.bottom_right.y <= room.height + 1.0
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.top_left.x < other.bottom_right.x
            && other.top_left.x < self.bottom_right.x
            && self.top_left.y < other.bottom_right.y
            && other.top_left.y < self.bottom_right.y
    }
}

/// A long name is not cut where there is room for it. The lesson must have the panels `table` and `tree`.
#[track_caller]
pub fn assert_long_name_is_drawn_whole(lesson: &str) {
    let five = "source=Wednesday_evening:5 Monday:3 Tuesday:2 Thursday:2 Friday:1";
    for (source, panel) in [(five, "table"), ("source=Wednesday_evening:5 b:2 c:1", "tree")] {
        let session = open(lesson, &format!("{source}&step=end"));
        let svg = Picture::new(&frame_at(&session, session.step()).scene, Some(panel)).to_svg("");
        assert!(svg.contains(">Wednesday_evening<"), "{lesson}?{source}: the panel {panel} cuts the long name");
    }
}
