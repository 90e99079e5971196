//! An export holds everything, or says what it leaves out.

use crate::lesson::session::{Action, Halt, Session, Status};
use crate::lessons::tests::helpers::{
    exported_sheet, exported_sheets, finish_jobs, frame_at, open, open_without_jobs, solve_as_worker,
};
use crate::scene::export::{Picture, Sheet, folded_trees};

/// At `step` of a message of 500 symbols, the first column of the exported table `title` spells the whole message.
#[track_caller]
pub fn assert_table_has_the_whole_message(lesson: &str, title: &str, step: &str) {
    let message = "abcab".repeat(100);
    let session = open(lesson, &format!("source=a:2 b:2 c:1&message={message}&step={step}"));
    let first_column: String = exported_sheet(&session, title).rows.iter().map(|row| row[0].replace(' ', "")).collect();
    assert_eq!(first_column, message, "{lesson}: the table “{title}” at step {step}");
}

/// The tree in the panel `id` is folded on the stage when it has 90 leaves, but can be saved with all of them.
#[track_caller]
pub fn assert_folded_tree_is_saved_whole(lesson: &str, id: &'static str) {
    let names: Vec<String> = (1..=90).map(|number| format!("a_long_name_{number}")).collect();
    let source = names.iter().zip(1..).map(|(name, weight)| format!("{name}:{weight}")).collect::<Vec<_>>().join(" ");
    let session = open(lesson, &format!("source={source}&step=end"));
    let scene = frame_at(&session, session.step()).scene;
    assert!(folded_trees(&scene).contains(&id), "{lesson}: the panel {id} should be folded");
    let svg = Picture::unfolded(&scene, id).unwrap().to_svg("");
    for name in names {
        assert!(svg.contains(&format!(">{name}<")), "{lesson}: the saved tree lacks {name}");
    }
}

/// When the work is cancelled after three jobs, every export of step 1 is marked as incomplete, until the work is
/// resumed. Returns the session as it was when cancelled.
#[track_caller]
pub fn assert_cancelled_exports_say_so(lesson: &str, query: &str) -> Session {
    let mut session = open_without_jobs(lesson, query);
    for _ in 0..3 {
        let Status::Solving(job) = session.status().clone() else { panic!("{lesson}?{query} should have more to do") };
        session.apply(Action::Solved(job.clone(), solve_as_worker(&job)));
    }
    session.apply(Action::Halt(Halt::Cancelled));
    let is_marked = |sheet: &Sheet| sheet.rows.last().unwrap()[0].starts_with("Incomplete");
    assert!(exported_sheets(&session, 1).iter().all(is_marked), "{lesson}?{query}: a table is not marked");
    let svg = Picture::new(&frame_at(&session, 1).scene, None).to_svg("");
    assert!(svg.contains("Incomplete"), "{lesson}?{query}: the picture is not marked");

    let cancelled = session.clone();
    session.apply(Action::Resume);
    finish_jobs(&mut session);
    assert!(!exported_sheets(&session, 1).iter().any(is_marked), "{lesson}?{query}: a finished table is still marked");
    cancelled
}
