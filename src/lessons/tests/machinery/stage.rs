//! The stage's choice of panels, its zoom and its clock.

use crate::lesson::session::{Action, SideColumn, ViewChange};
use crate::lessons::tests::{LAPTOP_STAGE, frame_at, on_laptop, on_phone, open};
use crate::scene::drawing::{Colour, Part, size};
use crate::scene::formula::Formula;
use crate::scene::motion::{FlightPlan, Motion};
use crate::scene::stage::{self, PanelChoice, PlacedPanel};
use crate::scene::timing;
use crate::scene::{Figure, Panel, Place, Row, Scene};

fn panel(id: &'static str) -> Panel {
    Panel::diagram(id, String::new(), Formula(id.to_owned()))
}

fn four_panels() -> Scene {
    Scene::new(vec![
        Row::filling(vec![panel("minor").minor(), panel("hero").hero()]),
        Row::fixed(100.0, vec![panel("usual"), panel("asked").on_request()]),
    ])
}

fn ids(panels: &[PlacedPanel]) -> Vec<&str> {
    panels.iter().map(|panel| panel.id).collect()
}

fn shown_with(query: &str) -> Vec<&'static str> {
    let choice = open("huffman", query).viewing().panels.clone();
    stage::show(&four_panels(), LAPTOP_STAGE, 1.0, &choice).panels.iter().map(|panel| panel.id).collect()
}

#[test]
fn panels_give_way_in_order_of_importance_and_the_hero_is_the_largest() {
    let laptop = on_laptop(&four_panels()).panels;
    assert_eq!(ids(&laptop), ["minor", "hero", "usual"]);
    assert!(laptop[1].size.width > laptop[0].size.width);
    assert_eq!(ids(&on_phone(&four_panels()).panels), ["hero", "usual"]);
}

#[test]
fn a_link_focuses_pins_and_hides_but_never_empties_the_stage() {
    assert_eq!(shown_with("focus=asked"), ["asked"]);
    assert_eq!(shown_with("focus=nothing"), ["minor", "hero", "usual"]);
    assert_eq!(shown_with("pin=asked&hide=minor"), ["hero", "usual", "asked"]);
    assert_eq!(shown_with("hide=hero,minor,usual"), ["asked"]);
    assert_eq!(shown_with("hide=hero,minor,usual,asked"), ["minor", "hero", "usual"]);
    assert_eq!(open("huffman", &format!("pin={}", "tree,".repeat(10_000))).viewing().panels.pinned.len(), 16);
}

#[test]
fn the_viewers_choices_come_back_from_her_link() {
    let mut session = open("huffman", "step=3");
    for change in [ViewChange::Hide("length"), ViewChange::Pin("tree", true), ViewChange::Fold(SideColumn::Inputs)] {
        session.apply(Action::View(change));
    }
    let link = session.shared_params().to_string();
    assert_eq!(link, "pin=tree&hide=length&fold=inputs&step=3");
    assert!(open("huffman", &link).viewing() == session.viewing());
}

#[test]
fn on_any_stage_the_panels_stay_inside_and_clear_of_each_other() {
    let scenes = [("huffman", 8), ("aifv", 5), ("partition", 10), ("ctw", 63)];
    for scene in scenes.map(|(lesson, step)| frame_at(&open(lesson, ""), step).scene) {
        for (width, height) in
            (200..2000).step_by(230).flat_map(|width| (150..1200).step_by(190).map(move |height| (width, height)))
        {
            for choice in [PanelChoice::default(), PanelChoice::all_of(&scene)] {
                let staging = stage::show(&scene, size(f64::from(width), f64::from(height)), 1.0, &choice);
                let ends = |panel: &PlacedPanel| (panel.at.x + panel.size.width, panel.at.y + panel.size.height);
                for (index, panel) in staging.panels.iter().enumerate() {
                    let (right, bottom) = ends(panel);
                    assert!(
                        right * staging.zoom < f64::from(width + 1) && bottom * staging.zoom < f64::from(height + 1)
                    );
                    let is_clear = |other| ends(other).0 <= panel.at.x || ends(other).1 <= panel.at.y;
                    assert!(staging.panels[..index].iter().all(is_clear), "{} at {width}×{height}", panel.id);
                }
            }
        }
    }
}

#[test]
fn a_small_picture_is_zoomed_and_a_large_one_is_not() {
    let zoom = |source: &str| {
        let choice = PanelChoice { focused: vec!["tree".to_owned()], ..PanelChoice::default() };
        stage::show(&frame_at(&open("huffman", source), 0).scene, LAPTOP_STAGE, 1.0, &choice).zoom
    };
    assert!(zoom("source=4 3 2 1") > 1.5);
    assert!(zoom(&format!("source={}", "1 ".repeat(40))) < 1.001);
}

#[test]
fn motions_are_put_on_one_clock_and_those_of_absent_panels_are_skipped() {
    let [hero, usual, asked] = ["hero", "usual", "asked"].map(|id| Place::mark(id, "formula"));
    let dot = || [Part::disc(5.0).fill(Colour::Accent)];
    let mut scene = four_panels();
    scene.motions = vec![
        Motion::Arrive { what: usual.clone(), from: hero.clone(), wait: 1.0 },
        Motion::Fly(FlightPlan::new(dot(), [usual.clone(), hero.clone()], 2.0)),
        Motion::Fly(FlightPlan::new(dot(), [hero.clone(), asked], 9.0)),
    ];
    let staging = on_laptop(&scene);
    let [from, to] = [hero, usual].map(|place| timing::middle_of(&place, &staging.panels).unwrap());
    let entrance = staging.panels[2].content.marks()[0].entrance;
    assert_eq!((to + entrance.offset, entrance.delay), (from, 1.0));
    assert_eq!(staging.flights.iter().map(|flight| &flight.way).collect::<Vec<_>>(), [&vec![to, from]]);
    assert!((staging.beats - 3.0).abs() < 1e-9);
}

#[test]
fn a_step_back_makes_the_newest_node_leave_with_its_two_edges() {
    let session = open("huffman", "");
    let tree_at = |step| on_laptop(&frame_at(&session, step).scene).panels.into_iter().find(|panel| panel.id == "tree");
    let [before, after] = [2, 1].map(|step| tree_at(step).unwrap());
    let leaving: Vec<String> = timing::leaving(&before, &after).into_iter().map(|mark| mark.id).collect();
    assert_eq!(leaving, ["edge4", "edge5", "digit4", "digit5", "node6"]);
}

#[test]
fn a_rate_curve_stays_inside_its_axes() {
    for lesson in ["aifv", "ctw"] {
        let session = open(lesson, "");
        for step in (0..=session.last_step()).step_by(7) {
            for panel in frame_at(&session, step).scene.panels() {
                let Figure::Chart(chart) = &panel.figure else { continue };
                assert!(chart.curve.points.iter().all(|(_, y)| chart.curve.axis.range.contains(y)), "{lesson} {step}");
            }
        }
    }
}
