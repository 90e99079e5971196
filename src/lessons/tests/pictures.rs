//! What must hold of any picture: unique ids, and labels that neither collide nor leave their panel.

use std::collections::{BTreeSet, HashSet};

use super::{frame_at, open};
use crate::lesson::session::Status;
use crate::lessons::LESSONS;
use crate::scene::chart::PlotLabel;
use crate::scene::drawing::{Align, Mark, Point, Shape, Size, point, size};
use crate::scene::stage::{self, PanelContent, PlacedPanel};
use crate::scene::text;

/// At 1280×720, at 1024×768 and on a phone.
const STAGES: [Size; 3] = [size(769.0, 551.0), size(769.0, 791.0), size(367.0, 545.0)];

struct Extent {
    text: String,
    least: Point,
    most: Point,
}

/// The estimates of width are on the wide side, so a tenth is taken off.
fn extent(content: &str, font: f64, align: Align, at: Point, is_upright: bool) -> Extent {
    let width = 0.9 * text::width(content, font);
    let (centre, half) = match align {
        _ if is_upright => (at, point(0.42 * font, width / 2.0)),
        Align::Start => (at + point(width / 2.0, 0.0), point(width / 2.0, 0.42 * font)),
        Align::Middle => (at, point(width / 2.0, 0.42 * font)),
        Align::End => (at - point(width / 2.0, 0.0), point(width / 2.0, 0.42 * font)),
    };
    Extent { text: content.to_owned(), least: centre - half, most: centre + half }
}

fn mark_labels(marks: &[Mark]) -> Vec<Extent> {
    assert_eq!(marks.iter().map(|mark| &mark.id).collect::<HashSet<_>>().len(), marks.len(), "an id is repeated");
    let mut labels = Vec::new();
    for mark in marks {
        assert!(mark.at.x.is_finite() && mark.at.y.is_finite(), "{mark:?}");
        for part in &mark.parts {
            if let Shape::Text { text, size, align, .. } = &part.shape {
                labels.push(extent(text, size * mark.scale, *align, mark.at + part.at * mark.scale, false));
            }
        }
    }
    labels
}

fn faults(panel: &PlacedPanel) -> Vec<String> {
    let mut labels = match &panel.content {
        PanelContent::Marks(marks) => mark_labels(marks),
        PanelContent::Tree(_, drawing) => mark_labels(&drawing.marks),
        PanelContent::Chart(chart) => {
            let label =
                |label: &PlotLabel| extent(&label.text, PlotLabel::FONT, label.align, label.at, label.is_upright);
            chart.layers.iter().flat_map(|layer| &layer.labels).map(label).collect()
        }
    };
    labels.extend(mark_labels(&panel.legend));
    labels.retain(|label| !label.text.is_empty());
    let height = panel.size.height - if panel.title.is_empty() { 0.0 } else { stage::TITLE_HEIGHT };
    let mut faults = Vec::new();
    for (index, label) in labels.iter().enumerate() {
        if !(label.least.x >= -1.0
            && label.least.y >= -1.0
            && label.most.x <= panel.size.width + 1.0
            && label.most.y <= height + 1.0)
        {
            faults.push(format!("{} leaves the panel", label.text));
        }
        for other in &labels[..index] {
            if label.least.x < other.most.x
                && other.least.x < label.most.x
                && label.least.y < other.most.y
                && other.least.y < label.most.y
            {
                faults.push(format!("{} meets {}", label.text, other.text));
            }
        }
    }
    faults
}

/// The first steps, the last ones, and some from all over.
fn some_steps(last: usize) -> BTreeSet<usize> {
    (0..=last.min(30)).chain(last.saturating_sub(8)..=last).chain((0..=last).step_by((last / 45) | 1)).collect()
}

