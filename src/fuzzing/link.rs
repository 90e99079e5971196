//! `LESSON?QUERY`, from the address to the picture.

use super::{FuzzTarget, assert_short, bytes_of};
use crate::lesson::inputs::{Setting, SettingKind};
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session};
use crate::lessons::{self, LESSONS};
use crate::scene::drawing::size;
use crate::scene::stage;

pub const TARGET: FuzzTarget = FuzzTarget { name: "link", seeds, check };

fn seeds() -> Vec<Vec<u8>> {
    const ODD: [&str; 4] = ["exercise=7&step=end", "text=ab%20あa", "source=1&length=0", "source=1%201e-100&step=end"];
    bytes_of(LESSONS.iter().flat_map(|lesson| {
        // With all the defaults written out, there is a value of each to change.
        let examples = lesson.examples.iter().map(|(_, query)| format!("{}&{query}&step=3", lesson.defaults));
        let queries = examples.chain(lesson.settings.iter().filter_map(at_its_least)).chain(ODD.map(str::to_owned));
        queries.map(|query| format!("{}?{query}", lesson.id))
    }))
}

fn at_its_least(setting: &Setting) -> Option<String> {
    let SettingKind::Number(range) = &setting.kind else { return None };
    let view = setting.when.map(|(other, values)| format!("{other}={}&", values[0])).unwrap_or_default();
    Some(format!("{view}{}={}&step=1", setting.name, range.start()))
}

fn check(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let Some((lesson, query)) = text.split_once('?').and_then(|(id, query)| Some((lessons::find(id)?, query))) else {
        return;
    };
    let params = Params::parse(query);
    assert_eq!(Params::parse(&params.to_string()), params);

    let mut session = Session::open(lesson, params);
    if let Some(problem) = session.problem() {
        assert_short(&problem.text);
    }
    if session.inputs().has_source() {
        // The editors show these. The values are not checked, but making them must not panic.
        let _ = (session.inputs().source_text(), session.inputs().bars());
        if lesson.has_message {
            let _ = session.inputs().message_text();
        }
    }
    for step in [session.step(), crc32fast::hash(bytes) as usize % (session.last_step() + 1)] {
        session.apply(Action::Seek(step));
        let Some(frame) = session.frame() else { return };
        for panel in stage::show(&frame.scene, size(769.0, 551.0), 1.0, &stage::PanelChoice::default()).panels {
            assert!(panel.content.marks().iter().all(|mark| mark.at.x.is_finite() && mark.at.y.is_finite()));
        }
        let _ = session.run().map(|run| (run.chapters(), run.question(step)));
    }
}
