//! The pictures of an animation move as the page does.

use crate::lessons::tests::{examples, frame_at, open};
use crate::scene::export::Shot;
use crate::scene::stage::PanelChoice;

fn shots(lesson: &str, query: &str, step: usize) -> [Shot; 2] {
    let session = open(lesson, query);
    let step = step.min(session.last_step());
    [step.saturating_sub(1), step].map(|step| Shot::new(&frame_at(&session, step).scene, &PanelChoice::default()))
}

#[test]
fn every_motion_ends_in_the_steps_own_picture() {
    for (lesson, query) in examples().filter(|(_, query)| query.is_empty()) {
        let [before, after] = shots(lesson, &query, 2);
        assert_eq!(after.picture_at(&before, after.beats() + 1e-9).to_svg(""), after.picture().to_svg(""), "{lesson}");
    }
}

#[test]
fn a_leaf_is_half_way_after_half_a_beat_and_sets_off_gently() {
    let [before, after] = shots("huffman", "", 3);
    let x_at = |beat: f64| {
        let svg = after.picture_at(&before, beat).to_svg("");
        let label = svg.lines().find(|line| line.ends_with(">f</text>")).unwrap();
        label.split('"').nth(1).unwrap().parse::<f64>().unwrap()
    };
    let share_at = |beat: f64| (x_at(beat) - x_at(0.0)) / (x_at(1.0) - x_at(0.0));
    // CSS's `ease-in-out` is 0.129 at a quarter of its time.
    assert!((share_at(0.25) - 0.129).abs() < 0.002 && (share_at(0.5) - 0.5).abs() < 0.002, "{}", share_at(0.25));
}

#[test]
fn a_new_node_fades_in() {
    let [before, after] = shots("huffman", "", 2);
    let fades = |beat: f64| after.picture_at(&before, beat).to_svg("").contains("opacity=");
    assert!((1..20).any(|tenth| fades(f64::from(tenth) / 10.0)) && !fades(after.beats() + 0.01));
}
