//! Prints what links or tour stops show, and saves their pictures. For use while the tours are being written.
#![allow(clippy::all, clippy::pedantic)]

use super::*;
use crate::lesson::question::spelt;
use crate::scene::Scene;
use crate::scene::export::Picture;
use crate::scene::stage::{self, PanelChoice, Staging};

fn save(scene: &Scene, staging: Staging, name: &str) {
    let Ok(folder) = std::env::var("PEEK_OUT") else { return };
    let ids: Vec<_> = staging.panels.iter().map(|panel| panel.id).collect();
    let zoom = staging.zoom;
    let pairs: Vec<_> = staging
        .panels
        .into_iter()
        .map(|placed| (scene.panels().find(|panel| panel.id == placed.id).unwrap(), placed))
        .collect();
    std::fs::create_dir_all(&folder).unwrap();
    let path = format!("{folder}/{name}");
    std::fs::write(format!("{path}.svg"), Picture::of_panels(&pairs).to_svg("").replace("system-ui", "Noto Sans"))
        .unwrap();
    std::process::Command::new("rsvg-convert")
        .args(["-z", &zoom.to_string(), "-o", &format!("{path}.png"), &format!("{path}.svg")])
        .status()
        .unwrap();
    println!("  {path}.png {ids:?} zoom {zoom:.2}, {} flights, {:.1} beats", staging.flights.len(), staging.beats);
}

#[test]
#[ignore = "a tool"]
fn peek() {
    if std::env::var("PEEK_JA").is_ok() {
        crate::wording::Language::Japanese.choose();
    }
    let request = std::env::var("PEEK").unwrap();
    let (lesson, query) = request.split_once('?').unwrap_or((&request, ""));
    if query == "tour" {
        let guide = guides().find(|guide| guide.lesson.id == lesson).unwrap();
        for (index, stop) in guide.stops.iter().enumerate() {
            let session = open(lesson, &stop.params().to_string());
            let words = stop.words(guide, &session);
            println!("--- stop {index}: {}\n{}", words.heading, spelt(&words.narration));
            let scene = stop.scene(&session, stop.ticks).unwrap();
            for (stage, name) in TOUR_STAGES.into_iter().zip(["laptop", "phone"]) {
                save(
                    &scene,
                    stage::show(&scene, stage, 1.0, &PanelChoice::all_of(&scene)),
                    &format!("{lesson}-tour{index:02}-{name}"),
                );
            }
        }
        return;
    }
    let session = open(lesson, query);
    println!(
        "last step {}, chapters {:?}, problem {:?}",
        session.last_step(),
        session.run().unwrap().chapters(),
        session.problem()
    );
    for word in std::env::var("PEEK_STEPS").unwrap_or("0-12".to_owned()).split(',') {
        let number = |text: &str| text.parse().unwrap_or(usize::MAX).min(session.last_step());
        let (first, last) = word.split_once('-').unwrap_or((word, word));
        for step in number(first)..=number(last) {
            let frame = frame_at(&session, step);
            println!(
                "--- step {step} {:?}: {}",
                frame.scene.panels().map(|panel| panel.id).collect::<Vec<_>>(),
                spelt(&frame.narration)
            );
            if std::env::var("PEEK_MORE").is_ok() {
                println!(
                    "  figures {:?}",
                    frame.figures.iter().map(|stat| (&stat.label, &stat.value)).collect::<Vec<_>>()
                );
                for panel in stage::arrange(&frame.scene) {
                    println!(
                        "  {} “{}” labels {:?}",
                        panel.id,
                        panel.title,
                        labels_in(&panel).into_iter().map(|(text, _)| text).collect::<Vec<_>>().join(" | ")
                    );
                    println!(
                        "    marks {}",
                        panel
                            .content
                            .marks()
                            .iter()
                            .map(|mark| mark.id.as_str())
                            .take(60)
                            .collect::<Vec<_>>()
                            .join(" ")
                    );
                }
                for working in session.run().unwrap().workings(step) {
                    println!(
                        "  working {}: {} = {}",
                        working.rule,
                        working.terms.iter().map(|term| term.text.as_str()).collect::<String>(),
                        working.value
                    );
                }
            }
            save(&frame.scene, on_laptop(&frame.scene), &format!("{lesson}-{step}-laptop"));
            save(&frame.scene, on_projector(&frame.scene), &format!("{lesson}-{step}-projector"));
            save(&frame.scene, on_phone(&frame.scene), &format!("{lesson}-{step}-phone"));
        }
    }
}
