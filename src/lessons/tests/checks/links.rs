//! A link holds all that its view uses, and nothing else.

use std::collections::BTreeSet;

use crate::lesson::inputs::Edit;
use crate::lesson::session::Action;
use crate::lessons::find;
use crate::lessons::tests::helpers::{
    SECRET, address_and_shared_link, finish_jobs, follow, link_of, narration_at, narration_links, open, outline_of_run,
    spread_of_steps, type_in, view_switches,
};

/// The view that `query` opens does not use the parameter `name`, so a text in that parameter gets into no link.
#[track_caller]
pub fn assert_left_out_of_links(lesson: &str, name: &str, query: &str) {
    let session = open(lesson, &format!("{query}&{name}={SECRET}"));
    assert!(!session.is_stale(), "{lesson}?{query} should ignore {name}: {:?}", session.problem());
    for link in address_and_shared_link(&session) {
        assert!(!link.contains("diary"), "{lesson}?{link} should not have {name}");
    }
}

/// After each switch of view, the session's links open on the run that is on show. The session starts with the lesson's
/// defaults and `settings` written out, so that each view has parameters for the others to leave behind.
#[track_caller]
pub fn assert_links_follow_the_view(lesson: &str, settings: &str) {
    let definition = find(lesson).unwrap();
    for (name, views) in view_switches(definition) {
        let mut session = open(lesson, &format!("{}&{settings}", definition.defaults));
        for view in views.iter().rev() {
            type_in(&mut session, name, view);
            finish_jobs(&mut session);
            assert!(!session.is_stale(), "{} should be accepted: {:?}", link_of(&session), session.problem());
            for link in address_and_shared_link(&session) {
                assert_eq!(
                    outline_of_run(&open(lesson, &link)),
                    outline_of_run(&session),
                    "{lesson}?{link} should open on the run that it was made from"
                );
            }
        }
    }
}

/// Each link in the narration opens with no problem. Links that are in `followed` are skipped, and the others are added
/// to it.
#[track_caller]
pub fn assert_narration_links_open(lesson: &str, query: &str, followed: &mut BTreeSet<String>) {
    let session = open(lesson, query);
    for step in spread_of_steps(&session, 10) {
        // A sentence about a missing result leads to the lesson whose problem says why it is missing.
        if narration_at(&session, step).contains("has no result") {
            continue;
        }
        for link in narration_links(&session, step) {
            if followed.insert(link.clone()) {
                assert_eq!(
                    follow(&link).problem(),
                    None,
                    "{lesson}?{query} step {step} links to {link}, which should be accepted"
                );
            }
        }
    }
}

/// When the source comes from a file, the link in the last step's narration has the weights and nothing else of the
/// file.
#[track_caller]
pub fn assert_closing_link_has_only_the_weights(lesson: &str, query: &str) {
    let weights = ["450", "250", "150", "130", "7.5", "5", "2.5", "2.5", "2", "0.5"];
    let rows: Vec<String> = ('a'..).zip(weights).map(|(name, weight)| format!("{name},{weight},diary")).collect();
    let mut session = open(lesson, query);
    session.apply(Action::Edit(Edit::SourceFile(format!("name,weight,remark\n{}", rows.join("\n")))));
    finish_jobs(&mut session);
    let link = narration_links(&session, session.last_step()).remove(0);
    assert!(link.contains("source=") && !link.contains("diary"), "{link}");
}