fn check(cases: impl IntoIterator<Item = (&'static str, String)>) {
    let mut found = Vec::new();
    for (lesson, query) in cases {
        let session = open(lesson, &query);
        assert!(session.status() == &Status::Current, "{:?}", session.problem());
        let mut of_case = Vec::new();
        for step in some_steps(session.last_step()) {
            let frame = frame_at(&session, step);
            assert!(*frame.listing.lit.start() >= 1 && *frame.listing.lit.end() <= frame.listing.text.lines().count());
            // However little room there is, drawing must not panic.
            stage::arrange(&frame.scene, size(90.0, 60.0));
            for stage in STAGES {
                for panel in stage::arrange(&frame.scene, stage) {
                    let place =
                        |fault| format!("{lesson}?{query:.60} step {step}, {} at {}: {fault}", panel.id, stage.width);
                    of_case.extend(faults(&panel).into_iter().map(place));
                }
            }
        }
        found.extend(of_case.into_iter().take(4));
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

fn source(weights: impl Iterator<Item = u64>) -> String {
    format!("source={}", weights.map(|weight| weight.to_string()).collect::<Vec<_>>().join(" "))
}

#[test]
fn every_example_is_drawn_cleanly() {
    check(LESSONS.iter().flat_map(|lesson| lesson.examples.iter().map(|(_, query)| (lesson.id, (*query).to_owned()))));
}

#[test]
fn every_example_is_drawn_cleanly_in_japanese() {
    crate::wording::Language::Japanese.choose();
    every_example_is_drawn_cleanly();
    every_lesson_has_a_picture_for_the_home_page();
}

#[test]
fn wide_deep_and_odd_sources_are_drawn_cleanly() {
    let fibonacci = std::iter::successors(Some((1, 1)), |&(first, second)| Some((second, first + second)));
    let sources = [
        source(std::iter::repeat_n(1, 26)),
        source(fibonacci.map(|(first, _)| first).take(30)),
        source(1..=256),
        "source=a:1".to_owned(),
        "source=a:1 b:1e-30".to_owned(),
        "source=a:1 b:1&message=".to_owned(),
        "source=Wednesday:5 antidisestablishmentarianism:3 WWWWWWWW:2 x:1".to_owned(),
        "source=Wednesday_evening:5 b:2 c:1".to_owned(),
        "text=あ😀a いろは👨‍👩‍👧ああ".to_owned(),
    ];
    let any_source = [
        ("huffman", ""),
        ("huffman", "radix=3"),
        ("huffman", "radix=16"),
        ("shannon", ""),
        ("fano", ""),
        ("hu-tucker", ""),
        ("arithmetic", ""),
        ("aifv", ""),
        ("aifv", "trees-from=alphabetic"),
        ("aifv-optimal", ""),
        ("compare", ""),
        ("dynamic", "length=300"),
        ("poisson", "arrivals=500"),
        ("poisson", "view=merge"),
    ];
    let two_or_more =
        [("aifv-simple", ""), ("tunstall", ""), ("arithmetic", "precision=2"), ("arithmetic", "precision=4")];
    let cases = sources.iter().flat_map(|source| {
        let lessons = any_source.iter().chain(two_or_more.iter().filter(|_| *source != "source=a:1"));
        lessons.map(move |(lesson, settings)| (*lesson, format!("{settings}&{source}")))
    });
    check(cases);
    check(
        sources
            .map(|query| ("partition", query + "&budget=3000"))
            .into_iter()
            .filter(|(_, query)| !query.contains(" 256")),
    );
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    let every_word = (0..256).map(|word| format!("{word:b}")).collect::<Vec<_>>().join(" ");
    let cases = [
        ("huffman", "source=9 1&block=9&length=40"),
        ("huffman", "source=sun:3 rain:1&block=2&radix=3&length=5"),
        ("tunstall", "source=99 1&words=300&length=400"),
        ("tunstall", "source=5 3 2 1&words=100"),
        ("arithmetic", &format!("source=A:.5 B:.5&message={}", "B".repeat(200))),
        ("arithmetic", "source=1 1 1&point=1/2&length=1000"),
        ("arithmetic", "source=7 3&precision=3"),
        ("aifv", "source=33 30 12 10 5 4 3 2 1&trees=4"),
        ("aifv", "source=90 5 3 1 1&radix=5"),
        ("aifv", "source=1&trees=5"),
        ("aifv-shapes", "symbols=1&rank=0"),
        ("aifv-shapes", "symbols=128&rank=123456789"),
        ("aifv-sync", "source=1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20&length=60"),
        ("aifv-sync", "source=Wednesday:90 antidisestablishmentarianism:3 x:1&flip=99"),
        ("ctw", "view=models&depth=4&length=3000"),
        ("ctw", "view=models&depth=0&message="),
        ("ctw", "view=decode&depth=unbounded&length=400"),
        ("ctw", "depth=unbounded&source=λ:0.01&length=2000&by=bit"),
        ("ctw", &format!("depth=unbounded&by=bit&message={}", "01".repeat(300))),
        ("ctw-memory", "depth=5&nodes=40&length=900"),
        ("ctw-memory", "depth=5&nodes=1"),
        ("ctw-memory", "depth=1&nodes=63&message="),
        ("files", "position=1&depth=64&nodes=1"),
        ("poisson", "arrival-rate=1000&channel-rate=0.001"),
        ("poisson", "arrival-rate=0.001&channel-rate=1000"),
        ("poisson", "arrivals=1"),
        ("poisson", "search=recurrence&source=1 1"),
        ("poisson", "search=sorted&source=1 2 3 4 5 6 7 8 9 10"),
        ("poisson", "search=recurrence&source=1 2 3 4 5 6 7 8 9 10 11 12 13 14 15"),
        ("poisson", "view=merge&arrival-rate=1000&channel-rate=0.001"),
        ("poisson", "view=bounds&zero=0.999&arrival-rate=1000&channel-rate=0.001"),
        ("poisson", "view=bounds&zero=0.001&arrival-rate=1.9999"),
        ("poisson", "view=bounds&zero=0.5&arrival-rate=0.001&channel-rate=1000"),
        ("radix", "number=0"),
        ("radix", "number=3.14159"),
        ("radix", "number=1e100&radix=3"),
        ("radix", "number=1e-100&radix=16"),
        ("radix", "numeral=F.F(EF)&radix=16"),
        ("kraft", "code=1"),
        ("kraft", &format!("code={every_word}")),
        ("kraft", &format!("code={} {} 1", "0".repeat(64), "0".repeat(63))),
        ("kraft", "code=Wednesday:A antidisestablishmentarianism:AB x:BF y:F&radix=16"),
    ];
    check(cases.map(|(lesson, query)| (lesson, query.to_owned())));
}

#[test]
fn shallow_and_deep_context_trees_are_drawn_cleanly() {
    let queries = ["depth=0", "depth=1&message=", "depth=16&length=3000", "depth=5&source=λ:0&length=20000"];
    check(queries.map(|query| ("ctw", query.to_owned())));
}

#[test]
fn every_lesson_has_a_picture_for_the_home_page() {
    for lesson in LESSONS {
        let panel = lesson.poster_panel().unwrap();
        assert_eq!(faults(&stage::place(&panel, point(0.0, 0.0), size(270.0, 240.0), &mut Vec::new())), [""; 0]);
    }
}

#[test]
fn hundreds_of_thin_intervals_are_all_drawn_in_a_few_marks() {
    let session = open("shannon", &format!("{}&step=1026", source(std::iter::repeat_n(1, 256))));
    let placed = stage::arrange(&frame_at(&session, session.step()).scene, STAGES[0]);
    let marks = placed.iter().find(|panel| panel.id == "interval").unwrap().content.marks();
    let teeth = |mark: &Mark| if let Shape::Polygon(corners) = &mark.parts[0].shape { corners.len() / 4 } else { 0 };
    // Each symbol and each word, in eight colours.
    assert_eq!(marks.iter().map(teeth).filter(|&teeth| teeth > 0).collect::<Vec<_>>(), [32; 16]);
    assert!(marks.len() < 50, "{}", marks.len());
}
